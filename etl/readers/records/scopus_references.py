"""Takes apart Scopus's references, which are free text in three styles."""

import re
from functools import lru_cache
from itertools import dropwhile, takewhile

from fieldshift.etl.journals.names import clean, normalise
from fieldshift.etl.load.references import Reference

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
        (?:\ ?\(.*)?
    |[0-9]{1,3}\ ?(?-i:[A-Z]{2,4}|S[0-9])(?:\ ?\(.*)?
    |[0-9]{4}-(?-i:[A-Z])[a-z]+|(?-i:[A-Z]{1,2}-?[0-9]{1,4})""",
    re.VERBOSE | re.IGNORECASE,
)
_NUMBER = re.compile(r"([0-9]+)(?!\.[0-9]|\w)")
_PAGE = re.compile(r"pp?\. ([A-Za-z]{0,2}[0-9]+)")
_PAGES = re.compile(r", pp?\. ", re.IGNORECASE)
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
    for piece, following in zip(pieces, [*pieces[1:], ""], strict=False):
        if _AUTHOR.fullmatch(piece) or _goes_on(piece, following, ends_in_year):
            start.append(piece)
            continue
        if "," in piece or YEAR.search(piece):
            references.append(parse_reference("; ".join([*start, piece])))
        start = []
    return references


@lru_cache(maxsize=2**15)
def parse_reference(text: str) -> Reference:
    """The source is in the last clause."""
    start = text.rfind("; ") + 2 if "; " in text else 0
    if match := _YEAR_LAST.search(text, len(text) - len(", (2011).")):
        return _source_before_year(text, start, match)
    return _source_after_year(text, start)


def _goes_on(piece: str, following: str, ends_in_year: bool) -> bool:
    """Whether the semicolon between them lies within a title."""
    if YEAR.search(piece) or not following or _OPENING.match(following):
        return False
    return following[0].islower() or (ends_in_year and bool(_OPENING.match(piece)))


def _source_before_year(text: str, start: int, year: re.Match[str]) -> Reference:
    """`Doe J., A title, J Example Res, 3, 2, pp. 14-20`. Titles of both kinds may hold commas."""
    parts = [part.strip() for part in text[start : year.start()].split(",")]
    locators: list[str] = []
    while parts and _is_locator(parts[-1]):
        locators.insert(0, parts.pop())
    # `Phys. Rev. B.` has an author's shape, but an author cannot follow a title.
    titles = list(dropwhile(_AUTHOR.fullmatch, parts))
    if not titles and any(locators) and parts and "." in parts[-1].rpartition(" ")[0]:
        titles = parts[-1:]  # no surname has a full stop
    length = _length_of_name(titles) if titles else 0
    name = ", ".join(titles[-length:])
    lead = text[:start] + ", ".join([*parts[: len(parts) - length], ""])
    context = normalise(", ".join(["", *parts]))[-_CONTEXT_CHARACTERS:]
    like_book = bool(name) and is_like_book(name, locators)
    return Reference(text, lead, int(year[1]), name, *_place(locators), context, like_book)


def _place(locators: list[str]) -> tuple[str, str]:
    """The volume and the first page."""
    volume = _NUMBER.match(locators[0]) if locators else None
    page = next(filter(None, map(_PAGE.match, locators)), None)
    return volume[1] if volume else "", page[1] if page else ""


def _length_of_name(titles: list[str]) -> int:
    """How many of the last parts are the source's name. The first is the article's title."""
    for length in range(1, min(_MOST_PARTS_OF_A_NAME + 1, len(titles))):
        if _START_OF_A_NAME.match(titles[-length]):
            return length
    length = next((length for end, length in _ENDS if end.match(titles[-1])), 1)
    return min(length, len(titles))


def _source_after_year(text: str, start: int) -> Reference:
    """`Doe, J., A title (2011) J Example Res, 3 (2), pp. 14-20`."""
    pages = _PAGES.search(text, start)
    end = pages.start() if pages else len(text)
    years = list(_YEAR_BEFORE_JOURNAL.finditer(text, start, end))
    if not years:
        bare = YEAR.search(text, start, end)
        return Reference(text, text[: bare.start()], int(bare[1])) if bare else Reference(text)
    year = years[-1]
    first, *rest = (part.strip() for part in text[year.end() : end].split(","))
    more = list(takewhile(lambda part: not _is_locator(part), rest))
    name = ", ".join([first, *more])
    # A publisher follows an empty part.
    locators = list(takewhile(bool, rest[len(more) :]))
    place = _place([*locators, text[end + 2 :]])
    lead = text[: year.start()]
    return Reference(text, lead, int(year[1]), name, *place, "", is_like_book(name, locators))


@lru_cache(maxsize=2**14)
def _is_locator(part: str) -> bool:
    return bool(LOCATOR.fullmatch(part))


def is_like_book(name: str, locators: list[str]) -> bool:
    return not any(map(_VOLUME.match, locators)) and not _SERIAL.search(name)
