"""Keeps text from being run as a formula when a CSV file is opened in a spreadsheet."""

from typing import TypeVar

_Value = TypeVar("_Value")


def safe_cell(value: _Value) -> _Value | str:
    """Puts an apostrophe before text that would start a formula. Numbers pass unchanged."""
    if isinstance(value, str) and (
        value.startswith(("\t", "\r")) or value.lstrip().startswith(("=", "+", "-", "@"))
    ):
        return f"'{value}"
    return value
