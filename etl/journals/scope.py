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
    label_of_reference,
    listed,
    loosen,
    name_key,
    normalise,
)
from fieldshift.etl.load.staging import staged
from fieldshift.schema import Connection, queries

_LABELS_A_BATCH = 50_000


def choose_labels(
    con: Connection, aliases: Sequence[Alias], exact: Iterable[str], first_new_id: int, anew: bool
) -> None:
    """Fills `chosen_labels`, and `lone_labels` with the new ones that are journals by themselves.

    `anew` chooses all that were there before, as is needed when a source has gone.
    """
    with staged(con, "exact_names", ["name"], [(name,) for name in exact]):
        queries.rows(con, "journals/label_roles")
    _sum_up(con)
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


def _sum_up(con: Connection) -> None:
    labels = queries.columns(con, "journals/unsummed_labels")
    for start in range(0, len(labels["name"]), _LABELS_A_BATCH):
        ids, names = (column[start : start + _LABELS_A_BATCH] for column in labels.values())
        rows = []
        for label_id, name in zip(ids.tolist(), names, strict=True):
            key = name_key(name, ())
            loose, starts = loosen(key, True), " ".join(starts_of(key))
            rows.append((label_id, key, loose, crc32(loose.encode()), crc32(starts.encode())))
        with staged(con, "summed", ["label_id", "key", "loose", "spelling", "starts"], rows):
            queries.rows(con, "journals/store_checksums")


def _sums(texts: Iterable[str]) -> list[tuple[int]]:
    return [(crc32(text.encode()),) for text in set(texts)]
