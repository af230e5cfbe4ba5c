"""Warnings about the data: when they fire, and where they are shown."""

from pathlib import Path

import pytest

import fieldshift
from fieldshift.etl.load.plausibility import signs_of_loss
from fieldshift.reports.contents.notices import group_warnings
from tests.reports.helpers import CASES, words


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_ordinary_turnover_of_a_topic_search_raises_no_warning():
    assert fieldshift.load(CASES / "topic-search.txt").warnings == ()


@pytest.mark.parametrize(("articles", "warns"), [(1, False), (8, False), (20, True)])
def test_a_journal_is_missed_when_it_had_too_many_articles_to_be_absent_by_chance(articles, warns):
    rows = ["year,article,citing,cited,citations"]
    rows += [f"{year},{year}-{n},Stays,Gone,25" for year in (2001, 2002) for n in range(200)]
    rows += [f"2001,gone-{n},Gone,Stays,25" for n in range(articles)]
    Path("a.csv").write_text("\n".join(rows))
    warnings = " ".join(fieldshift.load("a.csv").warnings)
    assert (f"Gone ({25 * articles} to 0) stopped citing" in warnings) == warns


def test_half_the_articles_are_a_loss_only_when_there_are_many():
    def signs(articles):
        counts = (articles, articles // 2)
        return signs_of_loss(*({"A": 30 * n} for n in counts), [{"A": 900 * n} for n in counts])

    assert signs(10) == []
    assert signs(200) == ["citations fell from 6,000 to 3,000"]


@pytest.mark.slow
def test_a_true_warning_is_one_link_away_and_can_be_accepted():
    fieldshift.load(CASES / "real-decline.csv")
    fieldshift.run(bootstraps=20, trials=2)
    warning = "Ash (64 to 0) stopped citing"
    [told] = fieldshift.report().warnings
    assert warning in told
    assert warning in words("site/methods.html")
    assert 'href="methods.html#warnings">1 note on the data' in Path("site/index.html").read_text()
    for path in ("index.html", "years/2021.html", "figures/diagram.svg", "figures/map-2021.svg"):
        assert "incomplete" not in words(f"site/{path}")
        assert "2021*" not in words(f"site/{path}")

    Path("fieldshift.toml").write_text('report.accepted_warnings = ["2021 may be incomplete"]')
    assert fieldshift.report().warnings == ()
    assert "note on the data" not in words("site/index.html")
    assert "Accepted by the author of this report 2021 may be" in words("site/methods.html")


def test_warnings_that_differ_only_in_details_are_grouped():
    rows = [
        ('Names left out: 3, such as "A. B"', [2001], None),
        ("a.csv: 1,204 rows have no year.", [2001], "a.csv"),
        ('Names left out: 12, such as "C"', [2002, 2003], None),
        ("b.csv: 7 rows have no year.", [2004], "b.csv"),
        ("c.csv: 9 rows have no year.", [2005], "c.csv"),
    ]
    groups = group_warnings(rows, accepted=["C.CSV"])
    assert [(group.years, len(group.messages), group.accepted) for group in groups] == [
        ([2001, 2002, 2003], 2, False),
        ([2001, 2004], 2, False),
        ([2005], 1, True),
    ]


def gone_in(active, name="Gone"):
    """The years that are warned of when a large journal cites only in the `active` years."""
    rows = [
        {"year": year, "citing": citing, "cited": "Cited", "citations": 500}
        for year in range(2001, 2007)
        for citing in ["Stays", *[name] * (year in active)]
    ]
    return [int(text[:4]) for text in fieldshift.load(rows).warnings]


@pytest.mark.parametrize(
    ("active", "name", "warned"),
    [
        ([2002, 2004, 2006], "Biennial", []),
        ([2003], "Special Issue", []),
        ([2001, 2003, 2005], "Proc. Int. Conf. on Moss", []),
        ([2001, 2002, 2003, 2005, 2006], "Proceedings of the Moss Society", [2004]),
    ],
)
def test_only_what_appears_every_year_is_missed(active, name, warned):
    assert gone_in(active, name) == warned


@pytest.mark.parametrize(
    ("articles", "part"),
    [
        ([60, 64, 3], [2003]),
        ([60, 200, 100, 4], [2003, 2004]),
        ([60, 64, 55], []),
        ([8, 9, 4], []),
        ([200, 100, 100], []),
    ],
)
def test_a_part_year_is_a_sharp_fall_at_the_end(articles, part):
    records = "".join(
        f"PT J\nSO SOIL\nDE soil; moss\nPY {year}\nUT {year}-{n}\nER\n"
        for year, count in enumerate(articles, 2001)
        for n in range(count)
    )
    Path("a.txt").write_text("FN Web of Science\nVR 1.0\n" + records + "EF\n")
    fieldshift.load("a.txt")
    found = fieldshift.sql("SELECT year FROM internal.part_years ORDER BY year").rows
    assert [year for (year,) in found] == part


def test_a_stub_of_early_access_records_is_marked_in_the_figure():
    stub = Path(__file__).parents[1] / "cases/workflows/stub-year/savedrecs.txt.gz"
    fieldshift.load(stub)
    fieldshift.run(bootstraps=20, trials=2)
    assert sum("2024 may be" in text for text in fieldshift.report().warnings) == 1
    for path in ("site/index.html", "site/figures/diagram.svg"):
        assert "2024*" in words(path)
        assert "part year, with 3 articles against 64" in words(path)
    assert "2024*" not in fieldshift.diagram(years=[2022, 2023]).svg
    Path("fieldshift.toml").write_text('report.accepted_warnings = ["2024 may be incomplete"]')
    assert "2024*" not in fieldshift.diagram().svg
