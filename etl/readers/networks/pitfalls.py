"""What any network file may get wrong without being malformed: its counts and its nodes' names."""

from collections import Counter
from collections.abc import Collection, Hashable, Mapping
from typing import TypeVar

from fieldshift.etl.journals.names import clean, loosen, normalise
from fieldshift.etl.load.intake import Intake

Node = TypeVar("Node", bound=Hashable)

_TIMES = (
    ("years", 1800, 2100),
    ("dates", 19_000_101, 21_001_231),
    ("timestamps", 6e8, 2.2e9),
    ("timestamps", 6e11, 2.2e12),
)


def refuse_if_times(counts: Collection[float], intake: Intake, remedy: str) -> None:
    """Lists of timed events have the time where other files have the count."""
    if not counts or intake.rows_read < 2:
        return
    least, most = min(counts), max(counts)
    for kind, low, high in _TIMES:
        if low <= least and most <= high and (low > 1e8 or not any(n % 1 for n in counts)):
            intake.refuse(
                f"its counts run from {least:.0f} to {most:.0f}, and look like {kind}. {remedy}."
            )


def warn_numbered_names(intake: Intake) -> None:
    intake.warn(
        "Some journals have only a number for a name. Years are matched by name, so each number "
        "must mean the same journal in every file."
    )


def tell_apart(names: Mapping[Node, str], exact: bool = False) -> dict[Node, str]:
    """Nodes that a file lists separately stay separate: each namesake gets its id in brackets."""
    keys = {node: clean(name) if exact else loosen(normalise(name)) for node, name in names.items()}
    uses = Counter(keys.values())
    return {
        node: f"{name} [{node}]" if keys[node] and uses[keys[node]] > 1 else name
        for node, name in names.items()
    }


def distinct_names(names: Mapping[Node, str], intake: Intake) -> dict[Node, str]:
    distinct = tell_apart(names, intake.options.exact_names)
    if renamed := [name for node, name in distinct.items() if name != names[node]]:
        intake.note(
            f"{len(renamed):,} nodes share a name with another, and were kept apart by their ids, "
            f"like {renamed[0][:100]!r}. Other years match them by that name, or by an alias."
        )
    return distinct
