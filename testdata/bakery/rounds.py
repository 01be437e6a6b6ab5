"""Sort a morning's orders into delivery rounds."""

from bakery import Order

VAN_LIMIT = 120


class Round:
    """The orders that one van takes."""

    def __init__(self, orders: list[Order]):
        self.orders = orders

    def weight(self):
        return sum(map(Order.weight, self.orders))

    def has_room_for(self, order: "Order"):
        return self.weight() + order.weight() <= VAN_LIMIT
