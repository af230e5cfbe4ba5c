"""VOSviewer's JSON file: items, and links between them without a direction."""

import json
import re
from typing import Any

from fieldshift.etl import limits
from fieldshift.etl.cells.decoding import Text
from fieldshift.etl.cells.json_text import repaired
from fieldshift.etl.load.intake import Intake, check_name
from fieldshift.etl.readers.networks.link_lists import read_weight
from fieldshift.etl.readers.networks.pitfalls import distinct_names, warn_numbered_names

_START = re.compile(r'\s*\{\s*"(?:network|config|info)"\s*:\s*\{', re.IGNORECASE)
_LARGEST_MIB = 256  # it is parsed whole


def is_vosviewer_json(text: Text) -> bool:
    return bool(_START.match("".join(line[:200] for line in text.head)))


def read_vosviewer_json(text: Text, intake: Intake) -> None:
    items, links = _parts(text, intake)
    labels: dict[str, str] = {}
    for item in items:
        if (key := _text(item, "id")) in labels:
            intake.refuse(f"the id {key[:100]!r} is listed twice. Remove one.")
        labels[key] = _text(item, "label") or key
    if all(label.isdigit() for label in labels.values()):
        warn_numbered_names(intake)
    names, year = distinct_names(labels, intake), intake.assume_year()
    for link in links:
        intake.rows_read += 1
        ends, strength = (
            [_text(link, "source_id"), _text(link, "target_id")],
            _text(link, "strength"),
        )
        with intake.checking(0, [*ends, strength], "link"):
            for end in ends:
                if end not in names:
                    raise ValueError(f"link {intake.rows_read} has {end[:100]!r}, no item's id")
                check_name(names[end], "linked")
            weight = read_weight(strength or "1", intake)
            one, other = (intake.journal(names[end]) for end in ends)
            intake.join(year, one, other, None, weight)


def _parts(text: Text, intake: Intake) -> tuple[list[Any], list[Any]]:
    if text.path.stat().st_size > _LARGEST_MIB * limits.MIB:
        intake.refuse(
            f"it is over {_LARGEST_MIB} MiB, the limit for VOSviewer's JSON. Save it from "
            "VOSviewer as a map file and a network file."
        )
    try:
        whole = json.loads(
            repaired(text.path.read_text("utf-8")),
            object_pairs_hook=lambda pairs: {key.lower(): value for key, value in pairs},
            parse_int=str,
            parse_float=str,
        )
    except json.JSONDecodeError as error:
        intake.refuse(f"the JSON is damaged ({error.msg}). Save it again.", error.lineno)
    network = whole.get("network") if isinstance(whole, dict) else None
    items, links = (
        network.get(key) if isinstance(network, dict) else None for key in ("items", "links")
    )
    if not (isinstance(items, list) and isinstance(links, list) and items and links):
        intake.refuse("it lacks a network's items or links. Save it from VOSviewer with both.")
    return items, links


def _text(entry: object, key: str) -> str:
    value = entry.get(key) if isinstance(entry, dict) else None
    return "" if value is None else str(value).strip()
