"""Gives the job our session, and closes PySpark's other roads outside."""

import re
import sys
from operator import itemgetter

from py4j.java_gateway import (  # type: ignore[import-untyped]
    JavaClass,
    JavaMember,
)
from pyspark import RDD, SparkConf, SparkContext
from pyspark.sql import Catalog, DataFrameReader, SparkSession, readwriter
from pyspark.sql.conf import RuntimeConfig
from pyspark.sql.streaming.readwriter import (
    DataStreamReader,
    DataStreamWriter,
)

from oracle.port.reading import Read
from oracle.port.script import settings, sql
from oracle.port.script.guard import is_jobs_file
from oracle.port.script.run import (
    Given,
    Inert,
    current,
    ignore,
    no_stand_in,
    patch,
    patch_class,
    refusing,
    running,
)
from oracle.port.script.spark_io import Reader, TableWriter, Writer

FRAME_VIEWS = "createTempView createOrReplaceTempView createGlobalTempView"
FRAME_VIEWS += " createOrReplaceGlobalTempView registerTempTable"
# Java that a job calls for its logs, or to hand Hadoop its credentials.
HARMLESS_JAVA = re.compile(
    r"log4j|slf4j|hadoopConf|newHadoopConf|setProperty"
)

# A function may call Java to work on its frames, but not to reach outside.
REACHING_JAVA = re.compile(
    r"(?i)hadoop|java\.(n?io|net|sql)|runtime|process|file|read|writ|save"
    r"|load|insert|table|\.sql$"
)
# PySpark's own calls by which a model of MLlib reaches the disk.
JAVA_STORAGE = ("save", "load", "handleOverwrite")


def install(spark: SparkSession) -> None:
    frames = type(spark.range(0))
    _install_sessions()
    _install_frames(frames)
    _install_catalog()
    patch(SparkSession, "sql", sql.run_text)
    patch(SparkSession, "table", lambda _, s, *a, **k: s.read.table(*a, **k))
    patch_class(DataFrameReader, lambda _: Reader())
    patch_class(readwriter.DataFrameWriter, Writer)
    patch_class(readwriter.DataFrameWriterV2, TableWriter)
    patch_class(DataStreamReader, refusing("streaming"))
    patch_class(DataStreamWriter, refusing("streaming"))
    patch(SparkContext, "textFile", _text_file)
    for owner, names in {
        SparkContext: "wholeTextFiles binaryFiles binaryRecords pickleFile "
        "sequenceFile hadoopFile hadoopRDD newAPIHadoopFile newAPIHadoopRDD",
        RDD: "pipe foreach foreachPartition "
        + " ".join(name for name in dir(RDD) if name.startswith("saveAs")),
        frames: "foreach foreachPartition mergeInto",
        Catalog: "createTable createExternalTable truncateTable",
        SparkSession: "copyFromLocalToFs",
    }.items():
        for name in names.split():
            patch(owner, name, refusing(f"{owner.__name__}.{name}"))
    for owner, names in {
        SparkContext: "__init__ stop setLogLevel setCheckpointDir addFile "
        "addPyFile addArchive",
        SparkSession: "stop addArtifact addArtifacts",
        RDD: "checkpoint",
        frames: "explain printSchema",
        Catalog: "cacheTable uncacheTable refreshTable refreshByPath "
        "recoverPartitions setCurrentCatalog createDatabase analyzeTable",
    }.items():
        for name in names.split():
            patch(owner, name, ignore)
    for java in (JavaMember, JavaClass):
        java.__call__ = _guarded(java.__call__)


def _install_sessions() -> None:
    def session(_: Given, builder: Given) -> SparkSession:
        for key, value in builder._options.items():
            _set_if_new(key, value)
        return current().stage.spark

    def context(*given: Given, **more: Given) -> SparkContext:
        for conf in [*given, *more.values()]:
            for pair in conf.getAll() if isinstance(conf, SparkConf) else []:
                _set_if_new(*pair)
        return current().stage.spark.sparkContext

    def get(
        real: Given, conf: Given, key: str, *a: Given, **k: Given
    ) -> Given:
        known = current().settings
        return known[key] if key in known else real(conf, key, *a, **k)

    patch(SparkSession.Builder, "getOrCreate", session)
    patch(SparkSession.Builder, "create", session)
    patch(SparkSession, "newSession", lambda _, spark: spark)
    patch(SparkContext, "getOrCreate", context)
    patch_class(SparkContext, context)
    patch(RuntimeConfig, "get", get)
    patch(
        RuntimeConfig, "set", lambda _, __, *a, **k: settings.apply(*a, **k)
    )


def _set_if_new(key: str, value: Given) -> None:
    """A new SparkConf starts with our settings, which are not the job's."""
    ours = current().stage.spark.sparkContext._conf
    if ours.get(key) != value:
        settings.apply(key, value)


def _install_frames(frames: type) -> None:
    def view(real: Given, frame: Given, name: str) -> None:
        real(frame, name)
        storage = current().storage
        storage.views[name.strip("`").lower()] = frame
        storage.changes += 1

    def to_pandas(real: Given, frame: Given) -> Given:
        result = real(frame)
        current().in_pandas.append((result, result.copy(), frame))
        return result

    def to_json(real: Given, frame: Given, *given: Given) -> Given:
        """Saving these lines is the older way to write JSON."""
        lines = real(frame, *given)
        lines.saveAsTextFile = lambda path, *_, **__: frame.write.json(path)
        return lines

    for name in FRAME_VIEWS.split():
        patch(frames, name, view)
    for name in ("cache", "persist", "checkpoint", "localCheckpoint"):
        patch(frames, name, lambda _, frame, *a, **k: frame)
    patch(frames, "show", lambda _, frame, *a, **k: display(frame))
    patch(frames, "toPandas", to_pandas)
    patch(frames, "toJSON", to_json)
    # Databricks adds this method.
    frames.display = display  # type: ignore[attr-defined]


def display(shown: Given = None, *_: Given, **__: Given) -> None:
    run = current()
    for result, copy, frame in run.in_pandas:
        if shown is result and result.equals(copy):
            shown = frame
    if hasattr(type(shown), "selectExpr"):
        run.displayed = shown


def _install_catalog() -> None:
    def exists(_: Given, __: Given, tableName: str, dbName: str = "") -> bool:
        storage = current().storage
        name = f"{dbName}.{tableName}" if dbName else tableName
        is_view = name.lower() in storage.views
        return is_view or storage.exists(storage.table(name))

    def use(_: Given, __: Given, dbName: str) -> None:
        current().storage.database = (dbName.lower(),)

    def drop(real: Given, catalog: Given, viewName: str) -> Given:
        current().storage.views.pop(viewName.lower(), None)
        return real(catalog, viewName)

    patch(Catalog, "tableExists", exists)
    patch(Catalog, "databaseExists", lambda *_, **__: True)
    patch(Catalog, "setCurrentDatabase", use)
    patch(Catalog, "dropTempView", drop)


def _text_file(
    _: Given, __: Given, name: str, *a: Given, **k: Given
) -> Given:
    lines = current().storage.read_paths(name.split(","), Read("text"))
    return lines.rdd.map(itemgetter(0))


def _guarded(real: Given) -> Given:
    """Through `_jvm`, a job could reach Hadoop's FileSystem and much else."""

    def call(java: Given, *given: Given) -> Given:
        if running() and is_jobs_file(sys._getframe(1).f_code.co_filename):
            own = vars(java)
            name = own.get("_fqn") or f"{own['target_id']}.{own['name']}"
            if HARMLESS_JAVA.search(name):
                return Inert()
            if not current().is_function or REACHING_JAVA.search(name):
                shown = re.sub(r"^z:|^o\d+\.", "", name)
                no_stand_in(f"the call of Java's {shown}")
        if running() and vars(java).get("name") in JAVA_STORAGE:
            no_stand_in("saving or loading a model")
        return real(java, *given)

    return call
