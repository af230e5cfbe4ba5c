"""Decides what becomes of a file's earlier version, when another is saved under its name.

Web of Science calls every download savedrecs.txt, so next year's must not unload the history.
"""

import re
import shlex
from collections.abc import Collection

from fieldshift.schema import Connection, FieldshiftError, queries

EARLIER_BATCH = re.compile(r" \(earlier batch \d+\)")
# After a path, it leaves out the earlier batches.
LATEST_BATCH = " (latest batch)"
_PERIODS_NAMED = 6


def compare_records(
    con: Connection, name: str, earlier: list[int], later: list[int]
) -> tuple[bool, str | None]:
    """Whether the earlier sources hold anything that the later ones lack, and any warning."""
    [(total, lacking, has_more)] = queries.rows(
        con, "loading/records_lacking", earlier=earlier, later=later
    )
    if not lacking:
        return has_more, None
    return True, (
        f"{name} lacks {lacking:,} of the {total:,} records that it had. They stay in the store. "
        f"To keep only what the file has now, run `{_replace_command(name)}`."
    )


def compare_tables(
    con: Connection, name: str, earlier: list[int], later: list[int], others: list[int], add: bool
) -> bool:
    """Whether the earlier sources stay. `others` came in the same load, and may hold their data.

    Counts have no ids, so a table that lacks a period may be a correction or another batch.
    """
    old, new, rest = (
        queries.rows(con, "loading/periods_of", source_ids=ids) for ids in (earlier, later, others)
    )
    by_month = all(month for _, month, _ in old + new)
    before, after, elsewhere = (
        {
            report or f"{label}{f'-{month:02}' if by_month and month else ''}"
            for label, month, report in rows
        }
        for rows in (old, new, rest)
    )
    if not (missing := sorted(before - after - elsewhere)):
        return False
    # A JCR report says whose it is.
    if not before & after and (add or all(report for *_, report in old)):
        return True
    if len(missing) > _PERIODS_NAMED:
        missing[1:-1] = ["..."]
    to_keep = "save what is new under another name" if before & after else "load it with --add"
    raise FieldshiftError(
        f"{name} lacks the data for {', '.join(missing)} of its earlier version. To keep those "
        f"data, {to_keep}. If it is a correction, run `{_replace_command(name)}`."
    )


def batch_path(path: str, taken: Collection[str]) -> str:
    """What the store calls the earlier batch of a file or an archive. The latest is the highest."""
    numbers = (re.match(rf"{re.escape(path)} \(earlier batch (\d+)\)", other) for other in taken)
    return f"{path} (earlier batch {1 + max((int(n[1]) for n in numbers if n), default=0)})"


def is_within(path: str, whole: str) -> bool:
    """Whether a stored path is that one, or lies in that folder or archive."""
    return f"{path}/".startswith(f"{whole}/")


def unload_command(path: str) -> str:
    return f"fieldshift unload {shlex.quote(path)}"


def _replace_command(path: str) -> str:
    return f"fieldshift load {shlex.quote(path)} --replace {shlex.quote(path)}"
