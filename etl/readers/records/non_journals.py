"""Tells what stands in a journal's place, in a reference or a record, from a journal."""

import re

from fieldshift.etl import limits

_FRAGMENT = "fragment of a title"
PLACEHOLDER = "thesis or placeholder"

# Words that show it wherever they stand, and whole names.
_UNPUBLISHED = re.compile(r"\b(?:thesis|dissertation|unpub(?:l|lished)?)\b")
_NO_TITLE = re.compile(
    r"""\W*(?:(?:pers\w*\W+|private\ )?communication[ 0-9]* | pers\W+comm | in\ press | forthcoming
    | submitted | in\ prep(?:aration)? | preprint | untitled | no\ title(?:\ captured)? | anonymous
    | (?:ph\W*d|doctoral|ma|msc)\W+diss\b.* | these\ (?:de\ )?doct.* | tesis(?:\ .*)?
    | (?:arxiv|biorxiv|medrxiv)(?:[0-9: ].*)?)[\].)]*""",
    re.VERBOSE,
)
# For DuckDB. It fits at least the names in ASCII that `why_no_journal` has a reason for.
MAY_BE_NO_JOURNAL = (
    r"(?i)^[^a-z]*$|thesis|diss|unpub|comm\W*$|communication|in pre|forthcoming|submitted"
    r"|preprint|untitled|no title|anonymous|these|tesis|rxiv"
)
_JOURNAL_DESPITE_ITS_NAME = re.compile(r"thesis (?:eleven|11)\b")
_LETTER = re.compile(r"[^\W\d_]")

# Kinds of source in OpenAlex, and of work in Lens and Crossref.
_NO_PERIODICAL = re.compile(
    r"repository|ebook|metadata|catalog|registry|^other$|preprint|posted|dissertation|dataset"
    r"|^report$|peer.review|component"
)
_IN_A_BOOK = re.compile(r"book(?!.series)|monograph|reference.entry")
# OpenAlex puts the works of every source that it has withdrawn under this one.
_DELETED_JOURNAL = "S4317411217"


def why_no_journal(name: str) -> str:
    """The reason for leaving out a reference to this name, or nothing."""
    if len(name) > limits.NAME_CHARACTERS or not _LETTER.search(name):
        return _FRAGMENT
    text = name.lower()
    is_placeholder = _NO_TITLE.fullmatch(text) or _UNPUBLISHED.search(text)
    return PLACEHOLDER if is_placeholder and not _JOURNAL_DESPITE_ITS_NAME.match(text) else ""


def is_periodical(kind: str, has_issn: bool, source_id: str = "") -> bool:
    """Journals, conferences and book series are. A book with an ISSN is part of a series."""
    kind = kind.strip().lower()
    if _NO_PERIODICAL.search(kind) or source_id.upper().endswith(_DELETED_JOURNAL):
        return False
    return has_issn or not _IN_A_BOOK.search(kind)
