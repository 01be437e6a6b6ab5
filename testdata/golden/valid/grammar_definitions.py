@plain
@a.b(c)[d]
@(e := f)
async def run[T](a, b: int = 1, /, c=2, *rest: *Ts, d, e: T = 3, **more: str) -> None: ...
def bare(*, key): pass
@mark
class Box[T](Base, *mixins, metaclass=Meta, **more):
    """A box."""
class Empty(): pass
