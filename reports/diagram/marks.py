"""Turns a diagram's geometry into the paths, fills and words that its template arranges."""

from dataclasses import dataclass, replace

import numpy as np

from fieldshift.reports.contents.series import Ints, Module, Paint, Partition, Series
from fieldshift.reports.contents.words import Words
from fieldshift.reports.diagram.layout import Block, Column, End, Layout, Part, Span, Stream
from fieldshift.reports.diagram.palette import GREY, tint
from fieldshift.reports.diagram.stacking import OTHER
from fieldshift.reports.text import counted, percent

LIGHT = 0.4  # the strength of colour outside a core
UNKNOWN = 0.7

_THINNEST_BLOCK = 0.8
_LONGEST_WEDGE = 22
_THINNEST_WEDGE = 1.5


@dataclass(frozen=True)
class Shape:
    path: str
    fill: str = ""
    title: str = ""


@dataclass(frozen=True)
class BlockMark:
    block: Block
    colour: str
    shapes: list[Shape]
    title: str


class Painter:
    """Makes the marks of one figure, and gathers the gradients they use."""

    def __init__(self, figure: str, series: Series, colours: dict[Paint, str]) -> None:
        self._figure = figure
        self._names = series.names
        self._words = series.words
        self._colours = colours
        self.gradients: dict[str, tuple[str, str]] = {}

    def blocks(self, layout: Layout, column: Column) -> list[BlockMark]:
        return [
            BlockMark(
                block,
                self._colour(column.partition, block.number),
                [
                    Shape(_rectangle(column.x, layout.block_width, part), self._tone(column, part))
                    for part in _visible_parts(block)
                ],
                self._block_title(column.partition, block),
            )
            for block in column.blocks
            if block.journals.size
        ]

    def streams(self, layout: Layout) -> list[Shape]:
        """The thickest come first, so that thin ones stay visible on top."""
        shapes = []
        for span in layout.spans:
            through = [(s.source, s.target, s) for s in span.streams if s.source and s.target]
            for source, target, stream in sorted(through, key=lambda ends: -ends[0].height):
                path = _ribbon(span.left.x + layout.block_width, source, span.right.x, target)
                tones = self._tone(span.left, source.part), self._tone(span.right, target.part)
                shapes.append(Shape(path, self._blend(*tones), self._stream_title(span, stream)))
        return shapes

    def wedges(self, layout: Layout) -> list[Shape]:
        """Journals that enter grow from a point, and those that leave shrink to one.

        A wedge is a stub of a stream, in its colour, so that it never draws the eye more than one.
        """
        room = min(_LONGEST_WEDGE, (layout.pitch - layout.block_width) / 4)
        shapes = []
        for span in layout.spans:
            for stream in span.streams:
                if stream.source and not stream.target:
                    path = _wedge(span.left.x + layout.block_width, stream.source, 1, room)
                    tone = self._tone(span.left, stream.source.part)
                elif stream.target and not stream.source:
                    path = _wedge(span.right.x, stream.target, -1, room)
                    tone = self._tone(span.right, stream.target.part)
                else:
                    continue
                shapes.append(Shape(path, tone, self._stream_title(span, stream)))
        return shapes

    def _colour(self, partition: Partition, number: int) -> str:
        return GREY if number == OTHER else self._colours[partition.modules[number].paint]

    def _tone(self, column: Column, part: Part) -> str:
        unknown = not column.partition.has_cores and not _is_folded(column.partition, part)
        strength = UNKNOWN if unknown else 1.0 if part.core else LIGHT
        return tint(self._colour(column.partition, part.number), strength)

    def _blend(self, start: str, end: str) -> str:
        if start == end:
            return start
        name = f"{self._figure}-{start[1:]}{end[1:]}"
        self.gradients[name] = (start, end)
        return f"url(#{name})"

    def _leaders(self, journals: Ints) -> str:
        more = f" and {len(journals) - 3:,} more" if len(journals) > 3 else ""
        return "; ".join(self._words.name(self._names[journal]) for journal in journals[:3]) + more

    def _block_title(self, partition: Partition, block: Block) -> str:
        journals, module, when = block.journals, block.module, self._words.label(partition.year)
        count = self._words.nouns.counted
        flow = partition.flow[journals].sum()
        size = f"{count(len(journals))}, {percent(flow)} of the flow"
        if module is None or module.pools:
            folded = module.pools if module else len(np.unique(partition.module[journals]))
            name, size = (
                module.name if module else "Other",
                f"{size}, in {counted(folded, 'module')}",
            )
            return f"{name}, {when}\n{size}\n{self._leaders(journals)}"
        core = count(int(partition.in_core[journals].sum()))
        return "\n".join(
            [
                f"{module.name}, {when}",
                *filter(None, [module.words]),
                size + (f", in {module.area.name_as_area}" if module.area else ""),
                f"Core: {core if partition.has_cores else 'unknown'}. "
                f"Mean support: {percent(partition.mean_support(journals))}",
                f"Stands alone: {standing(module, partition)}",
                self._leaders(journals),
            ]
        )

    def _stream_title(self, span: Span, stream: Stream) -> str:
        sides = [(span.left.partition, stream.source), (span.right.partition, stream.target)]
        present = [partition for partition, end in sides if end]
        journals = present[-1].by_falling_flow(stream.journals)
        return "\n".join(
            [
                " → ".join(_place(p, end, self._words) for p, end in sides),
                f"{self._words.nouns.counted(len(journals))}: {self._leaders(journals)}",
                "Flow: " + " → ".join(percent(p.flow[journals].sum()) for p in present),
                "Mean support: " + " → ".join(percent(p.mean_support(journals)) for p in present),
            ]
        )


def standing(module: Module, partition: Partition) -> str:
    """Whether a module stands alone, in words."""
    if module.associated_with is not None:
        return f"no, associated with {partition.modules[module.associated_with].name}"
    if module.significant is False:
        smaller = [m for m in partition.modules.values() if m.associated_with == module.number]
        more = f" and {len(smaller) - 1} more" if smaller[1:] else ""
        if not smaller:
            return "no, though no one module joins it often"
        return f"no, often joined by {smaller[0].name}{more}"
    return "yes" if module.significant else "unknown"


def brackets(column: Column) -> list[str]:
    """A path beside each run of associated blocks."""
    runs: list[list[Block]] = []
    for block in column.blocks:
        if block.joined:
            runs[-1].append(block)
        else:
            runs.append([block])
    return [
        f"M{column.x - 1:g} {_y(run[0].bottom)}h-2.5V{_y(run[-1].bottom + run[-1].height)}h2.5"
        for run in runs
        if len(run) > 1
    ]


def _visible_parts(block: Block) -> list[Part]:
    if block.height >= _THINNEST_BLOCK:
        return [part for part in (block.core, block.rest) if part.height]
    larger = block.core if block.core.height > block.rest.height else block.rest
    return [replace(larger, bottom=block.bottom, height=_THINNEST_BLOCK)]


def _is_folded(partition: Partition, part: Part) -> bool:
    return part.number == OTHER or partition.modules[part.number].pools > 0


def _place(partition: Partition, end: End | None, words: Words) -> str:
    when = words.label(partition.year)
    if end is None:
        return f"{words.absent.capitalize()} of {when}"
    if end.part.number == OTHER:
        return f"Other, {when}"
    part = " (core)" if end.part.core else " (outside the core)"
    if not partition.has_cores or _is_folded(partition, end.part):
        part = ""
    return f"{partition.modules[end.part.number].name}{part}, {when}"


def _y(height: float) -> str:
    return f"{0 - round(height, 2):g}"


def _rectangle(x: float, width: float, part: Part) -> str:
    return f"M{x:g} {_y(part.bottom)}h{width:g}V{_y(part.bottom + part.height)}h{-width:g}z"


def _wedge(x: float, end: End, direction: int, room: float) -> str:
    middle, half = end.bottom + end.height / 2, max(end.height, _THINNEST_WEDGE) / 2
    tip = x + direction * min(6 * half, room)
    return f"M{x:g} {_y(middle - half)}L{tip:.2f} {_y(middle)}L{x:g} {_y(middle + half)}z"


def _ribbon(left: float, source: End, right: float, target: End) -> str:
    middle = f"{(left + right) / 2:g}"
    a, b = _y(source.bottom), _y(target.bottom)
    c, d = _y(target.bottom + target.height), _y(source.bottom + source.height)
    return (
        f"M{left:g} {a}C{middle} {a} {middle} {b} {right:g} {b}"
        f"V{c}C{middle} {c} {middle} {d} {left:g} {d}z"
    )
