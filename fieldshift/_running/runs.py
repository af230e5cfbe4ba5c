"""The public `run` and `verify`."""

from collections.abc import Sequence
from typing import Literal

from fieldshift._running.analysing import Functions, analyse, has_work
from fieldshift._settings import Settings, StrPath, resolve_settings
from fieldshift.analysis.recipe import Algorithm, Cores, Counting, Flow, Resample
from fieldshift.analysis.running.job import MatrixFunction, UserFunction
from fieldshift.analysis.running.summary import RunResult
from fieldshift.analysis.running.years import YearChoice, listed_years
from fieldshift.analysis.verification.checks import Verification, check_store
from fieldshift.schema import FieldshiftError, reading, writing


def run(
    *,
    db: StrPath | None = None,
    config: StrPath | None = None,
    years: YearChoice = None,
    bootstraps: int | None = None,
    trials: int | None = None,
    bootstrap_trials: int | None = None,
    seed: int | None = None,
    confidence: float | None = None,
    flow: Flow | None = None,
    markov_time: float | None = None,
    window: int | Literal["all"] | None = None,
    self_citations: bool | None = None,
    citing_only: bool | None = None,
    periods: int | str | Sequence[str | int | range | Sequence[int]] | None = None,
    exclude: str | Sequence[str] | None = None,
    min_citations: float | None = None,
    cores: Cores | None = None,
    preset: Literal["paper"] | None = None,
    workers: int | None = None,
    dask: str | None = None,
    algorithm: Algorithm | MatrixFunction | None = None,
    level: int | None = None,
    resolution: float | None = None,
    algorithm_name: str | None = None,
    resample: Resample | MatrixFunction | None = None,
    resample_name: str | None = None,
    dispersion: float | None = None,
    network: str | Sequence[str] | None = None,
    max_nodes: int | None = None,
    min_articles: int | None = None,
    max_share: float | None = None,
    counting: Counting | None = None,
    thesaurus: StrPath | None = None,
    types: str | Sequence[str] | None = None,
    screen: StrPath | Sequence[StrPath] | None = None,
    retracted: bool | None = None,
) -> RunResult:
    """Clusters each year and its replicates, and works out what is significant and what changed.

    The chosen years end up as a fresh run with these settings would leave them; what the store
    already has is reused. An argument left as None comes from the settings file or the default,
    never from an earlier run. The result describes the journals, if they are among the networks
    worked on, and else the first; its `networks` has each one's.

    A function `algorithm(matrix, seed)` replaces the search. It gets a scipy CSR array whose row
    cites its column, and returns one label a row. `resample(matrix, seed)` gets the same and
    returns one replicate of it. They run on one thread unless `workers` is given here. Their stored
    results are reused only under the same `algorithm_name` and `resample_name`.
    """
    given = {name: value for name, value in locals().items() if name in Settings.model_fields}
    del given["years"]  # It picks periods to analyse; the setting of that name leaves data out.
    functions = [
        _user_function("algorithm", algorithm, algorithm_name, dask),
        _user_function("resample", resample, resample_name, dask),
    ]
    for function in filter(None, functions):
        given |= {function.argument: None, "workers": 1 if workers is None else workers}
    settings = resolve_settings(config, **given)
    return run_networks(settings, years, functions)


def run_networks(
    settings: Settings, years: YearChoice = None, functions: Functions = ()
) -> RunResult:
    chosen = listed_years(years)
    if chosen == []:
        raise FieldshiftError("years is empty. Leave it out to analyse every year.")

    with reading(settings.db) as con:
        if not has_work(con, settings, chosen, functions):
            return analyse(con, settings, chosen, functions, must_have_links=True)
    with writing(settings.db) as con:
        return analyse(con, settings, chosen, functions, must_have_links=True)


def verify(
    *,
    db: StrPath | None = None,
    config: StrPath | None = None,
    quick: bool = False,
    workers: int | None = None,
    network: str | Sequence[str] | None = None,
) -> Verification:
    """Rechecks cores, flows, codelengths and all that is derived from them. It changes nothing.

    `quick` leaves out the slow part: drawing each replicate again for its flows and codelength.
    Without `network`, it checks every network that has results.
    """
    settings = resolve_settings(config, db=db, workers=workers, network=network)
    with reading(settings.db) as con:
        return check_store(
            con, settings.chosen if settings.network else None, quick, settings.workers
        )


def _user_function(
    argument: str, value: object, name: str | None, dask: str | None
) -> UserFunction | None:
    """Any other value is a setting, and is checked with the rest."""
    if not callable(value):
        if name is not None:
            raise FieldshiftError(f"{argument}_name needs the function it names, as {argument}.")
        return None
    if dask is not None:
        raise FieldshiftError(
            f"A function given as {argument} runs in this process. Leave out dask."
        )
    return UserFunction(argument, value, name)
