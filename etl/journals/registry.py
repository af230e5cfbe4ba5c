"""Keeps the store's journals in step with its labels and aliases, and finds journals by name."""

from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from functools import lru_cache
from itertools import count

from fieldshift.etl.journals.alias_chains import Alias
from fieldshift.etl.journals.identity import Journal, identify
from fieldshift.etl.journals.names import Label, Usage, clean, label_of_reference, loosen, normalise
from fieldshift.etl.journals.scope import choose_labels
from fieldshift.etl.load.staging import Row, staged, without_collection
from fieldshift.schema import Connection, FieldshiftError, queries


@without_collection()
def renew_journals(con: Connection, first_new_id: int, anew: bool) -> list[Alias]:
    """Returns the aliases that fit no journal. New sources start at `first_new_id`.

    `anew` matches every label again, and not only those that the new sources can affect.
    """
    aliases, exact = stored_choices(con)
    choose_labels(con, aliases, exact, first_new_id, anew)
    rows = queries.rows(con, "journals/label_uses")
    usages = [Usage(Label(*row[2:5]), *row[5:]) for row in rows]
    journals, idle_aliases = identify(usages, aliases, exact)
    stored = dict(queries.rows(con, "journals/unsettled"))
    ids = _lasting_ids(journals, stored, [row[1] for row in rows])

    named: list[Row] = []
    meanings: list[Row] = []
    keys: list[Row] = []
    for journal_id, journal in zip(ids, journals, strict=True):
        named.append((journal_id, journal.name, journal.sort_key))
        meanings += [(rows[member][0], journal_id, journal.ambiguous) for member in journal.members]
        keys += [(key, journal_id) for key in journal.keys]
    with (
        staged(con, "new_journals", ["journal_id", "name", "sort_key"], named),
        staged(con, "new_label_journals", ["label_id", "journal_id", "ambiguous"], meanings),
        staged(con, "new_journal_keys", ["key", "journal_id"], keys),
    ):
        queries.rows(con, "journals/replace_journals")
    pooled = [(rows[member][0], *two) for member, two in _pooled_spellings(journals, usages, exact)]
    if pooled:
        with staged(con, "pooled_spellings", ["label_id", "first", "second"], pooled):
            queries.rows(con, "journals/note_spellings", first_new_id=first_new_id)
    years = queries.rows(con, "journals/imported_nodes") if idle_aliases else []
    imported = {loosen(normalise(name)) for *_, nodes in years for name, *_ in nodes}
    return [alias for alias in idle_aliases if loosen(normalise(alias.alias)) not in imported]


def stored_choices(con: Connection) -> tuple[list[Alias], set[str]]:
    """What the user has said of names: the aliases, and the names to keep exact."""
    aliases = [Alias(*row) for row in queries.rows(con, "journals/aliases")]
    return aliases, {name for (name,) in queries.rows(con, "journals/exact_names")}


def _pooled_spellings(
    journals: Sequence[Journal], usages: Sequence[Usage], exact: Container[str]
) -> Iterator[tuple[int, list[str]]]:
    """Each bare label that only case or punctuation joined to another, with two of the names."""
    for journal in (journal for journal in journals if len(journal.members) > 1):
        alike: dict[str, list[int]] = defaultdict(list)
        for member in journal.members:
            usage = usages[member]
            if not (usage.label.name in exact or usage.label.identifiers):
                alike[loosen(normalise(usage.label.name), usage.in_records)].append(member)
        for members in alike.values():
            if len(names := sorted({usages[member].label.name for member in members})) > 1:
                yield from ((member, names[:2]) for member in members)


def _lasting_ids(
    journals: Sequence[Journal], stored: dict[str, int], earlier: Sequence[int | None]
) -> list[int]:
    """A journal keeps its id, under a new name too, because analyses and imports refer to it."""
    taken = {stored[journal.sort_key] for journal in journals if journal.sort_key in stored}
    unused = count(-1, -1)  # numbered together with the lone labels
    ids = []
    for journal in journals:
        if (journal_id := stored.get(journal.sort_key)) is None:
            former = [stored.get(key) for key in journal.keys]
            former += [earlier[member] for member in journal.members]
            journal_id = next((old for old in former if old and old not in taken), 0)
            journal_id = journal_id or next(unused)
            taken.add(journal_id)
        ids.append(journal_id)
    return ids


def find_journal(con: Connection, name: str) -> int | None:
    """The journal with this title, abbreviation, alias or identifier."""
    return _find(con, [name])[0]


def journal_ids(con: Connection, names: Sequence[str]) -> list[int]:
    """The journal of each node of one partition, which is added if the store has none."""
    if not all(map(clean, names)):
        raise FieldshiftError("A journal has an empty name. Give every journal a name.")
    found = _find(con, names)
    # Another year may punctuate a name otherwise. Two spellings in one year are two nodes.
    taken = set(found)
    imported = sorted(queries.rows(con, "journals/unlabelled_journals"), reverse=True)
    free = {loosen(key): journal_id for key, journal_id in imported if journal_id not in taken}
    missing = sorted({clean(name) for name, known in zip(names, found, strict=True) if not known})
    new = {normalise(name): name for name in missing}
    ids = {key: free.pop(loosen(key)) for key in new if loosen(key) in free}
    if keys := [key for key in new if key not in ids]:
        added = queries.rows(con, "journals/add_journals", keys=keys, names=[new[k] for k in keys])
        ids.update(added)
    return [known or ids[normalise(name)] for name, known in zip(names, found, strict=True)]


def _find(con: Connection, names: Sequence[str]) -> list[int | None]:
    forms = list(map(_forms, names))
    keys = list({key for form in forms for key in form})
    meanings = dict(queries.rows(con, "journals/find_journals", keys=keys))
    return [next(filter(None, map(meanings.get, form)), None) for form in forms]


@lru_cache(maxsize=20_000)  # the years of an import have mostly the same names
def _forms(name: str) -> tuple[str, ...]:
    key = normalise(name)
    return clean(name), key, label_of_reference(name).identifiers, loosen(key)
