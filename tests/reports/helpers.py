"""Made-up series for the report's tests."""

import csv
import html
import itertools
import re
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

from fieldshift.reports.contents.series import Module, Partition, Series

CASES = Path(__file__).parents[1] / "cases" / "networks"

HOSTILE = [
    "</script><img src=x onerror=window.hacked=1>",
    "=HYPERLINK(\"x\") & 'co'",
    "../{{ 7*7 }} #a=b&c+d %41 ]]> \\",
    "@Zeitschrift für Ökologie 生態学 🌿",
    "-__proto__",
    "+WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW",
]
OPTICS = [f"Optics {n}" for n in range(1, 7)]
LASERS = [f"Lasers {n}" for n in range(1, 5)]
BOTANY = [f"Botany {n}" for n in range(1, 8)]

# Lasers split from optics in 2002. Botany 7 enters in 2002 and Botany 6 leaves after it.
FIELDS = {
    2001: [OPTICS + LASERS, BOTANY[:6], HOSTILE],
    2002: [OPTICS, LASERS, BOTANY, HOSTILE],
    2003: [OPTICS, LASERS, [*BOTANY[:5], BOTANY[6]], HOSTILE],
}

# Two areas and a lone journal, in 64ths. Sound moves to physics, and Brain leaves its field's core.
_TREES = [
    ("Cell", 16, "1:1:1", "1:1:1"),
    ("Gene", 8, "1:1;2;", "1:1;2;"),
    ("Neuron", 8, "1:2:1:1", "1:2:1:1"),
    ("Brain", 4, "1:2:2:1", "1:2;2:1;"),
    ("Gut", 3, "1;3:1;", "1;3:1;"),
    ("Liver", 2, "1:4:1", "1:4:1"),
    ("Sound", 2, "1;5:1;", "2:3:1"),
    (HOSTILE[0], 1, "1:6:1", "1:5:1"),
    ("Optics", 8, "2:1:1", "2:1:1"),
    ("Lasers", 4, "2:1:2", "2:1:2"),
    ("Stars", 4, "2:2:1", "2:2:1"),
    ("Poetry", 4, "3:1", "3:1"),
]
TREES = {
    year: sorted(
        ((places[index], flow / 64, name) for name, flow, *places in _TREES),
        key=lambda row: row[0].replace(";", ":"),
    )
    for index, year in enumerate((2001, 2002))
}


def write_citations(path, fields_by_year, weight=60):
    """Journals cite heavily within their field, the first of it most, and once outside it."""
    with path.open("w", encoding="utf-8", newline="") as file:
        rows = csv.writer(file)
        rows.writerow(["year", "citing", "cited", "citations"])
        for year, fields in fields_by_year.items():
            places = {
                name: (f, n) for f, names in enumerate(fields) for n, name in enumerate(names)
            }
            for citing, cited in itertools.permutations(places, 2):
                field, rank = places[cited]
                together = places[citing][0] == field
                rows.writerow([year, citing, cited, weight + 200 // (rank + 1) if together else 1])
    return path


def write_tree(path, rows):
    """Each row is a path, a flow and a name."""
    lines = [f'{place} {flow} "{name}" {n}' for n, (place, flow, name) in enumerate(rows, 1)]
    path.write_text("# path flow name node_id\n" + "\n".join(lines) + "\n", encoding="utf-8")
    return path


def series_of(fields_by_year):
    """Journals weigh the same and are in cores. A lineage follows its field's first journal."""
    names = sorted({n for fields in fields_by_year.values() for field in fields for n in field})
    partitions = []
    for year, fields in fields_by_year.items():
        module, modules = np.zeros(len(names), np.int64), {}
        for number, field in enumerate(fields, 1):
            module[[names.index(name) for name in field]] = number
            share = len(field) / sum(map(len, fields))
            modules[number] = Module(number, field[0], names.index(field[0]) + 1, len(field), share)
        present, unknown = module > 0, np.full(len(names), np.nan)
        flow = present / present.sum()
        partitions.append(Partition(year, modules, module, flow, present, *[unknown] * 3, True))
    return Series(names, partitions)


def words(path):
    """The text of a page or figure."""
    markup = Path(path).read_text("utf-8")
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", markup)).split())


def blocks(svg):
    """The heading of each block's tooltip, by year."""
    columns = ElementTree.fromstring(svg).iterfind(".//*[@class='column']")
    return {
        int(column.get("data-year")): [b[0].text.split("\n")[0].rpartition(",")[0] for b in column]
        for column in columns
    }


def random_series(seed, years=None):
    """Journals drift, enter and leave. Some have no flow, and some years have no cores."""
    rng = np.random.default_rng(seed)
    size, fields = int(rng.integers(1, 150)), int(rng.integers(1, 45))
    names = [f"{'Journal of ' * rng.integers(4)}{rng.integers(1e9):X} {n}" for n in range(size)]
    field, weight = rng.integers(fields, size=size), rng.lognormal(0, 2, size)
    partitions = []
    for year in range(2000, 2000 + (years or int(rng.choice([1, 2, 3, 6, 12, 13, 31])))):
        field = np.where(rng.random(size) < 0.15, rng.integers(fields, size=size), field)
        present, flowing = rng.random(size) < 0.9, rng.random(size) < 0.95
        present[0] = flowing[0] = True
        flow = weight * rng.lognormal(0, 0.3, size) * present * flowing
        partitions.append(_partition(rng, year, names, field, present, flow / flow.sum()))
    return Series(names, partitions)


def _partition(rng, year, names, field, present, flow):
    has_cores = rng.random() < 0.8
    ranked = sorted(set(field[present].tolist()), key=lambda f: -flow[field == f].sum())
    module, modules = np.zeros(len(names), np.int64), {}
    for number, lineage in enumerate(ranked, 1):
        held = present & (field == lineage)
        module[held] = number
        partner = int(rng.integers(1, number)) if number > 1 and rng.random() < 0.25 else None
        name = " / ".join(names[journal] for journal in np.flatnonzero(held)[:2])
        sizes = int(held.sum()), float(flow[held].sum())
        modules[number] = Module(number, name, lineage + 1, *sizes, None, False, partner)
    in_core = present & (rng.random(len(names)) < 0.7) & has_cores
    unknown = np.full(len(names), np.nan)
    return Partition(year, modules, module, flow, in_core, unknown, unknown, unknown, has_cores)
