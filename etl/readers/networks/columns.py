"""Works out which column of a citation table is which."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from fieldshift.etl import limits
from fieldshift.etl.cells.dates import as_date, as_month, as_year
from fieldshift.etl.cells.grids import Grid, header_key
from fieldshift.etl.cells.ordinals import as_ordinal
from fieldshift.etl.cells.values import is_missing, is_number
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.options import LINK_ROLES, ReadOptions

_CITING = "(citing|source|from|src)"
_CITED = "(cited|target|to|dst|destination)"
_JOURNAL = "(journal|source|venue|node)?"
_NAME = f"({_JOURNAL}(name|title|label|abbreviation)?)"
_YEAR = "((pub|publication)?(year|yr)|date)"
_WORK = "(article|paper|work|document|publication)"
_KEY = "(id|key|doi)"
_VAGUE_TIME = (
    "years|snapshot|yearmonth|month|quarter|timestamp|datetime|time|round|phase|season|week"
)
# For each role, the headers that surely mean it, then those that do if there is nothing better.
_HEADERS = {
    "citing": [f"citing{_NAME}|journalciting", f"{_CITING}{_NAME}", f"{_CITING}{_JOURNAL}id"],
    "cited": [f"cited{_NAME}|journalcited", f"{_CITED}{_NAME}", f"{_CITED}{_JOURNAL}id"],
    "citations": [
        "(total|n|no|num|number)?(of)?(citations?|cites)(count)?|counts?|weights?|timescited",
        "n|freq|frequency|value|w",
    ],
    "year": [f"{_CITING}{_YEAR}|citationyear|jcryear|yearciting", "year|yr", "date|py"],
    "period": [
        f"{_CITING}?(time|survey|study)?(period|wave)(id|no|number|name|label)?",
        "year(range|span)|decade|timepoint|timeslice|timewindow",
        _VAGUE_TIME,
    ],
    "month": [
        f"{_CITING}?(pub|publication)?month",
        "quarter|qtr",
        "date",
        "yearmonth|timestamp|datetime|time",
    ],
    "cited-year": [f"({_CITED}|ref|reference){_YEAR}"],
    "article": [
        f"citing({_WORK}{_KEY}|article|paper|doi)",
        f"{_WORK}{_KEY}",
        "article|paper",
        f"event{_KEY}",
    ],
    "citing-id": [f"{_CITING}{_JOURNAL}issnl?", f"{_CITING}{_JOURNAL}id"],
    "cited-id": [f"{_CITED}{_JOURNAL}issnl?", f"{_CITED}{_JOURNAL}id"],
}


def find_header(grid: Grid, options: ReadOptions) -> int | None:
    chosen = options.columns
    for index, cells in enumerate(grid.head):
        keys = [header_key(cell) for cell in cells]
        if _candidates("citing", keys, chosen) and _candidates("cited", keys, chosen):
            # Words in a title or comment can pass for a header when spaces delimit.
            below = [len(row) for row in grid.head[index + 1 : index + 3]]
            if grid.delimiter != " " or all(length == len(cells) for length in below):
                return index
    return None


def _candidates(role: str, keys: Sequence[str], chosen: Mapping[str, str]) -> list[int]:
    if role in chosen:
        wanted = header_key(chosen[role])
        return [index for index, key in enumerate(keys) if key and key == wanted]
    reserved = {header_key(name) for name in chosen.values()}
    for pattern in _HEADERS[role]:
        found = [i for i, key in enumerate(keys) if re.fullmatch(pattern, key)]
        if found := [index for index in found if keys[index] not in reserved]:
            return found
    return []


def assign_columns(grid: Grid, header: int, intake: Intake) -> dict[str, int]:
    """The position of each role that the table has."""
    names, chosen = grid.head[header], intake.options.columns
    keys = [header_key(name) for name in names]
    samples = [_sample(grid, header, index) for index in range(len(names))]
    positions: dict[str, int] = {}
    if chosen.get("year") and chosen.get("period"):
        intake.refuse("it cannot go by both a year and a period. Give --column for one of them.")
    for role in LINK_ROLES:
        found = [i for i in _candidates(role, keys, chosen) if i not in positions.values()]
        if role not in chosen:
            taken = {other: samples[index] for other, index in positions.items()}
            found = [i for i in found if _suits(role, keys[i], samples[i], taken, intake)]
            # Any of several would do for these, and a table can do without them.
            found = found[:1] if role in ("month", "article") else found
        if len(found) > 1:
            intake.refuse(
                f"the columns {names[found[0]]!r} and {names[found[1]]!r} could both be {role!r}. "
                f"Choose with --column {role}=NAME, or rename one."
            )
        if found:
            positions[role] = found[0]
        elif chosen.get(role):
            intake.refuse(f"it has no free column {chosen[role]!r}. It has: {', '.join(names)}.")
    _pass_over_others(grid, header, positions, intake)
    return positions


def _pass_over_others(grid: Grid, header: int, positions: dict[str, int], intake: Intake) -> None:
    settled = {*positions, *intake.options.columns, *["year"] * ("period" in positions)}
    unused = []
    for index, name in enumerate(map(str.strip, grid.head[header])):
        key = header_key(name)
        if index in positions.values() or not (key or index):
            continue
        values = _sample(grid, header, index, max(positions.values()))
        if values and {*map(header_key, values)} <= {"directed", "undirected", "mutual"}:
            positions["direction"] = index
        elif re.fullmatch(_HEADERS["period"][0], key):
            intake.note(f'It went by year. To go by {name!r}, give --column "period={name}".')
        else:
            _refuse_if_needed(name, values, settled, intake)
            unused += [name] * bool(key)
    if unused:
        intake.note(f"These columns were not used: {', '.join(unused)}.")


@lru_cache(maxsize=64)
def is_undirected(cell: str) -> bool:
    """As the column Type says in Gephi's tables."""
    return header_key(cell) in ("undirected", "mutual")


def _sample(grid: Grid, header: int, index: int, last_needed: int = 0) -> list[str]:
    rows = [row for row in grid.head[header + 1 :] if len(row) > max(index, last_needed)]
    return [row[index] for row in rows if not is_missing(row[index])]


def _suits(
    role: str, key: str, values: list[str], taken: Mapping[str, list[str]], intake: Intake
) -> bool:
    """Whether a column may take the role that its header suggests."""
    if role == "year":
        return not intake.options.columns.get("period")
    if role == "month":
        dates = [date for value in values if (date := as_date(value, day_first=True))]
        if not dates:
            return key != "time" and any(map(as_month, values))
        # Dates in other years may be those of the cited works.
        years = set(map(as_year, taken.get("year", [])))
        return any(date.month for date in dates) and (not years or {d.year for d in dates} <= years)
    if role != "period":
        return True
    if "year" in taken or intake.options.year or not values:
        return False
    # In flights-2020.csv, `time` may be a duration and `month` a month of that year.
    is_vague = re.fullmatch(_VAGUE_TIME, key) and intake.names_a_year
    return not is_vague or (key == "time" and all(map(_is_worded_position, values)))


def _is_worded_position(text: str) -> bool:
    label = text.strip()[: limits.LABEL_CHARACTERS]
    return label[0].isalpha() and as_ordinal(label).is_placed and not as_date(label)


def _refuse_if_needed(name: str, values: list[str], settled: set[str], intake: Intake) -> None:
    """Passing over the counts or years under an unusual header would be a silent misread."""
    if not values or header_key(name) in ("id", "edgeid", "index", "row", "rank", "unnamed0"):
        return
    if sum(as_year(value) is not None for value in values) > 0.9 * len(values):
        roles = [role for role in ("year", "cited-year") if role not in settled]
    elif sum(map(is_number, values)) > len(values) / 2:
        roles = [] if "citations" in settled else ["citations"]
    else:
        return
    if roles:
        uses = " or ".join(f'--column "{role}={name.strip()}"' for role in roles)
        none = " ".join(f"--column {role}=" for role in roles)
        intake.refuse(
            f"the column {name!r} holds {'numbers' if roles == ['citations'] else 'years'}, but "
            f"its name does not say which. Use it with {uses}, or pass over it with {none}."
        )
