"""The start of the `antlane` command's process, which is set up before the rest is imported."""

import atexit
import gc
import sys

from antlane.workers.processes import restart_for_forking


def start() -> None:
    """Run the command with the arguments of this process."""
    if sys.argv[1:2] == ["run"]:
        restart_for_forking()
    gc.set_threshold(50_000)  # imports and a network make many objects that stay, and searching them is slow
    atexit.register(gc.freeze)  # nor need they be searched as the process ends

    from antlane.cli.main import main

    main()
