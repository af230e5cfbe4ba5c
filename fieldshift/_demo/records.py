"""Writes simulated citations as Web of Science exports them: records, keywords, references."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from fieldshift._demo.names import abbreviated, invent_author
from fieldshift._demo.series import Series
from fieldshift._demo.themes import KEYWORDS, draw_some, draw_theme

# About as many as a real article makes to journals' last two years.
_REFERENCES_PER_ARTICLE = 8
_CLASSICS_OF_A_THEME = 18
_VOCABULARY = {theme: words.split("; ") for theme, words in KEYWORDS.items()}


def write_exports(series: Series, folder: Path) -> None:
    """One file a year."""
    folder.mkdir(exist_ok=True)
    classics = _classics(series)
    for year in series.citations:
        lines = [
            "FN Simulated by Fieldshift",
            "VR 1.0",
            *_records(series, year, classics),
            "EF",
        ]
        (folder / f"savedrecs-{year}.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")


def _classics(series: Series) -> dict[str, list[str]]:
    """The works that each theme keeps citing. They are too old to count for the journals' map."""
    rng = np.random.default_rng(0)
    classics = {}
    for theme in KEYWORDS:
        own = [
            name
            for name, field in zip(series.names, series.last_field, strict=True)
            if field == theme
        ]
        journals = rng.choice(own or series.names, _CLASSICS_OF_A_THEME)
        classics[theme] = [
            _reference(name, int(rng.integers(2001, 2016)), rng) for name in journals
        ]
    return classics


def _reference(journal: str, year: int, rng: np.random.Generator) -> str:
    author = invent_author(rng).replace(",", "")
    return f"{author}, {year}, {abbreviated(journal)}, V{year - 2000}, P{rng.integers(1, 2000)}"


def _records(series: Series, year: int, classics: dict[str, list[str]]) -> Iterator[str]:
    """Deals each journal's citations into articles, which cite the two years before."""
    dealing, rng = np.random.default_rng(year), np.random.default_rng([year, 1])
    names = series.names
    for citing, counts in enumerate(series.citations[year].toarray().astype(np.int64)):
        cited = dealing.permutation(np.repeat(np.arange(len(names)), counts))
        ages = dealing.integers(1, 3, len(cited))
        recent = [
            _reference(names[journal], year - age, rng)
            for journal, age in zip(cited.tolist(), ages.tolist(), strict=True)
        ]
        for start in range(0, len(recent), _REFERENCES_PER_ARTICLE):
            theme = draw_theme(series.last_field[citing], year, rng)
            words = draw_some(_VOCABULARY, theme, 3, rng)
            listed = recent[start : start + _REFERENCES_PER_ARTICLE] + draw_some(
                classics, theme, 3, rng
            )
            yield from ("PT J", f"AU {invent_author(rng)}", f"TI On {words[0]} and {words[1]}")
            yield from (f"SO {names[citing].upper()}", "DT Article", f"DE {'; '.join(words)}")
            yield from ("CR " + "\n   ".join(listed), f"NR {len(listed)}")
            yield from (f"J9 {abbreviated(names[citing])}", f"PY {year}")
            yield from (f"UT WOS:{year}{citing:05}{start:06}", "ER", "")
