"""BibTeX: the exports of Web of Science and Scopus, which list references, and any other."""

import logging
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from fieldshift.etl import limits
from fieldshift.etl.cells.decoding import Text
from fieldshift.etl.cells.grids import header_key
from fieldshift.etl.journals.names import clean
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.readers.records import bibliographies, scopus, wos
from fieldshift.etl.readers.records.name_lists import has_sure_marks, keywords_in

# For each field of the other exports, the names that mean it, the best first.
_WOS_FIELDS = {
    "SO": "journal booktitle",
    "SE": "series",
    "JI": "journaliso",
    "SN": "issn",
    "EI": "eissn",
    "PY": "year",
    "EA": "earlyaccessdate",
    "UT": "uniqueid",
    "DI": "doi",
    "DA": "da",
    "NR": "numberofcitedreferences",
    "CR": "citedreferences",
    "TI": "title",
    "AU": "author",
    "DT": "type",
    "PU": "publisher",
    "DE": "keywords",
    "ID": "keywordsplus",
    "AB": "abstract",
    "C1": "affiliation",
    "TC": "timescited",
}
_SCOPUS_FIELDS = {
    "year": "year",
    "journal": "journal booktitle",
    "abbreviation": "abbrevsourcetitle",
    "issn": "issn",
    "link": "url",
    "doi": "doi",
    "references": "references",
    "title": "title",
    "authors": "author",
    "type": "documenttype type",
    "publisher": "publisher",
    "keywords": "authorkeywords",
    "index_terms": "keywords",
    "abstract": "abstract",
    "addresses": "affiliations affiliation",
    "note": "note",
}
_OTHER_FIELDS = {
    "year": "year date",
    "journal": "journal journaltitle booktitle",
    "abbreviation": "shortjournal",
    "issn": "issn",
    "doi": "doi",
    "title": "title",
    "authors": "author",
    "publisher": "publisher",
    "keywords": "keywords keyword",
    "abstract": "abstract",
    "addresses": "affiliations affiliation",
}
_TIMES_CITED = re.compile(r"cited by:? *([0-9]+)", re.IGNORECASE)
_LATEX = re.compile(r"\\[^&%$#_{}]|\$.*\$")
_ENTRY = re.compile(r"\s*@\w+\s*\{")
_WOS_SIGN = re.compile(
    r"\s*(?:@\w+\s*\{\s*(?:WOS|ISI):|(?:unique-id|(?:number-of-)?cited-references)\s*=)",
    re.IGNORECASE,
)
_SCOPUS_SIGN = re.compile(r"\s*(?:source\s*=\s*\{+Scopus|url\s*=.*scopus\.com)", re.IGNORECASE)
_MARKUP = re.compile(r"\\([&%$#_{}])|[{}]")
# Web of Science wraps lines even between a backslash and the mark that it escapes.
_WRAPPED_ESCAPE = re.compile(r"\\\n *(?=[&%$#_{}])")
# Their braces need not pair. Each ends where a line ends in a brace and the next starts a field.
_PROSE = re.compile(
    r"^([ \t]*(?:abstract|funding[\w -]*+|affiliations?)\s*=\s*\{)"
    r"((?:(?!\n[\w \t-]{1,40}=\s*\{).)*?)\},[ \t]*\n(?=\s*+[\w -]{1,40}=)",
    re.IGNORECASE | re.MULTILINE | re.DOTALL,
)
_FIELD = re.compile(r"^[\w \t-]{1,40}=\s*\{", re.MULTILINE)

# The parser logs each broken entry, which is reported here as a bad row.
logging.getLogger("bibtexparser").addHandler(logging.NullHandler())


def is_bibtex(text: Text) -> bool:
    return any(map(_ENTRY.match, text.head)) and any("=" in line for line in text.head)


def is_from_wos(text: Text) -> bool:
    return is_bibtex(text) and any(map(_WOS_SIGN.match, text.head))


def is_from_scopus(text: Text) -> bool:
    return is_bibtex(text) and any(map(_SCOPUS_SIGN.match, text.head))


def read_wos(text: Text, intake: Intake) -> None:
    records = []
    for record, kind, key, fields in _entries(text, _WOS_FIELDS, intake):
        fields["PT"] = "J" * (kind == "article")
        fields["UT"] = fields["UT"] or key * key.upper().startswith(("WOS:", "ISI:"))
        fields["AU"] = _authors(fields["AU"])
        lines = (line.strip().removesuffix(".") for line in fields.pop("CR").split("\n"))
        records.append((record, fields, list(filter(None, lines))))
    wos.read_records(records, intake)


def read_scopus(text: Text, intake: Intake) -> None:
    def rows() -> Iterator[tuple[int, dict[str, str]]]:
        for record, _, _, fields in _entries(text, _SCOPUS_FIELDS, intake):
            fields["authors"] = _authors(fields["authors"])
            if cited := _TIMES_CITED.search(fields["note"]):
                fields["cited_by"] = cited[1]
            yield record, fields

    scopus.read_records(rows(), intake)


def read_bibtex(text: Text, intake: Intake) -> None:
    rows = []
    for record, kind, _, fields in _entries(text, _OTHER_FIELDS, intake, _from_latex):
        fields["type"], fields["authors"] = kind, _authors(fields["authors"])
        fields["keywords"] = clean(fields["keywords"])
        rows.append((record, fields))
    by_commas = not has_sure_marks(fields["keywords"] for _, fields in rows)
    for _, fields in rows:
        fields["keywords"] = keywords_in(fields["keywords"], by_commas)
    bibliographies.read_records(rows, intake)


def _authors(names: str) -> str:
    return "".join(f"{name};" for name in re.split(r"\sand\s", names) if name != "others")


def _as_text(value: str) -> str:
    text = value.strip('"')
    if "{" in text or "}" in text or "\\" in text:
        text = _MARKUP.sub(r"\1", text)
    return text.replace("`", "'").replace("''", '"').strip()


def _from_latex(value: str) -> str:
    """Other tools write accents and Greek letters as commands."""
    if not _LATEX.search(value):
        return _as_text(value)
    from pylatexenc.latex2text import LatexNodes2Text  # slow to import

    escaped = re.sub(r"(?<!\\)[%&]", r"\\\g<0>", value[1:-1] if value[0] == '"' else value)
    try:
        return str(LatexNodes2Text().latex_to_text(escaped)).strip()
    except (LookupError, TypeError, ValueError, AttributeError, RecursionError):
        return _as_text(value)  # It fails on commands that lack their arguments.


def _entries(
    text: Text, names: Mapping[str, str], intake: Intake, read: Callable[[str], str] = _as_text
) -> Iterator[tuple[int, str, str, dict[str, str]]]:
    """Each one's number, type, key and fields."""
    macros: dict[str, str] = {}
    for line, source in _sources(text, intake):
        source = _WRAPPED_ESCAPE.sub(r"\\", source)
        entries = _parsed(source, macros)
        if entries is None:
            entries = _parsed(_PROSE.sub(_without_braces, source), macros)
        if entries is None:
            problem = "the entry is not whole and valid BibTeX, so the file may be cut short"
            intake.unreadable_row(line, problem, [source])
            continue
        for place, entry in enumerate(entries):
            values = {header_key(field.key): str(field.value) for field in entry.fields}
            fields = defaultdict(str)
            for field, known in names.items():
                value = next(filter(None, map(values.get, known.split())), "")
                fields[field] = read(macros.get(value.lower(), value) if macros else value)
            # Entries that start on one line still need numbers of their own.
            yield line + (place << 32), entry.entry_type, entry.key, fields


def _parsed(source: str, macros: dict[str, str]) -> list[Any] | None:
    """Its entries, or None if one is broken. What it defines by `@string` goes to `macros`."""
    from bibtexparser.entrypoint import parse_string  # slow to import
    from bibtexparser.model import DuplicateFieldKeyBlock, Entry

    library = parse_string(source, parse_stack=[])
    macros.update((one.key.lower(), one.value) for one in library.strings)
    # Scopus repeats some fields.
    repeating = [one for one in library.failed_blocks if isinstance(one, DuplicateFieldKeyBlock)]
    blocks = [*library.entries, *(one.ignore_error_block for one in repeating)]
    # A stray brace ends an entry early, and makes a comment of its other fields.
    ends_early = blocks and any(_FIELD.search(one.comment) for one in library.comments)
    if ends_early or len(repeating) < len(library.failed_blocks):
        return None
    return [block for block in blocks if isinstance(block, Entry)]


def _without_braces(match: re.Match[str]) -> str:
    return f"{match[1]}{re.sub('[{}]', '', match[2])}}},\n"


def _sources(text: Text, intake: Intake) -> Iterator[tuple[int, str]]:
    """One entry at a time, with its line."""
    start, size = 1, 0
    lines: list[str] = []
    for number, line in enumerate(text.lines(), 1):
        if _ENTRY.match(line):
            yield start, "".join(lines)
            start, size, lines = number, 0, []
        lines.append(line)
        if (size := size + len(line)) > limits.LINE_BYTES:
            limit = limits.LINE_BYTES // limits.MIB
            intake.refuse(f"the entry is over {limit} MiB, which is the limit.", start)
    yield start, "".join(lines)
