"""Map significant change in citation networks."""

from importlib.metadata import version

from fieldshift._analysis import RunResult, YearResult
from fieldshift._analysis.arrays import Significance, significance
from fieldshift._analysis.run import run
from fieldshift._analysis.verify import Verification, verify
from fieldshift._arrays import cluster, codelength
from fieldshift._exporting import export
from fieldshift._importing import ImportedYear, import_partitions
from fieldshift._loading import (
    JournalReview,
    LeftOut,
    LikelyDuplicate,
    LoadedFile,
    LoadResult,
    UnmatchedName,
    journals,
    load,
    unload,
)
from fieldshift._operations.query import QueryResult, sql
from fieldshift._reporting import Diagram, Report, diagram, report
from fieldshift.engine import Clustering
from fieldshift.schema import FieldshiftError

__version__ = version("fieldshift")

__all__ = [
    "Clustering",
    "Diagram",
    "FieldshiftError",
    "ImportedYear",
    "JournalReview",
    "LeftOut",
    "LikelyDuplicate",
    "LoadResult",
    "LoadedFile",
    "QueryResult",
    "Report",
    "RunResult",
    "Significance",
    "UnmatchedName",
    "Verification",
    "YearResult",
    "cluster",
    "codelength",
    "diagram",
    "export",
    "import_partitions",
    "journals",
    "load",
    "report",
    "run",
    "significance",
    "sql",
    "unload",
    "verify",
]
