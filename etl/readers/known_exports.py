"""Files that are recognised but not read, with what to load instead."""

import re
from collections.abc import Iterable
from pathlib import Path

from fieldshift.etl.cells.decoding import Text
from fieldshift.etl.cells.grids import Grid
from fieldshift.etl.cells.json_text import is_json
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.readers.records.record_rows import header_with

_SCOPUS = "Export from Scopus as CSV, with 'Include references' ticked."
_AS_TABLE = "Save its years, titles and abstracts as a table."
_IN_ENGLISH = f"Set Scopus's language to English. {_SCOPUS}"
_UNPACK = "Unpack it and load its files, or pack them as zip or gzip."
_JCR = "Citations are in each journal's Citing Journal Data or Cited Journal Data."

# What the file's first bytes match, what it is, and what to do.
_BINARIES = (
    (rb"%PDF", "a PDF document", "Export the data as CSV or plain text."),
    (rb"7z\xbc\xaf|Rar!\x1a|BZh[1-9]1AY|\x28\xb5\x2f\xfd", "an archive", _UNPACK),
    (rb"(?s).{257}ustar *\0", "a tar archive", _UNPACK),
    (
        rb"RD[XAB][23]\n|X\n\0\0\0",
        "an R data file",
        "Save the table with write.csv(), and load that.",
    ),
)
# The patterns that all occur in its first lines. The first entry that fits names the file.
_TEXTS = (
    ((r"\AScopus\s*\nEXPORT DATE",), "a Scopus export in plain text", _SCOPUS),
    ((r"\A\s*<", r"<PubmedArticle"), "PubMed XML", "Save it in the format PubMed."),
    ((r"\A\s*<", r"<records>\s*<record>"), "EndNote XML", "Export it as RIS."),
    ((r"\A\s*<(!doctype html|html)",), "a web page", "The download may have failed: repeat it."),
    ((r"\A\s*[\[{]", r'"lens_id"\s*:'), "a Lens export in JSON", "Export from Lens as CSV."),
    ((r"\A\s*[\[{]", r'"(paperId|corpusid)"\s*:'), "JSON from Semantic Scholar", _AS_TABLE),
    ((r"\A\s*[\[{]", r'"relative_citation_ratio"\s*:'), "JSON from iCite", "Download it as CSV."),
)
# The headers that it has, as keys.
_TABLES = (
    ("sourceid sjr", "a SCImago ranking, which has no citations between journals", _SCOPUS),
    ("eid doi", "a Scopus export with other headers than the English ones", _IN_ENGLISH),
)
# Files that come beside the data, in the same form.
_JCR_TITLE = re.compile(r"\W*journal (profile|data filtered by) ?:", re.IGNORECASE)
_TABLES_BESIDE_DATA = (
    ("totalcites journalimpactfactor", f"a JCR table of journals' figures. {_JCR}"),
    ("journalname totalcitations", f"a JCR table of journals' figures. {_JCR}"),
    ("mergedate mergeintoid", "OpenAlex's list of merged ids, which is not used."),
)


class NotDataError(Exception):
    """The file belongs beside data but is none. Its text says what it is."""


def check_bytes(path: Path, intake: Intake) -> None:
    with path.open("rb") as file:
        start = file.read(512)
    for pattern, what, advice in _BINARIES:
        if re.match(pattern, start):
            intake.refuse(f"it is {what}. {advice}")


def check_text(text: Text, intake: Intake) -> None:
    start = "\n".join(line[:2_000] for line in text.head if line.strip())
    is_manifest = Path(intake.name).stem.lower() == "manifest" or (
        '"content_length"' in start and '"record_count"' in start
    )
    if is_manifest and is_json(text):
        raise NotDataError("It is a manifest, which only lists other files.")
    for patterns, what, advice in _TEXTS:
        if all(re.search(pattern, start, re.MULTILINE | re.IGNORECASE) for pattern in patterns):
            intake.refuse(f"it is {what}. {advice}")


def check_table(grids: Iterable[Grid], intake: Intake) -> None:
    """For a file that no reader took."""
    for grid in grids:
        if any(cells and _JCR_TITLE.match(cells[0]) for cells in grid.head[:3]):
            raise NotDataError(f"It is a JCR journal profile or list of journals. {_JCR}")
        for keys, what in _TABLES_BESIDE_DATA:
            if header_with(grid, set(keys.split()).issubset) is not None:
                raise NotDataError(f"It is {what}")
        for keys, what, advice in _TABLES:
            if header_with(grid, set(keys.split()).issubset) is not None:
                intake.refuse(f"it is {what}. {advice}")
