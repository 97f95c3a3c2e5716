"""Where compiled entry points are kept, and what makes one compile again."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from antlane import compiled
from antlane.compiled import source_digest, source_modules
from antlane.sequencing.greedy import solve_greedy
from scripts.benchmarks.signals.instances import random_problem

PACKAGE = Path(compiled.__file__).parent
SOURCES = {
    "__init__.py": "from antlane.cli import main\n",
    "method/solve.py": (
        "from antlane import __version__\n"
        "from antlane.inputs.limits import Limits\n"
        "from antlane.method.settings import Tuning\n"
        "from antlane.other.steps import (\n    step,\n)\n"
        "from antlane.traffic import (\n    arrays,  # types\n    signal as letters,\n)\n"
        "import antlane.traffic.roads\n"
        "def show():\n    from antlane.report.page import page\n"
    ),
    "other/steps.py": "from antlane.traffic.delay import delay\nfrom antlane.method.solve import solve\n",
}
COMPILED_IN = [
    "method/solve",
    "other/steps",
    "traffic/arrays",
    "traffic/signal",
    "traffic/delay",
    "traffic/roads",
]
UNRELATED = [
    "inputs/limits",
    "method/settings",
    "method/neighbour",
    "report/page",
    "cli/main",
    "traffic/plan",
]


def digest(root, edited=""):
    for name in (f"{name}.py" for name in ("__init__", *COMPILED_IN, *UNRELATED)):
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(SOURCES.get(name, "") + ("EDITED = 1\n" if name == f"{edited}.py" else ""))
    return source_digest("antlane.method.solve", root)


@pytest.mark.parametrize("edited", COMPILED_IN + UNRELATED)
def test_the_digest_follows_what_is_imported_and_nothing_else(tmp_path, edited):
    has_changed = digest(tmp_path / "before") != digest(tmp_path / "after", edited)
    assert has_changed == (edited in COMPILED_IN)


def test_kernels_of_other_packages_are_covered():
    assert {"antlane.traffic.delay", "antlane.traffic.arrays"} <= source_modules("antlane.design.ue")
    wanted = {"antlane.sequencing.trajectory", "antlane.sequencing.problem", "antlane.traffic.observation"}
    assert wanted <= source_modules("antlane.controllers.acs.departures")


def test_no_entry_point_depends_on_settings_reports_or_commands():
    paths = [path for path in PACKAGE.rglob("*.py") if b"@entry_point" in path.read_bytes()]
    assert paths
    for path in paths:
        module = ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts)
        assert module in source_modules(module)
        for name in source_modules(module):
            assert {"settings", "report", "cli"}.isdisjoint(name.split(".")), (module, name)


def test_an_entry_point_is_cached_under_its_digest():
    from antlane.design.costs import link_costs

    assert link_costs.py_func.__qualname__ == f"link_costs_{source_digest('antlane.design.costs')}"


def test_kernels_are_kept_among_the_temporary_files_where_nothing_else_can_be_written(tmp_path):
    """Files stand where the folders would be made, which stops root too."""
    for name in ("__pycache__", "home"):
        (tmp_path / name).touch()
    (tmp_path / "temporary").mkdir()
    (tmp_path / "own.py").write_text(
        "from antlane.compiled import entry_point\nprint(entry_point(lambda: 7)())"
    )
    environment = {key: value for key, value in os.environ.items() if "CACHE" not in key}
    environment |= {"HOME": str(tmp_path / "home"), "TMPDIR": str(tmp_path / "temporary")}
    done = subprocess.run(
        [sys.executable, tmp_path / "own.py"], env=environment, capture_output=True, text=True
    )
    assert done.stdout == "7\n", done.stderr
    assert list((tmp_path / "temporary").glob("antlane-kernels-*/*/*.nbi"))


def test_an_entry_point_with_fixed_types_answers_each_call_like_the_plain_one():
    solve = compiled.with_fixed_types(solve_greedy)
    for vehicles in (5, 20, 12):
        problem = random_problem(vehicles, seed=1)
        assert solve(problem).line_s.tolist() == solve_greedy(problem).line_s.tolist()
