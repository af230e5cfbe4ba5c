"""Brings the networks' nodes up to date with the loaded records and the settings."""

from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor

from fieldshift._settings import Settings
from fieldshift.etl.load.scope import keep_scope, stored_scope
from fieldshift.etl.nodes import nodes_are_current, read_thesaurus, renew_nodes, room_for_nodes
from fieldshift.schema import Connection, queries
from fieldshift.schema.derived import REVISIONS, digest_of, store_digest, stored_digests
from fieldshift.schema.install import add_tables, add_views
from fieldshift.schema.networks import (
    KEYWORDS,
    NETWORKS,
    Network,
    cursor,
    in_network,
    stored_networks,
)

_THREADS = 3


def is_prepared(con: Connection, settings: Settings, *, for_names: bool = True) -> bool:
    """Whether `prepare` has nothing to do. If so, it also runs on a read-only connection."""
    if stored_scope(con) != settings.scope:
        return False
    thesaurus = read_thesaurus(settings.thesaurus, settings.load.encoding)
    for network in _needed(con, settings, for_names):
        if network not in stored_networks(con):
            return False
        with in_network(con, network):
            if not (nodes_are_current(con, thesaurus) and _is_revised(con, settings, network)):
                return False
    return True


def prepare(con: Connection, settings: Settings) -> bool:
    """Readies the networks that the command works on. Returns whether the store changed."""
    changed = keep_scope(con, settings.scope)
    return renew_networks(con, settings, _needed(con, settings)) or changed


def renew_networks(con: Connection, settings: Settings, networks: Iterable[Network]) -> bool:
    """Side by side, since each has tables of its own. Returns whether any changed."""
    if not (networks := list(networks)):
        return False
    thesaurus = read_thesaurus(settings.thesaurus, settings.load.encoding)

    def renew(network: Network) -> None:
        with cursor(con) as own, in_network(own, network):
            renew_nodes(own, thesaurus)

    def install(network: Network) -> None:
        with cursor(con) as own:
            add_views(own, network)

    new = [network for network in networks if add_tables(con, network)]
    with room_for_nodes(con), ThreadPoolExecutor(_THREADS) as threads:
        tasks = [threads.submit(renew, network) for network in networks]
        tasks += [threads.submit(install, network) for network in new]
        for task in tasks:
            task.result()
    return sum(_revise(con, settings, network) for network in networks) > 0


def _revise(con: Connection, settings: Settings, network: Network) -> bool:
    with in_network(con, network):
        inputs = _inputs(con, settings, network)
        if is_new := stored_digests(con).get(REVISIONS) != inputs:
            queries.rows(con, "nodes/revise_years", max_share=settings.of(network).max_share)
            store_digest(con, REVISIONS, inputs)
    return is_new


def _needed(con: Connection, settings: Settings, for_names: bool = True) -> list[Network]:
    """Every network's modules are named by keywords. A stored network must not fall behind."""
    [(has_words,)] = queries.rows(con, "naming/has_words")
    wanted = {*settings.chosen, *stored_networks(con), *[KEYWORDS] * (has_words and for_names)}
    return [network for network in NETWORKS.values() if network.is_topical and network in wanted]


def _is_revised(con: Connection, settings: Settings, network: Network) -> bool:
    return stored_digests(con).get(REVISIONS) == _inputs(con, settings, network)


def _inputs(con: Connection, settings: Settings, network: Network) -> str:
    uses = queries.rows(con, "nodes/digest")
    return digest_of(uses, stored_scope(con), settings.of(network).max_share)
