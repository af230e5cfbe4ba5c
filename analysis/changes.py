"""Finds the splits and merges between years, tests them, and confirms them.

The steps are the folders of `queries/changes/`, in order. docs/method.md defines each result.
"""

from fieldshift.analysis.relations import replicate_runs
from fieldshift.schema import Connection, queries

# A group of journals is judged by this many of its heaviest, which keeps the cost of long series
# from growing with the size of the fields.
_LEADERS = 20
# A piece of a core is compared with this many of its largest pieces, not with every other.
_LARGEST_PIECES = 5
# A piece more than this many times the size of another is not expected to become the smaller one.
_SIZE_RATIO = 10
# The share of series without any change that may still show a confirmed one.
_ERROR_RATE = 0.05


def find_changes(con: Connection) -> None:
    queries.rows(con, "changes/forget")
    years = len(queries.rows(con, "lineage/years"))
    if years < 2:
        return
    [(has_trees,)] = queries.rows(con, "changes/prepare")
    # Upwards from successive years, so that a longer span adds only what is new.
    for span in range(1, years):
        _find_significant(con, span, has_trees)
    _store_events(con)
    _confirm(con)
    queries.rows(con, "changes/drop_working_tables")


def _find_significant(con: Connection, span: int, has_trees: bool) -> None:
    """The paper's test: a core of one year lies in pieces that are firmly apart in another."""
    folder = "changes/1_significant"
    queries.rows(con, f"{folder}/1_core_pieces", span=span, leaders=_LEADERS)
    [(pairs,)] = queries.rows(con, f"{folder}/2_pairs_to_test", largest_pieces=_LARGEST_PIECES)
    if not pairs:
        return
    queries.rows(con, f"{folder}/3_piece_journals")
    [(separated,)] = queries.rows(con, f"{folder}/4_separated_pairs")
    if separated and has_trees:
        queries.rows(con, f"{folder}/5_pairs_in_trees")
        _count_replicates(con)
        queries.rows(con, f"{folder}/6_drop_changes_of_depth")
    queries.rows(con, f"{folder}/7_keep", size_ratio=_SIZE_RATIO)


def _store_events(con: Connection) -> None:
    """Adds the changes that are not significant, and tells each event once."""
    for step in ("1_add_not_significant", "2_journals", "3_one_per_event", "4_store"):
        queries.rows(con, f"changes/2_events/{step}", leaders=_LEADERS)


def _confirm(con: Connection) -> None:
    """Allows for the many chances that a series gives a change to look significant."""
    queries.rows(con, "changes/3_confirmed/1_replicates_needed", error_rate=_ERROR_RATE)
    queries.rows(con, "changes/3_confirmed/2_years_to_count")
    _count_replicates(con)
    queries.rows(con, "changes/3_confirmed/3_firm_years")


def _count_replicates(con: Connection) -> None:
    """Fills `times_together` for each change and year in `groups_to_count`."""
    folder = "changes/replicates"
    for year, is_tree, bootstraps in queries.rows(con, f"{folder}/group_leaders", leaders=_LEADERS):
        if not is_tree:
            queries.rows(con, f"{folder}/together_in_partitions", year=year)
            continue
        [(rows,)] = queries.rows(con, f"{folder}/reference_modules", year=year)
        for first, last in replicate_runs(rows, bootstraps):
            for step in ("levels/match", f"{folder}/together_in_trees"):
                queries.rows(con, step, year=year, first=first, last=last)
