"""Small scenarios, and ways to run the real command on them."""

from support.bridge import Recorder, drive, survey
from support.commands import COMMAND, antlane, antlane_process, assert_refused, run, run_process
from support.files import GAME, ROOT, snapshot, trips
from support.forks import forked_workers
from support.junctions import CAR, make_junction, make_vehicle
from support.networks import build_cross, build_ramp, build_street, build_two_ways
from support.processes import processes_of, start, wait_until
from support.scenarios import OPPOSITE, random_traffic, write_config
from support.signals import play

__all__ = [
    "CAR",
    "COMMAND",
    "GAME",
    "OPPOSITE",
    "ROOT",
    "Recorder",
    "antlane",
    "antlane_process",
    "assert_refused",
    "build_cross",
    "build_ramp",
    "build_street",
    "build_two_ways",
    "drive",
    "forked_workers",
    "make_junction",
    "make_vehicle",
    "play",
    "processes_of",
    "random_traffic",
    "run",
    "run_process",
    "snapshot",
    "start",
    "survey",
    "trips",
    "wait_until",
    "write_config",
]
