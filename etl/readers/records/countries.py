"""Finds the countries in authors' addresses."""

import re
from functools import cache, lru_cache

from fieldshift.etl.journals.abbreviations import without_accents
from fieldshift.etl.load.staging import append
from fieldshift.schema import Connection, queries

# What databases and authors write, where ISO 3166 has another name.
_OTHER_NAMES = {
    "AE": "u arab emirates|uae",
    "AG": "antigua barbu",
    "AU": "new south wales",
    "BA": "bosnia herceg|bosnia herzegovina",
    "BF": "upper volta",
    "BN": "brunei",
    "BR": "brasil",
    "CD": "dem rep congo|democratic republic congo|dr congo|zaire",
    "CF": "cent afr republ",
    "CI": "cote ivoire|ivory coast",
    "CN": "prc|中国",
    "CV": "cape verde",
    "DE": "fed rep ger|ger dem rep|deutschland",
    "DO": "dominican rep",
    "ES": "espana",
    "FK": "falkland island|falkland islands",
    "FM": "micronesia",
    "GB": "england|scotland|wales|north ireland|northern ireland|uk|u k|great britain",
    "GQ": "equat guinea",
    "IT": "italia",
    "KN": "st kitts nevi",
    "KP": "dem people s rep korea",
    "KR": "korea|republic korea",
    "LY": "libyan arab jamahiriya",
    "MK": "macedonia",
    "MO": "macau",
    "MM": "burma",
    "PG": "papua n guinea",
    "PS": "palestine",
    "RU": "russia",
    "ST": "sao tome prin",
    "SZ": "swaziland",
    "TR": "turkey",
    "TT": "trinid tobago",
    "US": "usa|u s a|us|u s",
    "VA": "vatican",
    "VC": "st vincent",
    "LC": "st lucia",
}
# States that are gone, and one that has no code of ISO's.
_UNLISTED = {
    "CS": ("Czechoslovakia", "czechoslovakia"),
    "SU": ("Soviet Union", "ussr"),
    "XK": ("Kosovo", "kosovo"),
    "YU": ("Yugoslavia", "yugoslavia|serbia monteneg"),
}
_BETWEEN_ADDRESSES = re.compile(r"[;|]|\.\s*\n")
_AUTHORS = re.compile(r"\[[^\[\]]*\]")
_EMAIL = re.compile(r"(?i:electronic address|e-?mail)\b ?:?|(?<![^\s;])[^\s@;]*+@[^\s;]*")
_IN_THE_STATE_OF_GEORGIA = re.compile(r"Atlanta|Athens|Augusta|Savannah|Decatur|Georgia,? [0-9]{5}")
_MOST_WORDS = 6


def countries_in(addresses: str) -> list[str]:
    """ISO codes. Semicolons part the addresses, and each ends in its country."""
    if not addresses:
        return []
    if "@" in addresses or "mail" in addresses:
        addresses = _EMAIL.sub("", addresses)
    if "[" in addresses:
        addresses = _AUTHORS.sub("", addresses)
    return sorted(set(filter(None, map(_country_of, _BETWEEN_ADDRESSES.split(addresses)))))


def name_countries(con: Connection, first_new_id: int) -> None:
    """Stores the names of the new sources' countries."""
    codes = queries.rows(con, "records/new_countries", first_new_id=first_new_id)
    append(con, "countries", [(code, country_name(code)) for (code,) in codes])


def country_name(code: str) -> str:
    import pycountry  # slow to import

    if country := pycountry.countries.get(alpha_2=code):
        return str(getattr(country, "common_name", country.name))
    return _UNLISTED.get(code, (code,))[0]


def _country_of(address: str) -> str | None:
    if address.rstrip(". ").endswith(")"):  # whose address it is
        address = address.rpartition("(")[0]
    *earlier, end = address.rstrip("., \n-0123456789").split(",")
    code = _ending_country(end[-100:])
    if code == "GE" and _IN_THE_STATE_OF_GEORGIA.search(address):
        return "US"
    # Older addresses in the United States end in the state. A list of authors may end so too.
    if not code and len(earlier) > 1 and end.rpartition(" ")[2] in _names()[1]:
        return "US"
    return code


@lru_cache(maxsize=2**14)
def _ending_country(end: str) -> str | None:
    words, names = _words(end).split()[-_MOST_WORDS:], _names()[0]
    endings = (" ".join(words[start:]) for start in range(len(words)))
    return next(filter(None, map(names.get, endings)), None)


def _words(name: str) -> str:
    found = re.findall(r"[^\W\d_]+", without_accents(name).lower())
    return " ".join(word for word in found if word not in ("the", "of", "and"))


@cache
def _names() -> tuple[dict[str, str], set[str]]:
    """The code of each name, and the postal codes of the states of the USA."""
    import pycountry  # slow to import

    states = [one for one in pycountry.subdivisions if one.country_code == "US"]
    names = {_words(state.name): "US" for state in states}
    for country in pycountry.countries:
        for kind in ("name", "official_name", "common_name"):
            names[_words(getattr(country, kind, country.name))] = country.alpha_2
    others = _OTHER_NAMES | {code: written for code, (_, written) in _UNLISTED.items()}
    names |= {name: code for code, written in others.items() for name in written.split("|")}
    return names, {state.code.removeprefix("US-") for state in states}
