"""The methods paragraph's sentences on topic networks and on trends."""

from collections.abc import Callable, Iterator

from fieldshift.reports.contents.notices import Record
from fieldshift.reports.contents.plan import Plan
from fieldshift.reports.contents.reading import Contents
from fieldshift.reports.contents.trends import Trends
from fieldshift.reports.contents.words import Words
from fieldshift.reports.text import joined
from fieldshift.schema.networks import COCITATION


def topic_network(contents: Contents, plan: Plan) -> list[Callable[[Record, Words], str]]:
    """Each words one period's settings."""

    def left_out(record: Record, words: Words) -> str:
        recipe, parts = record["recipe"], []
        if terms := "; ".join(name for name, _ in contents.search_terms):
            share = f"{100 * float(recipe['max_share']):.10g}%"
            parts.append(
                f"as search terms the {words.nouns.nodes} of over {share} of the articles ({terms})"
            )
        if names := recipe.get("exclude"):
            parts.append("these by name: " + names.replace("\t", "; "))
        return f"we excluded {joined(parts)}" if parts else ""

    def joining(_: Record, words: Words) -> str:
        own = f". A thesaurus of our own joined or dropped further {words.nouns.nodes}"
        return words.network.method + own * plan.has_thesaurus

    return [joining, left_out, _pruning]


def _pruning(record: Record, words: Words) -> str:
    recipe = record["recipe"]
    weight = "1/(k \N{MINUS SIGN} 1)" if recipe["counting"] == "fractional" else "1"
    return (
        f"we kept a {words.unit}'s {int(recipe['max_nodes']):,} commonest {words.nouns.nodes} "
        f"among those in at least {recipe['min_articles']} articles, and an article with k of "
        f"them gave each pair a weight of {weight}"
    )


def trend_sentences(trends: Trends, words: Words) -> Iterator[str]:
    if not trends.topics:
        return
    test, unit, (_, nodes, weight) = trends.test, words.unit, words.nouns
    pooled = sum(len(topic.nodes) for topic in trends.topics)
    yield f"topics are the modules of one clustering of all {unit}s pooled ({pooled:,} {nodes})"
    if not test["tested"]:
        yield f"their shares of the {weight} were not tested, as the data name no articles"
        return
    yield (
        f"a topic's share of a {unit} is the mean, over the articles that have any pooled {nodes} "
        f"({test['articles']:,} in all), of the fraction of their {trends.basis} that it holds"
    )
    has_nodes = words.network is not COCITATION
    yield (
        f"we compared neighbouring {unit}s, and the first with the last, for topics of 1% or "
        f"more{f', for single {nodes}' * has_nodes} and for the share of one topic in the "
        f"articles of another, by {test['permutations']:,} permutations of the {unit}s' labels "
        "among blocks of one first author's articles (single articles where none is known), "
        "adjusted by the largest statistic (Westfall and Young 1993) so that all trends of up to "
        "3 networks share an error rate of 5% (p at most 1/120 for a topic's share, and 1/240 "
        "for the rest)"
    )
    if test["basis"] == "journals":
        yield (
            "a source that is only cited was not tested alone if over 90% of its citations are to "
            "one year, as for a book, or if its name is the initials of another's"
        )
    conditions = [
        f"the share moves by a ratio of at least 1.25{f' (1.5 for single {nodes})' * has_nodes}",
        f"it holds among the articles of the journals that both {unit}s have",
    ]
    if words.network is COCITATION:
        conditions.append("a topic's keywords move the same way")
    elif words.network.is_topical:
        conditions.append("it does not rest on one publisher's articles")
    yield f"a significant trend is confirmed when {joined(conditions)}"
    if test["stale"]:
        yield "the data have changed since the trends were tested"
