import random
from pathlib import Path

import duckdb
import pytest

import fieldshift
from fieldshift._cli import execute
from fieldshift.etl import find_journal, journal_ids
from fieldshift.etl.journals.alias_chains import Alias
from fieldshift.etl.journals.identity import identify
from fieldshift.etl.journals.likeness import Candidate, likely_duplicates
from fieldshift.etl.journals.names import Usage, make_label
from fieldshift.schema import writing
from tests.reports.helpers import write_tree
from tests.schema.test_migrations import frozen

ONE, TWO, THREE = "issn:1111-1119", "issn:2222-2227", "issn:3333-3335"
CASE_FILES = Path(__file__).parents[2] / "cases" / "reading"


def names_of(labels, aliases=()):
    """The journal of each label, which is a name or the arguments of make_label."""
    made = [make_label(label) if isinstance(label, str) else make_label(*label) for label in labels]
    journals, _ = identify(
        [Usage(label, 1, None) for label in made], [Alias(*pair, "a.csv") for pair in aliases]
    )
    by_member = {member: journal.name for journal in journals for member in journal.members}
    return [by_member[index] for index in range(len(labels))]


CASES = [
    (["ÉTUDES  A", "E\u0301tudes\u00a0a", "\uff45\u0301tudes a"], ["Études a"] * 3),
    (["Straße", "STRASSE", "O\u2019X", "O'X"], ["Straße", "Straße", "O'X", "O'X"]),
    (["Etudes", "Études", "J. Mock", "J Mock"], ["Etudes", "Études", "J Mock", "J Mock"]),
    ([("A", [ONE]), ("B", [ONE, TWO]), ("C", [TWO]), "c"], ["A"] * 4),
    ([("T", [ONE]), ("T", [TWO]), "T"], [f"T [{ONE}]", f"T [{TWO}]", "T"]),
    ([("T", [ONE]), ("T", ["openalex:S1"]), "t"], ["T"] * 3),
    ([("Title", [], ["T. Abbr."]), "T ABBR", ("Title", [ONE])], ["Title"] * 3),
    ([("Aa", [], ["A"]), ("Ab", [], ["A"]), "A"], ["Aa", "Ab", "A"]),
    ([("Tt", [ONE], ["T."]), ("Tt", [TWO], ["T"]), "T", "Tt"], ["Tt"] * 4),
    ([("Tt", [ONE], ["T", "T-UK"]), ("Tt", [TWO], ["T."])], ["Tt"] * 2),
    ([("Tt", [ONE], ["T-UK"]), ("Tt", [TWO], ["T-US"])], [f"Tt [{ONE}]", f"Tt [{TWO}]"]),
    (
        [("Tt", [ONE], ["T", "T-UK"]), ("Tt", [TWO], ["T", "T-US"]), ("Tt", [THREE], ["T"])],
        [f"Tt [{ONE}]", f"Tt [{TWO}]", f"Tt [{THREE}]"],
    ),
    ([("Aa", [ONE], ["A"]), ("Ab", [TWO], ["A"])], ["Aa", "Ab"]),
    (
        [("Peat-Bog Notes", [ONE]), ("Peat Bog Notes", [TWO]), "PEAT-BOG NOTES", "PEAT BOG NOTES"],
        ["Peat-Bog Notes", "Peat Bog Notes"] * 2,
    ),
    (["Moss & Fern", "Moss and Fern", "Moss, and Fern."], ["Moss & Fern"] * 3),
    (["Proc. Soil U.S.A.", "Proc Soil USA", "Proc Soil (USA)"], ["Proc Soil (USA)"] * 3),
    (["Digger's Notes - B", "Diggers Notes: B"], ["Digger's Notes - B"] * 2),
]


@pytest.mark.parametrize(("labels", "expected"), CASES)
def test_matching_in_any_order(labels, expected):
    rng = random.Random(1)
    for _ in range(10):
        order = rng.sample(range(len(labels)), len(labels))
        assert names_of([labels[i] for i in order]) == [expected[i] for i in order]


@pytest.mark.parametrize(
    ("labels", "aliases", "expected"),
    [
        (["A", "B"], [("a", "B"), ("B", "C")], ["C", "C"]),
        (["A B"], [("A B", "a b")], ["a b"]),
        ([("T", [ONE], ["T"]), ("T", [TWO], ["T"])], [(ONE, "A")], ["A", "A"]),
        ([("T", [ONE], ["T"]), ("T", [TWO], ["T"])], [(ONE, "A"), (TWO, "B")], ["A", "B"]),
        (["J. Mock", "J Mock"], [("J. Mock.", "A")], ["A", "A"]),
        (["J. Mock", "J Mock"], [("J. Mock", "A"), ("J Mock", "B")], ["A", "B"]),
        ([("T", [ONE]), ("T", [TWO]), "T"], [(ONE, f"T [{TWO}]")], ["T"] * 3),
        ([("T", [ONE]), ("U", [TWO], ["T"]), "t"], [("T", TWO)], ["T", "U", "U"]),
    ],
)
def test_aliases(labels, aliases, expected):
    assert names_of(labels, aliases) == expected


@pytest.mark.parametrize(
    ("aliases", "problem"),
    [([("A", "B"), ("b", "a")], "circle"), ([("A", "B"), ("A", "C")], "Keep one")],
)
def test_contradictory_aliases(aliases, problem):
    with pytest.raises(fieldshift.FieldshiftError, match=problem):
        names_of(["A"], aliases)


def test_an_alias_applies_to_loaded_data_and_can_be_undone(store):
    store.take("t.csv", "year,citing,cited\n2001,Old,X\n2002,New,X\n2003,Y,X\n")
    links, revisions = store.links(), store.revisions()
    result = store.take("aliases.csv", "alias,journal\nold,New\nTypo,New\n")
    assert result.years == (2001,)
    assert ["'Typo'" in warning for warning in result.warnings] == [True]
    assert store.links() == {(2001, "New", "X"): 1, (2002, "New", "X"): 1, (2003, "Y", "X"): 1}
    store.unload("aliases.csv")
    assert store.links() == links
    assert store.revisions()[2003] == revisions[2003]


def test_finding_and_adding_journals(store):
    with writing(store.db) as con:
        imported, same, other = journal_ids(con, ["J MOCK STUD", "j mock  stud", "Other"])
    assert imported == same != other
    store.take("w.txt", "PT J\nSO Mock Studies\nJ9 J MOCK STUD\nSN 1111-1119\nNR 0\nUT 1\nER\nEF\n")
    with writing(store.db) as con:
        found = [find_journal(con, name) for name in ("mock studies", "J Mock Stud", ONE, "None")]
    assert found == [imported, imported, imported, None]


@pytest.mark.parametrize(
    ("one", "other", "reason"),
    [
        (f"T [{ONE}]", f"T [{TWO}]", "same title, different ids"),
        ("The Études & Soil", "Etudes and Soil.", "same but for punctuation"),
        ("Journal of National Mockery", "J NATL MOCK", "abbreviation"),
        ("Imaginary Optics", "Imaginery Optics", "one letter apart"),
        ("Ethnoarchaeology", "Ecology", None),
        ("Imaginary Optics A", "Imaginary Optics B", None),
        ("Imaginary Optics 1", "Imaginary Optics 12", None),
        ("Journal of Marine Logic", "J MOCK LOGIC", None),
    ],
)
def test_likely_duplicates(one, other, reason):
    assert likely_duplicates([Candidate(one, True), Candidate(other, False)]).get((0, 1)) == reason


def test_the_review_lists_and_never_merges(store):
    rows = "2001,Mock Studies,MOCK STUD,2\n2001,Mock Studies,A Book,5\n"
    store.take("t.csv", "year,citing,cited,n\n" + rows)
    review = fieldshift.journals(db=store.db)
    assert review.duplicates == (
        fieldshift.LikelyDuplicate("MOCK STUD", "Mock Studies", "abbreviation", 2),
    )
    assert [(one.name, one.citations) for one in review.unmatched] == [
        ("A Book", 5),
        ("MOCK STUD", 2),
    ]
    assert len(store.links()) == 2


def test_a_name_that_fits_two_journals_is_warned_of(store):
    rows = "T,1111-1119,X\nT,2222-2227,X\nX,,T\n"
    store.take("t2001.csv", "citing,citing issn,cited\n" + rows)
    assert 'such as "T"' in store.warnings()
    assert fieldshift.journals(db=store.db).unmatched == (fieldshift.UnmatchedName("T", 1, True),)


def test_marks_that_carry_meaning_keep_names_apart():
    names = [
        *("C", "C++", "C#", "1.10", "11.0", "1-10", "1 10", "110", "-1", "1", "A", "A-", "A+"),
        *("a.b", "a-b", "a_b", "a b", "ab", "it's", "its", "re-sign", "resign", "x/y", "x:y"),
        *("Visual C", "Visual C++", "Visual C#", "Grade A", "Grade A-", ".NET Core", "NET Core"),
        *("Python 1.10", "Python 11.0", "Python 1-10", "Level -1", "Level 1", "...", "?", "()"),
    ]
    assert names_of(names) == names


def test_a_print_and_an_online_issn_are_one_journal(store, capsys):
    assert execute(["load", str(CASE_FILES / "scopus-two-issns.csv"), "--db", str(store.db)]) == 0
    assert "found a citing journal: 5 of 5 (100.0%)" in capsys.readouterr().out
    assert store.links() == {
        (2024, "Annals of Soil", "Root Letters"): 3,
        (2024, "Root Letters", "Annals of Soil"): 2,
    }
    load_the_proposed_aliases(store, capsys)


def test_stops_do_not_part_spellings(store):
    result = store.load(CASE_FILES / "scopus-stops.csv")
    assert store.links() == {(2024, "Annals of Soil", "Moss Rev Lett"): 4}
    assert (result.references_to_citing, result.references) == (0, 4)
    joined = fieldshift.journals(db=store.db).joined
    assert [one.journal for one in joined] == ["Moss Rev Lett"] * 3


def test_a_spelling_in_a_later_year_leaves_earlier_years_alone(store):
    store.take("2001.csv", "citing,cited\nX,J. Mock.\n")
    assert store.take("2002.csv", "citing,cited\nX,J Mock\nY,J Mock\n").years == (2002,)
    assert {cited for _, _, cited in store.links()} == {"J. Mock."}


@pytest.mark.parametrize("step", [1, -1])
def test_the_spelling_shown_for_labelled_periods_does_not_depend_on_the_order(store, step):
    for wave, name in [(1, "J. Mock"), (2, "J Mock")][::step]:
        store.take(f"{wave}.csv", f"period,citing,cited\nwave {wave},X,{name}\n")
    assert {cited for _, _, cited in store.links()} == {"J Mock"}


def test_names_that_differ_in_case_are_pooled_with_a_note_unless_they_are_exact(store):
    [file] = store.take("2020.csv", "citing,cited\nPLoS,B\nPlos,B\n").files
    assert list(store.links().values()) == [2]
    assert all(text in "".join(file.notes) for text in ('"PLoS"', '"Plos"', "--exact-names"))
    store.load("2020.csv", exact_names=True)
    assert store.links() == {(2020, "PLoS", "B"): 1, (2020, "Plos", "B"): 1}


def test_codes_that_differ_in_case_are_kept_apart(store):
    [file] = store.load(CASE_FILES / "ids-by-case.csv").files
    assert file.notes == ()
    assert store.links() == {(2020, "xQ7a", "Kp2"): 3, (2020, "Xq7A", "Kp2"): 4}
    with writing(store.db) as con:
        assert None is not find_journal(con, "xQ7a") != find_journal(con, "Xq7A") is not None
    store.take("aliases.csv", "alias,journal\nxQ7a,One\nXq7A,Two\n")
    assert store.links() == {(2020, "One", "Kp2"): 3, (2020, "Two", "Kp2"): 4}


def load_the_proposed_aliases(store, capsys, name="proposed.csv"):
    capsys.readouterr()
    assert execute(["journals", "--csv", "--db", str(store.db)]) == 0
    result = store.take(name, capsys.readouterr().out)
    assert [file.format for file in result.files] in (["aliases"], [None])
    assert not [warning for warning in result.warnings if "does nothing" in warning]


@pytest.mark.slow
def test_proposed_aliases_load_unedited(store, capsys):
    rows = [
        *("Tt,1111-1119,X", "Tt,2222-2227,X", "Tt,3333-3335,X", "X,,Tt"),
        *("Mock Studies,,MOCK STUD", "Mock Students,,MOCK STUD"),
        *("Fern Notes,,#Fern Notes", "Fern Notes,,=Fern Notes", "Fern Notes,,'=Fern Notes"),
        'Fern Notes,,"Fern; ""Notez"""',
        # The first keeps its name, though an alias leads on from it.
        *("X,,Imaginery Optics", "Imaginary Optics,,X", ",,"),
    ]
    store.take("t2001.csv", "citing,citing issn,cited\n" + "\n".join(rows))
    store.take("mine.csv", "alias,journal\nImaginery Optics,issn:4444-4443\n")
    load_the_proposed_aliases(store, capsys)
    assert {name for _, *pair in store.links() for name in pair} == {
        *("Tt", "X", "Mock Students", "Mock Studies", "Imaginery Optics", "Imaginary Optics")
    }
    assert store.facts()[2001, "Fern Notes", "Fern Notes", None] == 4
    load_the_proposed_aliases(store, capsys, "again.csv")


@pytest.mark.slow
@pytest.mark.parametrize("aliases_first", [True, False])
def test_aliases_apply_to_imported_partitions(store, aliases_first):
    def members():
        return set(store.rows("SELECT year, journal, module, flow FROM memberships"))

    years = {
        2001: [("1:1", 0.75, "Old"), ("2:1", 0.25, "J. Mock")],
        2002: [("1:1", 0.5, "New"), ("2:1", 0.375, "J Mock"), ("2:2", 0.125, "Old")],
    }
    aliases = store.write("aliases.csv", "alias,journal\nOld,New\n")
    trees = [write_tree(store.folder / f"{year}.tree", rows) for year, rows in years.items()]
    if aliases_first:
        store.load(aliases)
    imported = fieldshift.import_partitions(trees, db=store.db)
    if aliases_first:
        said = imported[1].source
    else:
        result = store.load(aliases)
        assert result.years == (2001, 2002)
        [said] = result.warnings
    assert "such as 'New' and 'Old'" in said
    assert members() == {
        *((2001, "New", 1, 0.75), (2001, "J. Mock", 2, 0.25)),
        *((2002, "New", 1, 0.625), (2002, "J. Mock", 2, 0.375)),
    }
    assert store.rows("SELECT count(DISTINCT lineage) FROM modules") == [(2,)]
    assert fieldshift.verify(db=store.db).ok

    store.unload(aliases)
    assert members() == {
        *((2001, "Old", 1, 0.75), (2001, "J. Mock", 2, 0.25)),
        *((2002, "New", 1, 0.5), (2002, "J. Mock", 2, 0.375), (2002, "Old", 2, 0.125)),
    }


@pytest.mark.slow
def test_a_store_of_format_1_keeps_its_analyses_through_the_next_load(store):
    store.db.unlink()
    with duckdb.connect(store.db) as con:
        con.execute(frozen(1, "tables") + frozen(1, "rows"))
        # The rules of format 1 kept the stop in this sort key.
        for table, columns in {
            "labels": "name = 'J. Five'",
            "journals": "name = 'J. Five', sort_key = 'j. five'",
        }.items():
            con.execute(f"UPDATE internal.{table} SET {columns} WHERE name = 'Journal 5'")
        con.execute("UPDATE internal.journal_keys SET key = 'j. five' WHERE key = 'journal 5'")
    nodes = "SELECT * FROM internal.memberships JOIN internal.journals USING (journal_id)"
    before, revisions = set(store.rows(nodes)), store.revisions()
    with writing(store.db) as con:
        five = find_journal(con, "J. FIVE")
    assert five is not None

    assert store.take("2022.csv", "citing,cited\nJ Five,Journal 1\n").years == (2022,)
    assert set(store.rows(nodes)) == before
    assert store.revisions().items() > revisions.items()
    with writing(store.db) as con:
        assert find_journal(con, "J. Five") == find_journal(con, "J Five") == five
