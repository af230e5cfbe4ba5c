"""VOSviewer's pair of files: a network of ids without a direction, and a map that names them."""

import codecs
import re
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path

from fieldshift._process.stopping import scratch_folder
from fieldshift.etl.cells.decoding import Text, decode
from fieldshift.etl.cells.grids import Grid, TextGrid, filled, header_key
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.readers.networks.link_lists import read_link_list
from fieldshift.etl.readers.networks.pitfalls import distinct_names
from fieldshift.schema import FieldshiftError

_PEEK_BYTES = 1024
_MARKS = b"\0" + codecs.BOM_UTF8 + codecs.BOM_UTF16
_MAP_COLUMN = re.compile("id|(sub)?label|description|url|x|y|cluster|(normalized)?weight.*|score.*")
_LINK = re.compile(r'"?[0-9]+"?(?:[\t,;] *"?[0-9][0-9.,eE+-]*"?){1,2}[\t,; ]*')
_TEXT_FILE = re.compile(r"[^.~].*\.(?:txt|csv|tsv)", re.IGNORECASE)
_ROLE_IN_NAME = re.compile("map|net(?:work)?", re.IGNORECASE)


def _first_lines(file: Path) -> list[str]:
    """Enough of it to tell the two files from others, in any encoding."""
    try:
        with file.open("rb") as opened:
            start = opened.read(_PEEK_BYTES).translate(None, _MARKS).decode("latin-1")
    except OSError:
        return []
    return [line for line in map(str.strip, start.splitlines()) if line[:1] not in "#%"][:10]


def is_map(header: list[str]) -> bool:
    keys = [key for cell in header if (key := header_key(cell))]
    known = sum(bool(_MAP_COLUMN.fullmatch(key)) for key in keys)
    return {"id", "label"} <= {*keys} and known >= len(keys) - 3 and "source" not in keys


def _is_map(file: Path) -> bool:
    return any(is_map(re.split("[\t,;]", line)) for line in _first_lines(file))


def _is_network(file: Path) -> bool:
    return any(map(_LINK.fullmatch, _first_lines(file)[:1]))


def _family(file: Path) -> str:
    """What the names of a map and its network share."""
    return re.sub(r"[\W_]", "", _ROLE_IN_NAME.sub("", file.stem)).lower()


def find_pairs(files: Mapping[Path, Path]) -> dict[Path, Path]:
    """The map of each network, where `files` has either. It tells where each name's content is.

    The two differ in name only by `map` and `network`, or are their folder's only such files.
    """
    folders = defaultdict(set)
    for name, file in files.items():
        if _is_map(file) or _is_network(file):
            folders[name.parent].add(name)
    pairs = {}
    for folder, given in folders.items():
        near = {name: files.get(name, name) for name in given | _named_in(folder)}
        maps = [name for name, file in near.items() if _is_map(file)]
        networks = [name for name, file in near.items() if _is_network(file)]
        for network in networks:
            own = [name for name in maps if _family(name) == _family(network)]
            if not own and len(networks) == 1:
                own = [m for m in maps if {m, network} <= given and _has_layout(near[m])]
            own = [name for name in own if name.suffix == network.suffix] or own
            if len(own) == 1 and given & {network, own[0]}:
                pairs[network] = own[0]
    return pairs


def _named_in(folder: Path) -> set[Path]:
    try:
        files = [file for file in folder.iterdir() if _ROLE_IN_NAME.search(file.name)]
        return {file for file in files if file.is_file() and _TEXT_FILE.fullmatch(file.name)}
    except OSError:
        return set()


def _has_layout(file: Path) -> bool:
    """Without it, ids and labels could be the nodes of any link list, and that may be directed."""
    return bool(re.search("cluster|weight<", " ".join(_first_lines(file)), re.IGNORECASE))


def read_vosviewer(text: Text, intake: Intake) -> None:
    if intake.companion is None:
        read_link_list(text, intake, undirected=True)
        return
    shown, file = intake.companion
    names = distinct_names(_labels(file, shown, intake), intake)

    def name(item: str) -> str:
        if item.strip() not in names:
            raise ValueError(f"{item[:100]!r} is not an id in {Path(shown).name}")
        return names[item.strip()]

    read_link_list(text, intake, name, undirected=True)
    intake.note(f"The names were taken from {Path(shown).name}.")


def _labels(file: Path, shown: str, intake: Intake) -> dict[str, str]:
    with scratch_folder() as scratch:
        text = decode(file, shown, intake.options.encoding, scratch)
        grids = (TextGrid(text, shown, delimiter) for delimiter in "\t,;")
        for grid in grids:
            for header, cells in enumerate(grid.head):
                if is_map(cells):
                    return _labels_below(grid, header, shown)
    raise FieldshiftError(f"{shown} has no header with id and label. Export it again.")


def _labels_below(grid: Grid, header: int, shown: str) -> dict[str, str]:
    keys = [header_key(cell) for cell in grid.head[header]]
    labels: dict[str, str] = {}
    for line, cells in grid.rows(header):
        if filled(cells):
            row = dict(zip(keys, map(str.strip, cells), strict=False))
            if (item := row.get("id", "")) in labels:
                raise FieldshiftError(
                    f"{shown}, line {line}: the id {item[:100]!r} is listed twice. Remove one."
                )
            labels[item] = row.get("label", "")
    return labels
