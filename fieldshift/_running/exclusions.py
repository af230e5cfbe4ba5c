"""Finds the nodes that the settings name, and those that a network leaves out."""

from typing import Any

from fieldshift._settings import Settings
from fieldshift.analysis.recipe import Recipe
from fieldshift.etl import find_journal
from fieldshift.etl.nodes import find_node
from fieldshift.schema import Connection, queries
from fieldshift.schema.networks import network_of


def node_named(con: Connection, name: str) -> int | None:
    return find_node(con, name) if network_of(con).is_topical else find_journal(con, name)


def recipe_in_store(con: Connection, settings: Settings, **others: Any) -> Recipe:
    """The network's recipe, with the ids of its search terms and of what `exclude` names."""
    network = network_of(con)
    left_out = {node_named(con, name) or 0 for name in settings.exclude} - {0}
    left_out |= {node for node, _, _ in queries.rows(con, "nodes/search_terms")}
    is_open = "flow" not in settings.model_fields_set
    if is_open and queries.rows(con, "snapshot/has_no_direction") == [(True,)]:
        settings = settings.model_copy(update={"flow": "undirected"})
    return Recipe.of(
        settings,
        network=network.name if network.is_topical else None,
        excluded_ids=str(sorted(left_out)) if left_out else None,
        **others,
    )


def unknown_exclusions(con: Connection, recipe: Recipe) -> list[str]:
    """A warning, since the node may yet arrive with a later file."""
    unknown = [repr(name) for name in recipe.exclude if node_named(con, name) is None]
    if not unknown:
        return []
    return [f"`exclude` names {', '.join(unknown)}, which the store lacks. Check the spelling."]
