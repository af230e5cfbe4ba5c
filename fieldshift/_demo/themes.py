"""What the simulated articles are about. One theme emerges, one declines, and the rest stay."""

import numpy as np

EMERGING, DECLINING = "Machine learning", "Microarrays"

# Each theme's keywords, the commonest first. All but the last two are the themes of subjects.
KEYWORDS = {
    "Cell biology": "apoptosis; mitochondria; autophagy; cell cycle; kinase; stem cells; "
    "cytoskeleton",
    "Medicine": "clinical trial; hypertension; diabetes; stroke; primary care; mortality; "
    "screening",
    "Immunology": "T cells; vaccines; cytokines; antibodies; inflammation; allergy; mRNA",
    "Physics": "superconductivity; graphene; photonics; entanglement; spin; lasers; phonons",
    "Geoscience": "earthquakes; mantle; sediments; volcanoes; plate tectonics; zircon; erosion",
    "Climate science": "global warming; carbon budget; sea level; drought; emissions; adaptation",
    "Ecology": "biodiversity; pollinators; habitat loss; food webs; forests; invasive species",
    "Economics": "inflation; labour markets; trade policy; inequality; banking; taxation",
    "Chemistry": "catalysis; polymers; ligands; electrolysis; green solvents; crystals",
    "Psychology": "working memory; attention; emotion; anxiety; language; sleep",
    "Computing": "compilers; databases; cryptography; scheduling; type systems; networks",
    EMERGING: "machine learning; neural networks; transformers; training data; benchmarks; GPU",
    DECLINING: "microarrays; expression profiling; hybridisation; cDNA; probe design; gene chips",
}

# By year: the share of all articles that take up the new theme, and of those of cell biology that
# keep to the old one.
_TAKEN_UP = {2019: 0.0, 2020: 0.0, 2021: 0.02, 2022: 0.06, 2023: 0.11, 2024: 0.15}
_KEPT_UP = {2019: 0.45, 2020: 0.40, 2021: 0.30, 2022: 0.22, 2023: 0.15, 2024: 0.10}


def draw_theme(subject: str, year: int, rng: np.random.Generator) -> str:
    if rng.random() < _TAKEN_UP[year]:
        return EMERGING
    if subject == "Cell biology" and rng.random() < _KEPT_UP[year]:
        return DECLINING
    return subject


def draw_some(
    lists: dict[str, list[str]], theme: str, count: int, rng: np.random.Generator
) -> list[str]:
    """So many of the theme's list, its first most often, and at times one of another theme's."""
    own = lists[theme]
    # The order of an exponential race is a weighted draw without replacement.
    order = np.argsort(rng.exponential(size=len(own)) * np.sqrt(1 + np.arange(len(own))))
    drawn = [own[place] for place in order[:count]]
    if rng.random() < 0.4:
        steady = [name for name in lists if name not in (EMERGING, DECLINING)]
        other = lists[steady[rng.integers(len(steady))]]
        drawn.append(other[rng.integers(len(other))])
    return list(dict.fromkeys(drawn))
