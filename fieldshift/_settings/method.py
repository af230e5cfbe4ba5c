"""The method's own settings, with their presets and the names of fields and topics."""

from typing import Any, Literal

from pydantic import Field, field_validator, model_validator

from fieldshift._settings.base import Section
from fieldshift.analysis.recipe import AnalysisSettings

PRESETS: dict[str, dict[str, Any]] = {
    "paper": {
        "resample": "poisson",
        "flow": "recorded",
        "bootstraps": 1000,
        "trials": 100,
        "bootstrap_trials": 100,
        "cores": "anneal",
    }
}


class NamedField(Section):
    journal: str = Field(min_length=1, description="A journal that the field contains.")
    year: int | None = Field(default=None, description="A year in which it does.", examples=[2020])


class MethodSettings(Section, AnalysisSettings):
    preset: Literal["paper"] | None = Field(
        default=None,
        description='"paper": Poisson resampling, recorded flow, 100 trials throughout and '
        "annealed cores, for each of those that is not set.",
        examples=["paper"],
    )
    fields: dict[str, NamedField] = Field(
        default_factory=dict,
        description="Names for fields, each by a journal that the field contains: "
        'Name = "Journal", or Name = { journal = "Journal", year = 2020 }.',
        examples=[{"Neuroscience": "Neuron"}],
    )
    topics: dict[str, str] = Field(
        default_factory=dict,
        description="Names for the topics of the trends, each by a journal, work or keyword that "
        "the topic contains. They leave the diagram as it is.",
        examples=[{"Brain research": "Neuron"}],
    )

    @model_validator(mode="before")
    @classmethod
    def _apply_preset(cls, values: Any) -> Any:
        if not isinstance(values, dict):
            return values
        return PRESETS.get(str(values.get("preset")), {}) | values

    @field_validator("fields", mode="before")
    @classmethod
    def _expand_journal_names(cls, fields: Any) -> Any:
        if not isinstance(fields, dict):
            return fields
        return {
            name: {"journal": value} if isinstance(value, str) else value
            for name, value in fields.items()
        }
