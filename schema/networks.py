"""The networks of a store, and which of them a connection is working on.

SQL is written once, for the journals. Within `in_network` the same text runs on another network:
its own tables replace their namesakes in `internal`, and its own views those in `main`.
"""

import tomllib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from importlib.resources import files
from typing import NamedTuple, TypeVar

import duckdb
from duckdb import DuckDBPyConnection as Connection

Found = TypeVar("Found")


class Nouns(NamedTuple):
    """What a network's nodes and weights are called in sentences. Columns keep their names."""

    node: str = "journal"
    nodes: str = "journals"
    weight: str = "citations"  # a plural

    @property
    def cite(self) -> bool:
        """Whether a link can be spoken of as citing."""
        return self.weight == Nouns().weight

    def counted(self, number: int) -> str:
        return f"{number:,} {self.node if number == 1 else self.nodes}"


@dataclass(frozen=True)
class Network:
    """One way to link the articles."""

    name: str
    title: str
    nouns: Nouns
    kind: str = ""  # as in "a co-citation network"
    verb: str = "list"  # what an article does with its nodes
    method: str = ""  # how its nodes were found and linked, for the methods paragraph
    fields: tuple[str, ...] = ()  # further tags or columns of records that it needs kept
    # The defaults of its settings.
    max_nodes: int = 200
    max_share: float = 1.0
    resolution: float = 1.0

    @property
    def is_topical(self) -> bool:
        """Whether it links the nodes that an article has to each other."""
        return self.name != "journals"

    @property
    def public_schema(self) -> str:
        return self.name if self.is_topical else "main"

    @property
    def table_schema(self) -> str:
        return f"{self.name}_internal" if self.is_topical else "internal"

    @property
    def view_schema(self) -> str:
        """Holds its views as they are written, where the public schema cannot."""
        return f"{self.name}_views"

    def about(self, message: str) -> str:
        """A message that says which network it concerns, unless that is the journals."""
        return f"{self.name}: {message}" if self.is_topical else message


def _declared() -> Iterator[Network]:
    """Each topic network declares itself in TOML, in the comment that opens its `mentions.sql`."""
    folders = (files("fieldshift.schema") / "queries" / "nodes").iterdir()
    for folder in sorted(folders, key=lambda folder: folder.name):
        if (file := folder / "mentions.sql").is_file():
            facts = tomllib.loads(file.read_text("utf-8").removeprefix("/*").partition("*/")[0])
            nouns, fields = Nouns(*facts.pop("nouns")), tuple(facts.pop("fields", ()))
            yield Network(folder.name, nouns=nouns, fields=fields, **facts)


JOURNALS = Network("journals", "Journals", Nouns(), verb="cite")
NETWORKS = {network.name: network for network in (JOURNALS, *_declared())}
COCITATION, KEYWORDS = NETWORKS["cocitation"], NETWORKS["keywords"]
NETWORK_NAMES = " or ".join(", ".join(NETWORKS).rsplit(", ", 1))

# By the connection's id: it takes no attributes, and a query on every use would be slow.
_entered: dict[int, Network] = {}


def known_network(name: str) -> str:
    if name not in NETWORKS:
        raise ValueError(f"{name!r} is not one of the networks {', '.join(NETWORKS)}")
    return name


def network_of(con: Connection) -> Network:
    return _entered.get(id(con), JOURNALS)


def stored_networks(con: Connection) -> list[Network]:
    """The networks that the store has tables for, the journals first."""
    schemas = _schemas(con)
    return [network for network in NETWORKS.values() if network.table_schema in schemas]


@contextmanager
def in_network(con: Connection, network: Network) -> Iterator[Connection]:
    """Makes the project's queries on this connection run on the network."""
    outer = _entered.get(id(con))
    _entered[id(con)] = network
    try:
        find_views(con)
        yield con
    finally:
        if outer is None:
            del _entered[id(con)]
        else:
            _entered[id(con)] = outer
        with suppress(duckdb.Error):  # After a failure, the failure is the one to tell.
            find_views(con)


def each_network(con: Connection, read: Callable[[Connection], Found]) -> dict[Network, Found]:
    """What `read` gives in each stored network."""
    found = {}
    for network in stored_networks(con):
        with in_network(con, network):
            found[network] = read(con)
    return found


@contextmanager
def cursor(con: Connection) -> Iterator[Connection]:
    """A connection for another thread, in the same network."""
    with con.cursor() as other, in_network(other, network_of(con)):
        yield other


def find_views(con: Connection) -> None:
    """Makes an unqualified name mean the current network's view."""
    network = network_of(con)
    is_apart = network.is_topical or network.view_schema in _schemas(con)
    con.execute("SET schema = ?", [network.view_schema if is_apart else "main"])


def _schemas(con: Connection) -> set[str]:
    query = "SELECT schema_name FROM duckdb_schemas() WHERE database_name = current_database()"
    return {name for (name,) in con.execute(query).fetchall()}
