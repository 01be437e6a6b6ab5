f(), f(a, *b or c, d=1, *e, **f, g=2), f(a for a in b), f(a := 1), f((a))
a[b], a[b,], a[*b], a[:], a[::], a[b:c:d], a[b:, :c, ...], a[b := 1]
