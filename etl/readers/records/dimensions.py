"""Dimensions' export for bibliometric mapping, which is the one that has references."""

import re

from fieldshift.etl.cells.grids import Grid
from fieldshift.etl.cells.values import as_year
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.options import ReadOptions
from fieldshift.etl.readers.records.articles import (
    Article,
    Articles,
    Details,
    Reference,
    as_doi,
    wos_style,
)
from fieldshift.etl.readers.records.record_rows import header_with, record_rows
from fieldshift.etl.readers.records.scopus_references import is_like_book

_HEADERS = {
    "id": "publicationid",
    "year": "pubyear",
    "journal": "sourcetitleanthologytitle sourcetitle",
    "issn": "issn",
    "doi": "doi",
    "references": "citedreferences",
    "title": "title",
    "authors": "authors",
    "type": "publicationtype",
    "publisher": "publisher",
}
_BETWEEN_REFERENCES = re.compile(r";(?=\[)")
_FIELDS = 10


def find_header(grid: Grid, options: ReadOptions) -> int | None:
    return header_with(grid, {"publicationid", "pubyear", "citedreferences"}.issubset)


def read_dimensions(grid: Grid, header: int, intake: Intake) -> None:
    articles = Articles(intake)
    for line, row in record_rows(grid, header, _HEADERS, intake):
        if not (row["id"].lower().startswith("pub.") or row["journal"] or row["references"]):
            intake.rows_read += 1
            intake.omit("footer or comment")
            continue
        texts = filter(None, _BETWEEN_REFERENCES.split(row["references"]))
        author = row["authors"].partition(";")[0]
        article = Article(
            work=row["id"].lower(),
            year=as_year(row["year"]),
            title=row["journal"],
            issns=row["issn"],
            references=list(map(_reference, texts)),
            doi=row["doi"],
            details=Details(row["title"], author, row["type"], row["publisher"]),
        )
        articles.add(line, article, row["references"])
    articles.finish("In Dimensions, choose 'Export for bibliometric mapping'.")


def _reference(text: str) -> Reference:
    """Bars part its authors, their ids, source, year, volume, issue, pages, DOI, id and count."""
    if len(fields := text.split("|")) < _FIELDS:
        return Reference(None, None)
    authors, _, *titles, written_year, volume, _, pages, written_doi, _, _ = fields
    source, year, doi = "|".join(titles).strip(), as_year(written_year), as_doi(written_doi)
    surname, _, given = authors.strip("[]").partition(";")[0].partition(",")
    author = f"{surname} {''.join(word[0] for word in given.split())}"
    whole = wos_style(author, year, source, volume, pages.partition("-")[0], doi)
    return Reference(source or None, year, "", is_like_book(source, [volume]), doi, whole)
