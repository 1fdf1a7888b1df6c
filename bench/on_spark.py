"""The cases in PySpark: each lesson's own twin, on a local session."""

import os
import sys
from pathlib import Path

from pyspark.sql import SparkSession

from bench.cases import Case
from oracle.spark.session import LOOPBACK
from oracle.twins.steps import find_steps

SALES = "region string, salesperson string, date date, amount long"
SETTINGS = {
    "spark.master": "local[*]",
    "spark.driver.memory": "8g",
    "spark.driver.extraJavaOptions": "-XX:+UseParallelGC",
    "spark.sql.shuffle.partitions": str(4 * len(os.sched_getaffinity(0))),
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.log.level": "ERROR",
}


def run(case: Case, inputs: dict[str, Path], output: str) -> None:
    os.environ.update(SPARK_LOCAL_IP=LOOPBACK, PYSPARK_PYTHON=sys.executable)
    spark = SparkSession.builder.config(map=dict(SETTINGS)).getOrCreate()
    # A warm run has compiled code, not the last run's rows.
    spark.catalog.clearCache()
    frames = [
        spark.read.csv(str(path), SALES, header=True)
        if case.extension == "csv"
        else spark.read.parquet(str(path))
        for path in inputs.values()
    ]
    result = find_steps(case.lesson)[case.step].default(*frames)
    assert result is not None
    result.write.parquet(output, mode="overwrite")
