"""A signal ends a command wherever it lands. `benchmarks.kills` holds that to two seconds."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import duckdb
import pytest

import fieldshift
from fieldshift._operations import refreshing
from tests.fieldshift.projects import wait_until

INTERRUPTED = "Interrupted. Run the command again to go on.\n"

# The console script, with a `trap` that springs as a module is first imported.
_TRAPPED = """
import signal, sys
def ring(*_):
    signal.raise_signal(signal.SIGTERM)
def trap():
{trap}
sys.addaudithook(lambda event, details: event == "import" and details[0] == {module!r} and trap())
from fieldshift._cli import main
main()
"""
_TRAPS = {
    "plainly": "ring()",
    "swallowed": "try: ring()\nexcept BaseException: pass",
    "converted": "try: ring()\nexcept BaseException: raise ImportError from None",
    "destructor": "type('Litter', (), {'__del__': ring})()",
    "weakref": "import weakref; kept = weakref.ref(litter := set(), ring); del litter",
    "cffi": "import cffi; cffi.FFI().callback('void()', ring)()",
    # Neither call returns to Python, and the second keeps every other thread waiting too.
    "native call": "import hashlib, os, threading\n"
    "threading.Timer(0.1, os.kill, (os.getpid(), signal.SIGINT)).start()\n"
    "hashlib.pbkdf2_hmac('sha256', b'', b'', 2**31 - 1)",
    "lock kept": "import itertools, subprocess\n"
    "subprocess.Popen('sleep 0.1; kill -HUP $PPID', shell=True)\n"
    "sum(itertools.repeat(0))",
}


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


@pytest.mark.parametrize(
    ("module", "trap"),
    [
        ("typer", "plainly"),
        ("numpy._core._multiarray_umath", "converted"),
        ("duckdb", "weakref"),
        slow("jinja2", "swallowed"),
        slow("scipy", "destructor"),
        slow("scipy._lib._ccallback_c", "cffi"),
        slow("jinja2", "native call"),
        slow("jinja2", "lock kept"),
    ],
)
def test_a_signal_in_an_import_ends_the_command(project, module, trap):
    project.configure("refresh.on_failure = 'touch failed'\nreport.order = 'lineage'")
    before = project.pages()
    body = "".join(f"    {line}\n" for line in _TRAPS[trap].splitlines())
    script = _TRAPPED.format(trap=body, module=module)
    with project.started("refresh", command=[sys.executable, "-c", script]) as process:
        assert process.wait(60) == 130, project.log()
    assert project.log() == INTERRUPTED
    assert project.pages() == before
    assert not (project.folder / "failed").exists()
    assert project.status().refreshes[-1].outcome in ("published", "interrupted")


def test_the_library_imports_nothing_at_first_and_never_sets_a_handler():
    script = """if True:
        import signal, sys
        before, handlers = set(sys.modules), list(map(signal.getsignal, range(1, 32)))
        import fieldshift._cli
        added = {name.split(".")[0] for name in sys.modules.keys() - before}
        assert added <= {"fieldshift", "atexit", "gc"}, added
        assert set(fieldshift.__all__) <= set(dir(fieldshift))
        from fieldshift import *
        assert list(map(signal.getsignal, range(1, 32))) == handlers
        assert signal.set_wakeup_fd(-1) == -1
    """
    subprocess.run([sys.executable, "-c", script], check=True, cwd=Path(__file__).parents[2])


def test_editors_see_the_names_that_programs_get():
    seen = {}
    stub = Path(fieldshift.__file__).with_suffix(".pyi").read_text("utf-8")
    exec(stub, {"__name__": "fieldshift", "__package__": "fieldshift"}, seen)
    seen.pop("__annotations__", None)
    assert seen == {name: getattr(fieldshift, name) for name in fieldshift.__all__}
    assert not hasattr(fieldshift, "nothing")


@pytest.mark.parametrize(
    ("stop", "endless"),
    [
        (signal.SIGINT, "trials = 1\nbootstrap_trials = 1000000"),
        slow(signal.SIGTERM, "trials = 1000000"),
    ],
)
def test_readers_are_answered_during_a_long_search_and_a_signal_ends_it(project, stop, endless):
    before = project.tables(), project.pages()
    project.deliver(2019, journals=300)
    project.configure(endless, base="workers = 1\n")
    with project.started("refresh") as process:
        wait_until(lambda: "2019: clustering" in project.log())
        assert project.sql("SELECT year FROM snapshots ORDER BY year") == [(2020,), (2021,)]
        assert project.status().refreshes[-1].outcome == "running"
        with pytest.raises(fieldshift.FieldshiftError, match="Another refresh"):
            project.refresh()
        time.sleep(0.5)
        process.send_signal(stop)
        assert process.wait(30) == 130
    assert project.log().endswith(INTERRUPTED)
    last = project.status().refreshes[-1]
    assert (last.outcome, bool(last.finished)) == ("interrupted", True)
    assert (project.tables(), project.pages()) == before
    assert not list(project.folder.glob("*.work/draft"))


def test_ctrl_c_ends_a_long_statement_and_leaves_no_scratch_files(project, tmp_path, monkeypatch):
    (scratch := tmp_path / "scratch").mkdir()
    monkeypatch.setenv("TMPDIR", str(scratch))
    with project.started("sql", "SELECT sum(hash(range)) FROM range(1e15::BIGINT)") as process:
        wait_until(lambda: list(scratch.glob("fieldshift-*")))
        time.sleep(0.3)
        process.send_signal(signal.SIGINT)
        assert process.wait(30) == 130
    assert project.log() == INTERRUPTED
    assert not list(scratch.iterdir())


@pytest.mark.slow
def test_a_hook_that_ignores_sigterm_ends_with_the_command_and_nohup_is_respected(project):
    os.mkfifo(project.folder / "pipe")
    hook = "trap '' TERM; exec > pipe; sleep 600"
    project.configure(f"refresh.on_publish = {hook!r}\nreport.title = 'New'")

    def nohup():
        signal.signal(signal.SIGHUP, signal.SIG_IGN)

    with (
        project.started("refresh", preexec_fn=nohup) as process,
        (project.folder / "pipe").open() as from_hook,
    ):
        process.send_signal(signal.SIGHUP)
        with pytest.raises(subprocess.TimeoutExpired):
            process.wait(1)
        process.terminate()
        assert process.wait(30) == 130
        assert from_hook.read() == ""  # Returns once the shell and `sleep` have both gone.
    assert project.log() == INTERRUPTED


def in_a_statement(con):
    con.execute("SELECT sum(hash(range)) FROM range(3e7::BIGINT)").fetchall()


def in_a_statement_and_the_rollback_fails(con):
    try:
        in_a_statement(con)
    except BaseException:
        con.rollback()


def in_a_statement_that_is_taken_for_a_bad_file(con):
    try:
        in_a_statement(con)
    except (duckdb.Error, RuntimeError):
        raise fieldshift.FieldshiftError("The file is damaged.") from None


@pytest.mark.parametrize(
    "work",
    [
        in_a_statement,
        in_a_statement_and_the_rollback_fails,
        in_a_statement_that_is_taken_for_a_bad_file,
    ],
)
def test_in_python_ctrl_c_within_duckdb_is_an_interruption(project, monkeypatch, work):
    def load_files(con, *_):
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.02)
        work(con)

    project.configure("refresh.on_failure = 'touch failed'")
    project.deliver(2022)
    monkeypatch.setattr(refreshing, "load_files", load_files)
    usual = signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            project.refresh()
    finally:
        signal.signal(signal.SIGVTALRM, usual)
    assert project.status().refreshes[-1].outcome == "interrupted"
    assert not (project.folder / "failed").exists()
