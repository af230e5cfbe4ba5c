"""Gives lineages and topics the names in the settings."""

from dataclasses import dataclass

from fieldshift._process.progress import say
from fieldshift._running.exclusions import node_named
from fieldshift._settings import Settings
from fieldshift.analysis.running.years import period_names, period_of
from fieldshift.schema import Connection, FieldshiftError, queries, reading, writing
from fieldshift.schema.networks import NETWORKS, each_network, in_network, network_of


@dataclass(frozen=True)
class Naming:
    rows: list[tuple[str, int, int]]  # name, journal id, year
    topics: list[tuple[str, int]]  # name, journal id
    changed: bool
    problems: list[str]


def resolve_field_names(con: Connection, settings: Settings) -> Naming:
    """Ties each name to a journal in a year.

    A name without a year takes the journal's latest year in a core and keeps it from then on, so
    that a journal which later leaves the field does not take the name along.
    """
    stored = queries.rows(con, "lineage/field_names")
    kept = {(name, journal_id): year for name, journal_id, year in stored}
    labels = period_names(con) if settings.fields else {}
    rows, problems = [], []
    named: dict[int, str] = {}
    for name, field in sorted(settings.fields.items()):
        journal_id = node_named(con, field.journal)
        lineages = dict(queries.rows(con, "lineage/journal_lineages", journal_id=journal_id))
        year = period_of(field.year, labels)
        if year is None:
            year = kept.get((name, journal_id))
            year = year if year in lineages else next(iter(lineages), None)
        if journal_id is None or year is None or year not in lineages:
            where = "any analysed year" if field.year is None else f"the modules of {field.year}"
            problems.append(
                f"The field name {name!r} is not used: {field.journal!r} is not in {where}. "
                "Check it under [fields] in the settings."
            )
        elif (other := named.setdefault(lineages[year], name)) != name:
            problems.append(
                f"The field name {name!r} is not used: in {labels[year]}, {field.journal!r} is in "
                f"the field named {other!r}. Give a year in which they are apart, or to name a "
                "topic of the trends alone, move the line from [fields] to [topics]."
            )
        else:
            rows.append((name, journal_id, year))
    topics = _topic_names(con, settings, problems)
    changed = rows != sorted(stored) or topics != sorted(queries.rows(con, "trends/given_names"))
    return Naming(rows, topics, changed, problems)


def _topic_names(con: Connection, settings: Settings, problems: list[str]) -> list[tuple[str, int]]:
    """Each is kept by its node, and so follows it when the topics are found again."""
    rows = []
    named: dict[int, str] = {}
    for name, node in sorted(settings.topics.items()):
        if (journal_id := node_named(con, node)) is not None:
            rows.append((name, journal_id))
        if not (found := queries.rows(con, "trends/topic_of", journal_id=journal_id)):
            problems.append(f"The topic name {name!r} is not used: {node!r} is in no topic.")
        elif (other := named.setdefault(found[0][0], name)) != name:
            problems.append(
                f"The topic name {name!r} is not used: {node!r} is in the topic named {other!r}."
            )
    return rows


def take_in_field_names(settings: Settings) -> None:
    """For commands that only draw: new names need no run. Settings without names remove none."""

    def are_new(con: Connection) -> bool:
        own = settings.of(network_of(con))
        return bool(own.fields or own.topics) and resolve_field_names(con, own).changed

    if not any(own.fields or own.topics for own in map(settings.of, NETWORKS.values())):
        return
    with reading(settings.db) as con:
        networks = [network for network, is_new in each_network(con, are_new).items() if is_new]
    if not networks:
        return
    try:
        with writing(settings.db) as con:
            for network in networks:
                with in_network(con, network):
                    for problem in apply_field_names(con, settings.of(network)).problems:
                        say(f"Warning: {network.about(problem)}")
    except FieldshiftError as error:
        say(f"Warning: the new names in the settings could not be stored, so are not used. {error}")


def apply_field_names(con: Connection, settings: Settings) -> Naming:
    naming = resolve_field_names(con, settings)
    if naming.changed:
        names, journal_ids, years = ([row[column] for row in naming.rows] for column in range(3))
        queries.rows(
            con, "lineage/store_field_names", names=names, journal_ids=journal_ids, years=years
        )
        names, journal_ids = ([row[column] for row in naming.topics] for column in range(2))
        queries.rows(con, "trends/store_given_names", names=names, journal_ids=journal_ids)
    return naming
