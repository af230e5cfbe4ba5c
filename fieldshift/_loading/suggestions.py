"""Suggests lines for the thesaurus."""

from dataclasses import dataclass

from fieldshift._settings import StrPath, resolve_settings
from fieldshift.etl.nodes import likely_joins, read_thesaurus, unknown_names
from fieldshift.schema import FieldshiftError, reading
from fieldshift.schema.networks import in_network, stored_networks


@dataclass(frozen=True)
class ThesaurusLine:
    """Two works or keywords that may be one. `articles` are those that have `label`."""

    label: str
    replace_by: str
    reason: str
    articles: int
    network: str


@dataclass(frozen=True)
class ThesaurusReview:
    """Suggested lines, from the most articles to the fewest, and the labels that match nothing."""

    lines: tuple[ThesaurusLine, ...]
    unmatched: tuple[str, ...]


def thesaurus(
    *,
    network: str | list[str] | None = None,
    thesaurus: StrPath | None = None,
    db: StrPath | None = None,
    config: StrPath | None = None,
) -> ThesaurusReview:
    """Works and keywords that may be one, among those of the last run. Changes nothing."""
    settings = resolve_settings(config, db=db, network=network, thesaurus=thesaurus)
    unmatched = list(read_thesaurus(settings.thesaurus, settings.load.encoding).replacements)
    lines = []
    with reading(settings.db) as con:
        stored = [each for each in stored_networks(con) if each.is_topical]
        chosen = [each for each in stored if not settings.network or each.name in settings.network]
        if not chosen:
            raise FieldshiftError(
                "The store has no works or keywords to review yet. Use `map`, or `run` with "
                "--network cocitation or --network keywords."
            )
        for each in stored:
            with in_network(con, each):
                unmatched = unknown_names(con, unmatched)
                if each in chosen:
                    lines += [ThesaurusLine(*line, each.name) for line in likely_joins(con)]
    return ThesaurusReview(tuple(sorted(lines, key=lambda line: -line.articles)), tuple(unmatched))
