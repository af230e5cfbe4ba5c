"""Reads partitions made elsewhere: .clu, .tree, .stree and .map files, and tables."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from fieldshift._process.stopping import scratch_folder
from fieldshift.etl import limits
from fieldshift.etl.cells.archives import unpack
from fieldshift.etl.cells.decoding import Text, codec_name, decode
from fieldshift.etl.journals.names import clean
from fieldshift.etl.readers.networks.pajek_lines import split_name
from fieldshift.etl.readers.networks.pitfalls import tell_apart
from fieldshift.etl.readers.partitions.partition_tables import Member, read_members
from fieldshift.schema import FieldshiftError

_MOST_LEVELS = 50  # each takes a row for every journal
_PATH = r"(?P<path>[0-9]{1,9}(?:[:;][0-9]{1,9})*[:;]?)"
_STEP = re.compile("([0-9]+)([:;]?)")
_ID = r"(?P<id>[0-9]{1,18})"
_NAME = r'"(?P<name>.*)"'  # from the first quote to the last
_ROWS = {
    "tree": re.compile(rf"{_PATH}\s+(?P<flow>\S+)\s+{_NAME}(?:\s+{_ID})?"),
    "map": re.compile(rf"{_PATH}\s+{_NAME}\s+(?P<flow>\S+)"),
    "clu": re.compile(rf"{_ID}\s+(?P<path>[0-9]{{1,9}})(?:\s+(?P<flow>\S+))?"),
    "pajek": re.compile(r"(?P<path>[0-9]{1,9})"),
    "names": re.compile(rf"{_ID}\s+(?P<rest>.+)"),
}
_EXAMPLES = {
    "tree": '1:2 0.004 "A JOURNAL" 23',
    "map": '1:2 "A JOURNAL" 0.004',
    "clu": "23 1 0.004",
    "pajek": "7",
    "names": '23 "A JOURNAL"',
}
_HEADERS = (
    ["path", "flow", "name", "node_id"],
    ["node_id", "module", "flow"],
)


@dataclass(frozen=True)
class Partition:
    """One entry a journal in each list. None is what the file does not say."""

    names: list[str]
    modules: list[tuple[int, ...]]  # at each level of its branch, from the top
    flow: list[float] | None
    in_core: list[tuple[bool, ...]] | None  # likewise
    named: bool  # False if the names are only the file's node ids


class _Line(NamedTuple):
    file: str
    number: int
    text: str

    def error(self, problem: str) -> FieldshiftError:
        return FieldshiftError(f"{self.file}, line {self.number}: {problem}")


def read_partitions(
    path: Path, level: int, names: Path | None, encoding: str | None
) -> dict[int | None, Partition]:
    """The partition of each year, or of None if the file does not give years."""
    with _text(path, encoding) as text:
        table = read_members(text, path.name)
    partitions: dict[int | None, Partition]
    if table is None:
        partitions = {None: read_partition(path, level, names, encoding)}
    elif level > 1:
        raise FieldshiftError(f"{path.name} is a table, which has one level. Leave out --level.")
    else:
        partitions = {year: _of_members(members, path.name) for year, members in table.items()}
    return partitions


def _of_members(members: list[Member], file: str) -> Partition:
    numbers = {module: (index,) for index, module in enumerate(sorted({m.module for m in members}))}
    flow = [member.flow for member in members if member.flow is not None]
    in_core: list[tuple[bool, ...]] = [
        (member.in_core,) for member in members if member.in_core is not None
    ]
    if flow and not any(flow):
        raise FieldshiftError(
            f"Every flow of a year in {file} is zero, so there is nothing to draw."
        )
    if 0 < len(in_core) < len(members):
        raise FieldshiftError(
            f"{file} says of only some journals whether they are in the core. "
            "Say it of all of a year, or none."
        )
    modules: list[tuple[int, ...]] = [numbers[member.module] for member in members]
    return Partition([m.name for m in members], modules, flow or None, in_core or None, True)


def read_partition(path: Path, level: int, names: Path | None, encoding: str | None) -> Partition:
    """A .clu file takes its names from `names`, or else from a .net file of its own name."""
    lines = _lines(path, encoding)
    kind, body = _body(lines, path.name)
    rows = [_match(line, kind) for line in body]
    # The last number of a tree's path is the journal's place in its module.
    paths = [row["path"].rstrip(":;").rstrip("0123456789") or row["path"] for row in rows]
    places = {path: _place(path) for path in set(paths)}
    if level > (depth := max(len(module) for module, _ in places.values())):
        raise FieldshiftError(
            f"{path.name} has no level {level}: its deepest is {depth}. Choose a lower --level."
        )
    if depth > _MOST_LEVELS:
        raise FieldshiftError(
            f"{path.name} has a branch of {depth} levels, and at most {_MOST_LEVELS} can be kept. "
            "Shorten its paths."
        )
    modules = [places[path][0] for path in paths]
    in_core = None
    if ".stree" in path.name.lower() or any(";" in row["path"] for row in rows):
        in_core = [places[path][1] for path in paths]
    flow = _flows(body, rows) if kind != "pajek" else None

    if kind in ("tree", "map"):
        return Partition(
            _checked([row["name"] for row in rows], body), modules, flow, in_core, True
        )
    ids = [int(row["id"]) for row in rows] if kind == "clu" else list(range(1, len(rows) + 1))
    names = names or next(filter(Path.is_file, [path.with_suffix(".net")]), None)
    if names is None and kind == "pajek":
        raise FieldshiftError(
            f"{path.name} lists modules without journals. Give its Pajek network with --names."
        )
    labels = _look_up(ids, body, names, encoding, kind) if names else list(map(str, ids))
    return Partition(_checked(labels, body), modules, flow, in_core, names is not None)


def _place(path: str) -> tuple[tuple[int, ...], tuple[bool, ...]]:
    """The module at each level, and whether its mark says "core"."""
    steps = _STEP.findall(path)
    return tuple(int(number) for number, _ in steps), tuple(mark != ";" for _, mark in steps)


def _lines(path: Path, encoding: str | None) -> list[_Line]:
    with _text(path, encoding) as text:
        numbered = enumerate(map(str.strip, text.lines()), 1)
        return [_Line(path.name, number, line) for number, line in numbered if line]


@contextmanager
def _text(path: Path, encoding: str | None) -> Iterator[Text]:
    try:
        encoding = encoding and codec_name(encoding)
    except ValueError as error:
        raise FieldshiftError(f"{error}.") from None
    try:
        with scratch_folder() as scratch:
            plain = unpack(path, path.name, scratch)
            with plain.open("rb") as file:
                if file.read(4) in (b"PK\x03\x04", b"PAR1"):
                    raise FieldshiftError(f"{path.name} is not text. Save its table as CSV.")
            yield decode(plain, path.name, encoding, scratch)
    except OSError as error:
        raise FieldshiftError(f"Cannot read {path}: {error.strerror}. Check the path.") from None


def _body(lines: list[_Line], name: str) -> tuple[str, list[_Line]]:
    """The file's kind, judged by its content, and its lines of journals."""
    _check_header(lines)
    content = [line for line in lines if not line.text.startswith(("#", "%"))]
    if (body := _section(content, "*nodes")) is not None:
        kind = "map"
    elif (body := _section(content, "*vertices")) is not None:
        kind = "pajek"
        if body and _ROWS["names"].fullmatch(body[0].text):
            raise FieldshiftError(f"{name} is a network, not a partition. Use `fieldshift load`.")
    else:
        body = list(_until_section(content))
        kind = "tree" if body and re.search('[:"]', body[0].text) else "clu"
    if not body or not body[0].text[0].isdigit():
        raise FieldshiftError(
            f"{name} lists no journals and their modules. Give a .clu, .tree, .stree or .map "
            "file, or a table with the columns year, node and module."
        )
    return kind, body


def _check_header(lines: list[_Line]) -> None:
    """Other columns, such as those of state nodes, would be misread by position."""
    for line in takewhile(lambda line: line.text.startswith("#"), lines):
        words = line.text.lstrip("#").lower().split()
        is_header = words[:1] in (["path"], ["node_id"], ["state_id"])
        if is_header and not any(words == header[: len(words)] for header in _HEADERS):
            raise line.error(
                f"cannot read the columns {' '.join(words)[:100]!r}. Give one row per journal, "
                f"with the columns {' '.join(_HEADERS[0])!r} or {' '.join(_HEADERS[1])!r}."
            )


def _until_section(lines: list[_Line]) -> Iterator[_Line]:
    return takewhile(lambda line: not line.text.startswith("*"), lines)


def _section(lines: list[_Line], keyword: str) -> list[_Line] | None:
    for index, line in enumerate(lines):
        if line.text.lower().startswith(keyword):
            body = list(_until_section(lines[index + 1 :]))
            stated = re.search("[0-9]{1,18}", line.text)
            if stated and int(stated[0]) != len(body):
                raise line.error(
                    f"it announces {stated[0]} journals and {len(body)} follow. "
                    "Copy the file again if it was cut short."
                )
            return body
    return None


def _match(line: _Line, kind: str) -> re.Match[str]:
    if row := _ROWS[kind].fullmatch(line.text):
        return row
    raise line.error(f"cannot read {line.text[:100]!r}. Write it like: {_EXAMPLES[kind]}")


def _flows(lines: list[_Line], rows: list[re.Match[str]]) -> list[float] | None:
    if all(row["flow"] is None for row in rows):
        return None
    flows = []
    for line, row in zip(lines, rows, strict=True):
        try:
            flows.append(float(row["flow"] or ""))
        except ValueError:
            flows.append(math.nan)
        if not 0 <= flows[-1] <= limits.LARGEST_COUNT:
            raise line.error(f"the flow is {row['flow'] or 'missing'}. Write it like 0.004.")
    if not any(flows):
        raise FieldshiftError(
            f"Every flow in {lines[0].file} is zero, so there is nothing to draw."
        )
    return flows


def _look_up(
    ids: list[int], lines: list[_Line], path: Path, encoding: str | None, kind: str
) -> list[str]:
    content = [line for line in _lines(path, encoding) if not line.text.startswith(("#", "%"))]
    names = tell_apart(dict(map(_vertex, _section(content, "*vertices") or [])))
    for node, line in zip(ids, lines, strict=True):
        if node not in names:
            raise line.error(
                f"{path.name} has no vertex {node}. Give the file's own network with --names."
            )
    if kind == "pajek" and len(names) != len(ids):
        raise FieldshiftError(
            f"{lines[0].file} has {len(ids)} journals and {path.name} has {len(names)}. "
            "Give the file's own network with --names."
        )
    return [names[node] for node in ids]


def _vertex(line: _Line) -> tuple[int, str]:
    row = _match(line, "names")
    try:
        return int(row["id"]), split_name(row["rest"])[0]
    except ValueError as problem:
        raise line.error(f"{problem}. Correct it.") from None


def _checked(names: list[str], lines: list[_Line]) -> list[str]:
    for name, line in zip(names, lines, strict=True):
        if not 0 < len(clean(name)) <= limits.NAME_CHARACTERS:
            raise line.error(
                f"give the journal a name of 1 to {limits.NAME_CHARACTERS} characters."
            )
    return names
