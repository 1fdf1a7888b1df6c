"""The state of one run of the job, which every stand-in shares."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import wraps
from pathlib import Path
from types import FrameType
from typing import TYPE_CHECKING, Any, NoReturn

from pyspark.sql import SparkSession

from oracle.port.script.guard import Bounds, is_jobs_file
from oracle.project import OracleError

if TYPE_CHECKING:
    from oracle.port.script.options import Options
    from oracle.port.script.storage import Storage

# Whatever the job passes to a stand-in, or gets from one.
Given = Any
CURE = "Take that step out of a copy of the job, and port the copy."


@dataclass
class Stage:
    """What lasts from one run to the next."""

    spark: SparkSession
    file: Path
    # Where the job's relative paths are looked for.
    homes: list[Path]
    bounds: Bounds
    # Paragraphs for the user, each once and in order.
    notes: list[str] = field(default_factory=list)
    # The value that each of Spark's settings had before the job changed it.
    settings_before: dict[str, str | None] = field(default_factory=dict)
    # The job's other files that it has imported, read or run.
    other_files: dict[Path, None] = field(default_factory=dict)
    # Each `from x import *` whose module is missing.
    missing_stars: dict[str, None] = field(default_factory=dict)


@dataclass
class Run:
    stage: Stage
    storage: Storage
    options: Options
    # A survey has no rows. It goes on after errors, to find every read.
    is_survey: bool = False
    is_function: bool = False
    sets_pythons_clock: bool = True
    # What the job has set and Spark was not told.
    settings: dict[str, str] = field(default_factory=dict)
    # They are kept, because the job may catch the error and go on.
    refusals: list[str] = field(default_factory=list)
    # An error that the job was handling when it was refused something.
    failure: BaseException | None = None
    displayed: Given = None
    # Each result of toPandas, a copy of it, and Spark's frame.
    in_pandas: list[tuple[Given, Given, Given]] = field(default_factory=list)


class _Now:
    run: Run | None = None


def running() -> Run | None:
    return _Now.run


def current() -> Run:
    if not _Now.run:
        raise OracleError("a stand-in was used after the job had ended.")
    return _Now.run


@contextmanager
def as_current(run: Run | None) -> Iterator[None]:
    """With None, the oracle gets the real Spark back for a while."""
    earlier, _Now.run = _Now.run, run
    try:
        yield
    finally:
        _Now.run = earlier


def places() -> list[str]:
    """The lines of the job that are running, the innermost first."""
    found = []
    frame: FrameType | None = sys._getframe()
    while frame:
        if is_jobs_file(frame.f_code.co_filename):
            found.append(f"{frame.f_code.co_filename}, line {frame.f_lineno}")
        frame = frame.f_back
    return found


def place() -> str:
    run = running()
    return next(iter(places()), str(run.stage.file) if run else "the job")


def refuse(reason: str) -> NoReturn:
    said = f"{place()}: {reason}"
    if now := running():
        handled = sys.exc_info()[1]
        if isinstance(handled, Exception) and _is_from_rows(handled):
            # An alert about bad rows must not end the whole port.
            now.failure = now.failure or handled
        now.refusals.append(said)
    raise OracleError(said)


def _is_from_rows(error: Exception) -> bool:
    """Whether the job caught it. Python's own modules catch errors too."""
    caught = error.__traceback__
    return (
        not isinstance(error, OracleError | ImportError)
        and caught is not None
        and is_jobs_file(caught.tb_frame.f_code.co_filename)
    )


def no_stand_in(what: str, cure: str = CURE) -> NoReturn:
    refuse(f"there is no stand-in for {what}. {cure}")


def refusing(what: str) -> Callable[..., NoReturn]:
    return lambda *_, **__: no_stand_in(what)


def note(text: str) -> None:
    run = current()
    if not run.is_survey and text not in run.stage.notes:
        run.stage.notes.append(text)


def skipped(what: str) -> None:
    note(f"{place()}: {what} was skipped.")


def ignore(*_: Given, **__: Given) -> None:
    """The stand-in for a call that cannot change an answer."""


def patch(owner: Given, name: str, stand_in: Callable[..., Given]) -> None:
    """While a job runs, `stand_in` is called in place of `owner.name`, with
    the real function as its first argument."""
    real = getattr(owner, name, None)
    if real is None:
        return  # This version of PySpark lacks it.

    @wraps(real)
    def either(*given: Given, **more: Given) -> Given:
        if _Now.run is None:
            return real(*given, **more)
        return stand_in(real, *given, **more)

    setattr(owner, name, either)


def patch_class(owner: Given, make: Callable[..., Given]) -> None:
    """While a job runs, `owner(...)` gives `make(...)`."""

    def new(cls: type, *given: Given, **more: Given) -> Given:
        return make(*given, **more) if _Now.run else object.__new__(cls)

    owner.__new__ = staticmethod(new)


class Inert:
    """Takes any call and does nothing, as a logger may."""

    def __getattr__(self, name: str) -> Given:
        if name.startswith("__"):
            raise AttributeError(name)
        return self

    def __call__(self, *_: Given, **__: Given) -> Given:
        return self


class Partial:
    """A stand-in that names any member that it lacks."""

    def __getattr__(self, name: str) -> Given:
        if name.startswith("_"):
            raise AttributeError(name)
        return _Lacking(f"{type(self).__name__}.{name}")


class _Lacking:
    def __init__(self, name: str) -> None:
        self._name = name

    def __call__(self, *_: Given, **__: Given) -> NoReturn:
        no_stand_in(self._name)

    __getattr__ = __call__
