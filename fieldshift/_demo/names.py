"""Invented names of journals and authors."""

from string import ascii_uppercase

import numpy as np

TOPICS = {
    "Cell biology": ("Cell Biology", "Cell Signalling", "Membranes", "Cytology"),
    "Medicine": ("Medicine", "Clinical Practice", "Internal Medicine", "Therapeutics"),
    "Physics": ("Physics", "Optics", "Condensed Matter", "Quantum Systems"),
    "Chemistry": ("Chemistry", "Catalysis", "Synthesis", "Polymers"),
    "Computing": ("Computing", "Algorithms", "Software", "Data Systems"),
    "Ecology": ("Ecology", "Wildlife", "Botany", "Conservation"),
    "Geoscience": ("Geology", "Earth Science", "Minerals", "Seismology"),
    "Economics": ("Economics", "Finance", "Trade", "Econometrics"),
    "Psychology": ("Psychology", "Cognition", "Behaviour", "Perception"),
    "Immunology": ("Immunology", "Vaccines", "Infection", "Allergy"),
    "Climate science": ("Climate", "Climate Risk", "Carbon Cycles", "Warming"),
}

_FORMS = (
    "{house} Journal of {topic}",
    "{house} Review of {topic}",
    "{house} Annals of {topic}",
    "{house} {topic} Letters",
    "{house} {topic}",
    "{house} {topic} Reports",
)
_SHORT = {"Journal": "J", "Review": "Rev", "Annals": "Ann", "Letters": "Lett", "Reports": "Rep"}
_STEMS = ("Al", "Bre", "Cor", "Dun", "Es", "Fal", "Gar", "Hol", "Ist", "Kel", "Mar", "Or", "Tav")
_ENDINGS = ("vane", "wick", "mere", "dris", "holt", "vern", "quay", "lund")


def invent_names(subjects: list[str], rng: np.random.Generator) -> list[str]:
    """A different name for each journal, to suit its subject."""
    names: dict[str, None] = {}
    for subject in subjects:
        house = rng.choice(_STEMS) + rng.choice(_ENDINGS)
        name = rng.choice(_FORMS).format(house=house, topic=rng.choice(TOPICS[subject]))
        names[f"{name} {len(names) + 1}" if name in names else name] = None
    return list(names)


def invent_author(rng: np.random.Generator) -> str:
    surname, initials = divmod(int(rng.integers(len(_STEMS) * len(_ENDINGS) * 26 * 26)), 26 * 26)
    stem, ending = divmod(surname, len(_ENDINGS))
    letters = "".join(ascii_uppercase[place] for place in divmod(initials, 26))
    return f"{_STEMS[stem]}{_ENDINGS[ending]}, {letters}"


def abbreviated(name: str) -> str:
    """As references give it. Different names stay different."""
    return " ".join(_SHORT.get(word, word) for word in name.split() if word != "of").upper()
