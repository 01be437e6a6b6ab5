"""What customers ask for."""

from dataclasses import dataclass


@dataclass
class Order:
    """Loaves for one address."""

    street: str
    loaves: int = 1

    def weight(self):
        return self.loaves * 0.8


class StandingOrder(Order):
    """An order that repeats each morning."""
