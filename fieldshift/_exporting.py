"""Exports figures, views and partitions."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal, Unpack, get_args
from urllib.parse import quote

from fieldshift._loading.exported import note_exports
from fieldshift._process.progress import say
from fieldshift._reporting import DiagramOptions, analysed_years, prepare, shown_networks
from fieldshift._running.field_names import take_in_field_names
from fieldshift._settings import Settings, StrPath, resolve_settings
from fieldshift.analysis.running.years import YearChoice, choose_years, period_names
from fieldshift.reports import exports, network_files
from fieldshift.reports.contents.reading import queries, read_series
from fieldshift.reports.site.pages import all_figures
from fieldshift.schema import Connection, FieldshiftError, reading
from fieldshift.schema.networks import Network, in_network, network_of, stored_networks
from fieldshift.schema.nouns import Nouns

ExportFormat = Literal[
    "svg", "pdf", "png", "csv", "parquet", "clu", "tree", "stree", "vosviewer", "graphml", "pajek"
]

_ONLY_BY_NAME = {"bootstrap_memberships"}  # a thousand times the size of the others


def export(
    format: ExportFormat,
    names: str | Iterable[str] = (),
    *,
    out: StrPath = "export",
    years: YearChoice = None,
    db: StrPath | None = None,
    config: StrPath | None = None,
    network: str | None = None,
    module: int | None = None,
    topic: int | None = None,
    **options: Unpack[DiagramOptions],
) -> list[Path]:
    """Writes files into the folder `out`, and returns their paths.

    The format says what: figures (svg, pdf, png), views (csv, parquet), or each period's
    partition (clu, tree, stree) or network with its modules (vosviewer, graphml, pajek). `names`
    picks figures or views, and `module` or `topic` a view's rows. Options override `[report]`.
    """
    if format not in get_args(ExportFormat):
        known = ", ".join(get_args(ExportFormat))
        raise FieldshiftError(f"Cannot export as {format!r}. Choose one of: {known}.")
    settings = resolve_settings(config, db=db, report=dict(options))
    wanted = [names] if isinstance(names, str) else list(names)
    only = {key: n for key, n in (("module", module), ("topic", topic)) if n is not None}
    if only and format not in ("csv", "parquet"):
        raise FieldshiftError("--module and --topic pick rows of views. Use csv or parquet.")
    take_in_field_names(settings)
    is_figure = format in ("svg", "pdf", "png")
    with reading(settings.db) as con, in_network(con, _network(con, settings, network, is_figure)):
        folder = Path(out, network if network and network_of(con).is_topical else "")
        if is_figure:
            own = settings.model_copy(update={"network": (network_of(con).name,)})
            files = _figures(con, own.of(network_of(con)), years, wanted, folder, format)
        elif format in ("csv", "parquet"):
            wanted = wanted or [f"{key}_articles" for key in only]
            files = _views(con, years, wanted, folder, format, only)
        elif wanted:
            raise FieldshiftError("Partitions have no names to pick by. Choose them with --years.")
        else:
            write = _networks if format in network_files.WRITERS else _partitions
            files = _saved(write(con, years, format), folder)
        written = list(files)
    note_exports(settings.db, written)
    return written


def _network(con: Connection, settings: Settings, name: str | None, is_figure: bool) -> Network:
    """Unless it is named, the figures are those of the front page, and all else the journals'."""
    if name is None and is_figure:
        return shown_networks(con, settings)[0]
    stored = {network.name: network for network in stored_networks(con)}
    if name is not None and name not in stored:
        raise FieldshiftError(f"The store has no network {name!r}. It has: {', '.join(stored)}.")
    return stored[name or "journals"]


def _file_name(text: str) -> str:
    return quote(text, safe=" ")


def _check(wanted: list[str], known: list[str], kind: str) -> None:
    for name in wanted:
        if name not in known:
            raise FieldshiftError(f"There is no {kind} {name!r}. There are: {', '.join(known)}.")


def _figures(
    con: Connection, settings: Settings, years: YearChoice, wanted: list[str], out: Path, kind: str
) -> Iterator[Path]:
    contents, plan = prepare(con, settings, years)
    figures = {figure.name: figure for figure in all_figures(con, contents, plan)}
    _check(wanted, list(figures), "figure")
    for name in wanted or figures:
        path = out / f"{name}.{kind}"
        svg = plan.document(figures[name], contents)
        for warning in exports.save_figure(svg, path, settings.report.dpi):
            say(f"Warning: {warning}")
        yield path


def _views(
    con: Connection,
    years: YearChoice,
    wanted: list[str],
    out: Path,
    kind: str,
    only: dict[str, int],
) -> Iterator[Path]:
    views = [view for (view,) in queries.rows(con, "views", schema=network_of(con).public_schema)]
    _check(wanted, views, "view")
    for key, number in only.items():
        if not con.execute(f"FROM {key}s WHERE {key} = ?", [number]).fetchall():
            raise FieldshiftError(f"There is no {key} {number}. The view `{key}s` lists them.")
    labels = period_names(con)
    chosen = None if years is None else choose_years(years, labels, "data")
    is_labelled = any(label != str(year) for year, label in labels.items())
    for view in wanted or [view for view in views if view not in _ONLY_BY_NAME]:
        path = out / f"{_file_name(view)}.{kind}"
        exports.save_view(con, view, chosen, path, is_labelled, only)
        yield path


def _networks(con: Connection, years: YearChoice, kind: str) -> Iterator[tuple[str, str]]:
    series = read_series(con, Nouns(), title_case=False)
    for year in analysed_years(con, series, years):
        label = series.words.label(year)
        for suffix, text in network_files.network_texts(con, year, label, kind).items():
            yield f"{network_of(con).name}-{_file_name(label)}.{suffix}", text


def _partitions(con: Connection, years: YearChoice, kind: str) -> Iterable[tuple[str, str]]:
    series = read_series(con, Nouns(), title_case=False)
    texts = {
        f"{_file_name(series.words.label(year))}.{kind}": exports.partition_text(series, year, kind)
        for year in analysed_years(con, series, years)
    }
    if kind == "clu":
        texts["journals.net"] = exports.vertices_text(series.names)
    return texts.items()


def _saved(texts: Iterable[tuple[str, str]], out: Path) -> Iterator[Path]:
    for name, text in texts:
        with exports.replacing(out / name) as draft:
            draft.write_bytes(text.encode())
        yield out / name
