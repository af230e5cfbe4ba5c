"""The form in which the words of keywords and titles are compared."""

import re
import unicodedata
from collections.abc import Container, Mapping
from difflib import SequenceMatcher
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from eng import Target, TextFixer

from fieldshift.etl.cells.markup import plain_text
from fieldshift.etl.journals.abbreviations import without_accents

if TYPE_CHECKING:
    from simplemma.strategies import DictionaryLookupStrategy

# C++, C# and the point in 4.0 stay.
_WORD = re.compile(r"[^\x00-/:-@\[-`{-\x7f]+(?:\.[0-9]+)*(?:[+#]+(?!\w))?")
_POSSESSIVE = re.compile(r"['\u2019]s\b")
_GREEK_LETTER = re.compile(r"(?<![\u0370-\u03ff])[\u0391-\u03a9\u03b1-\u03c9](?![\u0370-\u03ff])")
_ACRONYMS_PLURAL = re.compile(r".*[A-Z]{2}s")
_MAY_BE_PLURAL = re.compile(
    r"[a-z]{3,}(?:s|a|i|ae)|[a-z]*(?:men|children|mice|lice|feet|teeth|geese)"
)
# The dictionary takes the first for a plural, and lacks the others.
_NO_PLURALS = {"aids", "sars", "mers"}
# For words that the dictionaries lack, as they do most of science.
_PLURAL_ENDINGS = ((r"(?<=..)ies$", "y"), (r"(ss|x|ch|sh)es$", r"\1"), (r"(?<=..[^siu])s$", ""))
_BRITISH_PARTS = (
    (r"[ao]e(?=[a-z]{3})", "e"),
    (r"(?<=[a-z]{2})our", "or"),
    (r"(?<=...[iy])s(e|ed|er|ing|ation|ational)$", r"z\1"),
    (r"(?<=...[ae])ll(ed|er|ing)$", r"l\1"),
    (r"(cent|fib|lit|met|theat)re$", r"\1er"),
    (r"sulph", "sulf"),
    (r"ageing$", "aging"),
)
_MAY_BE_BRITISH = re.compile("|".join(pattern for pattern, _ in _BRITISH_PARTS))
_SHORTEST_BRITISH = 5  # `four` is not `for`
_LEAST_LIKENESS = 0.75  # that of `grey` and `gray`


def words_of(text: str, as_written: Container[str] = ()) -> list[str]:
    """What a text's words share with their other spellings, but for those in `as_written`."""
    text = plain_text(text)
    if not text.isascii():
        text = without_accents(unicodedata.normalize("NFKC", text.replace("\u2122", "")))
        text = "".join(map(_letter_or_space, _GREEK_LETTER.sub(_spelt_out, text)))
    words = _WORD.findall(_POSSESSIVE.sub("", text).replace("&", " and "))
    return [word if word in as_written else _form(word) for word in words]


def _spelt_out(letter: re.Match[str]) -> str:
    name = unicodedata.name(letter[0], "").rpartition(" ")[2]
    return f" {name.replace('LAMDA', 'LAMBDA').lower()} "


@lru_cache(maxsize=2**12)
def _letter_or_space(character: str) -> str:
    if character.isascii() or unicodedata.category(character)[0] in "LMN":
        return character
    return "'" if character == "\u2019" else " "


@lru_cache(maxsize=2**17)
def _form(written: str) -> str:
    if _ACRONYMS_PLURAL.fullmatch(written):
        written = written[:-1]
    word = written.casefold()
    if _MAY_BE_PLURAL.fullmatch(word) and word not in _NO_PLURALS:
        word = _singular(word)
    word = _american(word)
    if word.endswith(("xe", "che", "sse")):  # as `axes` may have lost its e
        word = word[:-1]
    if len(word) >= _SHORTEST_BRITISH and _MAY_BE_BRITISH.search(word):
        for pattern, american in _BRITISH_PARTS:
            word = re.sub(pattern, american, word)
    return word


def _singular(word: str) -> str:
    if re.search("(?:ly|.the|gno)ses$", word):  # The dictionary takes these for verbs.
        return word[:-2] + "is"
    if word.endswith("ss"):
        return word
    if lemma := _dictionary().get_lemma(word, "en"):
        # Ceramics and lithics are things as often as subjects.
        return re.sub("ics$", "ic", lemma.lower())
    for pattern, ending in _PLURAL_ENDINGS:
        if (singular := re.sub(pattern, ending, word)) != word:
            return singular
    return word


def _american(word: str) -> str:
    """The list also has other words for a thing, such as `movie` for `film`."""
    other = _american_words().get(word)
    return other if other and SequenceMatcher(a=word, b=other).ratio() >= _LEAST_LIKENESS else word


@cache
def _american_words() -> Mapping[str, str]:
    words: Mapping[str, str] = TextFixer(target=Target.US, content="").words
    return words


@cache
def _dictionary() -> "DictionaryLookupStrategy":
    from simplemma.strategies import DictionaryLookupStrategy  # slow to import

    return DictionaryLookupStrategy()
