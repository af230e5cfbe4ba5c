"""The one exception that users are meant to see."""


class FieldshiftError(Exception):
    """A refusal. The message names the cause and the remedy."""
