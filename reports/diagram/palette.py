"""Gives each lineage a colour that it keeps."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from functools import cache
from itertools import islice, pairwise

import numpy as np

from fieldshift.reports.contents.series import Ints, Module, Paint, Partition, Series

# Six of Okabe and Ito's colours, three of Paul Tol's, a brown and a violet. All stay distinct
# under the three kinds of dichromacy.
PALETTE = (
    "#0072b2",
    "#e69f00",
    "#009e73",
    "#882255",
    "#56b4e9",
    "#d55e00",
    "#332288",
    "#cc79a7",
    "#8c613c",
    "#7b5bd6",
    "#ddcc77",
)
# Beside its darker kin, a light colour could pass for that one's journals outside the core.
_KIN = ({"#0072b2", "#56b4e9"}, {"#882255", "#cc79a7"}, {"#e69f00", "#ddcc77"})
GREY = "#8b9198"

_NEIGHBOURS = 4  # modules this near in rank are drawn near each other
_SHADES = (1.0, 0.72, 0.86)  # only darker, since a lighter colour means outside the core


@cache
def tint(colour: str, strength: float) -> str:
    """The colour mixed with white: strength 1 leaves it as it is."""
    return _mix(colour, "#ffffff", strength)


@cache
def _mix(colour: str, other: str, strength: float) -> str:
    pairs = zip(bytes.fromhex(colour[1:]), bytes.fromhex(other[1:]), strict=True)
    return "#" + bytes(round(base - (base - value) * strength) for value, base in pairs).hex()


def lineage_colours(series: Series, given: Mapping[int, str] | None = None) -> dict[Paint, str]:
    """The colour of each `Module.paint`. A module in an area has a shade of the area's."""
    given = given or {}
    flat = [partition for partition in series.partitions if not partition.areas]
    hues = _distinct_colours(flat, given) | _distinct_colours(series.areas.partitions, given)
    colours: dict[Paint, str] = dict(hues.items())
    shaded: Counter[int] = Counter()
    for partition in series.partitions:
        for module in partition.modules.values():
            if module.area and module.paint not in colours:
                area = module.area.lineage
                shade = _mix(hues[area], "#000000", _SHADES[shaded[area] % len(_SHADES)])
                colours[module.paint] = given.get(module.lineage, shade)
                colours[area, area] = _mix(hues[area], GREY, 0.4)  # the paint of its pool
                shaded[area] += 1
    return colours


def _distinct_colours(partitions: list[Partition], given: Mapping[int, str]) -> dict[int, str]:
    """A colour is chosen in a lineage's first year, so later years never change it."""
    colours = dict(given)
    used = dict.fromkeys(
        [*PALETTE, *colours.values()], 0.0
    )  # the flow that each has coloured so far
    reserved = set(colours.values())
    before: Partition | None = None
    for partition in partitions:
        modules = list(partition.modules.values())
        members = partition.members()
        for module in modules:
            if module.lineage in colours:
                used[colours[module.lineage]] += module.flow
        for rank, module in enumerate(modules):
            if module.lineage in colours:
                continue
            near = modules[max(0, rank - _NEIGHBOURS) : rank + _NEIGHBOURS + 1]
            avoided = {colours.get(other.lineage) for other in near}
            parent = _parent(members[module.number], partition, before)
            barred = _with_kin({colours.get(parent)} if parent else set()) | reserved
            unwise = _with_kin(avoided)
            # A colour that has only just been given up would look like the same field going on.
            present, last = (_in_view(each, colours) for each in (partition, before))
            choice = min(
                PALETTE,
                key=lambda c: (
                    *(c in barred, c in avoided, c in present, c in last),
                    *(used[c] > 0, c in unwise, used[c]),
                ),
            )
            colours[module.lineage] = choice
            used[choice] += module.flow
        before = partition
    return colours


def _in_view(partition: Partition | None, colours: Mapping[int, str]) -> set[str | None]:
    largest = islice(partition.modules.values() if partition else (), len(PALETTE))
    return {colours.get(module.lineage) for module in largest}


def unlike_neighbours(
    colours: Mapping[Paint, str], columns: Sequence[Sequence[Module]], given: Collection[int]
) -> dict[Paint, str]:
    """Of two lineages of one colour that touch in a column, the later or smaller gets another.

    `columns` are as drawn. Modules in an area share its hue on purpose.
    """
    beside: dict[int, set[int]] = defaultdict(set)
    flows: dict[int, float] = defaultdict(float)
    for column in columns:
        for module in sorted(column, key=lambda module: -module.flow):
            flows[module.lineage] += module.flow
        for one, other in pairwise(module for module in column if not module.area):
            beside[one.lineage].add(other.lineage)
            beside[other.lineage].add(one.lineage)
    mended, reserved = dict(colours), {colours.get(lineage) for lineage in given}
    for lineage in reversed(flows):
        taken: set[str | None] = {mended[other] for other in beside[lineage]}
        if taken and mended[lineage] in taken and lineage not in given and {*PALETTE} - taken:
            used = {
                c: sum(f for each, f in flows.items() if mended.get(each) == c) for c in PALETTE
            }
            unwise = _with_kin(taken) | reserved
            mended[lineage] = min(PALETTE, key=lambda c: (c in taken, c in unwise, used[c]))
    return mended


def _with_kin(colours: set[str | None]) -> set[str | None]:
    return colours.union(*(kin for kin in _KIN if kin & colours))


def _parent(journals: Ints, partition: Partition, before: Partition | None) -> int | None:
    """The lineage that most of these journals' flow came from."""
    if before is None:
        return None
    origin = int(np.bincount(before.module[journals], partition.flow[journals]).argmax())
    return before.modules[origin].lineage if origin else None
