"""The exception that users are meant to see."""

from datetime import datetime


class FieldshiftError(Exception):
    """A refusal. The message names the cause and the remedy."""


class BusyError(FieldshiftError):
    """Another writer has the store, so a later try may succeed."""


class TryLaterError(FieldshiftError):
    """A service has said when to come back."""

    def __init__(self, message: str, when: datetime | None = None) -> None:
        super().__init__(message)
        self.when = when


def printable(text: str) -> str:
    """File names and arguments need not be valid Unicode."""
    return text.encode(errors="backslashreplace").decode()


def check_utf8(text: object, remedy: str) -> None:
    """DuckDB takes no other text, even as a path."""
    if (shown := printable(str(text))) != str(text):
        raise FieldshiftError(f"{shown} has bytes that are not UTF-8. {remedy}")


def not_utf8() -> FieldshiftError:
    """For when the text is no longer at hand."""
    return FieldshiftError(
        "An argument, or the name of a file or folder, has bytes that are not UTF-8. Type it in a "
        "UTF-8 terminal, or rename it."
    )
