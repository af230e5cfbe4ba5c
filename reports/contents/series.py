"""What a report is drawn from: the partitions of a series of years. None means unknown."""

from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from fieldshift.reports.contents.words import Words

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Mask = NDArray[np.bool_]
Paint = int | tuple[int, int]  # what keeps one colour: a lineage, or a lineage within an area's


@dataclass(frozen=True)
class Module:
    number: int
    name: str
    lineage: int
    journals: int
    flow: float
    core_flow: float | None = None
    significant: bool | None = None
    associated_with: int | None = None
    core_proven: bool | None = None
    flow_low: float | None = None
    flow_high: float | None = None
    named: bool = False  # by the settings or by its words, not after its journals
    dated: bool = False  # its name is its own period's words, which the next need not share
    words: str | None = None  # what its articles are about, if its name does not say so
    path: str = ""  # such as 2:1, at the levels of a tree
    area: "Module | None" = None  # the top-level module that holds it, if a lower level is shown
    pools: int = 0  # in a diagram, the number of its area's small modules that it stands for

    @property
    def paint(self) -> Paint:
        return (self.area.lineage, self.lineage) if self.area else self.lineage

    @property
    def leans(self) -> bool:
        """Whether it is not clearly apart from a larger module."""
        return self.associated_with is not None

    @property
    def name_as_area(self) -> str:
        return self.name if self.named else f"{self.short_name} area"

    @property
    def short_name(self) -> str:
        """The first of the two journals that name a module that is not `named`."""
        return self.name if self.named else self.name.partition(" / ")[0]


@dataclass(frozen=True)
class Partition:
    """One year. Each array has an entry for every journal of the series, present or not."""

    year: int
    modules: dict[int, Module]  # by number, in order of falling flow
    module: Ints  # 0 where the journal is absent
    flow: Floats
    in_core: Mask  # all False if cores are unknown
    support: Floats  # NaN where unknown, as are the two below
    flow_low: Floats
    flow_high: Floats
    has_cores: bool
    # If the year has a tree, its levels from the top. A module with none within it is repeated.
    levels: tuple["Partition", ...] = ()
    level: int = 1  # the one that this is

    @property
    def depth(self) -> int:
        return len(self.levels) or 1

    @property
    def areas(self) -> "Partition | None":
        """The top level, if this is a lower one."""
        return self.levels[0] if self.level > 1 else None

    def at(self, level: int) -> "Partition":
        return self if level == self.level else self.levels[level - 1]

    def by_falling_flow(self, journals: Ints) -> Ints:
        return journals[np.argsort(-self.flow[journals], kind="stable")]

    def members(self) -> dict[int, Ints]:
        """Each module's journals, by falling flow."""
        return group_by(self.module, self.by_falling_flow(np.flatnonzero(self.module)))

    def mean_support(self, journals: Ints) -> float | None:
        """Weighted by flow, so that it describes what a block or stream shows."""
        if np.isnan(self.support[journals[0]]):
            return None
        weights = self.flow[journals]
        return float(np.average(self.support[journals], weights=weights if weights.any() else None))


@dataclass(frozen=True)
class Change:
    from_year: int
    to_year: int
    kind: str
    flow: float
    clause: str  # what happened, without when
    description: str
    groups: tuple[Ints, Ints]  # the larger first, each by falling flow while they are apart
    confirmed: tuple[int, int] | None = None  # between these years, which can be further apart
    number: int = 0  # in the view `changes`

    @property
    def span(self) -> tuple[int, int]:
        return self.confirmed or (self.from_year, self.to_year)

    @property
    def year_together(self) -> int:
        return self.from_year if self.kind == "split" else self.to_year

    @property
    def year_apart(self) -> int:
        return self.to_year if self.kind == "split" else self.from_year


@dataclass(frozen=True)
class Series:
    names: list[str]  # a journal is its place in this list
    partitions: list[Partition]
    words: Words = field(default_factory=Words)

    @property
    def shown_names(self) -> list[str]:
        return [self.words.name(name) for name in self.names]

    def only(self, years: list[int]) -> "Series":
        return replace(self, partitions=[p for p in self.partitions if p.year in years])

    @property
    def areas(self) -> "Series":
        return replace(self, partitions=[p.areas for p in self.partitions if p.areas])

    def of(self, year: int) -> Partition:
        return next(partition for partition in self.partitions if partition.year == year)


def group_by(keys: Ints, journals: Ints) -> dict[int, Ints]:
    """The journals under each key, keys rising and journals in the order given."""
    if not journals.size:
        return {}
    ordered = journals[np.argsort(keys[journals], kind="stable")]
    distinct, starts = np.unique(keys[ordered], return_index=True)
    bounds = pairwise([*starts.tolist(), len(ordered)])
    return {key: ordered[a:b] for key, (a, b) in zip(distinct.tolist(), bounds, strict=True)}
