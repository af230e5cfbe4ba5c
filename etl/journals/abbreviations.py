"""Finds the titles that a name abbreviates, by the rules that ISO 4 and Web of Science share."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from fieldshift.etl.journals.names import unpunctuated

SMALL_WORDS = frozenset(
    re.findall(
        r"\w+",
        """the of and in for on at to from an part section de du des la le les et en d l
        der die das fur und zur di del della e y el los da do i za u""",
    )
)
# The words that one letter may stand for.
_BY_INITIAL = re.compile(
    r"journal|bulletin|bol+et+i|proceedings|transactions|zeitschrift|quarterly|universi|royal"
    r"|north|south|east|west|new$"
)
_TWO_LETTERS = {"am", "br", "fr", "sc"}
# Short forms that are not the start of their word.
_CONTRACTIONS = {
    "assn": "association",
    "dtsch": "deuts",
    "engng": "engineering",
    "intl": "international",
    "jb": "jahrbuch",
    "jnl": "journal",
    "jpn": "japan",
    "mgmt": "management",
    "natl": "national",
}
# A subtitle that only describes the journal. Others may name a section with its own articles.
_SUBTITLE = re.compile(
    r" ?[-:] ?(?:(?:the|an?) )?(?:international )?(?:journal|revue|revista|rivista|zeitschrift)\b.*"
)
# On Latin and Greek letters. In other scripts a mark makes another letter.
_ACCENTS = re.compile(r"(?<=[A-\u03ff])[\u0300-\u036f]+")
_CUT_LENGTH = 20  # Web of Science cuts names here, even within a word
_MOST_WORDS = 12  # each may double the entries of the index


class _Words(NamedTuple):
    main: list[str]
    small: list[str]


class Titles:
    """Normalised titles, each with the number of its journal."""

    def __init__(self, titles: Iterable[tuple[str, int]]) -> None:
        self._by_starts: dict[tuple[str, ...], list[tuple[_Words, int]]] = defaultdict(list)
        for title, journal in titles:
            for form in {title, _SUBTITLE.sub("", title)}:
                words = _words(_spelt(form))
                for starts in _possible_starts(words.main):
                    self._by_starts[starts].append((words, journal))

    @property
    def starts(self) -> Iterable[tuple[str, ...]]:
        """A name can fit only if `starts_of` it is among these."""
        return self._by_starts.keys()

    def fitting(self, name: str) -> set[int]:
        """The journals whose titles the normalised name may stand for."""
        near = self._by_starts.get(starts_of(unpunctuated(name)))
        if near is None:
            return set()
        words = _words(_spelt(name))
        is_cut = len(name) == _CUT_LENGTH
        return {
            journal
            for title, journal in near
            if all(map(str.startswith, title.main, words.main)) and _fits(words, title, is_cut)
        }


def starts_of(words: str) -> tuple[str, ...]:
    """Of a name without its punctuation."""
    return tuple(filter(None, map(_start, without_accents(words).split())))


def without_accents(text: str) -> str:
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFD", text)))


def _spelt(name: str) -> list[str]:
    return unpunctuated(without_accents(name)).split()


def _words(spelt: Sequence[str]) -> _Words:
    # A small word at the end is a section's letter, or shows that the name was cut short.
    *words, last = spelt or [""]
    main = [_CONTRACTIONS.get(word, word) for word in (*words, last) if word not in SMALL_WORDS]
    small = [word for word in words if word in SMALL_WORDS]
    return _Words([*main, last] if last in SMALL_WORDS else main, small)


@lru_cache(maxsize=2**17)
def _start(word: str) -> str:
    """What a word shares with its short forms of several letters. Empty for a small word."""
    if word in SMALL_WORDS:
        return ""
    full = _CONTRACTIONS.get(word, word)
    return full[:2] if full.isalpha() else full


def _possible_starts(words: Sequence[str]) -> Iterator[tuple[str, ...]]:
    """How the words of a title's abbreviations can begin."""
    starts = [{_start(w), w[0] if _BY_INITIAL.match(w) else _start(w)} for w in words if _start(w)]
    return product(*starts) if len(starts) <= _MOST_WORDS else iter(())


def _fits(name: _Words, title: _Words, is_cut: bool) -> bool:
    """Each word of the name is known to begin the title's."""
    if len(title.main) == 1 or len(title.main) != len(name.main):
        return name == title  # a title of one word is never shortened
    *pairs, (last, last_word) = zip(name.main, title.main, strict=True)
    if is_cut and last != last_word:
        # Words in full that break off begin the titles of many books.
        ends_well = any(short != word for short, word in pairs)
    else:
        ends_well = _shortens(last, last_word)
    remaining = iter(["the", *title.small])
    return (
        ends_well
        and all(_shortens(short, word) for short, word in pairs)
        and all(word in remaining for word in name.small)
    )


def _shortens(short: str, word: str) -> bool:
    """One letter less makes another word, as in Africa and African."""
    dropped = len(word) - len(short)
    return not dropped or (dropped > 1 and (len(short) != 2 or short in _TWO_LETTERS))
