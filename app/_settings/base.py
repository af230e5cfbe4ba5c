"""What every group of settings shares."""

from pydantic import BaseModel, ConfigDict


class Section(BaseModel):
    """A group of settings. Each field's description is its comment in the file `init` writes."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)
