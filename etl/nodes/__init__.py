"""The nodes of a topic network: one for each work or keyword, however the records spell it."""

from fieldshift.etl.nodes.finding import find_node, find_nodes, likely_joins, unknown_names
from fieldshift.etl.nodes.renewal import (
    nodes_are_current,
    renew_nodes,
    room_for_nodes,
    why_no_nodes,
)
from fieldshift.etl.nodes.thesaurus import Thesaurus, read_thesaurus

__all__ = [
    "Thesaurus",
    "find_node",
    "find_nodes",
    "likely_joins",
    "nodes_are_current",
    "read_thesaurus",
    "renew_nodes",
    "room_for_nodes",
    "unknown_names",
    "why_no_nodes",
]
