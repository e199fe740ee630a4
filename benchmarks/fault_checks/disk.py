"""A small disk that a case may fill without harming anything else."""

import errno
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_BALLAST = "ballast"


class UnavailableError(Exception):
    """This machine cannot run the case."""


@contextmanager
def small_disk(folder: Path) -> Iterator[Path]:
    folder.mkdir()
    command = ["mount", "-t", "tmpfs", "-o", "size=64m", "sparket-faults", folder]
    if not shutil.which("mount") or subprocess.run(command, capture_output=True).returncode:
        raise UnavailableError("mounting a tmpfs is not allowed here; it needs root on Linux")
    try:
        yield folder
    finally:
        subprocess.run(["umount", folder], check=True)


def fill(disk: Path) -> None:
    with (disk / _BALLAST).open("ab", buffering=0) as ballast:
        try:
            while True:
                ballast.write(bytes(1 << 20))
        except OSError as error:
            if error.errno != errno.ENOSPC:
                raise


def make_room(disk: Path) -> None:
    (disk / _BALLAST).unlink()
