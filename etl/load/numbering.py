"""Gives each labelled period its key, which must follow time whatever the order of the loads."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from fieldshift.etl import limits
from fieldshift.etl.cells.dates import Span, as_span, overlap
from fieldshift.etl.cells.ordinals import arrange, is_open_ended
from fieldshift.etl.load.staging import append, staged
from fieldshift.schema import Connection, FieldshiftError, queries

_LABELS_LISTED = 12


class _Use(NamedTuple):
    source_id: int
    year: int  # negative until the period has its key
    label: str
    path: str


def number_periods(con: Connection) -> list[str]:
    """Moves labelled periods' facts to their keys. Returns warnings that belong to no year."""
    uses = [_Use(*row) for row in queries.rows(con, "periods/period_uses")]
    if not uses:
        queries.rows(con, "periods/forget_periods")
        return []
    years = dict(queries.rows(con, "periods/plain_years"))
    files = {use.label: use.path for use in uses}
    spans = {label: span for label in files if (span := as_span(label))}
    if len(spans) == len(files):
        periods, warnings = _by_last_year(spans, files, years)
    else:
        _check_positions(spans, files, years)
        periods, warnings = _by_position(uses), []
    _store(con, uses, periods)
    return warnings if any(use.year < 0 for use in uses) else []


def _by_last_year(
    spans: Mapping[str, Span], files: Mapping[str, str], years: Mapping[int, str]
) -> tuple[dict[int, list[str]], list[str]]:
    named = [(span, f"{label!r} in {files[label]}") for label, span in spans.items()]
    plain = [(Span(year, year), f"the year {year} in {path}") for year, path in years.items()]
    warnings = []
    for (span, name), (later, other) in pairwise(sorted([*dict(named).items(), *plain])):
        if overlap(span, later):
            raise FieldshiftError(
                f"The periods overlap: {name} and {other}. A store holds one series, so unload or "
                "correct one of them, or load it into another store with --db."
            )
        if span.last == later.first:
            warnings.append(
                f"The periods {name} and {other} both name {span.last}. They were taken to follow "
                "one another, so check that no citation is in both."
            )
    periods = defaultdict(list)
    for label, span in spans.items():
        periods[span.last].append(label)
    return periods, warnings[:1]


def _check_positions(
    spans: Mapping[str, Span], files: Mapping[str, str], years: Mapping[int, str]
) -> None:
    dated = [f"the year {year} in {path}" for year, path in years.items()]
    positions = [label for label in files if label not in spans]
    # `before 2000`, `2000-2009` and `2010+` are one series, in which each has a position.
    if undated := [label for label in positions if not (is_open_ended(label) or label.isdigit())]:
        positions = undated
    if undated or not any(map(is_open_ended, positions)):
        dated += [f"{label!r} in {files[label]}" for label in spans]
    if dated:
        raise FieldshiftError(
            f"The period {positions[0]!r} in {files[positions[0]]} has no place beside {dated[0]}. "
            "Give it as a year or a range of years, or load it into another store with --db."
        )


def _by_position(uses: Sequence[_Use]) -> dict[int, list[str]]:
    labels = [use.label for use in sorted(uses, key=lambda use: (use.year < 0, abs(use.year)))]
    periods, is_implied = arrange(list(dict.fromkeys(labels)))
    if len(periods) > limits.PERIODS:
        raise FieldshiftError(
            f"That makes {len(periods):,} periods, and the limit is {limits.PERIODS}. Pool them."
        )
    # An order that an earlier release took from the file stands until more periods come.
    if not is_implied and (new := [use.path for use in uses if use.year < 0]):
        raise FieldshiftError(
            f"{new[0]}: the periods' labels do not tell their order in time: "
            f"{_listed([_shown(period) for period in periods])}. Put a number in front of each, "
            f"as in '1 {_shown(periods[0])}'."
        )
    return dict(enumerate(periods, 1))


def _shown(spellings: Sequence[str]) -> str:
    return min(spellings, key=lambda label: (-len(label), label.isupper(), label))


def _listed(labels: Sequence[str]) -> str:
    is_long = len(labels) > _LABELS_LISTED
    return ", ".join([*labels[: _LABELS_LISTED - 2], "...", labels[-1]] if is_long else labels)


def _store(con: Connection, uses: Sequence[_Use], periods: Mapping[int, list[str]]) -> None:
    keys = {label: key for key, spellings in periods.items() for label in spellings}
    moves = [(use.source_id, use.year, keys[use.label]) for use in uses]
    if moves := [move for move in moves if move[1] != move[2]]:
        with staged(con, "moves", ["source_id", "old_year", "new_year"], moves):
            queries.rows(con, "periods/move_periods")
    queries.rows(con, "periods/forget_periods")
    append(con, "period_labels", [(key, _shown(periods[key])) for key in sorted(periods)])
    for source_id, of_source in groupby(uses, lambda use: use.source_id):
        own = list(of_source)
        spellings = defaultdict(list)
        for use in sorted(own, key=lambda use: keys[use.label]):
            spellings[keys[use.label]].append(use.label)
        append(con, "source_periods", [(source_id, k, _shown(s)) for k, s in spellings.items()])
        if own[0].year < 0:
            listed = _listed([" = ".join(sorted(labels)) for labels in spellings.values()])
            append(con, "source_notes", [(source_id, False, f"Its periods, in order: {listed}.")])
