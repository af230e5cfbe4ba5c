"""Decides which labels are one journal. The answer does not depend on the order of the labels."""

from collections import Counter, defaultdict
from collections.abc import Container, Sequence, Set
from typing import NamedTuple

from fieldshift.etl.journals.alias_chains import Alias, Chains
from fieldshift.etl.journals.matching import Matcher
from fieldshift.etl.journals.names import Usage, label_of_reference, listed, name_key, normalise

_NO_YEAR = 10_000


class Journal(NamedTuple):
    name: str
    sort_key: str
    members: list[int]  # positions among the usages
    keys: list[str]  # the normalised names and identifiers that mean this journal alone
    ambiguous: bool


def identify(
    usages: Sequence[Usage], aliases: Sequence[Alias], exact: Set[str] = frozenset()
) -> tuple[list[Journal], list[Alias]]:
    """The journals in order of their sort keys, and the aliases that fit none of them.

    The names in `exact` match only themselves.
    """
    # Both names of an alias are matched like any other, then joined.
    named = [Usage(label_of_reference(text), 0, None) for alias in aliases for text in alias[:2]]
    pairs = [(first, first + 1) for first in range(len(usages), len(usages) + len(named), 2)]
    matcher = Matcher([*usages, *named], pairs, exact)
    chains = Chains(aliases, exact)
    chosen: dict[int, str] = {}
    for (_, end), alias in zip(pairs, aliases, strict=True):
        name, root = matcher.labels[end].name, matcher.groups.root(end)
        if name and not chains.leads_on(alias.journal):
            chosen[root] = min(name, chosen.get(root, name))
    return _journals(matcher, usages, chosen), [aliases[position] for position in matcher.idle]


def _journals(matcher: Matcher, usages: Sequence[Usage], chosen: dict[int, str]) -> list[Journal]:
    roots = [matcher.groups.root(index) for index in range(len(matcher.labels))]
    members: dict[int, list[int]] = {root: [] for root in roots}
    for index in range(len(usages)):
        members[roots[index]].append(index)
    identifiers: dict[int, list[str]] = defaultdict(list)
    for index in matcher.records:
        identifiers[roots[index]] += listed(matcher.labels[index].identifiers)
    clear = {
        root for root, key in zip(roots, matcher.keys, strict=True) if key not in matcher.ambiguous
    }
    names = [
        chosen.get(root) or _usual_name([usages[index] for index in group], matcher.exact)
        for root, group in members.items()
    ]
    sort_keys = [name_key(name, matcher.exact) for name in names]
    sharing = Counter(sort_keys)
    keys = _keys(matcher, roots)

    journals = []
    for (root, group), title, sort_key in zip(members.items(), names, sort_keys, strict=True):
        name, own = title, identifiers.get(root)
        if own and (not title or sharing[sort_key] > 1):
            name = f"{title} [{min(own)}]".strip()
        key = sort_key if name == title else name if title in matcher.exact else normalise(name)
        journals.append(Journal(name, key, group, keys[root], root not in clear and not own))
    return _with_unique_names(journals)


def _usual_name(usages: Sequence[Usage], exact: Container[str]) -> str:
    """A record's title before a reference's; the earliest, so that later years change nothing."""
    if len(usages) == 1:
        return usages[0].label.name
    titles = [usage for usage in usages if usage.label.name]
    titles = (
        [usage for usage in titles if usage.label.identifiers or usage.label.abbreviations]
        or [usage for usage in titles if usage.cites and usage.in_records]
        or [usage for usage in titles if not usage.in_records]
        or titles
    )
    if not titles:
        return ""
    undated: Counter[str] = Counter()  # the titles of a series, of which the most used is shown
    for usage in titles:
        if not usage.first_year and any(usage.label[1:]):
            undated[name_key(usage.label.name, exact)] += usage.uses
    dated = ((u.first_year or _NO_YEAR, name_key(u.label.name, exact)) for u in titles)
    _, key = min(dated, key=lambda pair: (pair[0], -undated[pair[1]], pair[1]))
    # Bare names that differ only in case are alike, whichever of them cites.
    is_record = any(titles[0].label[1:])
    uses: dict[str, int] = defaultdict(int)
    for usage in titles if is_record else usages:
        if name_key(usage.label.name, exact) == key:
            uses[usage.label.name] += usage.uses
    return min(uses, key=lambda name: (name.islower(), name.isupper(), -uses[name], name))


def _keys(matcher: Matcher, roots: Sequence[int]) -> dict[int, list[str]]:
    """A loose key gives way to a name that is spelt so."""
    given = list(zip(matcher.keys, roots, strict=True))
    loose = [(matcher.loose_keys[key], root) for key, root in given if key in matcher.loose_keys]
    for index in matcher.records:
        given += [(key, roots[index]) for key in listed(matcher.labels[index].identifiers)]
        for key, loosened in matcher.abbreviations(index):
            given.append((key, roots[index]))
            loose.append((loosened, roots[index]))
    keys: dict[int, list[str]] = defaultdict(list)
    meanings = _meanings(loose) | _meanings(given)
    for key in sorted(meanings):
        if key and (root := meanings[key]) is not None:
            keys[root].append(key)
    return keys


def _meanings(pairs: Sequence[tuple[str, int]]) -> dict[str, int | None]:
    """None for a key with several."""
    meanings: dict[str, int | None] = {}
    for key, root in pairs:
        if meanings.setdefault(key, root) != root:
            meanings[key] = None
    return meanings


def _with_unique_names(journals: list[Journal]) -> list[Journal]:
    """A file may spell out a name that was made up here to tell two journals apart."""
    unique: dict[str, Journal] = {}
    for journal in sorted(journals, key=lambda journal: (journal.sort_key, journal.keys)):
        if journal.sort_key in unique:
            twin = unique[journal.sort_key]
            members, keys = twin.members + journal.members, twin.keys + journal.keys
            journal = Journal(twin.name, twin.sort_key, members, keys, ambiguous=False)
        unique[journal.sort_key] = journal
    return list(unique.values())
