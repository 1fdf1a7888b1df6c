"""Records the physical plan of each form of a step, trimmed to be read."""

import re
from pathlib import Path
from tempfile import TemporaryDirectory

from pyspark.sql import SparkSession

from oracle.project import OracleError
from oracle.spark.session import CACHE_LOCK
from oracle.twins.steps import Step
from oracle.twins.tables import bundled

# The oracle's own settings would hide the plan, and its shuffles.
SETTINGS = {
    "spark.sql.maxPlanStringLength": "1000000",
    "spark.sql.shuffle.partitions": "4",
}
# What differs between runs, or says nothing of the tuning.
NOISE = {
    r"#\d+L?": "",
    r", \[plan_id=\d+\]": "",
    r", ENSURE_REQUIREMENTS": "",
    r" HashedRelationBroadcastMode.*": "",
    r"(FileScan parquet \S+) .*": r"\1",
    r", (deserialized, )?1 replicas": "",
    r"(InMemoryTableScan \[.*?\]), .*": r"\1",
    r"(Sort \[id) ASC.*": r"\1]",
    r"(Build(Left|Right)), false.*": r"\1",
}
# Every inner join brings these, and every sort-merge join its sorts.
ROUTINE = ("Filter isnotnull(id)", "ColumnarToRow", "Sort [id]")


def plans(step: Step, spark: SparkSession, _: int) -> str:
    for key, value in SETTINGS.items():
        spark.conf.set(key, value)
    sections = []
    with TemporaryDirectory() as folder:
        frames = {}
        for table in step.tables:
            path = str(Path(folder, table))
            bundled(spark, table).write.parquet(path)
            frames[table] = spark.read.parquet(path)
        for form, function in step.forms.items():
            with CACHE_LOCK:
                spark.catalog.clearCache()
                result = function(**frames)
                if result is None:
                    raise OracleError(f"{function.__name__} has no plan.")
                plan = result._jdf.queryExecution().executedPlan().toString()
            sections.append(f"== {form}\n{_trimmed(plan)}")
    return "\n".join(sections)


def _trimmed(plan: str) -> str:
    """One operator a line, indented under the one that reads it."""
    lines = []
    # The column at which each shown ancestor of the line starts.
    above: list[int] = []
    for line in plan.splitlines():
        operator = line.lstrip(" :+-")
        column = len(line) - len(operator)
        for pattern, replacement in NOISE.items():
            operator = re.sub(pattern, replacement, operator)
        above = [start for start in above if start < column]
        if operator not in ROUTINE:
            lines.append("  " * len(above) + operator + "\n")
            above.append(column)
    return "".join(lines)
