"""The arguments that `map_change` passes on, typed for editors and checkers."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, TypedDict

from fieldshift._settings import StrPath
from fieldshift.analysis.recipe import Algorithm, Cores, Counting, Flow, Resample
from fieldshift.etl.options import DecimalMark, Direction, Format


class MapOptions(TypedDict, total=False):
    """Those of `load`, then the settings among those of `run`."""

    year: int | None
    format: Format | None
    columns: Mapping[str, str] | None
    matrix: Direction | None
    journal: str | None
    sheet: str | None
    encoding: str | None
    decimal: DecimalMark | None
    skip_bad_rows: bool | None
    add: bool | None
    exact_names: bool | None
    replace: StrPath | Iterable[StrPath]
    name: str | None

    algorithm: Algorithm | None
    level: int | None
    resolution: float | None
    flow: Flow | None
    markov_time: float | None
    window: int | Literal["all"] | None
    self_citations: bool | None
    citing_only: bool | None
    periods: int | str | Sequence[str | int | range | Sequence[int]] | None
    exclude: str | Sequence[str] | None
    min_citations: float | None
    trials: int | None
    resample: Resample | None
    dispersion: float | None
    bootstraps: int | None
    bootstrap_trials: int | None
    confidence: float | None
    cores: Cores | None
    seed: int | None
    preset: Literal["paper"] | None
    workers: int | None
    dask: str | None
    network: str | Sequence[str] | None
    max_nodes: int | None
    min_articles: int | None
    max_share: float | None
    counting: Counting | None
    thesaurus: StrPath | None
    types: str | Sequence[str] | None
    years: str | int | range | None
    screen: StrPath | Sequence[StrPath] | None
    retracted: bool | None
