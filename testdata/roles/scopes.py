def parameters(id, /, type=type, *max, min: min = min, **all) -> all:
    return id, type(1), max, min, all, len

def later():
    print(sum)
    sum = 1

def each_binder():
    import abs.x, y.bin, z as chr
    from dir import hash, hex as oct
    def ord(): pass
    class pow: pass
    for repr in a: pass
    with a as round: pass
    try: pass
    except a as vars: pass
    if (zip := 1): del any
    iter: int
    next += 1
    type callable = int
    return abs, bin, chr, dir, hash, hex, oct, ord, pow, repr, round, vars, zip, any, iter, next, callable

def patterns(a):
    match a:
        case int(id=max) | [max, *_]: return int, id, max
        case {1: str() as list, **dict} if dict: return str, list
        case float.x: pass

def outer(id, max):
    def inner():
        return id, min
    def declared():
        global id
        def deeper(): return id
        return id, max
    def shared():
        nonlocal max
        max = max + 1

def exports():
    global input
    input = 1

def imports(): return input

class Body(list, metaclass=type):
    list = type = set = 1
    copy = list, type(1)
    one = [set(x) for x in set]
    two = lambda a=set: set(a)
    def method(self, a: list = list) -> type:
        return list, type
    @cache(set)
    def format(self): return format(self)
    def generic[T](self, a: list): return list
    class Inner:
        a = list

def around(id):
    class Middle:
        id = 1
        def method(self): return id, max

async def comprehensions():
    [id for id in id], id
    {id: max for a in b for id, max in c if id}
    [[min for min in min] for a in b if min]
    (sum for a in (sum for sum in sum))
    [(abs := a) for a in b], abs
    f(len for len in len(a))
    [a async for all in b if all]

def lambdas():
    f(lambda id, a=id: id(a), id)
    {lambda max: max: max}
    [lambda min: min for a in min]
    lambda a=lambda sum: sum, b=sum: sum
    f"{(lambda hex: hex)(hex)!r:{hex}}"

def one_line(id): return id; id
id
def two_statements(): max = 1; return max
max

class Generic[int](list[int]):
    def method(self): return int
type Alias[str] = list[str]
str, int

def dedent(id):
    a = (
1)
# a comment ends nothing
    """
"""
    return id
if id:
	def tabs(id):
		return id
	id
