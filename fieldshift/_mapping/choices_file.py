"""Keeps the choices of `map` in the settings file, among the user's own lines and comments.

A choice carries a comment that repeats its value. While the two agree, a later `map` may choose
again. Once the value is edited or the comment removed, the setting is the user's.
"""

import os
import re
import shutil
import tomllib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from copy import deepcopy
from pathlib import Path
from typing import Any

import tomlkit
from tomlkit.items import InlineTable, Item

from fieldshift._settings import read_settings_file
from fieldshift.reports.exports import replacing
from fieldshift.schema import FieldshiftError

_INTRODUCTION = """\
# Fieldshift's settings, which `fieldshift run` and `fieldshift refresh` follow.
# Edit a value to make it yours: `fieldshift map` then leaves it alone.

"""
_BYTE_ORDER_MARK = "\ufeff"


def as_toml(value: object) -> str:
    return _item(value).as_string()


def _item(value: Any) -> Item:
    if isinstance(value, dict):
        table = tomlkit.inline_table()
        table.update(value)
        return table
    made: Item = tomlkit.item(list(value) if isinstance(value, tuple) else value)
    return made


def _mark(value: object) -> str:
    return f"# map chose {as_toml(value)}:"


def _inserted(text: str, keys: str) -> str:
    """Above the first [section] and its comment, which tomlkit would part from each other."""
    if not keys:
        return text
    for header in re.finditer(r"(?m)^(?:[ \t]*#.*\n)*[ \t]*\[", text):
        with suppress(tomllib.TOMLDecodeError):  # The line is part of a long value.
            tomllib.loads(top := text[: header.start()])
            return f"{top}{keys}\n{text[header.start() :]}"
    return text + "\n" * (text[-1:] not in ("", "\n")) + keys


def _marked(table: Any, values: Mapping[str, Any]) -> Iterator[str]:
    """The dotted keys whose comment still repeats their value."""
    for key, value in values.items():
        item = table.item(key) if hasattr(table, "item") else table[key]
        if isinstance(item, Item) and item.trivia.comment.startswith(_mark(value)):
            yield key
        elif isinstance(value, dict):
            yield from (f"{key}.{inner}" for inner in _marked(table[key], value))


def _remove(table: Any, dotted: str) -> None:
    """Also removes a section that this empties: even an empty one turns a network on."""
    key, _, rest = dotted.partition(".")
    if rest:
        _remove(table[key], rest)
    if not rest or not table[key]:
        del table[key]


def _put(table: Any, dotted: str, item: Item) -> None:
    key, _, rest = dotted.partition(".")
    is_inline = isinstance(table, InlineTable)
    if not rest:
        # An inline table has no room for comments, so a choice there becomes the user's.
        remark = item.trivia.comment_ws, item.trivia.comment
        table[key] = _item(item.unwrap()) if is_inline else item
        item.trivia.comment_ws, item.trivia.comment = remark  # tomlkit hands the old one down
        return
    if key not in table:
        table[key] = tomlkit.inline_table() if is_inline else tomlkit.table("." in rest)
    elif isinstance(switch := table[key], bool):
        table[key] = _item({"enabled": switch})
    _put(table[key], rest, item)


def nested(values: Mapping[str, Any], under: Mapping[str, Any] | None = None) -> dict[str, Any]:
    """`under`, with each value put where its dotted key says."""
    merged = deepcopy(dict(under or {}))
    for dotted, value in values.items():
        *sections, key = dotted.split(".")
        place = merged
        for section in sections:
            if isinstance(switch := place.setdefault(section, {}), bool):
                place[section] = {"enabled": switch}
            place = place[section]
        place[key] = value
    return merged


def holds(values: Mapping[str, Any], dotted: str) -> bool:
    section, _, rest = dotted.partition(".")
    if section not in values or not rest:
        return section in values
    return isinstance(values[section], Mapping) and holds(values[section], rest)


class ChoicesFile:
    """`own` has the values that the user set, and `values` adds the earlier choices."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.values = read_settings_file(path) if path.exists() else {}
        self._before = path.read_bytes().decode() if path.exists() else None
        text = _INTRODUCTION if self._before is None else self._before
        self._document = tomlkit.parse(text.removeprefix(_BYTE_ORDER_MARK))
        self.earlier = set(_marked(self._document, self.values))
        self.own = deepcopy(self.values)
        for dotted in self.earlier:
            _remove(self.own, dotted)

    def save(self, chosen: Mapping[str, tuple[Any, str]], given: Mapping[str, Any]) -> None:
        """Replaces the earlier choices, and adds what was `given` unless the user has set it."""
        document, added = self._document, tomlkit.document()
        new = {key: _item(value) for key, value in given.items() if not holds(self.own, key)}
        for key, (value, reason) in chosen.items():
            printable = "".join(letter if letter.isprintable() else " " for letter in reason)
            new[key] = _item(value)
            new[key].comment(f"{_mark(value)} {printable}")
        if not holds(self.own, "report.order"):
            new = {"report.order": _item("lineage")} | new
        for key in self.earlier - new.keys():
            _remove(document, key)
        for key, item in new.items():
            _put(document if "." in key or key in document else added, key, item)
        self._write(_inserted(document.as_string(), added.as_string()))

    def _write(self, text: str) -> None:
        before = self._before or ""
        if "\r\n" in before:
            text = text.replace("\r\n", "\n").replace("\n", "\r\n")
        tomllib.loads(text)  # A fault of ours must not spoil the user's file.
        text = _BYTE_ORDER_MARK * before.startswith(_BYTE_ORDER_MARK) + text
        if text == self._before:
            return
        if self._before != (self.path.read_bytes().decode() if self.path.exists() else None):
            raise FieldshiftError(f"{self.path} was edited meanwhile. Run `fieldshift map` again.")
        with replacing(Path(os.path.realpath(self.path))) as draft:
            draft.write_bytes(text.encode())
            if self._before is not None:
                shutil.copymode(self.path, draft)
