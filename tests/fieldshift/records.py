"""Made-up records of a few topics, and the files that databases would export them as."""

import csv
from dataclasses import dataclass

import numpy as np

WORDS = {
    "Sky": ["cloud", "rain", "wind", "thunder", "fog"],
    "Soil": ["clay", "worm", "root", "humus", "silt"],
    "Sea": ["tide", "coral", "whale", "salt", "kelp"],
}
# Each work as its author, year, volume and page. Its journal is that of its topic.
WORKS = {
    topic: [
        (f"{topic}{letter}son", 1990 + n, 10 + n, 100 * n + 1)
        for n, letter in enumerate("abcdefgh")
    ]
    for topic in WORDS
}


def _journal_of(author):
    return next(f"{topic} Review" for topic in WORDS if author.startswith(topic))


@dataclass
class Record:
    number: int
    year: int
    topic: str
    keywords: list
    works: list
    type: str = "Article"
    title: str = "A study"

    @property
    def writer(self):
        """In letters, which are all that tells two surnames apart."""
        return "Writer" + str(self.number).translate(str.maketrans("0123456789", "bcdfghjklm"))


def draw_records(years, each, seed=0):
    rng = np.random.default_rng(seed)

    def some(lists, topic):
        own = [
            lists[topic][i] for i in rng.permutation(len(lists[topic]))[: rng.integers(1, 4) + 1]
        ]
        other = lists[rng.choice(list(lists))]
        return list(dict.fromkeys(own + [other[rng.integers(len(other))]] * (rng.random() < 0.3)))

    topics = rng.choice(list(WORDS), len(years) * each)
    return [
        Record(number, years[number // each], topic, some(WORDS, topic), some(WORKS, topic))
        for number, topic in enumerate(topics)
    ]


def write_wos(path, records):
    lines = ["FN Clarivate Analytics Web of Science", "VR 1.0"]
    for record in records:
        cited = [
            f"{author} A, {year}, {_journal_of(author).upper()}, V{volume}, P{page}"
            for author, year, volume, page in record.works
        ]
        lines += ["PT J", f"AU {record.writer}, B", f"TI {record.title}"]
        lines += [f"SO {record.topic.upper()} REVIEW", f"DT {record.type}"]
        lines += [f"DE {'; '.join(record.keywords)}"] * bool(record.keywords)
        lines += ["CR " + "\n   ".join(cited), f"NR {len(cited)}"] * bool(cited)
        lines += [
            f"PY {record.year}",
            f"DI 10.1000/a{record.number}",
            f"UT WOS:{record.number:09}",
            "ER",
            "",
        ]
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join([*lines, "EF", ""]), "utf-8")
    return path


def write_scopus(path, records):
    with path.open("w", encoding="utf-8", newline="") as file:
        table = csv.writer(file)
        header = "Authors,Title,Year,Source title,DOI,Author Keywords,References,Document Type,EID"
        table.writerow(header.split(","))
        for record in records:
            cited = [
                f"{author} A., On things, {_journal_of(author)}, {volume}, 2, pp. "
                f"{page}-{page + 9}, ({year})"
                for author, year, volume, page in record.works
            ]
            about = [
                f"{record.writer} B.",
                record.title,
                record.year,
                f"{record.topic} Review",
            ]
            lists = ["; ".join(record.keywords), "; ".join(cited)]
            table.writerow(
                [
                    *about,
                    f"10.1000/a{record.number}",
                    *lists,
                    record.type,
                    f"2-s2.0-{record.number}",
                ]
            )
    return path
