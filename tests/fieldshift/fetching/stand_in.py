"""A stand-in for OpenAlex on loopback. Its replies have the shape of recorded ones."""

import base64
import json
import os
import random
import threading
import time
from collections import Counter, defaultdict
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple
from unittest.mock import patch
from urllib.parse import parse_qsl, urlsplit

SITE = "https://openalex.org/"
DELETED_WORK = 4285719527
KEY = "s3cr3t-made-up-key"
FIELDS = {
    *("id", "doi", "title", "display_name", "publication_year", "primary_location", "type"),
    *("authorships", "keywords", "topics", "referenced_works", "referenced_works_count"),
    *("updated_date", "abstract_inverted_index", "cited_by_count", "is_retracted"),
}


def work(number, year, journal, cites=(), *, title=None, author=None, doi=None, **terms):
    """`journal` is a number and a name, or None. `terms` are lists of keywords and topics."""
    source = journal and {
        "id": f"{SITE}S{journal[0]}",
        "display_name": journal[1],
        "issn_l": None,
        "issn": None,
        "is_oa": False,
        "host_organization_name": None,
        "type": "journal",
    }
    name, title = author or f"Ann Author{number}", title or f"Study {number}"
    person = {"id": f"{SITE}A{number}", "display_name": name, "orcid": None}
    return {
        "id": f"{SITE}W{number}",
        "doi": f"https://doi.org/{doi or f'10.5555/w{number}'}" if doi != "" else None,
        "title": title,
        "display_name": title,
        "publication_year": year,
        "primary_location": {"is_oa": False, "source": source, "license": None},
        "type": "article",
        "authorships": [{"author_position": "first", "author": person, "raw_author_name": name}],
        **{
            kind: [{"id": SITE, "display_name": term, "score": 0.6} for term in terms.get(kind, ())]
            for kind in ("keywords", "topics")
        },
        "referenced_works": [f"{SITE}W{cited}" for cited in cites],
        "referenced_works_count": len(cites),
        "updated_date": "2026-01-01T00:00:00",
        "abstract_inverted_index": None,
        "cited_by_count": 0,
        "is_retracted": False,
    }


def made_up_field(per_year, cited=250, seed=0):
    """The works that a query finds, and others. Three groups of journals cite mostly their own."""
    draw = random.Random(seed)

    def journal(number):
        return number % 12 + 1, f"Journal {'ABCDEFGHIJKL'[number % 12]}"

    first = min(per_year)
    others = {n: work(n, first - 1 - n % 2, journal(n)) for n in range(1, cited + 1)}
    found = []
    for year, count in per_year.items():
        for number in range(year * 10_000, year * 10_000 + count):
            pool = [n for n in others if n % 3 == number % 3 or draw.random() < 0.05]
            cites = draw.sample(pool, 6) + [int(w["id"][22:]) for w in found[-1:]]
            found.append(work(number, year, journal(number), cites))
    return found, others


class Reply(NamedTuple):
    status: int
    body: object  # bytes, or what to send as JSON
    headers: tuple = ()
    delivery: str = "whole"  # or "cut", "stalled", "trickling"


class Request(NamedTuple):
    parameters: dict
    headers: dict
    path: str
    time: float

    @property
    def ids(self):
        name, _, ids = self.parameters["filter"].partition(":")
        return ids.split("|") if name == "openalex" else []


def error(status, message, headers=None):
    return Reply(status, {"error": "Error.", "message": message}, tuple((headers or {}).items()))


class StandIn:
    """Any query finds the works of `found`. Those of `others` are given only by number.

    `faults` maps a request's number, from 1, to a function that may change its reply.
    """

    def __init__(self, found, others):
        self.others, self.own, self.by_year = others, {}, defaultdict(list)
        self.add(found)
        self.requests, self.faults = [], {}
        self.credits, self.reset_seconds, self.search_credits = 1_000_000, 41_749, 1
        self.ends_with_empty_page = True
        self.closing = threading.Event()

    def add(self, works):
        for each in works:
            self.own[int(each["id"][22:])] = each
            self.by_year[each["publication_year"]].append(each)
        for listed in self.by_year.values():
            listed.sort(key=lambda each: each["id"])

    def answer(self, request):
        self.requests.append(request)
        fault = self.faults.get(len(self.requests), lambda reply: reply)
        if request.headers.get("Authorization", f"Bearer {KEY}") != f"Bearer {KEY}":
            return error(401, "API key not found")
        used = self.search_credits if ".search:" in request.parameters["filter"] else 1
        if self.credits < used:
            reply, used = error(429, "Budget spent", {"Retry-After": self.reset_seconds}), 0
        else:
            self.credits -= used
            reply = self._list(request)
        rates = {"Limit": 10_000, "Remaining": self.credits, "Credits-Used": used}
        rates = {
            f"X-RateLimit-{name}": n for name, n in (rates | {"Reset": self.reset_seconds}).items()
        }
        return fault(reply._replace(headers=(*reply.headers, *rates.items())))

    def _list(self, request):
        asked = request.parameters
        size = int(asked.get("per_page", 25))
        fields = asked["select"].split(",") if "select" in asked else FIELDS
        conditions = dict(each.split(":", 1) for each in asked["filter"].split(","))
        if size > 100 or len(request.ids) > 100 or len(request.path) > 4_060:
            return error(400, "Too much is asked for.")
        if unknown := {*fields} - FIELDS or {"DOESNTEXIST"} & {*conditions}:
            return error(400, f"{min(unknown)} is not a valid field.")
        meta = {"count": 0, "db_response_time_ms": 1, "page": None, "per_page": size}
        meta |= {"next_cursor": None, "groups_count": None, "cost_usd": 0.0001}
        page, groups = [], []
        if request.ids:
            numbers = [int(id[1:]) for id in request.ids if asked.get("corpus") == "all"]
            page = [found for n in numbers if (found := self.own.get(n) or self.others.get(n))]
            meta["count"], page = len(page), page[::-1][:size]
        elif "group_by" in asked:
            span = conditions["publication_year"]
            first, last = (0, int(span[1:]) - 1) if "<" in span else map(int, span.split("-"))
            counts = Counter({y: len(w) for y, w in self.by_year.items() if first <= y <= last})
            start = int(asked["cursor"].strip("*") or 0)
            groups = [
                {"key": str(year), "key_display_name": str(year), "count": count}
                for year, count in sorted((+counts).items())[start : start + size]
            ]
            meta |= {"count": counts.total(), "groups_count": len(groups)}
            meta["next_cursor"] = str(start + size) if groups else None
        else:
            listed = self.by_year[int(conditions["publication_year"])]
            after = "" if asked["cursor"] == "*" else base64.b64decode(asked["cursor"]).decode()
            rest = [each for each in listed if each["id"] > after]
            meta["count"], page = len(listed), rest[:size]
            if len(rest) > size or (len(rest) == size and self.ends_with_empty_page):
                meta["next_cursor"] = base64.b64encode(page[-1]["id"].encode()).decode()
        results = [{field: each[field] for field in fields} for each in page]
        return Reply(200, {"meta": meta, "results": results, "group_by": groups})


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def handle(self):
        with suppress(ConnectionError):  # The client was killed, or gave up.
            super().handle()

    def do_GET(self):
        stand_in, parameters = self.server.stand_in, dict(parse_qsl(urlsplit(self.path).query))
        reply = stand_in.answer(
            Request(parameters, dict(self.headers), self.path, time.monotonic())
        )
        is_json = not isinstance(reply.body, bytes)
        body = json.dumps(reply.body).encode() if is_json else reply.body
        self.send_response(reply.status)
        self.send_header("Content-Type", "application/json" if is_json else "text/html")
        for name, value in (*reply.headers, ("Content-Length", len(body))):
            self.send_header(name, str(value))
        self.end_headers()
        self.close_connection = reply.delivery != "whole"
        self.wfile.write(body if reply.delivery == "whole" else body[: len(body) // 2])
        if reply.delivery == "stalled":
            stand_in.closing.wait(60)
        while reply.delivery == "trickling" and not stand_in.closing.wait(0.05):
            self.wfile.write(b" ")

    def log_message(self, *_):
        pass


@contextmanager
def serving(found, others, key=KEY):
    """Points this process, and those that it starts, at a new stand-in."""
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as server:
        stand_in = server.stand_in = StandIn(found, others)
        stand_in.address = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        variables = {"FIELDSHIFT_OPENALEX_URL": stand_in.address, "OPENALEX_API_KEY": key}
        try:
            with patch.dict(os.environ, variables):
                yield stand_in
        finally:
            stand_in.closing.set()
            server.shutdown()
