"""From snapshots to modules, cores, lineages and changes."""

from fieldshift._analysis.imported import store_imported
from fieldshift._analysis.pipeline import analyse, has_work
from fieldshift._analysis.plan import YearState, year_states
from fieldshift._analysis.relations import relate_years
from fieldshift._analysis.results import RunResult, YearResult

__all__ = [
    "RunResult",
    "YearResult",
    "YearState",
    "analyse",
    "has_work",
    "relate_years",
    "store_imported",
    "year_states",
]
