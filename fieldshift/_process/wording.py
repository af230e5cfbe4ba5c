"""Phrases that messages of every layer share."""

from collections.abc import Sequence


def first_few(names: Sequence[str], most: int, between: str = ", ") -> str:
    """A, B and 7 more."""
    others = len(names) - most
    return between.join(names[:most]) + f" and {others:,} more" * (others > 0)
