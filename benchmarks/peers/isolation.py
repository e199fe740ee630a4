"""Runs each trial in a process of its own, which can be abandoned in the middle of native code."""

import ctypes
import signal
import sys
from collections.abc import Callable
from multiprocessing import get_context
from typing import TypeVar

from peers.adapters.base import Run, Timed
from peers.errors import SimulatorError
from peers.results import Settings

T = TypeVar("T")

_PR_SET_THP_DISABLE = 41


class AbandonedError(SimulatorError):
    """A trial outlasted its limit."""


def forked(job: Callable[[], T]) -> T:
    """The caller must not have simulated anything: OpenMP's threads do not survive a fork."""
    context = get_context("fork")
    receiver, sender = context.Pipe(duplex=False)
    child = context.Process(target=lambda: sender.send(job()))
    child.start()
    sender.close()
    try:
        return receiver.recv()
    except EOFError:
        child.join()
        if child.exitcode == -signal.SIGALRM:
            raise AbandonedError from None
        raise SimulatorError(f"its process ended with status {child.exitcode}") from None
    finally:
        child.join()
        receiver.close()


def trial(prepare: Callable[[Settings], Run], settings: Settings, limit: float = 0) -> Timed:
    """Translates, then runs for at most `limit` seconds; 0 is no limit."""

    def job() -> Timed:
        if settings.get("hugePages") == "off" and sys.platform == "linux":
            ctypes.CDLL(None).prctl(_PR_SET_THP_DISABLE, *map(ctypes.c_ulong, (1, 0, 0, 0)))
        run = prepare(settings)
        signal.setitimer(signal.ITIMER_REAL, limit)
        timed = run()
        signal.setitimer(signal.ITIMER_REAL, 0)
        return timed

    return forked(job)
