f"", f"a" "", "" f"{a}" "", u"a" f"{b}c" "d", f"{{{a}}}", rf"\{a}\n"
f"{a=}", f"x{ a = !s}", f"{a=:>{width}.{digits}}", f"{a!r:}", f"{a, *b}", f"{(lambda: 1)}"
f"""{a  # why
=} and
{f"{b:\n}"}"""
t"a{ b !r:{c}}" t"{d=}", t""
