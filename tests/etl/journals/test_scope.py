"""A load matches only some labels, and must end where matching them all does."""

import random

import pytest

from fieldshift.etl.journals.identity import identify
from fieldshift.etl.journals.names import Label, Usage
from fieldshift.etl.journals.registry import stored_choices
from fieldshift.schema import queries, writing

TITLES = ["Journal of Soil Biology", "Journal of Soil Biochemistry", "Root Letters", "Moss & Peat"]
CITED = [
    *("J SOIL BIOL", "J SOIL BIO", "J. Soil Biochem.", "ROOT LETT", "Root Lett.", "root letters"),
    *("MOSS AND PEAT", "PEAT HDB", "Peat Hdb.", "Peat-Hdb", "U S BOG ATLAS", "U.S. Bog Atlas"),
    *("\ufb01eld notes", "FIELD NOTES", "CLAY", "Clay's Book", "LOAM Q"),
]


def records(rng, number):
    title = rng.choice(TITLES)
    issn = f"SN 000{TITLES.index(title) + 1}-0001\n" * rng.randrange(2)
    cited = "\n   ".join(f"Doe J, 2001, {name}, V1" for name in rng.sample(CITED, 5))
    year = rng.randint(2010, 2015)
    return f"VR 1.0\nPT J\nSO {title}\n{issn}CR {cited}\nPY {year}\nUT WOS:{number}\nER\nEF\n"


def matched_all_at_once(store):
    with writing(store.db) as con:
        con.execute("CREATE TEMP TABLE exact_names (name VARCHAR)")
        queries.rows(con, "journals/label_roles")
        con.execute("CREATE TEMP TABLE chosen_labels AS FROM label_roles")
        rows = queries.rows(con, "journals/label_uses")
        usages = [Usage(Label(*row[2:5]), *row[5:]) for row in rows]
        journals, _ = identify(usages, *stored_choices(con))
    return [
        (
            one.name,
            one.sort_key,
            sorted(rows[member][0] for member in one.members),
            sorted(one.keys),
        )
        for one in journals
    ]


def stored(store):
    return store.rows(
        """SELECT name, sort_key,
            coalesce((SELECT list(label_id ORDER BY label_id)
                FROM internal.label_journals AS meaning
                WHERE meaning.journal_id = journal.journal_id), []),
            coalesce((SELECT list(key ORDER BY key) FROM internal.journal_keys AS known
                WHERE known.journal_id = journal.journal_id), [])
        FROM internal.journals AS journal ORDER BY sort_key"""
    )


@pytest.mark.parametrize("seed", [0, *(pytest.param(n, marks=pytest.mark.slow) for n in (1, 2, 3))])
def test_batch_by_batch_as_all_at_once(store, seed):
    rng, ids = random.Random(seed), {}
    files = [records(rng, number) for number in range(3 if seed == 0 else 7)]
    if seed:
        files.insert(3, "alias,journal\nCLAY,LOAM Q\nPEAT HDB,Root Letters\n")
    for number, text in enumerate(files):
        store.take(f"{number}.txt", text)
        assert stored(store) == matched_all_at_once(store)
        now = dict(store.rows("SELECT sort_key, journal_id FROM internal.journals"))
        assert len(set(now.values())) == len(now)
        assert all(now[key] == ids[key] for key in now.keys() & ids.keys())
        ids = now
    if seed:
        store.unload(["0.txt", "3.txt"])
        assert stored(store) == matched_all_at_once(store)
