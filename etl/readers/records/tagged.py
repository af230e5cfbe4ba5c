"""PubMed's and EndNote's tagged text, in which a record has a first tag and no last one."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from fieldshift.etl.cells.decoding import Text
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.readers.records import bibliographies

_PUBMED_TAG = re.compile(r"([A-Z]{2,4})\s{0,2}-(?:\s|$)")
_ENDNOTE_TAG = re.compile(r"%(\S)(?:\s|$)")
# For each field, the tags that mean it, the best first.
_PUBMED = {
    "work": "PMID",
    "version": "LR",
    "title": "TI BTI TT",
    "abstract": "AB OAB",
    "authors": "AU CN",
    "full_names": "FAU",
    "addresses": "AD",
    "journal": "JT",
    "abbreviation": "TA",
    "issn": "IS",
    "type": "PT",
    "publisher": "PB",
    "keywords": "OT",
}
_ENDNOTE = {
    "type": "0",
    "title": "T",
    "year": "D 8",
    "abstract": "X",
    "authors": "A",
    "addresses": "+",
    "journal": "J B",
    "issn": "@",
    "publisher": "I",
    "doi": "R",
    "keywords": "K",
}
# MeSH's check tags say who was studied, and nothing of the subject.
_CHECK_TAG = re.compile(
    r"Humans|Animals|Male|Female|Pregnancy|Adolescent|(?:Young )?Adult|Middle Aged"
    r"|(?:Aged|Child|Infant)(?:, (?:80 and over|Preschool|Newborn))?"
)
# CNKI gives an article that is online first no year, but its address has the day it went online.
_ONLINE_FIRST = re.compile(r"cnki\.net/kcms/detail/[\w.]*?\.([0-9]{4})[01][0-9][0-3][0-9]\.")


def is_pubmed(text: Text) -> bool:
    return any(re.match(r"PMID-\s*[0-9]", line) for line in text.head[:20])


def is_endnote(text: Text) -> bool:
    starts = {line[:3] for line in text.head}
    return "%0 " in starts and "%T " in starts


def read_pubmed(text: Text, intake: Intake) -> None:
    has_source = []

    def rows() -> Iterator[tuple[int, dict[str, str]]]:
        for line, tags in _records(text, _PUBMED_TAG, "PMID"):
            row = _row(tags, _PUBMED)
            has_source.append(bool(tags["SO"] or tags["BTI"]))
            if not (row["work"].isdigit() and row["title"] and tags["DP"]):
                problem = "the record lacks its PMID, title or date, so the file may be cut short"
                intake.unreadable_row(line, problem, [row["work"]])
                continue
            row["year"] = tags["DP"][0][:4]
            row["doi"] = next((one for one in tags["AID"] + tags["LID"] if "[doi]" in one), "")
            headings = (one.replace("*", "").partition("/")[0].strip() for one in tags["MH"])
            row["index_terms"] = ";".join(one for one in headings if not _CHECK_TAG.fullmatch(one))
            row["keywords"] = row["keywords"].replace("*", "")
            yield line, row

    bibliographies.read_records(rows(), intake)
    # PubMed ends every record with its source.
    if any(has_source) and not has_source[-1]:
        intake.cut_short("its last record has no SO line, so it may be cut short and lack records")


def read_endnote(text: Text, intake: Intake) -> None:
    def rows() -> Iterator[tuple[int, dict[str, str]]]:
        for line, tags in _records(text, _ENDNOTE_TAG, "0"):
            row = _row(tags, _ENDNOTE)
            # EndNote gives each keyword a line.
            row["keywords"] = ";".join(tags["K"]).replace("\n", ";")
            if not row["year"] and (online := _ONLINE_FIRST.search(" ".join(tags["U"]))):
                row["year"] = online[1]
            yield line, row

    bibliographies.read_records(rows(), intake)


def _row(tags: Mapping[str, list[str]], fields: Mapping[str, str]) -> dict[str, str]:
    def value(known: str) -> str:
        found = next(filter(None, map(tags.get, known.split())), [])
        return "; ".join(found).replace("\n", " ")

    return {field: value(known) for field, known in fields.items()}


def _records(
    text: Text, tagged: re.Pattern[str], first: str
) -> Iterator[tuple[int, dict[str, list[str]]]]:
    """Each one's line, and its values by tag. A line without a tag continues the one before."""
    tags: dict[str, list[list[str]]] = {}
    lines: list[str] = []
    start = 0

    def record() -> tuple[int, dict[str, list[str]]]:
        values = {tag: ["\n".join(value).strip() for value in tags[tag]] for tag in tags}
        return start, defaultdict(list, values)

    for number, line in enumerate(text.lines(), 1):
        if not (match := tagged.match(line)):
            lines.append(line.strip())
            continue
        if match[1] == first:
            if start:
                yield record()
            start, tags = number, {}
        lines = [line[match.end() :].strip()]
        tags.setdefault(match[1], []).append(lines)
    if start:
        yield record()
