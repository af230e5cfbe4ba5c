"""Finds the name by which Web of Science cites a journal, for exports that leave `J9` out."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from fieldshift.etl.journals.abbreviations import SMALL_WORDS
from fieldshift.etl.journals.names import loosen, normalise

_LENGTH = 20
_CITED_NAME = re.compile(rf", [0-9]{{4}}, ([^,a-z]{{2,{_LENGTH}}})(?:,|$)")
# What tells namesakes apart, as in SCI REP-UK. A plus marks a translated journal.
_PLACE = re.compile(
    r"\+$|-(?:UK|USA?|NY|BASEL|SWITZ|LAUSANNE|GER|GERMANY|BERLIN|NETH|NETHERLANDS|AMSTERDAM|LONDON"
    r"|OXF|OXFORD|PARIS|PRC|CHINA|JPN|TOKYO|KOREA|SINGAPORE|INDIA|AUS|CAN|BRAZIL)$"
)
_INITIALS = {"j", "p", "t", "b", "i", "q", "z"}  # as of Journal, Proceedings and Transactions
# A name with other words than the ISO abbreviation's must be cited so many times more to win.
_RARER = 10

Words = tuple[str, ...]


def cited_names(
    journals: Iterable[tuple[str, str]], references: Iterable[str]
) -> dict[tuple[str, str], str]:
    """For each title and ISO abbreviation, the name in the references that fits it best.

    A journal has one such name and a name one journal, so the others that fit are namesakes'.
    """
    uses = Counter(match[1] for match in map(_CITED_NAME.search, references) if match)
    by_initial: dict[str, list[tuple[str, Words]]] = defaultdict(list)
    for name in uses:
        for words in {_words(name), _words(_PLACE.sub("", name))} - {()}:
            by_initial[words[0][0]].append((name, words))
    spelt = {journal: (_words(journal[0]), _words(journal[1])) for journal in journals}
    exact = {iso for _, iso in spelt.values()}
    fits = sorted(
        (distance[0], -uses[name] / _RARER ** min(distance[1], 1), name, iso)
        for title, iso in set(spelt.values())
        for name, words in by_initial[iso[0][0] if iso else ""]
        if (words == iso or words not in exact)
        and (distance := _distance(words, iso, title, len(name)))
    )
    names: dict[Words, str] = {}
    taken = set()
    for *_, name, iso in fits:
        if iso not in names and name not in taken:
            names[iso] = name
            taken.add(name)
    return {journal: names.get(iso, "") for journal, (_, iso) in spelt.items()}


def _words(name: str) -> Words:
    *words, last = normalise(name).replace(" -", "-").split() or [""]
    kept = [word for word in words if word not in SMALL_WORDS - _INITIALS and word != "&"]
    return tuple(loosen(" ".join([*kept, last]), is_title=True).split())


def _distance(name: Words, iso: Words, title: Sequence[str], length: int) -> tuple[int, int] | None:
    """How many words of the ISO abbreviation it drops and alters, if it can stand for it."""
    if (dropped := len(iso) - len(name)) < 0 or len(iso) == 1:
        return (0, 0) if name == iso else None
    # Words are dropped only for lack of room, and a last one is cut instead.
    if dropped and (length + 1 + len(iso[len(name)]) <= _LENGTH or length < _LENGTH - 2 * dropped):
        return None
    altered = [(word, short) for word, short in zip(name, iso, strict=False) if word != short]
    is_full = length >= _LENGTH - 1
    agrees = all(
        (short.startswith(word) and (is_full or word in _INITIALS))
        or (len(word) > 2 and any(one.startswith(word) and one.startswith(short) for one in title))
        for word, short in altered
    )
    return (dropped, len(altered)) if agrees and len(name) > min(dropped, 2) else None
