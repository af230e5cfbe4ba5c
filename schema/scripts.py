"""The scripts that make a store's tables and views, and how SQL is turned to another network."""

import re
from importlib.resources import files
from importlib.resources.abc import Traversable

from fieldshift.schema.networks import Network

_ROOT = files("fieldshift.schema")
# View scripts from this number on are installed once for each network.
_FIRST_OWN_VIEW = "17"


def _scripts(folder: Traversable) -> dict[str, str]:
    found = {file.name: file for file in folder.iterdir() if file.name.endswith(".sql")}
    return {name: found[name].read_text("utf-8") for name in sorted(found)}


# Format n is reached by running the first n entries.
MIGRATIONS = [
    list(_scripts(folder).values())
    for folder in sorted((_ROOT / "migrations").iterdir(), key=lambda entry: entry.name)
    if folder.name.isdigit()
]
_VIEWS = _scripts(_ROOT / "views")
VIEWS = list(_VIEWS.values())
TOPIC_VIEWS = [
    script
    for name, script in sorted((_VIEWS | _scripts(_ROOT / "network" / "views")).items())
    if name >= _FIRST_OWN_VIEW
]
NETWORK_TABLES = (_ROOT / "network" / "tables.txt").read_text("utf-8").split()


def created_by(scripts: list[str]) -> list[str]:
    """The views and macros that the scripts define."""
    return re.findall(r"CREATE OR REPLACE (?:VIEW|MACRO) ([\w.]+)", "\n".join(scripts))


_OWN = {f"internal.{table}" for table in NETWORK_TABLES} | set(created_by(TOPIC_VIEWS))


def for_network(sql: str, network: Network) -> str:
    """The SQL with each name in `internal` that the network has its own of replaced by that."""

    def renamed(match: re.Match[str]) -> str:
        return f"{network.table_schema}.{match[1]}" if match[0] in _OWN else match[0]

    return re.sub(r"\binternal\.(\w+)", renamed, sql)
