"""An audit hook that keeps the job's Python from files and the network.

Spark's workers run this file too, so it imports nothing from the oracle.
"""

import json
import os
import sys
import sysconfig
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import FrameType
from typing import Any

# The variable that tells a worker the scratch folder and the project's.
FOLDERS = "COURSE_JOB_FOLDERS"
# The file in the scratch folder where a worker says what it refused.
WORKER_LOG = "refused in a worker"
CONNECTS = "opens a network connection"
STARTS = "starts another program"
ALWAYS = dict.fromkeys(
    ["socket.connect", "socket.getaddrinfo", "socket.sendto"], CONNECTS
) | dict.fromkeys(["subprocess.Popen", "os.system", "os.exec"], STARTS)
ALWAYS |= dict.fromkeys(["os.posix_spawn", "os.spawn", "os.fork"], STARTS)
ALWAYS |= {"socket.sendmsg": CONNECTS, "socket.gethostbyname": CONNECTS}
# How many of each event's first arguments are paths that it changes.
CHANGES = {"os.rename": 2, "os.link": 2, "os.symlink": 2, "os.mkdir": 1}
CHANGES |= {"os.remove": 1, "os.rmdir": 1, "os.truncate": 1, "os.utime": 1}
CHANGES |= {"os.chmod": 1, "os.chown": 1, "sqlite3.connect": 1}
EVENTS = {*ALWAYS, *CHANGES, "open", "os.listdir", "os.scandir"}
WRITING = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC
# Python's own modules read time zones, certificates and the like from these.
SYSTEM = [
    "/usr",
    "/etc",
    "/proc",
    "/sys",
    "/dev",
    sys.prefix,
    sys.base_prefix,
]
ORACLE = Path(__file__).resolve().parents[2]


@cache
def is_jobs_file(name: str) -> bool:
    path = Path(name)
    return path.is_absolute() and not (
        {"site-packages", "dist-packages"} & set(path.parts)
        or path.is_relative_to(ORACLE)
        or path.is_relative_to(sysconfig.get_path("stdlib"))
    )


def jobs_frame(frame: FrameType | None) -> FrameType | None:
    """The job's code that led to `frame`. None if this is the work of
    PySpark, of the oracle, or of a package that is being imported."""
    while frame:
        package = str(frame.f_globals.get("__name__")).partition(".")[0]
        if package in ("pyspark", "py4j", "oracle", "linecache", "runpy"):
            return None
        if is_jobs_file(frame.f_code.co_filename):
            return frame
        if frame.f_code.co_filename.startswith("<frozen importlib"):
            return None
        frame = frame.f_back
    return None


def real_path(path: Any) -> Path:  # noqa: ANN401
    return Path(os.path.realpath(os.fsdecode(path)))


@dataclass
class Bounds:
    scratch: Path
    # The project's folders, and any file that an --arg names.
    readable: list[Path]

    def may_write(self, path: Path) -> bool:
        return path.is_relative_to(self.scratch) or str(path) == os.devnull

    def may_read(self, path: Path) -> bool:
        roots = [self.scratch, *self.readable, *map(real_path, SYSTEM)]
        is_installed = not is_jobs_file(str(path))
        return is_installed or any(map(path.is_relative_to, roots))

    def trespass(self, event: str, args: tuple[Any, ...]) -> str | None:
        """What the job does, in words, if it may not."""
        if event in ALWAYS:
            return ALWAYS[event]
        writes = event in CHANGES or (event == "open" and args[2] & WRITING)
        for given in args[: CHANGES.get(event, 1)]:
            if not isinstance(given, str | bytes | os.PathLike):
                continue
            if writes and not self.may_write(real_path(given)):
                return f"changes {os.fsdecode(given)}"
            if not self.may_read(real_path(given)):
                return f"reads {os.fsdecode(given)} without Spark"
        return None


def watch(
    bounds: Callable[[], Bounds | None],
    refuse: Callable[[str, FrameType], None],
) -> None:
    """Python cannot remove a hook, so this one rests while `bounds` gives
    None."""

    def hook(event: str, args: tuple[Any, ...]) -> None:
        if event in EVENTS and (now := bounds()):
            frame = jobs_frame(sys._getframe().f_back)
            if frame and (deed := now.trespass(event, args)):
                refuse(deed, frame)

    sys.addaudithook(hook)


def watch_worker() -> None:
    scratch, *readable = map(Path, json.loads(os.environ[FOLDERS]))
    bounds = Bounds(scratch, readable)

    def refuse(deed: str, frame: FrameType) -> None:
        said = (
            f"{frame.f_code.co_filename}, line {frame.f_lineno}: a function "
            f"that Spark runs on the rows {deed}"
        )
        # The job may catch the error, so it is also left for the driver.
        (scratch / WORKER_LOG).write_text(said, "utf-8")
        raise PermissionError(said)

    watch(lambda: bounds, refuse)
