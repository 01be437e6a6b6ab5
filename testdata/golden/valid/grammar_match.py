match command, *rest:
    case 0 | -1 | 1.5 - 2j | "a" "b" | b"c" | None | True: pass
    case Color.RED as colour if colour: pass
    case (single): pass
    case (), (one,), [first, *_], *others: pass
    case {1: a, key.name: _, None: [], **more}: pass
    case Point(0, y=[b]) | geometry.Origin(): pass
    case _: pass
match (a):
    case b,: pass
match(a)
match[a]: int = 1
match * a
