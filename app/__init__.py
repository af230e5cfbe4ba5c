"""Map significant change in citation networks."""

from importlib.metadata import version

from fieldshift.schema import FieldshiftError

__version__ = version("fieldshift")

__all__ = [
    "FieldshiftError",
]
