"""Make the project's environment in .venv. Uses only the standard library, so any Python 3.11 runs it."""

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")

# What SUMO's wheels load from the system, even without a window, and the Debian package of each.
SUMO_LIBRARIES = {
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libXext.so.6": "libxext6",
    "libXrender.so.1": "libxrender1",
    "libatomic.so.1": "libatomic1",
    "libexpat.so.1": "libexpat1",
}


def prepare(extras: str = "") -> None:
    """Install whatever is missing. A second call does nothing until the dependencies change."""
    if sys.version_info < (3, 11):  # noqa: UP036 (this runs before pip can check)
        sys.exit("antlane needs Python 3.11 or newer.")
    if sys.platform == "linux":
        missing = [package for library, package in SUMO_LIBRARIES.items() if not _loads(library)]
        if missing and not install_system_packages(missing):
            sys.exit(
                f"SUMO needs system libraries. On Debian or Ubuntu: sudo apt-get install {' '.join(missing)}"
            )
    recipe = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    stamp = VENV / f"installed-{hashlib.sha256(recipe + f'{ROOT}{extras}'.encode()).hexdigest()[:12]}"
    if stamp.exists():
        return
    _say(f"Installing antlane and SUMO into {VENV}")
    if not shutil.which("pip", path=BIN):
        _run([sys.executable, "-m", "venv", str(VENV)], "On Debian or Ubuntu, install python3-venv.")
    pip = [str(BIN / "python"), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    _run([*pip, "--constraint", "constraints.txt", "--editable", f".{extras}"], "See pip's message above.")
    stamp.touch()


def install_system_packages(packages: list[str]) -> bool:
    """Install with apt, if that needs no password. Tells whether it worked."""
    if not shutil.which("apt-get"):
        return False
    _say(f"Installing system packages: {' '.join(packages)}")
    prefix = [] if os.geteuid() == 0 else ["sudo", "--non-interactive"]
    apt = [*prefix, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    if not shutil.which(apt[0]):
        return False
    subprocess.run([*apt, "update"], stdout=sys.stderr, check=False)
    install = [*apt, "install", "--yes", "--no-install-recommends", *packages]
    return subprocess.run(install, stdout=sys.stderr, check=False).returncode == 0


def call(program: str, *arguments: str, cwd: Path | None = None) -> int:
    """Run a program of the environment, and let it deal with Ctrl-C itself."""
    with subprocess.Popen([str(BIN / program), *arguments], cwd=cwd) as process:
        while True:
            try:
                return process.wait()
            except KeyboardInterrupt:
                continue


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _run(command: list[str], advice: str) -> None:
    if subprocess.run(command, cwd=ROOT, stdout=sys.stderr, check=False).returncode != 0:
        sys.exit(f"Set-up failed at: {' '.join(command)}\n{advice}")


def _say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
