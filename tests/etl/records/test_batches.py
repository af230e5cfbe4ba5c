"""Records add up by id, whatever happens to their files. Only `replace` and `unload` remove any."""

import random

import pytest

IDS = range(12)
NAMES = ("savedrecs.txt", "savedrecs (1).txt", "old.txt")


def wos(ids, title="Note"):
    records = (
        f"PT J\nTI {title}\nSO PEAT\nCR Ek B, 2019, MOSS\nPY 2020\nUT WOS:{n}\nER\n" for n in ids
    )
    return f"FN x\nVR 1.0\n{''.join(records)}EF\n"


def table(ids, title="Note"):
    return "title,year,doi\n" + "".join(f"{title},2020,10.5555/{n}\n" for n in ids)


def loaded(store):
    rows = store.rows(r"SELECT regexp_extract(coalesce(id, doi), '\d+$')::INTEGER FROM articles")
    return sorted(number for (number,) in rows)


@pytest.mark.parametrize(
    "seed", [0, *(pytest.param(n, marks=pytest.mark.slow) for n in range(1, 6))]
)
def test_any_order_of_loads_overwrites_and_renames_ends_with_the_union(store, seed):
    rng, write = random.Random(seed), (wos, table)[seed % 2]
    batches = [rng.sample(IDS, rng.randint(1, 5)) for _ in range(5)]
    inbox, files, union = store.folder / "inbox", {}, set()
    for _ in range(10):
        for _ in range(rng.randint(1, 2)):
            name = rng.choice(NAMES)
            if files and rng.random() < 0.4:
                old = rng.choice(sorted(files))
                (inbox / old).replace(inbox / name)
                files[name] = files.pop(old)
            else:
                files[name] = rng.choice(batches)
                store.write(f"inbox/{name}", write(files[name]))
        given = rng.choice([[name], sorted(files)])
        counts = store.load([inbox / one for one in given]).record_counts
        union.update(*(files[one] for one in given))
        assert loaded(store) == sorted(union)
        assert counts["read"] - counts["repeated"] == counts["analysed"] == len(union)


@pytest.mark.parametrize("write", [wos, table])
def test_a_newer_version_of_a_record_replaces_the_older(store, write):
    for ids, title in (([0, 1], "First"), ([1, 2], "Second"), ([2, 3], "Third"), ([0, 1], "First")):
        store.take("a.txt", write(ids, title))
        assert store.rows(f"SELECT count(*) FROM articles WHERE title = '{title}'") == [(2,)]


def test_an_earlier_version_that_adds_nothing_is_not_kept(store):
    store.take("a.txt", wos([0, 1]))
    result = store.take("a.txt", wos([0, 1, 2]))
    assert (result.files[0].status, result.warnings) == ("replaced", ())
    assert store.rows("SELECT path FROM sources") == [("a.txt",)]


def test_an_export_with_fewer_fields_takes_none_away(store):
    store.take("a.txt", wos([0]).replace("SO ", "AB Wet.\nSO "))
    store.take("a.txt", wos([0]).replace("CR Ek B, 2019, MOSS\n", ""))
    assert store.rows("SELECT abstract FROM articles") == [("Wet.",)]
    assert sum(store.facts().values()) == 1


@pytest.mark.parametrize(
    ("name", "left"),
    [("a.txt", []), ("a.txt (earlier batch 1)", [1, 2]), ("a.txt (latest batch)", [0, 1])],
)
def test_unload_takes_a_file_with_its_batches_or_one_of_them(store, name, left):
    store.take("a.txt", wos([0, 1]))
    store.take("a.txt", wos([1, 2]))
    store.unload(name)
    assert loaded(store) == left
