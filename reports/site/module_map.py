"""A small map of the flow between a year's largest modules."""

import math
from dataclasses import dataclass

from markupsafe import Markup

from fieldshift.reports.contents.reading import Contents
from fieldshift.reports.contents.series import Module, Partition
from fieldshift.reports.diagram.figures import Figure
from fieldshift.reports.templating import render
from fieldshift.reports.text import abridge, percent, text_width

WIDTH = 760

_MOST_MODULES = 12
_MOST_LINKS = 30
_SIZE = 12
_ROW = 80
_THICKEST = 9
_BEND = 0.11


@dataclass(frozen=True)
class _Disc:
    module: Module
    x: float
    y: float
    radius: float
    side: int  # of the ring, and so of its label
    lines: list[str]

    @property
    def core_radius(self) -> float:
        return self.radius * math.sqrt((self.module.core_flow or 0) / (self.module.flow or 1))


def module_map(
    contents: Contents,
    partition: Partition,
    links: dict[tuple[int, int], float],
    width: float,
) -> Figure:
    """`links` is the flow from one module to another, largest first."""
    is_directed = not contents.words.network.is_topical
    if not is_directed:  # Half of a pair's flow goes each way.
        links = {(a, b): 2 * flow for (a, b), flow in links.items() if a < b}
    modules = list(partition.modules.values())[:_MOST_MODULES]
    height = max(math.ceil(len(modules) / 2), min(len(modules), 4)) * _ROW
    discs = _ring(_chain(modules, links), width, height)
    drawn = [(discs[a], discs[b], f) for (a, b), f in links.items() if a in discs and b in discs]
    drawn = drawn[:_MOST_LINKS]
    centre = complex(width, height) / 2
    arrows = [
        (
            _arrow(a, b, max(_THICKEST * flow / drawn[0][2], 0.7), centre, is_directed),
            a.module,
            b.module,
            flow,
        )
        for a, b, flow in drawn
    ]
    body = render(
        "map.svg",
        discs=discs.values(),
        arrows=arrows,
        is_directed=is_directed,
        colours=contents.colours,
    )
    shown = sum(flow for _, _, flow in drawn) / (sum(links.values()) or 1)
    way = "citing module to the cited one" if contents.words.nouns.cite else "source to the target"
    mark = f"An arrow runs from the {way}" if is_directed else "A line joins two modules"
    caption = (
        f"A disc's area is its module's flow, and its dark centre is the core. {mark}, and its "
        "width is the flow between them. The discs hold "
        f"{percent(sum(module.flow for module in modules))} of the flow, and the "
        f"{'arrows' if is_directed else 'lines'} "
        f"{percent(shown)} of the flow between modules."
    )
    year = partition.year
    title = f"Flow between modules in {contents.words.label(year)}"
    return Figure(f"map-{year}", title, "", Markup(body), width, height, caption, {}, [year])


def _chain(modules: list[Module], links: dict[tuple[int, int], float]) -> list[Module]:
    """Each module is followed by the one it exchanges most flow with, to keep arrows short."""
    chain, rest = modules[:1], modules[1:]
    while rest:
        last = chain[-1].number
        exchange = [links.get((last, m.number), 0) + links.get((m.number, last), 0) for m in rest]
        chain.append(rest.pop(exchange.index(max(exchange))))
    return chain


def _ring(modules: list[Module], width: float, height: float) -> dict[int, _Disc]:
    """Up the left and down the right in even rows, so that discs and labels never meet."""
    left = math.ceil(len(modules) / 2)
    half_width, largest = 0.3 * width - 58, 8 + width / 42
    discs = {}
    for side, half in ((-1, modules[:left]), (1, modules[left:])):
        for row, module in enumerate(half):
            along = (2 * row + 1) / len(half) - 1
            x = width / 2 + side * half_width * math.sqrt(1 - along**2)
            y = height / 2 + side * along * height / 2
            radius = max(largest * math.sqrt(module.flow / modules[0].flow), 2)
            lines = _lines(module, width / 2 - abs(x - width / 2) - radius - 10)
            discs[module.number] = _Disc(module, x, y, radius, side, lines)
    return discs


def _lines(module: Module, room: float) -> list[str]:
    """Each of its journals on a line, or only the first if they do not fit so."""
    names = [module.name] if module.named else module.name.replace(" / ", " /\n").split("\n")
    if all(text_width(name, _SIZE) <= room for name in names):
        return names[:3]
    return abridge(module.short_name, room, _SIZE, 3)


def _arrow(source: _Disc, target: _Disc, width: float, centre: complex, has_head: bool) -> str:
    """The outline of a curved arrow. The two directions of a pair bend apart.

    A long one bends towards the centre of the ring, and so passes the discs between its ends.
    """
    start, end = complex(source.x, source.y), complex(target.x, target.y)
    middle, inwards = (start + end) / 2, min(max(abs(end - start) / _ROW - 1.3, 0) / 1.8, 1)
    control = middle + (centre - middle) * inwards + (end - start) * 1j * _BEND
    leaving, arriving = (v / abs(v) for v in (control - start, end - control))
    tail = start + leaving * (source.radius + 2)
    tip = end - arriving * (target.radius + 3)
    neck = tip - arriving * min(5 + width, abs(tip - tail) / 2) * has_head
    if not inwards:
        control = (tail + neck) / 2 + (neck - tail) * 1j * _BEND
    ways = leaving, (end - start) / abs(end - start), arriving
    a, b, c = (way * 0.5j * width for way in ways)
    barb = arriving * 1j * (width / 2 + 2 * has_head)
    points = [tail + a, control + b, neck + c, neck + barb, tip]
    points += [neck - barb, neck - c, control - b, tail - a]
    return "M{}Q{} {}L{} {} {} {}Q{} {}z".format(*(f"{p.real:.1f},{p.imag:.1f}" for p in points))
