"""Scopus's records, and its CSV export."""

import re
from collections.abc import Iterable, Mapping

from fieldshift.etl.cells.dates import as_year
from fieldshift.etl.cells.grids import Grid, filled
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
from fieldshift.etl.readers.records.name_lists import authors_in
from fieldshift.etl.readers.records.record_rows import (
    fields_of,
    header_with,
    positions_of,
    whole_rows,
)
from fieldshift.etl.readers.records.scopus_references import LOCATOR, YEAR, parse_references

_HEADERS = {
    "year": "year",
    "journal": "sourcetitle",
    "abbreviation": "abbreviatedsourcetitle",
    "issn": "issn",
    "eid": "eid",
    "link": "link",
    "doi": "doi",
    "references": "references",
    "title": "title documenttitle",
    "authors": "authors",
    "type": "documenttype",
    "publisher": "publisher",
    "keywords": "authorkeywords",
    "index_terms": "indexkeywords indexedkeywords",
    "full_names": "authorfullnames",
    "abstract": "abstract",
    "addresses": "affiliations authorswithaffiliations correspondenceaddress",
    "cited_by": "citedby",
} | FURTHER_FIELDS
_AUTHOR_ID = re.compile(r" \([0-9]+\)")
_EID = re.compile(r"2-s2\.0-[0-9]+|(?<=/publications/)[0-9]+")
_ADVICE = "Export again from Scopus as CSV, with 'Year' and 'Include references' ticked."


def find_header(grid: Grid, options: ReadOptions) -> int | None:
    def fits(keys: set[str]) -> bool:
        return bool(keys & {"sourcetitle", "abbreviatedsourcetitle"}) and (
            "eid" in keys
            or {"link", "citedby"} <= keys
            or ("references" in keys and not keys & {"target", "targettitle"})
        )

    return header_with(grid, fits)


def read_scopus(grid: Grid, header: int, intake: Intake) -> None:
    positions = positions_of(grid.head[header], _HEADERS)
    width = filled(grid.head[header])
    if "year" not in positions:
        intake.refuse(f"it is a Scopus export without the column Year. {_ADVICE}")
    rows = whole_rows(grid, header, positions, intake, spare=1)
    read_records(
        ((line, _fields(cells, positions, is_long=len(cells) > width)) for line, cells in rows),
        intake,
    )


def read_records(rows: Iterable[tuple[int, Mapping[str, str]]], intake: Intake) -> None:
    """Each row has the fields of the CSV export."""
    articles = Articles(intake)
    for line, row in rows:
        linked = _EID.search(row["link"])
        article = Article(
            work=row["eid"].lower() or (f"2-s2.0-{linked[0].rpartition('-')[2]}" if linked else ""),
            year=row["year"],
            journal=row["journal"],
            issns=row["issn"],
            abbreviations=(row["abbreviation"],),
            references=parse_references(row["references"]),
            doi=row["doi"],
            details=Details(
                title=row["title"],
                authors=authors_in(row["authors"]),
                type=row["type"],
                publisher=row["publisher"],
                keywords=row["keywords"],
                index_terms=row["index_terms"],
                abstract=row["abstract"],
                addresses=row["addresses"],
                cited_by=row["cited_by"],
                full_names=_AUTHOR_ID.sub("", row["full_names"]),
            ),
        )
        articles.add(line, article, row["references"])
        articles.keep_further(line, row)
    articles.finish(_ADVICE)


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
            for title in (row["journal"], row["abbreviation"])
        )
    )
