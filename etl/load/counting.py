"""Derives what counts from what the sources state."""

from collections.abc import Collection

from fieldshift.etl.journals.registry import renew_journals
from fieldshift.etl.load.numbering import number_periods
from fieldshift.etl.load.scope import Scope, apply_scope
from fieldshift.etl.load.versions import about_outdated
from fieldshift.schema import Connection, FieldshiftError, queries

ARTICLE_FORMATS = (
    "wos",
    "scopus",
    "openalex",
    "opencitations",
    "lens",
    "icite",
    "crossref",
    "dimensions",
    "pubmed",
    "ris",
    "bibtex",
    "endnote",
    "articles",
)
# Their references are told from books, or completed, by the journals that any source knows.
_FREE_TEXT_FORMATS = {"scopus", "crossref", "dimensions"}
_ABOUT_DOIS = (
    " Two databases' articles are matched by their DOIs or titles: export them with those, and "
    "load again any file that an earlier release loaded."
)
_TALLIES = ("tally_named_references", "tally_work_references", "tally_identifier_links")


def recount(
    con: Connection,
    formats: Collection[str],
    first_new_id: int,
    add: bool,
    has_lost: bool,
    scope: Scope,
) -> list[str]:
    """`formats` are those of the sources that came or went; new ones start at `first_new_id`.

    `has_lost` says that some went. Returns warnings that belong to no year.
    """
    queries.rows(con, "loading/touch_sources", first_new_id=first_new_id)
    idle_aliases = renew_journals(con, first_new_id, anew=has_lost)
    loaded = {format for (format,) in queries.rows(con, "loading/formats")}
    derives = bool(loaded & _FREE_TEXT_FORMATS or set(formats) & set(ARTICLE_FORMATS))
    if derives:
        _derive_citations(con)
    warnings = number_periods(con)
    has_databases = len(loaded & set(ARTICLE_FORMATS)) > 1
    if shared_years := queries.rows(con, "overlaps/shared_years"):
        queries.rows(con, "overlaps/parts")
    for (year,) in shared_years:
        _settle_overlaps(con, year, first_new_id, add, _ABOUT_DOIS * has_databases)
    if has_databases:
        queries.rows(con, "records/warn_unmatched")
    queries.rows(con, "journals/warn_ambiguous")
    apply_scope(con, scope)
    if derives and (advice := about_unresolved(con)):
        warnings.append(advice)
    for name, stated, found in queries.rows(con, "records/missing_pages"):
        warnings.append(
            f"{name} is a page of a search that found {stated:,} works, but the pages that are "
            f"loaded hold {found:,}. Download the other pages too, and load them."
        )
    if outdated := about_outdated(con):
        warnings.append(outdated)
    return warnings + [
        f"{alias.file}: no loaded journal is called {alias.alias!r}, so its alias does nothing yet."
        for alias in idle_aliases
        if "aliases" in formats
    ]


def _derive_citations(con: Connection) -> None:
    """From all the records at once, since an article may be in several databases."""
    for step in ("works", *_TALLIES):
        queries.rows(con, f"records/{step}")
    if queries.rows(con, "records/may_match") == [(True,)]:
        queries.rows(con, "records/identities")
        queries.rows(con, "records/match_articles")
    queries.rows(con, "records/derive_citations", formats=list(ARTICLE_FORMATS))


def about_unresolved(con: Connection) -> str | None:
    """What to do, if most references by id point to works that are not loaded."""
    [(unresolved, references)] = queries.rows(con, "records/unresolved")
    if unresolved <= references / 2:
        return None
    return (
        f"{unresolved:,.0f} of {references:,.0f} references point to works that are not loaded, so "
        "their journals are unknown. Download the cited works too, and load them. For OpenAlex, "
        "`fieldshift fetch` gets both."
    )


def _settle_overlaps(con: Connection, year: int, first_new_id: int, add: bool, hint: str) -> None:
    for step in ("claims", "settle_sides", "drop_superseded", "overlaps"):
        queries.rows(con, f"overlaps/{step}", year=year, first_new_id=first_new_id, add=add)
    for one, other, citing, cited, first, second in queries.rows(con, "overlaps/first_conflict"):
        period = dict(queries.rows(con, "periods/period_labels")).get(year, year)
        raise FieldshiftError(
            f"{one} and {other} both give citations from {citing!r} to {cited!r} in {period} "
            f"({first:,.12g} and {second:,.12g}). If one replaces the other, drop the old one "
            "with `fieldshift load NEW --replace OLD`. If they are parts that add up, use --add."
            + hint
        )
    for step in ("settle_families", "drop_superseded"):
        queries.rows(con, f"overlaps/{step}", year=year)
