"""Install everything, then run the linters and the tests: python3 scripts/test.py [pytest's options]"""

import shutil
import sys

from environment import ROOT, call, install_system_packages, prepare

# The tests of sumo-gui and of the report need these programs, and are skipped without them.
GUI_TOOLS = {"Xvfb": "xvfb", "xdotool": "xdotool", "xwd": "x11-apps", "chromium": "chromium"}
CHECKS = [("ruff", "check", "."), ("ruff", "format", "--check", "."), ("mypy",), ("lint-imports",)]

if __name__ == "__main__":
    prepare("[dev]")
    missing = [package for program, package in GUI_TOOLS.items() if not shutil.which(program)]
    if missing and not install_system_packages([*missing, "libgl1-mesa-dri"]):
        print(f"Some tests are skipped without: {' '.join(missing)}", file=sys.stderr)
    statuses = [call(*check, cwd=ROOT) for check in CHECKS]
    statuses.append(call("pytest", "--numprocesses=auto", "--maxprocesses=4", *sys.argv[1:], cwd=ROOT))
    sys.exit(1 if any(statuses) else 0)
