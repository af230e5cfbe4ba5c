"""The words under each column: its period, its articles, and the journals that came and went."""

import math
from dataclasses import dataclass

from fieldshift.reports.contents.words import Words
from fieldshift.reports.diagram.layout import Layout
from fieldshift.reports.text import counted, text_width, wrap

_BOLD = 1.1  # the width of bold text, against plain
_SPACE = 8
_WIDTHS = 70, 110  # a label is wrapped to the pitch, within these bounds
_PITCH_FOR_TURNOVER = 56
_LINE = 14


@dataclass(frozen=True)
class Tick:
    x: float
    lines: list[str]  # none if its neighbours need the room
    size: float
    flagged: bool
    notes: list[str]


def shows_turnover(layout: Layout, words: Words) -> bool:
    """In a topic network as many nodes enter as leave."""
    return layout.pitch >= _PITCH_FOR_TURNOVER and not words.network.is_topical


def ticks(layout: Layout, words: Words, flagged: set[int], articles: dict[int, int]) -> list[Tick]:
    """Where not all labels fit, every few columns have one, counted from the last."""
    years = [column.partition.year for column in layout.columns]
    labels = [words.label(year) + "*" * (year in flagged) for year in years]
    size = 13.0 if max(text_width(text, 13 * _BOLD) for text in labels) < layout.pitch - 20 else 11
    room = min(max(layout.pitch - _SPACE, _WIDTHS[0]), _WIDTHS[1])
    wrapped = [wrap(text, room, size * _BOLD, 3) for text in labels]
    widths = [max(text_width(line, size * _BOLD) for line in lines) for lines in wrapped]
    # A range of years that does not fit on one line is broken after its dash.
    if max(widths) + _SPACE > layout.pitch and all(t.count("-") == 1 for t in labels):
        wrapped = [text.replace("-", "-\n").split("\n") for text in labels]
        wrapped = [[wrap(line, room, size * _BOLD, 1)[0] for line in lines] for lines in wrapped]
        widths = [max(text_width(line, size * _BOLD) for line in lines) for lines in wrapped]
    step = math.ceil((max(widths) + _SPACE) / layout.pitch)
    step = 5 if step in (3, 4) and len(years) > 15 else step
    sizes = [counted(articles[year], "article") if year in articles else "" for year in years]
    has_sizes = max(text_width(text, 10) for text in sizes) + _SPACE / 2 <= layout.pitch
    made = []
    for index, column in enumerate(layout.columns):
        lines = wrapped[index] if (len(years) - 1 - index) % step == 0 else []
        notes = [sizes[index]] if has_sizes and sizes[index] else []
        widest = max([widths[index] if lines else 0, *(text_width(note, 10) for note in notes)])
        x = max(column.x + layout.block_width / 2, widest / 2 + 1)
        if index and shows_turnover(layout, words):
            notes += filter(None, [_turnover(layout, index)])
        made.append(Tick(x, lines, size, years[index] in flagged, notes))
    return made


def axis_height(made: list[Tick]) -> float:
    return 14 + _LINE * (max(len(t.lines) for t in made) + max(len(t.notes) for t in made))


def _turnover(layout: Layout, index: int) -> str:
    before, now = (column.stack.drawn for column in layout.columns[index - 1 : index + 1])
    counts = {"+": (now & ~before).sum(), "\N{MINUS SIGN}": (before & ~now).sum()}
    return " ".join(f"{sign}{count}" for sign, count in counts.items() if count)
