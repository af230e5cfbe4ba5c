"""Renders figures: inline for a page, and standalone with their title, legend and notices."""

import math
from dataclasses import dataclass, replace

import numpy as np
from markupsafe import Markup

from fieldshift.reports.contents.events import Event
from fieldshift.reports.contents.reading import Contents
from fieldshift.reports.contents.series import Mask, Partition, group_by
from fieldshift.reports.diagram.axis import axis_height, ticks
from fieldshift.reports.diagram.captions import caption, legend
from fieldshift.reports.diagram.labels import place_labels
from fieldshift.reports.diagram.layout import Frame, Layout, highlight, lay_out, widest_name
from fieldshift.reports.diagram.marks import Painter, brackets
from fieldshift.reports.diagram.stacking import Options, Stack, by_lineage
from fieldshift.reports.templating import render
from fieldshift.reports.text import wrap

MILLIMETRES = 0.22  # a unit of a printed figure, which makes its labels 7 points

_TOP = 6
_MARGIN = 20
_NARROWEST = 560
_MANY_LINES = 99
_MOST_NOTICES = 5


@dataclass(frozen=True)
class Figure:
    name: str  # of its file, and the prefix of its ids
    title: str
    note: str
    body: Markup  # SVG elements that fill `width` by `height`
    width: float
    height: float
    caption: str
    legend: dict[str, str]
    years: list[int]


@dataclass(frozen=True)
class Alluvial:
    """A diagram that can be drawn at any width."""

    name: str
    title: str
    stacks: list[Stack]
    options: Options
    note: str = ""
    partial: bool = False  # it leaves out some fields
    story: Mask | None = None  # the journals to draw in colour

    def draw(self, contents: Contents, frame: Frame, *, tooltips: bool = True) -> Figure:
        layout = lay_out(self.stacks, self.options.min_stream, frame)
        layers = [layout] if self.story is None else [layout, highlight(layout, self.story)]
        entries = legend(layout, contents.confidences, contents.words, contents.colours)
        if self.story is not None:
            entries.pop("other", None)
            coloured = (
                f"Colour: the {contents.words.nouns.nodes} of this story, among others in grey"
            )
            entries = {"story": coloured} | entries
        drawn = _drawing(self.name, contents, layers, partial=self.partial, tooltips=tooltips)
        told = caption(layout, self.options, contents.words)
        if terms := "; ".join(name for name, _ in contents.search_terms):
            told += f" Left out, as so many articles have them: {terms}."
        return Figure(self.name, self.title, self.note, *drawn, told, entries, contents.years)


def sketch(name: str, event: Event, contents: Contents, width: float) -> Figure:
    """An event's journals alone, before and after it."""
    series = contents.all_years
    ends = [series.of(year) for year in event.span]
    groups = [group for row in event.rows for group in row.groups]
    drawn, leads = np.zeros((2, len(series.names)), bool)
    drawn[np.concatenate(groups)] = leads[[group[0] for group in groups]] = True
    named: dict[int, int] = {}
    if event.namesake is not None and (number := ends[1].module[event.namesake]):
        named[ends[1].modules[number].lineage] = event.namesake
    by_number = sorted(ends, key=lambda end: -len(set(end.module[drawn]) - {0}))
    made = {end.year: _only(end, drawn, leads, series.shown_names, named) for end in by_number}
    stacks = by_lineage([made[end.year] for end in ends])
    left, right = (float(np.clip(widest_name(stack) + 16, 64, 0.32 * width)) for stack in stacks)
    height = 0.075 * width * (1.5 + min(max(len(stack.numbers) for stack in stacks), 4))
    layout = lay_out(stacks, 0, Frame(width, height, left, right + 8))
    title = f"{event.kind}, {contents.words.span(*event.span)}"
    verdict = "confirmed" if event.rows[0].confirmed else "significant, but not confirmed"
    told = (
        f"Only the {contents.words.nouns.nodes} of this change are drawn, in the modules that "
        f"hold them. Heights show flow. The change is {verdict}."
    )
    drawing = _drawing(name, contents, [layout], partial=True, tooltips=True)
    return Figure(name, title, event.sentence, *drawing, told, {}, list(event.span))


def _only(
    partition: Partition, drawn: Mask, leads: Mask, names: list[str], leaders: dict[int, int]
) -> Stack:
    """A module is named after its largest journal that `leads` a group in the event's sentence.

    `leaders` gathers them by lineage, so that a lineage has one name in both columns.
    """
    modules, drawn = dict(partition.modules), drawn & (partition.module > 0)
    held = group_by(partition.module, partition.by_falling_flow(np.flatnonzero(drawn)))
    for number, journals in held.items():
        module = modules[number]
        own = journals[leads[journals].argmax()]  # or its largest, if none does
        leader = leaders.setdefault(module.lineage, own)
        name = module.name if module.named else names[leader if leader in journals else own]
        modules[number] = replace(module, name=name, named=True, words=None, associated_with=None)
    clusters = [[number] for number in held]
    return Stack(replace(partition, modules=modules), drawn, partition.flow, clusters)


def _drawing(
    name: str, contents: Contents, layers: list[Layout], **switches: bool
) -> tuple[Markup, float, float]:
    """The elements, their width and their height."""
    layout = layers[0]
    labels = place_labels(layout)
    axis = ticks(layout, contents.words, contents.flagged, contents.articles)
    painter = Painter(name, contents.series, contents.colours)
    baseline = _TOP + max([layout.height, *(each.middle + each.height / 2 for each in labels)])
    body = render(
        "alluvial.svg",
        name=name,
        layout=layout,
        baseline=baseline,
        layers=[
            {
                "streams": painter.streams(layer),
                "wedges": painter.wedges(layer),
                "columns": [(column, painter.blocks(layer, column)) for column in layer.columns],
            }
            for layer in layers
        ],
        gradients=painter.gradients,
        brackets=[path for column in layout.columns for path in brackets(column)]
        if not layout.is_close
        else [],
        labels=labels,
        colours=contents.colours,
        ticks=axis,
        **switches,
    )
    right = max([layout.columns[-1].x + 70, *(label.right for label in labels)])
    return Markup(body), math.ceil(right) + 2, baseline + axis_height(axis)


def standalone(figure: Figure, contents: Contents, note: str, width_mm: float | None) -> str:
    """An SVG document that can be understood away from the site. `note` is the site's."""
    width = max(figure.width + 8, width_mm / MILLIMETRES if width_mm else _NARROWEST)
    room = width - 2 * _MARGIN
    notices = [("* " if n.warning else "") + n.text for n in contents.notices_of(figure.years)]
    if notices[_MOST_NOTICES:]:
        notices[_MOST_NOTICES:] = ["The report's methods page lists further notices."]

    def lines(texts: list[str], size: float, width: float = room) -> list[str]:
        return [line for text in texts if text for line in wrap(text, width, size, _MANY_LINES)]

    return render(
        "standalone.svg",
        figure=figure,
        width=width,
        width_mm=width_mm,
        margin=_MARGIN,
        title=lines([figure.title], 21),  # bold is wider
        notes=lines([figure.note, note], 13),
        legend=[(kind, lines([text], 11.5, room - 26)) for kind, text in figure.legend.items()],
        caption=lines([figure.caption, *notices], 11.5),
    )
