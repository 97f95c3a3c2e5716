"""Results go to standard output; progress, warnings and errors go to standard error."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rich import box
from rich.console import Console
from rich.table import Table as RichTable

if TYPE_CHECKING:
    from antlane.report.tables import Table

# Users' ids and paths are text: nothing in them is markup, and no line of them is wrapped.
stdout = Console(markup=False, emoji=False, highlight=False)
stderr = Console(stderr=True, markup=False, emoji=False, highlight=False)


def print_json(content: Any) -> None:
    print(json.dumps(content, indent=2))


def print_lines(lines: Iterable[str]) -> None:
    for line in lines:
        stdout.print(line, soft_wrap=True)


def print_table(table: "Table") -> None:
    shown = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for position, column in enumerate(table.columns):
        shown.add_column(
            column, justify="left" if position < table.text_columns else "right", overflow="fold"
        )
    for row in table.rows:
        shown.add_row(*row)
    stdout.print(table.title, style="bold", soft_wrap=True)
    stdout.print(shown)
    stdout.print()


def show_result(
    record: dict[str, Any], tables: Iterable["Table"], lines: list[str], report: Path, as_json: bool
) -> None:
    warn(record["warnings"])
    if as_json:
        print_json(record | {"report": str(report)})
        return
    for table in tables:
        print_table(table)
    print_lines([*lines, f"Report: {report}"])


def warn(lines: Iterable[str]) -> None:
    for line in lines:
        stderr.print(f"Warning: {line}", style="yellow", soft_wrap=True)


def complain(message: str) -> None:
    stderr.print(f"Error: {message}", style="red", soft_wrap=True)
