"""Brings the networks' nodes up to date with the loaded records and the settings."""

from collections.abc import Iterable

from fieldshift._settings import Settings
from fieldshift.etl.load.scope import keep_scope, stored_scope
from fieldshift.etl.nodes import nodes_are_current, read_thesaurus, renew_nodes
from fieldshift.schema import Connection, add_network, queries
from fieldshift.schema.derived import REVISIONS, digest_of, store_digest, stored_digests
from fieldshift.schema.networks import KEYWORDS, NETWORKS, Network, in_network, stored_networks


def is_prepared(con: Connection, settings: Settings, *, for_names: bool = True) -> bool:
    """Whether `prepare` has nothing to do. If so, it also runs on a read-only connection."""
    if stored_scope(con) != settings.scope:
        return False
    thesaurus = read_thesaurus(settings.thesaurus)
    for network in _needed(con, settings, for_names):
        if network not in stored_networks(con):
            return False
        with in_network(con, network):
            if not (nodes_are_current(con, thesaurus) and _is_revised(con, settings, network)):
                return False
    return True


def prepare(con: Connection, settings: Settings) -> bool:
    """Readies the networks that the command works on. Returns whether the store changed."""
    changed = stored_scope(con) != settings.scope and keep_scope(con, settings.scope)
    return renew_networks(con, settings, _needed(con, settings)) or changed


def renew_networks(con: Connection, settings: Settings, networks: Iterable[Network]) -> bool:
    changed = False
    for network in networks:
        thesaurus = read_thesaurus(settings.thesaurus)
        add_network(con, network)
        with in_network(con, network):
            if not nodes_are_current(con, thesaurus):
                renew_nodes(con, thesaurus)
            if not _is_revised(con, settings, network):
                queries.rows(con, "nodes/revise_years", max_share=settings.of(network).max_share)
                store_digest(con, REVISIONS, _inputs(con, settings, network))
                changed = True
    return changed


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
