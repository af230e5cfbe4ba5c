"""Seeded damage to files of records ends in a load or a one-line refusal, and nothing else."""

import io
import json
import os
import random
import zipfile
from pathlib import Path

import pytest

from fieldshift import FieldshiftError
from fieldshift.etl.load.scope import Scope
from fieldshift.etl.load.sources import Input, Update
from fieldshift.etl.options import ReadOptions
from fieldshift.schema import writing
from tests.etl import writers
from tests.etl.records.test_whole_records import FILES

CASES = Path(__file__).parents[2] / "cases" / "reading"
PIECES = [
    *(bytes([byte]) for byte in b"\0\t\n\r \"',;:|.()[]{}\\@-09\x81\xff"),
    *(b"(2020)", b", 2020, ", b"10.", b"a:", b"null", b"\\ud800", b"1e999", b"\nER\n", b"NA"),
    *(b";[", b".   ", b"\nCR a", b"\nKW  - a", b"\nabstract={", b"\\\n", b"A. ", b"Doe, Jo, "),
    *(b"&#954;", b"&amp;", b"<i>", b"\n%0 a", b"\nPMID- 1", b"\nTY  - a", b"$", b"\\frac", b"%"),
    "\u00b2\u0130\u2028".encode(),
]
JSON_VALUES = [None, True, -1, 1e300, "", "x", [], [None], [[]], {}, {"id": []}, [{"DOI": 1}]]


def samples():
    rng, papers = random.Random(0), writers.literature(0, journals=2, papers=4)
    texts = {name: write(papers) for name, write in writers.BY_ID.items()}
    texts |= {f"scopus {style}": writers.scopus(papers, style, rng) for style in range(3)}
    for write in (
        writers.wos_tagged,
        writers.wos_delimited,
        writers.wos_bibtex,
        writers.bibliometrix,
        writers.scopus_bibtex,
        writers.scopus_ris,
        writers.dimensions,
    ):
        texts[write.__name__] = write(papers)
    texts |= {f"whole {name}": text for name, text in FILES.items()}
    texts["works"] = writers.json_lines(writers.openalex_works(papers))
    texts["meta"] = writers.opencitations_meta(papers, rng)
    texts["index"] = writers.opencitations_index(papers, rng)
    texts["jcr"] = writers.jcr("A", 2017, "Citing", {"B": [1] * 11})
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as packed:
        packed.writestr(zipfile.ZipInfo("in/a.csv"), texts["lens"], zipfile.ZIP_DEFLATED)
    files = {
        name: (CASES / name).read_bytes() for name in ("duration-cell.xlsx", "openalex.parquet")
    }
    return (
        files | {"zip": archive.getvalue()} | {name: text.encode() for name, text in texts.items()}
    )


SAMPLES = samples()


def damaged(content, rng):
    if content.startswith(b"{") and rng.random() < 0.5:
        first = content.partition(b"\n")[0] if content.startswith(b'{"') else content
        return json.dumps(retyped(json.loads(first), rng)).encode()
    for _ in range(rng.randint(1, 4)):
        start = rng.randrange(len(content) + 1)
        piece = rng.choice(PIECES)
        # Long runs would show a pattern that backtracks.
        piece, cut = rng.choice(
            [(piece, 0), (piece, len(piece)), (piece * 5_000, 0), (b"", 9), (b"", len(content))]
        )
        content = content[:start] + piece + content[start + cut :]
    return content


def retyped(value, rng):
    if rng.random() < 0.05:
        return rng.choice(JSON_VALUES)
    if isinstance(value, dict):
        return {key: retyped(part, rng) for key, part in value.items()}
    return [retyped(part, rng) for part in value] if isinstance(value, list) else value


@pytest.mark.slow
def test_damaged_files(store, capped):
    trials, refusals = int(os.environ.get("FIELDSHIFT_FUZZ_TRIALS", 25)), {}
    with writing(store.db) as con:
        for name, content in SAMPLES.items():
            for trial in range(trials):
                rng = random.Random(f"{name} {trials} {trial}")
                file = store.write("file", damaged(content, rng))
                con.begin()
                try:
                    update = Update(con, store.db, ReadOptions(skip_bad_rows=bool(trial % 2)))
                    with capped():
                        update.load([Input(file, "file", "file")], lambda steps: None)
                        # Counting takes far longer than reading, so only some trials go on to it.
                        if trial % 10 == 1:
                            update.finish(Scope())
                except FieldshiftError as error:
                    refusals[name, trial] = str(error)
                except BaseException as error:
                    error.add_note(f"in trial {trial} of {name}")
                    raise
                con.rollback()
    assert 0 < len(refusals) < trials * len(SAMPLES)
    assert {key: text for key, text in refusals.items() if "\n" in text} == {}


@pytest.mark.slow
def test_a_field_past_the_limit_is_refused(store, capped):
    endless = "VR 1.0\nPT J\nCR a\n" + "   Doe J, 2011, ROOT LETT\n" * 1_400_000
    with capped():
        assert "a field of over 32 MiB" in store.refusal("a.txt", endless)
