import duckdb
import pytest

import fieldshift
from fieldshift._cli import execute
from tests.analysis.helpers import load


def tamper(db, statement):
    with duckdb.connect(db) as con:
        con.execute("CREATE TEMP MACRO id(n) AS internal.journal_id_of(n); USE store.internal")
        [(rows,)] = con.execute(statement).fetchall()
        assert rows


def test_an_honest_store_passes(analysed_store):
    assert fieldshift.verify(db=analysed_store) == fieldshift.Verification((2001, 2002), (), ())


TAMPERINGS = [
    ("UPDATE memberships SET in_core = true", "broken up in too many replicates"),
    ("UPDATE memberships SET in_core = journal_id = id('x')", "there is a larger one"),
    ("UPDATE memberships SET flow = flow + 1e-7 WHERE journal_id = id('c')", "flows of its j"),
    ("UPDATE analyses SET codelength = codelength - 1e-7", "its codelength"),
    ("UPDATE citations SET citations = citations + 1", "not the ones that were analysed"),
    ("DELETE FROM bootstrap_memberships WHERE rowid = 77", "replicates are missing"),
    ("UPDATE bootstrap_memberships SET module = 3 - module WHERE rowid = 1", "replicate 1 do"),
    ("UPDATE changes SET significant = NOT significant", "changes do not follow"),
]
MORE_TAMPERINGS = [
    ("UPDATE memberships SET in_core = false WHERE journal_id = id('c')", "journal that fits"),
    ("UPDATE memberships SET flow = 'nan' WHERE journal_id = id('c')", "malformed"),
    ("UPDATE memberships SET module = 3 - module WHERE module < 3", "falling flow"),
    ("UPDATE memberships SET in_core = NULL", "cores are not all recorded"),
    ("UPDATE memberships SET cites = false", "counts do not match"),
    ("UPDATE analyses SET recipe = map_concat(recipe, MAP {'flow': 'x'})", "settings are invalid"),
    ("UPDATE analyses SET method = 'window = 3'", "settings are invalid"),
    ("DELETE FROM analyses WHERE year = 2001", "exactly one analysis"),
    ("UPDATE module_links SET flow = flow * 2", "between its modules"),
    ("UPDATE replicates SET codelength = 1 WHERE replicate = 9", "replicate 9 do not"),
    ("UPDATE modules SET significant = false", "verdicts on modules"),
    ("UPDATE memberships SET support = 1", "support does not"),
    ("UPDATE memberships SET flow_low = 0", "intervals do not"),
    ("UPDATE module_lineages SET lineage = 4 - lineage", "lineages do not"),
    ("UPDATE changes SET confirmed = NOT confirmed", "changes do not follow"),
    ("UPDATE changes SET confirmed = NULL", "changes do not follow"),
    ("UPDATE changes SET replicates_needed = 1", "changes do not follow"),
    ("UPDATE analyses SET dispersion = dispersion * 1.001", "its resampling does not follow"),
    ("UPDATE analyses SET resample = 'articles'", "its resampling does not follow"),
    ("DELETE FROM change_journals WHERE position = 4", "changes do"),
]


@pytest.mark.parametrize(
    ("statement", "problem"),
    TAMPERINGS + [pytest.param(*case, marks=pytest.mark.slow) for case in MORE_TAMPERINGS],
)
def test_tampering_is_found(db, statement, problem):
    tamper(db, statement)
    assert problem in "\n".join(fieldshift.verify(db=db).problems)


def test_the_command_fails_and_says_what_is_wrong(db, capsys):
    tamper(db, "UPDATE analyses SET codelength = 1 WHERE year = 2002")
    assert execute(["verify", "--quick", "--db", str(db)]) == 1
    assert "Wrong: 2002: its codelength is not that of its partition." in capsys.readouterr().out


@pytest.mark.slow
def test_a_stale_year_is_checked_as_far_as_it_can_be(db):
    load(db, [(2002, "y", "a", 9)], "more.csv")
    result = fieldshift.verify(db=db)
    assert result.ok
    assert result.skipped == (
        "2001: its dispersion, since its neighbour's data changed",
        "2002: its flows and codelengths, since its data have changed",
        "the topics and trends, which `run` renews",
    )
