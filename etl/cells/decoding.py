"""The one place that decodes. Readers and DuckDB see only UTF-8 with \\n line ends."""

import codecs
import io
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import webencodings

from fieldshift.etl import limits
from fieldshift.schema import FieldshiftError

_HEAD_LINES = 200
# A larger chunk leaves the cache, and is more likely to hold a character that widens all of it.
_CHUNK_BYTES = 2**16


@dataclass(frozen=True)
class Text:
    path: Path
    head: list[str]  # the first lines, without their ends

    def lines(self) -> Iterator[str]:
        with self.path.open(encoding="utf-8", newline="\n") as file:
            yield from file


class _UndecodableError(Exception):
    pass


def codec_name(encoding: str) -> str:
    """Python's name for it. Raises ValueError for a codec that does not give text, such as hex."""
    try:
        "".encode(encoding)
    except (LookupError, ValueError):
        raise ValueError(f"{encoding!r} is not an encoding, such as utf-8 or cp1252") from None
    return codecs.lookup(encoding).name


def decode(path: Path, name: str, encoding: str | None, scratch: Path) -> Text:
    """By its byte-order mark, or else as UTF-8, or else as `encoding`."""
    for codec in dict.fromkeys(("utf-8", encoding or "utf-8")):
        try:
            decoded = _tidied(path, name, codec, scratch / "decoded")
        except _UndecodableError as error:
            problem = error
        else:
            with decoded.open(encoding="utf-8", newline="\n") as file:
                head = file.readlines(limits.MIB)[:_HEAD_LINES]
            return Text(decoded, [line.rstrip("\n") for line in head])
    raise FieldshiftError(f"{name}{problem}")


def _tidied(path: Path, name: str, codec: str, copy: Path) -> Path:
    """The file itself if it needs no change, since a copy adds a third to a large table's load."""
    with path.open("rb") as file:
        parts = map(str.encode, _texts(path, name, codec))
        if all(file.read(len(part)) == part for part in parts) and not file.read(1):
            return path
    with copy.open("wb") as file:
        file.writelines(map(str.encode, _texts(path, name, codec)))
    return copy


def _texts(path: Path, name: str, codec: str) -> Iterator[str]:
    newlines = io.IncrementalNewlineDecoder(None, translate=True)
    known = webencodings.Encoding(codec, codecs.lookup(codec))
    line_length = 0
    with path.open("rb") as file:
        chunks = iter(partial(file.read, _CHUNK_BYTES), b"")
        try:
            for text in webencodings.iter_decode(chunks, known, "strict")[0]:
                # Joined files have byte-order marks in the middle, and DOS ends one with Ctrl-Z.
                text = newlines.decode(text).replace("\ufeff", "").replace("\x1a", "")
                end = text.rfind("\n")
                line_length = line_length + len(text) if end < 0 else len(text) - end
                if line_length > limits.LINE_BYTES:
                    raise FieldshiftError(
                        f"{name} has a line of over {limits.LINE_BYTES // limits.MIB} MiB, which "
                        "is the limit. Save it with one row or record a line."
                    )
                if "\0" in text:
                    _check_nuls(text)
                yield text.replace("\0", "")
        except UnicodeError as error:
            raise _UndecodableError(_about_bytes(path, file.tell(), error, codec)) from None
    yield newlines.decode("", final=True)


def _check_nuls(text: str) -> None:
    """Databases leave one in a title now and then. An interrupted copy leaves runs of them."""
    if "\0" * 4 in text or text.count("\0") > len(text) / 20:
        raise _UndecodableError(
            " is not text, a workbook or Parquet, or it was only partly written. Export or copy it "
            "again. If it is UTF-16 without a byte-order mark, give --encoding utf-16-le."
        )


def _about_bytes(path: Path, read: int, error: UnicodeError, codec: str) -> str:
    """`read` bytes had been given to the decoder when it failed."""
    if isinstance(error, UnicodeDecodeError):
        read -= len(error.object) - error.start
    with path.open("rb") as file:
        sizes = (min(limits.MIB, read - start) for start in range(0, read, limits.MIB))
        line = 1 + sum(file.read(size).count(b"\n") for size in sizes)
    tried = "not UTF-8" if codec == "utf-8" else f"neither UTF-8 nor {codec}"
    return (
        f", line {line}: the text is {tried}. Save the file as UTF-8, or name its encoding: "
        "--encoding cp1252 for Excel in Western Europe and America, or another such as cp1250, "
        "cp1251 or gbk."
    )
