import re
from collections import Counter
from itertools import combinations
from pathlib import Path

import duckdb
import pytest

from fieldshift._running.analysing import relate_years
from fieldshift._settings import Settings
from tests.analysis.helpers import RESULT_VIEWS, TREND_VIEWS, add_partitions

SQL_PAGE = (Path(__file__).parents[2] / "docs" / "sql.md").read_text("utf-8")


@pytest.fixture(scope="module")
def client(analysed_store):
    """A plain DuckDB connection, with none of our settings."""
    with duckdb.connect(analysed_store, read_only=True) as con:
        yield con


@pytest.mark.parametrize("view", RESULT_VIEWS)
def test_a_query_can_read_a_view_twice(client, view):
    # DuckDB 2.0.1 can confuse the columns of a table that a view joins twice.
    whole = client.sql(f"FROM {view}")
    types = dict(zip(whole.columns, map(str, whole.types), strict=True))
    values = dict(zip(whole.columns, zip(*whole.fetchall(), strict=True), strict=True))
    for one, other in combinations(types, 2):
        if types[one] == types[other] in ("VARCHAR", "INTEGER"):
            query = f"SELECT {one} FROM {view} UNION ALL SELECT {other} FROM {view}"
            found = [value for (value,) in client.execute(query).fetchall()]
            assert sorted(found, key=str) == sorted(values[one] + values[other], key=str), query


def test_the_page_lists_each_view_and_macro_with_its_columns(client):
    listed = dict(re.findall(r"^\| `(\w+)(?:\(.*\))?` \| .*? \| `(.*?)`", SQL_PAGE, re.MULTILINE))
    of_articles = ["articles", "nodes", "article_nodes", "module_articles", "topic_articles"]
    of_articles += ["article_authors", "article_countries", "record_counts"]
    calls = {view: view for view in [*RESULT_VIEWS, *TREND_VIEWS, *of_articles]} | {
        "journal_history": "journal_history('a')",
        "journals_together": "journals_together('a', 'b')",
        "journal_destinations": "journal_destinations('a')",
    }
    assert listed == {name: ", ".join(client.sql(f"FROM {calls[name]}").columns) for name in calls}


def test_a_misspelt_journal_is_an_error_and_not_an_empty_answer(client):
    assert len(client.execute("FROM journal_history('A')").fetchall()) == 2
    with pytest.raises(duckdb.InvalidInputException, match="No journal is named O'Hare"):
        client.execute("FROM journals_together('a', ?)", ["O'Hare"]).fetchall()


def rounded(rows):
    return Counter(tuple(round(v, 9) if isinstance(v, float) else v for v in row) for row in rows)


def test_the_questions_on_the_page_get_the_right_answers(con):
    names = ["Cell", "Genes", "Neuron", "Brain", "Memory", "Cognition", "Mind", "Sleep"]
    before, after = [1, 1, 1, 1, 2, 2, 2], [1, 1, 3, 3, 2, 2, 2, 3]
    add_partitions(con, 2023, names[:7], before, [before] * 100, [9, 8, 7, 6, 5, 4, 3])
    others = [[1, 1, 3, 3, 2, 3, 2, 3]] * 5 + [[1, 1, 3, 3, 1, 1, 1, 3]] * 2
    others += [[1, 1, 3, 3, 2, 9, 2, 3]] * 2 + [[1, 1, 1, 1, 2, 2, 2, 1]]
    add_partitions(con, 2024, names, after, (others + [after] * 10) * 5, [20, 4, 7, 5, 13, 4, 5, 2])
    con.execute("INSERT INTO internal.module_links VALUES (2024, 3, 1, 0.02), (2024, 3, 2, 0.01)")
    relate_years(con, Settings(fields={"Psychology": "Mind"}))

    biology, neuroscience = "Cell / Genes", "Neuron / Brain"
    sentence = "Neuron and Brain split from the group led by Cell between 2023 and 2024."
    expected = [
        [(2023, 2024, "split", sentence)],
        [("Brain",), ("Neuron",)],
        [(2024, biology, None), (2024, "Psychology", biology)],
        [("Cognition", 13 / 20)],
        [(neuroscience, 5 / 20), (None, 2 / 20)],
        [(2023, 1), (2024, 1 / 20)],
        [(2023, biology, True), (2024, neuroscience, True)],
        [],  # These partitions have no articles. trends/test_store.py asks it of some that do.
        [("Brain", biology, neuroscience), ("Neuron", biology, neuroscience)],
        [("Sleep", neuroscience)],
        [(neuroscience, biology)],
        [(1, 1), (2, 1), (3, 1)],
    ]
    questions = re.findall(r"```sql\n(.*?)```", SQL_PAGE, re.DOTALL)
    for question, answer in zip(questions, expected, strict=True):
        assert rounded(con.execute(question).fetchall()) == rounded(answer), question
