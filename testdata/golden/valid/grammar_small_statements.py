pass; break; continue
return
return a, *b
raise
raise Problem from cause
assert a
assert a, "why"
global a, b
nonlocal c
type Pair[T: int = bool, *Ts = *tuple[int], **P = [a]] = tuple[T, T]
type = type(match)
