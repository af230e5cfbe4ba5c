"""Which noise a year gets, and that its replicates have it."""

import random
from itertools import pairwise

import numpy as np
import pytest
from scipy.sparse import csr_array

import fieldshift
from fieldshift import FieldshiftError, engine
from fieldshift._cli import execute
from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.resampling.dispersion import measure_dispersion
from fieldshift.analysis.resampling.noise import choose_resampling
from fieldshift.analysis.snapshot import Snapshots
from fieldshift.schema import reading
from tests.analysis import series
from tests.analysis.helpers import QUICK, ask, citations, load, results
from tests.etl import writers

ARTICLES = ("year", "article", "citing", "cited", "cited year", "citations")
USED = "SELECT resample, dispersion FROM analyses ORDER BY year"


def articles(year, fields, each=12):
    """Each article cites the other journals of its field 0 to 3 times, and all others seldom."""
    rng = np.random.default_rng(year)
    field_of = {journal: field for field in fields.split() for journal in field}
    return [
        (year, f"{citing}{number}", citing, cited, year - age, count)
        for citing in field_of
        for number in range(each)
        for cited in field_of
        for age in (1, 2, 5)
        if (count := rng.integers(4) if cited in field_of[citing] else rng.binomial(1, 0.02))
    ]


def actions(db, **settings):
    return [year.action for year in fieldshift.run(db=db, **QUICK | settings).years]


def moments(db, year, **settings):
    """Each link's mean and variance when articles are resampled, by name."""
    recipe = Recipe(**settings)
    with reading(db) as con:
        snapshots = Snapshots(con, recipe)
        snapshot = snapshots.read(year)
        noise = choose_resampling(snapshots, snapshot, [], {}).noise
        name = dict(con.execute("SELECT journal_id, name FROM internal.journals").fetchall())
    links = snapshot.network.to_matrix().tocoo()
    pairs = zip(snapshot.journal_ids[links.row], snapshot.journal_ids[links.col], strict=True)
    sums = (np.bincount(noise.links, noise.weights**power) for power in (1, 2))
    found = {(name[a], name[b]): tuple(both) for (a, b), *both in zip(pairs, *sums, strict=True)}
    return found, snapshot, noise


@pytest.mark.slow
def test_articles_follow_the_snapshot_settings(tmp_path):
    rows = [(2010, "p", "a", "b", 2009, 2), (2010, "p", "a", "b", 2008, 1)]
    rows += [(2010, "p", "a", "b", 1990, 4), (2010, "p", "a", "a", 2009, 5)]
    rows += [(2010, "q", "a", "b", 2009, 1), (2010, "q", "a", "book", 2009, 2)]
    rows += [(2010, "r", "b", "a", 2009, 2)]
    db = load(tmp_path / "s.duckdb", rows, header=ARTICLES)
    assert moments(db, 2010)[0] == {("a", "b"): (4, 10), ("a", "book"): (2, 4), ("b", "a"): (2, 4)}
    everything = {"window": "all", "self_citations": True, "citing_only": True}
    assert moments(db, 2010, **everything)[0] == {
        ("a", "a"): (5, 25),
        ("a", "b"): (8, 50),
        ("b", "a"): (2, 4),
    }
    fieldshift.run(db=db, **QUICK)
    assert ask(db, USED) == [("articles", 18 / 8)]


@pytest.mark.slow
def test_the_reference_means_and_variances_of_the_business_articles(data, tmp_path):
    db = tmp_path / "s.duckdb"
    fieldshift.load(data / "business-articles.csv.gz", db=db)
    pair = ("The Journal of Finance", "Journal of Financial Economics")
    for window, totals, link in (
        ("all", [71863, 485023], (438, 4360)),
        (2, [4542, 7910], (38, 58)),
    ):
        found, snapshot, noise = moments(db, 2015, window=window)
        assert (np.sum(list(found.values()), axis=0).tolist(), found[pair]) == (totals, link)
        stream = {"seed": 1, "year": 2015, "noise": noise}
        drawn = np.array(
            [
                engine.resample(snapshot.network, engine.FlowModel(), replicate=number, **stream)
                .to_matrix()
                .toarray()
                for number in range(1, 1501)
            ]
        )
        assert drawn.mean(axis=0).sum() == pytest.approx(totals[0], rel=0.005)
        assert drawn.var(axis=0).sum() == pytest.approx(totals[1], rel=0.03)


@pytest.mark.slow
def test_tables_do_not_depend_on_workers_row_order_or_files(tmp_path):
    rows = articles(2001, "abcdefg hij") + articles(2002, "abcd efg hij")
    rows = [(*row[:5], row[5] / 3) for row in rows]
    one = load(tmp_path / "one.duckdb", rows, header=ARTICLES)
    fieldshift.run(db=one, workers=1, **QUICK)
    random.Random(0).shuffle(rows)
    other = tmp_path / "other.duckdb"
    for year in (2002, 2001):
        load(other, [row for row in rows if row[0] == year], f"{year}.csv", ARTICLES)
    assert fieldshift.run(db=other, workers=3, **QUICK).confirmed_changes == 1
    assert results(one) == results(other)
    assert fieldshift.verify(db=other) == fieldshift.Verification((2001, 2002), (), ())


@pytest.mark.slow
def test_the_same_links_from_other_articles_are_resampled_again(tmp_path):
    rows = articles(2001, "abc def")
    db = load(tmp_path / "s.duckdb", rows, header=ARTICLES)
    assert [actions(db), actions(db, resample="articles")] == [["clustered"], ["reused"]]
    load(db, [(row[0], row[2], *row[2:]) for row in rows], header=ARTICLES)
    assert actions(db, resample="articles") == ["clustered"]


@pytest.mark.slow
def test_every_source_of_records_gives_articles(tmp_path):
    papers, rng = writers.literature(0, journals=3, papers=30), random.Random(0)
    sources = {
        "wos": {"a.txt": writers.wos_tagged(papers)},
        "openalex": {"a.jsonl": writers.json_lines(writers.openalex_works(papers))},
        "opencitations": {
            "meta.csv": writers.opencitations_meta(papers, rng),
            "index.csv": writers.opencitations_index(papers, rng),
        },
    }
    used = []
    for name, files in sources.items():
        (tmp_path / name).mkdir()
        for file, text in files.items():
            (tmp_path / name / file).write_text(text, "utf-8")
        db = tmp_path / f"{name}.duckdb"
        fieldshift.load(tmp_path / name, db=db)
        fieldshift.run(db=db, window="all", bootstraps=2, trials=1)
        used.append(ask(db, USED))
    assert used[0] == used[1] == used[2]
    assert {kind for kind, _ in used[0]} == {"articles"}
    assert max(dispersion for _, dispersion in used[0]) > 1


def matrices(rows):
    shape = (len(rows.names),) * 2
    return [
        csr_array((rows.citations[own] * 1.0, (rows.citing[own], rows.cited[own])), shape)
        for own in (rows.year == year for year in np.unique(rows.year))
    ]


@pytest.mark.parametrize("seed", range(3))
def test_the_dispersion_is_the_one_that_was_drawn_with(seed):
    rng = np.random.default_rng(seed)
    one, other = matrices(series.simulated(500, 2, rng, bundled=False))
    assert 1 <= measure_dispersion(one, other) < 1.2
    # Bundles of 1 + Poisson(Exponential(1.5)) have a mean of 2.5 and a mean square of 10.
    bundled = matrices(series.simulated(500, 2, rng, bundled=True))
    assert measure_dispersion(*bundled) == pytest.approx(10 / 2.5, rel=0.2)
    in_billions = measure_dispersion(*(matrix / 1e9 for matrix in bundled))
    assert in_billions * 1e9 == pytest.approx(measure_dispersion(*bundled), rel=1e-9)


def test_growth_a_split_and_a_few_upheavals_are_not_taken_for_noise():
    rng = np.random.default_rng(1)
    size, fields = 120, np.arange(120) // 20
    apart = np.where(fields[:, None] == fields, 40.0, 4.0)
    joined = np.where(fields[:, None] // 2 == fields // 2, 40.0, 4.0)
    apart *= rng.uniform(1, 3, (size, 1))
    apart[rng.choice(size, 4), 100:] *= 5
    one, other = (
        csr_array(3.0 * rng.poisson(means / 3) + means / 1e6) for means in (joined, apart)
    )
    assert measure_dispersion(one, other) == pytest.approx(3, rel=0.25)


def test_two_copies_or_a_few_links_show_no_dispersion():
    one, _ = matrices(series.simulated(100, 2, np.random.default_rng(0), bundled=False))
    assert measure_dispersion(one, 2 * one) is None
    assert measure_dispersion(csr_array([[0, 5.0], [3, 0]]), csr_array([[0, 9.0], [1, 0]])) is None


@pytest.mark.slow
def test_trade_gives_the_same_changes_in_dollars_and_in_billions(data, tmp_path):
    trade = np.genfromtxt(data / "trade.csv.gz", None, delimiter=",", skip_header=1, encoding=None)
    found = []
    for unit in (1e6, 1e-3):
        db = load(
            tmp_path / f"{unit}.duckdb", [(*row[:3], row[3] * unit) for row in trade.tolist()]
        )
        fieldshift.run(db=db, markov_time=0.7, bootstraps=300)
        found.append(ask(db, "SELECT description, significant, confirmed, together FROM changes"))
    assert found[0] == found[1]
    assert any(significant for _, significant, *_ in found[0])


@pytest.mark.slow
def test_a_first_year_waits_for_a_neighbour_and_later_years_leave_the_rest_alone(tmp_path):
    db = load(tmp_path / "s.duckdb", citations(2001, "abcdef ghij"), "2001.csv")
    assert "Poisson noise was assumed for 2001" in fieldshift.run(db=db, **QUICK).warnings[0]
    assert ask(db, USED) == [("poisson", 1)]
    bundles = {
        year: [(*row[:3], 5 * row[3]) for row in citations(year, "abcdef ghij", 6, 0.2)]
        for year in (2002, 2003)
    }
    load(db, bundles[2002], "2002.csv")
    assert actions(db) == ["clustered", "clustered"]
    load(db, bundles[2003], "2003.csv")
    assert actions(db) == ["unchanged", "unchanged", "clustered"]
    assert [kind for kind, _ in ask(db, USED)] == ["dispersed"] * 3
    fresh = load(
        tmp_path / "fresh.duckdb", citations(2001, "abcdef ghij") + bundles[2002] + bundles[2003]
    )
    fieldshift.run(db=fresh, **QUICK)
    assert results(db) == results(fresh)


@pytest.mark.slow
def test_a_dispersion_is_at_least_the_mean_of_three_pairs_of_years(tmp_path):
    rng, years = np.random.default_rng(3), range(2001, 2007)
    means = np.where(np.arange(40)[:, None] // 10 == np.arange(40) // 10, 90.0, 30.0)
    np.fill_diagonal(means, 0)
    counts = [size * rng.poisson(means / size) for size in (7, 9, 2, 3, 1, 12)]
    rows = [
        (year, f"j{a:02}", f"j{b:02}", matrix[a, b])
        for year, matrix in zip(years, counts, strict=True)
        for a, b in zip(*matrix.nonzero(), strict=True)
    ]
    db = load(tmp_path / "s.duckdb", rows)
    fieldshift.run(db=db, bootstraps=1, trials=1)
    a, b, c, d, e = (measure_dispersion(*map(csr_array, pair)) for pair in pairwise(counts))
    expected = [a, a, (a + b) / 2, (a + b + c) / 3, (b + c + d) / 3, e]
    assert [value for _, value in ask(db, USED)] == pytest.approx(expected)

    load(db, [(*row[:3], row[3] + (row[0] == 2002)) for row in rows])
    assert actions(db, bootstraps=1, trials=1) == ["clustered"] * 5 + ["unchanged"]


@pytest.mark.slow
def test_a_given_dispersion_is_used_and_shown(db, capsys):
    flags = ["--db", str(db)]
    assert execute(["run", "--bootstraps", "40", "--dispersion", "400", *flags]) == 0
    assert "Confirmed changes: 0" in capsys.readouterr().out
    assert ask(db, USED) == [("dispersed", 400)] * 2
    execute(["status", *flags])
    assert "dispersed, 400" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("resample", "message"),
    [
        ("articles", "links of 2001 do not say which article"),
        ("dispersed", "dispersion of 2001 cannot be measured"),
        ("gaussian", "`resample` should be"),
        (lambda matrix, seed: matrix[:2, :2], "matrix of 6 rows and columns for 2001: it has 2"),
        (lambda matrix, seed: -matrix, "not negative"),
    ],
)
def test_what_the_data_do_not_allow_is_refused(tmp_path, resample, message):
    db = load(tmp_path / "s.duckdb", citations(2001, "abc def"))
    with pytest.raises(FieldshiftError, match=message):
        fieldshift.run(db=db, resample=resample, **QUICK)


@pytest.mark.slow
def test_a_function_supplies_the_replicates_up_to_the_report(db, tmp_path):
    seeds = []

    def halved(matrix, seed):
        seeds.append(seed)
        return np.random.default_rng(seed).binomial(matrix.toarray().astype(int), 0.5)

    assert actions(db, resample=halved, resample_name="halves") == ["clustered"] * 2
    assert len(set(seeds)) == 2 * 40
    assert ask(db, USED) == [("custom", None)] * 2
    assert ask(db, "SELECT kind FROM changes WHERE confirmed") == [("split",)]
    # x has only fractions of a citation, so this function always leaves it alone.
    assert ask(db, "SELECT DISTINCT support FROM memberships WHERE journal = 'x'") == [(0,)]
    assert actions(db, resample=halved, resample_name="halves") == ["unchanged"] * 2
    checked = fieldshift.verify(db=db)
    assert checked.ok
    assert "drawn by a function" in checked.skipped[0]
    site = fieldshift.report(db=db, out=tmp_path / "site").index.parent
    assert "halves" in (site / "methods.html").read_text("utf-8")
