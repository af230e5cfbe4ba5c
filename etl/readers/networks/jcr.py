"""Journal Citation Reports: one journal's Citing or Cited Journal Data."""

import hashlib
import re
from collections import defaultdict
from functools import lru_cache

from fieldshift.etl.cells.dates import as_year
from fieldshift.etl.cells.grids import Grid, filled, header_key
from fieldshift.etl.cells.values import is_missing, is_number, parse_count
from fieldshift.etl.journals.names import clean, normalise
from fieldshift.etl.load.intake import Intake, Report, check_name
from fieldshift.etl.options import ReadOptions
from fieldshift.etl.readers.margins import is_total, reads_as_footer

_TITLE = re.compile(r"\s*(citing|cited)\s+journal\s+data\b\s*:?(.*)", re.IGNORECASE)
_SIDE_BY_PARTNER = {"citedjournal": "citing", "citingjournal": "cited"}
_EARLIER_YEARS = 0  # the cited year of the column Rest


def find_header(grid: Grid, options: ReadOptions) -> int | None:
    for index, cells in enumerate(grid.head[:20]):
        keys = [header_key(cell) for cell in cells]
        if sum(key in _SIDE_BY_PARTNER for key in keys) == 1 and (
            {"allyrs", "allyears", "rest"} & set(keys) or options.format == "jcr"
        ):
            return index
    return None


def read_jcr(grid: Grid, header: int, intake: Intake) -> None:
    names = grid.head[header]
    keys = [header_key(cell) for cell in names]
    partner = next(index for index, key in enumerate(keys) if key in _SIDE_BY_PARTNER)
    side = _SIDE_BY_PARTNER[keys[partner]]
    cited_years = {index: year for index, cell in enumerate(names) if (year := as_year(cell))}
    if not cited_years:
        intake.refuse("it has no columns of cited years. Export it again with them.", header + 1)
    year = max(cited_years.values())
    if "rest" in keys:
        cited_years[keys.index("rest")] = _EARLIER_YEARS
    own_name = _own_name(grid, header, side, intake)
    rows = _read_rows(grid, header, partner, cited_years, intake)

    content: dict[tuple[str, int], float] = defaultdict(float)
    for name, counts in rows:
        key = normalise(name)
        for cited_year, count in counts:
            content[key, cited_year] += count
    intake.report = Report(
        side,
        f"the {year} {side.title()} Journal Data of {normalise(own_name)!r}",
        hashlib.sha256(repr(sorted(content.items())).encode()).hexdigest(),
    )
    if intake.report.subject in intake.batch.reports:
        return
    own = intake.journal(own_name)
    for name, counts in rows:
        other = intake.journal(name)
        citing, cited = (own, other) if side == "citing" else (other, own)
        for cited_year, count in counts:
            intake.cite(year, citing, cited, cited_year, count)


def _read_rows(
    grid: Grid, header: int, partner: int, cited_years: dict[int, int], intake: Intake
) -> list[tuple[str, list[tuple[int, float]]]]:
    """Each partner's count in each cited year."""
    rows = []
    width, needed = len(grid.head[header]), filled(grid.head[header])
    for line, cells in grid.rows(header):
        if not (length := filled(cells)):
            continue
        intake.rows_read += 1
        name = cells[partner] if partner < length else ""
        if is_total(name) or is_total(cells[0]):
            intake.omit("totals")
        elif _is_footer(cells, partner):
            intake.omit("footer or comment")
        else:
            with intake.checking(line, cells):
                check_name(name, "row's")
                if length > width or len(cells) < needed:
                    raise ValueError(f"the row has {len(cells)} cells and the header {width}")
                counts = [(year, n) for i, year in cited_years.items() if (n := _count(cells[i]))]
                rows.append((name, counts))
    return rows


def _is_footer(cells: list[str], partner: int) -> bool:
    if cells[0].isdigit() or any(map(is_number, cells[partner + 2 :])):
        return False
    return filled(cells) == 1 or reads_as_footer(cells)


def _own_name(grid: Grid, header: int, side: str, intake: Intake) -> str:
    name = ""
    for line, cells in enumerate(grid.head[:header], 1):
        if match := _TITLE.match(", ".join(cell for cell in cells if cell.strip())):
            if match[1].lower() != side:
                intake.refuse(
                    f"the title says {match[1]} Journal Data, but the columns are those of "
                    f"{side.title()} Journal Data. Export it again.",
                    line,
                )
            name = clean(match[2]).strip(", ")
    if name.lower() in ("", "undefined", "null"):
        if not clean(intake.options.journal or ""):
            intake.refuse(
                "it does not name its journal. Load it with --journal NAME, or write the name "
                f"in its first line, after '{side.title()} Journal Data:'."
            )
        return intake.options.journal or ""
    if intake.options.journal and normalise(intake.options.journal) != normalise(name):
        intake.note("--journal was not used, because the title line names the journal.")
    return name


@lru_cache(maxsize=4096)
def _count(text: str) -> float:
    """The JCR counts in whole numbers, so a mark before three digits groups them."""
    if is_missing(text):
        return 0
    return parse_count(text, "," if re.search(r"\.[0-9]{3}\s*$", text) else ".")
