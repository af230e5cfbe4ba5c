"""What goes wrong between here and OpenAlex."""

import gzip
import json
import socket
import time
from datetime import UTC, datetime
from pathlib import Path

import pytest

import fieldshift
from fieldshift import FieldshiftError
from fieldshift._cli.program import execute
from fieldshift._fetching import service
from tests.fieldshift.fetching.conftest import saved
from tests.fieldshift.fetching.stand_in import KEY, Reply, error, made_up_field, serving

HTML = b"<html><body><h1>Something went wrong</h1></body></html>"
# The count, six pages and three look-ups.
REQUESTS = 10


def fetch(**options):
    return fieldshift.fetch(search="moss", **options)


def sizes():
    return {name: len(works) for name, works in saved().items()}


WHOLE = {
    "cited-works.jsonl.gz": 250,
    "works-2019.jsonl.gz": 130,
    "works-2020.jsonl.gz": 200,
    "works-2021.jsonl.gz": 40,
}
PASSING = {
    "too fast": (lambda _: error(429, "Slow down", {"Retry-After": 3}), 3),
    "a gateway's 429": (lambda _: Reply(429, HTML), 1),
    "503": (lambda _: error(503, "Busy", {"Retry-After": 20}), 20),
    "504": (lambda _: error(504, "The query took too long"), 1),
    "an HTML error": (lambda _: Reply(502, HTML), 1),
    "HTML as a success": (lambda _: Reply(200, HTML), 1),
    "other JSON": (lambda _: Reply(200, {"meta": None, "results": [None]}), 1),
    "cut in half": (lambda reply: reply._replace(delivery="cut"), 1),
    "half, sent as whole": (lambda r: r._replace(body=json.dumps(r.body).encode()[:150]), 1),
}


@pytest.mark.parametrize("kind", PASSING)
def test_a_passing_fault_costs_one_request(openalex, waits, kind):
    fault, wait = PASSING[kind]
    openalex.faults = dict.fromkeys((1, 4, 11), fault)  # the count, a page and a look-up
    assert fetch().requests == len(openalex.requests) == REQUESTS + 3
    assert waits == [wait] * 3
    assert sizes() == WHOLE


@pytest.mark.parametrize("delivery", ["stalled", "trickling"])
def test_a_reply_that_does_not_end_is_given_up(openalex, monkeypatch, capsys, delivery):
    monkeypatch.setattr(service, "_TIMEOUT_SECONDS", 0.5)
    openalex.faults[2] = lambda reply: reply._replace(delivery=delivery)
    fetch()
    assert "did not come in time" in capsys.readouterr().err
    assert sizes() == WHOLE


def test_a_look_up_that_lacks_works_which_it_counts_is_repeated(openalex):
    openalex.faults[8] = lambda reply: reply._replace(body=reply.body | {"results": []})
    fetch()
    assert all("title" in work for work in saved()["cited-works.jsonl.gz"])


def test_retries_back_off_and_end_and_the_next_fetch_goes_on(openalex, waits):
    openalex.faults = dict.fromkeys(range(4, 10), lambda _: Reply(500, HTML))
    with pytest.raises(FieldshiftError, match="failed 6 times in a row: status 500"):
        fetch()
    assert (waits, len(openalex.requests), saved()) == ([1, 2, 4, 8, 16], 9, {})
    assert fetch().requests == REQUESTS - 2
    assert sizes() == WHOLE


@pytest.mark.parametrize(
    ("reply", "message"),
    [
        (error(429, "Upgrade for from_updated_date."), "paid plans: Upgrade for from_updated_date"),
        (
            error(400, "x is not a valid field." + " y," * 900),
            r"refused the query: x is not .{1,300}$",
        ),
        (error(401, "API key not found"), "does not accept the key"),
        (Reply(403, HTML), "status 403 and no works"),
        (error(503, "Down", {"Retry-After": 7200}), "not available. Come back at"),
    ],
)
def test_a_refusal_is_not_tried_again(openalex, reply, message):
    openalex.faults[1] = lambda _: reply
    with pytest.raises(FieldshiftError, match=message):
        fetch()
    assert len(openalex.requests) == 1


@pytest.mark.parametrize("credits", [2, 7, 9], ids=["pages", "between", "look-ups"])
def test_a_spent_budget_stops_the_fetch_and_no_request_is_repeated(openalex, capsys, credits):
    openalex.credits, openalex.reset_seconds = credits, 5 * 3600
    assert execute(["fetch", "--search", "moss"]) == 1
    told = capsys.readouterr().err.split("budget is spent. Come back at ")[1][:16]
    wait = datetime.fromisoformat(told).replace(tzinfo=UTC) - datetime.now(UTC)
    assert 5 * 3600 <= wait.total_seconds() <= 5 * 3600 + 90
    assert saved() == {}
    openalex.credits = 100
    assert execute(["fetch", "--search", "moss"]) == 0
    assert len(openalex.requests) == REQUESTS + 2  # the refused one, and a second count
    assert sizes() == WHOLE


def test_no_credits_and_no_retry_after_is_a_spent_budget_and_not_a_plan(openalex):
    headers = {"X-RateLimit-Remaining": 0, "X-RateLimit-Reset": 9000}
    openalex.faults[1] = lambda _: error(429, "Rate limit exceeded", headers)
    with pytest.raises(FieldshiftError, match="budget is spent"):
        fetch()


def test_a_closed_port_is_an_error_that_names_the_host(openalex, monkeypatch):
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        monkeypatch.setenv(
            "FIELDSHIFT_OPENALEX_URL", f"http://127.0.0.1:{unheard.getsockname()[1]}"
        )
        with pytest.raises(
            FieldshiftError, match=r"\(127.0.0.1\) failed 6 times.*connection failed"
        ):
            fetch()


def test_without_a_stand_in_tests_have_no_address():
    with pytest.raises(FieldshiftError, match="FIELDSHIFT_OPENALEX_URL is not an address"):
        service.Service()


@pytest.mark.parametrize(
    ("key", "search", "per_second"),
    [("", "moss", 10), (KEY, "moss", 30), (KEY, " OR ".join("abcdefg"), 5)],
)
def test_requests_keep_to_the_rate(openalex, monkeypatch, key, search, per_second):
    clock = {"now": time.monotonic()}
    monkeypatch.setattr(service.time, "monotonic", lambda: clock["now"])
    monkeypatch.setattr(service.time, "sleep", lambda s: clock.update(now=clock["now"] + s))
    monkeypatch.setenv("OPENALEX_API_KEY", key)
    times = []
    openalex.faults = dict.fromkeys(range(1, 8), lambda reply: times.append(clock["now"]) or reply)
    fieldshift.fetch(search=search)
    assert 6 / per_second <= times[6] - times[0] <= 1.2 * 6 / per_second
    assert ("Authorization" in openalex.requests[0].headers) == bool(key)


def test_the_key_is_only_in_the_header(openalex, capsys, tmp_path):
    openalex.faults[3] = lambda _: error(400, f"The key {KEY} may not do that.")
    assert execute(["fetch", "--search", "moss"]) == 1
    assert execute(["fetch", "--search", "moss"]) == 0
    output = "".join(capsys.readouterr())
    assert "The key [the key] may not" in output
    assert KEY not in output
    for file in filter(Path.is_file, tmp_path.rglob("*")):
        content = file.read_bytes()
        assert KEY.encode() not in (gzip.decompress(content) if file.suffix == ".gz" else content)
    assert {each.headers["Authorization"] for each in openalex.requests} == {f"Bearer {KEY}"}
    assert not any(KEY in each.path for each in openalex.requests)


def test_the_key_follows_no_redirect_and_passes_no_open_proxy(openalex, monkeypatch):
    with serving(*made_up_field({2020: 1})) as other, monkeypatch.context() as patch:
        patch.setenv("FIELDSHIFT_OPENALEX_URL", openalex.address)
        patch.setenv("http_proxy", other.address)
        patch.setenv("no_proxy", "")
        openalex.faults[1] = lambda _: Reply(302, HTML, (("Location", f"{other.address}/works"),))
        with pytest.raises(FieldshiftError, match="status 302"):
            fetch()
    assert (len(openalex.requests), other.requests) == (1, [])


@pytest.mark.parametrize("key", ["wrong-key", "two\nlines", "“quoted”"])
def test_a_bad_key_is_named_and_not_shown(openalex, monkeypatch, key):
    monkeypatch.setenv("OPENALEX_API_KEY", key)
    with pytest.raises(FieldshiftError, match="OPENALEX_API_KEY") as refusal:
        fetch()
    assert key not in str(refusal.value)


def shape(value):
    return {key: shape(item) for key, item in value.items()} if isinstance(value, dict) else None


def test_the_stand_in_and_the_client_fit_the_recorded_replies(openalex, data):
    folder = data / "openalex-api"
    recorded = {
        name: json.loads(gzip.decompress((folder / f"{name}.json.gz").read_bytes()))
        for name in ("05-200", "12-200", "02-400")
    }
    replies = []
    openalex.faults = dict.fromkeys((1, 2), lambda reply: replies.append(reply) or reply)
    fetch()
    counts, page = (reply.body for reply in replies)
    assert shape(page) == shape(recorded["12-200"])
    assert shape(counts["meta"]) == shape(recorded["05-200"]["meta"])
    assert shape(counts["group_by"][0]) == shape(recorded["05-200"]["group_by"][0])
    assert page["results"][0].keys() <= recorded["12-200"]["results"][0].keys()
    assert shape(error(400, "").body) == shape(recorded["02-400"])
    headers = json.loads((folder / "index.json").read_text())[0]["headers"]
    assert {name.lower() for name, _ in replies[0].headers} <= headers.keys()
