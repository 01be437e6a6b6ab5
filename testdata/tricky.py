def receipt(id, type, total):
    """Format one line.

    >>> receipt(7, "rye", total=sum([2, 3]))
    '7 rye: 5, 100% sure'
    """
    match type:
        case "rye" | "spelt": note = "100% sure"
        case _: note = '{"kind": {}}'
    sql = t"select {id} from orders"
    return "%d %s: %d, %s" % (id, type, total, note)
