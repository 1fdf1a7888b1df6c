"""Runs one query in `sql` and in Spark, and says how that went."""

import hashlib
import json
import os
import re
import subprocess
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from pathlib import Path

from pyspark.errors import AnalysisException
from pyspark.sql import SparkSession

from oracle.combine import parquet
from oracle.combine.syntax import is_ordered
from oracle.spark.answers import Answer, agree, answer
from oracle.spark.cells import NOT_FINITE, WIDE, Cell
from oracle.spark.small_tables import Tables, as_recorded, reorderings

EQUAL, WARNED, REFUSED = "silent and equal", "warned", "refused"
OPEN = "left open by Spark"
# A node of the parser's tree, a numbered column, a placeholder, or a plan.
INTERNALS = re.compile(
    r"\w \{ \w+:|(?!Datetime|Decimal)[A-Z][a-z]+\(|\S#\d|\b_\d\b|\bcol\("
)
MISSING = re.compile("is no column|is no field|column.*not found|find column")
MOVING_FILTERS = ",".join(
    f"org.apache.spark.sql.catalyst.optimizer.{rule}"
    for rule in ("PushDownPredicates", "InferFiltersFromConstraints")
)
SECONDS = 120
CACHE_VERSION = "v1"


@dataclass(frozen=True)
class Verdict:
    name: str
    detail: str = ""

    @property
    def is_fault(self) -> bool:
        return self.name not in (EQUAL, WARNED, REFUSED, OPEN)


class Judge:
    def __init__(
        self, spark: SparkSession, binary: Path, scratch: Path
    ) -> None:
        self.spark, self.binary, self.scratch = spark, binary, scratch
        self.in_spark: Tables = {}
        self.on_disk: Tables = {}
        home = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
        self.cache = Path(home, "polars-course", "combine", CACHE_VERSION)
        self.cache.mkdir(parents=True, exist_ok=True)

    def verdict(self, query: str, tables: Tables) -> Verdict:
        result = self.scratch / "result.parquet"
        command = [str(self.binary), "sql", query, f"--output={result}"]
        try:
            done = subprocess.run(
                [*command, *self._inputs(tables)],
                capture_output=True,
                encoding="utf-8",
                timeout=SECONDS,
            )
        except subprocess.TimeoutExpired:
            return Verdict(f"no answer in {SECONDS} seconds")
        said = done.stderr.strip()
        if "panicked" in said or done.returncode not in (0, 1, 2):
            return Verdict("a panic", said)
        # Values are quoted in a list, and may look like anything.
        if INTERNALS.search(said.partition("values: [")[0]):
            return Verdict("a message that shows internals", said)
        if MISSING.search(said) and "rows" in self.ask_spark(query, tables):
            return Verdict("a valid column is called missing", said)
        if done.returncode:
            return Verdict(REFUSED, said)
        if "warning:" in said:
            return Verdict(WARNED, said)
        return self._compared(query, tables, parquet.read(result))

    def ask_spark(
        self, query: str, tables: Tables, without: str = ""
    ) -> Answer:
        """`without` names rules that the optimiser is to skip."""
        recorded = as_recorded(tables)
        question = json.dumps([self.spark.version, query, recorded, without])
        key = hashlib.sha256(question.encode()).hexdigest()
        file = self.cache / f"{key}.json"
        with suppress(FileNotFoundError, ValueError):
            return dict(json.loads(file.read_text("utf-8")))
        for name, table in tables.items():
            if self.in_spark.get(name) is not table:
                # Spark computes on rows from Arrow without starting a job.
                rows = parquet.in_arrow(table)
                frame = self.spark.createDataFrame(rows, table.schema)
                frame.createOrReplaceTempView(name)
        self.in_spark = tables
        self.spark.conf.set("spark.sql.optimizer.excludedRules", without)
        try:
            found = answer(lambda: self.spark.sql(query), ordered=True)
        except AnalysisException as error:
            found = {"error": error.getCondition()}
        file.write_text(json.dumps(found), "utf-8")
        return found

    def _compared(self, query: str, tables: Tables, ours: Answer) -> Verdict:
        sparks, ordered = self.ask_spark(query, tables), is_ordered(query)
        if "error" not in sparks and same_values(ours, sparks, ordered):
            return Verdict(EQUAL)
        for others, _ in islice(reorderings(tables), 3):
            if not agree(sparks, self.ask_spark(query, others), ordered):
                return Verdict(OPEN)
        if "error" in sparks:
            # Spark may fail on a row that the query, as written, has dropped.
            in_order = self.ask_spark(query, tables, MOVING_FILTERS)
            if "rows" in in_order and same_values(ours, in_order, ordered):
                return Verdict(OPEN)
            name = f"silent where Spark fails with {sparks['error']}"
            return Verdict(name, f"ours:  {ours['rows']}")
        detail = f"ours:  {ours['rows']}\nSpark: {sparks['rows']}"
        return Verdict("silent, with other rows than Spark's", detail)

    def _inputs(self, tables: Tables) -> list[str]:
        paths = {name: self.scratch / f"{name}.parquet" for name in tables}
        for name, table in tables.items():
            if self.on_disk.get(name) is not table:
                parquet.write(table, paths[name])
        self.on_disk = tables
        return [f"--input={name}={path}" for name, path in paths.items()]


def same_values(ours: Answer, sparks: Answer, ordered: bool) -> bool:
    """`sql` promises neither Spark's names, nor its type for a number, nor a
    zone on a timestamp."""
    if len(ours["types"]) != len(sparks["types"]):
        return False
    pairs = zip(ours["types"], sparks["types"], strict=True)
    floats = ["double" in pair for pair in pairs]

    def values(table: Answer) -> Answer:
        types = table["types"]
        rows = [list(map(_value, r, types, floats)) for r in table["rows"]]
        return {"types": [], "rows": rows}

    return agree(values(ours), values(sparks), ordered)


def _value(cell: Cell, kind: str, as_float: bool) -> Cell:
    """The cell beside its family of types, so that `1` is not `'1'`."""
    if cell is None:
        return None
    if kind.startswith("timestamp"):
        return ["timestamp", cell.removesuffix("Z")]
    if not re.match(r"\w*int$|decimal|double", kind) or cell in NOT_FINITE:
        return [kind.partition("<")[0], cell]
    exact = str(WIDE.normalize(Decimal(cell)))
    return ["number", float(cell) if as_float else exact]
