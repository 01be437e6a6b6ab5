import id, os.open as dir
from . import input
from .filter import (map as zip,
                     set)
id = type = len(list)
id += max
id: int = min
(id): str
id, (max, *all), [any] = sum
vars()[id], dict.x, (int, str)[0], (abs or bin).y, hex = 1
(a, id), (b, max)[0] = 1
a[[x for x in y], int] = 1
f(id=id, type
  =type, *list, **dict)
f(a == id, (id := int), cls=1)
a.id, a.print(), a . type
for id, (min, a[max]) in zip(list): print(id)
[id for id in dir() for a.b, hex in set if id in all]
with open(a) as input, b as (id, max), c as vars()[id], d as dict.x: pass
try: pass
except* (OSError, KeyError) as exit: pass
del id
if id := 1: pass
if check(id=1): pass
while int: id = 1
f = lambda id, *max, a=int, b=lambda hex: hex, **min: id
f"{id=} {len!r:{max}} {a, int=} {dict(id=1)}"
a[id:max], {id: max}
a = b @ property
a @= c

@property
@a.setter
@ functools . cache(int)
@(id)
def list[id: int, *max](self, type, /, hex: int = abs, *all: *tuple[int], min=2 * sum, **dict) -> str:
    global id, max
    return (a
@ b)

class set[int](dict, metaclass=type, id=int): id: int = 1
class Plain(Exception): pass
