"""Unpacks compressed files and zip archives, within the size limits."""

import gzip
import lzma
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import mkdtemp
from typing import IO, cast

from isal import isal_zlib
from xopen import xopen

from fieldshift.etl import limits
from fieldshift.etl.journals.names import clean
from fieldshift.schema import FieldshiftError

NOT_DATA = re.compile(
    r"""[.~].* | .*~ | \#.*\# | __MACOSX | _SUCCESS | manifest | thumbs\.db | desktop\.ini
    | (?:readme|licen[cs]e)(?:\.txt)? | .*\.duckdb(?:\..*)?
    | .*\.(?:tmp|temp|part|partial|filepart|crdownload|download|swp|bak|lock|lck|md|toml)""",
    re.IGNORECASE | re.VERBOSE | re.DOTALL,
)
ZIP = b"PK\x03\x04"
# What the libraries raise for a damaged file.
DAMAGE = (
    zipfile.BadZipFile,
    gzip.BadGzipFile,
    lzma.LZMAError,
    zlib.error,
    cast(type[Exception], isal_zlib.error),  # Its stub calls the class an instance.
    EOFError,
    ValueError,
    NotImplementedError,
)
_COMPRESSED = (b"\x1f\x8b", b"\xfd7zX")  # gzip and xz
_OFFICE_PARTS = {"xl/workbook.xml", "[Content_Types].xml", "mimetype"}
# The other methods cannot be unpacked a little at a time.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_ENCRYPTED = 1


def magic(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(4)


def unpack(path: Path, name: str, scratch: Path) -> Path:
    """The file itself, or what it holds if it is compressed."""
    with _whole(name, "compressed file"):
        return _Allowance(path, name).unpack(path, scratch / "unpacked")


def is_archive(path: Path) -> bool:
    """A workbook is a zip file too, and a damaged one is refused where workbooks are read."""
    if magic(path) != ZIP:
        return False
    try:
        with zipfile.ZipFile(path) as archive:
            return _OFFICE_PARTS.isdisjoint(archive.namelist())
    except DAMAGE:
        return False


def members(path: Path, name: str, scratch: Path) -> dict[str, Path]:
    """An archive's files of data by name. Names never become paths, so none can lead elsewhere."""
    folder, allowance = Path(mkdtemp(dir=scratch)), _Allowance(path, name)
    files: dict[str, Path] = {}
    with _whole(name, "zip archive"), zipfile.ZipFile(path) as archive:
        if len(archive.infolist()) > limits.ARCHIVE_FILES:
            raise _refusal(name, f"has over {limits.ARCHIVE_FILES:,} files, which is the limit")
        for entry in archive.infolist():
            parts = [p for p in re.split(r"[/\\]", clean(entry.filename)) if p.strip(".")]
            if not parts or entry.is_dir() or any(map(NOT_DATA.fullmatch, parts)):
                continue
            if entry.header_offset < 0:
                raise zipfile.BadZipFile("a part of it is missing")
            if entry.flag_bits & _ENCRYPTED or entry.compress_type not in _METHODS:
                raise _refusal(name, "is encrypted, or packed by a method other than deflate")
            if (member := "/".join(parts)) in files:
                raise _refusal(name, f"holds two files called {member}")
            with archive.open(entry) as source:
                file = allowance.copy(source, folder / str(len(files)))
            file = files[member] = allowance.unpack(file, file.with_suffix(".unpacked"))
            if magic(file).startswith(_COMPRESSED) or is_archive(file):
                raise _refusal(name, f"holds another archive, {member}")
    if not files:
        raise FieldshiftError(f"{name} is a zip archive with no files of data. Copy it again.")
    return dict(sorted(files.items()))


class _Allowance:
    """Counts what one packed file unpacks to, whatever sizes it claims."""

    def __init__(self, packed: Path, name: str) -> None:
        self._packed, self._unpacked, self._name = packed.stat().st_size, 0, name

    def unpack(self, path: Path, target: Path) -> Path:
        if not magic(path).startswith(_COMPRESSED):
            return path
        with xopen(path, "rb", threads=0) as source:
            return self.copy(source, target)

    def copy(self, source: IO[bytes], target: Path) -> Path:
        with target.open("wb") as file:
            while chunk := source.read(limits.MIB):
                self._unpacked += file.write(chunk)
                if limits.expands_too_far(self._packed, self._unpacked):
                    raise _refusal(
                        self._name,
                        f"unpacks to over {limits.EXPANSION} times its size, or to over "
                        f"{limits.UNPACKED_BYTES // 1024**3} GiB, which is the limit",
                    )
        return target


def _refusal(name: str, problem: str) -> FieldshiftError:
    return FieldshiftError(f"{name} {problem}. If it is real data, unpack it and load the result.")


@contextmanager
def _whole(name: str, kind: str) -> Iterator[None]:
    try:
        yield
    except DAMAGE as error:
        raise FieldshiftError(
            f"{name} is a damaged or incomplete {kind} ({clean(str(error))}). Copy it again."
        ) from None
