match = case = type = _ = 1
match(a)
match[a]: int = 1
match (a), b
match -a
match * a
match.group(1)
match: int
case[a]: int
case(a).b: int = 2
case = lambda: _
match if case else type
print(match, case, type(_))
match (a):
    case (b): c
    case [b]: int
    case [b]:
        case[b]: int
        match -a, *b:  # a comment
            case -1 | _: _
            case {"k": _, **rest} if _: pass
  # not a clause
    case Point(_=_, id=id) | str() | int.x | m._ as max: pass
    case (_): case = 1
    case *_, [*_]: type X = int
    case(
        _
    ):
        pass
case[a]: int
match \
    int:
    case _ if (lambda: _): pass
match lambda: a:
    case None: pass
match not a:
    case f.g: pass
match {a: b}[c:d]:
    case "s": pass
match ...:
    case 0: pass
match (int, str):
    case 0: pass
type A = int
type B[T: int, *Ts, **P] = list[T]
type type = type
type match = case
type \
    C = str
if a: type D = int; type E = int
type(a).b = type[c]
type in a
