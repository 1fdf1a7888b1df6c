"""Stand-ins for the modules of `awsglue`."""

from collections.abc import Callable
from types import SimpleNamespace

from pyspark.sql import DataFrame

from oracle.port.script.glue_frames import (
    DynamicFrame,
    DynamicFrameCollection,
)
from oracle.port.script.glue_transforms import TRANSFORMS, EvaluateDataQuality
from oracle.port.script.options import MissingOption
from oracle.port.script.run import (
    Given,
    Inert,
    Partial,
    current,
    ignore,
    no_stand_in,
    refusing,
    skipped,
)
from oracle.port.script.spark_io import Reader, Writer
from oracle.port.script.storage import quoted

# Glue gives every job these.
OWN_OPTIONS = ("JOB_NAME", "JOB_ID", "JOB_RUN_ID", "TempDir")
SPARK_OPTIONS = {"withHeader": "header", "writeHeader": "header"}
SPARK_OPTIONS |= {
    "separator": "sep",
    "quoteChar": "quote",
    "escaper": "escape",
}


def getResolvedOptions(args: Given, options: list[str]) -> dict[str, str]:
    known = current().options
    for name in set(options) & set(OWN_OPTIONS):
        known.declare(name, current().stage.file.stem)
    return {name.replace("-", "_"): known.text(name) for name in options}


def _in_spark(format_options: Given) -> dict[str, Given]:
    given = format_options or {}
    return {SPARK_OPTIONS.get(k, k): v for k, v in given.items()}


def _read_catalog(
    database: str = "",
    table_name: str = "",
    redshift_tmp_dir: Given = None,
    transformation_ctx: Given = None,
    push_down_predicate: str = "",
    additional_options: Given = None,
    **more: Given,
) -> DataFrame:
    database = database or more["name_space"]
    frame = Reader().table(f"{quoted(database)}.{quoted(table_name)}")
    on_server = (additional_options or {}).get("catalogPartitionPredicate")
    for condition in filter(None, [push_down_predicate, on_server]):
        frame = frame.where(condition)
    return frame


def _read_options(
    connection_type: str,
    connection_options: Given = None,
    format: str | None = None,
    format_options: Given = None,
    *_: Given,
    **__: Given,
) -> DataFrame:
    where = connection_options or {}
    if not (paths := where.get("paths") or where.get("path")):
        return Reader().options(**where).load(format=connection_type)
    options = _in_spark(format_options)
    if options.get("jsonPath", "$[*]") != "$[*]" or options.get("skipFirst"):
        no_stand_in("the options jsonPath and skipFirst")
    # Unlike Spark, Glue reads a doubled quote as one.
    usual = {"escape": '"'} if format == "csv" else {}
    reader = Reader().options(**usual | options)
    return reader.load(paths, format or connection_type)


def _spark_frame(frame: Given) -> Given:
    return frame.toDF() if isinstance(frame, DynamicFrame) else frame


class Sink(Partial):
    def __init__(self, connection_type: str, **options: Given) -> None:
        self._type, self._where = connection_type, options
        self.setFormat(options.get("format") or "json")

    setCatalogInfo = staticmethod(ignore)

    def setFormat(self, format: str, **options: Given) -> None:
        self._format, self._options = format, _in_spark(options)

    def writeFrame(self, dynamic_frame: Given, *_: Given) -> Given:
        if self._type not in ("s3", "file", "parquet", "orc"):
            no_stand_in(f"a write to {self._type}")
        is_format = self._type in ("parquet", "orc")
        usual = {"header": True} if self._format == "csv" else {}
        usual["compression"] = self._where.get("compression")  # type: ignore[assignment]
        Writer(_spark_frame(dynamic_frame)).options(
            **usual | self._options
        ).save(
            self._where["path"],
            self._type if is_format else self._format,
            "append",  # Glue adds files, and never removes any.
            self._where.get("partitionKeys"),
        )
        return dynamic_frame

    write = writeDataFrame = writeFrame


def _write_options(
    frame: Given,
    connection_type: str,
    connection_options: Given = None,
    format: str | None = None,
    format_options: Given = None,
    *_: Given,
    **__: Given,
) -> Given:
    sink = Sink(connection_type, **connection_options or {})
    sink.setFormat(format or "json", **format_options or {})
    return sink.writeFrame(frame)


def _write_catalog(
    frame: Given,
    database: str = "",
    table_name: str = "",
    *_: Given,
    **more: Given,
) -> Given:
    name = f"{quoted(database or more['name_space'])}.{quoted(table_name)}"
    keys = (more.get("additional_options") or {}).get("partitionKeys")
    Writer(_spark_frame(frame)).saveAsTable(name, None, "append", keys)
    return frame


def _dynamic(read: Callable[..., DataFrame]) -> Callable[..., DynamicFrame]:
    return lambda *given, **more: DynamicFrame(read(*given, **more))


class GlueContext(Partial):
    def __init__(self, *_: Given, **__: Given) -> None:
        spark = self.spark_session = self.sparkSession = current().stage.spark
        self.sql, self.createDataFrame = spark.sql, spark.createDataFrame
        self._sc, self._jsc = spark.sparkContext, spark._jsc
        self.get_logger = Inert()
        writers = {
            "from_options": _write_options,
            "from_catalog": _write_catalog,
            "from_jdbc_conf": refusing("a write to jdbc"),
        }
        readers: dict[str, Given] = {
            "from_options": _read_options,
            "from_catalog": _read_catalog,
        }
        groups: dict[str, Given] = {
            "create_data_frame": readers,
            "create_dynamic_frame": {
                k: _dynamic(v) for k, v in readers.items()
            },
            "write_data_frame": writers,
            "write_dynamic_frame": writers,
        }
        # Glue spells each both ways: with a dot, and with an underscore.
        for group, members in groups.items():
            setattr(self, group, SimpleNamespace(**members))
            vars(self).update({f"{group}_{k}": v for k, v in members.items()})

    getSink = Sink

    @property
    def read(self) -> Reader:
        return Reader()

    def purge_s3_path(self, *_: Given, **__: Given) -> None:
        skipped("a purge")

    purge_table = purge_s3_path


FRAMES = {
    "DynamicFrame": DynamicFrame,
    "DynamicFrameCollection": DynamicFrameCollection,
}
MODULES: dict[str, Given] = {
    "awsglue": {
        **FRAMES,
        "dynamicframe": FRAMES,
        "context": {"GlueContext": GlueContext, **FRAMES},
        "job": {"Job": Inert()},
        "transforms": TRANSFORMS,
        "utils": {
            "getResolvedOptions": getResolvedOptions,
            "GlueArgumentError": MissingOption,
        },
    },
    "awsgluedq": {"transforms": {"EvaluateDataQuality": EvaluateDataQuality}},
}
