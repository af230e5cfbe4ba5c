"""Chooses the topic networks that a store's records support, and their settings.

As with the journals, no rule draws a replicate or compares two periods.
"""

from collections.abc import Collection, Iterator, Mapping

from fieldshift._mapping.pooling import by_articles
from fieldshift._mapping.rules import Choice
from fieldshift._process.wording import first_few
from fieldshift._running.exclusions import recipe_in_store
from fieldshift._running.preparing import renew_networks
from fieldshift._settings import Settings
from fieldshift.analysis.periods import Periods
from fieldshift.analysis.shape import FEWEST_ARTICLES
from fieldshift.etl.nodes import why_no_nodes
from fieldshift.schema import Connection, queries
from fieldshift.schema.networks import COCITATION, JOURNALS, NETWORKS, Network, in_network

_TOPICAL = [network for network in NETWORKS.values() if network.is_topical]
# With fewer articles, a finer resolution cuts topics into pieces that are chance.
_SMALL_EXPORT = 2000
# The share of the articles that must have a link for a network to speak for the field.
_DENSE = 0.25
_TERMS_NAMED = 6


def choose_topics(
    con: Connection, settings: Settings, users_own: Collection[str], has_journals: bool
) -> Iterator[Choice]:
    """`users_own` names the networks that the user's file turns on or off."""
    [(records,)] = queries.rows(con, "nodes/count_records")
    if settings.network and JOURNALS not in settings.chosen and JOURNALS.name not in users_own:
        yield Choice("networks.journals.enabled", False, "you asked for other networks")
    is_open = bool(records) and not settings.network
    asked = [n for n in settings.chosen if settings.network or n.name in users_own]
    tried = [n for n in _TOPICAL if n in asked or (is_open and n.name not in users_own)]
    if (
        COCITATION in tried
        and COCITATION not in asked
        and queries.rows(con, "nodes/renew/size") == [(0,)]
    ):
        tried.remove(COCITATION)
        yield Choice("networks.cocitation.enabled", False, "the records list no references")
    renew_networks(con, settings, tried)
    years = {network: _articles_by_year(con, network) for network in tried}
    every_year = {year for counts in years.values() for year in counts}
    most = {year: max(counts.get(year, 0) for counts in years.values()) for year in every_year}
    periods, why_periods = by_articles(most)
    coverage, links = {}, {}
    for network in tried:
        with in_network(con, network):
            links[network] = _linked_articles(con, settings.of(network), periods)
    # Records that give no other map get a sketch, however few they are.
    fewest = FEWEST_ARTICLES if has_journals else min(FEWEST_ARTICLES, max([1, *links.values()]))
    for network, linked in links.items():
        with in_network(con, network):
            articles = sum(years[network].values())
            is_on, reason = _verdict(con, network, articles, linked, records, fewest)
        is_given = network in asked
        yield Choice(
            f"networks.{network.name}.enabled",
            is_on or is_given,
            reason,
            given=network.name in users_own,
        )
        if is_on or is_given:
            coverage[network] = linked / max(1, records)
            yield from _settings_of(network, settings, articles, periods, why_periods)
    if coverage:
        yield _lead(settings, coverage, has_journals and JOURNALS in settings.chosen)


def _articles_by_year(con: Connection, network: Network) -> dict[int, int]:
    with in_network(con, network):
        return dict(queries.rows(con, "nodes/articles_by_year"))


def _linked_articles(con: Connection, own: Settings, periods: Periods) -> int:
    recipe = recipe_in_store(con, own, **{} if "periods" in own.decided else {"periods": periods})
    [(linked,)] = queries.rows(
        con, "nodes/count_linked", recipe=recipe.stored(), periods=recipe.period_setting
    )
    return int(linked)


def _verdict(
    con: Connection, network: Network, articles: int, linked: int, records: int, fewest: int
) -> tuple[bool, str]:
    nodes = network.nouns.nodes
    if not articles:
        lack = why_no_nodes(con) or f"No record that is kept has two {nodes}"
        return False, lack[0].lower() + lack[1:].rstrip(".")
    words = f"{linked:,} of {records:,} articles link two of the commonest {nodes}"
    if linked < fewest:
        return False, f"the export is too small: only {words}, and a map needs {FEWEST_ARTICLES}"
    if linked < FEWEST_ARTICLES:
        words += ", which is enough only for a sketch"
    terms = [f"{name} ({share:.0%})" for _, name, share in queries.rows(con, "nodes/search_terms")]
    if terms:
        words += f"; left out as search terms: {first_few(terms, _TERMS_NAMED)}"
    return True, words


def _settings_of(
    network: Network, settings: Settings, articles: int, periods: Periods, why_periods: str
) -> Iterator[Choice]:
    own = settings.of(network)
    verdicts: dict[str, tuple[object, str]] = {"periods": (periods, why_periods)}
    if network.resolution != 1 and articles < _SMALL_EXPORT and own.algorithm == "modularity":
        reason = f"under {_SMALL_EXPORT:,} articles support only broad topics"
        verdicts["resolution"] = 1.0, reason
    for name, (value, reason) in verdicts.items():
        setting = f"networks.{network.name}.{name}"
        if name in own.decided:
            yield Choice(setting, getattr(own, name), "you set it", given=True)
        else:
            yield Choice(setting, value, reason)


def _lead(settings: Settings, coverage: Mapping[Network, float], has_journals: bool) -> Choice:
    if "lead" in settings.report.model_fields_set:
        return Choice("report.lead", settings.report.lead, "you set it", given=True)
    best = max(coverage, key=coverage.__getitem__)
    if coverage.get(COCITATION, 0) >= _DENSE:
        best = COCITATION
    elif coverage[best] < _DENSE and has_journals:
        reason = f"no topic network links {_DENSE:.0%} of the articles"
        return Choice("report.lead", JOURNALS.name, reason)
    reason = f"it links {coverage[best]:.0%} of the articles"
    if best != COCITATION and COCITATION in coverage:
        reason += f", and co-citation only {coverage[COCITATION]:.0%}"
    return Choice("report.lead", best.name, reason)
