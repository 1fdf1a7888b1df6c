"""Sets up the stand-ins and guards round each run, and takes them down."""

import builtins
import io
import json
import os
import shutil
import sys
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import (
    ExitStack,
    contextmanager,
    redirect_stderr,
    redirect_stdout,
)
from pathlib import Path
from unittest import mock

from pyspark.sql import SparkSession

from oracle.port.job import explained
from oracle.port.script import (
    databricks,
    files,
    guard,
    imports,
    options,
    spark_session,
)
from oracle.port.script.guard import Bounds
from oracle.port.script.run import CURE, Run, as_current, running
from oracle.project import OracleError

# What each of Spark's Python workers runs first.
WORKER_PRELUDE = (
    f"import runpy\nrunpy.run_path({guard.__file__!r})['watch_worker']()\n"
)
_INSTALLED: list[bool] = []


@contextmanager
def bounded(readable: list[Path]) -> Iterator[Bounds]:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        yield Bounds(Path(folder).resolve(), readable)


def install(spark: SparkSession, bounds: Bounds) -> None:
    folders = [str(each) for each in (bounds.scratch, *bounds.readable)]
    spark.sparkContext.environment[guard.FOLDERS] = json.dumps(folders)
    # This closes parquet.`path` in a subquery of F.expr.
    spark.conf.set("spark.sql.runSQLOnFiles", "false")
    if not _INSTALLED:
        _INSTALLED.append(True)
        spark_session.install(spark)
        files.install()
        imports.install()
        options.install()
        guard.watch(_bounds, lambda deed, _: files.refuse_deed(deed))


def _bounds() -> Bounds | None:
    run = running()
    return run.stage.bounds if run else None


def check_workers(bounds: Bounds) -> None:
    """Raises what a UDF was refused since the last check."""
    log = bounds.scratch / guard.WORKER_LOG
    if log.exists():
        said = log.read_text("utf-8")
        log.unlink()
        raise OracleError(f"{said}, which `port` does not allow. {CURE}")


@contextmanager
def performing(run: Run, source: str = "") -> Iterator[io.StringIO]:
    """Runs the block as the job, and gives what it prints. `source` is
    searched for the flags that the job looks for in sys.argv."""
    stage, printed = run.stage, io.StringIO()
    check_workers(stage.bounds)
    work = stage.bounds.scratch / "work"
    shutil.rmtree(work, ignore_errors=True)
    work.mkdir(exist_ok=True)
    if "pandas" in sys.modules:
        files.install_for_pandas()
    with ExitStack() as stack:
        stack.callback(os.chdir, Path.cwd())
        os.chdir(work)
        stack.enter_context(redirect_stdout(printed))
        stack.enter_context(redirect_stderr(printed))
        stack.enter_context(warnings.catch_warnings())
        stack.callback(_restore_environment, dict(os.environ))
        stack.enter_context(as_current(run))
        words = [str(stage.file), *run.options.command_line(source)]
        for owner, name, value in [
            (sys, "argv", options.CommandLine(words)),
            (sys, "stdin", io.StringIO()),
            (sys, "dont_write_bytecode", True),
            (tempfile, "tempdir", str(work)),
            *(
                (builtins, *each)
                for each in databricks.supplied_names().items()
            ),
        ]:
            stack.enter_context(
                mock.patch.object(owner, name, value, create=True)
            )
        try:
            yield printed
        except (Exception, SystemExit) as error:
            _raise_refusal(run)
            if isinstance(error, NameError) and stage.missing_stars:
                raise OracleError(_unknown_name(error, run)) from error
            raise
        _raise_refusal(run)


def _restore_environment(before: dict[str, str]) -> None:
    for name in os.environ.keys() - before.keys():
        del os.environ[name]
    os.environ.update(before.items() - os.environ.items())


def _raise_refusal(run: Run) -> None:
    """Even if the job has caught it."""
    if run.refusals and not run.is_survey:
        raise run.failure or OracleError(run.refusals[0])


def _unknown_name(error: NameError, run: Run) -> str:
    modules = " or ".join(f"`{name}`" for name in run.stage.missing_stars)
    return (
        f"{explained(error)}. It may be from {modules}, which "
        f"{imports.NOT_INSTALLED}"
    )
