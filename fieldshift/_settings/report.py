"""The `[report]` and `[nouns]` sections."""

import re
from typing import Annotated, ClassVar, Literal, Self

from pydantic import AfterValidator, Field, field_validator, model_validator

from fieldshift._settings.base import Section
from fieldshift.schema.networks import NETWORK_NAMES, Network, known_network
from fieldshift.schema.nouns import Nouns, plural


class StorySettings(Section):
    title: str = Field(min_length=1, description="The heading of the story's figure.")
    note: str = Field(default="", description="A few sentences under the heading.")
    journals: list[str] = Field(default=[], description="The journals to follow.")
    field: str | None = Field(
        default=None,
        description="A field to follow, by its name or a journal's.",
        examples=["Neuron"],
    )
    year: int | None = Field(
        default=None, description="The year in which to take the field's journals.", examples=[2007]
    )

    @model_validator(mode="after")
    def _has_a_subject(self) -> Self:
        if (self.field is None) != (self.year is None) or not (self.journals or self.field):
            raise ValueError("a story needs journals, or a field and a year")
        return self


class NounSettings(Section):
    """The `[nouns]` section, for networks that are not of journals and citations."""

    node: str = Field(
        default="journal", min_length=1, description='What a node is, such as "country".'
    )
    nodes: str | None = Field(
        default=None,
        min_length=1,
        description="Its plural, if that is irregular.",
        examples=["people"],
    )
    weight: str = Field(
        default="citations",
        min_length=1,
        description='What the weight of a link counts, in the plural, such as "dollars".',
    )

    @property
    def words(self) -> Nouns:
        return Nouns(self.node, self.nodes or plural(self.node), self.weight)


class ReportSettings(Section):
    # Those that are also flags of `report` and `export`.
    FLAGS: ClassVar = (
        *("title", "height", "order", "fields", "width"),
        *("min_module", "max_modules", "min_stream"),
    )

    title: str = Field(
        default="Mapping change", min_length=1, description="The heading of the front page."
    )
    note: str = Field(
        default="", description="A notice shown on every page and in downloaded figures."
    )
    years: list[int] | None = Field(
        default=None,
        min_length=1,
        description="The years to show. Unset, all.",
        examples=[[2005, 2010]],
    )
    lead: Annotated[str, AfterValidator(known_network)] = Field(
        default="journals", description=f"The network on the front page: {NETWORK_NAMES}."
    )
    height: Literal["flow", "journals"] = Field(
        default="flow", description='What heights show: "flow" or the number of "journals".'
    )
    order: Literal["size", "crossings", "lineage"] = Field(
        default="size",
        description='Order blocks by "size", for the fewest "crossings", or by "lineage", '
        "in which each field keeps its place.",
    )
    min_module: float = Field(
        default=0.005,
        ge=0,
        le=1,
        description='Fold fields that never reach this share into "Other".',
    )
    max_modules: int = Field(default=25, ge=1, description="The most modules to draw in a year.")
    min_stream: float = Field(
        default=0.0005, ge=0, le=1, description="Hide streams under this share of a column."
    )
    fields: list[str] | None = Field(
        default=None,
        description="Draw only these fields, each by its name or a journal's. Unset, all.",
        examples=[["Neuron", "Cell"]],
    )
    field_order: list[str] = Field(
        default=[],
        description="Fields from top to bottom, each by its name or a journal's. Every field then "
        "keeps its place.",
        examples=[["Neuron", "Cell"]],
    )
    colours: dict[str, str] = Field(
        default={},
        description="Colours for fields, each by its name or a journal's.",
        examples=[{"Neuron": "#d55e00"}],
    )
    areas: dict[Annotated[str, Field(min_length=1)], str] = Field(
        default={},
        description="Below level 1, names for the areas, each by a journal that the area contains.",
        examples=[{"Life sciences": "Cell"}],
    )
    title_case: bool = Field(
        default=True, description="Show names that are in capitals in title case."
    )
    width: float | None = Field(
        default=None,
        ge=70,
        le=1200,
        description="The width of downloaded and exported figures, in millimetres.",
        examples=[180],
    )
    dpi: int = Field(default=300, ge=30, le=1200, description="The dots an inch of a PNG figure.")
    accepted_warnings: list[Annotated[str, Field(min_length=1)]] = Field(
        default=[],
        description="Warnings about the data that you have checked, each by a part of its text.",
        examples=[["2024 may be incomplete"]],
    )
    stories: list[StorySettings] = Field(
        default=[],
        description="Figures that each follow some journals, or those of a field in a year.",
        examples=[[{"title": "Neuroscience forms", "field": "Neuron", "year": 2007}]],
    )

    def of(self, network: Network, own: Self, flags: set[str], *, leads: bool) -> Self:
        """With a network's `own` options, under those that came as `flags`.

        Names of nodes fit one network only: in the file the journals, and as flags the lead.
        """
        values = own.given()
        for key in ("fields", "field_order", "colours", "areas", "stories"):
            if not (leads if key in flags else not network.is_topical):
                values[key] = getattr(own, key)
                flags = flags - {key}
        return self.model_copy(update={key: values[key] for key in values.keys() - flags})

    @field_validator("colours")
    @classmethod
    def _in_six_digits(cls, colours: dict[str, str]) -> dict[str, str]:
        for colour in colours.values():
            if not re.fullmatch("#([0-9a-fA-F]{3}){1,2}", colour):
                raise ValueError(f'{colour!r} is not a colour. Write it like "#d55e00"')
        return {
            name: (colour if colour[4:] else re.sub(r"\w", r"\g<0>\g<0>", colour)).lower()
            for name, colour in colours.items()
        }
