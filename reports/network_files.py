"""A period's network with its modules, as VOSviewer, Gephi and Pajek read it."""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

from fieldshift.reports.contents.reading import queries
from fieldshift.reports.exports import vertices_text
from fieldshift.schema import Connection, FieldshiftError

_MOST_CLUSTERS = 1000  # VOSviewer takes no higher number
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_GRAPHML_TYPES = ("string", "int", "string", "double", "boolean", "double", "int")


class _Node(NamedTuple):
    label: str
    module: int
    module_name: str
    flow: float
    in_core: bool | None
    support: float | None
    lineage: int | None


@dataclass(frozen=True)
class _Network:
    nodes: list[_Node]
    links: list[tuple[int, int, float]]  # the ends count the nodes from 1
    undirected: bool


def network_texts(con: Connection, year: int, label: str, kind: str) -> dict[str, str]:
    """The text of each of the format's files, by its suffix."""
    [(stale, undirected)] = queries.rows(con, "exported_period", year=year)
    undirected = undirected or kind == "vosviewer"
    nodes = [_Node(*row) for row in queries.rows(con, "exported_nodes", year=year)]
    links = queries.rows(con, "exported_links", year=year, undirected=undirected)
    numbers = {node.label: number for number, node in enumerate(nodes, 1)}
    if stale:
        raise FieldshiftError(
            f"The links of {label} have changed since its modules were found. Run `fieldshift run`."
        )
    if not links or not all(one in numbers and other in numbers for one, other, _ in links):
        raise FieldshiftError(
            f"The modules of {label} were imported without their network. Export them as clu or "
            "tree, or leave that period out with --years."
        )
    numbered = [(numbers[one], numbers[other], weight) for one, other, weight in links]
    return WRITERS[kind](_Network(nodes, numbered, undirected))


def _vosviewer(network: _Network) -> dict[str, str]:
    items = [
        {
            "id": number,
            "label": node.label,
            "cluster": min(node.module, _MOST_CLUSTERS),
            "weights": {"Flow (%)": 100 * node.flow},
            **({} if node.support is None else {"scores": {"Support": node.support}}),
        }
        for number, node in enumerate(network.nodes, 1)
    ]
    links = [
        {"source_id": one, "target_id": other, "strength": weight}
        for one, other, weight in network.links
        if one != other
    ]
    names = {min(node.module, _MOST_CLUSTERS): node.module_name for node in network.nodes}
    if network.nodes[-1].module > _MOST_CLUSTERS:
        names[_MOST_CLUSTERS] = "Smaller modules"
    clusters = [{"cluster": number, "label": name} for number, name in names.items()]
    whole = {"network": {"items": items, "links": links, "clusters": clusters}}
    return {"json": json.dumps(whole, ensure_ascii=False) + "\n"}


def _graphml(network: _Network) -> dict[str, str]:
    return {"graphml": _NOT_XML.sub("", "\n".join(_graphml_lines(network))) + "\n"}


def _graphml_lines(network: _Network) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    for name, kind in zip(_Node._fields, _GRAPHML_TYPES, strict=True):
        yield f'<key id="{name}" for="node" attr.name="{name}" attr.type="{kind}"/>'
    yield '<key id="weight" for="edge" attr.name="weight" attr.type="double"/>'
    yield f'<graph edgedefault="{"undirected" if network.undirected else "directed"}">'
    ids = [quoteattr(node.label) for node in network.nodes]
    for own_id, node in zip(ids, network.nodes, strict=True):
        data = "".join(_data(*item) for item in node._asdict().items() if item[1] is not None)
        yield f"<node id={own_id}>{data}</node>"
    for one, other, weight in network.links:
        ends = f"source={ids[one - 1]} target={ids[other - 1]}"
        yield f"<edge {ends}>{_data('weight', weight)}</edge>"
    yield "</graph>\n</graphml>"


def _data(key: str, value: object) -> str:
    text = escape(value) if isinstance(value, str) else json.dumps(value)
    return f'<data key="{key}">{text}</data>'


def _pajek(network: _Network) -> dict[str, str]:
    vertices = vertices_text([node.label for node in network.nodes])
    links = "".join(f"{one} {other} {weight:.15g}\n" for one, other, weight in network.links)
    modules = "".join(f"{node.module}\n" for node in network.nodes)
    return {
        "net": f"{vertices}{'*Edges' if network.undirected else '*Arcs'}\n{links}",
        "clu": f"*Vertices {len(network.nodes)}\n{modules}",
    }


WRITERS: dict[str, Callable[[_Network], dict[str, str]]] = {
    "vosviewer": _vosviewer,
    "graphml": _graphml,
    "pajek": _pajek,
}
