"""Reads a period's network from the store."""

import hashlib
import json
import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.relations import Columns, positions, registered
from fieldshift.engine import Network
from fieldshift.schema import Connection, make_room, queries

_FACTS_AT_ONCE = 500_000


@dataclass(frozen=True)
class Snapshot:
    year: int
    period: str
    journal_ids: NDArray[np.int32]
    network: Network
    links: int
    citations: float
    fingerprint: str


class Snapshots:
    """Reads periods under one recipe. Planning the query takes longer than running it for a small
    period, so the `wanted` ones that follow are read along with it.
    """

    def __init__(self, con: Connection, recipe: Recipe, wanted: Sequence[int] = ()) -> None:
        self.con, self.recipe, self._wanted = con, recipe, sorted(wanted)
        self._small: dict[int, Snapshot | None] = {}
        self._has_links: dict[int, bool] = {}

    @cached_property
    def _periods(self) -> dict[int, tuple[str, int]]:
        """Each one's label and number of facts."""
        rows = queries.rows(
            self.con, "snapshot/labels_and_sizes", periods=self.recipe.period_setting
        )
        return {year: (label, facts) for year, label, facts in rows}

    def with_links(self, years: Sequence[int]) -> set[int]:
        """Those of the periods that have a link."""
        if unknown := [year for year in years if year not in self._has_links]:
            values = {"years": unknown, "recipe": self.recipe.stored()}
            rows = queries.rows(self.con, "snapshot/with_links", **values)
            self._has_links |= {year: (year,) in rows for year in unknown}
        return {year for year in years if self._has_links[year]}

    def read(self, year: int) -> Snapshot | None:
        """The period's network with its nodes in order of name, or None if it has no link."""
        if year in self._small or year not in self._periods:
            return self._small.get(year)
        years = next(self.in_batches([year, *(later for later in self._wanted if later > year)]))
        if (facts := self._periods[year][1]) > _FACTS_AT_ONCE:
            make_room(self.con, facts)
            return self._read(years)[year]
        self._small = self._read(years)
        return self._small[year]

    def in_batches(self, years: Sequence[int] | None) -> Iterator[list[int]]:
        """These loaded periods, or all, in order and in batches small enough for one query."""
        left = sorted(self._periods if years is None else self._periods.keys() & years)
        while left:
            facts = list(accumulate(self._periods[year][1] for year in left))
            count = max(1, bisect_right(facts, _FACTS_AT_ONCE))
            yield left[:count]
            left = left[count:]

    def _read(self, years: list[int]) -> dict[int, Snapshot | None]:
        values = {"years": years, "recipe": self.recipe.stored()}
        links = queries.columns(self.con, "snapshot/snapshot_links", **values)
        present = np.flatnonzero(np.bincount(np.r_[links["citing_id"], links["cited_id"]]))
        with registered(self.con, snapshot_journals={"journal_id": present}):
            journals = queries.columns(self.con, "snapshot/order_journals")
        lookup = positions(journals["journal_id"])
        ends = np.array([lookup[links["citing_id"]], lookup[links["cited_id"]]])
        read = {
            year: _snapshot(
                year, self._periods[year][0], journals, ends[:, own], links["citations"][own]
            )
            for year in years
            for own in [links["year"] == year]
        }
        self._has_links |= {year: snapshot is not None for year, snapshot in read.items()}
        return read


def _snapshot(
    year: int, period: str, journals: Columns, ends: NDArray[np.int32], weights: NDArray[np.float64]
) -> Snapshot | None:
    """`ends` has each link's source and target as places among the journals."""
    if not len(weights):
        return None
    present = np.flatnonzero(np.bincount(ends.ravel())).astype(np.int32)
    sources, targets = positions(present)[ends]
    network = Network.from_links(len(present), sources, targets, weights)
    digest = hashlib.sha256(json.dumps(journals["sort_key"][present].tolist()).encode())
    for array in (network.offsets, network.targets, network.weights):
        digest.update(array.data)
    return Snapshot(
        year=year,
        period=period,
        journal_ids=journals["journal_id"][present],
        network=network,
        links=len(network.weights),
        citations=math.fsum(network.weights),
        fingerprint=digest.hexdigest(),
    )


def choice_of(year: int, recipe: Recipe) -> dict[str, object]:
    """The values that a query needs to pick one snapshot's facts."""
    return {"year": year, "recipe": recipe.stored()}
