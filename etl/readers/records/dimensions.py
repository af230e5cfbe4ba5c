"""Dimensions' exports. The one for bibliometric mapping has references."""

import re

from fieldshift.etl.cells.dates import as_year
from fieldshift.etl.cells.grids import Grid
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.load.references import Reference
from fieldshift.etl.options import ReadOptions
from fieldshift.etl.readers.records.articles import Article, Articles, Details, as_doi, from_fields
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
    "abstract": "abstract",
    "terms": "meshterms",
    "countries": "countryofstandardizedresearchorganization countryofresearchorganization "
    "authorsaffiliationscountryofresearchorganization",
    "cited_by": "timescited",
}
_BETWEEN_REFERENCES = re.compile(r";(?=\[)")
_FIELDS = 10


def find_header(grid: Grid, options: ReadOptions) -> int | None:
    return header_with(grid, {"publicationid", "pubyear"}.issubset)


def read_dimensions(grid: Grid, header: int, intake: Intake) -> None:
    articles = Articles(intake)
    for line, row in record_rows(grid, header, _HEADERS, intake):
        if not (row["id"].lower().startswith("pub.") or row["journal"] or row["references"]):
            intake.rows_read += 1
            intake.omit("footer or comment")
            continue
        texts = filter(None, _BETWEEN_REFERENCES.split(row["references"]))
        article = Article(
            work=row["id"].lower(),
            year=row["year"],
            journal=row["journal"],
            issns=row["issn"],
            references=list(map(_reference, texts)),
            doi=row["doi"],
            details=Details(
                title=row["title"],
                authors=row["authors"],
                type=row["type"],
                publisher=row["publisher"],
                index_terms=row["terms"],
                abstract=row["abstract"],
                addresses=row["countries"],
                cited_by=row["cited_by"],
            ),
        )
        articles.add(line, article, row["references"])
    articles.finish("In Dimensions, choose 'Export for bibliometric mapping'.")


def _reference(text: str) -> Reference:
    """Bars part its authors, their ids, source, year, volume, issue, pages, DOI, id and count."""
    if len(fields := text.split("|")) < _FIELDS:
        return from_fields("", None, "", "", "", "", like_book=False)
    authors, _, *titles, written_year, volume, _, pages, written_doi, _, _ = fields
    source, year, doi = "|".join(titles).strip(), as_year(written_year), as_doi(written_doi)
    surname, _, given = authors.strip("[]").partition(";")[0].partition(",")
    author = f"{surname} {''.join(word[0] for word in given.split())}"
    page = pages.partition("-")[0]
    return from_fields(author, year, source, volume, page, doi, is_like_book(source, [volume]))
