"""Users' own signal controllers, named as `FILE.py:Class`. Their code runs in the worker alone."""

import ast
import inspect
import math
import operator
import sys
import traceback
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from typing import Any

from antlane.errors import AntlaneError, InputError, RunError
from antlane.inputs.overrides import suggest
from antlane.inputs.setup import Setup
from antlane.traffic.observation import Commands, Observation


@dataclass(frozen=True)
class UserClass:
    path: Path
    name: str

    def __call__(self, setup: Setup) -> "Guarded":
        with _blamed(self.path, InputError):
            sys.path.insert(0, str(self.path.parent))
            spec = spec_from_file_location("antlane_user_controller", self.path)
            assert spec and spec.loader
            sys.modules[spec.name] = module = module_from_spec(spec)
            # The user's folder stays untouched.
            sys.dont_write_bytecode = True
            spec.loader.exec_module(module)
            return Guarded(construct(getattr(module, self.name), setup), setup, self.path)

    def files(self) -> list[Path]:
        """Its file, and the modules beside it that it imports."""
        found = [self.path]
        for path in found:
            nodes = list(ast.walk(_parse(path)))
            names = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
            names += [node.module for node in nodes if isinstance(node, ast.ImportFrom) and node.module]
            for top in (self.path.parent / name.partition(".")[0] for name in names):
                modules = [
                    top.with_suffix(".py"),
                    *(sorted(top.rglob("*.py")) if (top / "__init__.py").is_file() else ()),
                ]
                found += [module for module in modules if module.is_file() and module not in found]
        return found


class Guarded:
    """Turns a fault of the user's into a message with its place, and checks the commands."""

    def __init__(self, controller: Any, setup: Setup, path: Path | None) -> None:
        self.watched: Collection[str] = setup.junctions
        self._controller = controller
        self._path = path

    def decide(self, observation: Observation) -> Commands:
        name = type(self._controller).__name__
        views = {
            key: view._replace(vehicles=list(view.vehicles)) for key, view in observation.junctions.items()
        }
        with _blamed(self._path, RunError, f" at {observation.time_s:g} s"):
            commands = self._controller.decide(Observation(observation.time_s, views))
        if not isinstance(commands, Commands):
            raise RunError(f"{name}.decide returned {type(commands).__name__}, and not antlane.Commands.")
        if unknown := [signal for signal in commands.stages if signal not in self.watched]:
            raise RunError(f"{name} asked signal {unknown[0]!r} for a stage, and controls no such signal.")
        try:
            stages = {signal: operator.index(stage) for signal, stage in commands.stages.items()}
            speeds, costs = (
                {key: float(value) for key, value in own.items()} for own in (commands.speeds, commands.costs)
            )
        except (TypeError, ValueError) as error:
            raise RunError(
                f"{name}: a stage is a whole number, and a speed or a cost is a number: {error}"
            ) from None
        if not all(map(math.isfinite, speeds.values())):
            raise RunError(f"{name} advised a speed that is not finite.")
        return Commands(stages, speeds, costs)


def construct(kind: Any, setup: Setup) -> Any:
    """A class may take the setup, or nothing."""
    if not callable(getattr(kind, "decide", None)):
        raise InputError(f"{getattr(kind, '__name__', kind)} has no method decide(self, observation).")
    first = next(iter(inspect.signature(kind).parameters.values()), None)
    return kind(setup) if first and (first.default is first.empty or first.name == "setup") else kind()


def is_user_class(name: str) -> bool:
    return name.endswith(".py") or name.rpartition(":")[0].endswith(".py")


def find_user_class(text: str, folder: Path) -> UserClass:
    file, _, name = (text, "", "") if text.endswith(".py") else text.rpartition(":")
    path = (folder / Path(file).expanduser()).absolute()
    nodes = list(ast.walk(_parse(path)))
    classes = [node.name for node in nodes if isinstance(node, ast.ClassDef)]
    bound = [node.asname or node.name for node in nodes if isinstance(node, ast.alias)]
    bound += [node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)]
    if name not in (*classes, *bound):
        cause = f"has no class '{name}'.{suggest(name, classes)}" if name else "needs a class after it."
        raise InputError(f"{path} {cause} Write {file}:{(classes or ['Class'])[0]}")
    return UserClass(path, name)


def _parse(path: Path) -> ast.Module:
    try:
        return ast.parse(path.read_bytes(), path)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except SyntaxError as error:
        raise InputError(f"{path}, line {error.lineno}: {error.msg}") from None
    except ValueError as error:
        raise InputError(f"{path}: {error}. Save it as UTF-8.") from None


@contextmanager
def _blamed(path: Path | None, fault: type[AntlaneError], when: str = "") -> Iterator[None]:
    """Without a path the controller is in the user's own process, and its exception is theirs to see."""
    try:
        yield
    except (Exception, SystemExit) as error:
        if path is None or isinstance(error, AntlaneError):
            raise
        traceback.print_exc()
        frames = [
            f for f in traceback.extract_tb(error.__traceback__) if Path(f.filename).parent == path.parent
        ]
        place = f"{frames[-1].filename}, line {frames[-1].lineno}" if frames else str(path)
        raise fault(f"{place}: {type(error).__name__}{when}: {error}") from None
