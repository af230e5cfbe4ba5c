"""The methods paragraph that an author pastes into a paper, worded from what each year stored.

It covers every analysed year, shown or not, since all of them take part in confirming a change.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator

from fieldshift.reports.contents.findings import Findings
from fieldshift.reports.contents.notices import Record
from fieldshift.reports.contents.plan import Plan
from fieldshift.reports.contents.reading import Contents, queries, read_records
from fieldshift.reports.contents.trends import Trends
from fieldshift.reports.contents.words import Words
from fieldshift.reports.site.topic_sentences import topic_network, trend_sentences
from fieldshift.reports.text import amount, joined
from fieldshift.schema import Connection

_MOST_PERIODS_LISTED = 12
_SOURCES = {
    "wos": "Web of Science records",
    "scopus": "Scopus records",
    "openalex": "OpenAlex records",
    "opencitations": "OpenCitations records",
    "crossref": "Crossref records",
    "lens": "Lens records",
    "icite": "iCite records",
    "dimensions": "Dimensions records",
    "jcr": "Journal Citation Reports",
}

_WALK = "flow was that of a random walk along the links, with teleportation probability 0.15"
_FLOWS = {
    "unrecorded": f"{_WALK} and teleportation steps not recorded",
    "recorded": f"{_WALK} and teleportation steps recorded",
    "undirected": "links had no direction, and flow was in proportion to their weights",
}
_NOISE = {
    "articles": "counting each article, with all its links, a Poisson(1) number of times",
    "dispersed": "drawing each weight w as φ \N{MULTIPLICATION SIGN} Poisson(w/φ)",
    "poisson": "drawing each weight from a Poisson distribution",
}


def methods_paragraph(
    con: Connection,
    contents: Contents,
    findings: Findings,
    trends: Trends,
    plan: Plan,
    version: str,
) -> str:
    words = contents.words
    every = [record for record in read_records(con, "years") if record["origin"]]
    analysed = [record for record in every if record["origin"] != "imported"]
    sentences = [
        f"we mapped change with Fieldshift {version}, which implements the "
        f"{'significance clustering and ' if analysed else ''}alluvial diagrams of "
        "Rosvall and Bergstrom (2010)"
    ]
    if analysed:
        sources = read_records(con, "sources")
        sentences += [*_fetches(sources), *_data(sources, analysed, words)]
        for (types,) in queries.rows(con, "scope"):
            sentences.append(f"we kept only these document types: {joined(types)}")
        linking = topic_network(contents, plan) if words.network.is_topical else (_links, _nodes)
        for describe in (*linking, _flow, _modules, _replicates, _level):
            sentences += _by_year(describe, analysed, words)
        sentences += [*_dispersions(analysed, words), *_by_year(_cores, analysed, words)]
    if analysed[1:]:
        sentences += _changes(analysed, words, findings, queries.rows(con, "comparable")[0][0])
    sentences += trend_sentences(trends, words)
    sentences += _caveats(every, contents)
    return " ".join(f"{text[0].upper()}{text[1:]}." for text in sentences)


def _by_year(
    describe: Callable[[Record, Words], str], records: list[Record], words: Words
) -> Iterator[str]:
    """One sentence if the years agree, and otherwise one for each way in which they were made."""
    years = defaultdict(list)
    for record in records:
        years[describe(record, words)].append(record["year"])
    for text, alike in years.items():
        if text:
            yield f"in {words.listed(alike)}, {text}" if len(years) > 1 else text


def _range(values: list[float], digits: int = 4) -> str:
    return " to ".join(dict.fromkeys(amount(each(values), digits) for each in (min, max)))


def _fetches(sources: list[Record]) -> Iterator[str]:
    dates = defaultdict(set)
    for source in sources:
        if source["query"]:
            dates[source["query"]].add(source["fetched"])
    for query, days in dates.items():
        first, last = (f"{day.day} {day:%B %Y}" for day in (min(days), max(days)))
        when = f"on {first}" if first == last else f"between {first} and {last}"
        yield (
            f"we fetched the works that match the filter “{query}”, and the works that they cite, "
            f"from OpenAlex {when}"
        )


def _data(sources: list[Record], records: list[Record], words: Words) -> Iterator[str]:
    _, nodes, weight = words.nouns
    years = [record["year"] for record in records]
    formats = [source["format"] for source in sources if set(source["periods"] or ()) & {*years}]
    kinds = sorted({_SOURCES.get(each, "weighted links") for each in formats})
    kind = words.network.kind and f"{words.network.kind} "
    when = words.listed(years)
    if words.unit != "year" and len(years) <= _MOST_PERIODS_LISTED:
        when = ", ".join(map(words.label, years))
    if years[1:]:
        when = f"each of {len(years)} {words.unit}s ({when})"
    total = _range([record["citations"] for record in records])
    yield (
        f"{f'from {joined(kinds)} ' if kinds else ''}we built a {kind}network for {when}, with "
        f"{_range([record['journals'] for record in records])} {nodes} and "
        f"{f'a total link weight of {total}' if words.network.is_topical else f'{total} {weight}'}"
    )
    if not kind and any(source["format"] == "aliases" for source in sources):
        yield f"we supplied a list of aliases for the names of {nodes}"


def _links(record: Record, words: Words) -> str:
    recipe, weight = record["recipe"], words.nouns.weight
    own = "self-citations" if words.nouns.cite else "self-links"
    own = f"{'kept' if recipe['self_citations'] == 'true' else 'left out'} {own}"
    if not record["has_cited_years"]:
        return f"we {own}"
    if recipe["window"] == "all":
        return f"we counted {weight} to work of any age, and {own}"
    years = "preceding year" if recipe["window"] == "1" else f"{recipe['window']} preceding years"
    return f"we counted {weight} to work of the {years} (where its year was known), and {own}"


def _nodes(record: Record, words: Words) -> str:
    recipe, (_, nodes, weight) = record["recipe"], words.nouns
    left_out = []
    if recipe["citing_only"] == "true":
        left_out.append(f"{nodes} with no outgoing {weight} in the {words.unit}")
    if least := float(recipe.get("min_citations", 0)):
        left_out.append(f"{nodes} with under {least:,.15g} {weight} in and out")
    if names := recipe.get("exclude"):
        left_out.append("these by name: " + names.replace("\t", "; "))
    return f"we excluded {joined(left_out)}" if left_out else ""


def _flow(record: Record, words: Words) -> str:
    return _FLOWS[record["recipe"]["flow"]]


def _modules(record: Record, words: Words) -> str:
    recipe = record["recipe"]
    if record["origin"] == "custom":
        return f"modules were found by our own function, “{record['algorithm']}”"
    algorithm = recipe.get("algorithm", "map")
    if algorithm == "modularity":
        aim = (
            "maximising the modularity (Newman and Girvan 2004) of the symmetrised weights at "
            f"resolution {float(recipe['resolution']):.15g}"
        )
    else:
        aim = {
            "map": "minimising the two-level map equation (Rosvall and Bergstrom 2008)",
            "multilevel": "minimising the multilevel map equation (Rosvall and Bergstrom 2011)",
        }[algorithm]
        if (time := float(recipe.get("markov_time", 1))) != 1:
            aim += f" at Markov time {time:.15g}"
    return f"modules were found by {aim}, in {_searches(recipe['trials'])}"


def _level(record: Record, words: Words) -> str:
    if record["recipe"].get("algorithm") != "multilevel":
        return ""
    level = record["recipe"]["level"]
    shown = f"level {level} from the top, or the finest modules of a branch that ends sooner"
    return (
        f"we report {'the top level' if level == '1' else shown}, and cut each replicate's "
        "hierarchy at the modules that best match those"
    )


def _searches(trials: str) -> str:
    return "one search" if trials == "1" else f"the best of {int(trials):,} searches"


def _replicates(record: Record, words: Words) -> str:
    recipe = record["recipe"]
    how = _NOISE.get(record["resample"]) or f"our own function, “{recipe['custom_resampling']}”"
    trials = recipe.get("bootstrap_trials")
    return (
        f"we drew {record['bootstraps']:,} bootstrap "
        f"replicate{'s' if record['bootstraps'] > 1 else ''} of each network by {how}, "
        f"and clustered each from scratch ({f'{_searches(trials)}; ' if trials else ''}"
        f"seed {recipe['seed']})"
    )


def _dispersions(records: list[Record], words: Words) -> Iterator[str]:
    dispersed = [record for record in records if record["resample"] == "dispersed"]
    for is_set, how in ((False, f"measured between neighbouring {words.unit}s"), (True, "set")):
        alike = [record for record in dispersed if ("dispersion" in record["recipe"]) == is_set]
        if alike:
            when = "" if alike == dispersed else f"in {words.listed(r['year'] for r in alike)}, "
            values = _range([record["dispersion"] for record in alike], 3)
            yield f"{when}the dispersion φ was {how} as {values}"


def _cores(record: Record, words: Words) -> str:
    annealed = ", as found by simulated annealing," if record["recipe"]["cores"] == "anneal" else ""
    return (
        f"a module's core is its subset of greatest flow{annealed} that is clustered together in "
        f"at least {100 * record['confidence']:.10g}% of the replicates"
    )


def _changes(
    records: list[Record], words: Words, findings: Findings, are_comparable: bool
) -> Iterator[str]:
    unit = words.unit
    yield (
        f"a split is significant when two groups of {words.nouns.nodes} share a core in one {unit} "
        "and lie, in a later one, in two cores that are apart in at least that share of the "
        "replicates; a merge is the reverse"
    )
    if any(_level(record, words) for record in records):
        yield f"a change must also show when both {unit}s' hierarchies are cut to match one of them"
    yield (
        "a significant change is confirmed when it also survives Fieldshift's correction for the "
        f"number of pairs of {unit}s and of groupings that could have changed, which, as far as "
        "the replicates mimic the real noise, limits the chance of any confirmed change in an "
        "unchanging series to about 5%"
    )
    if not are_comparable:
        yield f"{unit}s whose modules or cores were defined differently were not compared"
    if findings.undecided:
        yield "this analysis could not confirm or rule out every significant change"
    yield "these tests allow for sampling noise, but not for changes in what the data cover"


def _caveats(records: list[Record], contents: Contents) -> Iterator[str]:
    words = contents.words
    if imported := [record["year"] for record in records if record["origin"] == "imported"]:
        yield (
            f"the partitions of {words.listed(imported)} were made elsewhere and imported without "
            "replicates, so their changes were not tested"
        )
    if any(record["resample"] == "poisson" for record in records):
        yield "Poisson resampling assumes independent events, and may overstate significance"
    if contents.part_years:
        yield f"the data of {joined([*map(str, sorted(contents.part_years))])} may be incomplete"
    if len(contents.years) < len(records):
        yield f"the diagram shows {words.listed(contents.years)}"
    if few := [record["year"] for record in records if record["too_few_replicates"]]:
        yield f"the replicates of {words.listed(few)} were too few for the stated confidence"
    if stale := [record["year"] for record in records if record["stale"]]:
        yield f"the data of {words.listed(stale)} have changed since this analysis"
