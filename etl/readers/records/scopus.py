"""Scopus's records, and its CSV export."""

import re
from collections.abc import Iterable, Mapping

from fieldshift.etl.cells.grids import Grid, filled
from fieldshift.etl.cells.values import as_year
from fieldshift.etl.journals.names import issns
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.options import ReadOptions
from fieldshift.etl.readers.records.articles import (
    FURTHER_FIELDS,
    Article,
    Articles,
    Details,
    as_doi,
)
from fieldshift.etl.readers.records.record_rows import (
    fields_of,
    header_with,
    positions_of,
    whole_rows,
)
from fieldshift.etl.readers.records.scopus_references import LOCATOR, YEAR, parse_references

_HEADERS = {
    "year": "year",
    "title": "sourcetitle",
    "abbreviation": "abbreviatedsourcetitle",
    "issn": "issn",
    "eid": "eid",
    "link": "link",
    "doi": "doi",
    "references": "references",
    "article": "title documenttitle",
    "authors": "authors",
    "type": "documenttype",
    "publisher": "publisher",
    "keywords": "authorkeywords",
    "index_terms": "indexkeywords indexedkeywords",
} | FURTHER_FIELDS
# Authors are parted by semicolons, or in older exports by a comma after the initials.
_FIRST_AUTHOR = re.compile(r"[^;]*?(?:\.(?=,)|(?=;)|$)")
_EID = re.compile(r"2-s2\.0-[0-9]+|(?<=/publications/)[0-9]+")
_ADVICE = "Export again from Scopus as CSV, with 'Year' and 'Include references' ticked."


def find_header(grid: Grid, options: ReadOptions) -> int | None:
    def fits(keys: set[str]) -> bool:
        return bool(keys & {"sourcetitle", "abbreviatedsourcetitle"}) and (
            "eid" in keys or ("references" in keys and not keys & {"target", "targettitle"})
        )

    return header_with(grid, fits)


def read_scopus(grid: Grid, header: int, intake: Intake) -> None:
    positions = positions_of(grid.head[header], _HEADERS)
    width = filled(grid.head[header])
    if "year" not in positions or not positions.keys() & {"references", "keywords", "index_terms"}:
        intake.refuse(f"it is a Scopus export without the column References or Year. {_ADVICE}")
    rows = whole_rows(grid, header, positions, intake, spare=1)
    read_records(
        ((line, _fields(cells, positions, is_long=len(cells) > width)) for line, cells in rows),
        intake,
        needs_some="references" not in positions,
    )


def read_records(
    rows: Iterable[tuple[int, Mapping[str, str]]], intake: Intake, needs_some: bool = True
) -> None:
    """Each row has the fields of the CSV export."""
    articles = Articles(intake)
    for line, row in rows:
        linked = _EID.search(row["link"])
        article = Article(
            work=row["eid"].lower() or (f"2-s2.0-{linked[0].rpartition('-')[2]}" if linked else ""),
            year=as_year(row["year"]),
            title=row["title"],
            issns=row["issn"],
            abbreviations=(row["abbreviation"],),
            references=parse_references(row["references"]),
            doi=row["doi"],
            details=Details(
                row["article"],
                _FIRST_AUTHOR.findall(row["authors"])[0],
                row["type"],
                row["publisher"],
                row["keywords"],
                row["index_terms"],
            ),
        )
        articles.add(line, article, row["references"])
        articles.keep_further(line, row)
    articles.finish(_ADVICE, needs_some)


def _fields(cells: list[str], positions: dict[str, int], is_long: bool) -> dict[str, str]:
    """Some rows have one cell too many. It is taken to lie where the fields then fit best."""
    if not is_long:
        return fields_of(cells, positions, _HEADERS)
    shifts = (
        {field: index + (index >= extra) for field, index in positions.items()}
        for extra in (len(cells), *sorted(positions.values(), reverse=True))
    )
    return max((fields_of(cells, shifted, _HEADERS) for shifted in shifts), key=_fit)


def _fit(row: dict[str, str]) -> int:
    return (
        (as_year(row["year"]) is not None)
        + row["eid"].lower().startswith("2-s2")
        + bool(issns(row["issn"]))
        + (row["doi"].startswith("10.") and bool(as_doi(row["doi"])))
        + bool(YEAR.search(row["references"]))
        + sum(
            not (LOCATOR.fullmatch(title) or issns(title) or YEAR.search(title))
            for title in (row["title"], row["abbreviation"])
        )
    )
