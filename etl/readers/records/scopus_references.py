"""Finds the source and year in Scopus's references, which are free text in three styles."""

import re
from functools import lru_cache
from itertools import dropwhile, takewhile

from fieldshift.etl.journals.names import clean, normalise
from fieldshift.etl.readers.records.articles import Reference

_CONTEXT_CHARACTERS = 160
_MOST_PARTS_OF_A_NAME = 4

YEAR = re.compile(r"\(((?:1[0-9]|2[01])[0-9]{2})\)")
_YEAR_LAST = re.compile(rf"(?:^|,) *{YEAR.pattern}\.?$")
_YEAR_BEFORE_JOURNAL = re.compile(rf"{YEAR.pattern} +(?=[^\s,])")
_YEAR_APART = re.compile(rf"(?<!\S){YEAR.pattern}")
_YEAR_BETWEEN_COMMAS = re.compile(r", [0-9]{4},")
_AUTHOR = re.compile(
    r"[^,0-9]{1,100} (?:-?[^\W\d]\.)+(?: ?(?:Jr|Sr)\.?)?|(?:-?[^\W\d]\.)+|et al\.?", re.IGNORECASE
)
# A first author, as `Doe J.A.,` or as `Doe, Jane A.,` with a title after it.
_OPENING = re.compile(
    r"[^,0-9]{1,40} (?:-?[^\W\d]\.)+[,;]"
    r"|(?:[^\s,\d]+ ){0,2}[^\s,\d]+, (?:[^\W\da-z][^\s,]*+ ?){1,4}, (?!pp?\. )[^\s\d(]"
)
# A volume, an issue, pages, or whatever else follows the journal's name.
LOCATOR = re.compile(
    r"""|[ES]?[0-9]+[A-Z]?(?:\ ?[-\u2013/]\ ?\w+)?(?:\ ?\(.*)?\.?|[IVXL]+|[A-Z]|\(.*
    |(?:[0-9]+\ )?(?:pp?\.|art\.\ no|vol\.|no\.|suppl(?!y)|pt\.?\ |part\ \w{1,3}$
    |spec\.?\ iss|special\ iss|https?:|doi[: ]|10\.[0-9]{4}|in\ press|forthcoming).*
    |(?:[0-9]+\ )?(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?
        |sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?|spring|summer|autumn|fall|winter)
        (?:\.?[-/\ ][0-9]+)*\.?
    |[0-9]+(?:-[0-9]+)?\ (?:[A-Z]|[IVX]+|No\.?|LN[A-Z]{2,5}|CCIS|AISC|IFIP|SPEC.*|PART.*)
    |[0-9]{4}-(?-i:[A-Z])[a-z]+|(?-i:[A-Z]{1,2}-?[0-9]{1,4})""",
    re.VERBOSE | re.IGNORECASE,
)
# What a book lacks. A span of years ends a book's title, and a DOI is no volume.
_VOLUME = re.compile(
    r"(?![0-9]{4} ?[-\u2013] ?[0-9]{4}$|10\.[0-9])[A-Z]{0,2}-?[0-9]"
    r"|[IVXL]+$|vol\.|no\.|art\. no|in press",
    re.IGNORECASE,
)
_SERIAL = re.compile(
    r"\b(?:journal|proc|proceedings|conf|conference|symp|symposium|workshop|congress)\b",
    re.IGNORECASE,
)
_START_OF_A_NAME = re.compile(
    r"(?:the )?(?:(?:\w+an|\w+al|\w+ish|int|ieee|acm)\.? )?"
    r"(?:journal (?:of|for|on)|(?:annals|archives|bulletin|proceedings|transactions) o[fn]"
    r"|(?:j|ann|bull|proc|trans)\.?) \w\w",
    re.IGNORECASE,
)
# The ends of names that cannot stand alone, with the number of parts that such a name has.
_ENDS = (
    (re.compile(r"(?:and|&) ", re.IGNORECASE), 3),
    (re.compile(r"(?:part|series|section|ser\.|sect\.) [A-Z0-9]\b|[A-Z]: ", re.IGNORECASE), 2),
)


def has_scopus_style(cell: str) -> bool:
    """Scopus writes a year in brackets, and Web of Science between commas."""
    return len(_YEAR_APART.findall(cell)) > len(_YEAR_BETWEEN_COMMAS.findall(cell))


def parse_references(cell: str) -> list[Reference]:
    """Semicolons part references, but also authors and the clauses of titles."""
    pieces = [piece.strip() for piece in re.split(r";\s", clean(cell) + " ") if piece.strip()]
    last = [_YEAR_LAST.search(piece, len(piece) - len(", (2011).")) for piece in pieces]
    inside = sum(
        not match and bool(_YEAR_BEFORE_JOURNAL.search(piece))
        for piece, match in zip(pieces, last, strict=True)
    )
    ends_in_year = any(last) and sum(map(bool, last)) >= inside
    references = []
    start: list[str] = []  # the authors and clauses that belong to the next reference
    for piece, match, following in zip(pieces, last, [*pieces[1:], ""], strict=False):
        if _AUTHOR.fullmatch(piece) or _goes_on(piece, following, ends_in_year):
            start.append(piece)
            continue
        text, start = "; ".join([*start, piece]), []
        if match and ends_in_year:
            reference = _journal_before_year(piece[: match.start()], int(match[1]))
        elif "," in piece or YEAR.search(piece):
            reference = Reference(None, None) if ends_in_year else _journal_after_year(piece)
        else:
            continue
        references.append(reference._replace(text=text, style="scopus"))
    return references


def _goes_on(piece: str, following: str, ends_in_year: bool) -> bool:
    """Whether the semicolon between them lies within a title."""
    if YEAR.search(piece) or not following or _OPENING.match(following):
        return False
    return following[0].islower() or (ends_in_year and bool(_OPENING.match(piece)))


def _journal_before_year(text: str, year: int) -> Reference:
    """`Doe J., A title, J Example Res, 3, 2, pp. 14-20`. Titles of both kinds may hold commas."""
    parts = [part.strip() for part in text.split(",")]
    locators = []
    while parts and _is_locator(parts[-1]):
        locators.append(parts.pop())
    # `Phys. Rev. B.` has an author's shape, but an author cannot follow a title.
    titles = list(dropwhile(_AUTHOR.fullmatch, parts))
    if not titles and any(locators) and parts and "." in parts[-1].rpartition(" ")[0]:
        titles = parts[-1:]  # no surname has a full stop
    if not titles:
        return Reference(None, year)
    name = ", ".join(titles[-_length_of_name(titles) :])
    context = normalise(", ".join(["", *parts]))[-_CONTEXT_CHARACTERS:]
    return Reference(name, year, context, is_like_book(name, locators))


def _length_of_name(titles: list[str]) -> int:
    """How many of the last parts are the source's name. The first is the article's title."""
    for length in range(1, min(_MOST_PARTS_OF_A_NAME + 1, len(titles))):
        if _START_OF_A_NAME.match(titles[-length]):
            return length
    length = next((length for end, length in _ENDS if end.match(titles[-1])), 1)
    return min(length, len(titles))


def _journal_after_year(text: str) -> Reference:
    """`Doe, J., A title (2011) J Example Res, 3 (2), pp. 14-20`."""
    cited = re.split(r", pp?\. ", text, maxsplit=1, flags=re.IGNORECASE)[0]
    years = list(_YEAR_BEFORE_JOURNAL.finditer(cited))
    if not years:
        bare = YEAR.search(cited)
        return Reference(None, int(bare[1]) if bare else None)
    first, *rest = (part.strip() for part in cited[years[-1].end() :].split(","))
    more = list(takewhile(lambda part: not _is_locator(part), rest))
    name = ", ".join([first, *more])
    # A publisher follows an empty part.
    locators = list(takewhile(bool, rest[len(more) :]))
    return Reference(name, int(years[-1][1]), like_book=is_like_book(name, locators))


@lru_cache(maxsize=2**14)
def _is_locator(part: str) -> bool:
    return bool(LOCATOR.fullmatch(part))


def is_like_book(name: str, locators: list[str]) -> bool:
    return not any(map(_VOLUME.match, locators)) and not _SERIAL.search(name)
