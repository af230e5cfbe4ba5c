"""The one Jinja environment."""

import re
from functools import cache
from typing import TYPE_CHECKING

from fieldshift.reports.contents.subjects import doi_address
from fieldshift.reports.diagram.marks import standing
from fieldshift.reports.diagram.palette import tint
from fieldshift.reports.text import amount, counted, joined, percent, share_text, spelt, year_list

if TYPE_CHECKING:
    from jinja2 import Environment

# XML has no way to write these, even escaped.
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


@cache
def _environment() -> "Environment":
    # Imported here to keep `import fieldshift` quick.
    from jinja2 import Environment, PackageLoader, StrictUndefined

    environment = Environment(
        loader=PackageLoader("fieldshift.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        optimized=False,  # folding constants costs a report more time than it saves
    )
    environment.filters.update(
        amount=amount,
        counted=counted,
        doi=doi_address,
        joined=joined,
        percent=percent,
        px=lambda value: f"{round(value, 2) + 0:g}",
        share=share_text,
        spelt=spelt,
        standing=standing,
        thousands=lambda value: "unknown" if value is None else f"{value:,.15g}",
        tint=tint,
        year_list=year_list,
    )
    return environment


def render(template: str, /, **values: object) -> str:
    text = _environment().get_template(f"{template}.j2").render(values)
    return _UNWRITABLE.sub("\N{REPLACEMENT CHARACTER}", text)
