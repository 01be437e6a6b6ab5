"""Orders and deliveries for a small bakery."""

from .orders import Order, StandingOrder

__all__ = ["Order", "StandingOrder"]
