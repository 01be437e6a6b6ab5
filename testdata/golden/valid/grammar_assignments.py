a = b = c, *d = [e, (f, *g)] = 1, 2
h.i[j] = yield
(k) = ()
total += 1; total -= 1; total *= 2; total /= 2; total //= 2; total %= 2; total **= 2
bits <<= 1; bits >>= 1; bits &= 1; bits |= 1; bits ^= 1; grid @= grid;
size: int
(size): int = 1
box.items[0]: list[int] = *a, b
del a, (b), [c.d, e[f]], ()
