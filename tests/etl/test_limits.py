"""Input that is damaged, or made to exhaust the machine."""

import gzip
import io
import zipfile

import pytest

from fieldshift.etl import limits
from tests.etl.writers import workbook

TABLE = "year,citing,cited\n2001,Études,B\n"


def archive(name, content):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as packed:
        packed.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        (b"", "empty"),
        (b"year,citing,cited\n", "no rows"),
        (gzip.compress(TABLE.encode())[:-9], "incomplete compressed"),
        (TABLE.encode() + b"\0" * 8, "partly written"),
        (TABLE.encode() + b"2001,\xc9t\xe9,B\n" * 2, "line 3: the text is not UTF-8"),
        (b"PAR1 and no more", "incomplete Parquet"),
        (archive("a.zip", archive("a.csv", TABLE)), "holds another archive"),
        (archive("xl/workbook.xml", "<")[:-30], "save it again as .xlsx"),
        ('{"id": "W1", "a": ' + "[" * 100_000 + "]" * 100_000 + "}", "deeper than 64"),
        ("year,citing,cited\n2001,A," + "B" * 3000, "over 2,000 characters"),
    ],
    ids=lambda value: value if len(value) < 25 and isinstance(value, str) else "",
)
def test_refusals(store, content, problem):
    assert problem in store.refusal("file", content)


def test_another_code_page_needs_naming(store):
    assert "--encoding" in store.refusal(
        "t.csv", TABLE.replace("Études", "Вестник").encode("cp1251")
    )
    store.load("t.csv", encoding="cp1251")
    assert store.links() == {(2001, "Вестник", "B"): 1}


def test_a_line_without_end(store):
    assert "32 MiB" in store.refusal("file", b"a," * (17 * limits.MIB))


def test_gzip_that_unpacks_too_far(store, monkeypatch):
    monkeypatch.setattr(limits, "EXPANSION_ALLOWANCE", limits.MIB)
    assert "200 times" in store.refusal("file", gzip.compress(b"\n" * (4 * limits.MIB)))


def test_workbook_that_unpacks_too_far(store, monkeypatch):
    monkeypatch.setattr(limits, "EXPANSION_ALLOWANCE", limits.MIB)
    assert "200 times" in store.refusal("file", archive("xl/workbook.xml", " " * (4 * limits.MIB)))


def test_sheet_with_a_cell_in_the_far_corner(store):
    rows = [["citing", "cited"], *[[]] * 100_000, {"XFD": 1}]
    assert "100,000,000 cells" in store.refusal("file", workbook(Sheet=rows))
