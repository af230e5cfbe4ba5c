"""Measures, fits and formats text."""

import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache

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
MINOR_WORDS = {
    *("a", "an", "and", "as", "at", "by", "for", "from", "in", "of", "on", "the", "to", "with"),
    *("da", "de", "del", "der", "des", "di", "do", "du", "en", "et", "la", "le", "les"),
    *("fur", "für", "und", "van", "voor", "zur"),
}
_NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")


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
    """Like `wrap`, but first drops small words and shortens long ones. It never gives initials."""
    words = [word for word in name.split() if word.lower() not in MINOR_WORDS]
    words = ["J." if word.lower() == "journal" else word for word in words]
    forms = [name, " ".join(words)] if words[1:] else [name]
    forms += [" ".join(_clip(word, n) for word in words) for n in (7, 5, 4) if words[1:]]
    for form in forms:
        lines = wrap(form, width, size, most)
        if not any(line.endswith("…") for line in lines):
            return lines
    return wrap(forms[min(1, len(forms) - 1)], width, size, most)


def _clip(word: str, letters: int) -> str:
    """Ends on a consonant, as abbreviations of titles do."""
    if not word.isalpha() or len(word) <= letters + 2:
        return word
    return f"{word[:3]}{word[3:letters].rstrip('aeiou')}."


def joined(items: Sequence[str]) -> str:
    """A, B and C. A comma tells the last apart where names have an "and" of their own."""
    last = ", and " if any(" and " in item for item in items) else " and "
    return last.join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def spelt(number: int) -> str:
    return _NUMBERS[number] if number < len(_NUMBERS) else f"{number:,}"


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


def amount(value: float | None, digits: int = 4) -> str:
    """A weight, without the decimals that mean nothing in a large one."""
    if value is None:
        return "unknown"
    return f"{value:,.0f}" if value >= 10 ** (digits - 1) else f"{value:.{digits}g}"


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def year_list(years: Iterable[int], dash: str = "\N{EN DASH}") -> str:
    """2001, 2003-2005."""
    runs: list[list[int]] = []
    for year in sorted(years):
        if runs and year == runs[-1][-1] + 1:
            runs[-1].append(year)
        else:
            runs.append([year])
    return ", ".join(f"{run[0]}{dash}{run[-1]}" if run[1:] else str(run[0]) for run in runs)


def share_text(share: float | None) -> str:
    """As `internal.share_text`, so that a chart and its sentence give the same digits."""
    if share is None or not 0 < share < 0.00995:
        return percent(share) if not share else f"{100 * share:.1f}%"
    return percent(share) if share < 0.0001 else f"{100 * share:.2f}%"
