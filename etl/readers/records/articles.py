"""What the readers of records share: an article, and the checks on a file of them."""

import datetime
import hashlib
import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from fieldshift.etl import limits
from fieldshift.etl.cells.dates import as_year
from fieldshift.etl.cells.markup import plain_text
from fieldshift.etl.journals.names import clean
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.load.references import Reference
from fieldshift.etl.load.staging import staged
from fieldshift.etl.readers.records.completeness import Completeness, as_count
from fieldshift.etl.readers.records.countries import countries_in
from fieldshift.schema import queries
from fieldshift.schema.networks import NETWORKS

# What networks ask to have kept, by tag or column, each as headers are compared.
FURTHER_FIELDS = {
    name: re.sub(r"\W", "", name.lower()) for each in NETWORKS.values() for name in each.fields
}
_DOI = re.compile(r"10\.[0-9]+(?:\.[0-9]+)*/\S+")
_INITIALS_FIRST = re.compile(r"^((?:[A-Z]{1,3} |[A-Z]\.[- ]?)+)(\w*[a-z].*)")
_LONG_REFERENCE = 250
_FIRST_YEAR = 1450
# Publishers date an issue up to two years ahead.
_YEARS_AHEAD = 2


class Details(NamedTuple):
    """The lists are parted by semicolons."""

    title: str = ""
    authors: str = ""
    type: str = ""
    publisher: str = ""
    keywords: str = ""  # the authors' own
    index_terms: str = ""  # those that a database assigned
    abstract: str = ""
    addresses: str = ""
    cited_by: str = ""
    full_names: str = ""
    retracted: bool = False  # if neither its type nor its title says so
    given_name_first: bool = False  # in a name without a comma
    id: str = ""  # one that does not tell it from other files' records


class Article(NamedTuple):
    work: str
    year: str
    journal: str  # empty, like `issns`, if it did not appear in one
    issns: str = ""
    abbreviations: Sequence[str] = ()
    references: Sequence[Reference] = ()
    cited_works: Collection[str] = ()
    identifiers: Sequence[str] = ()  # the journal's, other than ISSNs
    doi: str = ""
    version: str = ""
    stated_references: str = ""
    details: Details = Details()
    written_references: Sequence[str] = ()  # as Web of Science writes them, to be read in bulk
    in_series: bool = False


def as_doi(text: str) -> str:
    """The DOI in a cell or link, in the form in which DOIs are compared. Empty if there is none."""
    match = _DOI.search(text[: limits.NAME_CHARACTERS])
    return match[0].lower() if match else ""


def from_fields(
    author: str, year: int | None, source: str, volume: str, page: str, doi: str, like_book: bool
) -> Reference:
    """A reference that came in fields. Its text is as Web of Science would write it."""
    author = _INITIALS_FIRST.sub(r"\2 \1", clean(author)).replace(".", "").replace(",", " ")
    author, source, volume, page = map(clean, (author, source, volume, page))
    parts = author or "[Anonymous]", year, source, volume and f"V{volume}", page and f"P{page}"
    text = ", ".join(map(str, filter(None, [*parts, doi and f"DOI {doi}"])))
    return Reference(text, author, year, source, volume, page, "", like_book, doi, by_doi=True)


def _possible_years() -> range:
    return range(_FIRST_YEAR, datetime.date.today().year + _YEARS_AHEAD + 1)


def _listed(cell: str) -> str:
    """Entities end in a semicolon, so they go before the list is parted."""
    names = plain_text(cell).replace("\uff1b", ";").split(";")
    return ";".join(filter(None, map(str.strip, names)))


class Articles:
    """The records of one file."""

    def __init__(self, intake: Intake, with_cited_works: bool = False) -> None:
        """`with_cited_works`: the file may hold works that are there only to be cited."""
        self._intake = intake
        self._with_cited_works = with_cited_works
        self._years = _possible_years()
        self._unnamed: Counter[str] = Counter()
        self._has_words = False
        self.completeness = Completeness()

    def add(self, record: int, article: Article, cell: str = "") -> None:
        """`record` is its line, or else tells it from the others. `cell` held its references."""
        intake, details = self._intake, article.details
        year = as_year(article.year)
        if year not in self._years and (year or re.fullmatch("[1-9][0-9]{3,}", article.year)):
            problem = f"no article can be from the year {year or article.year[:20]}"
            if len(article.year) == 5 and not year:
                problem += (
                    ", which may be a spreadsheet's date in a cell that is not formatted as one"
                )
            intake.unreadable_row(record % 2**32, problem, [article.work, details.title])
            return
        doi = as_doi(article.doi)
        work = article.work.strip() or (f"doi:{doi}" if doi else self._made_up_id(article, year))
        texts = [*article.written_references, *(one.text for one in article.references)]
        count = len(texts) + len(article.cited_works)
        # Short references that a reader took apart one by one hide no others.
        is_parted = 0 < len(cell) < _LONG_REFERENCE * len(article.references)
        self.completeness.add(count, article.stated_references, cell="" if is_parted else cell)
        intake.rows_read += 1
        label = self._journal(article, year)
        intake.add("records", record, work, article.version, year, label, count, doi)
        for cited_work in article.cited_works:
            intake.add("work_references", record, cited_work)
        row = (
            intake.source_id,
            record,
            clean(details.id),
            plain_text(details.title),
            _listed(details.authors),
            _listed(details.full_names),
            clean(details.type),
            plain_text(details.publisher),
            _listed(details.keywords),
            _listed(details.index_terms),
            plain_text(details.abstract).removeprefix("[No abstract available]"),
            ";".join(countries_in(details.addresses)),
            as_count(details.cited_by),
            details.retracted,
            details.given_name_first,
        )
        intake.batch.add_record(row, texts, article.references)
        self._has_words |= bool(details.title or details.keywords or details.index_terms)

    def _journal(self, article: Article, year: int | None) -> int | None:
        title = next(filter(None, map(plain_text, (article.journal, *article.abbreviations))), "")
        identifiers = [*article.identifiers, *self._intake.issns(article.issns)]
        if not (title or identifiers) or len(title) > limits.NAME_CHARACTERS:
            return None
        # A journal is shown by its first title. A series has several at once, so none is first.
        year = None if article.in_series else year
        return self._intake.journal(title, identifiers, article.abbreviations, year=year)

    def keep_further(self, record: int, fields: Mapping[str, str]) -> None:
        for name in FURTHER_FIELDS:
            if text := clean(fields.get(name, "")):
                self._intake.add("record_fields", record, name, text)

    def _made_up_id(self, article: Article, year: int | None) -> str:
        """The same for the same record in another file, and distinct within this one."""
        cited = [*article.written_references, *(one.text for one in article.references)]
        if not (title := plain_text(article.details.title)):
            self._intake.warn(
                "Some records have no id, DOI or title, so a repeat in another file is noticed "
                "only if its year, journal and references are the same."
            )
        author = _listed(article.details.authors).partition(";")[0]
        facts = year, clean(article.journal), title, author, [] if title else cited
        digest = hashlib.sha256(ascii(facts).lower().encode()).hexdigest()[:32]
        self._unnamed[digest] += 1
        return f"{digest} {self._unnamed[digest]}"

    def finish(self, advice: str = "") -> None:
        """`advice` says how to export references, if the database has them."""
        intake, completeness = self._intake, self.completeness
        if not intake.rows_read:
            intake.refuse("it has no records. Export it again.")
        if completeness.found:
            completeness.report(intake, expects_references=not self._with_cited_works)
        elif advice and completeness.may_have_references:
            if not (self._has_words or self._with_cited_works):
                intake.refuse(f"it has no cited references, titles or keywords. {advice}")
            intake.note(f"None of its records lists a reference, so it gives words only. {advice}")


def store_details_in_bulk(intake: Intake) -> None:
    """What `Articles.add` does for each record, for the table `new_details` that SQL has filled."""
    con, years = intake.batch.con, _possible_years()
    bounds = {"source_id": intake.source_id, "first": years[0], "last": years[-1]}
    for record, work, year in sorted(queries.rows(con, "records/impossible_years", **bounds)):
        intake.bad_row(record, f"no article can be from the year {year}, as {work} is", [work])
    marked = queries.rows(con, "records/marked_up")
    plain = [(record, *map(plain_text, texts)) for record, *texts in marked]
    with staged(con, "plain_texts", ["record", "title", "abstract", "authors", "type"], plain):
        queries.rows(con, "records/without_markup")
    queries.rows(con, "records/store_details")
    con.execute("DROP TABLE temp.new_details")
