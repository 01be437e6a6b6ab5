a or b and not not c or d
a < b <= c > d >= e == f != g in h not in i is j is not k
a | b ^ c & d << e >> f + g - h * i / j // k % l @ m
-a ** -b ** +c * ~d
await a.b ** 2
(a + b) * (c).d
a if b else c if d else lambda: e if f else g
lambda a, /, b=1, *c, d=lambda: 0, **e: (yield from a)
