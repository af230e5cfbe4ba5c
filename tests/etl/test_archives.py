"""A zip archive is read as a folder."""

import gzip
import io
import zipfile

import pytest

from fieldshift.etl import limits
from tests.etl.writers import workbook

TABLE = "citing,cited\nA,B\n"


def zipped(files, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return content.getvalue()


def test_each_file_is_a_source_and_a_new_version_replaces_them_all(store):
    files = {
        "in/2001.csv": TABLE,
        "in/2002.csv.gz": gzip.compress(b"citing,cited\nA,C\n"),
        "../../2003.xlsx": workbook(Sheet=[["citing", "cited"], ["A", "D"]]),
        "__MACOSX/in/._2001.csv": b"\0\5",
        "README.txt": "Hello",
    }
    result = store.take("a.zip", zipped(files))
    paths = ["a.zip/2003.xlsx", "a.zip/in/2001.csv", "a.zip/in/2002.csv.gz"]
    assert [file.path for file in result.files] == paths
    assert set(store.links()) == {(2001, "A", "B"), (2002, "A", "C"), (2003, "A", "D")}
    assert not store.load("a.zip").changed
    assert "lacks the data for 2002, 2003" in store.refusal("a.zip", zipped({"in/2001.csv": TABLE}))
    assert store.load("a.zip", replace="a.zip").years == (2002, 2003)
    assert store.unload("a.zip").years == (2001,)


def test_an_archive_and_its_unpacked_copy_count_once(store):
    store.take("a.zip", zipped({"2001.csv": TABLE}))
    result = store.take("2001.csv", TABLE)
    assert (result.files[0].status, result.changed) == ("duplicate", False)


def test_a_vosviewer_pair(store):
    store.take(
        "a.zip", zipped({"map.txt": "id\tlabel\n1\tA\n2\tB\n", "net.txt": "1\t2\t4\n"}), year=2001
    )
    assert store.links() == {(2001, "A", "B"): 2, (2001, "B", "A"): 2}


BLANK = b"\n" * (limits.MIB // 2)


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        (zipped({"a": BLANK, "b": BLANK, "c": BLANK}), "200 times"),
        (zipped({name: gzip.compress(BLANK) for name in "abc"}), "200 times"),
        (zipped(dict.fromkeys("abcde", TABLE)), "over 4 files"),
        (zipped({"2001.csv": TABLE}, zipfile.ZIP_BZIP2), "other than deflate"),
        (zipped({"2001.csv": TABLE}, zipfile.ZIP_STORED).replace(b"A,B", b"A,C"), "damaged"),
        (zipped({"2001.csv": TABLE})[:-30], "incomplete workbook or zip archive"),
        (zipped({".hidden": TABLE}), "no files of data"),
        (zipped({"2001.csv": TABLE, "notes.txt": "Hello"}), "a.zip/notes.txt: it is in no known"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(store, monkeypatch, content, problem):
    monkeypatch.setattr(limits, "EXPANSION_ALLOWANCE", limits.MIB)
    monkeypatch.setattr(limits, "ARCHIVE_FILES", 4)
    assert problem in store.refusal("a.zip", content)
    assert store.links() == {}


def test_a_gzip_file_with_a_byte_altered_is_refused(store):
    whole = gzip.compress(TABLE.encode() + b"".join(b"A,J%d\n" % n for n in range(20)))
    header = 10
    for place in range(header, len(whole), 7):
        altered = whole[:place] + bytes([whole[place] ^ 7]) + whole[place + 1 :]
        assert "compressed file" in store.refusal("2001.csv.gz", altered)
    assert store.links() == {}
