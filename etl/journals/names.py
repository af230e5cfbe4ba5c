"""How files name journals, and the forms in which names are compared."""

import re
import unicodedata
from collections.abc import Container, Iterable
from typing import NamedTuple

# Controls, soft hyphens, zero-width marks and stray byte-order marks.
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_TYPOGRAPHY = str.maketrans("\u2018\u2019\u201c\u201d\u2010\u2012\u2013\u2014\u2212", "''\"\"-----")
# Marks that may carry meaning stay: C++, C#, .NET, A-, -1, and all between digits, as in 1.10.
# The first mark is matched before its neighbours are looked at, which makes the search fast.
_PUNCTUATION = re.compile(
    r"""[-/'.,:;()\[\]"] (?:
        (?<=[()\[\]"])
        | (?<=[^\W\d][.,:;]) [.,:;]*            # Rev.Lett.
        | (?<=\d[.,:;]) [.,:;]* (?!\d)          # Series 2, Soil
        | (?<=[\s)][.,:;]) [.,:;]* (?!\w)       # Loam : Notes
        | (?<=[^\W\d][-/']) [-/']* (?=\w)       # Peat-Bog, d'Etudes
        | (?<=[\w.][-/']) [-/']* (?=[^\W\d])    # Sci.-Rep
        | (?<=[\s.][-/]) [-/]* (?=\s)           # Loam - Notes
        | (?<=\w[-/]) [-/]* (?=\s\w\w)          # Loam- Notes
        | (?<=s') (?!\S)                        # Diggers' Notes
    )""",
    re.VERBOSE,
)
_POSSESSIVE = re.compile(r"'(?<=\w')(?=s\b)")
_BETWEEN_INITIALS = re.compile(r" (?=[a-z](?!\S))(?<=(?<!\S)[a-z] )")
_PHRASE = re.compile(r"(?=.* ).*[^\W\d]{3}")
_ISSN = re.compile(r"(?<![0-9])([0-9]{4})[-\u2010-\u2015 ]?([0-9]{3}[0-9Xx])(?![0-9])")
_OPENALEX_SOURCE = re.compile(r"(?:https?://openalex\.org/)?(S[0-9]+)", re.IGNORECASE)
_IDENTIFIER = re.compile(r"(?:.*\[)?(issn|openalex|omid|id):([^\s\]]+)\]?", re.IGNORECASE)


class Label(NamedTuple):
    """A journal as a file gives it. The lists are sorted and joined by tabs."""

    name: str
    identifiers: str = ""
    abbreviations: str = ""


class Usage(NamedTuple):
    """A label, and what the loaded files do with it."""

    label: Label
    uses: int
    first_year: int | None
    cites: bool = False
    in_records: bool = False  # an article's record or reference gives it, so it is a title


def make_label(
    name: str, identifiers: Iterable[str] = (), abbreviations: Iterable[str] = ()
) -> Label:
    if not identifiers and not abbreviations:
        return Label(clean(name))
    return Label(
        clean(name),
        "\t".join(sorted(set(identifiers))),
        "\t".join(sorted({clean(short) for short in abbreviations} - {""})),
    )


def listed(joined: str) -> list[str]:
    """A label's identifiers or abbreviations."""
    return joined.split("\t") if joined else []


def clean(name: str) -> str:
    """The name as it is shown."""
    if not name.isprintable():
        name = " ".join(name.split())
        name = name if name.isprintable() else _INVISIBLE.sub("", name)
    name = " ".join(name.split()) if "  " in name else name.strip()
    return name if name.isascii() else unicodedata.normalize("NFC", name)


def normalise(name: str) -> str:
    """The name without its case, spacing, Unicode form and style of quotes and dashes."""
    if name.isascii():
        return clean(name).lower()
    folded = unicodedata.normalize("NFKD", clean(name)).casefold().translate(_TYPOGRAPHY)
    return " ".join(unicodedata.normalize("NFKC", folded).split())


def name_key(name: str, exact: Container[str]) -> str:
    """What a clean name is compared by. Those in `exact` are left as they are."""
    if name in exact:
        return name
    return name.lower() if name.isascii() else normalise(name)


def unpunctuated(key: str) -> str:
    """A normalised title as words parted by single spaces."""
    if key.replace(" ", "").isalnum():
        return key
    spaced = _PUNCTUATION.sub(" ", _POSSESSIVE.sub("", key).replace("&", " and "))
    return " ".join(spaced.split()) or key


def loosen(key: str, is_title: bool = False) -> str:
    """What spellings of a normalised name share, whatever their punctuation.

    A name that is not known to be a title may be a code, where every mark counts, unless it is a
    phrase. Initials are closed up, so that `U.S.A.` is `USA`.
    """
    if is_title or _PHRASE.match(key):
        return closed_up(unpunctuated(key))
    return key


def closed_up(words: str) -> str:
    return _BETWEEN_INITIALS.sub("", words)


def issns(text: str) -> list[str]:
    """The ISSNs in a cell, which a spreadsheet may have turned into a number."""
    text = text.strip().removesuffix(".0")
    if re.fullmatch(r"[0-9]{4,6}[0-9Xx]", text):
        text = text.zfill(8)
    found = (f"issn:{start}-{end.upper()}" for start, end in _ISSN.findall(text))
    return [issn for issn in found if issn != "issn:0000-0000"]


def openalex_sources(text: str) -> list[str]:
    match = _OPENALEX_SOURCE.fullmatch(text.strip())
    return [f"openalex:{match[1].upper()}"] if match else []


def label_of_reference(text: str) -> Label:
    """What a user means by a name, by `issn:1234-5678`, or by `Title [issn:1234-5678]`."""
    if not (match := _IDENTIFIER.fullmatch(clean(text))):
        return make_label(text)
    scheme, value = match[1].lower(), match[2]
    known = {"issn": issns(value), "openalex": openalex_sources(value)}.get(scheme)
    return make_label("", known or [f"{scheme}:{value}"])
