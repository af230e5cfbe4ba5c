"""Which networks are on, the settings of each, and the records that all of them are made from."""

from os import PathLike
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from fieldshift._settings.base import Section
from fieldshift._settings.method import MethodSettings
from fieldshift._settings.report import ReportSettings
from fieldshift.analysis.recipe import is_for, read_names
from fieldshift.etl.load.scope import Scope, read_span
from fieldshift.schema.networks import JOURNALS, NETWORK_NAMES, NETWORKS, Network, known_network


class NetworkSettings(MethodSettings):
    """A `[networks.NAME]` section."""

    enabled: bool = True
    report: ReportSettings = ReportSettings()


def _read_list(names: object) -> object:
    """A flag may be repeated, or have commas."""
    listed = read_names(names)
    assert isinstance(listed, tuple)
    return read_names([part for name in listed for part in name.split(",")])


def _read_paths(paths: object) -> object:
    return [paths] if isinstance(paths, str | PathLike) else paths


class NetworksSettings(Section):
    networks: dict[str, NetworkSettings] = Field(
        default_factory=dict,
        description="Turns on cocitation or keywords, each with its own analysis settings, "
        "`fields`, `topics` and `report`. The top-level ones are the journals', which are on "
        "unless they have `enabled = false` here.",
        examples=[{"cocitation": {"periods": 5}, "keywords": {"periods": 5}}],
    )
    network: Annotated[tuple[str, ...], BeforeValidator(_read_list)] = Field(
        default=(),
        description=f"The networks to work on, in place of those that are on: {NETWORK_NAMES}.",
        examples=[["keywords"]],
    )
    thesaurus: Path | None = Field(
        default=None,
        description="A file in VOSviewer's form that joins or drops keywords and cited works.",
        examples=["thesaurus.txt"],
    )
    types: Annotated[tuple[str, ...], BeforeValidator(_read_list)] = Field(
        default=(),
        description="Keep only the records of these document types.",
        examples=[["article", "review"]],
    )
    years: Annotated[str | None, BeforeValidator(read_span)] = Field(
        default=None,
        description='Keep only these years: "2005-2020", or "2005-" to take in later ones.',
        examples=["2005-"],
    )

    screen: Annotated[tuple[Path, ...], BeforeValidator(_read_paths)] = Field(
        default=(),
        description="Files that list records to leave out, by DOI or id.",
        examples=[["excluded.csv"]],
    )
    retracted: bool = Field(
        default=False, description="Keep retracted records, and the notices of their retraction."
    )

    @field_validator("networks", mode="before")
    @classmethod
    def _expand_switches(cls, networks: Any) -> Any:
        if not isinstance(networks, dict):
            return networks
        return {
            name: {"enabled": own} if isinstance(own, bool) else own
            for name, own in networks.items()
        }

    @field_validator("networks")
    @classmethod
    def _each_has_its_kind_of_setting(
        cls, networks: dict[str, NetworkSettings]
    ) -> dict[str, NetworkSettings]:
        for name, own in networks.items():
            is_topical = NETWORKS[known_network(name)].is_topical
            idle = sorted(key for key in own.model_fields_set if not is_for(key, is_topical))
            if (
                is_topical
                and own.given().get("flow", "undirected") != "undirected"
                and not own.preset
            ):
                idle.append("flow")
            if idle:
                raise ValueError(f"{idle[0]} has no meaning for {name}")
        return networks

    @field_validator("network")
    @classmethod
    def _known_networks(cls, names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(map(known_network, names))

    @model_validator(mode="after")
    def _one_is_on(self) -> Self:
        if not self.chosen:
            raise ValueError("every network is turned off")
        return self

    @property
    def turned_on(self) -> list[Network]:
        """The networks that the settings file has on, the journals first."""
        sections = {JOURNALS.name: NetworkSettings()} | self.networks
        return [
            each for name, each in NETWORKS.items() if name in sections and sections[name].enabled
        ]

    @property
    def chosen(self) -> list[Network]:
        """The networks that a command works on."""
        return [each for name, each in NETWORKS.items() if name in self.network] or self.turned_on

    @property
    def scope(self) -> Scope:
        return Scope.of(self.types, self.years, self.retracted, self.screen)


def values_for(
    network: Network, top: MethodSettings, own: NetworkSettings, flags: dict[str, Any]
) -> dict[str, Any]:
    """What replaces the top-level settings. Only those that the journals lack are inherited."""
    values = {
        key: value for key, value in own.given().items() if key in MethodSettings.model_fields
    }
    if not network.is_topical:
        return values | flags
    inherited = {key: value for key, value in top.given().items() if not is_for(key, False)}
    usual = {
        "algorithm": "modularity",
        "resolution": network.resolution,
        "max_nodes": network.max_nodes,
        "max_share": network.max_share,
    }
    return dict(MethodSettings()) | usual | inherited | values | flags | {"flow": "undirected"}
