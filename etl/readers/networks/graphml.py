"""GraphML. An edge is read as a table's row, with its attributes for columns."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from xml.parsers import expat

from fieldshift.etl import limits
from fieldshift.etl.cells.decoding import Text
from fieldshift.etl.cells.grids import HEAD_ROWS, Grid, header_key
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.readers.networks.link_rows import Layout, LinkRows
from fieldshift.etl.readers.networks.pitfalls import distinct_names, warn_numbered_names

_ROOT = re.compile(r"<(?:\w+:)?graphml[\s>]")
_NAME_ATTRIBUTES = ("name", "label", "nodelabel", "id")


def is_graphml(text: Text) -> bool:
    start = "\n".join(text.head).lstrip()
    return start.startswith("<") and bool(_ROOT.search(start))


@dataclass(slots=True)
class _Element:
    line: int
    ids: tuple[str, ...]  # a node's own, or those of an edge's ends
    undirected: bool = False
    values: dict[str, str] = field(default_factory=dict)


class _Document:
    def __init__(self, text: Text, intake: Intake) -> None:
        self.nodes: dict[str, _Element] = {}
        self.edges: list[_Element] = []
        self.defaults: dict[str, str] = {}  # of the edges' attributes
        self._intake = intake
        self._attributes: dict[str, str] = {}
        self._open: list[tuple[str, dict[str, str]]] = []
        self._owners: list[_Element] = []
        self._undirected: list[bool] = []
        self._has_graph = False
        self._text: list[str] = []
        self._parser = parser = expat.ParserCreate("utf-8", namespace_separator=" ")
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text.append
        parser.StartDoctypeDeclHandler = self._doctype
        try:
            with text.path.open("rb") as file:
                parser.ParseFile(file)
        except expat.ExpatError as error:
            problem = expat.ErrorString(error.code)
            intake.refuse(f"the XML is damaged ({problem}). Export it again.", error.lineno)

    def _refuse(self, problem: str) -> None:
        self._intake.refuse(problem, self._parser.CurrentLineNumber)

    def _doctype(self, name: str, system: str | None, public: str | None, declares: int) -> None:
        # An outside DTD is never fetched, and expat would drop its entities from ids in silence.
        self._refuse("it has a DOCTYPE, and entities are not expanded. Export it without one.")

    def _start(self, name: str, given: dict[str, str]) -> None:
        tag, line = name.rpartition(" ")[2], self._parser.CurrentLineNumber
        parent = self._open[-1][0] if self._open else ""
        self._text.clear()
        if tag in ("node", "edge") and parent != "graph":
            tag = ""
        self._open.append((tag, given))
        if tag == "key":
            key = given.get("id", "")
            self._attributes[key] = given.get("attr.name", "" if "yfiles.type" in given else key)
        elif tag == "graph":
            if self._has_graph and not self._undirected:
                self._refuse("a second graph begins. Save each in its own file.")
            self._has_graph = True
            self._undirected.append(given.get("edgedefault", "").lower() != "directed")
        elif tag == "node":
            node = _Element(line, (given.get("id", ""),))
            if self.nodes.setdefault(node.ids[0], node) is not node:
                self._refuse(f"the node {node.ids[0][:100]!r} is listed twice. Remove one.")
            self._owners.append(node)
        elif tag == "edge":
            said = given.get("directed", "").lower()
            undirected = said in ("false", "0") if said else self._undirected[-1]
            ends = given.get("source", ""), given.get("target", "")
            self.edges.append(_Element(line, ends, undirected))
            self._owners.append(self.edges[-1])
        elif tag == "hyperedge":
            self._refuse("it has hyperedges. Export a graph whose edges have two ends.")

    def _end(self, name: str) -> None:
        tag, given = self._open.pop()
        parent, above = self._open[-1] if self._open else ("", {})
        text = "".join(self._text).strip()
        self._text.clear()
        if tag in ("node", "edge"):
            self._owners.pop()
        elif tag == "graph":
            self._undirected.pop()
        elif tag == "data" and parent in ("node", "edge") and text:
            key = given.get("key", "")
            if attribute := self._attributes.get(key, key):
                self._owners[-1].values[attribute] = text
        elif tag == "NodeLabel" and self._owners and text:  # as yEd writes names
            self._owners[-1].values.setdefault(tag, text)
        elif tag == "default" and parent == "key" and above.get("for", "all") in ("edge", "all"):
            self.defaults[self._attributes[above.get("id", "")]] = text


def _node_names(nodes: dict[str, _Element], intake: Intake) -> dict[str, str]:
    for wanted in _NAME_ATTRIBUTES:
        names = {
            key: value
            for key, node in nodes.items()
            for attribute, value in node.values.items()
            if header_key(attribute) == wanted
        }
        # A label that many nodes share is a class.
        if 2 * len(set(names.values())) > len(nodes):
            return distinct_names({key: names.get(key, key) for key in nodes}, intake)
    if all(re.fullmatch("n?[0-9]+", key) for key in nodes):
        warn_numbered_names(intake)
    return distinct_names({key: key for key in nodes}, intake)


def read_graphml(text: Text, intake: Intake) -> None:
    document = _Document(text, intake)
    if not document.edges:
        intake.refuse("it has no edges. Export it again.")
    names = _node_names(document.nodes, intake)
    used = (attribute for edge in document.edges for attribute in edge.values)
    defaults = dict.fromkeys(used, "") | document.defaults
    if len(defaults) > limits.EDGE_ATTRIBUTES:
        intake.refuse(f"its edges have over {limits.EDGE_ATTRIBUTES} attributes. Export fewer.")

    def rows() -> Iterator[list[str]]:
        for edge in document.edges:
            yield [*(names.get(end, "") for end in edge.ids), *(defaults | edge.values).values()]

    grid = Grid()
    grid.decimal = "."
    grid.head = [["citing", "cited", *defaults], *islice(rows(), HEAD_ROWS)]
    layout = Layout(grid, 0, intake)
    if (position := layout.positions.get("citations", 0)) > 1:
        weight = layout.names[position]
        defaults[weight] = defaults[weight] or "1"
    links = LinkRows(layout, intake, (), set(map(layout.time_cells, rows())))
    for edge, cells in zip(document.edges, rows(), strict=True):
        intake.rows_read += 1
        with intake.checking(edge.line, [*edge.ids, *cells[2:]]):
            if unknown := [end for end in edge.ids if end not in names]:
                raise ValueError(f"{unknown[0][:100]!r} is not the id of a node")
            links.keep(cells, edge.undirected)
    links.finish()
