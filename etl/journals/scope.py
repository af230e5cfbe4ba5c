"""Chooses the labels that a load must match anew, which are few of those that references bring.

A name that is only cited can join another only if they are spelt alike, or if it abbreviates a
known title. Each label keeps a checksum for either test. A false match only widens the choice.
"""

from collections.abc import Iterable, Sequence
from zlib import crc32

from fieldshift.etl.journals.abbreviations import Titles, starts_of
from fieldshift.etl.journals.alias_chains import Alias
from fieldshift.etl.journals.names import (
    Label,
    closed_up,
    label_of_reference,
    listed,
    loosen,
    name_key,
    normalise,
    unpunctuated,
)
from fieldshift.etl.load.staging import Row, staged, without_collection
from fieldshift.schema import Connection, queries


def choose_labels(
    con: Connection, aliases: Sequence[Alias], exact: Iterable[str], first_new_id: int, anew: bool
) -> None:
    """Fills `chosen_labels`, and `lone_labels` with the new ones that are journals by themselves.

    `anew` chooses all that were there before, as is needed when a source has gone.
    """
    with staged(con, "exact_names", ["name"], [(name,) for name in exact]):
        queries.rows(con, "journals/label_roles")
    store_checksums(con, sum_up(unsummed_labels(con)))
    known = [(Label(*label), is_title) for *label, is_title in queries.rows(con, "journals/known")]
    names = [text for label, _ in known for text in (label.name, *listed(label.abbreviations))]
    names += [label_of_reference(text).name for alias in aliases for text in alias[:2]]
    titles = Titles((normalise(label.name), 0) for label, is_title in known if is_title)
    with (
        staged(
            con, "known_spellings", ["spelling"], _sums(loosen(normalise(n), True) for n in names)
        ),
        staged(con, "known_starts", ["starts"], _sums(map(" ".join, titles.starts))),
    ):
        queries.rows(con, "journals/choose_labels", first_new_id=first_new_id, anew=anew)


def unsummed_labels(con: Connection) -> list[tuple[int, str]]:
    ids, names = queries.columns(con, "journals/unsummed_labels").values()
    return list(zip(ids.tolist(), names, strict=True))


@without_collection()
def sum_up(labels: Iterable[tuple[int, str]]) -> list[Row]:
    rows: list[Row] = []
    for label_id, name in labels:
        key = name_key(name, ())
        words = unpunctuated(key)
        loose, starts = closed_up(words), " ".join(starts_of(words))
        rows.append((label_id, key, loose, crc32(loose.encode()), crc32(starts.encode())))
    return rows


def store_checksums(con: Connection, sums: Sequence[Row]) -> None:
    with staged(con, "summed", ["label_id", "key", "loose", "spelling", "starts"], sums):
        queries.rows(con, "journals/store_checksums")


def _sums(texts: Iterable[str]) -> list[tuple[int]]:
    return [(crc32(text.encode()),) for text in set(texts)]
