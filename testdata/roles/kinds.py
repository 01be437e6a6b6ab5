import json, os.path as paths
from shop import order as imported


def order(item, /, size=lambda item: item, *rest, fallback=json, **extra):
    global late, helper
    import late

    def helper():
        nonlocal size
        size = [item for json in rest if json]
        return size(extra), json, paths

    class item_box[unit, __item](order, *rest, **spare, **_4GiB):
        rest = rest
        sizes = [rest for _ in rest]

        def __hide(self, unit: unit, other: rest):
            return __hide, __outer, __item, unit, item_box

        shown = __hide

    with fallback as (item, order):
        del order
    return helper, (found := item_box), found


def __outer():
    type json = dict[str, json]
    return late, helper, order, imported, json, __outer
