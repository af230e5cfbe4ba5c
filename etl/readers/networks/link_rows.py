"""Makes a link of each row of cells, whether a table gives the rows or a graph's edges do."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import cache, lru_cache, partial
from operator import itemgetter

from fieldshift.etl.cells.dates import Date, parse_year
from fieldshift.etl.cells.grids import Grid, header_key
from fieldshift.etl.cells.values import article_key, infer_decimal, is_missing, parse_count
from fieldshift.etl.journals.names import clean, issns, openalex_sources
from fieldshift.etl.load.intake import Intake, check_name
from fieldshift.etl.readers.networks.columns import assign_columns, is_undirected
from fieldshift.etl.readers.networks.pitfalls import refuse_if_times
from fieldshift.etl.readers.networks.timing import Timing

FIELDS = ("citing", "cited", "citations", "time", "month", "cited-year", "article", "direction")


class Layout:
    """Where each role's cell is. The year or the period has the role `time`."""

    def __init__(self, grid: Grid, header: int, intake: Intake) -> None:
        self.grid = grid
        self.names = grid.head[header]
        self.positions = assign_columns(grid, header, intake)
        self.time_role = next(iter(self.positions.keys() & {"year", "period"}), None)
        if self.time_role:
            self.positions["time"] = self.positions.pop(self.time_role)
        if "citations" not in self.positions:
            intake.note("There is no count column, so each row is one citation.")
        # A short row is padded, and an absent role's cell is at the end of the padding.
        self._padding = [""] * len(self.names) + [self.cell([], role) for role in FIELDS]
        absent = {role: index for index, role in enumerate(FIELDS, -len(FIELDS))}
        self._pick = itemgetter(*(self.positions.get(role, absent[role]) for role in FIELDS))

    def fields(self, cells: list[str]) -> tuple[str, ...]:
        """The cell of each of FIELDS."""
        picked: tuple[str, ...] = self._pick(cells + self._padding)
        return picked

    def cell(self, cells: Sequence[str], role: str) -> str:
        if (position := self.positions.get(role)) is None:
            return "1" if role == "citations" else ""
        return cells[position] if position < len(cells) else ""

    def time_cells(self, cells: Sequence[str]) -> tuple[str, str]:
        return self.cell(cells, "time"), self.cell(cells, "month")


class LinkRows:
    """A value is read in the light of its column, so `counts` and `times` are all that occur.

    The functions that read a value raise ValueError for a bad one, and record nothing.
    """

    def __init__(
        self,
        layout: Layout,
        intake: Intake,
        counts: Collection[str],
        times: Collection[tuple[str, str]],
    ) -> None:
        self._layout = layout
        self._intake = intake
        grid = layout.grid
        decimal = intake.options.decimal or grid.decimal or infer_decimal(counts, grid.delimiter)
        self.timing = Timing(intake, layout.time_role, layout.time_cells(layout.names), times)
        self.read_count = cache(partial(parse_count, decimal=decimal))
        self.read_time = cache(self.timing.read)
        self.read_cited_year = cache(_cited_year)
        self._check_name = cache(check_name)
        self._article = lru_cache(maxsize=1024)(article_key)
        self._has_ids = bool(layout.positions.keys() - FIELDS)
        self._keys: dict[Date | str, Date] = {}
        self._counts: set[float] = set()
        self._lacks_cited_year = False
        self._unused_ids: dict[tuple[str, tuple[str, str]], set[str]] = defaultdict(set)

    def key(self, time: Date | str) -> Date:
        """The year and month of the facts of a time that is kept."""
        if time not in self._keys:
            self._keys[time] = (
                time if isinstance(time, Date) else Date(self._intake.period(time), None)
            )
        return self._keys[time]

    def keep(self, cells: list[str], undirected: bool = False) -> None:
        """Raises ValueError for a bad row."""
        intake = self._intake
        citing, cited, number, when, part, cited_when, article, direction = self._layout.fields(
            cells
        )
        self._check_name(citing, "citing")
        self._check_name(cited, "cited")
        time, cited_year = self.read_time(when, part), self.read_cited_year(cited_when)
        count = self.read_count(number)

        year, month = self.key(time)
        if self._has_ids:
            one = intake.journal(citing, self._identifiers(cells, "citing"), year=max(year, 0))
            other = intake.journal(cited, self._identifiers(cells, "cited"), year=max(year, 0))
        else:
            one, other = intake.journal(citing), intake.journal(cited)
        self._counts.add(count)
        self._lacks_cited_year |= cited_year is None
        add = intake.join if undirected or is_undirected(direction) else intake.cite
        add(
            year, one, other, cited_year if year > 0 else None, count, self._article(article), month
        )

    def keep_all(self, counts: Collection[float], cited_years: Collection[int | None]) -> None:
        """Takes note of the values of rows that were loaded in bulk."""
        self._counts.update(counts)
        self._lacks_cited_year |= None in cited_years

    def _identifiers(self, cells: Sequence[str], end: str) -> list[str]:
        layout, role = self._layout, f"{end}-id"
        if role not in layout.positions or is_missing(text := clean(layout.cell(cells, role))):
            return []
        is_asked_for = role in self._intake.options.columns
        if "issn" in header_key(layout.cell(layout.names, role)):
            if not is_asked_for:
                return self._intake.issns(text)
            known = issns(text)
        else:
            known = issns(text) if "-" in text else openalex_sources(text)
        if known or is_asked_for:
            return known or [f"id:{text.replace(' ', '_')}"]
        self._unused_ids[layout.cell(cells, end), layout.time_cells(cells)].add(text)
        return []

    def finish(self) -> None:
        """Says what a user should know about the rows that were kept."""
        intake = self._intake
        self.timing.report(self._keys)
        if "citations" not in intake.options.columns:
            remedy = (
                "Name the column of counts with --column citations=NAME, even if it is this one"
            )
            refuse_if_times(self._counts, intake, remedy)
        if "cited-year" in self._layout.positions:
            if any(isinstance(time, str) for time in self._keys):
                intake.note(
                    "A period with a label does not tell a citation's age, so its rows count "
                    "whatever the window."
                )
            if self._lacks_cited_year and any(isinstance(time, Date) for time in self._keys):
                intake.warn("Some rows have no cited year, so they count whatever the window.")
        if self._unused_ids:
            intake.note(
                "Ids other than ISSNs and OpenAlex ids were not used, because they often differ "
                "between files. Use them with --column citing-id=NAME --column cited-id=NAME."
            )
        pooled = [name for (name, _), ids in self._unused_ids.items() if len(ids) > 1]
        if pooled and "citing-id" not in intake.options.columns:
            intake.refuse(
                f"the name {min(pooled)[:100]!r} has several ids in one period. If those are "
                "different nodes, give --column citing-id=NAME --column cited-id=NAME. If they are "
                "one, give --column citing-id= --column cited-id=."
            )


def _cited_year(text: str) -> int | None:
    return None if is_missing(text) else parse_year(text, "cited year")
