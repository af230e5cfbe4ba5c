"""Measures, fits and formats text."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import count

# Advance widths in em, rounded up, that Arial, Helvetica and Liberation Sans share.
_WIDTHS = {
    character: width
    for width, characters in {
        0.23: "'ijl",
        0.28: " !,./:;I[\\]ft|",
        0.34: "()-`r{}",
        0.39: '"*',
        0.50: "Jcksvxyz^",
        0.56: "#$0123456789?L_abdeghnopqu",
        0.62: "+<=>~FTZ",
        0.67: "&ABEKPSVXY",
        0.73: "CDHNRUw",
        0.78: "GOQ",
        0.84: "Mm",
        1.02: "%W@…",
    }.items()
    for character in characters
}
_MINOR_WORDS = {"a", "an", "and", "de", "der", "for", "in", "of", "on", "the"}


@cache
def _em(character: str) -> float:
    if unicodedata.combining(character):
        return 0.0
    base = unicodedata.normalize("NFD", character)[0]
    if base in _WIDTHS:
        return _WIDTHS[base] + (base != character) * 0.05
    # Another script comes from a font that we cannot know, so err on the wide side.
    return 0.85 if ord(character) < 0x2000 else 1.3


def text_width(text: str, size: float) -> float:
    return size * sum(map(_em, text))


def shorten(text: str, width: float, size: float) -> str:
    """The text, cut with an ellipsis if it is wider than `width`."""
    if text_width(text, size) <= width:
        return text
    room = width / size - _em("…")
    end = 0
    while (room := room - _em(text[end])) >= 0:
        end += 1
    return text[:end].rstrip(" ,;&") + "…"


def wrap(text: str, width: float, size: float, most: int) -> list[str]:
    """At most `most` lines, none wider than `width`."""
    lines = [""]
    for word in text.split():
        longer = f"{lines[-1]} {word}".lstrip()
        if lines[-1] and len(lines) < most and text_width(longer, size) > width:
            lines.append(word)
        else:
            lines[-1] = longer
    return [shorten(line, width, size) for line in lines]


def abridge(name: str, width: float, size: float, most: int) -> list[str]:
    """Like `wrap`, but shortens words before it cuts the end, which is what tells titles apart."""
    lines = wrap(name, width, size, most)
    words = [word for word in name.split() if word.lower() not in _MINOR_WORDS]
    words = ["J." if word.lower() == "journal" else word for word in words]
    for letters in (20, 9, 7, 5, 4, 3, 1):
        if len(words) < 2 or not any(line.endswith("…") for line in lines):
            break
        cut = (f"{w[:letters]}." if w.isalpha() and len(w) > letters + 1 else w for w in words)
        lines = wrap(" ".join(cut), width, size, most)
    return lines


def tags(names: Iterable[str], width: float, size: float) -> dict[str, str]:
    """A different abbreviation for each name, none wider than `width`. Earlier names pick first."""
    chosen: dict[str, str] = {}
    for name in dict.fromkeys(names):
        chosen[name] = next(
            tag
            for tag in _abbreviations(name)
            if tag and tag not in chosen.values() and text_width(tag, size) <= width
        )
    return chosen


def _abbreviations(name: str) -> Iterator[str]:
    words = [word for word in re.findall(r"\w+", name) if word.lower() not in _MINOR_WORDS]
    stem = "".join(word[0].upper() for word in words) if len(words) > 1 else "".join(words)
    yield from (stem[:length] for length in (5, 4, 3))
    yield from (f"{stem[:2]}{number}" for number in range(2, 10))
    yield from map(str, count(1))


def percent(share: float | None) -> str:
    """Enough digits that a share is never shown as none or all when it is not."""
    if share is None or share != share:
        return "unknown"
    if 0 < share < 0.00001:
        return "<0.001%"
    if 0.9995 <= share < 1 - 1e-9:
        return ">99.9%"
    if share == 0 or share >= 0.9995:
        return f"{share:.0%}"
    return f"{share:.{1 if share >= 0.01 else 2 if share >= 0.001 else 3}%}"


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def year_list(years: Iterable[int]) -> str:
    """2001, 2003-2005."""
    runs: list[list[int]] = []
    for year in sorted(years):
        if runs and year == runs[-1][-1] + 1:
            runs[-1].append(year)
        else:
            runs.append([year])
    return ", ".join(f"{run[0]}\N{EN DASH}{run[-1]}" if run[1:] else str(run[0]) for run in runs)
