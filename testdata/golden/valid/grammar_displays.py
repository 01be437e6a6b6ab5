(), (a,), (a, *b), [], [a, *b,], {a}, {*a, b := c}, {}, {a: b, **c, d: e,}
[a for a in b if c if d async for e, f in g]
{a for a in b}, {a: b for (a, b) in c}, (a := 1 for b in c)
