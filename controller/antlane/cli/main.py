"""The `antlane` command: its subcommands, and the one place where a fault becomes an exit status."""

import io
import re
import shlex
import signal
import sys
import warnings
from collections.abc import Callable, Sequence
from typing import Annotated, NamedTuple

from typer import Exit, Option, Typer

from antlane import __version__
from antlane.cli.commands.assign import assign
from antlane.cli.commands.compare import compare
from antlane.cli.commands.demo import demo
from antlane.cli.commands.design import design
from antlane.cli.commands.importing import import_file
from antlane.cli.commands.inspect import inspect
from antlane.cli.commands.list import list_all
from antlane.cli.commands.run import run
from antlane.cli.commands.study import study
from antlane.cli.commands.timing import timing
from antlane.cli.commands.transition import transition
from antlane.cli.output import complain, warn
from antlane.errors import INTERRUPTED, AntlaneError, RunError


class Invocation(NamedTuple):
    """What the commands need to know of the command line, beside their own arguments."""

    command: str
    sumo_options: list[str]


_COMMANDS: dict[str, Callable[..., None]] = {
    "demo": demo,
    "inspect": inspect,
    "run": run,
    "compare": compare,
    "study": study,
    "timing": timing,
    "transition": transition,
    "assign": assign,
    "design": design,
    "import": import_file,
    "list": list_all,
}

app = Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
for name, function in _COMMANDS.items():
    # Without a summary of its own, the list of commands would cut off a first sentence that is long.
    app.command(name, short_help=re.split(r"(?<=\.)\s", function.__doc__ or "")[0])(function)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"antlane {__version__}")
        raise Exit


@app.callback()
def _root(
    version: Annotated[
        bool, Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Attach traffic controllers to any SUMO scenario, and learn whether they beat SUMO's own."""


def main(arguments: Sequence[str] | None = None) -> None:
    """Without `arguments`, those of the process."""
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    split = arguments.index("--") if "--" in arguments else len(arguments)
    invocation = Invocation(shlex.join(["antlane", *arguments]), arguments[split + 1 :])
    if isinstance(sys.stdout, io.TextIOWrapper):  # users' names, in a terminal that lacks their letters
        sys.stdout.reconfigure(errors="backslashreplace")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    warnings.showwarning = lambda message, *_, **__: warn([str(message)])
    try:
        app(arguments[:split], prog_name="antlane", obj=invocation)
    except AntlaneError as error:
        complain(str(error))
        sys.exit(error.exit_status)
    except OSError as error:
        complain(f"{error.filename or 'antlane'}: {error.strerror or error}")
        sys.exit(RunError.exit_status)
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
