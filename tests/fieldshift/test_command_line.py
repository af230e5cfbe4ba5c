import csv
import io
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
import typer

import fieldshift
from fieldshift._cli import app, execute
from fieldshift._process import progress

ROOT = Path(__file__).parents[2]
COMMANDS = typer.main.get_command(app).commands


@pytest.fixture
def ask(published, capsys):
    """Runs a command on the shared project, and returns its status, stdout and stderr."""

    def run(*arguments):
        return execute([*arguments, "--config", str(published.config)]), *capsys.readouterr()

    return run


@pytest.mark.parametrize("name", COMMANDS)
def test_each_command_has_an_example_that_parses_and_is_documented(name):
    command = COMMANDS[name]
    examples = re.findall(rf"^\s+fieldshift {name}\b(.*)", command.help, re.MULTILINE)
    assert "Example" in command.help
    assert examples
    for example in examples:
        command.make_context(name, shlex.split(example.partition(" > ")[0], comments=True))
    assert [option.name for option in command.params if not option.help] == []
    pages = (page.read_text("utf-8") for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")])
    assert any(f"fieldshift {name}" in page for page in pages)


def test_version(capsys):
    assert execute(["--version"]) == 0
    assert capsys.readouterr().out == f"fieldshift {fieldshift.__version__}\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["sql", "SELEKT 1"], "syntax error"),
        (["sql", "FROM nothing"], "SHOW TABLES lists the views"),
        (["sql", "FROM query"], "does not exist"),
        (["sql", " -- nothing"], "The query is empty"),
        (["sql", "DELETE FROM internal.memberships"], "`sql` only reads"),
        (["sql", "SELECT 1", "--db", "none.duckdb"], "There is no store at none.duckdb"),
        (["status", "--db", "none.duckdb"], "There is no store at none.duckdb"),
        (["refresh", "--db", "none/none.duckdb"], "does not exist"),
        (["schedule", "--cron", "yearly"], "not a usable cron expression"),
        (["run", "--years", "last"], "--years cannot read 'last'"),
    ],
)
def test_a_mistake_gets_one_message(ask, arguments, message):
    status, out, err = ask(*arguments)
    assert (status, out) == (1, "")
    assert err.startswith("Error: ")
    assert message in err


def test_a_table_is_aligned_and_shows_control_characters(ask):
    query = "FROM (VALUES ('日本', 0.25), ('a' || chr(27) || 'b', 1000), (NULL, NULL)) t(name, n)"
    assert ask("sql", query)[1].splitlines() == [
        "name          n",
        "------  -------",
        "日本       0.25",
        r"a\x1bb  1000.00",
        "NULL       NULL",
    ]


def test_csv_holds_no_formula_and_keeps_numbers_exact(ask):
    query = """SELECT '=1+1' AS "@a", ' -x', 'a' || chr(13) || '=b', 'c,"d"', -3, 1e-1 + 2e-1"""
    header, row = csv.reader(io.StringIO(ask("sql", query, "--format", "csv")[1], newline=""))
    assert header[0] == "'@a"
    assert row == ["'=1+1", "' -x", "a\r=b", 'c,"d"', "-3", "0.30000000000000004"]


def test_json_is_strict_and_loses_no_column(ask):
    query = "SELECT '=é' AS a, 'nan'::DOUBLE AS a, [1.5] AS a_1, DATE '2020-01-02' AS d, true AS t"
    assert json.loads(ask("sql", query, "--format", "json")[1]) == [
        {"a": "=é", "a_2": None, "a_1": [1.5], "d": "2020-01-02", "t": True}
    ]
    assert json.loads(ask("sql", "SELECT 1 WHERE false", "--format", "json")[1]) == []


def test_sql_in_python_binds_values_and_returns_every_row(published):
    result = fieldshift.sql("SELECT ? AS name FROM range(25000)", ["O'Brien"], db=published.db)
    assert result == fieldshift.QueryResult(("name",), [("O'Brien",)] * 25_000)


def test_a_reader_that_stops_early_causes_no_error(published):
    query = "FROM range(1000000)"
    with subprocess.Popen(
        [sys.executable, "-m", "fieldshift", "sql", query, "--db", published.db],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
    ) as process:
        assert process.stdout.readline().strip() == b"range"
        process.stdout.close()
        assert process.stderr.read() == b""


def test_status_shows_years_and_errors(project, capsys):
    (project.inbox / "bad.csv").write_text("year,citing,cited,citations\n2023,A,B,many\n")
    assert execute(["refresh", "--config", str(project.config)]) == 1
    error = capsys.readouterr().err.splitlines()[0]
    assert execute(["status", "--config", str(project.config)]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert lines[2].split()[:6] == ["2020", "current", "24", "3", "60", "dispersed,"]
    assert "  Loaded: inbox/2020.csv, inbox/2021.csv" in lines
    assert f"  {error}" in lines


def test_progress_is_plain_lines_with_the_time_left(capsys, monkeypatch):
    clock = iter([0, 1, 20, 25, 400, 400])
    with monkeypatch.context() as patch:
        patch.setattr(progress.time, "monotonic", lambda: next(clock))
        with progress.progress("2020", 100) as advance:
            for steps in (5, 5, 5, 85):
                advance(steps)
    assert capsys.readouterr() == ("", "2020: 10/100, about 3 min left\n2020: 100/100 in 7 min\n")


def test_progress_is_a_bar_on_a_terminal(capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    with progress.progress("[red]2020", 100) as advance:
        advance(40)
    out, err = capsys.readouterr()
    assert out == ""
    assert all(part in err for part in ("[red]2020", "━", "40/100"))
