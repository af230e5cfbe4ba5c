"""Words a stored recipe for the methods page."""

from collections.abc import Mapping

from fieldshift.analysis.recipe import EFFECTS, Recipe, is_for
from fieldshift.schema.networks import Nouns


def in_words(stored: Mapping[str, str], has_cited_years: bool, nouns: Nouns) -> dict[str, str]:
    """Each setting's label, with its value."""
    recipe = Recipe.model_validate(stored)
    values = {
        name: _value_in_words(value) if EFFECTS[name].applies(recipe) else "not used"
        for name, value in recipe
        if is_for(name, bool(recipe.network))
        and value != ()
        and (value is not None or not EFFECTS[name].applies(recipe))
    }
    values["algorithm"] = recipe.algorithm_name or "map equation"
    if "window" in values and not has_cited_years:
        values["window"] = "none, as the data have no cited years"
        if not nouns.cite:
            del values["window"]
    places = nouns._asdict() | {
        "a_node": "a journal" if nouns.node == Nouns().node else f"each {nouns.node}",
        "self_links": "Self-citations" if nouns.cite else "Links to self",
        "cite": "cite" if nouns.cite else "send",
    }
    return {
        label.format(**places): text
        for name, text in values.items()
        if (label := EFFECTS[name].label)
    }


def _value_in_words(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        return "; ".join(value)
    return f"{value:g}" if isinstance(value, float) else str(value)
