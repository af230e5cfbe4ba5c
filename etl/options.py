"""What a user can say about files that do not say it themselves."""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

Format = Literal[
    "table",
    "matrix",
    "jcr",
    "wos",
    "scopus",
    "openalex",
    "opencitations",
    "lens",
    "icite",
    "dimensions",
    "crossref",
    "pubmed",
    "ris",
    "bibtex",
    "endnote",
    "articles",
    "pajek",
    "links",
    "graphml",
    "vosviewer",
    "aliases",
]
# What --column can say that a column holds.
LINK_ROLES = (
    *("citing", "cited", "citations", "year", "period", "month", "cited-year", "article"),
    *("citing-id", "cited-id"),
)
ARTICLE_ROLES = ("title", "year", "abstract", "keywords", "authors", "journal", "doi")
ROLES = tuple(dict.fromkeys(LINK_ROLES + ARTICLE_ROLES))
Direction = Literal["rows-cite", "columns-cite"]
DecimalMark = Literal[".", ","]


@dataclass(frozen=True)
class ReadOptions:
    year: int | None = None
    format: Format | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    matrix: Direction | None = None
    journal: str | None = None
    sheet: str | None = None
    encoding: str | None = None
    decimal: DecimalMark | None = None
    skip_bad_rows: bool = False
    add: bool = False
    exact_names: bool = False

    def given(self) -> dict[str, Any]:
        return {name: value for name, value in asdict(self).items() if value}

    def to_json(self) -> str:
        return json.dumps(self.given(), sort_keys=True, ensure_ascii=False)
