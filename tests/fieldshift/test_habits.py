"""What people do with their files and folders from one year to the next."""

import shlex
import shutil
import tomllib
import zipfile
from pathlib import Path

import pandas as pd
import pytest

import fieldshift
from fieldshift import FieldshiftError
from fieldshift._cli import execute
from fieldshift._operations import inbox
from fieldshift._settings.cron import warning_about
from fieldshift.etl.cells.dates import Date, Span, period_in_name

CASES = Path(__file__).parents[1] / "cases" / "workflows"
FAST = {"bootstraps": 20, "trials": 2, "workers": 1}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(inbox, "QUIET_SECONDS", 0)
    Path("inbox").mkdir()


def column(query):
    return [row[0] for row in fieldshift.sql(query).rows]


def totals():
    return dict(fieldshift.sql("SELECT period, citations FROM snapshots").rows)


def paths():
    return column("SELECT path FROM sources ORDER BY path")


def follow_advice(warning):
    assert execute(shlex.split(warning.split("`")[1])[1:]) == 0


def records(numbers):
    """Each record is of a year of its own, and makes one citation."""
    return (
        "FN Web of Science\nVR 1.0\n"
        + "".join(
            f"PT J\nSO SOIL\nCR Poe A, {1999 + n}, MOSS, V1, P1\nPY {2000 + n}\nUT WOS:{n}\nER\n\n"
            for n in numbers
        )
        + "EF\n"
    )


def table(times, count=5):
    return "date,citing,cited,citations\n" + "".join(f"{time},A,B,{count}\n" for time in times)


def load_text(text, name="data.txt", **options):
    Path(name).write_text(text)
    return fieldshift.load(name, **options)


def years():
    return [int(year) - 2000 for year in sorted(totals())]


def test_next_years_download_under_the_same_name_keeps_the_history():
    shutil.copy(CASES / "same-name/first.txt", "inbox/savedrecs.txt")
    fieldshift.map_change("inbox/savedrecs.txt", **FAST)
    shutil.copy(CASES / "same-name/next.txt", "inbox/savedrecs.txt")
    [warning] = [text for text in fieldshift.refresh().warnings if "savedrecs" in text]
    assert column("SELECT DISTINCT unnest(years) FROM sources ORDER BY 1") == [*range(2020, 2024)]
    assert fieldshift.refresh().outcome == "unchanged"
    follow_advice(warning)
    assert column("SELECT years FROM sources") == [[2023]]


def test_every_batch_is_kept_once_however_the_files_are_renamed():
    for numbers in ([0, 1], [2, 3], [4, 5], [0, 1]):
        load_text(records(numbers), "inbox/data.txt")
    assert (years(), len(paths())) == ([*range(6)], 3)
    Path("inbox/data.txt").rename("inbox/old.txt")
    Path("inbox/data.txt").write_text(records([6]))
    fieldshift.load("inbox")
    assert (years(), len(paths())) == ([*range(7)], 4)
    assert column("SELECT sum(rows_read) FROM sources") == [7]


def test_an_archive_may_be_another_batch():
    for numbers in ([0, 1], [2, 3], [4, 5]):
        with zipfile.ZipFile("download.zip", "w") as archive:
            for n in numbers:
                archive.writestr(f"part{n % 3}.txt", records([n]))
        fieldshift.load("download.zip")
    assert years() == [*range(6)]
    fieldshift.unload("download.zip (earlier batch 1)")
    assert years() == [*range(2, 6)]


def test_a_table_of_other_years_or_months_is_another_batch_if_the_user_says_so():
    load_text(table(["2001-01-05", "2002-01-05"]))
    with pytest.raises(FieldshiftError, match=r"lacks the data for 2001-01, 2002-01 .* --add"):
        load_text(table(["2003-01-05"], 6))
    fieldshift.load("data.txt", add=True)
    load_text(table(["2003-02-05"], 7), add=True)
    assert totals() == {"2001": 5, "2002": 5, "2003": 13}


def test_a_corrected_table_never_counts_beside_its_earlier_version():
    load_text(table([2001, 2020]))
    with pytest.raises(FieldshiftError, match="If it is a correction") as stop:
        load_text(table([2002, 2003], 4))
    follow_advice(str(stop.value))
    assert totals() == {"2002": 4, "2003": 4}
    assert load_text(table(["2002-05-01", "2003-05-01"], 6)).files[0].status == "replaced"
    assert totals() == {"2002": 6, "2003": 6}


def test_a_table_that_would_drop_its_history_stops():
    load_text(table(range(2001, 2006)))
    with pytest.raises(FieldshiftError, match="lacks the data for 2001, 2002, 2003, 2004") as stop:
        load_text(table([2005, 2006], 6))
    assert years() == [1, 2, 3, 4, 5]
    follow_advice(str(stop.value))
    fieldshift.load("data.txt")
    assert years() == [5, 6]


def test_map_names_the_sources_that_it_was_not_given():
    soil, law = (shutil.copy(CASES / f"stale-sources/{n}.txt", ".") for n in ("soil", "law"))
    assert not fieldshift.map_change(soil, **FAST).load.warnings
    warning = fieldshift.map_change(law, dry_run=True).load.warnings[0]
    assert "loaded earlier: soil.txt." in warning
    follow_advice(warning)
    assert not paths()


def test_refresh_names_what_left_the_inbox():
    for name in ("soil", "law"):
        shutil.copy(CASES / f"stale-sources/{name}.txt", "inbox")
    fieldshift.map_change("inbox", **FAST)
    assert not any("no longer" in text for text in fieldshift.refresh().warnings)
    Path("inbox/law.txt").unlink()
    [warning] = fieldshift.refresh().warnings
    assert "no longer in the inbox: inbox/law.txt." in warning
    follow_advice(warning)
    assert paths() == ["inbox/soil.txt"]


def test_an_earlier_frame_is_named_and_can_be_replaced(capsys):
    frame = pd.read_csv(CASES / "stale-sources/frame.csv")
    whole, part = fieldshift.load(frame).files[0].path, frame[frame.year == 2020]
    fieldshift.map_change(part, dry_run=True)
    assert f"loaded earlier: {whole}." in capsys.readouterr().err
    fieldshift.load(part, replace=whole, name="mine")
    assert totals() == {"2020": 161}
    fieldshift.load(frame[frame.year == 2019].head(2), name="mine")
    assert totals() == {"2019": 80}


@pytest.mark.parametrize(
    ("name", "period"),
    [
        ("net_2024-01.csv", Date(2024, 1)),
        ("202411.net", Date(2024, 11)),
        ("trade 2023_Q3.csv", Date(2023, 7)),
        ("Q2-2021.csv", Date(2021, 4)),
        ("March 2020.xlsx", Date(2020, 3)),
        ("2020m05.txt", Date(2020, 5)),
        ("net_2000-2004.csv", Span(2000, 2004)),
        ("net_2000_to_2004_v2.csv", Span(2000, 2004)),
        ("the 1990s.net", Span(1990, 1999)),
        ("net_2024.csv", None),
        ("net_2024_1.csv", None),
        ("net_2024-01-15.csv", None),
        ("20240115.csv", None),
        ("market 2020.csv", None),
        ("2019 as of 2024-01.csv", None),
        ("2000_2004_2008.csv", None),
    ],
)
def test_periods_in_names(name, period):
    assert period_in_name(name) == period


@pytest.mark.parametrize(
    "expected", [{"2024-01": 110, "2024-02": 112}, {"2000-2004": 114, "2005-2009": 116}]
)
def test_files_named_for_their_periods(expected):
    fieldshift.map_change([CASES / f"periods/net_{period}.csv" for period in expected], **FAST)
    assert totals() == expected


@pytest.mark.parametrize("periods", [("2023-Q4", "2024-Q1"), ("2000-2004", "2005-2009")])
@pytest.mark.parametrize("text", ['*Vertices 2\n1 "A"\n2 "B"\n*Arcs\n1 2 7\n', "A B 7\n"])
def test_equal_files_of_two_periods_both_count(periods, text):
    if "Q" in periods[0]:
        Path("fieldshift.toml").write_text('periods = "quarter"')
    for period in periods:
        load_text(text, f"{period}.txt")
    assert totals() == dict.fromkeys(periods, 7)


def test_map_keeps_what_it_was_told():
    rows = "when,a,b,n\n{0},A,B,60\n{0},B,A,50\n"
    Path("inbox/one.csv").write_text(rows.format(2020))
    columns = {"year": "when", "citing": "a", "cited": "b", "citations": "n"}
    fieldshift.map_change("inbox", out="public", columns=columns, add=True, **FAST)
    assert tomllib.loads(Path("fieldshift.toml").read_text())["load"] == {"columns": columns}
    Path("inbox/two.csv").write_text(rows.format(2021))
    assert fieldshift.refresh().loaded == ("inbox/two.csv",)
    assert "2021" in Path("public/index.html").read_text()
    assert not Path("site").exists()


def test_thin_edges_are_counts_like_a_tables():
    links = [(1, 2, 3), (2, 3, 1), (1, 3, 5)]
    for year in range(2001, 2005):
        edges = "".join(f"{a} {b} {n + 2 * (year % 4)}\n" for a, b, n in links)
        Path(f"inbox/{year}.net").write_text(f'*Vertices 3\n1 "A"\n2 "B"\n3 "C"\n*Edges\n{edges}')
    rows = [
        {"year": year, "source": "xABC"[a], "target": "xABC"[b], "weight": n + 2 * (year % 4)}
        for year in range(2001, 2005)
        for a, b, n in links
    ]
    of_edges, of_table = (
        {one.setting: one for one in fieldshift.map_change(data, dry_run=True).choices}["periods"]
        for data in ("inbox", rows)
    )
    assert of_edges == of_table
    assert of_edges.value != 1
    fieldshift.load("inbox")
    assert any("are thin" in text for text in fieldshift.run(**FAST).warnings)


@pytest.mark.parametrize(("back", "flow"), [(40, "undirected"), (41, "unrecorded")])
def test_equal_weights_both_ways_have_no_direction(back, flow):
    links = [("A", "B", 40), ("B", "A", back), ("B", "C", 70), ("C", "B", 70)]
    rows = [{"citing": a, "cited": b, "citations": n} for a, b, n in links]
    choices = fieldshift.map_change(rows, year=2020, dry_run=True).choices
    assert {one.setting: one.value for one in choices}["flow"] == flow


def test_a_list_of_dicts_is_a_table():
    rows = pd.read_csv(CASES / "stale-sources/frame.csv").to_dict("records")
    fieldshift.load(row for row in rows)
    assert totals() == {"2019": 161, "2020": 161}
    for wrong in ([(2020, "A", "B", 1)], rows[0], 5):
        with pytest.raises(FieldshiftError, match="list of dicts"):
            fieldshift.load(wrong)


@pytest.mark.parametrize(
    ("make", "periods", "expected"),
    [
        (lambda d: pd.cut(d.dt.year, [1999, 2004, 2009]), 1, {"2000-2004": 1, "2005-2009": 6}),
        (lambda d: pd.cut(d.dt.year, 2), 1, {"2001-2003": 1, "2004-2006": 6}),
        (
            lambda d: pd.cut(d.dt.year, [2000, 2006, 2010], right=False),
            1,
            {"2000-2005": 3, "2006-2009": 4},
        ),
        (lambda d: d.dt.to_period("Y"), 1, {"2001": 1, "2005": 2, "2006": 4}),
        (lambda d: d.dt.to_period("Q"), "quarter", {"2001-Q1": 1, "2005-Q3": 2, "2006-Q4": 4}),
        (lambda d: d.dt.to_period("M"), "month", {"2001-02": 1, "2005-09": 2, "2006-12": 4}),
    ],
)
def test_periods_made_by_pandas(make, periods, expected):
    dates = pd.Series(pd.to_datetime(["2001-02-03", "2005-09-01", "2006-12-31"]))
    Path("fieldshift.toml").write_text(f"periods = {periods!r}")
    rows = {"period": make(dates), "citing": "A", "cited": "B", "citations": [1, 2, 4]}
    fieldshift.load(pd.DataFrame(rows))
    assert totals() == expected


def test_six_cron_fields_are_spelt_out(monkeypatch, capsys):
    def stop(alarm):
        raise KeyboardInterrupt

    assert warning_about("0 3 1 7 *") is None
    monkeypatch.setattr("fieldshift._schedule.alarm.Alarm.now", stop)
    fieldshift.schedule(cron="0 3 1 7 * *")
    assert "second 0, minute 3, hour 1, day 7, month *, weekday *" in capsys.readouterr().err


def test_a_new_field_name_needs_no_run():
    fieldshift.map_change(CASES / "stale-sources/frame.csv", **FAST)
    settings = Path("fieldshift.toml").read_text()
    Path("fieldshift.toml").write_text(settings + '[fields]\nPedology = "A"\n')
    assert "Pedology" in fieldshift.report().index.read_text()
    Path("fieldshift.toml").write_text(settings + '[fields]\nLimnology = "A"\n')
    assert "Limnology" in fieldshift.export("svg", "diagram")[0].read_text()
    assert not fieldshift.run().changed
