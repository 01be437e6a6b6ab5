"""Sort a morning's orders into delivery rounds."""

from dataclasses import dataclass, field

type Round = list["Order"]


@dataclass(frozen=True)
class Order:
    street: str
    loaves: int = 1
    notes: list[str] = field(default_factory=list)

    def label(self, width=24):
        # One line for the van's printer.
        return f"{self.street!r:<{width}}\t{self.loaves * 0.8:.1f} kg"


def route(order):
    match order:
        case Order(loaves=n) if n > 40 and not order.notes:
            return "van"
        case _:
            raise ValueError(f"no round for {order}") from None
