"""Reads keywords, and finds them in titles."""

import re
from collections.abc import Container, Iterable

from fieldshift.etl.cells.markup import plain_text
from fieldshift.etl.load.staging import staged
from fieldshift.etl.nodes.words import words_of
from fieldshift.schema import Connection, queries

_BRACKETED = re.compile(r"([^()]+)[(\uff08]([^()]+)[)\uff09]\W*")
# What is left of `peat, fen, and bog`.
_END_OF_A_LIST = re.compile(r"^and (?=\S)", re.IGNORECASE)
_ELEMENTS = (
    "H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se "
    "Br Kr Rb Sr Y Zr Nb Mo Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Sm Eu Gd Tb Dy Ho Er "
    "Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Th U"
)
_FORMULA = re.compile(rf"\b(?=[A-Z0-9]*[a-z])(?:(?:{_ELEMENTS.replace(' ', '|')})[0-9]*){{2,8}}\b")
_TWO_CAPITALS = re.compile(r"[A-Z][a-z]?[0-9]*[A-Z]")
_ACRONYM = re.compile(r"\b([A-Z]{2,8})s\b|\(([A-Z]{2,8})\)")


def read_keywords(con: Connection, are_typed: bool) -> None:
    """Makes `readings`. A key is the keyword's words, a bar, and any acronym that it defines."""
    texts = [text for (text,) in queries.rows(con, "nodes/keywords/texts")]
    formulas = _stored_formulas(con) if are_typed else _formulas_like_acronyms(texts)
    rows = [(text, _key(label, formulas), label) for text in texts for label in [_label(text)]]
    with staged(con, "keyword_keys", ["text", "key", "label"], rows):
        queries.rows(con, "nodes/keywords/read")


def search_titles(con: Connection) -> None:
    formulas = _stored_formulas(con)
    rows = [
        (year, article, " ".join(words_of(title, formulas)))
        for year, article, title in queries.rows(con, "nodes/keywords/titles")
    ]
    with staged(con, "title_words", ["year", "article", "words"], rows):
        queries.rows(con, "nodes/keywords/phrases")
    while queries.rows(con, "nodes/keywords/drop_vague") != [(0,)]:
        pass


def _formulas_like_acronyms(texts: Iterable[str]) -> set[str]:
    """GaN keeps its case if a plural or brackets show GAN to be an acronym."""
    text = "\n".join(filter(_TWO_CAPITALS.search, texts))
    acronyms = {plural or defined for plural, defined in _ACRONYM.findall(text)}
    # HBs, COs and other plurals can look like formulas.
    return {one for one in _FORMULA.findall(text) if one.upper() in acronyms and one[-1] != "s"}


def _stored_formulas(con: Connection) -> set[str]:
    return {word for (word,) in queries.rows(con, "nodes/keywords/formulas")}


def _label(text: str) -> str:
    return _END_OF_A_LIST.sub("", plain_text(text))


def _key(text: str, formulas: Container[str]) -> str:
    """Empty if it has no word."""
    if match := _BRACKETED.fullmatch(text):
        before, inside = (" ".join(words_of(part, formulas)) for part in match.groups())
        for short, long in ((inside, before), (before, inside)):
            if _is_acronym(short, long):
                return f"{long}|{short.replace(' ', '')}"
    words = words_of(text, formulas)
    return f"{' '.join(words)}|" if words else ""


def _is_acronym(short: str, long: str) -> bool:
    """Its letters start the long form, and come in it in order."""
    letters, rest = short.replace(" ", "").lower(), iter(long)
    return (
        2 <= len(letters) <= 8
        and len(long) > 2 * len(short)
        and letters[0] == long[0]
        and all(letter in rest for letter in letters)
    )
