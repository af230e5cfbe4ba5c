"""Reads the changes between a report's years, and sorts them by the strength of their evidence."""

from dataclasses import dataclass

import numpy as np

from fieldshift.reports.contents.events import FORMATION, Event, Teller
from fieldshift.reports.contents.reading import Contents, read_records
from fieldshift.reports.contents.series import Change
from fieldshift.reports.contents.words import replaced
from fieldshift.schema import Connection
from fieldshift.schema.nouns import stored_nouns

_MOST_ROWS = {"significant": 500, "untested": 12}
_MOST_FIGURES = 3


@dataclass(frozen=True)
class Findings:
    confirmed: list[Event]
    weaker: list[Event]
    untested: list[Event]
    illustrated: list[Event]  # the largest confirmed events, and the largest new fields
    rows: dict[bool | None, int]  # how many the store has, by whether they are significant
    replicates_needed: int | None  # to judge every significant row that cannot be judged now
    undecided: bool  # whether any significant row is neither confirmed nor ruled out

    @property
    def events(self) -> list[Event]:
        return [*self.confirmed, *self.weaker, *self.untested]

    @property
    def significant_rows(self) -> int:
        return sum(len(event.rows) + len(event.weaker) for event in (*self.confirmed, *self.weaker))


def read_findings(con: Connection, contents: Contents) -> Findings:
    series, words = contents.all_years, contents.words
    place = {name: index for index, name in enumerate(series.names)}
    # The store's sentences have names as loaded, and the nouns of the last run.
    stored, nodes = stored_nouns(con).nodes, words.nouns.nodes
    nouns = {f"other {stored}": f"other {nodes}", f"with {stored} from": f"with {nodes} from"}
    changes: dict[bool | None, list[Change]] = {True: [], False: [], None: []}
    totals, needed, undecided = dict.fromkeys(changes, 0), [], False
    bounds = {"first": contents.years[0], "last": contents.years[-1]}
    for row in read_records(con, "changes", **bounds, **_MOST_ROWS):
        apart = series.of(row["to_year" if row["kind"] == "split" else "from_year"])
        larger, smaller = (
            apart.by_falling_flow(np.array([place[name] for name in row[side]]))
            for side in ("larger", "smaller")
        )
        leaders = [series.names[journal] for journal in (*larger[:3], *smaller[:3])]
        shown = nouns | {name: words.name(name) for name in leaders}
        description = replaced(row["description"], shown)
        when = f" between {words.label(row['from_year'])} and {words.label(row['to_year'])}"
        change = Change(
            **{key: row[key] for key in ("from_year", "to_year", "kind", "flow", "number")},
            clause=description.partition(when)[0],
            description=description,
            groups=(larger, smaller),
            confirmed=(row["confirmed_from"], row["confirmed_to"]) if row["confirmed"] else None,
        )
        changes[row["significant"]].append(change)
        totals[row["significant"]] = row["of_its_verdict"]
        needed += [row["replicates_needed"]] if row["lacks_replicates"] else []
        undecided |= bool(row["significant"]) and row["confirmed"] is None
    teller = Teller(series)
    untested = [teller.alone(change) for change in changes[None]]
    confirmed, weaker = teller.events(changes[True])
    formed = [event for event in (*confirmed, *weaker) if event.kind == FORMATION]
    largest = {id(event): event for event in confirmed[:_MOST_FIGURES] + formed[:_MOST_FIGURES]}
    illustrated = list(filter(teller.would_show, largest.values()))
    most_needed = max(needed, default=None)
    return Findings(confirmed, weaker, untested, illustrated, totals, most_needed, undecided)
