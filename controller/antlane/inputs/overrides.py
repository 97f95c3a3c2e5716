"""Resolve settings from files and `--set` options, and report all their faults at once."""

import tomllib
from collections.abc import Iterable, Iterator, Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import ValidationError

from antlane.errors import InputError
from antlane.inputs.settings import Settings, describe_settings
from antlane.inputs.text import read_text

SETTINGS_FORMAT = 1
_FILE_SETTINGS = ("routing.demand", "zones.file")


class _Given(NamedTuple):
    key: str
    value: Any
    source: str


def resolve_settings(files: Sequence[Path] = (), assignments: Sequence[str] = ()) -> Settings:
    """Later files beat earlier ones, and assignments beat files."""
    entries = [entry for path in files for entry in _read_file(path)] + [*map(_parse, assignments)]
    given = {entry.key: entry for entry in entries}
    known = describe_settings()
    faults = []
    tree: dict[str, dict[str, Any]] = {}
    for key, value, source in given.values():
        if key not in known:
            faults.append(f"{source}: unknown setting '{key}'.{suggest(key, known)} See `antlane list`.")
        elif isinstance(value, bool) and not isinstance(known[key][0], bool):
            faults.append(f"{source}: {key} cannot be {str(value).lower()}")
        else:
            section, name = key.split(".")
            if key in _FILE_SETTINGS and isinstance(value, str):  # a file's paths start from its own folder
                value = (Path() if source == "--set" else Path(source).parent).absolute() / Path(
                    value
                ).expanduser()
                if not value.is_file():
                    faults.append(f"{source}: {key}: no such file: {value}")
            tree.setdefault(section, {})[name] = value
    try:
        settings = Settings.model_validate(tree)
    except ValidationError as error:
        for fault in error.errors():
            message = fault["msg"].removeprefix("Value error, ")
            if entry := given.get(".".join(map(str, fault["loc"][:2]))):
                message = f"{entry.source}: {entry.key} = {entry.value}: {message[0].lower()}{message[1:]}"
            faults.append(message)
    if faults:
        raise InputError("\n".join(faults))
    return settings


def suggest(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or nothing."""
    nearest = get_close_matches(name.lower(), list(known), n=1)
    return f" Did you mean '{nearest[0]}'?" if nearest else ""


def _read_file(path: Path) -> Iterator[_Given]:
    try:
        table = tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path}: not valid TOML: {error}") from None
    version = table.pop("format", SETTINGS_FORMAT)
    if version != SETTINGS_FORMAT:
        raise InputError(
            f"{path}: format = {version!r}, but this antlane reads only `format = {SETTINGS_FORMAT}`"
        )
    for section, content in table.items():
        if isinstance(content, dict):
            yield from (_Given(f"{section}.{name}", value, str(path)) for name, value in content.items())
        else:
            yield _Given(section, content, str(path))


def _parse(assignment: str) -> _Given:
    key, equals, text = (part.strip() for part in assignment.partition("="))
    if not equals or not key:
        raise InputError(f"--set {assignment}: expected KEY=VALUE, such as signals.min_green_s=7")
    # The value stays text for pydantic to convert: TOML would read the signal id 12_3 as 123.
    if text.startswith("[") and text.endswith("]"):
        return _Given(key, [_unquote(item) for item in text[1:-1].split(",") if item.strip()], "--set")
    return _Given(key, _unquote(text), "--set")


def _unquote(text: str) -> str:
    return text.strip().strip("\"'")
