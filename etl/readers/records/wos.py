"""Web of Science exports, as tagged plain text or a table, and bibliometrix's tables."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from string import ascii_uppercase, digits

from fieldshift.etl import limits
from fieldshift.etl.cells.dates import YEAR, as_year
from fieldshift.etl.cells.decoding import Text
from fieldshift.etl.cells.grids import Grid
from fieldshift.etl.journals.names import clean
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.options import ReadOptions
from fieldshift.etl.readers.records import scopus_references
from fieldshift.etl.readers.records.articles import FURTHER_FIELDS, Article, Articles, Details
from fieldshift.etl.readers.records.record_rows import header_with, positions_of, record_rows
from fieldshift.etl.readers.records.wos_abbreviations import cited_names

# A record's line, its fields by tag, and its references as Web of Science writes them.
Record = tuple[int, Mapping[str, str], Sequence[str]]

# The tags, then the headers of the Excel export. bibliometrix adds DB, and keeps Scopus's EID.
_HEADERS = {
    "PT": "pt publicationtype",
    "SO": "so sourcetitle",
    "SE": "se",
    "J9": "j9 journalabbreviation",
    "JI": "ji journalisoabbreviation",
    "SN": "sn issn",
    "EI": "ei eissn",
    "PY": "py publicationyear",
    "EA": "ea earlyaccessdate",
    "UT": "ut utuniquewosid eid",
    "DI": "di doi",
    "DA": "da",
    "DB": "db",
    "NR": "nr citedreferencecount",
    "references": "cr citedreferences",
    "CR_raw": "crraw",
    "TI": "ti articletitle",
    "TI_raw": "tiraw",
    "AU": "au authors",
    "DT": "dt documenttype",
    "PU": "pu publisher",
    "DE": "de authorkeywords",
    "DE_raw": "deraw",
    "ID": "id keywordsplus",
    "EY": "ey",
    "AF": "af authorfullnames",
    "AB": "ab abstract",
    "AB_raw": "abraw",
    "C1": "c1 addresses",
    "RP": "rp reprintaddresses",
    "TC": "tc timescitedwoscore",
} | FURTHER_FIELDS
_ADVICE = (
    "Export again from Web of Science as plain text, with the record content 'Full Record and "
    "Cited References', or from Scopus as CSV with 'Include references' ticked."
)
_OTHER_DATABASES = re.compile("openalex|lens|dimensions|pubmed|cochrane", re.IGNORECASE)
# By the start of a field.
_TAGS = {
    letter + other + after: letter + other
    for letter in ascii_uppercase
    for other in ascii_uppercase + digits
    for after in ("", " ", "\t", "\n", "\u00a0")
}
_BETWEEN_RECORDS = {"PT", "ER", "FN", "VR", "EF"}
_CODES = ("PT", "UT", "PY", "DA", "J9", "JI", "SE")
_NEXT_FIELD = re.compile(r"\n(?=\S)")
_EARLY_YEAR = re.compile(YEAR)
_LEAST_CUT_LISTS = 10
_BLOCK_CHARACTERS = 2**16
# bibliometrix puts no space after the semicolon. In a DOI, a number follows it that is no year.
_SEMICOLON = re.compile(r";(?![0-9](?![0-9]{3},))")
# Its older tables keep the full stop and indent of BibTeX's lines.
_LINE_END = re.compile(r"\.\s\s+|\n")


def is_tagged(text: Text) -> bool:
    lines = [clean(line) for line in text.head if line.strip()][:10]
    has_heading = any(line.startswith("VR 1") for line in lines)
    return has_heading or any(re.fullmatch(r"PT [A-Z]", line) for line in lines)


def find_header(grid: Grid, options: ReadOptions) -> int | None:
    def fits(keys: set[str]) -> bool:
        tags = positions_of(list(keys - {"eid"}), _HEADERS).keys()
        needs = {"SO", "J9"}, {"PT", "UT", "DB", "references"}, {"PY", "EA"}
        # Other databases have a Source Title, a Publication Type and a Publication Year too.
        is_ours = keys & {
            "so",
            "j9",
            "cr",
            "utuniquewosid",
            "journalabbreviation",
            "citedreferences",
        }
        return all(tags & need for need in needs) and bool(is_ours)

    return header_with(grid, fits)


def find_scopus_header(grid: Grid, options: ReadOptions) -> int | None:
    """That of a bibliometrix table of Scopus records, which are matched to Scopus's own."""
    if (header := find_header(grid, options)) is None:
        return None
    column = positions_of(grid.head[header], _HEADERS).get("DB")
    rows = (cells for _, cells in grid.rows(header) if column is not None and column < len(cells))
    first = None if column is None else next((cells[column] for cells in rows), None)
    return header if first and first.strip().upper() == "SCOPUS" else None


def read_tagged(text: Text, intake: Intake) -> None:
    read_records(_tagged_records(text, intake), intake)


def read_delimited(grid: Grid, header: int, intake: Intake) -> None:
    read_records(_delimited_records(grid, header, intake), intake)


def _fields(text: Text, intake: Intake) -> Iterator[list[str]]:
    """Some at a time: each line that is not indented, with the indented ones after it."""
    rest = ""
    with text.path.open(encoding="utf-8", newline="\n") as file:
        while block := file.read(max(_BLOCK_CHARACTERS, len(rest))):
            fields = _NEXT_FIELD.split(rest + block)
            if len(fields[0]) > limits.LINE_BYTES:
                limit = limits.LINE_BYTES // limits.MIB
                intake.refuse(f"it has a field of over {limit} MiB, which is the limit.")
            rest = fields.pop()
            yield fields
    yield [rest]


def _tagged_records(text: Text, intake: Intake) -> Iterator[Record]:
    record: dict[str, str] = defaultdict(str)
    start, following, tag = 0, 1, ""
    for field in chain.from_iterable(_fields(text, intake)):
        number = following
        following += 1 + field.count("\n") if "\n" in field else 1
        if (found := _TAGS.get(field[:3])) is None:
            if record:
                line = field.partition("\n")[0].strip()
                intake.bad_row(number, f"{line[:60]!r} has no tag", [line])
                record[tag] += "\n" + field.partition("\n")[2]
        elif (tag := found) not in _BETWEEN_RECORDS:
            start = start if record else number
            record[tag] = f"{record[tag]}\n{field[3:]}" if tag in record else field[3:]
        elif tag == "ER" and record:
            yield start, *_unwrapped(record)
            record = defaultdict(str)
        else:
            if record:
                _unfinished(start, intake)
            start, record = number, defaultdict(str, {"PT": field[3:]} if tag == "PT" else {})
    if record:
        _unfinished(start, intake)
    elif tag != "EF":
        intake.cut_short("it does not end with EF, so it may be cut short and lack records")


def _unwrapped(record: dict[str, str]) -> tuple[Mapping[str, str], list[str]]:
    """A line break parts authors, addresses and references, and is a space in other fields."""
    references = list(filter(None, map(str.strip, record["CR"].split("\n"))))
    for tag in ("AU", "AF"):
        record[tag] = record[tag].replace("\n", ";")
    for tag in _CODES:
        record[tag] = record[tag].strip()
    return record, references


def _unfinished(line: int, intake: Intake) -> None:
    intake.unreadable_row(line, "the record has no ER line, so the file may be cut short", [])


def _delimited_records(grid: Grid, header: int, intake: Intake) -> Iterator[Record]:
    brackets = Counter[bool]()
    for line, row in record_rows(grid, header, _HEADERS, intake):
        if _OTHER_DATABASES.match(row["DB"]):
            intake.refuse(
                f"it is a bibliometrix table of records from {row['DB']}, and only those from Web "
                "of Science and Scopus are read. Load an OpenAlex, Lens or iCite export as it was "
                "downloaded."
            )
        if row["DB"]:  # it keeps some of BibTeX's escapes
            row = {field: value.replace("\\&", "&") for field, value in row.items()}
        cell = row["references"] = row["references"] or row["CR_raw"]
        if row["DB"].lower() == "scopus" and not row["UT"].lower().startswith("2-s2"):
            row["UT"] = ""  # a BibTeX key, which several articles may share
        # A table that was merged from both databases has one name in DB, and both styles.
        if row["DB"] and scopus_references.has_scopus_style(cell):
            yield line, row | {"scopus_references": _SEMICOLON.sub("; ", cell)}, ()
        else:
            texts = _references_in(cell)
            at_the_end = texts[-1].count("[") if texts else 0
            brackets[True] += bool(at_the_end)
            brackets[False] += cell.count("[") - at_the_end
            yield line, row, texts
    if brackets[True] >= _LEAST_CUT_LISTS + brackets[False]:
        intake.warn(
            f"It looks cut short: {brackets[True]:,} reference lists end at their first square "
            "bracket, as early versions of bibliometrix cut them. Load the export that it was "
            "made from."
        )


def _references_in(cell: str) -> list[str]:
    texts = _SEMICOLON.split(cell)
    if len(texts) == 1 or "  " in cell or "\n" in cell:
        lines = _LINE_END.split(cell.removesuffix("."))
        if len(lines) >= len(texts):
            texts = lines
        texts = [clean(text).rstrip(";") for text in texts]
    return list(filter(None, map(str.strip, texts)))


def read_records(records: Iterable[Record], intake: Intake) -> None:
    articles = Articles(intake)
    for line, field, references in _with_abbreviations(iter(records)):
        articles.add(line, _article(field, references), field["references"])
        articles.keep_further(line, field)
    articles.finish(_ADVICE)


def _with_abbreviations(records: Iterator[Record]) -> Iterator[Record]:
    """BibTeX and its tables lack J9, which is then sought among all of the file's references."""
    for record in records:
        if record[1]["J9"]:
            yield record
            yield from records
        elif not record[1]["JI"]:
            yield record
        else:
            rest = [record, *records]
            journals = {(field["SO"], field["JI"]) for _, field, _ in rest}
            names = cited_names(journals, chain.from_iterable(texts for *_, texts in rest))
            for line, field, texts in rest:
                found = field["J9"] or names[field["SO"], field["JI"]]
                yield line, defaultdict(str, field, J9=found), texts


def _article(field: Mapping[str, str], references: Sequence[str]) -> Article:
    published = as_year(field["PY"])
    early = _EARLY_YEAR.search(f"{field['EY']} {field['EA']}")
    is_scopus = field["UT"].lower().startswith("2-s2") or field["DB"].lower() == "scopus"
    work = re.sub("^(?:WOS|ISI):?", "WOS:", field["UT"].upper())
    series = field["SE"] if field["PT"].upper() != "J" else ""
    in_scopus_style = field.get("scopus_references")
    return Article(
        work=work.lower() if is_scopus else work,
        year=early[0] if early and not published else field["PY"],
        journal=series or field["SO"],
        issns=f"{field['SN']}; {field['EI']}" if field["EI"] else field["SN"],
        abbreviations=(field["J9"], field["JI"]),
        references=scopus_references.parse_references(in_scopus_style) if in_scopus_style else (),
        doi=field["DI"],
        # An early-access record gives way to the one with the year of publication.
        version="" if is_scopus else f"{published is not None:d} {field['DA']}",
        stated_references=field["NR"],
        details=Details(
            title=field["TI_raw"] or field["TI"],
            authors=field["AU"],
            type=field["DT"],
            publisher=field["PU"],
            keywords=field["DE_raw"] or field["DE"],
            index_terms=field["ID"],
            abstract=field["AB_raw"] or field["AB"],
            addresses=field["C1"] or field["RP"],
            cited_by=field["TC"],
            full_names=field["AF"],
        ),
        written_references=references,
        in_series=bool(series),
    )
