"""Writes figures, views and partitions as files for other programs."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from unicodedata import category
from uuid import uuid4

import duckdb

from fieldshift._process.stopping import tidying
from fieldshift._process.wording import first_few
from fieldshift.reports.contents.series import Partition, Series
from fieldshift.schema import Connection, FieldshiftError
from fieldshift.schema.networks import network_of
from fieldshift.schema.scripts import for_network
from fieldshift.schema.spreadsheet import safe_cell

_MOST_PIXELS = 400e6
_SIZE = re.compile(r'(<svg[^>]*?) width="([\d.]+)(?:mm)?" height="([\d.]+)(mm)?"')
_ROWS_AT_ONCE = 50_000
_CHARACTERS_NAMED = 20
# The columns that hold the key of a period, each with the column for its label.
_LABELS = {
    "year": "period",
    **{f"{end}_year": f"{end}_period" for end in ("from", "to", "first", "last")},
    **{f"confirmed_{end}": f"confirmed_{end}_period" for end in ("from", "to")},
}
_LABEL_OF = "(SELECT period FROM internal.period_names AS named WHERE named.year = exported.{})"
_IN_CHOSEN_PERIODS = "year IN (SELECT citing_year FROM internal.period_years WHERE year IN $years)"


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A file to write, which takes the place of `path` once it is whole."""
    draft = path.absolute().with_name(f".fieldshift-{uuid4().hex}.tmp")

    def discard() -> None:
        with suppress(OSError):
            draft.unlink()

    try:
        with tidying(discard):
            path.parent.mkdir(parents=True, exist_ok=True)
            yield draft
            draft.replace(path)
    except (OSError, duckdb.IOException) as error:
        cause = error.strerror if isinstance(error, OSError) else error
        raise FieldshiftError(
            f"Cannot write {path}: {cause}. Check the free space and the folder's permissions."
        ) from error


def save_figure(svg: str, path: Path, dpi: int) -> list[str]:
    """Returns warnings."""
    kind = path.suffix.lower()
    if kind not in (".svg", ".pdf", ".png"):
        raise FieldshiftError(f"Cannot save a figure as {path.name}. Use .svg, .pdf or .png.")
    content = svg.encode() if kind == ".svg" else _converted(svg, kind, dpi)
    with replacing(path) as draft:
        draft.write_bytes(content)
    if kind == ".svg" or not (missing := _without_a_font(svg)):
        return []
    named = first_few(missing, _CHARACTERS_NAMED, " ")
    return [
        f"No installed font has {named} (U+{ord(missing[0]):04X} is the first), so {path.name} "
        "shows boxes for them. Install a font for that script, such as Noto Sans, or use svg."
    ]


def _without_a_font(svg: str) -> list[str]:
    """The converter tells of none, so each is drawn and compared with one that no font has."""
    drawn = "".join(re.findall(r"<text\b.*?</text>", svg, re.DOTALL))
    characters = {one for one in drawn if not one.isascii() and category(one)[0] not in "CZ"}
    return [one for one in sorted(characters) if _picture(one) == _picture("\U000dfffd")]


@cache
def _picture(character: str) -> bytes:
    import vl_convert

    return vl_convert.svg_to_png(
        '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40">'
        f'<text x="12" y="28" font-size="20" font-family="sans-serif">{character}</text></svg>'
    )


def _converted(svg: str, kind: str, dpi: int) -> bytes:
    try:
        import vl_convert
    except ImportError:
        raise FieldshiftError(
            "PDF and PNG need the extra fieldshift[figures]. Run: pip install vl-convert-python"
        ) from None
    # The converter takes a pixel for a point, so it is given the size in points.
    [(before, *sizes, unit)] = _SIZE.findall(svg, 0, svg.index(">"))
    width, height = (float(size) * 72 / (25.4 if unit else 96) for size in sizes)
    svg = _SIZE.sub(f'{before} width="{width:.4f}" height="{height:.4f}"', svg, count=1)
    if kind == ".pdf":
        return vl_convert.svg_to_pdf(svg)
    if width * height * (dpi / 72) ** 2 > _MOST_PIXELS:
        raise FieldshiftError(f"At {dpi} dpi this figure is too large. Lower dpi or width.")
    return vl_convert.svg_to_png(svg, ppi=dpi)


def save_view(
    con: Connection,
    view: str,
    years: list[int] | None,
    path: Path,
    labelled: bool,
    only: Mapping[str, int],
) -> None:
    """Rows are sorted by every column in turn, so the same store gives the same file.

    If `labelled`, each key of a period gets its label in a column at the end. `only` keeps the rows
    with those values in the columns that the view has.
    """
    network = network_of(con)
    # A view's name cannot be a bound value.
    source = 'FROM {}."{}"'.format(network.public_schema, view.replace('"', '""'))
    columns = con.sql(source).columns
    dated = [name for name in columns if name in ("year", "from_year", "to_year")] if years else []
    tests = [f"{name} IN $years" for name in dated]
    if view == "data_warnings":  # Its years are those of the files.
        labelled, tests = False, [for_network(_IN_CHOSEN_PERIODS, network) for _ in dated]
    only = {name: value for name, value in only.items() if name in columns}
    tests += [f"{name} = ${name}" for name in only]
    keys = {_LABELS[name]: name for name in columns if labelled and name in _LABELS}
    added = {
        label: for_network(_LABEL_OF, network).format(key)
        for label, key in keys.items()
        if label not in columns
    }
    columns += added
    query = (
        f"SELECT {', '.join(['*', *(f'{text} AS {label}' for label, text in added.items())])} "
        f"{source} AS exported WHERE {' AND '.join(['true', *tests])} ORDER BY ALL"
    )
    values = {**only, **({"years": years} if dated else {})}
    with replacing(path) as draft:
        if path.suffix == ".parquet":
            con.execute(f"COPY ({query}) TO $path (FORMAT parquet)", {**values, "path": str(draft)})
            return
        with draft.open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file)
            writer.writerow(map(safe_cell, columns))
            con.execute(query, values)
            while batch := con.fetchmany(_ROWS_AT_ONCE):
                writer.writerows(map(safe_cell, row) for row in batch)


def partition_text(series: Series, year: int, kind: str) -> str:
    """A journal's node id is its place among the names of all years, so years can be matched."""
    partition, names, label = series.of(year), series.names, series.words.label(year)
    if kind == "stree" and not partition.has_cores:
        raise FieldshiftError(
            f"The cores of {label} are unknown, and a .stree file must mark them. "
            "Export that year as tree, or leave it out with --years."
        )
    lines = [f"# period {' '.join(label.split())}"] if series.words.unit == "period" else []
    lines.append("# node_id module flow" if kind == "clu" else "# path flow name node_id")
    flow = partition.flow.tolist()
    if kind == "clu":
        for module, journals in partition.members().items():
            lines += (f"{journal + 1} {module} {flow[journal]!r}" for journal in journals.tolist())
    else:
        for journal, path in _paths(partition, marked=kind == "stree"):
            lines.append(f"{path} {flow[journal]!r} {_quoted(names[journal])} {journal + 1}")
    return "\n".join(lines) + "\n"


def _paths(partition: Partition, *, marked: bool) -> Iterator[tuple[int, str]]:
    """Each journal and its place in the tree, in the order of the tree.

    After each module's number, ";" marks a journal outside its core, and then also ends the path.
    """
    levels = partition.levels or (partition,)
    finest = levels[-1]
    steps = {
        number: tuple(map(int, module.path.split(":"))) if module.path else (number,)
        for number, module in finest.modules.items()
    }
    # Journals that lie beside modules are numbered on from those.
    inner = {path[:end] for path in steps.values() for end in range(1, len(path) + 1)}
    taken = Counter(path[:-1] for path in inner)
    members = finest.members()
    for number in sorted(steps, key=lambda number: (*steps[number], taken[steps[number]] + 1)):
        for rank, journal in enumerate(members[number].tolist(), taken[steps[number]] + 1):
            path = "".join(
                f"{step}{';' if marked and not level.in_core[journal] else ':'}"
                for step, level in zip(steps[number], levels, strict=False)
            )
            yield journal, f"{path}{rank}{';' * (';' in path)}"


def vertices_text(names: list[str]) -> str:
    """The names of the node ids, which .clu files lack, as a Pajek file."""
    rows = (f"{node} {_quoted(name)}\n" for node, name in enumerate(names, 1))
    return f"*Vertices {len(names)}\n" + "".join(rows)


def _quoted(name: str) -> str:
    """These formats have no escape for a quote."""
    return '"' + name.replace('"', "'") + '"'
