"""Crossref works: pages of the API, files of the public dump, JSON Lines or an array."""

import html
import json
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from typing import Any

from fieldshift.etl import limits
from fieldshift.etl.cells.dates import as_year
from fieldshift.etl.cells.decoding import Text
from fieldshift.etl.cells.json_text import layout_of, repaired
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.load.references import Reference
from fieldshift.etl.readers.records.articles import Article, Articles, Details, as_doi, from_fields
from fieldshift.etl.readers.records.non_journals import is_periodical

_SIGN = re.compile(r'"(?:DOI|message-type|container-title|references?-count)"\s*:')


def is_crossref(text: Text) -> bool:
    start = "".join(text.head)[: limits.MIB]
    return bool(_SIGN.search(start)) and '"publication_year"' not in start


def read_crossref(text: Text, intake: Intake) -> None:
    articles, records = Articles(intake, with_cited_works=True), count(1)
    for line, source in _documents(text, intake):
        try:
            document = json.loads(repaired(source))
            works = _works(document)
        except (ValueError, RecursionError) as error:
            line += getattr(error, "lineno", 1) - 1
            problem = "it is not whole and valid JSON"
            if layout_of(text) != "newline_delimited":
                intake.refuse(f"{problem}. Save it again.", line)
            intake.unreadable_row(line, problem, [source])
            continue
        with suppress(TypeError, LookupError, ValueError, OverflowError):
            intake.stated_records = min(int(document["message"]["total-results"]), 2**40)
        for work in works:
            try:
                article = _article(work)
            except (AttributeError, TypeError, LookupError):
                intake.unreadable_row(
                    line, "an item is not a Crossref work with a DOI", [str(work)]
                )
            else:
                articles.add(next(records), article)
    articles.finish("To cite and not only be cited, works need the field `reference`.")


def _documents(text: Text, intake: Intake) -> Iterator[tuple[int, str]]:
    if layout_of(text) == "newline_delimited":
        yield from ((number, line) for number, line in enumerate(text.lines(), 1) if line.strip())
    elif text.path.stat().st_size > limits.CROSSREF_BYTES:
        intake.refuse(
            f"it is one JSON document of over {limits.CROSSREF_BYTES // limits.MIB} MiB, which is "
            "the limit. Save it with one work a line."
        )
    else:
        yield 1, text.path.read_text(encoding="utf-8")


def _works(document: Any) -> list[Any]:
    if isinstance(document, list):
        return [work for part in document for work in _works(part)]
    for wrapper in ("message", "items"):
        if isinstance(document, dict) and wrapper in document:
            return _works(document[wrapper])
    return [document]


def _texts(value: Any) -> list[str]:
    """Most fields are lists, which some tools reduce to their one value."""
    values = value if isinstance(value, list) else [value]
    return [html.unescape(str(one)) for one in values if one is not None]


def _text(value: Any) -> str:
    return next(iter(_texts(value)), "")


def _article(work: Any) -> Article:
    if not (doi := as_doi(work["DOI"])):
        raise LookupError
    dates = (work.get(key) or {} for key in ("issued", "published", "published-print"))
    years = (as_year(_text(parts)) for date in dates for parts in date.get("date-parts") or ())
    authors = sorted(work.get("author") or (), key=lambda one: one.get("sequence") != "first")
    updates = [*(work.get("update-to") or ()), *(work.get("updated-by") or ())]
    article = Article(
        work=f"doi:{doi}",
        year=str(next(filter(None, years), "")),
        journal="",
        references=[_reference(one) for one in work.get("reference") or ()],
        doi=doi,
        version=_text((work.get("deposited") or {}).get("date-time")),
        stated_references=_text(work.get("references-count", work.get("reference-count"))),
        details=Details(
            title=_text(work.get("title")),
            authors=";".join(map(_name, authors)),
            type=_text(work.get("type")),
            publisher=_text(work.get("publisher")),
            abstract=_text(work.get("abstract")),
            addresses=";".join(
                _text(place.get("name"))
                for one in authors
                for place in one.get("affiliation") or ()
            ),
            cited_by=_text(work.get("is-referenced-by-count")),
            retracted=any(update.get("type") == "retraction" for update in updates),
        ),
    )
    issns = "; ".join(_texts(work.get("ISSN")))
    if not is_periodical(_text(work.get("type")), bool(issns)):
        return article
    return article._replace(
        journal=_text(work.get("container-title")),
        issns=issns,
        abbreviations=_texts(work.get("short-container-title")),
    )


def _name(author: Any) -> str:
    name = ", ".join(filter(None, (_text(author.get("family")), _text(author.get("given")))))
    return name or _text(author.get("name"))


def _reference(entry: Any) -> Reference:
    journal = _text(entry.get("journal-title")).strip()
    book = _text(entry.get("series-title") or entry.get("volume-title")).strip()
    year = as_year(_text(entry.get("year")).strip()[:4])  # as in 2011a
    doi = as_doi(_text(entry.get("DOI")))
    author, volume, page = (_text(entry.get(key)) for key in ("author", "volume", "first-page"))
    return from_fields(author, year, journal or book, volume, page, doi, bool(book and not journal))
