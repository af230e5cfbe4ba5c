"""Declares each analysis setting, once.

The flags of `run`, the settings file and its page, the stored recipe, the staleness check and the
methods page all follow from these declarations. A recipe stored before a setting existed takes its
default, so a new setting's default must be what happened without it.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from fieldshift import engine
from fieldshift.analysis.periods import Periods, read_periods


class Step(Enum):
    """What a change of a setting makes stale. Later steps are redone if their input changes."""

    SNAPSHOT = auto()
    CLUSTERING = auto()
    RESAMPLING = auto()
    SIGNIFICANCE = auto()


@dataclass(frozen=True)
class Effect:
    """What a setting does to a result."""

    label: str | None  # for the methods page, with places for nouns; None if it restates another
    stales: Step
    shapes_modules: bool = False  # so years that differ in it cannot be tested against each other
    keeps_all: object = None  # of a snapshot setting, the value that leaves out no citation
    applies: Callable[["Recipe"], bool] = lambda recipe: True


Algorithm = Literal["map", "modularity", "multilevel"]
Flow = Literal["unrecorded", "recorded", "undirected"]
Resample = Literal["auto", "articles", "dispersed", "poisson"]
Cores = Literal["exact", "anneal"]
Counting = Literal["fractional", "full"]


def _by_the_engine(recipe: "Recipe") -> bool:
    return recipe.custom_algorithm is None


def _by_modularity(recipe: "Recipe") -> bool:
    return _by_the_engine(recipe) and recipe.algorithm == "modularity"


def _not_by_modularity(recipe: "Recipe") -> bool:
    return not _by_modularity(recipe)


def _of_topics(recipe: "Recipe") -> bool:
    return recipe.network is not None


def _of_journals(recipe: "Recipe") -> bool:
    return recipe.network is None


def _has_levels(recipe: "Recipe") -> bool:
    return recipe.has_levels


def _drawn_by_the_engine(recipe: "Recipe") -> bool:
    return recipe.custom_resampling is None


def _may_be_dispersed(recipe: "Recipe") -> bool:
    return _drawn_by_the_engine(recipe) and recipe.resample in ("auto", "dispersed")


def read_names(names: object) -> object:
    """A stored recipe holds them with tabs between."""
    names = names.split("\t") if isinstance(names, str) else names
    if not isinstance(names, list | tuple | set) or not all(isinstance(n, str) for n in names):
        raise ValueError("give a list of names, each in quotes")
    return tuple(sorted({" ".join(name.split()) for name in names} - {""}))


class AnalysisSettings(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)

    algorithm: Annotated[
        Algorithm,
        Field(
            description='What defines modules: "map", the map equation; "multilevel", the same '
            'with modules within modules; or "modularity".'
        ),
        Effect(
            "Clustering algorithm", Step.CLUSTERING, shapes_modules=True, applies=_by_the_engine
        ),
    ] = "map"
    level: Annotated[
        int,
        Field(ge=1, le=1000, description="For multilevel. The level to show, from 1 at the top."),
        Effect("Level shown", Step.SIGNIFICANCE, shapes_modules=True, applies=_has_levels),
    ] = 1
    resolution: Annotated[
        float,
        Field(ge=1e-6, le=1e6),
        Field(description="For modularity. Above 1 it gives more and smaller modules."),
        Effect("Resolution", Step.CLUSTERING, shapes_modules=True, applies=_by_modularity),
    ] = 1.0
    flow: Annotated[
        Flow,
        Field(description='The flow model: "unrecorded", "recorded" or "undirected".'),
        Effect("Flow model", Step.CLUSTERING, shapes_modules=True),
    ] = "unrecorded"
    markov_time: Annotated[
        float,
        Field(ge=1e-6, le=1e6),
        Field(description="For the map equation. Below 1 it gives more and smaller modules."),
        Effect("Markov time", Step.CLUSTERING, shapes_modules=True, applies=_not_by_modularity),
    ] = 1.0
    periods: Annotated[
        Periods,
        BeforeValidator(read_periods),
        Field(
            description='What each column covers: a number of years, "quarter", "month", or ranges '
            'such as ["1990-2004", "2005-2009", "..."], where "..." goes on like the last.'
        ),
        Effect("Length of a period, or its years", Step.SNAPSHOT),
    ] = 1
    window: Annotated[
        Annotated[int, Field(ge=1, le=9999)] | Literal["all"],
        Field(description='Count citations to this many preceding years, or "all".'),
        Effect(
            "Citation window in years",
            Step.SNAPSHOT,
            shapes_modules=True,
            keeps_all="all",
            applies=_of_journals,
        ),
    ] = 2
    self_citations: Annotated[
        bool,
        Field(description="Keep a journal's citations to itself."),
        Effect(
            "{self_links} kept",
            Step.SNAPSHOT,
            shapes_modules=True,
            keeps_all=True,
            applies=_of_journals,
        ),
    ] = False
    citing_only: Annotated[
        bool,
        Field(description="Keep only the journals that also cite."),
        Effect(
            "Only {nodes} that {cite}",
            Step.SNAPSHOT,
            shapes_modules=True,
            keeps_all=False,
            applies=_of_journals,
        ),
    ] = False
    exclude: Annotated[
        tuple[str, ...],
        BeforeValidator(read_names),
        Field(
            description="Journals, works or keywords to leave out, by name.",
            examples=[["Nature", "Science"]],
        ),
        Effect("Left out by name", Step.SNAPSHOT, shapes_modules=True, keeps_all=()),
    ] = ()
    min_citations: Annotated[
        float,
        Field(ge=0, description="Leave out journals with fewer citations, made and received."),
        Effect(
            "Fewest {weight} of {a_node}",
            Step.SNAPSHOT,
            shapes_modules=True,
            keeps_all=0,
            applies=_of_journals,
        ),
    ] = 0.0
    max_nodes: Annotated[
        int | None,
        Field(ge=2, le=20_000, examples=[300]),
        Field(
            description="The commonest works or keywords to keep in a period. Unset, 300 works or "
            "200 keywords."
        ),
        Effect("Most {nodes} in a period", Step.SNAPSHOT, shapes_modules=True, applies=_of_topics),
    ] = None
    min_articles: Annotated[
        int,
        Field(
            ge=1,
            le=10**9,
            description="Leave out works or keywords that fewer articles of the period have.",
        ),
        Effect(
            "Fewest articles of a {node}",
            Step.SNAPSHOT,
            shapes_modules=True,
            keeps_all=1,
            applies=_of_topics,
        ),
    ] = 3
    max_share: Annotated[
        float | None,
        Field(gt=0, le=1, examples=[0.25]),
        Field(
            description="Leave out, as search terms, works or keywords that a larger share of all "
            "articles has. Unset, 0.15 for works and 0.25 for keywords."
        ),
        Effect(
            "Largest share of the articles that a {node} may have",
            Step.SNAPSHOT,
            shapes_modules=True,
            keeps_all=1,
            applies=_of_topics,
        ),
    ] = None
    counting: Annotated[
        Counting,
        Field(
            description="What an article with k works or keywords gives each pair of them: "
            '"fractional", 1 / (k - 1), or "full", 1.'
        ),
        Effect("Counting", Step.SNAPSHOT, shapes_modules=True, applies=_of_topics),
    ] = "fractional"
    trials: Annotated[
        int,
        Field(ge=1, le=1_000_000, description="Searches of the observed network."),
        Effect("Searches of the observed network", Step.CLUSTERING, applies=_by_the_engine),
    ] = 100
    resample: Annotated[
        Resample,
        Field(
            description='The noise of the replicates: "articles", "dispersed" or "poisson". '
            '"auto" takes the first that the data allow.'
        ),
        Effect("Resampling asked for", Step.RESAMPLING, applies=_drawn_by_the_engine),
    ] = "auto"
    dispersion: Annotated[
        float | None,
        Field(ge=1e-100, le=1e100, examples=[4.0]),
        Field(description="The variance of a weight over its mean. Unset, it is measured."),
        Effect("Dispersion given", Step.RESAMPLING, applies=_may_be_dispersed),
    ] = None
    bootstraps: Annotated[
        int,
        Field(ge=1, le=1_000_000, description="Replicates a year."),
        Effect("Bootstrap replicates", Step.SIGNIFICANCE),
    ] = 1000
    bootstrap_trials: Annotated[
        int,
        Field(ge=1, le=1_000_000, description="Searches of each replicate."),
        Effect("Searches of each replicate", Step.CLUSTERING, applies=_by_the_engine),
    ] = engine.DEFAULT_BOOTSTRAP_TRIALS
    confidence: Annotated[
        float,
        Field(ge=0.5, le=1, description="The share of replicates that must agree."),
        Effect("Confidence", Step.SIGNIFICANCE, shapes_modules=True),
    ] = 0.95
    cores: Annotated[
        Cores,
        Field(description='How cores are found: "exact", or "anneal" as in the paper.'),
        Effect("Core search", Step.SIGNIFICANCE),
    ] = "exact"
    seed: Annotated[
        int,
        Field(ge=0, lt=2**63, description="The seed of every random stream."),
        Effect("Seed", Step.CLUSTERING),
    ] = 1


class Recipe(AnalysisSettings):
    """All that decides a year's result besides its citations."""

    network: Annotated[str | None, Effect(None, Step.SNAPSHOT)] = None  # None for the journals
    excluded_ids: Annotated[str | None, Effect(None, Step.SNAPSHOT)] = None
    engine_version: Annotated[str, Effect("Engine version", Step.CLUSTERING)] = engine.VERSION
    custom_algorithm: Annotated[
        str | None, Effect("Clustering algorithm", Step.CLUSTERING, shapes_modules=True)
    ] = None
    custom_resampling: Annotated[str | None, Effect("Resampling function", Step.RESAMPLING)] = None

    @classmethod
    def of(cls, settings: AnalysisSettings, **others: Any) -> Self:
        return cls(**settings.model_dump(include=set(AnalysisSettings.model_fields)) | others)

    @property
    def period_setting(self) -> str:
        return as_text(self.periods)

    @property
    def has_levels(self) -> bool:
        return _by_the_engine(self) and self.algorithm == "multilevel"

    @property
    def model(self) -> engine.FlowModel:
        if _by_modularity(self):
            return engine.FlowModel(self.flow, algorithm="modularity", resolution=self.resolution)
        return engine.FlowModel(
            self.flow, self.markov_time, "multilevel" if self.has_levels else "map"
        )

    @property
    def algorithm_name(self) -> str | None:
        """None for the two-level map equation."""
        return self.custom_algorithm or (None if self.algorithm == "map" else self.algorithm)

    def stored(self, step: Step | None = None) -> dict[str, str]:
        """The settings that apply, of one step or of all, as text that SQL can cast."""
        return {
            name: "\t".join(value) if name == "exclude" else as_text(value)
            for name, value in self
            if value not in (None, ())
            and EFFECTS[name].applies(self)
            and step in (None, EFFECTS[name].stales)
        }

    @property
    def method(self) -> str:
        """Equal for two years that can be tested against each other."""
        usual = Recipe().stored()
        return ", ".join(
            f"{name} = {text}"
            for name, text in sorted(self.stored().items())
            if EFFECTS[name].shapes_modules and text != usual.get(name)
        )

    def differences(self, earlier: "Recipe") -> list[str]:
        """What changed since `earlier`, in the words of the settings file."""
        changed = [
            f"{name} was {as_text(getattr(earlier, name))}, is {as_text(value)}"
            for name, value in self
            if value != getattr(earlier, name)
            and EFFECTS[name].label
            and EFFECTS[name].applies(self)
            and EFFECTS[name].applies(earlier)
        ]
        if not changed and self.excluded_ids != earlier.excluded_ids:
            return [
                "other nodes are left out now"
                if self.network
                else "the names in exclude now mean other journals"
            ]
        return changed

    def filters(self) -> dict[str, Any]:
        """The settings that may leave citations out, each with the value that would not."""
        return {
            name: effect.keeps_all
            for name, effect in EFFECTS.items()
            if effect.keeps_all not in (None, getattr(self, name)) and effect.applies(self)
        }


EFFECTS: Mapping[str, Effect] = {
    name: next(each for each in field.metadata if isinstance(each, Effect))
    for name, field in Recipe.model_fields.items()
}


def is_for(setting: str, is_topical: bool) -> bool:
    """Whether this kind of network has the setting at all."""
    other_kind = _of_journals if is_topical else _of_topics
    return setting not in EFFECTS or EFFECTS[setting].applies is not other_kind


def as_text(value: object) -> str:
    if value in (None, ()):
        return "unset"
    if isinstance(value, tuple):
        return f"[{', '.join(value)}]"
    return str(value).lower() if isinstance(value, bool) else str(value)
