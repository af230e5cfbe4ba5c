"""Replaces the site's folder in one step, and only if all that it holds is ours."""

import ctypes
import fcntl
import json
import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from fieldshift._process.stopping import tidying, unbroken
from fieldshift.schema import FieldshiftError

_MANIFEST = ".fieldshift-site.json"
_LITTER = {".DS_Store", "Thumbs.db", "desktop.ini"}  # file managers leave these unasked
_AT_FDCWD = -100
_EXCHANGE = 2  # RENAME_EXCHANGE on Linux and RENAME_SWAP on macOS


def holds(site: Path, fingerprint: str) -> bool:
    """Whether the folder has every file of a site made from what the fingerprint stands for."""
    made_from, files = _manifest(site)
    if any(folder.exists() for folder in _companions(site.resolve())):
        return False  # A killed report left it, and the next one removes it.
    return made_from == fingerprint and all((site / name).is_file() for name in files)


def _companions(site: Path) -> list[Path]:
    return [site.parent / f".{site.name}.fieldshift-{age}" for age in ("new", "old")]


def restore_site(site: Path) -> None:
    """Undoes what a killed report left, so that one which then fails leaves the old site."""
    site = site.resolve()
    with suppress(OSError), _locked(site.parent):  # `replace_site` tells what is wrong
        _restore(site)


def _restore(site: Path) -> None:
    new, old = _companions(site)
    if old.exists() and not site.exists():
        old.rename(site)
    _remove(new)


def replace_site(site: Path, files: Iterable[tuple[str, str]], fingerprint: str) -> None:
    """`files` gives each file's relative path and text."""
    site = site.resolve()
    if Path.cwd().is_relative_to(site):
        raise FieldshiftError(
            f"The report replaces its folder whole, and you are working inside {site}. "
            "Choose another folder with --out, or run the command from outside it."
        )
    new, old = _companions(site)
    try:
        site.parent.mkdir(parents=True, exist_ok=True)
        with _locked(site.parent) as parent:
            _restore(site)
            _check_ours(site)
            with tidying(lambda: _remove(new)):
                _remove(old)
                _write(new, files, fingerprint)
                _check_ours(site)  # a file may have been saved there meanwhile
                with unbroken():
                    _swap(new, site, old)
                    os.fsync(parent)
                    _remove(old)
    except OSError as error:
        raise FieldshiftError(
            f"Cannot write the report to {site}: {error.strerror}. Check the free space and that "
            f"you may create folders in {site.parent}, or choose another folder with --out."
        ) from error


@contextmanager
def _locked(folder: Path) -> Iterator[int]:
    """Two reports at once take turns."""
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        # Some network file systems cannot lock a folder.
        with suppress(OSError):
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield descriptor
    finally:
        os.close(descriptor)


def _manifest(site: Path) -> tuple[str | None, set[str]]:
    try:
        manifest = json.loads((site / _MANIFEST).read_bytes())
        return manifest["fingerprint"], {_MANIFEST, *map(str, manifest["files"])}
    except (OSError, ValueError, KeyError, TypeError):
        return None, set()


def _check_ours(site: Path) -> None:
    if site.exists() and not site.is_dir():
        raise FieldshiftError(f"{site} is a file. Choose a folder for the report with --out.")
    ours = _manifest(site)[1]
    ours |= {Path(name).parent.as_posix() for name in ours}
    for path in site.rglob("*"):
        name = path.relative_to(site).as_posix()
        if name not in ours and path.name not in _LITTER:
            raise FieldshiftError(
                f"{site} holds {name}, which Fieldshift did not write, and the report replaces "
                "its folder whole. Move that away, or choose another folder with --out."
            )


def _write(folder: Path, files: Iterable[tuple[str, str]], fingerprint: str) -> None:
    def save(name: str, text: str) -> str:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        with (folder / name).open("wb") as file:
            file.write(text.encode())
            file.flush()
            os.fsync(file.fileno())
        return name

    names = sorted(save(name, text) for name, text in files)
    save(_MANIFEST, json.dumps({"fingerprint": fingerprint, "files": names}, indent=1))


def _swap(new: Path, site: Path, old: Path) -> None:
    if site.exists():
        shutil.copymode(site, new)
        if _exchange(new, site):
            return
        # Killed between the two renames, the site is whole at `old`; the next report restores it.
        site.rename(old)
    try:
        new.rename(site)
    finally:
        if old.exists() and not site.exists():
            old.rename(site)


def _exchange(first: Path, second: Path) -> bool:
    """Swaps two folders atomically, where the system and the file system can."""
    libc, a, b = ctypes.CDLL(None), bytes(first), bytes(second)
    if sys.platform == "darwin":
        return bool(libc.renamex_np(a, b, _EXCHANGE) == 0)
    return hasattr(libc, "renameat2") and not libc.renameat2(_AT_FDCWD, a, _AT_FDCWD, b, _EXCHANGE)


def _remove(*folders: Path) -> None:
    for folder in folders:
        if folder.exists():
            shutil.rmtree(folder)
