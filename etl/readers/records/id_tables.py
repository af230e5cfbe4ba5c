"""Tables of records that cite by id: Lens, iCite, and OpenAlex's flat tables and deleted ids."""

import re
from typing import NamedTuple

from fieldshift.etl.cells.grids import Grid
from fieldshift.etl.journals.names import issns
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.options import ReadOptions
from fieldshift.etl.readers.records.articles import Article, Articles, Details
from fieldshift.etl.readers.records.countries import country_name
from fieldshift.etl.readers.records.name_lists import authors_in
from fieldshift.etl.readers.records.non_journals import is_periodical
from fieldshift.etl.readers.records.openalex import source_identifiers
from fieldshift.etl.readers.records.record_rows import (
    Headers,
    header_with,
    positions_of,
    record_rows,
)

# Sorts after every date. `records/works.sql` knows it.
_DELETED = "deleted"
_CODE = re.compile(r"\b[A-Z]{2}\b")
_OPENALEX_WORK = re.compile(r"\bW[0-9]+\b")


class IdTable(NamedTuple):
    """A database's layout. `signs` are the sets of headers of which any one shows a table is it."""

    name: str
    signs: tuple[str, ...]
    headers: Headers
    id_form: re.Pattern[str]  # in capitals
    advice: str

    def find_header(self, grid: Grid, options: ReadOptions) -> int | None:
        if options.columns:
            return None

        def fits(keys: set[str]) -> bool:
            is_dimensions = "pubyear" in keys  # it has PMID and RCR, as iCite does
            return not is_dimensions and any({*one.split()} <= keys for one in self.signs)

        return header_with(grid, fits)

    def read(self, grid: Grid, header: int, intake: Intake) -> None:
        present = positions_of(grid.head[header], self.headers)
        for need in ("year", "id"):
            if need not in present:
                intake.refuse(f"it is {self.name} that has no {need} column. {self.advice}")
        if "references" in present and not present.keys() & {"journal", "source"}:
            intake.refuse(f"it is {self.name} that has no journal column. {self.advice}")
        articles = Articles(intake, with_cited_works=True)
        for line, row in record_rows(grid, header, self.headers, intake):
            if len(ids := self.id_form.findall(row["id"].upper())) == 1:
                articles.add(line, self._article(ids[0], row), row["references"])
            else:
                intake.unreadable_row(line, f"{row['id'][:60]!r} is not a work's id", row.values())
        articles.finish(self.advice)

    def _article(self, work: str, row: dict[str, str]) -> Article:
        article = Article(
            work,
            row["year"],
            journal="",
            cited_works=sorted(set(self.id_form.findall(row["references"].upper()))),
            doi=row["doi"],
            version=row.get("updated", "").upper().replace(" ", "T"),
            stated_references=row.get("stated", ""),
            details=Details(
                title=row["title"],
                authors=authors_in(row["authors"], at_commas="issn" not in row),
                type=row.get("type", ""),
                publisher=row.get("publisher", ""),
                keywords=row.get("keywords", ""),
                index_terms=f"{row.get('terms', '')};{row.get('topics', '')}".replace("|", ";"),
                abstract=row.get("abstract", ""),
                addresses=";".join(map(country_name, _CODE.findall(row.get("countries", "")))),
                cited_by=row["cited_by"],
                retracted=row.get("retracted", "").lower() == "true",
                given_name_first=True,
            ),
        )
        source, issn = row.get("source", ""), row.get("issn", "")
        if not is_periodical(row.get("kind", ""), bool(issns(issn)), source):
            return article
        return article._replace(
            journal=row["journal"],
            issns=issn,
            identifiers=source_identifiers(source),
            # iCite gives a journal by its abbreviation alone.
            abbreviations=() if "issn" in row else (row["journal"],),
        )


LENS = IdTable(
    "a Lens export",
    ("lensid",),
    {
        "id": "lensid",
        "year": "publicationyear datepublished",
        "journal": "sourcetitle",
        "issn": "issns",
        "kind": "publicationtype",
        "doi": "doi",
        "references": "references",
        "stated": "referencecount referencescount",
        "title": "title",
        "authors": "authors",
        "type": "publicationtype",
        "publisher": "publisher",
        "keywords": "keywords",
        "terms": "meshterms",
        "topics": "fieldsofstudy",
        "abstract": "abstract",
        "cited_by": "citingworkscount",
        "retracted": "isretracted",
    },
    re.compile(r"(?:[0-9]{3}-){4}[0-9]{2}[0-9X]"),
    "Export scholarly works as CSV, with the fields Lens ID, Publication Year, Source Title, "
    "ISSNs, DOI and References.",
)
ICITE = IdTable(
    "an iCite table",
    ("pmid references journal", "pmid relativecitationratio", "pmid rcr", "pmid citedby"),
    {
        "id": "pmid",
        "year": "year",
        "journal": "journal",
        "doi": "doi",
        "references": "references",
        "title": "title",
        "authors": "authors",
        "cited_by": "citationcount totalcitations",
    },
    re.compile(r"(?<![\w./+-])[0-9]++(?=(?:\.0+)?(?![\w.]))"),
    "Download it again with the columns pmid, year, journal, doi and references.",
)
OPENALEX = IdTable(
    "an OpenAlex table",
    (
        "referencedworks",
        "id publicationyear primarylocationsourcedisplayname",
        "id publicationyear primarylocationsourceid",
        "id publicationyear primarylocation",
        "id publicationyear sourcedisplayname",
    ),
    {
        "id": "id workid openalexid",
        "year": "publicationyear publicationdate",
        "journal": "primarylocationsourcedisplayname sourcedisplayname sourcename so journal",
        "source": "primarylocationsourceid sourceid soid",
        "issn": "primarylocationsourceissnl sourceissnl issnl primarylocationsourceissn issn",
        "kind": "primarylocationsourcetype sourcetype",
        "doi": "doi",
        "updated": "updateddate",
        "references": "referencedworks",
        "stated": "referencedworkscount",
        "title": "title displayname",
        "authors": "authorshipsauthordisplayname authorshipsrawauthorname",
        "type": "type",
        "publisher": "primarylocationsourcehostorganizationname hostorganizationname",
        "terms": "keywordsdisplayname",
        "topics": "topicsdisplayname primarytopicdisplayname",
        "abstract": "abstract ab",
        "countries": "authorshipscountries",
        "cited_by": "citedbycount",
        "retracted": "isretracted",
    },
    _OPENALEX_WORK,
    "Download the works as JSON from the API or the snapshot, or make a table with id, "
    "publication_year, source_display_name and referenced_works.",
)


def find_deletions_header(grid: Grid, options: ReadOptions) -> int | None:
    return header_with(grid, {"workid", "deleteddate"}.issubset)


def read_deletions(grid: Grid, header: int, intake: Intake) -> None:
    """A deletion is kept as the last version of its work."""
    for line, row in record_rows(grid, header, {"id": "workid"}, intake):
        intake.rows_read += 1
        if work := _OPENALEX_WORK.search(row["id"].upper()):
            intake.add("records", line, work[0], _DELETED, None, None, 0, "")
        else:
            intake.bad_row(line, f"{row['id'][:60]!r} is not a work's id", row.values())
    intake.note("It lists deleted works, which are left out of the other OpenAlex files.")
