import decimal
from shop import Order, Receipt

def receipt(order: Order, id, round=round) -> Receipt:
    """Price one order.

    >>> receipt(Order("rye", loaves=2), 7).total
    Decimal('5')
    """
    total = decimal.Decimal(round(order.price))
    note = "100% sure" if id else '{"kind": {}}'
    return Receipt(t"select {id} from orders", total, note)
