"""The script that carries every journal's history to the front page, which may be on disk."""

import json

import numpy as np

from fieldshift.reports.contents.events import Event, change_key
from fieldshift.reports.contents.reading import Contents
from fieldshift.reports.contents.series import Floats, Partition
from fieldshift.reports.contents.subjects import doi_address
from fieldshift.reports.diagram.palette import GREY, PALETTE
from fieldshift.reports.site.sections import Section


def search_data(section: Section) -> str:
    contents, events, trends = section.contents, section.findings.events, section.trends
    series, words = contents.all_years, contents.words
    place = {name: index for index, name in enumerate(series.names)}
    works = [section.subjects.works.get(name) for name in series.names]
    data = {
        "height": section.plan.options.height,
        "home": section.folder * section.leads,  # from the page to the others of its network
        "nouns": {**words.nouns._asdict(), "unit": words.unit, "absent": words.absent},
        "palette": PALETTE,
        "grey": GREY,
        "names": series.shown_names,
        "storedNames": series.names if words.titles else None,
        "years": [_year(partition, contents) for partition in contents.series.partitions],
        "events": {change_key(e.rows[0], series): _groups(e, contents) for e in events},
        "eventOfChange": {
            change_key(row, series): change_key(event.rows[0], series)
            for event in events
            for row in (*event.rows, *event.weaker)
        },
        "works": {
            journal: [work.title, work.reference, doi_address(work.doi)]
            for journal, work in enumerate(works)
            if work
        },
        "moduleWords": {
            f"{year}-{module}": [word for word, _ in marks]
            for (year, module), marks in section.subjects.words.items()
        },
        "topics": {
            topic.number: {
                "name": topic.name,
                "colour": topic.colour,
                "hasPage": topic.has_page,
                "journals": [place[name] for name, _ in topic.nodes if name in place],
            }
            for topic in trends.topics
        },
        "trends": {
            trend.key: {
                "title": trend.headline,
                "numbers": trend.numbers,
                "topics": [topic.number for topic in trend.topics],
                "node": trend.node,
            }
            for trend in trends.significant
        },
    }
    # As one string, which browsers parse faster than the same data as code.
    text = json.dumps(data, separators=(",", ":"), allow_nan=False)
    return f"const fieldshiftData = JSON.parse({json.dumps(text)});\n"


def _year(partition: Partition, contents: Contents) -> dict[str, object]:
    levels = [
        None if level == partition.level else _level(own, contents)
        for level, own in enumerate(partition.levels, 1)
    ]
    return {
        "year": partition.year,
        "label": contents.words.label(partition.year),
        "flow": _rounded(partition.flow),
        "level": partition.level,
        "levels": levels or None,
        **_level(partition, contents),
    }


def _level(partition: Partition, contents: Contents) -> dict[str, object]:
    """Only areas and the modules shown have lineages, and so colours."""
    modules = partition.modules.values()
    return {
        "moduleNames": [module.name for module in modules],
        "colours": [contents.colours[module.paint] for module in modules if module.lineage],
        "module": partition.module.tolist(),
        "core": partition.in_core.astype(int).tolist() if partition.has_cores else None,
        "support": None if np.isnan(partition.support).any() else _rounded(partition.support),
    }


def _rounded(values: Floats) -> list[float]:
    distinct, places = np.unique(values, return_inverse=True)
    rounded = [float(f"{value:.6g}") if value else 0 for value in distinct.tolist()]
    return [rounded[place] for place in places.tolist()]


def _groups(event: Event, contents: Contents) -> list[dict[str, object]]:
    """Each group takes the colour of its module while they are apart, unless another has it."""
    groups: list[dict[str, object]] = []
    seen: set[int] = set()
    for group in event.groups:
        choices = (contents.colours[group.module.paint], *PALETTE)
        colour = min(choices, key=[each["colour"] for each in groups].count)
        journals = [journal for journal in group.journals.tolist() if journal not in seen]
        seen.update(journals)
        groups.append({"name": group.module.name, "colour": colour, "journals": journals})
    return groups
