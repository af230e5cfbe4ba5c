"""Describes all that is public in the installed Fieldshift, as TOML.

To record a release, install it in an environment of its own and run this file with that Python:

    python tests/promises/surface.py > tests/promises/releases/VERSION.toml
"""

import dataclasses
import inspect
import json
import math
from enum import Enum
from functools import cached_property
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory
from types import NoneType, UnionType
from typing import Annotated, Literal, Union, Unpack, get_args, get_origin, get_type_hints

import typer.main
from numpy.typing import ArrayLike

import fieldshift
from fieldshift._cli import app
from fieldshift._settings import Settings
from fieldshift.schema import writing
from fieldshift.schema.install import add_network
from fieldshift.schema.networks import NETWORKS

HEAD = """\
# What a release made public. Written by tests/promises/surface.py, and never edited.
# "int 1..9" has both ends included. For a str or a list, the range is that of its length.
"""


def surface():
    """Each section's names, each with its facts."""
    with TemporaryDirectory() as scratch:
        store = dict(_store(Path(scratch)))
    schema = Settings.model_json_schema()
    return {
        "python": dict(_python()),
        "commands": dict(_command("fieldshift", typer.main.get_command(app))),
        "settings": dict(_setting("", schema, schema["$defs"])),
        "sql": store,
    }


def _kinds(hint, literal=repr):
    """The alternatives in a type, with no union left inside any of them."""
    origin, arguments = get_origin(hint), list(get_args(hint))
    if origin is Annotated:
        return _kinds(arguments[0], literal)
    if origin is Literal:
        return [literal(value) for value in arguments]
    if origin in (Union, UnionType):
        arrays = get_args(ArrayLike)  # Its members differ between versions of numpy.
        if all(member in arguments for member in arrays):
            arguments = ["ArrayLike", *(each for each in arguments if each not in arrays)]
        return [kind for each in arguments for kind in _kinds(each, literal)]
    if isinstance(hint, type) and issubclass(hint, Enum):
        return [literal(member.value) for member in hint]
    name = {NoneType: "None", ...: "..."}.get(hint) or getattr(origin or hint, "__name__", hint)
    if not arguments or name in ("Callable", "ndarray"):
        return [str(name)]
    inner = product(*(_kinds(each, literal) for each in arguments))
    return [f"{name}[{', '.join(kinds)}]" for kinds in inner]


def _given(hint):
    """A result may gain states, so only their type is promised."""
    return sorted(set(_kinds(hint, lambda value: type(value).__name__)))


def _range(kind, low, high):
    if low is None and high is None:
        return kind
    return f"{kind} {-math.inf if low is None else low}..{math.inf if high is None else high}"


def _python():
    yield "__version__", {}
    for name in fieldshift.__all__:
        public = getattr(fieldshift, name)
        yield from (_class if inspect.isclass(public) else _function)(name, public)


def _function(name, function):
    signature = inspect.signature(function)
    own = [each for each in signature.parameters.values() if each.name != "self"]
    named = [each for each in own if each.kind not in (each.VAR_KEYWORD, each.VAR_POSITIONAL)]
    required = [each.name for each in named if each.default is each.empty]
    yield f"{name}()", {"requires": required, "gives": _given(signature.return_annotation)}
    for position, parameter in enumerate(own, 1):
        if get_origin(parameter.annotation) is Unpack:
            [options] = get_args(parameter.annotation)
            for option, hint in get_type_hints(options).items():
                yield f"{name}({option})", {"keyword": True, "accepts": _kinds(hint)}
            continue
        facts = {}
        if parameter.kind is not parameter.KEYWORD_ONLY:
            facts["position"] = position
        if parameter.kind is not parameter.POSITIONAL_ONLY:
            facts["keyword"] = True
        if parameter.default is not parameter.empty:
            facts["default"] = repr(parameter.default)
        yield f"{name}({parameter.name})", facts | {"accepts": _kinds(parameter.annotation)}


def _class(name, cls):
    yield name, {"exception": True} if issubclass(cls, Exception) else {}
    fields = dataclasses.fields(cls) if dataclasses.is_dataclass(cls) else ()
    for position, field in enumerate((each for each in fields if each.name[0] != "_"), 1):
        yield f"{name}.{field.name}", {"position": position, "gives": _given(field.type)}
    for key, member in inspect.getmembers(cls):
        if key.startswith("_") and not key.startswith("_repr_"):  # Notebooks call `_repr_svg_`.
            continue
        if isinstance(member, property | cached_property):
            getter = member.fget if isinstance(member, property) else member.func
            yield f"{name}.{key}", {"gives": _given(inspect.signature(getter).return_annotation)}
        elif inspect.isfunction(member):
            yield from _function(f"{name}.{key}", member)


def _command(name, command):
    # The types come from the function, since typer's own account of them varies with its version.
    declared = inspect.signature(command.callback).parameters
    arguments = [each for each in command.params if each.param_type_name == "argument"]

    def spellings(parameter):
        if parameter in arguments:
            return [f"<argument {arguments.index(parameter) + 1}>"]
        return parameter.opts + parameter.secondary_opts

    yield name, {"requires": [spellings(each)[0] for each in command.params if each.required]}
    for parameter in command.params:
        for spelling in spellings(parameter):
            yield f"{name} {spelling}", _flag(parameter, declared[parameter.name])
    for key, subcommand in getattr(command, "commands", {}).items():
        yield from _command(f"{name} {key}", subcommand)


def _flag(parameter, declared):
    hint, info = get_args(declared.annotation)
    kinds = [kind for kind in _kinds(hint) if kind != "None"]
    if kinds == ["bool"]:
        return {"switch": True}
    facts = {"repeats": True} if parameter.multiple or parameter.nargs == -1 else {}
    if not parameter.required:
        facts["default"] = str(getattr(parameter.default, "value", parameter.default))
    kinds = [kind.removeprefix("list[").removesuffix("]") for kind in kinds]
    accepts = [
        "text" if kind in ("str", "Path") else _range(kind, info.min, info.max) for kind in kinds
    ]
    return facts | {"accepts": accepts}


_JSON_TYPES = {
    "integer": "int",
    "number": "float",
    "string": "str",
    "boolean": "bool",
    "array": "list",
    "object": "table",
}


def _setting(name, schema, definitions):
    facts, inner = {"accepts": []}, []
    for option in _options(schema, definitions):
        facts["accepts"] += _values(option)
        if "properties" in option:
            facts["requires"] = option.get("required", [])
            inner += [(f"{name}.{key}", each) for key, each in option["properties"].items()]
        for key in ("items", "additionalProperties"):
            if isinstance(option.get(key), dict):
                inner.append((f"{name}.*", option[key]))
    if "default" in schema and not isinstance(schema["default"], dict):
        facts["default"] = repr(schema["default"])
    yield name.lstrip(".") or "fieldshift.toml", facts
    for key, each in inner:
        yield from _setting(key, each, definitions)


def _options(schema, definitions):
    if "$ref" in schema:
        return _options(definitions[schema["$ref"].rpartition("/")[2]], definitions)
    if members := schema.get("anyOf") or schema.get("allOf"):
        return [option for member in members for option in _options(member, definitions)]
    return [] if schema.get("type") == "null" else [schema]  # TOML cannot say null.


def _values(option):
    if "enum" in option or "const" in option:
        return [repr(value) for value in option.get("enum") or [option["const"]]]
    kind = _JSON_TYPES.get(option.get("type"), "Any")

    def end(side, inwards):
        if (bound := option.get(f"exclusive{side.title()}imum")) is not None:
            return bound + inwards if kind == "int" else math.nextafter(bound, inwards * math.inf)
        keys = [side + suffix for suffix in ("imum", "Length", "Items")]
        return next((option[key] for key in keys if key in option), None)

    return [_range(kind, end("min", 1), end("max", -1))]


_PUBLIC = "schema_name IN ('main', 'cocitation', 'keywords') AND NOT internal"
_PREFIX = "if(schema_name = 'main', '', schema_name || '.')"
VIEWS = f"SELECT {_PREFIX} || view_name FROM duckdb_views() WHERE {_PUBLIC} ORDER BY 1"
MACROS = f"""
    SELECT {_PREFIX} || function_name, parameters, function_type = 'table_macro'
    FROM duckdb_functions() WHERE {_PUBLIC} ORDER BY 1
"""


def _store(folder):
    (folder / "one.csv").write_text("year,citing,cited,citations\n2020,A,B,1\n2020,B,A,1\n")
    fieldshift.load(folder / "one.csv", db=folder / "store.duckdb")
    with writing(folder / "store.duckdb") as con:
        for network in NETWORKS.values():
            add_network(con, network)

    def ask(query):
        return fieldshift.sql(query, db=folder / "store.duckdb").rows

    def columns(name, query):
        for position, (column, kind, *_) in enumerate(ask(f"DESCRIBE {query}"), 1):
            yield f"{name}.{column}", {"position": position, "type": kind}

    for (view,) in ask(VIEWS):
        yield from columns(view, f"FROM {view}")
    for macro, parameters, is_table in ask(MACROS):
        yield f"{macro}()", {"parameters": parameters}
        call = f"{macro}({', '.join(['NULL'] * len(parameters))})"
        yield from columns(f"{macro}()", f"FROM {call}" if is_table else f"SELECT {call} AS value")


def as_toml(sections):
    lines = [HEAD.rstrip()]
    for section, names in sections.items():
        lines.append(f"\n[{section}]")
        for name, facts in names.items():
            pairs = ", ".join(f"{fact} = {json.dumps(value)}" for fact, value in facts.items())
            lines.append(f"{json.dumps(name)} = {{{pairs}}}")
    return "\n".join(lines)


if __name__ == "__main__":
    print(as_toml(surface()))
