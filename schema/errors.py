"""The exception that users are meant to see."""


class FieldshiftError(Exception):
    """A refusal. The message names the cause and the remedy."""


class BusyError(FieldshiftError):
    """Another writer has the store, so a later try may succeed."""
