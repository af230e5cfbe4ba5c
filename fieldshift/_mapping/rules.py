"""Chooses the settings that suit a store's data. docs/map.md has these rules as a table.

Each rule keeps the paper's method unless the shape of the networks shows that it cannot work. None
draws a replicate or compares two periods, so none can favour the choice that finds more changes.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from statistics import median_low
from typing import Any

import numpy as np

from fieldshift import engine
from fieldshift._mapping.pooling import pooled
from fieldshift._running.exclusions import recipe_in_store
from fieldshift._settings import Settings
from fieldshift._settings.report import NounSettings
from fieldshift.analysis.recipe import Step
from fieldshift.analysis.running.staleness import check_periods
from fieldshift.analysis.shape import (
    GIANT,
    Shape,
    about_sources,
    shapes,
    sign_of_no_direction,
)
from fieldshift.analysis.snapshot import Snapshots
from fieldshift.reports.contents.capitals import are_codes
from fieldshift.schema import Connection, queries

# Citations a journal. Spread over a few links, fewer leave most journals out of any core.
_THIN = 25
_PERIODS_CLUSTERED = 7
_TRIALS = 10
_PLAIN_NOUNS = {"node": "node", "weight": "units of weight"}


@dataclass(frozen=True)
class Choice:
    """A setting that `map_change` considered. `given` is true if it was the user's own."""

    setting: str
    value: Any
    reason: str
    given: bool = False


class _Data:
    """A store's networks under the choices so far, or under others in their place."""

    def __init__(self, con: Connection, settings: Settings) -> None:
        self.con, self.settings, self.sources = con, settings, about_sources(con)
        self.recipe = recipe_in_store(con, settings)
        self.nouns = settings.nouns.words
        self.widest = {} if "window" in settings.model_fields_set else {"window": "all"}
        self._measured: dict[str, list[Shape]] = {}

    def shapes(self, **others: Any) -> list[Shape]:
        recipe = self.recipe.model_copy(update=others)
        key = repr(recipe.stored(Step.SNAPSHOT))
        if key not in self._measured:
            self._measured[key] = shapes(self.con, recipe)
        return self._measured[key]

    def how_many(self, count: int, found: Sequence[object]) -> str:
        in_years = self.recipe.periods == 1 and not self.sources.have_labels
        unit = "year" if in_years else "period"
        return f"the one {unit}" if len(found) == 1 else f"{count} of {len(found)} {unit}s"

    def thinness(self, found: Sequence[Shape]) -> tuple[bool, str]:
        """Whether over a third are thin, and the words for it."""
        thin = sum(shape.has_fewer(_THIN) for shape in found)
        measure = f"{_THIN} {self.nouns.weight} a {self.nouns.node}"
        if 3 * thin > len(found):
            return True, f"there are under {measure} in {self.how_many(thin, found)}"
        if not all(shape.counts for shape in found):
            return False, "the weights are not counts, so there cannot be too few"
        return False, f"there are at least {measure} in {self.how_many(len(found) - thin, found)}"


Verdict = tuple[Any, str]


def choose_settings(con: Connection, settings: Settings) -> Iterator[Choice]:
    """In order, since each rule looks at the networks as the earlier choices leave them."""
    data = _Data(con, settings)
    check_periods(con, data.recipe)
    names = [name for (name,) in queries.rows(con, "snapshot/some_names")]
    may_be_renamed = "nouns" not in settings.model_fields_set and not data.sources.have_cited_years
    if may_be_renamed and are_codes(names):
        data.nouns = NounSettings.model_validate(_PLAIN_NOUNS).words
        yield Choice("nouns", _PLAIN_NOUNS, "the names are codes; edit this to say what they are")
    has_links = data.shapes() or data.shapes(**data.widest)
    for name, rule in _RULES.items():
        if name in settings.model_fields_set:
            yield Choice(name, getattr(settings, name), "you set it", given=True)
        elif not has_links:
            yield Choice(name, getattr(settings, name), "there is no link to judge by")
        else:
            value, reason = rule(data)
            data.recipe = data.recipe.model_copy(update={name: value})
            yield Choice(name, value, reason)


def _direction(data: _Data) -> Verdict:
    if sign := sign_of_no_direction(data.sources, data.shapes(), data.nouns.nodes):
        return "undirected", sign
    return data.recipe.flow, "nothing suggests that the links lack a direction"


def _nodes(data: _Data) -> Verdict:
    if data.recipe.flow == "undirected":
        return False, "links without a direction have no citing end"
    found = data.shapes() or data.shapes(**data.widest)
    silent, every = sum(s.silent for s in found), sum(s.journals for s in found)
    if 2 * silent <= every:
        return False, f"most {data.nouns.nodes} have links of their own"
    reason = f"{silent / every:.0%} of the {data.nouns.nodes} cite nothing"
    if not data.shapes(citing_only=True, **data.widest):
        return False, f"{reason}, but the others have no link among them"
    return True, f"{reason}, and would only hang on those that cite them"


def _window(data: _Data) -> Verdict:
    usual = data.recipe.window
    if data.sources.have_labels or not data.sources.have_cited_years:
        return usual, "the data do not give the age of what is cited, so every row counts"
    if not data.shapes():
        return "all", f"no link is left within {usual} years"
    is_thin, words = data.thinness(data.shapes())
    if not is_thin:
        return usual, words
    if _total(data.shapes(window="all")) > _total(data.shapes()):
        return "all", f"within {usual} years, {words}"
    return usual, "nothing is cited outside it"


def _periods(data: _Data) -> Verdict:
    if data.sources.have_labels:
        return 1, "the data come in labelled periods"
    if (unit := data.sources.part_of_year) and not data.sources.undated:
        return unit, f"the data come in {unit}s"
    if len(data.sources.years) == 1:
        return _within_a_year(data)
    is_thin, words = data.thinness(years := data.shapes())
    if not is_thin:
        return 1, words
    if len(years) < 3:
        return 1, f"{words}, but pooling would leave nothing to compare"
    first = data.sources.years[0]
    return pooled(first, years, lambda length: data.shapes(periods=length)), words


def _within_a_year(data: _Data) -> Verdict:
    if not data.sources.undated:
        for unit in ("month", "quarter"):
            parts = data.shapes(periods=unit)
            if len(parts) > 1 and not data.thinness(parts)[0]:
                return unit, f"the data lie in one year, and have enough for {len(parts)} {unit}s"
    return 1, "the data lie in one year"


def _algorithm(data: _Data) -> Verdict:
    if "level" in data.settings.model_fields_set:
        return "multilevel", "you set a level"
    if data.settings.preset or "markov_time" in data.settings.model_fields_set:
        return "map", "your settings are for the map equation"
    found = data.shapes()
    spread = np.linspace(0, len(found) - 1, min(len(found), _PERIODS_CLUSTERED)).round()
    models = [data.recipe.model_copy(update={"algorithm": a}).model for a in ("map", "modularity")]
    usual, other = [], []
    for index in spread:
        snapshot = Snapshots(data.con, data.recipe).read(found[int(index)].year)
        assert snapshot
        usual.append(_largest_module(snapshot.network, models[0], data.settings))
        is_giant = usual[-1] > GIANT
        other.append(_largest_module(snapshot.network, models[1], data.settings) if is_giant else 0)
    words = f"the map equation's largest module typically has {median_low(usual):.0%} of the flow"
    if median_low(usual) <= GIANT:
        return "map", words
    if median_low(other) > GIANT:
        return "map", f"{words}, and modularity does no better"
    return "modularity", words


def _largest_module(network: engine.Network, model: engine.FlowModel, settings: Settings) -> float:
    found = engine.cluster(
        network, model, trials=_TRIALS, seed=settings.seed, workers=settings.workers
    )
    return float(found.flow[found.modules == 1].sum())


def _total(found: Sequence[Shape]) -> float:
    return sum(shape.citations for shape in found)


_RULES: dict[str, Callable[[_Data], Verdict]] = {
    "flow": _direction,
    "citing_only": _nodes,
    "window": _window,
    "periods": _periods,
    "algorithm": _algorithm,
}
