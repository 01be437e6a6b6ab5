def mix(a, b=2, /, c: int = 3, *d, e, **f) -> None: pass
