"""Warns when a year looks like a partial delivery, which would pass for a change in science."""

import math
from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache
from itertools import chain, pairwise

from fieldshift.schema import Connection, queries
from fieldshift.schema.nouns import Nouns, store_nouns, stored_nouns

# The citations that each of a year's journals gives, the largest first.
Volumes = Mapping[str, float]

_LEAST_PLAUSIBLE_SHARE = 0.75
_LARGEST_JOURNALS = 20
_LARGE_SHARE = 0.01
# With fewer citations than this, chance alone can take a journal to a tenth.
_LEAST_CITATIONS = 20
_SILENT_SHARE = 0.1
# In standard deviations. A series compares some hundreds of journals and years.
_BEYOND_CHANCE = 3.5
_JOURNALS_NAMED = 5


def check_coverage(con: Connection, years: Sequence[int], changed: Collection[int]) -> list[int]:
    """Compares each year with the one before it, where that can have changed. Returns those years.

    `years` are all that have data, in order; `changed` may also hold years that have lost theirs.
    """

    @lru_cache(maxsize=2)
    def volumes(year: int) -> tuple[Volumes, Volumes]:
        rows = queries.rows(con, "coverage/volumes", year=year)
        return {name: given for name, given, _ in rows}, {name: noise for name, _, noise in rows}

    nouns, labels = stored_nouns(con), dict(queries.rows(con, "periods/year_labels"))
    pairs = [(a, b) for a, b in pairwise(years) if any(a <= year <= b for year in changed)]
    compared = [later for _, later in pairs]
    if changed:
        queries.rows(con, "coverage/forget_coverage", years=[*changed, *compared, *years[:1]])
    if pairs:
        queries.rows(con, "coverage/measure_volumes", years=list(chain(*pairs)))
    for earlier, later in pairs:
        (before, noise_before), (after, noise_after) = volumes(earlier), volumes(later)
        if signs := signs_of_loss(before, after, (noise_before, noise_after), nouns):
            message = (
                f"{labels.get(later, later)} may be incomplete. Compared with "
                f"{labels.get(earlier, earlier)}: {'; '.join(signs)}. Check that all its files "
                f"arrived, and add an alias for any {nouns.node} that was renamed."
            )
            queries.rows(con, "coverage/warn_coverage", year=later, message=message)
    con.execute("DROP TABLE IF EXISTS temp.volumes")
    return compared


def use_nouns(con: Connection, nouns: Nouns) -> bool:
    """Stores them, and words the warnings anew if they are new. Returns whether they are."""
    is_new = store_nouns(con, nouns)
    if is_new:
        years = sorted(year for year, _ in queries.rows(con, "loading/revisions"))
        check_coverage(con, years, years)
    return is_new


def signs_of_loss(
    before: Volumes,
    after: Volumes,
    variances: Sequence[Volumes] = (),
    nouns: Nouns = Nouns(),  # noqa: B008 (a tuple)
) -> list[str]:
    """`variances` has, for either year, how much a journal's volume varies with its articles.

    An export of one topic holds a few articles of most journals, which come and go by chance.
    """

    def beyond_chance(names: Collection[str]) -> bool:
        fall = sum(before.get(name, 0) - after.get(name, 0) for name in names)
        variance = sum(year.get(name, 0) for year in variances for name in names)
        return not variance or fall > _BEYOND_CHANCE * math.sqrt(variance)

    totals = zip(_totals(before), _totals(after), strict=True)
    sending = f"{'citing' if nouns.cite else 'sending'} {nouns.nodes}"
    signs = [
        f"{what} fell from {old:,.0f} to {new:,.0f}"
        for what, (old, new) in zip((nouns.nodes, sending, nouns.weight), totals, strict=True)
        if new < _LEAST_PLAUSIBLE_SHARE * old and beyond_chance({**before, **after})
    ]
    large = _LARGE_SHARE * sum(before.values())
    silent = [
        f"{name} ({given:,.0f} to {after.get(name, 0):,.0f})"
        for rank, (name, given) in enumerate(before.items())
        if (rank < _LARGEST_JOURNALS or given >= large)
        and given >= _LEAST_CITATIONS
        and after.get(name, 0) < _SILENT_SHARE * given
        and beyond_chance([name])
    ]
    if silent:
        others = len(silent) - _JOURNALS_NAMED
        named = ", ".join(silent[:_JOURNALS_NAMED]) + f" and {others} more" * (others > 0)
        signs.append(f"{named} stopped {'citing' if nouns.cite else f'sending {nouns.weight}'}")
    return signs


def _totals(volumes: Volumes) -> tuple[float, float, float]:
    return len(volumes), sum(given > 0 for given in volumes.values()), sum(volumes.values())
