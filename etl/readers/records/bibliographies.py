"""Records that list no references, from a reference manager, a publisher or any table."""

import re
from collections.abc import Iterable, Mapping

from fieldshift.etl.cells.grids import Grid, header_key
from fieldshift.etl.journals.names import issns
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.options import ARTICLE_ROLES, ReadOptions
from fieldshift.etl.readers.records.articles import Article, Articles, Details
from fieldshift.etl.readers.records.name_lists import (
    authors_in,
    has_given_name_first,
    has_sure_marks,
    keywords_in,
)
from fieldshift.etl.readers.records.non_journals import is_periodical
from fieldshift.etl.readers.records.record_rows import header_with, positions_of, record_rows

# Every reader of such records gives these fields. A table's go by these headers, the best first.
_HEADERS = {
    "title": "title articletitle documenttitle papertitle itemtitle primarytitle ti 题名 标题",
    "year": "publicationyear pubyear yearpublished yearofpublication year py publicationdate "
    "datepublished pubdate published date 年 年份",
    "abstract": "abstract abstractnote summary ab 摘要",
    "keywords": "authorkeywords keywords keyword manualtags tags de 关键词",
    "authors": "authors author authorsnames authornames creators firstauthor au 作者",
    "journal": "journal journaltitle journalname sourcetitle publicationtitle journalbook "
    "containertitle publishedin venue publication source so 文献来源",
    "doi": "doi itemdoi doilink di",
    "index_terms": "indexkeywords indexedkeywords indexterms ieeeterms automatictags meshterms",
    "addresses": "affiliations authoraffiliations affiliation addresses address countries country",
    "cited_by": "citedby timescited citationcount articlecitationcount citedbycount citations "
    "totalcitations cites",
    "type": "documenttype itemtype publicationtype contenttype documentidentifier type",
    "publisher": "publisher",
    "abbreviation": "journalabbreviation",
    "issn": "issn issns",
    "id": "ut eid pmid workid id key",
    "retracted": "retracted isretracted",
}
# In the words of the `types` setting. RIS, BibTeX, Zotero and IEEE Xplore have their own.
_TYPES = {
    "Article": "jour ejour article journalarticle ieeejournals ieeemagazines "
    "ieeeearlyaccessarticles",
    "Conference Paper": "conf cpaper inproceedings conference conferencepaper ieeeconferences "
    "conferenceproceedings",
    "Book Chapter": "chap incollection inbook booksection",
    "Book": "book",
    "Thesis": "thes phdthesis mastersthesis thesis",
    "Report": "rprt techreport report",
}
_ISBN = re.compile(r"ISBN|(?:[0-9]-?){9}")
_TYPE_OF = {key: name for name, keys in _TYPES.items() for key in keys.split()}


def _headers(keys: set[str], options: ReadOptions) -> dict[str, str]:
    # In Fieldshift's own lists of articles, `year` is the period's.
    own = {"year": "published"} if "publishedin" in keys else {}
    chosen = {
        role: header_key(name) for role, name in options.columns.items() if role in ARTICLE_ROLES
    }
    return _HEADERS | own | chosen


def find_header(grid: Grid, options: ReadOptions) -> int | None:
    def fits(keys: set[str]) -> bool:
        found = positions_of(list(keys), _headers(keys, options))
        return "title" in found and ("year" in found or bool(options.year))

    return header_with(grid, fits) if grid.delimiter != " " else None


def read_table(grid: Grid, header: int, intake: Intake) -> None:
    names = grid.head[header]
    headers = _headers(set(map(header_key, names)), intake.options)
    positions = positions_of(names, headers)
    for role, name in intake.options.columns.items():
        if role in ARTICLE_ROLES and name and role not in positions:
            intake.refuse(f"it has no column {name!r}. It has: {', '.join(names)}.")
    rows = list(record_rows(grid, header, headers, intake))
    year = "" if "year" in positions else str(intake.assume_year())
    # A column's commas part its names only if no cell has a surer mark.
    by_commas = {
        field: not has_sure_marks(row[field] for _, row in rows)
        for field in ("authors", "keywords", "index_terms")
    }
    for _, row in rows:
        row["year"] = year or row["year"]
        row["authors"] = authors_in(row["authors"], by_commas["authors"])
        for field in ("keywords", "index_terms"):
            row[field] = keywords_in(row[field], by_commas[field])
    used = (
        f"{role} from {names[positions[role]].strip()!r}"
        for role in ARTICLE_ROLES
        if role in positions
    )
    intake.note(f"Each row is an article: {', '.join(used)}.")
    read_records(rows, intake)


def read_records(rows: Iterable[tuple[int, Mapping[str, str]]], intake: Intake) -> None:
    """A row has any of the fields of a table, and `work` if it has its database's id."""
    articles = Articles(intake)
    for line, given in rows:
        row = dict.fromkeys((*_HEADERS, "work", "version", "full_names"), "") | dict(given)
        kind = _TYPE_OF.get(header_key(row["type"][:100]), row["type"])
        issn = "; ".join(one for one in re.split("[;,]", row["issn"]) if not _ISBN.search(one))
        in_journal = is_periodical(kind, bool(issns(issn)))
        article = Article(
            work=row["work"],
            year=row["year"],
            journal=row["journal"] * in_journal,
            issns=issn * in_journal,
            abbreviations=[row["abbreviation"]] * in_journal,
            doi=row["doi"],
            version=row["version"],
            details=Details(
                title=row["title"],
                authors=row["authors"],
                type=kind,
                publisher=row["publisher"],
                keywords=row["keywords"],
                index_terms=row["index_terms"],
                abstract=row["abstract"],
                addresses=row["addresses"],
                cited_by=row["cited_by"],
                full_names=row["full_names"],
                retracted=row["retracted"].lower() in ("true", "yes", "1", "1.0"),
                given_name_first=has_given_name_first(row["authors"]),
                id=row["id"],
            ),
        )
        articles.add(line, article)
    articles.finish()
