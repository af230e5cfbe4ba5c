"""What every group of settings shares."""

from typing import Any, TypeGuard, get_args

from pydantic import BaseModel, ConfigDict, ValidationInfo, field_validator
from pydantic.fields import FieldInfo


class Section(BaseModel):
    """A group of settings. Each field's description is its comment in the file `init` writes."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    @field_validator("*", mode="before")
    @classmethod
    def _true_is_not_one(cls, value: Any, info: ValidationInfo) -> Any:
        annotation = cls.model_fields[str(info.field_name)].annotation
        if isinstance(value, bool) and bool not in (annotation, *get_args(annotation)):
            raise ValueError("it cannot be true or false")
        return value

    def given(self) -> dict[str, Any]:
        """The values that were set, as opposed to defaults."""
        return {name: getattr(self, name) for name in self.model_fields_set}


def sections_of(root: type[Section]) -> dict[str, type[Section]]:
    """The groups that are written as `[name]` in the file."""
    kinds = {name: field.annotation for name, field in root.model_fields.items()}
    return {name: kind for name, kind in kinds.items() if _is_section(kind)}


def section_in(field: FieldInfo) -> type[Section] | None:
    """The group that a field is, or holds a list or table of."""
    return next(filter(_is_section, (field.annotation, *get_args(field.annotation))), None)


def _is_section(kind: object) -> TypeGuard[type[Section]]:
    return isinstance(kind, type) and issubclass(kind, Section)
