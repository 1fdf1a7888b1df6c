"""Sends the files that the job's Python writes to a scratch folder.

The audit hook refuses whatever these stand-ins do not catch.
"""

import builtins
import io
import os
import shutil
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

from oracle.port.job import Output
from oracle.port.script.guard import jobs_frame, real_path
from oracle.port.script.names import at_path
from oracle.port.script.run import (
    Given,
    as_current,
    current,
    no_stand_in,
    patch,
    refuse,
    skipped,
)

CHANGES = {
    os: "remove unlink rmdir removedirs rename replace chmod",
    shutil: "rmtree move copy copy2 copyfile copytree",
}


def refuse_deed(deed: str) -> None:
    refuse(
        f"the job {deed}, which `port` does not allow. Take that step out "
        "of a copy of the job, and port the copy."
    )


def install() -> None:
    _patch(builtins, "open", _open)
    _patch(io, "open", _open)
    _patch(os, "stat", _stat)
    for name in ("listdir", "scandir"):
        _patch(os, name, lambda real, path: real(_for_reading(path)))
    for name in ("mkdir", "makedirs"):
        _patch(os, name, _make_folder)
    _patch(os, "chdir", _enter_folder)
    patch(os, "_exit", lambda _, code: sys.exit(code))
    for module, names in CHANGES.items():
        for name in names.split():
            _patch(module, name, _change)


def _patch(owner: Given, name: str, stand_in: Callable[..., Given]) -> None:
    """Only for a call with a path, from the job's own code."""

    def call(real: Given, *given: Given, **more: Given) -> Given:
        path = given[0] if given else more.get("file", more.get("path"))
        is_path = isinstance(path, str | bytes | os.PathLike)
        if not is_path or not jobs_frame(sys._getframe(2)):
            return real(*given, **more)
        more = {k: v for k, v in more.items() if k not in ("file", "path")}
        return stand_in(real, path, *given[1:], **more)

    patch(owner, name, call)


def _mirrored(path: Given) -> Path:
    bounds, full = current().stage.bounds, real_path(path)
    if bounds.may_write(full):
        return full
    return bounds.scratch.joinpath("work", "elsewhere", *full.parts[1:])


def in_project(path: Given) -> Path:
    """Where a path leads from the user's folder or from the job's own."""
    stage, full = current().stage, real_path(path)
    work = stage.bounds.scratch / "work"
    if not Path(os.fsdecode(path)).is_absolute():
        relative = Path(os.fsdecode(path))
    elif full.is_relative_to(work):
        relative = full.relative_to(work)
    else:
        return full
    choices = [real_path(home / relative) for home in stage.homes]
    return next(filter(Path.exists, choices), full)


def _for_reading(path: Given) -> Path:
    mirrored = _mirrored(path)
    is_work = mirrored == current().stage.bounds.scratch / "work"
    if mirrored.exists() and not is_work:
        return mirrored
    found = in_project(path)
    if not current().stage.bounds.may_read(found):
        refuse(
            f"the job reads {os.fsdecode(path)} without Spark, and that is "
            "outside its project. In a copy of the job, read it with "
            "spark.read, or from the job's folder."
        )
    return found


def _open(
    real: Given, path: Given, mode: str = "r", *given: Given, **more: Given
) -> Given:
    if not set(mode) & set("wax+"):
        found = _for_reading(path)
        if found.suffix == ".sql" and found.is_file():
            current().stage.other_files[found] = None
        return real(found if found.exists() else path, mode, *given, **more)
    target = _mirrored(path)
    target.parent.mkdir(parents=True, exist_ok=True)
    if not more.get("opener"):
        skipped("writing a file without Spark")
    return real(target, mode, *given, **more)


def _stat(real: Given, path: Given, **more: Given) -> Given:
    """An input is there, and so is an output once it is written."""
    run = current()
    for found in (_mirrored(path), in_project(path)):
        if run.stage.bounds.may_read(found) and found.exists():
            return real(found)
    location = at_path(os.fsdecode(path))
    if run.is_survey or run.storage.exists(location):
        is_file = Path(location.written).suffix
        return real(run.stage.file if is_file else run.stage.bounds.scratch)
    if any(r.is_relative_to(found) for r in run.stage.bounds.readable):
        return real(found)
    return real(_mirrored(path))


def _make_folder(_: Given, path: Given, *__: Given, **___: Given) -> None:
    _mirrored(path).mkdir(parents=True, exist_ok=True)


def _enter_folder(_: Given, path: Given) -> None:
    homes, folder = current().stage.homes, in_project(path)
    homes[:] = dict.fromkeys([folder, *homes])


def _change(real: Given, path: Given, *given: Given, **more: Given) -> None:
    """Only the job's own scratch files are moved, copied or removed."""
    if _mirrored(path).exists():
        rest = [
            _mirrored(each) if isinstance(each, str | os.PathLike) else each
            for each in given
        ]
        for target in rest:
            if isinstance(target, Path):
                target.parent.mkdir(parents=True, exist_ok=True)
        real(_mirrored(path), *rest, **more)
    else:
        skipped(f"{real.__name__} of {os.fsdecode(path)}")


@cache
def install_for_pandas() -> None:
    """pandas reaches files through native code, which no hook sees."""
    pandas = sys.modules["pandas"]
    for name in ("csv", "json", "parquet", "excel", "orc", "feather"):
        patch(pandas.DataFrame, f"to_{name}", _pandas_writer(name))
        patch(pandas, f"read_{name}", _pandas_read)
    patch(pandas.DataFrame, "to_sql", lambda *_, **__: no_stand_in("to_sql"))


def _pandas_read(real: Given, *given: Given, **more: Given) -> Given:
    path = given[0] if given else more.pop(next(iter(more)))
    if isinstance(path, str | os.PathLike):
        if "://" in str(path) or not _for_reading(path).exists():
            no_stand_in(
                f"pandas.{real.__name__} of {at_path(path).written}",
                "In a copy of the job, read it with spark.read.",
            )
        path = _for_reading(path)
    with as_current(None):
        return real(path, *given[1:], **more)


def _pandas_writer(kind: str) -> Callable[..., Given]:
    def write(
        real: Given, table: Given, *given: Given, **more: Given
    ) -> Given:
        named = more.get("path_or_buf", more.get("path"))
        path = given[0] if given else more.get("excel_writer", named)
        if not isinstance(path, str | os.PathLike):
            return real(table, *given, **more)
        for result, copy, frame in current().in_pandas:
            if table is result and table.equals(copy):
                header = str(more.get("header") is not False).lower()
                options = {"header": header, "sep": more.get("sep", ",")}
                mode = "append" if more.get("mode") == "a" else "overwrite"
                options = options if kind == "csv" else {}
                output = Output(frame, kind, mode, (), options)
                return current().storage.write(at_path(path), output)
        return skipped(f"to_{kind} of a table that pandas has changed")

    return write
