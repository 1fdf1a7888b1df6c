"""Which of the job's Spark settings are followed."""

import re

from oracle.port.arguments import as_text
from oracle.port.script.run import Given, Stage, as_current, current, note

ANSI = "spark.sql.ansi.enabled"
# These say where data is kept or how fast it goes, and not what it is.
IGNORED = re.compile(
    r"spark\.sql\.(shuffle|adaptive|catalog|extensions|warehouse|hive|sources"
    r"|execution|files|streaming|codegen|parquet|orc|avro|cbo|repl|debug|ui"
    r"|join|inMemory|defaultCatalog|runSQLOnFiles|statistics|optimizer|maxPlan"
    r"|crossJoin|.*[bB]roadcast|.*Rebase|legacy\.allow\w*Location)"
)


def apply(key: str, value: Given) -> None:
    run, text = current(), as_text(value)
    run.settings[key] = text
    if key == "spark.sql.sources.partitionOverwriteMode":
        run.storage.overwrites_by_partition = text.lower() == "dynamic"
    conf = run.stage.spark.conf
    if not key.startswith("spark.sql.") or IGNORED.match(key):
        return
    with as_current(None):
        if not conf.isModifiable(key) or conf.get(key) == text:
            return
        run.stage.settings_before.setdefault(key, conf.get(key))
        conf.set(key, text)
    note(f"The job sets {key} to {text}, and Spark's answers follow that.")


def restore(stage: Stage) -> None:
    """For the start of a run, because the last run's frames are collected
    after it has ended."""
    while stage.settings_before:
        key, value = stage.settings_before.popitem()
        if value is None:
            stage.spark.conf.unset(key)
        else:
            stage.spark.conf.set(key, value)
