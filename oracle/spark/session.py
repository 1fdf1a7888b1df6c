"""A local Spark session that is quick on tiny tables and leaves no files."""

import logging
import os
import sys
import time
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Lock
from typing import Any

from pyspark.sql import SparkSession

from oracle.environment import failure_to_start
from oracle.spark import timestamps

LOOPBACK = "127.0.0.1"
# The name under which Spark's Python workers run timestamps.py.
WORKER = "course_timestamps"
THREADS = min(os.cpu_count() or 1, 8)
# Sessions run side by side, but share standard output and the global views.
GLOBALS_LOCK = Lock()
# They share Spark's cache too, and a plan shows what is in it.
CACHE_LOCK = Lock()
# The first option also cuts the room for compiled code to 48 MB, which a long
# recording fills. The last gives the usual 240 MB back.
QUICK_JVM = (
    "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ReservedCodeCacheSize=240m"
)

SETTINGS = {
    "spark.master": f"local[{THREADS}]",
    # One partition adds floats in the same order on every run.
    "spark.default.parallelism": "1",
    "spark.sql.shuffle.partitions": "1",
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.ansi.enabled": "true",
    "spark.api.mode": "classic",
    f"spark.python.{timestamps.ENTRY_POINT}.module": WORKER,
    "spark.driver.host": LOOPBACK,
    "spark.driver.bindAddress": LOOPBACK,
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    # Broadcast only where a step asks. An error inside a broadcast also
    # reaches Python without its name.
    "spark.sql.autoBroadcastJoinThreshold": "-1",
    # The answers must not depend on whether Arrow is installed.
    "spark.sql.execution.arrow.pyspark.enabled": "false",
    "spark.sql.execution.pythonUDF.arrow.enabled": "false",
    # On a few rows, compiling and replanning cost more than they save.
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.codegen.factoryMode": "NO_CODEGEN",
    "spark.python.sql.dataFrameDebugging.enabled": "false",
    "spark.sql.ui.explainMode": "simple",
    "spark.sql.maxPlanStringLength": "0",
    "spark.sql.ui.retainedExecutions": "1",
    "spark.ui.retainedJobs": "10",
    "spark.ui.retainedStages": "10",
    "spark.shuffle.compress": "false",
    "spark.broadcast.compress": "false",
    "spark.buffer.pageSize": "1m",
    "spark.driver.memory": "2g",
    "spark.driver.extraJavaOptions": QUICK_JVM,
}


@contextmanager
def local_spark(worker_prelude: str = "") -> Iterator[SparkSession]:
    """`worker_prelude` is Python that each of Spark's workers runs first."""
    os.environ["SPARK_LOCAL_IP"] = LOOPBACK
    os.environ["PYSPARK_PYTHON"] = sys.executable
    os.environ["TZ"] = "UTC"
    getattr(time, "tzset", lambda: None)()  # Windows has none.
    timestamps.install()
    # Each would swap this Spark for another, perhaps one on a server.
    for variable in (
        "SPARK_HOME",
        "SPARK_REMOTE",
        "SPARK_CONNECT_MODE_ENABLED",
    ):
        os.environ.pop(variable, None)
    # Some cases are meant to fail. Their errors are recorded, not logged.
    logging.disable(logging.ERROR)
    # Without pandas, PySpark says this of every annotated UDF.
    warnings.filterwarnings("ignore", "Cannot infer the eval type")
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        worker = Path(timestamps.__file__).read_text("utf-8")
        Path(scratch, f"{WORKER}.py").write_text(
            worker_prelude + worker, "utf-8"
        )
        settings: dict[str, Any] = SETTINGS | {
            "spark.sql.warehouse.dir": Path(scratch, "warehouse").as_uri(),
            "spark.executorEnv.PYTHONPATH": scratch,
        }
        try:
            spark = SparkSession.builder.config(map=settings).getOrCreate()
        except Exception as error:
            raise failure_to_start(error) from error
        spark.sparkContext.setLogLevel("OFF")
        try:
            yield spark
        finally:
            spark.stop()
