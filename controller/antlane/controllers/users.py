"""Users' own signal controllers: finding a class, building it, and guarding the run against its faults."""

import ast
import inspect
import math
import operator
import sys
import traceback
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from typing import Any, Self

from antlane.controllers.spec import StageBuilder
from antlane.errors import AntlaneError, InputError, RunError
from antlane.inputs.overrides import Sections, suggest
from antlane.inputs.settings import Settings
from antlane.inputs.setup import Setup
from antlane.traffic.observation import Commands, Observation


class ClassSource(ABC):
    """Where a user's controller class comes from."""

    @property
    @abstractmethod
    def summary(self) -> str:
        """What the controller is, in a few words."""

    @abstractmethod
    def build(self, setup: Setup[Settings]) -> "Guarded":
        """The controller of one run."""

    def load(self) -> StageBuilder[Settings]:
        """The function that builds the controller, as a `ControllerSpec` needs it."""
        return self.build

    def sections(self) -> Sections:
        """The sections that it adds to the settings."""
        return {}

    def files(self) -> list[Path]:
        """The files that its results depend on."""
        return []

    def relocated(self, move: Callable[[Path], Path]) -> Self:
        """The same source for a machine that has copies of its `files`."""
        return self


@dataclass(frozen=True)
class LocalClass(ClassSource):
    """A class that runs in the user's own process, where its exceptions are theirs to see."""

    kind: type

    @property
    def summary(self) -> str:
        return self.kind.__name__

    def build(self, setup: Setup[Settings]) -> "Guarded":
        return Guarded(construct(self.kind, setup), setup, None)


@dataclass(frozen=True)
class UserClass(ClassSource):
    """A class in a user's file. The file is run only in the worker, as the run starts."""

    path: Path
    name: str

    @property
    def summary(self) -> str:
        return f"{self.name} in {self.path.name}"

    def relocated(self, move: Callable[[Path], Path]) -> Self:
        return replace(self, path=move(self.path))

    def build(self, setup: Setup[Settings]) -> "Guarded":
        with blamed(self.path, InputError):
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
    """A user's controller, with its commands checked and its faults turned into messages."""

    def __init__(self, controller: Any, setup: Setup[Settings], path: Path | None) -> None:
        self.watched: Collection[str] = setup.junctions
        self._junctions = setup.junctions
        self._controller = controller
        self._path = path

    def decide(self, observation: Observation) -> Commands:
        name = type(self._controller).__name__
        views = {
            key: view._replace(vehicles=list(view.vehicles)) for key, view in observation.junctions.items()
        }
        with blamed(self._path, RunError, f" at {observation.time_s:g} s"):
            commands = self._controller.decide(Observation(observation.time_s, views))
        if not isinstance(commands, Commands):
            raise RunError(f"{name}.decide returned {type(commands).__name__}, and not antlane.Commands.")
        if unknown := [signal for signal in commands.stages if signal not in self.watched]:
            raise RunError(f"{name} asked signal {unknown[0]!r} for a stage, and controls no such signal.")
        try:
            stages = {signal: operator.index(stage) for signal, stage in commands.stages.items()}
            closed, held = (
                {signal: frozenset(map(operator.index, links)) for signal, links in own.items()}
                for own in (commands.closed_crossings, commands.held_links)
            )
            speeds, costs = (
                {key: float(value) for key, value in own.items()} for own in (commands.speeds, commands.costs)
            )
        except (TypeError, ValueError) as error:
            raise RunError(
                f"{name}: a stage is a whole number, as is a link, and a speed or a cost is a number: {error}"
            ) from None
        for signal, links in closed.items():
            own = self._junctions[signal].links if signal in self._junctions else ()
            if others := links - {index for index, link in enumerate(own) if link.crossings}:
                raise RunError(
                    f"{name} closed link {min(others)} of signal {signal!r}, which is no crossing."
                )
        for signal, links in held.items():
            holdable = self._junctions[signal].holdable() if signal in self._junctions else set()
            if others := links - holdable:
                raise RunError(
                    f"{name} held link {min(others)} of signal {signal!r}, which cannot be held. That takes "
                    "a link for vehicles alone, at a signal that is not NEMA."
                )
        if not all(map(math.isfinite, speeds.values())):
            raise RunError(f"{name} advised a speed that is not finite.")
        return Commands(stages, speeds, costs, closed_crossings=closed, held_links=held)


def construct(kind: Any, setup: Setup[Settings]) -> Any:
    """An instance of a user's class, whose constructor may take the setup or nothing."""
    if not callable(getattr(kind, "decide", None)):
        raise InputError(f"{getattr(kind, '__name__', kind)} has no method decide(self, observation).")
    first = next(iter(inspect.signature(kind).parameters.values()), None)
    return kind(setup) if first and (first.default is first.empty or first.name == "setup") else kind()


def is_user_class(name: str) -> bool:
    """Whether a controller's name has the form `file.py` or `file.py:Class`."""
    return name.endswith(".py") or name.rpartition(":")[0].endswith(".py")


def find_user_class(text: str, folder: Path) -> UserClass:
    """Find the class that `file.py` or `file.py:Class` names, without running the file."""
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
def blamed(path: Path | None, fault: type[AntlaneError], when: str = "") -> Iterator[None]:
    """Turn an exception in the user's code into `fault`, with its place. Without a path, let it pass."""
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
