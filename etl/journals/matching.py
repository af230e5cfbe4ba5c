"""The rules that join labels, from the surest to the least sure."""

from collections import defaultdict
from collections.abc import Iterable, Sequence, Set

from fieldshift.etl.journals.abbreviations import Titles
from fieldshift.etl.journals.names import Label, Usage, listed, loosen, name_key

_Index = dict[str, list[int]]


class _Groups:
    """Disjoint sets of labels, each with the kinds of identifier that it holds."""

    def __init__(self, labels: Sequence[Label]) -> None:
        self._parents = list(range(len(labels)))
        self._schemes = {
            index: {identifier.partition(":")[0] for identifier in listed(label.identifiers)}
            for index, label in enumerate(labels)
            if label.identifiers
        }

    def root(self, index: int) -> int:
        while (parent := self._parents[index]) != index:
            self._parents[index] = self._parents[parent]
            index = parent
        return index

    def roots(self, indexes: Iterable[int]) -> set[int]:
        return {self.root(index) for index in indexes}

    def join(self, indexes: Iterable[int]) -> None:
        first, *others = self.roots(indexes)
        for other in others:
            self._parents[other] = first
            if other in self._schemes:
                self._schemes.setdefault(first, set()).update(self._schemes.pop(other))

    def is_identified(self, index: int) -> bool:
        return self.root(index) in self._schemes

    def contradict(self, indexes: Iterable[int]) -> bool:
        """Whether two of the sets have different identifiers of one kind."""
        schemes = [scheme for root in self.roots(indexes) for scheme in self._schemes.get(root, ())]
        return len(schemes) > len(set(schemes))


class Matcher:
    """Groups the usages. `pairs` are the positions of the two names of each alias among them."""

    def __init__(
        self, usages: Sequence[Usage], pairs: Sequence[tuple[int, int]], exact: Set[str]
    ) -> None:
        self._usages = usages
        self.labels = [usage.label for usage in usages]
        self.exact = exact
        self.keys = [name_key(label.name, self.exact) for label in self.labels]
        self.groups = _Groups(self.labels)
        self.records = [i for i, label in enumerate(self.labels) if any(label[1:])]
        self.ambiguous: set[str] = set()
        self.loose_keys = self._loose_keys()
        # The records that give a key as their title or abbreviation, as it is and loosened.
        self._claims: _Index = defaultdict(list)
        self._loose_claims: _Index = defaultdict(list)
        # A label for each name that has no identifier.
        self._bare: dict[str, int] = {}

        in_aliases = [index for pair in pairs for index in pair]
        self._join_records(in_aliases)
        self._join_same_names()
        unclaimed = self._join_claimed_names()
        self.idle = self._idle(pairs)
        for pair in pairs:
            self.groups.join(pair)
        self._join_spellings(unclaimed, {self.keys[index] for index in in_aliases})
        self._settle_ambiguous()
        self._join_abbreviations(unclaimed, in_aliases)

    def _loose_keys(self) -> dict[str, str]:
        """Only the keys that loosening changes."""
        titles = {
            key for key, usage in zip(self.keys, self._usages, strict=True) if usage.in_records
        }
        return {
            key: loose
            for key in set(self.keys) - self.exact
            if (loose := loosen(key, key in titles)) != key
        }

    def abbreviations(self, index: int) -> list[tuple[str, str]]:
        """The key and the loose key of each abbreviation that a record gives."""
        keys = [name_key(text, self.exact) for text in listed(self.labels[index].abbreviations)]
        return [(key, key if key in self.exact else loosen(key, True)) for key in keys]

    def _loose(self, key: str) -> str:
        return self.loose_keys.get(key, key)

    def _join_records(self, aliased: Sequence[int]) -> None:
        by_identifier: _Index = defaultdict(list)
        by_title: _Index = defaultdict(list)
        by_loose_title: _Index = defaultdict(list)
        for index in self.records:
            for identifier in listed(self.labels[index].identifiers):
                by_identifier[identifier].append(index)
            if key := self.keys[index]:
                by_title[key].append(index)
                by_loose_title[self._loose(key)].append(index)
        for same in by_identifier.values():
            self.groups.join(same)
        # Aliases that name two namesakes by their ids have the last word on them.
        roots = self.groups.roots(aliased)
        singled_out = {index for index in self.records if self.groups.root(index) in roots}
        for _, same in sorted(by_loose_title.items()):
            if len(self.groups.roots(singled_out.intersection(same))) < 2:
                self._join_agreeing(same)
        for _, same in (*sorted(by_title.items()), *sorted(by_loose_title.items())):
            if not self.groups.contradict(same):
                self.groups.join(same)

    def _join_agreeing(self, namesakes: Sequence[int]) -> None:
        """Abbreviations agree if one record has all of the other's.

        To share one is not enough: Web of Science tells namesakes apart in `J9` but not in `JI`.
        """
        holders: dict[frozenset[str], list[int]] = defaultdict(list)
        for index in namesakes:
            if short := frozenset(loose for _, loose in self.abbreviations(index)):
                holders[short].append(index)
        for same in holders.values():
            self.groups.join(same)
        for short in sorted(holders, key=lambda short: (-len(short), sorted(short))):
            fuller = self.groups.roots(holders[other][0] for other in holders if other > short)
            if len(fuller) == 1:
                self.groups.join([*fuller, holders[short][0]])

    def _join_same_names(self) -> None:
        identified = {index for index in self.records if self.groups.is_identified(index)}
        for index in self.records:
            title = [(self.keys[index], self._loose(self.keys[index]))] * (index in identified)
            for key, loose in title + self.abbreviations(index):
                self._claims[key].append(index)
                self._loose_claims[loose].append(index)
        for index, key in enumerate(self.keys):
            if key and index not in identified:
                first = self._bare.setdefault(key, index)
                if first != index:
                    self.groups.join([first, index])

    def _claimants(self, key: str) -> set[int]:
        own = {self.groups.root(self._bare[key])}
        return (
            self.groups.roots(self._claims.get(key, ())) - own
            or self.groups.roots(self._loose_claims.get(self._loose(key), ())) - own
        )

    def _join_claimed_names(self) -> list[str]:
        """Returns the names that found no record."""
        joined = set()
        claimed = (
            k for k in self._bare if k in self._claims or self._loose(k) in self._loose_claims
        )
        for key in sorted(claimed):
            others = self._claimants(key)
            if len(others) > 1:
                self.ambiguous.add(key)
            elif others and not self.groups.contradict([*others, self._bare[key]]):
                self.groups.join([*others, self._bare[key]])
                joined.add(key)
        return [key for key in self._bare if key not in joined]

    def _idle(self, pairs: Sequence[tuple[int, int]]) -> list[int]:
        """The positions of the aliases whose first name nothing else has."""
        if not pairs:
            return []
        firsts = {first for first, _ in pairs}
        others = [index for index in range(len(self.keys)) if index not in firsts]
        roots = self.groups.roots(others)
        spellings = {self._loose(self.keys[index]) for index in others} - {""}
        return [
            position
            for position, (first, _) in enumerate(pairs)
            if self.groups.root(first) not in roots
            and self._loose(self.keys[first]) not in spellings
        ]

    def _join_spellings(self, keys: Sequence[str], aliased: set[str]) -> None:
        shared = set(self.loose_keys.values())
        pools: dict[str, list[str]] = defaultdict(list)
        for key in keys:
            if key in shared or key in self.loose_keys:
                pools[self._loose(key)].append(key)
        for pool in (pools[loose] for loose in sorted(pools) if len(pools[loose]) > 1):
            # Spellings that aliases send to different journals stay apart.
            is_parted = (
                len(self.groups.roots(self._bare[key] for key in pool if key in aliased)) > 1
            )
            if same := [self._bare[key] for key in pool if not (is_parted and key in aliased)]:
                self.groups.join(same)

    def _settle_ambiguous(self) -> None:
        """A name fits one journal again once aliases have joined all that it fitted."""
        for key in sorted(self.ambiguous):
            claims = self._claims.get(key) or self._loose_claims[self._loose(key)]
            if len(claimants := self.groups.roots(claims)) == 1:
                self.groups.join([*claimants, self._bare[key]])
                self.ambiguous.remove(key)

    def _join_abbreviations(self, keys: Sequence[str], aliased: Sequence[int]) -> None:
        """A name in references joins the one known journal whose title it abbreviates."""
        root = self.groups.root
        known = {*self.records, *(i for i, usage in enumerate(self._usages) if usage.cites)}
        settled = self.groups.roots([*known, *aliased])
        cited = {
            key for key, usage in zip(self.keys, self._usages, strict=True) if usage.in_records
        }
        if not (cited := cited.intersection(keys) - self.exact - self.ambiguous):
            return
        titles = Titles({(self.keys[index], root(index)) for index in known})
        fitting: dict[int, set[int]] = defaultdict(set)
        for key in keys:
            if key in cited and (found := titles.fitting(key)):
                fitting[root(self._bare[key])] |= found
        for name, found in fitting.items():
            if len(found) == 1 and name not in settled:
                self.groups.join([*found, name])
