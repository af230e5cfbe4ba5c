"""Warns when a year looks like a partial delivery, which would pass for a change in science."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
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
_MEETING = re.compile(
    r"\b(conf(erence)?|congress|symp(osium)?|workshops?|meeting)\b", re.IGNORECASE
)


def check_coverage(con: Connection, years: Sequence[int], changed: Collection[int]) -> list[int]:
    """Compares each year with the one before it, where that can have changed. Returns those years.

    `years` are all that have citations, in order. `changed` may also hold years without any.
    """
    nouns, labels = stored_nouns(con), dict(queries.rows(con, "periods/year_labels"))
    # Each year with the two before it, or with the only one twice.
    runs = [(years[max(n - 2, 0)], years[n - 1], years[n]) for n in range(1, len(years))]
    runs = [run for run in runs if any(run[0] <= year <= run[2] for year in changed)]
    compared = [later for *_, later in runs]
    if changed:
        queries.rows(con, "coverage/forget_coverage", years=[*changed, *compared, *years[:1]])
    only_cited = Counter[int]()
    volumes: defaultdict[int, dict[str, float]] = defaultdict(dict)
    noises: defaultdict[int, dict[str, float]] = defaultdict(dict)
    if runs:
        wanted = sorted({*chain(*runs)})
        for year, name, total, noise in queries.rows(con, "coverage/measure_volumes", years=wanted):
            volumes[year][name], noises[year][name] = total, noise
        only_cited.update(dict(queries.rows(con, "coverage/only_cited", years=wanted)))
    for first, earlier, later in runs:
        usual, before, after = volumes[first], volumes[earlier], volumes[later]
        # What appears only now and then comes and goes as a whole, like a single article.
        occasional = {
            name: given**2
            for name, given in before.items()
            if after.get(name, 0) < _SILENT_SHARE * given
            and (usual.get(name, 0) < _SILENT_SHARE * given or _MEETING.search(name))
        }
        variances = {**noises[earlier], **occasional}, noises[later]
        unlisted = only_cited[earlier], only_cited[later]
        if signs := signs_of_loss(before, after, variances, nouns, unlisted):
            message = (
                f"{labels.get(later, later)} may be incomplete. Compared with "
                f"{labels.get(earlier, earlier)}: {'; '.join(signs)}. Check that all its files "
                f"arrived, and add an alias for any {nouns.node} that was renamed."
            )
            queries.rows(con, "coverage/warn_coverage", year=later, message=message)
    con.execute("DROP TABLE IF EXISTS temp.volumes")
    thin = _missing_articles(con) if changed else {}
    if changed:
        queries.rows(con, "coverage/warn_articles", years=list(thin), messages=list(thin.values()))
    concerned = [later for _, earlier, later in runs if any(earlier <= y <= later for y in changed)]
    return concerned + [year for year in thin if year - 1 in changed]


def _missing_articles(con: Connection) -> dict[int, str]:
    """By year of records. One that has no article at all is told under the next."""
    articles = dict(queries.rows(con, "coverage/articles"))
    found = {}
    for earlier, later in pairwise(sorted(articles)):
        before, after = articles[earlier], articles.get(earlier + 1, 0)
        chance = _BEYOND_CHANCE * math.sqrt(before + after)
        if after < _LEAST_PLAUSIBLE_SHARE * before and before - after > chance:
            found[later] = (
                f"{earlier + 1} may be incomplete. Compared with {earlier}: articles fell from "
                f"{before:,} to {after:,}. Check that all its files arrived."
            )
    return found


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
    unlisted: tuple[int, int] = (0, 0),
) -> list[str]:
    """`variances` has, for either year, how much a journal's volume varies with its articles.

    An export of one topic holds a few articles of most journals, which come and go by chance.
    `unlisted` counts either year's further journals, which are only cited.
    """

    def beyond_chance(names: Collection[str]) -> bool:
        fall = sum(before.get(name, 0) - after.get(name, 0) for name in names)
        variance = sum(year.get(name, 0) for year in variances for name in names)
        return not variance or fall > _BEYOND_CHANCE * math.sqrt(variance)

    totals = zip(_totals(before, unlisted[0]), _totals(after, unlisted[1]), strict=True)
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


def _totals(volumes: Volumes, unlisted: int) -> tuple[float, float, float]:
    citing = sum(given > 0 for given in volumes.values())
    return len(volumes) + unlisted, citing, sum(volumes.values())
