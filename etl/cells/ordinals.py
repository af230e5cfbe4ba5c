"""The order in time that labels such as `Wave 2`, `T3` or `pre-crisis` imply."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from fieldshift.etl.cells.dates import MONTHS, YEAR
from fieldshift.etl.journals.names import normalise


def _ranks(words: str, start: int) -> dict[str, int]:
    """Spaces part the ranks, and bars the words of one rank."""
    ranks = enumerate(words.split(), start)
    return {word: rank for rank, synonyms in ranks for word in synonyms.split("|")}


_PHASES = _ranks(
    "baseline before|pre|prior|until|< early|start|beginning|initial"
    " during|mid|middle|midline|peri late|end|final after|post|since|onwards|present|>|+"
    " followup|endline",
    start=-3,
)
_NUMBERS = _ranks(
    "one|first|i two|second|ii three|third|iii four|fourth|iv five|fifth|v six|sixth|vi"
    " seven|seventh|vii eight|eighth|viii nine|ninth|ix ten|tenth|x eleven|eleventh|xi"
    " twelve|twelfth|xii xiii xiv xv xvi xvii xviii xix xx",
    start=1,
)
_SEASONS = _ranks("spring summer autumn|fall winter", start=1)
_FILLERS = {"the", "of", "to", "and", "st", "nd", "rd", "th", "s"}
_TOKEN = re.compile(r"[0-9]{1,15}(?:\.[0-9]+)?|[^\W\d_]+|[<>]|\+$")
_NUMBER_IN_FRONT = re.compile(
    r"([0-9]{1,3})[-.:)_ ]+(?!(?:hour|day|week|month|year)s?\b)[^\W\d_]", re.IGNORECASE
)
_JOINED_PHASE = re.compile(r"\b(pre|post|mid)(?=test|war|term|covid|crisis|treat|interv|op\b)")


class Ordinal(NamedTuple):
    """A label taken apart: `pre-crisis 2` has a phase, a number and the stem `crisis`."""

    phase: int | None
    numbers: tuple[float, ...]
    stem: str

    @property
    def is_placed(self) -> bool:
        return self.phase is not None or bool(self.numbers)

    @property
    def is_dated(self) -> bool:
        return bool(self.numbers) and bool(re.fullmatch(YEAR, f"{self.numbers[0]:g}"))


def as_ordinal(label: str, *, signed: bool = False, lettered: bool = False) -> Ordinal:
    """`signed` reads the dash in `t-1` as a minus, and `lettered` counts A, B, C."""
    text = _JOINED_PHASE.sub(r"\1 ", re.sub("follow[-_ ]up", "followup", normalise(label)))
    phase, stem = None, []
    numbers: list[float] = []
    for token in _TOKEN.finditer(text):
        word, before = token[0], text[: token.start()]
        if word[0] in "0123456789":
            is_minus = not numbers and re.search("-$" if signed else "(?<![^ ])-$", before)
            numbers.append(-float(word) if is_minus else float(word))
        elif lettered and token.end() == len(text):
            numbers.append(ord(word[0]))
        elif word in _PHASES and phase is None:
            phase = _PHASES[word]
        elif word == "winter" and re.search(YEAR, text):
            numbers.append(0)
        elif number := _NUMBERS.get(word) or MONTHS.get(word) or _SEASONS.get(word):
            numbers.append(number)
        elif word not in _FILLERS:
            stem.append(word)
    if signed and phase is None and not numbers:
        numbers.append(0)
    numbers.sort(key=lambda number: not re.fullmatch(YEAR, f"{number:g}"))
    return Ordinal(phase, tuple(numbers), " ".join(stem))


def is_open_ended(label: str) -> bool:
    """Such as `before 2000` or `2010+`."""
    ordinal = as_ordinal(label)
    return ordinal.is_dated and ordinal.phase is not None


def arrange(labels: Sequence[str]) -> tuple[list[list[str]], bool]:
    """The spellings of each period, and whether that is an order that the labels imply.

    If it is not, the periods come in the order given.
    """
    spellings = defaultdict(list)
    for label, ordinal in _ordinals(labels).items():
        spellings[ordinal if ordinal.is_placed else Ordinal(None, (), _letters(label))].append(
            label
        )
    order = _numbered_order(spellings) or _implied_order(list(spellings))
    return [spellings[ordinal] for ordinal in order or spellings], bool(order)


def _letters(label: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", normalise(label))) or label


def _ordinals(labels: Sequence[str]) -> dict[str, Ordinal]:
    texts = [normalise(label) for label in labels]
    signed = any(re.search(r"\+ ?[0-9]|(?<![-0-9.])0$|^t$", text) for text in texts)
    endings = [_letters(text).rpartition(" ")[2] for text in texts]
    lettered = all(re.fullmatch("[a-z]", end) for end in endings) and {*endings} - {*_NUMBERS}
    found = {label: as_ordinal(label, signed=signed, lettered=bool(lettered)) for label in labels}
    # `2`, `W2` and `Wave 2` are one period, unless other labels have other words.
    stems = {ordinal.stem for ordinal in found.values() if ordinal.is_placed}
    longest = max(stems, key=len, default="")
    if stems <= {"", longest[:1], longest}:
        return {
            label: ordinal._replace(stem=longest) if ordinal.is_placed else ordinal
            for label, ordinal in found.items()
        }
    return found


def _numbered_order(spellings: Mapping[Ordinal, Sequence[str]]) -> list[Ordinal] | None:
    """Numbers in front, as in `1 Drought` and `2 Flood`, are how users give an order."""
    places = {}
    for ordinal, labels in spellings.items():
        match = _NUMBER_IN_FRONT.match(labels[0])
        if not match or not ordinal.stem:
            return None
        places[int(match[1])] = ordinal
    return [places[place] for place in sorted(places)] if len(places) == len(spellings) else None


def _implied_order(periods: Sequence[Ordinal]) -> list[Ordinal] | None:
    if len(periods) == 1:
        return list(periods)
    if all(period.is_dated for period in periods):
        places = {one: (one.numbers[0], one.phase or 0, *one.numbers[1:]) for one in periods}
        others = {period.stem for period in periods if len(period.numbers) > 1}
        is_implied = len(others) <= 1
    else:
        places = {one: (one.phase or 0, *one.numbers) for one in periods}
        is_implied = _are_comparable(periods)
    if is_implied and len(set(places.values())) == len(periods):
        return sorted(periods, key=places.__getitem__)
    return None


def _are_comparable(periods: Collection[Ordinal]) -> bool:
    phased = [period for period in periods if period.phase is not None]
    counted = [period for period in periods if period.numbers and period.phase is None]
    plain = [period for period in periods if not period.is_placed]
    # A label that says nothing of time is the event between `pre` and `post`, or the one they name.
    phases = [period.phase or 0 for period in phased]
    is_between = bool(phases) and min(phases) < 0 < max(phases)
    if any(not is_between and one.stem not in {p.stem for p in phased} for one in plain):
        return False
    if len({period.stem for period in phased} - {""}) > 1 or (plain and counted):
        return False
    if len({period.stem for period in counted}) > 1:
        return False
    # Of two numbers, or a phase and a number, either could count for more.
    numbered = [one for one in periods if one.numbers and one.phase != _PHASES["followup"]]
    parts = [(period.phase or 0, *period.numbers) for period in numbered]
    return sorted(parts) == sorted(parts, key=lambda part: part[::-1])
