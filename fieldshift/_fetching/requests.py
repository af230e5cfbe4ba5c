"""The three things that a fetch asks for: counts, a page of a year's works, and cited works."""

import re
from collections.abc import Sequence
from typing import Any

from fieldshift._fetching.service import Json, Service

PAGE_SIZE = 100
FIRST_PAGE = "*"
_CITED_FIELDS = ("id", "doi", "title", "publication_year", "primary_location", "authorships")
_FIELDS = (
    *_CITED_FIELDS,
    *("type", "updated_date", "keywords", "topics", "referenced_works", "referenced_works_count"),
    *("abstract_inverted_index", "cited_by_count", "is_retracted"),
)
_SOURCE_FIELDS = ("id", "display_name", "issn_l", "issn", "type", "host_organization_name")
_WORK_ID = re.compile(r"(?:.*/)?W([0-9]{1,18})")


def work_number(id: str) -> int:
    """123 for https://openalex.org/W123."""
    if not (match := _WORK_ID.fullmatch(id)):
        raise ValueError(f"{id!r} is not a work's id")
    return int(match[1])


def count_by_year(service: Service, query: str, first: int | None, last: int) -> dict[int, int]:
    def read(reply: Json) -> tuple[dict[int, int], int, str | None]:
        groups = {int(group["key"]): int(group["count"]) for group in reply["group_by"]}
        return groups, int(reply["meta"]["count"]), reply["meta"].get("next_cursor")

    years = f"{first}-{last}" if first else f"<{last + 1}"
    filter = f"{query},publication_year:{years}"
    counts: dict[int, int] = {}
    cursor: str | None = FIRST_PAGE
    while cursor:
        groups, total, cursor = service.get(
            read, filter=filter, group_by="publication_year", per_page=PAGE_SIZE, cursor=cursor
        )
        has_more = bool(groups.keys() - counts.keys())
        counts |= groups
        if not has_more or sum(counts.values()) >= total:
            break
    return {year: count for year, count in counts.items() if count}


def page_of_year(service: Service, query: str, year: int, cursor: str) -> Json:
    """Its `works`, the year's `count`, and the `next` cursor, which is None after the last page."""

    def read(reply: Json) -> Json:
        works, meta = [_trimmed(work, _FIELDS) for work in reply["results"]], reply["meta"]
        following = meta["next_cursor"] if works and meta["next_cursor"] != cursor else None
        return {"works": works, "count": int(meta["count"]), "next": following}

    return service.get(
        read,
        filter=f"{query},publication_year:{year}",
        select=",".join(_FIELDS),
        # The usual order, by relevance or citations, may change before a stopped fetch goes on.
        sort="publication_date",
        per_page=PAGE_SIZE,
        cursor=cursor,
    )


def look_up(service: Service, numbers: Sequence[int]) -> list[Json]:
    """One entry per id. One that OpenAlex does not know has only its id, so is not asked again."""

    def read(reply: Json) -> list[Json]:
        if len(reply["results"]) < min(reply["meta"]["count"], PAGE_SIZE):
            raise ValueError("some works are missing")
        found = {work_number(work["id"]): work for work in reply["results"]}
        return [_trimmed(found.get(each, {"id": f"W{each}"}), _CITED_FIELDS) for each in numbers]

    return service.get(
        read,
        filter="openalex:" + "|".join(f"W{number}" for number in numbers),
        select=",".join(_CITED_FIELDS),
        corpus="all",
        per_page=PAGE_SIZE,
    )


def _trimmed(work: Json, fields: Sequence[str]) -> Json:
    """In the service's own shape. It sends whole fields, of which only parts are read."""
    kept = _only(work, fields)
    for id in (work["id"], *kept.get("referenced_works", ())):
        work_number(id)
    if source := kept.pop("primary_location", {}).get("source"):
        kept["primary_location"] = {"source": _only(source, _SOURCE_FIELDS)}
    # A work that is only cited goes by its first author.
    for one in kept.pop("authorships", [])[: None if "type" in fields else 1]:
        author = _only(one.get("author") or {}, ("id", "display_name"))
        entry = {"author": author, **_only(one, ("raw_author_name", "countries"))}
        kept.setdefault("authorships", []).append(entry)
    for terms in ("keywords", "topics"):
        if terms in kept:
            kept[terms] = [_only(term, ("display_name", "score")) for term in kept[terms]]
    return kept


def _only(entry: Json, fields: Sequence[str]) -> dict[str, Any]:
    return {field: entry[field] for field in fields if entry.get(field) is not None}
