"""The `[load]` section."""

from pydantic import Field, field_validator

from fieldshift._settings.base import Section
from fieldshift.etl.cells.decoding import codec_name
from fieldshift.etl.options import ROLES, DecimalMark, Direction, Format


class ReadSettings(Section):
    """What files do not say about themselves."""

    format: Format | None = Field(
        default=None, description="Read every file as this format.", examples=["table"]
    )
    columns: dict[str, str] | None = Field(
        default=None,
        description=f"A table's header for each role that it does not name: {', '.join(ROLES)}.",
        examples=[{"citations": "Refs"}],
    )
    matrix: Direction | None = Field(
        default=None,
        description='Which way a matrix runs: "rows-cite" or "columns-cite".',
        examples=["rows-cite"],
    )
    sheet: str | None = Field(
        default=None, description="Read only this sheet of a workbook.", examples=["Citations"]
    )
    encoding: str | None = Field(
        default=None,
        description="The encoding of text that is not UTF-8 and has no byte-order mark.",
        examples=["cp1250"],
    )
    decimal: DecimalMark | None = Field(
        default=None, description='The decimal mark of counts: "." or ",".', examples=[","]
    )
    skip_bad_rows: bool = Field(
        default=False, description="Put bad rows in the view `rejects` instead of failing the load."
    )
    add: bool = Field(
        default=False, description="Add up files that give the same pair in the same year."
    )
    exact_names: bool = Field(
        default=False, description="Keep names apart that differ only in case or punctuation."
    )

    @field_validator("columns")
    @classmethod
    def _known_roles(cls, columns: dict[str, str] | None) -> dict[str, str] | None:
        roles = {role.lower().replace("_", "-"): name for role, name in (columns or {}).items()}
        if unknown := sorted(roles.keys() - set(ROLES)):
            raise ValueError(f"{unknown[0]!r} is not one of the roles {', '.join(ROLES)}")
        return roles or None

    @field_validator("encoding")
    @classmethod
    def _known_encoding(cls, encoding: str | None) -> str | None:
        return encoding and codec_name(encoding)
