"""RIS files: Scopus's, which may list references, Web of Science's, and those of any other tool."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import dropwhile, takewhile

import rispy

from fieldshift.etl.cells.decoding import Text
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.readers.records import bibliographies, scopus
from fieldshift.etl.readers.records.name_lists import has_sure_marks, keywords_in

# Each tag's lines.
Tags = Mapping[str, list[str]]

_TAG = re.compile(r"^([A-Z][A-Z0-9])\s\s?[-\u2010-\u2015](?:\s|$)")
_SCOPUS_SIGN = re.compile(r"DB\s\s?- Scopus|UR\s\s?- .*scopus\.com", re.IGNORECASE)
_WOS_ID = re.compile(r"(?:WOS|ISI):(\w+)", re.IGNORECASE)
_TIMES_CITED = re.compile(r"(?:Cited By|Times Cited)[a-z ]*: *([0-9]+)", re.IGNORECASE)
_REFERENCES = re.compile(r"(?:^|;\s)References:\s", re.IGNORECASE)
_OTHER_NOTE = re.compile(r"(?:Export Date|Cited By|Correspondence Address|Funding [\w ]+|CODEN) ?:")
# For each field, the tags that mean it, the best first.
_FIELDS = {
    "year": "PY Y1 DA C6",
    "journal": "T2 JF JO C3 BT",
    "abbreviation": "J2 JA J9",
    "link": "UR",
    "doi": "DO",
    "title": "TI T1",
    "type": "M3 TY",
    "publisher": "PB PU",
    "abstract": "AB N2",
}
_LISTS = {"authors": "AU A1", "issn": "SN", "addresses": "AD C1", "keywords": "KW"}
_READ = " ".join(["N1 AN", *_FIELDS.values(), *_LISTS.values()]).split()


def is_ris(text: Text) -> bool:
    return any(line.startswith("TY") and _TAG.match(line) for line in text.head[:20])


def is_from_scopus(text: Text) -> bool:
    return is_ris(text) and any(map(_SCOPUS_SIGN.match, text.head))


def is_from_wos(text: Text) -> bool:
    return is_ris(text) and any(line[:2] == "AN" and _WOS_ID.search(line) for line in text.head)


def read_scopus(text: Text, intake: Intake) -> None:
    def rows() -> Iterator[tuple[int, dict[str, str]]]:
        for line, tags in _records(text, intake):
            row = _row(tags)
            row["type"] = " ".join(tags.get("M3", []))
            row["issn"] = re.sub(r"[0-9Xx-]+ \(ISBN\)", "", row["issn"]).strip("; ")
            row["references"] = _references(tags.get("N1", []))
            row["index_terms"] = row.pop("keywords")
            yield line, row

    scopus.read_records(rows(), intake)
    intake.note(
        "Scopus's RIS mixes authors' keywords with index terms, so all are taken as index terms. "
        "CSV and BibTeX keep them apart."
    )


def read_ris(text: Text, intake: Intake) -> None:
    records = list(_records(text, intake))
    by_commas = not has_sure_marks(";".join(tags.get("KW", [])) for _, tags in records)
    rows = []
    for line, tags in records:
        row = _row(tags)
        row["keywords"] = keywords_in(row["keywords"], by_commas)
        if found := _WOS_ID.search(" ".join(tags.get("AN", []))):
            row["work"] = f"WOS:{found[1].upper()}"
            # Its Keywords Plus come last, in capitals.
            listed = tags.get("KW", [])
            own = len(list(dropwhile(str.isupper, reversed(listed))))
            row["keywords"], row["index_terms"] = ";".join(listed[:own]), ";".join(listed[own:])
        rows.append((line, row))
    bibliographies.read_records(rows, intake)


def _row(tags: Tags) -> dict[str, str]:
    row = defaultdict(str)
    for between, fields in ((" ", _FIELDS), (";", _LISTS)):
        for field, known in fields.items():
            values = (between.join(tags[tag]).strip() for tag in known.split() if tag in tags)
            row[field] = next(filter(None, values), "")
    row["year"] = row["year"].partition("/")[0] if row["year"][:4].isdigit() else row["year"]
    # Publishers put the DOI under M3.
    if row["type"].startswith(("doi", "10.")):
        row["doi"], row["type"] = row["doi"] or row["type"], tags["TY"][0]
    if cited := _TIMES_CITED.search(" ".join(tags.get("N1", []))):
        row["cited_by"] = cited[1]
    return row


def _references(notes: list[str]) -> str:
    lines = dropwhile(lambda line: not _REFERENCES.search(line), notes)
    first = _REFERENCES.split(next(lines, ""), 1)[-1]
    return " ".join([first, *takewhile(lambda line: not _OTHER_NOTE.match(line), lines)])


def _records(text: Text, intake: Intake) -> Iterator[tuple[int, Tags]]:
    """The parser gets one record at a time, because it passes over one that has no end."""
    parser = rispy.RisParser(
        mapping={tag: tag for tag in _READ},
        list_tags=_READ,
        delimiter_tags_mapping={},
        skip_unknown_tags=True,
    )
    unfinished = "the record has no ER line, so the file may be cut short"
    lines: list[str] = []
    start = 0
    for number, line in enumerate(text.lines(), 1):
        tag = match[1] if (match := _TAG.match(line)) else None
        if tag == "TY":
            if lines:
                intake.unreadable_row(start, unfinished, [])
            start, lines = number, []
        elif tag and not lines:
            intake.bad_row(number, "the line is in no record, since none starts with TY", [line])
        if line.strip() and (lines or tag == "TY"):
            lines.append(f"{tag}  - {line[match.end() :]}" if match else line)
        if tag == "ER" and lines:
            [tags] = parser.parse_lines(iter(lines))
            yield start, tags | {"TY": [lines[0][6:].strip()]}
            lines = []
    if lines:
        intake.unreadable_row(start, unfinished, [])
