"""Reads a sample file with Spark, as the job's own read would."""

import gzip
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F
from pyspark.sql import types as T

from oracle.spark import cells
from oracle.spark.small_tables import Table

MOST_ROWS = 100
FORMATS = {".csv": "csv", ".parquet": "parquet", ".orc": "orc"}
FORMATS |= {".json": "json", ".jsonl": "json", ".ndjson": "json"}
# A file of these may hold any text that the job reads.
PLAIN_TEXT = (".txt", ".tsv", ".psv", ".dat", ".data", ".log", ".xml", "")
TEXT_FORMATS = ("csv", "json", "text", "xml")
# These choose among the job's files, or name a place to write to.
NOT_FOR_SAMPLES = {"path", "basepath", "pathglobfilter", "badrecordspath"}
NOT_FOR_SAMPLES |= {"modifiedbefore", "modifiedafter", "rowvalidationxsdpath"}


@dataclass(frozen=True)
class Read:
    """What the job says when it reads. The options' names are lower case."""

    format: str | None = None
    options: Mapping[str, str] = field(default_factory=dict)
    schema: T.StructType | None = None


def first_file(path: Path) -> Path | None:
    files = sorted(path.rglob("*")) if path.is_dir() else [path]
    visible = (f for f in files if f == path or f.name[0] not in "._")
    return next(filter(Path.is_file, visible), None)


def _suffix(file: Path) -> str:
    return Path(re.sub(r"\.(gz|bz2)$", "", file.name.lower())).suffix


def fits(file: Path, read: Read) -> bool:
    """Whether the sample has the format that the job reads."""
    found = FORMATS.get(_suffix(file))
    if read.format == "text" and found in TEXT_FORMATS:
        return True
    if found is None and _suffix(file) in PLAIN_TEXT:
        return read.format in TEXT_FORMATS
    return found is not None and found == read.format


def usual_read(file: Path) -> Read | None:
    """How to read a sample of which the job says nothing."""
    kind = FORMATS.get(_suffix(file))
    if kind not in TEXT_FORMATS:
        return Read(kind) if kind else None
    with (gzip.open if file.suffix == ".gz" else open)(file, "rb") as stream:
        start = stream.read(1 << 20)
    if kind == "json":
        try:
            json.loads(start.strip().split(b"\n")[0])
        except ValueError:
            return Read(kind, {"multiline": "true"})
        return Read(kind)
    # Spark writes a quote in a value as \", and all else writes "".
    escape = "\\" if re.search(rb'\\"[^,\r\n"]', start) else '"'
    options = dict.fromkeys(["header", "inferschema"], "true")
    # Only where a value may span lines, as it misreads mixed line ends.
    if any(line.count(b'"') % 2 for line in start.split(b"\n")):
        options["multiline"] = "true"
    return Read(kind, options | {"escape": escape})


def frame_of(
    spark: SparkSession, path: Path, read: Read, schema: T.StructType | None
) -> DataFrame:
    options = {
        k: v for k, v in read.options.items() if k not in NOT_FOR_SAMPLES
    }
    literal = re.sub(r"([*?\[\]{}])", r"\\\1", path.as_posix())
    return spark.read.options(**options).load(literal, read.format, schema)


def as_usual(
    spark: SparkSession, path: Path, read: Read, inferred: T.StructType
) -> T.StructType:
    """Whole numbers are bigint. A time of day stays text, because Spark
    would put today's date before it."""
    kinds = {f.name: f.dataType for f in inferred}
    timed = [n for n, k in kinds.items() if k.typeName().startswith("time")]
    if timed:
        text = [T.StructField(n, T.StringType()) for n in kinds]
        rows = frame_of(spark, path, read, T.StructType(text)).head(MOST_ROWS)
        for name in timed:
            if any(re.match(r"T?\d\d?:", row[name] or "") for row in rows):
                kinds[name] = T.StringType()
    return T.StructType(
        [
            T.StructField(n, T.LongType() if k == T.IntegerType() else k)
            for n, k in kinds.items()
        ]
    )


def rows_of(frame: DataFrame) -> Table:
    """Half from the top, where rows belong together, and half from all the
    rest."""
    fields = [
        T.StructField(
            f.name,
            T.StringType() if f.dataType == T.NullType() else f.dataType,
        )
        for f in frame.schema
    ]
    names = [f"c{at}" for at in range(len(fields))]
    number = F.monotonically_increasing_id()
    rows = frame.toDF(*names)
    if len(frame.inputFiles()) > 1:
        # Each file system lists a folder in its own order.
        placed = rows.withColumns({"file": F.input_file_name(), "at": number})
        rows = placed.orderBy("file", "at").select(*names)
    taken = rows.head(MOST_ROWS + 1)
    if len(taken) > MOST_ROWS:
        half = MOST_ROWS // 2
        count = rows.select(F.count(F.struct(*names))).collect()[0][0]
        step = -(-(count - half) // half)
        at = F.col("at")
        numbered = rows.coalesce(1).withColumn("at", number)
        is_taken = (at < half) | ((count - 1 - at) % step == 0)
        taken = numbered.where(is_taken).select(*names).collect()[:MOST_ROWS]
    encoded = [
        [
            cells.encode(f.dataType, v)
            for f, v in zip(fields, row, strict=True)
        ]
        for row in taken
    ]
    return Table(T.StructType(fields), encoded)
