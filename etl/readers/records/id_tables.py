"""Tables of records that cite by id: Lens, iCite, and OpenAlex's flat tables and deleted ids."""

import re
from typing import NamedTuple

from fieldshift.etl.cells.grids import Grid
from fieldshift.etl.cells.values import as_year
from fieldshift.etl.journals.names import issns
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.options import ReadOptions
from fieldshift.etl.readers.records.articles import Article, Articles, Details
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
_OPENALEX_WORK = re.compile(r"\bW[0-9]+\b")
# A table can do without a column if it has this one.
_STAND_INS = {"journal": "source", "references": "keywords"}
_FIRST_OF_A_LIST = re.compile(r"[^;|]*")


class IdTable(NamedTuple):
    """A database's layout. `signs` are the sets of headers of which any one shows a table is it."""

    name: str
    signs: tuple[str, ...]
    headers: Headers
    id_form: re.Pattern[str]  # in capitals
    advice: str
    first_author: re.Pattern[str] = _FIRST_OF_A_LIST

    def find_header(self, grid: Grid, options: ReadOptions) -> int | None:
        if options.columns:
            return None

        def fits(keys: set[str]) -> bool:
            is_dimensions = "pubyear" in keys  # it has PMID and RCR, as iCite does
            return not is_dimensions and any({*one.split()} <= keys for one in self.signs)

        return header_with(grid, fits)

    def read(self, grid: Grid, header: int, intake: Intake) -> None:
        present = positions_of(grid.head[header], self.headers)
        for need in ("references", "year", "id", "journal"):
            if need not in present and _STAND_INS.get(need) not in present:
                intake.refuse(f"it is {self.name} that has no {need} column. {self.advice}")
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
            as_year(row["year"]),
            title="",
            cited_works=sorted(set(self.id_form.findall(row["references"].upper()))),
            doi=row["doi"],
            version=row.get("updated", "").upper().replace(" ", "T"),
            stated_references=row.get("stated", ""),
            details=Details(
                row["title"],
                self.first_author.findall(row["authors"])[0],
                row.get("type", ""),
                row.get("publisher", ""),
                row.get("keywords", ""),
                ";".join(row.get(field, "") for field in ("terms", "topics"))
                .replace("|", ";")
                .strip(";"),
                given_name_first=True,
            ),
        )
        source, issn = row.get("source", ""), row.get("issn", "")
        if not is_periodical(row.get("kind", ""), bool(issns(issn)), source):
            return article
        return article._replace(
            title=row["journal"],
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
    },
    re.compile(r"(?<![\w./+-])[0-9]++(?=(?:\.0+)?(?![\w.]))"),
    "Download it again with the columns pmid, year, journal, doi and references.",
    re.compile(r"[^;|,]*"),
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
