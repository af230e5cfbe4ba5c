"""Installs each network's tables and views, and leaves a user's own tables alone."""

import hashlib
import re
import sys

from fieldshift.schema import scripts
from fieldshift.schema.connection import Connection
from fieldshift.schema.networks import JOURNALS, Network, find_views, stored_networks
from fieldshift.schema.sql_files import SqlFolder

_QUERIES = SqlFolder("fieldshift.schema", "queries/store")
# In place of a digest, for a view that could not be installed.
_TAKEN = "taken"


def relations(con: Connection) -> set[str]:
    """The tables and views, each as `schema.name`."""
    return {name for name, _ in _QUERIES.rows(con, "relations")}


def views_are_current(con: Connection) -> bool:
    installed = _installed(con)
    digests = set(installed.values()) - {_TAKEN}
    return digests == {_digest()} and installed.keys() <= relations(con)


def add_tables(con: Connection, network: Network) -> bool:
    """Gives the store the network's empty tables, unless it has them. If so, call `add_views`."""
    if is_new := network not in stored_networks(con):
        con.begin()
        _add_tables(con, network)
        con.commit()
    return is_new


def add_views(con: Connection, network: Network) -> None:
    """A step of its own, since another thread can fill the tables meanwhile."""
    con.begin()
    _record(con, _install_apart(con, network, _users_own(con)))
    con.commit()


def add_network(con: Connection, network: Network) -> None:
    if add_tables(con, network):
        add_views(con, network)


def renew_views(con: Connection) -> None:
    """Replaces our views by this release's."""
    users_own = _users_own(con)
    con.begin()
    wanted = {_qualified(name, "main") for name in scripts.created_by(scripts.VIEWS)}
    if wanted & users_own or any(name.startswith(JOURNALS.view_schema) for name in _installed(con)):
        installed = _install_apart(con, JOURNALS, users_own)
    else:
        installed = _run(con, scripts.VIEWS, "main")
    for network in stored_networks(con)[1:]:
        _add_tables(con, network)
        installed |= _install_apart(con, network, users_own)
    con.execute("DELETE FROM internal.installed_views")
    _record(con, installed)
    con.commit()


def _digest() -> str:
    return hashlib.sha256("".join(scripts.VIEWS + scripts.TOPIC_VIEWS).encode()).hexdigest()


def _installed(con: Connection) -> dict[str, str]:
    return dict(con.execute("SELECT name, digest FROM internal.installed_views").fetchall())


def _users_own(con: Connection) -> set[str]:
    """Holds our tables too, whose names no view has."""
    ours = {name for name, digest in _installed(con).items() if digest != _TAKEN}
    found = _QUERIES.rows(con, "relations")
    return {name for name, is_table in found if is_table or name not in ours}


def _qualified(name: str, schema: str) -> str:
    return name if "." in name else f"{schema}.{name}"


def _record(con: Connection, installed: dict[str, str]) -> None:
    _QUERIES.rows(con, "record_views", names=list(installed), digests=list(installed.values()))


def _add_tables(con: Connection, network: Network) -> None:
    """Copies the definitions of the journals' tables."""
    for schema in (network.table_schema, network.view_schema):
        con.execute(f"CREATE SCHEMA IF NOT EXISTS {schema}")
    present = relations(con)
    for name, definition in _QUERIES.rows(con, "table_definitions", names=scripts.NETWORK_TABLES):
        table = f"{network.table_schema}.{name}"
        if table not in present:
            con.execute(f"CREATE TABLE {table} {definition[definition.index('(') :]}")
    first_rows = _QUERIES.text("first_rows", network)
    for statement in con.extract_statements(first_rows):
        con.execute(statement, network.nouns._asdict() if statement.named_parameters else {})


def _run(con: Connection, view_scripts: list[str], schema: str) -> dict[str, str]:
    con.execute(f"CREATE SCHEMA IF NOT EXISTS {schema}; SET schema = '{schema}'")
    for script in view_scripts:
        con.execute(script)
    find_views(con)
    created = {_qualified(name, schema) for name in scripts.created_by(view_scripts)}
    return dict.fromkeys(created & relations(con), _digest())


def _install_apart(con: Connection, network: Network, users_own: set[str]) -> dict[str, str]:
    """Installs the views in a private schema, and gives each a public name where that is free."""
    written = scripts.TOPIC_VIEWS if network.is_topical else scripts.VIEWS
    private, public = network.view_schema, network.public_schema
    # A topic network reads the views that all networks share, and must not find a user's table.
    shared = {*scripts.created_by(scripts.VIEWS)} - {*scripts.created_by(written)}
    taken = {view for view in shared if f"main.{view}" in users_own}
    for view in sorted(taken):
        con.execute(
            f"CREATE OR REPLACE VIEW {private}.{view} AS FROM {JOURNALS.view_schema}.{view}"
        )
    installed = _run(con, [scripts.for_network(script, network) for script in written], private)
    con.execute(f"CREATE SCHEMA IF NOT EXISTS {public}")
    for view, comment, columns, remarks in _QUERIES.rows(con, "view_columns", schema=private):
        name = f"{public}.{_public_name(view, network)}"
        if view in shared:
            continue
        if name in users_own:
            installed[name] = _TAKEN
            _warn_taken(name, f"{private}.{view}")
            continue
        installed[name] = _digest()
        renamed = [f'"{_public_name(column, network)}"' for column in columns]
        statements = [
            f"CREATE OR REPLACE VIEW {name} ({', '.join(renamed)}) AS FROM {private}.{view}",
            _comment(f"VIEW {name}", comment, network),
            *(
                _comment(f"COLUMN {name}.{column}", remark, network)
                for column, remark in zip(renamed, remarks, strict=True)
            ),
        ]
        con.execute(";".join(statements))
    for macro, comment, parameters in _QUERIES.rows(con, "macro_parameters", schema=private):
        name = f"{public}.{_public_name(macro, network)}"
        listed = ", ".join(_public_name(parameter, network) for parameter in parameters)
        con.execute(
            f"CREATE OR REPLACE MACRO {name}({listed}) AS TABLE FROM {private}.{macro}({listed})"
        )
        con.execute(_comment(f"MACRO TABLE {name}", comment, network))
    return installed


def _public_name(name: str, network: Network) -> str:
    return name.replace("journal", "node") if network.is_topical else name


def _comment(target: str, text: str | None, network: Network) -> str:
    """COMMENT takes no bound values. The text is our own."""
    words = re.sub(
        r"\w*_journal\w*|\w*journals?_\w*", lambda name: _public_name(name[0], network), text or ""
    )
    words = words.replace("journal", network.nouns.node).replace("'", "''")
    return f"COMMENT ON {target} IS '{words}'"


def _warn_taken(name: str, instead: str) -> None:
    print(
        f"Warning: {name} is a table or view of yours, so it was left as it is. Fieldshift's view "
        f"of that name is {instead}. Rename yours to give it its usual place.",
        file=sys.stderr,
    )
