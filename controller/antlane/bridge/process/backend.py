"""One interface to a running SUMO: in this process (libsumo) or over a socket (TraCI)."""

import signal
import socket
import subprocess
import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from operator import itemgetter
from typing import Any, Protocol

_CLOSE_TIMEOUT_S = 20.0

Motions = Iterable[tuple[str, float, float]]


class SumoGone(Exception):
    """SUMO refused to start, or has ended. Its log has the cause, if there is one."""


class Backend(Protocol):
    """The interface to a running SUMO that controlling it needs."""

    api: Any  # SUMO's domains: `vehicle`, `trafficlight`, `simulation` and so on
    refusals: tuple[type[Exception], ...]  # what a call raises when SUMO turns it down

    def motions(self, vehicles: Sequence[str], /) -> Motions:
        """Each vehicle's lane, speed and distance driven: what is read of most of them every second."""


class OwnedBackend(Backend, Protocol):
    """A backend whose SUMO antlane has started, and has to end."""

    faults: tuple[type[Exception], ...]  # what a call raises when SUMO fails

    def interrupt(self) -> None:
        """Break a call that blocks, from another thread."""

    def close(self) -> bool:
        """End SUMO, which completes its files. Tells whether it ended in good order."""


def load_libsumo() -> Any:
    """Import libsumo, which is put off until a run needs it."""
    import libsumo

    return libsumo


class Libsumo:
    """The backend that runs SUMO inside this process, through libsumo.

    Only the first run in a process is reproducible, so give each run its own.
    """

    def __init__(self, command: Sequence[str]) -> None:
        self.api = libsumo = load_libsumo()
        self.faults: tuple[type[Exception], ...] = (libsumo.TraCIException, libsumo.FatalTraCIError)
        self.refusals: tuple[type[Exception], ...] = self.faults[:1]
        self.motions = _motion_reader(libsumo)
        try:
            libsumo.start(list(command))
        except self.faults as error:
            raise SumoGone(str(error)) from None

    def interrupt(self) -> None:
        """Do nothing, as no call waits for anything but the simulation itself."""

    def close(self) -> bool:
        try:
            self.api.close()
        except self.faults:
            return False
        return True


class Traci:
    """The backend that runs SUMO as another process, over a TraCI socket.

    Vehicles are read by subscription, which costs one message a step and not three a vehicle.
    """

    def __init__(self, command: Sequence[str]) -> None:
        import traci
        from traci import constants as tc

        self.faults: tuple[type[Exception], ...] = (traci.TraCIException, traci.FatalTraCIError, OSError)
        self.refusals: tuple[type[Exception], ...] = self.faults[:1]
        self._variables = (tc.VAR_LANE_ID, tc.VAR_SPEED, tc.VAR_DISTANCE)
        # The port stays reserved until SUMO listens on it, so that parallel runs cannot pick the same.
        with socket.socket() as reservation:
            reservation.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            reservation.bind(("127.0.0.1", 0))
            port = reservation.getsockname()[1]
            self._process = subprocess.Popen([*command, f"--remote-port={port}"], stdin=subprocess.DEVNULL)
            self.api: Any = self._connect(port)

    def _connect(self, port: int) -> Any:
        import traci

        while self._process.poll() is None:
            try:
                connection = traci.connection.Connection("127.0.0.1", port, self._process, None, False)
                connection.getVersion()  # answered once the scenario has loaded
                return connection
            except ConnectionRefusedError:
                time.sleep(0.02)
            except self.faults:
                self._end()
        raise SumoGone("")

    def motions(self, vehicles: Sequence[str]) -> Motions:
        api = self.api.vehicle
        for vehicle in vehicles:
            if not api.getSubscriptionResults(vehicle):
                api.subscribe(vehicle, self._variables)
        return map(itemgetter(*self._variables), map(api.getSubscriptionResults, vehicles))

    def interrupt(self) -> None:
        """Send SUMO an interrupt signal, as a paused sumo-gui answers nothing.

        sumo-gui takes the signal as its window being closed.
        """
        with suppress(ValueError):  # Windows cannot send it
            self._process.send_signal(signal.SIGINT)

    def close(self) -> bool:
        with suppress(*self.faults):
            self.api.close(wait=False)
        return self._end() == 0

    def _end(self) -> int:
        try:
            return self._process.wait(_CLOSE_TIMEOUT_S)
        except subprocess.TimeoutExpired:
            self._process.kill()
            return self._process.wait()


class Borrowed:
    """The backend for a SUMO that its owner started, and will end. Their subscriptions are left alone."""

    def __init__(self, api: Any) -> None:
        import traci

        self.api = api
        self.refusals: tuple[type[Exception], ...] = (getattr(api, "TraCIException", traci.TraCIException),)
        self.motions = _motion_reader(api)


def vehicle_getter(api: Any, name: str) -> Callable[..., Any]:
    """The function `api.vehicle.<name>`, or with libsumo the compiled one that it wraps, which is faster."""
    compiled = getattr(getattr(api, "_libsumo", None), f"vehicle_{name}", None)
    getter: Callable[..., Any] = compiled or getattr(api.vehicle, name)
    return getter


def _motion_reader(api: Any) -> Callable[[Sequence[str]], Motions]:
    lane, speed, odometer = (vehicle_getter(api, name) for name in ("getLaneID", "getSpeed", "getDistance"))
    return lambda names: zip(map(lane, names), map(speed, names), map(odometer, names), strict=True)
