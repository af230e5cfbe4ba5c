"""Settings for fetching from OpenAlex."""

import re
from typing import Any

from pydantic import Field, field_validator

from fieldshift._settings.base import Section

_YEARS = re.compile(r"([12][0-9]{3})?(-)?([12][0-9]{3})?")
_ISSN = re.compile(r"([0-9]{4})-?([0-9]{3}[0-9X])")
_DATE_FILTER = re.compile(r"(?:from|to)[_-]publication[_-]date|publication[_-]date", re.IGNORECASE)
# In a filter these part one condition or value from the next. A search ignores punctuation.
_FILTER_SYNTAX = re.compile(r"[,|:!+\s]+")


class OpenAlexSettings(Section):
    search: str | None = Field(
        default=None,
        examples=['"smart city" OR "smart cities"'],
        description="Fetch the works with these words in their title or abstract.",
    )
    journals: tuple[str, ...] = Field(
        default=(),
        max_length=100,
        examples=[["0305-4403", "0003-598X"]],
        description="Fetch the works of the journals with these ISSNs.",
    )
    filter: str | None = Field(
        default=None,
        examples=["type:article|review"],
        description="Fetch the works that pass this filter, in OpenAlex's own syntax.",
    )
    years: str | None = Field(
        default=None,
        examples=["2010-"],
        description="The years to fetch. Unset, or with an open end, up to the last finished year.",
    )
    refetch_years: int = Field(
        default=3,
        ge=0,
        le=100,
        description="For how many years after its end a year is fetched again, as it fills in.",
    )
    max_works: int = Field(
        default=20_000, ge=1, description="A fetch of more works than this is refused."
    )

    @field_validator("search")
    @classmethod
    def _has_words(cls, search: str | None) -> str | None:
        if search is None:
            return None
        if not re.search(r"\w", search):
            raise ValueError("it has no word to search for")
        search = re.sub("[“”]", '"', search)
        if search.count('"') % 2:
            raise ValueError("a quotation mark is not closed")
        return _FILTER_SYNTAX.sub(" ", search).strip()

    @field_validator("journals", mode="before")
    @classmethod
    def _are_issns(cls, journals: Any) -> Any:
        listed = journals if isinstance(journals, list | tuple) else [journals]
        found = set()
        for text in re.findall(r"[^\s,;|]+", " ".join(map(str, listed))):
            if not (issn := _ISSN.fullmatch(text.upper())):
                raise ValueError(f"{text!r} is not an ISSN, such as 0305-4403")
            digits = [10 if digit == "X" else int(digit) for digit in issn[1] + issn[2]]
            if sum(digit * (8 - place) for place, digit in enumerate(digits)) % 11:
                raise ValueError(f"the ISSN {text} is mistyped: its last digit does not fit")
            found.add(f"{issn[1]}-{issn[2]}")
        return sorted(found)

    @field_validator("filter")
    @classmethod
    def _keeps_years_whole(cls, filter: str | None) -> str | None:
        if filter is None:
            return None
        conditions = [condition.strip() for condition in filter.strip(", ").split(",")]
        if not all(":" in condition for condition in conditions):
            raise ValueError("it should be name:value, or several of those parted by commas")
        if any(map(_DATE_FILTER.match, conditions)):
            raise ValueError("dates could cut a year short, so give whole years with `years`")
        return ",".join(conditions)

    @field_validator("years", mode="before")
    @classmethod
    def _is_a_span(cls, years: Any) -> Any:
        if years is None:
            return None
        text = str(years).replace(" ", "").replace("\N{EN DASH}", "-")
        span = _YEARS.fullmatch(text)
        if not span or not (span[1] or span[3]) or (span[3] and not span[2]):
            raise ValueError("it should be a year or a range, such as 2010-2024 or 2010-")
        if span[1] and span[3] and span[1] > span[3]:
            raise ValueError("the earlier year comes first")
        return text

    @property
    def query(self) -> str:
        """As an OpenAlex filter, without the years. Empty if nothing is to be fetched."""
        conditions = [
            self.search and f"title_and_abstract.search:{self.search}",
            self.journals and f"primary_location.source.issn:{'|'.join(self.journals)}",
            self.filter,
        ]
        return ",".join(str(condition) for condition in conditions if condition)

    @property
    def span(self) -> tuple[int | None, int | None]:
        """The first and last year. None is an open end."""
        ends = (self.years or "").split("-")
        return int(ends[0]) if ends[0] else None, int(ends[-1]) if ends[-1] else None
