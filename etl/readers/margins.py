"""What people put around their data: totals and footers."""

import re
from collections.abc import Sequence

_TOTAL = re.compile(
    r"\(?(?:(?:grand |sub-?|row |column )?totals?|sum|all journals|all others(?: \([0-9,. ]+\))?)"
    r"\)?:?",
    re.IGNORECASE,
)
_FOOTER = re.compile(
    r"[#©*]|(?:copyright|\(c\)|by exporting|end of|total)\b|(?:sources?|notes?|data) ?:"
    r"|(?:report |data )?(?:generated|exported|downloaded|retrieved|printed|created|last updated)\b"
    r"|\(?[0-9,]+ (?:rows?|records?)\b|page [0-9]",
    re.IGNORECASE,
)


def is_total(name: str) -> bool:
    return bool(_TOTAL.fullmatch(" ".join(name.split())))


def reads_as_footer(cells: Sequence[str]) -> bool:
    return bool(_FOOTER.match(next((cell.strip() for cell in cells if cell.strip()), "")))
