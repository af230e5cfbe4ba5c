"""What a fetch asks for, what it saves, and what that loads as."""

import gzip
import json
from collections import Counter
from pathlib import Path

import pytest

import fieldshift
from fieldshift import FieldshiftError
from fieldshift._cli.program import execute
from fieldshift._process.errors import BusyError
from fieldshift.schema.locks import lock_file
from tests.fieldshift.fetching.conftest import PER_YEAR, saved
from tests.fieldshift.fetching.stand_in import DELETED_WORK, SITE, serving, work

MOSS, SOIL = (21, "Moss Reviews"), (22, "Soil Letters")


def fetch(**options):
    return fieldshift.fetch(**{"search": "moss"} | options)


def rows(query):
    return fieldshift.sql(query).rows


def journal_counts():
    return Counter(
        {
            tuple(row[:3]): row[3]
            for row in rows(
                "SELECT year, a.name, b.name, sum(citations) FROM internal.counted_citations "
                "JOIN internal.journals a ON a.journal_id = citing_id "
                "JOIN internal.journals b ON b.journal_id = cited_id GROUP BY ALL"
            )
        }
    )


def tally(stand_in):
    def journal(entry):
        return entry and (entry["primary_location"]["source"] or {}).get("display_name")

    every = {entry["id"]: entry for entry in (*stand_in.others.values(), *stand_in.own.values())}
    return Counter(
        (entry["publication_year"], journal(entry), journal(every[cited]))
        for entry in stand_in.own.values()
        for cited in entry["referenced_works"]
        if journal(entry) and journal(every.get(cited))
    )


@pytest.mark.parametrize(("ends_with_empty_page", "pages"), [(True, 6), (False, 5)])
def test_every_page_is_fetched_and_each_cited_id_once(openalex, ends_with_empty_page, pages):
    openalex.ends_with_empty_page = ends_with_empty_page
    result = fetch()
    assert (result.years, result.works, result.cited_works) == ((2019, 2020, 2021), 370, 250)
    assert len(openalex.requests) == 1 + pages + 3
    looked_up = [id for request in openalex.requests for id in request.ids]
    assert sorted(looked_up) == sorted(f"W{number}" for number in openalex.others)
    assert "referenced_works" not in openalex.requests[-1].parameters["select"]
    assert [path.name for path in Path("inbox/openalex").iterdir() if path.name[0] == "."] == []


def test_cited_works_give_their_journals_and_are_no_articles(openalex):
    fetch()
    assert not [text for text in fieldshift.load("inbox").warnings if "not loaded" in text]
    assert journal_counts() == tally(openalex)
    assert dict(rows("SELECT year, count(*) FROM articles GROUP BY year")) == PER_YEAR
    cited_years = "SELECT DISTINCT cited_year FROM internal.citations WHERE year = 2019 ORDER BY 1"
    assert rows(cited_years) == [(2017,), (2018,), (2019,)]
    fieldshift.unload("inbox/openalex/cited-works.jsonl.gz")
    assert journal_counts().total() == 369  # Each work but the first cites the one before it.


@pytest.mark.slow
def test_an_id_that_returns_nothing_is_unresolved_and_not_asked_for_again(openalex, set_date):
    del openalex.others[7]
    fetch()
    fieldshift.load("inbox")
    citing = sum(f"{SITE}W7" in entry["referenced_works"] for entry in openalex.own.values())
    assert rows("SELECT reason, sum(citations) FROM left_out GROUP BY 1") == [
        ("unresolved reference", citing)
    ]
    set_date(2022, 3, 2)
    assert fetch().years == (2019, 2020, 2021)
    assert sum(request.ids.count("W7") for request in openalex.requests) == 1


def test_the_cost_comes_first_and_a_dry_run_writes_nothing(openalex, capsys, tmp_path):
    openalex.credits, openalex.search_credits = 110, 10
    assert execute(["fetch", "--search", "moss", "--dry-run"]) == 0
    # 2 + 2 + 1 pages at 10 credits, and 370 x 30 / 100 look-ups at 1.
    assert capsys.readouterr().err == (
        "OpenAlex has 370 works to fetch, of 2019-2021. With what they cite, that is about 116 "
        "more "
        "requests, or 161 credits. Today's budget has 100 credits left. When it is spent, the same "
        "command goes on after midnight UTC.\n"
    )
    assert (len(openalex.requests), list(tmp_path.iterdir())) == (1, [])


def test_a_large_query_needs_a_flag(openalex):
    with pytest.raises(FieldshiftError, match=r"370 works are more than the limit of 369.*--max-w"):
        fetch(max_works=369)
    assert len(openalex.requests) == 1
    assert "--max-works" in fetch(max_works=369, dry_run=True).warnings[0]
    assert fetch(max_works=370).works == 370


@pytest.mark.parametrize(
    ("flags", "filter"),
    [
        (
            ["--search", 'moss, type:book | "peat"'],
            'title_and_abstract.search:moss type book "peat"',
        ),
        (["--search", "R&D 100% på #is"], "title_and_abstract.search:R&D 100% på #is"),
        (
            ["--journals", "03054403, 0003-598x", "--journals", "0305-4403", "--filter", "a:b|c"],
            "primary_location.source.issn:0003-598X|0305-4403,a:b|c",
        ),
    ],
)
def test_the_query_reaches_the_service_as_one_filter(openalex, flags, filter):
    assert execute(["fetch", *flags, "--years", "2020-", "--dry-run"]) == 0
    assert openalex.requests[0].parameters["filter"] == f"{filter},publication_year:2020-2021"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"search": None}, "Say what to fetch"),
        ({"search": " ,"}, "no word"),
        ({"search": '"peat moss'}, "not closed"),
        ({"search": "moss " * 900}, "too long"),
        ({"journals": "Antiquity"}, "not an ISSN"),
        ({"journals": ["0305-4404"]}, "mistyped"),
        ({"filter": "moss"}, "name:value"),
        ({"filter": "from_publication_date:2020-06-01"}, "cut a year short"),
        ({"filter": "DOESNTEXIST:1"}, "DOESNTEXIST is not a valid field"),
        ({"years": "20-21"}, "a year or a range"),
        ({"years": "2021-2019"}, "earlier year"),
        ({"years": 2022}, "2022 is not over"),
        ({"years": "-1990"}, "no works"),
    ],
)
def test_a_mistake_is_named(openalex, options, message):
    with pytest.raises(FieldshiftError, match=message):
        fetch(**options)
    assert saved() == {}


def test_the_year_that_is_not_over_is_left_out(openalex, set_date, capsys):
    set_date(2021, 12, 30)
    assert fetch(years="2020-2021").years == (2020,)
    assert "ends with 2020" in capsys.readouterr().err
    set_date(2021, 12, 31, 16)  # 03:00 on New Year's Day in Sydney
    assert 2021 in fetch(years="2020-").years


def test_more_than_a_page_of_years_is_counted(openalex):
    openalex.add([work(year, year, MOSS) for year in range(1800, 1950)])
    assert fetch(dry_run=True).works == 370 + 150


@pytest.mark.parametrize(("number", "requests"), [(20199999, 10), (20190, 12)])
def test_a_work_that_appears_between_pages_is_fetched(openalex, number, requests):
    """Ahead of the cursor it simply comes. Behind it, the year falls short and is paged again."""
    openalex.faults[2] = lambda reply: openalex.add([work(number, 2019, MOSS)]) or reply
    assert fetch().requests == requests
    assert len({entry["id"] for entry in saved()["works-2019.jsonl.gz"]}) == 131


def test_a_work_that_goes_or_comes_twice_between_pages_does_no_harm(openalex):
    def again(reply):
        return reply._replace(body=reply.body | {"results": reply.body["results"] * 2})

    openalex.faults = {2: lambda reply: openalex.by_year[2019].pop() and reply, 3: again}
    assert fetch().warnings == ()
    assert len(saved()["works-2019.jsonl.gz"]) == 129


def test_pages_that_end_early_are_never_saved_as_a_year(openalex):
    def last(reply):
        reply.body["meta"]["next_cursor"] = None
        return reply

    openalex.faults = {2: last, 3: last}
    with pytest.raises(FieldshiftError, match="counts 130 works in 2019, but gave 100"):
        fetch()
    assert saved() == {}
    assert fetch().works == 370


def test_a_year_one_work_short_in_hundreds_is_saved_with_a_warning(openalex):
    def one_more(reply):
        reply.body["meta"]["count"] += 1
        return reply

    openalex.add([work(20209999, 2020, MOSS)])
    openalex.faults[6] = one_more
    assert fetch().warnings == ("OpenAlex counts 202 works in 2020, but gave 201.",)


@pytest.mark.slow
def test_recent_years_are_fetched_again_but_not_on_the_same_day(openalex, set_date):
    fetch()
    assert (fetch().requests, fetch().files) == (1, ())
    openalex.add([work(1001, 2022, MOSS, [1, 999]), work(1002, 2021, MOSS, [2])])
    openalex.others[999] = work(999, 2020, SOIL)
    set_date(2023, 1, 1)
    result = fetch()
    assert (result.years, result.cited_works) == ((2019, 2020, 2021, 2022), 1)
    set_date(2024, 1, 1)
    assert fetch().years == (2020, 2021, 2022)
    fieldshift.load("inbox")
    assert journal_counts() == tally(openalex)


def test_a_year_that_has_lost_most_of_its_works_stays_as_it_was(openalex, set_date):
    fetch()
    openalex.by_year[2021].clear()
    set_date(2022, 4, 1)
    [warning] = fetch().warnings
    assert "now has 0 works for 2021, where it had 40" in warning
    assert len(saved()["works-2021.jsonl.gz"]) == 40


def test_a_deleted_file_is_fetched_again(openalex):
    fetch()
    before = saved()
    Path("inbox/openalex/cited-works.jsonl.gz").unlink()
    Path("inbox/openalex/works-2021.jsonl.gz").unlink()
    assert fetch().years == (2021,)
    assert saved() == before


def test_two_queries_do_not_mix(openalex):
    openalex.credits = 4
    with pytest.raises(FieldshiftError, match="budget"):
        fetch(search="peat")
    openalex.credits = 100
    assert fetch().requests == 10
    with pytest.raises(FieldshiftError, match=r"another query \(title_and_abstract.search:moss\)"):
        fetch(search="peat")


def test_two_fetches_do_not_run_at_once(openalex):
    Path("inbox").mkdir()
    held = lock_file(Path("inbox/openalex/.lock"), BusyError())
    with held, pytest.raises(FieldshiftError, match="Another fetch"):
        fetch()


@pytest.mark.slow
def test_a_saved_year_that_was_cut_is_refused(openalex):
    fetch()
    file = Path("inbox/openalex/works-2019.jsonl.gz")
    whole = file.read_bytes()
    file.write_bytes(gzip.compress(b"\n".join(gzip.decompress(whole).splitlines()[:101])))
    with pytest.raises(FieldshiftError, match="100 of the 130 works that were fetched"):
        fieldshift.load("inbox")
    file.write_bytes(whole[: len(whole) // 2])
    with pytest.raises(FieldshiftError, match=r"works-2019\.jsonl\.gz is damaged"):
        fetch()


@pytest.mark.parametrize(
    "way", ["fetched", *(pytest.param(way, marks=pytest.mark.slow) for way in ("json", "table"))]
)
def test_the_placeholders_are_left_out(tmp_path, monkeypatch, waits, way):
    monkeypatch.chdir(tmp_path)
    works = [
        work(1, 2019, SOIL),
        work(9999999999, 2020, MOSS, [1, DELETED_WORK], author="NULL AUTHOR_ID"),
        work(5317838346, 2020, MOSS, [DELETED_WORK], author="Deleted Author"),
        work(DELETED_WORK, 2019, SOIL, [1], title="Deleted Work"),
    ]
    Path("inbox").mkdir()
    if way == "fetched":
        with serving(works[:3], {DELETED_WORK: works[3]}) as stand_in:
            fetch()
        assert not any(request.ids for request in stand_in.requests)
    elif way == "json":
        Path("inbox/works.json").write_text(json.dumps(works))
    else:
        lines = [
            f"{w['id']},{w['publication_year']},{w['primary_location']['source']['display_name']},"
            f"{w['authorships'][0]['raw_author_name']},{'|'.join(w['referenced_works'])}\n"
            for w in works
        ]
        header = "id,publication_year,so,authorships.author.display_name,referenced_works\n"
        Path("inbox/works.csv").write_text(header + "".join(lines))
    fieldshift.load("inbox")
    assert journal_counts() == {(2020, "Moss Reviews", "Soil Letters"): 1}
    assert rows("SELECT year, author_key FROM internal.counted_articles ORDER BY ALL") == [
        (2019, "author a"),
        (2020, None),
        (2020, None),
    ]
    assert rows("SELECT sum(citations) FROM left_out WHERE reason = 'deleted cited work'") == [(2,)]


@pytest.mark.slow
def test_recorded_works_load_alike_whole_and_fetched(tmp_path, monkeypatch, waits, data):
    replies = [data / "openalex-api" / f"{number}-200.json.gz" for number in range(12, 17)]
    # An e-mail address was blanked in the middle of an escape.
    texts = [gzip.decompress(file.read_bytes()).replace(b"\\someone", b"") for file in replies]
    pages = [json.loads(text)["results"] for text in texts]
    works = list({entry["id"]: entry for page in pages for entry in page}.values())
    monkeypatch.chdir(tmp_path)
    Path("whole.json").write_text(json.dumps(works))
    with serving(works, {}):
        assert fetch().works == len(works)
    loaded = []
    for path, db in (("whole.json", "whole.duckdb"), ("inbox", "fetched.duckdb")):
        fieldshift.load(path, db=db)
        queries = (
            "FROM articles ORDER BY ALL",
            "SELECT article, keyword FROM internal.articles "
            "JOIN internal.record_keywords USING (source_id, record) ORDER BY ALL",
            "SELECT article, cited_year, sum(citations) FROM internal.citations "
            "GROUP BY ALL ORDER BY ALL",
        )
        loaded.append([fieldshift.sql(query, db=db).rows for query in queries])
    assert all(loaded[0])
    assert loaded[0] == loaded[1]


def test_the_websites_csv_loads_without_references(tmp_path):
    file = Path(__file__).parents[2] / "cases" / "reading" / "openalex-web.csv"
    result = fieldshift.load(file, db=tmp_path / "store.duckdb")
    assert (result.record_counts["analysed"], result.references) == (1, 0)


@pytest.mark.slow
@pytest.mark.parametrize("way", ["joined", "indented"])
def test_cited_works_that_were_rewritten_do_not_pass_for_articles(openalex, way):
    cited, *years = fetch(years=2021).files
    if way == "joined":
        Path("all.gz").write_bytes(b"".join(file.read_bytes() for file in (*years, cited)))
    else:
        entries = [json.loads(line) for line in gzip.decompress(cited.read_bytes()).splitlines()]
        Path("all.gz").write_bytes(gzip.compress(json.dumps(entries, indent=1).encode()))
    with pytest.raises(FieldshiftError, match="rewritten or joined"):
        fieldshift.load("all.gz")
