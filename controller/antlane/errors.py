"""Faults that end in one message and an exit status, never in a traceback."""

INTERRUPTED = 130  # the exit status after Ctrl-C


class AntlaneError(Exception):
    """A fault whose message is written for the user."""

    exit_status = 1


class InputError(AntlaneError):
    """A file, name or setting is wrong. The message names the place and the cause."""

    exit_status = 2


class RunError(AntlaneError):
    """The input was accepted, but the work could not be done."""


class InputWarning(UserWarning):
    """A file was read, and something in it had to be guessed."""
