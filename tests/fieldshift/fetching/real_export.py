"""A Web of Science export as OpenAlex would serve it, read without Fieldshift's readers."""

import gzip
import re
from collections import defaultdict

from tests.fieldshift.fetching.stand_in import work

_REFERENCE = re.compile(r"([^,]+), ([12][0-9]{3}), ([A-Z][^,]*)(?:, V\w+)?")


def records(file):
    record, tag = defaultdict(list), None
    with gzip.open(file, "rt", encoding="utf-8-sig") as lines:
        for line in lines:
            tag = line[:2].strip() or tag
            if line.startswith("ER"):
                yield record
                record = defaultdict(list)
            elif line.strip():
                record[tag].append(line[3:].strip())


def as_works(file, years):
    """Its records of those years, and the works that they cite. A DOI or a spelling is one work."""
    numbers, journals, found, others = {}, {}, {}, {}

    def number(key):
        return numbers.setdefault(key, len(numbers) + 1)

    def journal(name):
        # Without spaces, so that no name can be taken for another's abbreviation.
        name = re.sub(r"[^A-Z0-9]+", "", name.upper())
        return (journals.setdefault(name, len(journals) + 1), name) if name else None

    def given_first(name):
        surname, _, initials = name.replace(",", "").strip().rpartition(" ")
        return f"{'. '.join(initials)}. {surname}" if surname and len(initials) < 4 else name

    for record in records(file):
        if not record["PY"] or int(record["PY"][0]) not in years:
            continue
        cites = {}
        for text in record["CR"]:
            doi = "".join(re.findall(r"DOI (10\.[^\s,\]]+)", text)[:1]).lower()
            cited = number(doi or text.upper())
            cites[cited] = None
            # The others stay ids that return nothing.
            if parts := _REFERENCE.match(text):
                source = journal(parts[3]) if ", V" in parts[0] else None
                entry = work(cited, int(parts[2]), source, author=given_first(parts[1]), doi=doi)
                others.setdefault(cited, entry)
        doi = "".join(record["DI"]).lower()
        own = number(doi or record["UT"][0])
        found[own] = work(
            own,
            int(record["PY"][0]),
            journal("".join(record["J9"])),
            list(cites),
            title=" ".join(record["TI"]),
            author=given_first("".join(record["AU"][:1])),
            doi=doi,
            keywords=[term for term in " ".join(record["DE"]).split("; ") if term],
            topics=[term for term in " ".join(record["WC"]).split("; ") if term],
        )
    return list(found.values()), {n: entry for n, entry in others.items() if n not in found}
