"""What all records share: an article whose references name journals or give works' ids."""

import hashlib
import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from itertools import filterfalse
from typing import NamedTuple

from fieldshift.etl import limits
from fieldshift.etl.journals.names import clean
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.readers.records.completeness import Completeness
from fieldshift.etl.readers.records.non_journals import BOOK, PLACEHOLDER, why_no_journal
from fieldshift.etl.readers.records.wos_references import parse_reference
from fieldshift.schema.networks import NETWORKS

# What networks ask to have kept, by tag or column, each as headers are compared.
FURTHER_FIELDS = {
    name: re.sub(r"\W", "", name.lower()) for each in NETWORKS.values() for name in each.fields
}
_DOI = re.compile(r"10\.[0-9]+(?:\.[0-9]+)*/\S+")
_INITIALS_FIRST = re.compile(r"^((?:[A-Z]{1,3} |[A-Z]\.[- ]?)+)(\w*[a-z].*)")


class Reference(NamedTuple):
    journal: str | None
    year: int | None
    context: str = ""  # the text that ends in `journal`, if the title may begin earlier
    like_book: bool = False  # it counts only if something else shows the name to be a journal's
    doi: str = ""  # of the cited work, whose record then says more than the name does
    text: str = ""  # the whole reference, on one line
    style: str = "wos"  # or "scopus"


class Details(NamedTuple):
    title: str = ""
    first_author: str = ""
    type: str = ""
    publisher: str = ""
    keywords: str = ""  # the authors' own, parted by semicolons
    index_terms: str = ""  # those that a database assigned
    given_name_first: bool = False  # in a name without a comma


class Article(NamedTuple):
    work: str
    year: int | None
    title: str  # empty, like `issns`, if it did not appear in a journal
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


def wos_style(author: str, year: int | None, source: str, volume: str, page: str, doi: str) -> str:
    """A reference that came in fields, as Web of Science writes it. Empty if it says nothing."""
    if not (doi or (year and (author or source))):
        return ""
    author = _INITIALS_FIRST.sub(r"\2 \1", clean(author)).replace(".", "") or "[Anonymous]"
    parts = author, str(year or ""), source, volume and f"V{volume}", page and f"P{page}"
    written = [clean(part.replace(",", " ")) for part in parts]
    return ", ".join(filter(None, [*written, doi and f"DOI {doi}"]))


class Articles:
    """The records of one file."""

    def __init__(self, intake: Intake, with_cited_works: bool = False) -> None:
        """`with_cited_works`: the file may hold works that are there only to be cited."""
        self._intake = intake
        self._with_cited_works = with_cited_works
        self._unnamed: Counter[str] = Counter()
        self._readings: dict[str | None, tuple[int | None, str]] = {None: (None, "")}
        self.completeness = Completeness()
        self._has_keywords = False

    def add(self, record: int, article: Article, cell: str = "") -> None:
        """`record` tells it from the file's other records. `cell` held its references."""
        intake = self._intake
        title = next(filter(clean, (article.title, *article.abbreviations)), "")
        identifiers = [*article.identifiers, *intake.issns(article.issns)]
        label = None
        if (title or identifiers) and len(title) <= limits.NAME_CHARACTERS:
            # A journal is shown by its first title. A series has several at once, so none is first.
            year = None if article.in_series else article.year
            label = intake.journal(title, identifiers, article.abbreviations, year=year)
        doi = as_doi(article.doi)
        work = article.work.strip() or (f"doi:{doi}" if doi else self._made_up_id(article))
        count = len(article.references) + len(article.cited_works) + len(article.written_references)
        self.completeness.add(count, article.stated_references)
        self.completeness.compare(count, cell)
        intake.rows_read += 1
        intake.add("records", record, work, article.version, article.year, label, count, doi)
        *texts, given_name_first = article.details
        intake.add("new_details", record, *map(clean, texts), given_name_first)
        self._has_keywords |= bool(article.details.keywords or article.details.index_terms)
        for cited_work in article.cited_works:
            intake.add("work_references", record, cited_work)
        if article.references:
            self._add_named(record, article.references)
        if article.written_references:
            intake.add("new_references", record, "wos", "\n".join(article.written_references))
        if intake.guessed_encoding:
            for text in filterfalse(str.isascii, article.written_references):
                intake.check_guess(parse_reference(text)[0] or "")

    def keep_further(self, record: int, fields: Mapping[str, str]) -> None:
        for name in FURTHER_FIELDS:
            if text := fields.get(name):
                self._intake.add("record_fields", record, name, text)

    def _add_named(self, record: int, references: Sequence[Reference]) -> None:
        source_id, readings = self._intake.source_id, self._readings
        rows, uses = [], []
        for journal, year, context, like_book, doi, _, _ in references:
            name = journal if year else None
            label, doubt = readings.get(name) or self._read_name(name or "")
            if like_book and doubt != PLACEHOLDER:
                doubt = BOOK
            elif label:
                uses.append(label)
            rows.append((source_id, record, label, year, context if label else "", doubt, doi))
        self._intake.count_uses(uses)
        self._intake.batch.extend("named_references", rows)
        if lines := "\n".join(one.text for one in references if one.text):
            self._intake.add("new_references", record, references[0].style, lines)

    def _read_name(self, name: str) -> tuple[int | None, str]:
        """Its label, or why it has none."""
        doubt = why_no_journal(name)
        label = None if doubt else self._intake.journal(name, uses=0)
        self._readings[name] = label, doubt
        return label, doubt

    def _made_up_id(self, article: Article) -> str:
        """The same for the same record in another file, and distinct within this one."""
        self._intake.warn(
            "Some records have no id (UT, EID or DOI), so a repeat in another file is noticed only "
            "if its year, journal and references are the same."
        )
        written = (Reference(*parse_reference(text)) for text in article.written_references)
        cited = [reference[:5] for reference in (*article.references, *written)]
        facts = (*article[1:5], cited or article.details.title.lower(), article.cited_works)
        digest = hashlib.sha256(repr(facts).encode()).hexdigest()[:32]
        self._unnamed[digest] += 1
        return f"{digest} {self._unnamed[digest]}"

    def finish(self, advice: str = "", needs_some: bool = False) -> None:
        """`advice` says how to export references. `needs_some`: they or keywords must be there."""
        intake, completeness = self._intake, self.completeness
        lacks_references = completeness.may_have_references and not completeness.found
        if needs_some and not self._has_keywords and (lacks_references or not intake.rows_read):
            intake.refuse(f"it has no cited references and no keywords. {advice}")
        if not intake.rows_read:
            intake.refuse("it has no records. Export it again.")
        if advice and lacks_references:
            use = " It can give only the keyword network." * self._has_keywords
            intake.note(f"None of its records lists a reference.{use} {advice}")
        if completeness.found or not self._has_keywords:
            completeness.report(intake, expects_references=not self._with_cited_works)
