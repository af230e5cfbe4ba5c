"""Commands for loading."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import astuple
from itertools import compress
from pathlib import Path
from typing import Annotated

import typer

from fieldshift import _loading
from fieldshift._cli.options import Config, Db, nouns_of
from fieldshift._cli.tables import print_csv, print_table
from fieldshift._loading import LeftOut, LoadedFile, LoadResult, suggestions
from fieldshift._process.progress import say
from fieldshift.etl.nodes.thesaurus import HEADER as THESAURUS_HEADER
from fieldshift.etl.options import ROLES, DecimalMark, Direction, Format
from fieldshift.etl.readers.aliases import alias_cell
from fieldshift.reports.text import year_list
from fieldshift.schema import FieldshiftError
from fieldshift.schema.nouns import Nouns

commands = typer.Typer()

_FILES_LISTED = 40
_WARNINGS_SHOWN = 20


@commands.command()
def load(
    paths: Annotated[list[Path], typer.Argument(help="Files, or folders of files.")],
    year: Annotated[
        int | None, typer.Option(help="The citing year of files that do not give one.")
    ] = None,
    format: Annotated[
        Format | None, typer.Option(help="The format (default: recognised by content).")
    ] = None,
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="ROLE=NAME", help=f"A table's column for a role: {', '.join(ROLES)}."),
    ] = None,
    matrix: Annotated[Direction | None, typer.Option(help="Which way a matrix runs.")] = None,
    journal: Annotated[
        str | None, typer.Option(help="The journal of a JCR file that does not name it.")
    ] = None,
    sheet: Annotated[str | None, typer.Option(help="Read only this sheet of a workbook.")] = None,
    encoding: Annotated[
        str | None, typer.Option(help="The encoding of text that is not UTF-8, such as cp1252.")
    ] = None,
    decimal: Annotated[DecimalMark | None, typer.Option(help="The decimal mark of counts.")] = None,
    skip_bad_rows: Annotated[
        bool, typer.Option("--skip-bad-rows", help="Put bad rows in the view `rejects` and go on.")
    ] = False,
    add: Annotated[
        bool, typer.Option("--add", help="Add up files that give the same pair in the same year.")
    ] = False,
    exact_names: Annotated[
        bool,
        typer.Option("--exact-names", help="Keep names apart that differ in case or punctuation."),
    ] = False,
    replace: Annotated[
        list[Path] | None, typer.Option(help="A loaded file to unload in the same step.")
    ] = None,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show what would happen, and write nothing.")
    ] = False,
    db: Db = None,
    config: Config = None,
) -> None:
    """Load records or citation counts: all the files, or none if one is refused.

    Reads Web of Science, Scopus, PubMed, OpenAlex, Dimensions, Lens, Crossref, OpenCitations,
    iCite, RIS, BibTeX, EndNote and tables of articles. It also reads citation tables, matrices,
    JCR reports, Pajek, link lists, GraphML, VOSviewer and aliases. A zip is read as a folder.
    Records add up by their ids. A changed table replaces its earlier version.

    \b
    Example:
      fieldshift load citations.csv exports/
    """
    result = _loading.load(
        paths,
        db=db,
        config=config,
        year=year,
        format=format,
        columns=parse_columns(column or []),
        matrix=matrix,
        journal=journal,
        sheet=sheet,
        encoding=encoding,
        decimal=decimal,
        skip_bad_rows=skip_bad_rows or None,
        add=add or None,
        exact_names=exact_names or None,
        replace=replace or (),
        dry_run=dry_run,
    )
    print_load(result, nouns_of(config, db))
    if dry_run:
        print("This was a dry run: nothing was written.")


@commands.command()
def unload(
    paths: Annotated[list[Path], typer.Argument(help="Loaded files, or their folders.")],
    db: Db = None,
    config: Config = None,
) -> None:
    """Take files out of the store. The files themselves are left alone.

    \b
    Example:
      fieldshift unload citations-2015.csv
    """
    print_load(_loading.unload(paths, db=db, config=config), nouns_of(config, db))


@commands.command()
def journals(
    limit: Annotated[int, typer.Option(min=1, help="The most rows to show in each list.")] = 30,
    csv: Annotated[
        bool, typer.Option("--csv", help="Print every likely duplicate as an alias file to edit.")
    ] = False,
    db: Db = None,
    config: Config = None,
) -> None:
    """List likely duplicates, the most cited unmatched names, and the names already joined.

    Nothing is merged. Put the pairs that are one journal in a file with the columns alias and
    journal, and load it.

    \b
    Example:
      fieldshift journals --limit 50
    """
    review = _loading.journals(db=db, config=config)
    pairs = [astuple(pair) for pair in review.duplicates]
    if csv:
        print_csv(
            ["alias", "journal", "reason", "citations"],
            [(*map(alias_cell, pair[:2]), *pair[2:]) for pair in pairs],
        )
        return
    names = [astuple(name) for name in review.unmatched]
    joined = [astuple(name) for name in review.joined]
    for title, columns, rows in (
        ("Likely duplicates", ["alias", "journal", "reason", "citations"], pairs),
        ("\nUnmatched names", ["name", "citations", "ambiguous"], names),
        ("\nNames already joined", ["name", "journal", "citations"], joined),
    ):
        print(f"{title}: {len(rows):,}")
        if rows:
            print_table(columns, rows[:limit])


@commands.command()
def thesaurus(
    limit: Annotated[int, typer.Option(min=1, help="The most rows to show in each list.")] = 30,
    csv: Annotated[
        bool, typer.Option("--csv", help="Print every suggestion as a thesaurus file to edit.")
    ] = False,
    network: Annotated[
        list[str] | None, typer.Option(help="Only cocitation or keywords. Repeatable.")
    ] = None,
    thesaurus: Annotated[
        Path | None, typer.Option(help="The thesaurus whose labels to check.")
    ] = None,
    db: Db = None,
    config: Config = None,
) -> None:
    """List cited works and keywords that may be one, and thesaurus labels that match nothing.

    Nothing is merged. Keep the lines that are right in a file, and give it to `map` or `run` as
    --thesaurus.

    \b
    Example:
      fieldshift thesaurus --network keywords --csv > suggested.csv
    """
    review = suggestions.thesaurus(network=network, thesaurus=thesaurus, db=db, config=config)
    columns = [*THESAURUS_HEADER, "reason", "articles", "network"]
    lines = [astuple(line) for line in review.lines]
    if csv:
        print_csv(columns, lines)
        return
    print(f"Likely duplicates: {len(lines):,}")
    if lines:
        print_table(columns, lines[:limit])
    if review.unmatched:
        print(f"\nLabels of the thesaurus that match nothing: {len(review.unmatched):,}")
        print_table(["label"], [[label] for label in review.unmatched[:limit]])


def parse_columns(texts: list[str]) -> dict[str, str]:
    for text in texts:
        if "=" not in text:
            raise FieldshiftError(f"--column cannot read {text!r}. Write it like citations=Refs.")
    return {role.strip(): name for role, _, name in (text.partition("=") for text in texts)}


def print_load(result: LoadResult, nouns: Nouns) -> None:
    groups: dict[object, list[LoadedFile]] = defaultdict(list)
    for file in result.files:
        is_many = len(result.files) > _FILES_LISTED
        groups[(file.status, file.format) if is_many else file].append(file)
    for files in groups.values():
        _print_files(files, nouns)
    for rule, matched in (("DOI", result.matched_by_doi), ("title", result.matched_by_title)):
        if matched:
            print(
                f"Records in the store that matched another export's by {rule}: {matched:,}. Each "
                "article counts once, with its fuller reference list."
            )
    if counts := result.record_counts:
        steps = (f"{n:,} {step}" for step, n in counts.items() if n or step == "analysed")
        print(f"Records in the store: {', '.join(steps)}.")
    if result.references:
        found = result.references_to_citing
        print(
            f"References in the store that found a citing journal: {found:,} of "
            f"{result.references:,} ({found / result.references:.1%})."
        )
    print(f"Years changed: {_spans(result.years)}.")
    for warning in result.warnings[:_WARNINGS_SHOWN]:
        say(f"Warning: {warning}")
    if len(result.warnings) > _WARNINGS_SHOWN:
        say(f"The view `data_warnings` has {len(result.warnings) - _WARNINGS_SHOWN:,} more.")


def _print_files(files: Sequence[LoadedFile], nouns: Nouns) -> None:
    first = files[0]
    subject = first.path if len(files) == 1 else f"{len(files):,} files"
    other = first.same_as if len(files) == 1 else "other paths"
    if first.status not in ("loaded", "replaced"):
        detail = {"duplicate": f" of {other}, not counted again", "moved": f" from {other}"}
        print(f"{subject}: {first.status}{detail.get(first.status, '')}")
        if first.status == "passed over":
            _print_notes(files)
        return
    rows = sum(file.rows_read for file in files)
    line = f"{subject}: {first.status} as {first.format}; {_amount(rows, 'row')} read"
    if first.format != "aliases":
        kept = _weight(sum(file.citations_kept for file in files), nouns)
        line += f", {kept} kept; years: {_spans(year for file in files for year in file.years)}"
    print(line)
    omissions: dict[str, list[LeftOut]] = defaultdict(list)
    for omission in (omission for file in files for omission in file.left_out):
        omissions[omission.reason].append(omission)
    for reason, parts in sorted(omissions.items()):
        rows = sum(part.rows or 0 for part in parts)
        weight = sum(part.citations or 0 for part in parts)
        listed = ", ".join(compress([_amount(rows, "row"), _weight(weight, nouns)], [rows, weight]))
        print(f"  left out, {reason}: {listed}")
    _print_notes(files)


def _print_notes(files: Sequence[LoadedFile]) -> None:
    for note in sorted({note for file in files for note in file.notes}):
        print(f"  {note}")


def _amount(number: float, unit: str) -> str:
    return f"{number:,.15g} {unit}{'s' * (number != 1)}"


def _weight(number: float, nouns: Nouns) -> str:
    return _amount(number, "citation") if nouns.cite else f"{number:,.15g} {nouns.weight}"


def _spans(years: Iterable[int]) -> str:
    return year_list(set(years), dash="-") or "none"
