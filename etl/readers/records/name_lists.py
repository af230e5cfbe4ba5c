"""Parts the lists of authors and keywords that tools write in one cell."""

import re
from collections.abc import Iterable

_SURE_MARK = re.compile(r"[;\uff1b|\n]")
_AND = re.compile(r"\s(?:and|AND|&)\s")
_INITIALS = r"(?:-?[^\W\da-z][a-z]?\.[ -]?|[A-Z]){1,4}+"
_ENDS_A_NAME = re.compile(rf"{_INITIALS}|(?:Jr|Sr|II|III)\.?")
_SURNAME_FIRST = re.compile(rf".* {_INITIALS}")


def has_sure_marks(cells: Iterable[str]) -> bool:
    """If so, a comma in this column is part of a name."""
    return any(map(_SURE_MARK.search, cells))


def keywords_in(cell: str, at_commas: bool) -> str:
    return re.sub(r"[|\n,\uff0c\u3001]" if at_commas else r"[|\n]", ";", cell)


def authors_in(cell: str, at_commas: bool = True) -> str:
    """Commas part `Doe J., Roe K.`, `J Doe, K Roe` and `Doe, J., Roe, K.`, but not `Doe, Jane`."""
    if _SURE_MARK.search(cell) or not at_commas:
        return _SURE_MARK.sub(";", cell)
    names: list[str] = []
    for group in _AND.split(cell):
        is_open = False  # the last name may still lack its given names
        for part in filter(None, map(str.strip, group.split(","))):
            is_alone = " " not in part
            lacks_rest = is_open and (is_alone or " " not in names[-1])
            if lacks_rest or (names and _ENDS_A_NAME.fullmatch(part)):
                names[-1] += f", {part}"
                is_open = False
            else:
                names.append(part)
                is_open = part.upper() != part.lower()  # a Chinese name is whole in one word
    return ";".join(names)


def has_given_name_first(authors: str) -> bool:
    return not _SURNAME_FIRST.fullmatch(authors.partition(";")[0].strip())
