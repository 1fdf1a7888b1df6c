"""Reads the proofs, and `proven.txt`, as patterns with typed holes."""

import re
from collections import defaultdict
from dataclasses import dataclass

from pyspark.sql import SparkSession
from pyspark.sql import types as T

from oracle.generator.choices import choices
from oracle.project import GUIDE, ROOT, read_toml, spark_folder
from oracle.spark.cells import Cell
from oracle.spark.small_tables import schema_of

PROOFS = spark_folder(GUIDE) / "proofs"
PROVEN = ROOT / "tools" / "sql" / "src" / "proven.txt"
# For each type of proven.txt, Spark's names. The first is used in a cast.
TYPES = {
    "integer": ["bigint", "int"],
    "double": ["double"],
    "decimal": ["decimal"],
    "text": ["string"],
    "boolean": ["boolean"],
    "date": ["date"],
    "zoned timestamp": ["timestamp"],
    "timestamp": ["timestamp_ntz"],
}
TYPE_WORD = re.compile(f"({'|'.join(TYPES)})")
TOKEN = re.compile(
    r"""(?P<fixed>(?:DECIMAL|VARCHAR)\(.*?\)|(?:INTERVAL\ |DATE_PART\()'.*?')
    |(?P<date>(?:DATE\ )?'\d{4}-\d\d-\d\d')
    |(?P<timestamp>(?:TIMESTAMP\ )?'\d{4}-\d\d-\d\d\ [\d:]+')
    |(?P<text>'(?:[^']|'')*')
    |(?P<fraction>-?\b\d+\.\d+)
    |(?P<integer>-?\b\d+\b)
    |(?P<name>\b[a-z][\w.]*)""",
    re.VERBOSE,
)


@dataclass(frozen=True)
class Hole:
    kind: str
    # The proof's own literal, if it has one in this place.
    literal: str = ""


Pattern = tuple[Hole | str, ...]


@dataclass(frozen=True)
class Call:
    """An aggregate or a window function."""

    pattern: Pattern
    kind: str
    # What proven.txt has in the brackets of OVER.
    over: str


class Constructs:
    """All that is proven. Spark says which type each construct gives."""

    def __init__(self, spark: SparkSession) -> None:
        # `sql` reads every integer of a file as 64 bits.
        self.schemas = {
            name: schema_of(spark, columns.replace(" int,", " long,"))
            for name, columns in read_toml(PROOFS / "tables.toml").items()
        }
        self.proven = PROVEN.read_text("utf-8").splitlines()
        self.also: dict[str, list[Cell]] = defaultdict(list)
        # Each inner list comes from one line of a proof. A line is drawn
        # first, so that the hundreds of comparisons do not crowd out ROUND.
        self.queries: list[list[str]] = []
        self.giving: dict[str, list[list[Pattern]]] = defaultdict(list)
        lines: list[str] = []
        # These are combinations already, and would hand it known faults.
        files = set(PROOFS.glob("*.toml")) - {PROOFS / "combinations.toml"}
        for spec in map(read_toml, sorted(files)):
            lines += spec.get("expressions", [])
            for line in spec.get("queries", []) + spec.get("ordered", []):
                self.queries.append(choices(re.sub("<<|>>(?= )", "", line)))
            for name, values in spec.get("given", {}).get("also", {}).items():
                self.also[name] += values
        self._add_expressions(spark, [choices(line) for line in lines])

        scalars = set(re.findall(r"\w+", " ".join(lines)))
        calls = [
            line
            for line in self.matching(r"([A-Z_]+\(.*\))")
            if line.partition("(")[0] not in scalars
        ]
        self.aggregates = _calls(spark, [c for c in calls if "OVER" not in c])
        self.windows = _calls(spark, [c for c in calls if "OVER" in c])

    def matching(self, pattern: str) -> list[str]:
        """The pattern's group, for each line of proven.txt that fits it."""
        found = (re.fullmatch(pattern, line) for line in self.proven)
        return [each[1] for each in found if each]

    def columns(self, table: str) -> dict[str, str]:
        """The type of each column, and of each field such as `p.a`."""
        return _fields(self.schemas[table], "")

    def _add_expressions(
        self, spark: SparkSession, lines: list[list[str]]
    ) -> None:
        spark.createDataFrame([], self.schemas["t"]).createOrReplaceTempView(
            "t"
        )
        columns = self.columns("t")
        for texts in lines:
            patterns = defaultdict(list)
            for text, kind in zip(texts, _kinds(spark, texts), strict=True):
                patterns[kind].append(_pattern(text, columns))
            for kind, each in patterns.items():
                self.giving[kind].append(each)


def _kind_of(kind: T.DataType) -> str:
    name = re.split("[(<]", kind.simpleString())[0]
    return next((k for k, names in TYPES.items() if name in names), name)


def _fields(struct: T.StructType, prefix: str) -> dict[str, str]:
    found = {}
    for field in struct:
        found[prefix + field.name] = _kind_of(field.dataType)
        if isinstance(field.dataType, T.StructType):
            found |= _fields(field.dataType, f"{prefix}{field.name}.")
    return found


def _kinds(spark: SparkSession, expressions: list[str]) -> list[str]:
    schema = spark.sql(f"SELECT {', '.join(expressions)} FROM t").schema
    # Spark's TIMESTAMP has a zone, and the one that `sql` casts to has none.
    return [_kind_of(f.dataType).removeprefix("zoned ") for f in schema]


def _pattern(text: str, columns: dict[str, str]) -> Pattern:
    parts: list[Hole | str] = []
    end = 0
    for token in TOKEN.finditer(text):
        name = token[0].removeprefix("t.")
        if name in columns:
            hole = Hole(columns[name])
        elif token.lastgroup in ("fixed", "name"):
            continue
        else:
            hole = Hole(str(token.lastgroup), token[0])
        parts += [text[end : token.start()], hole]
        end = token.end()
    return tuple(part for part in [*parts, text[end:]] if part)


def _calls(spark: SparkSession, lines: list[str]) -> list[Call]:
    def example(call: str, over: str) -> str:
        call = TYPE_WORD.sub(
            lambda k: f"CAST(NULL AS {TYPES[k[0]][0]})", call
        )
        # A second operand is an offset, which must be written out.
        call = re.sub(r", CAST\(.*?\)", ", 1", call)
        return f"{call} OVER (ORDER BY 1)" if over else call

    split = [line.partition(" OVER (") for line in lines]
    kinds = _kinds(spark, [example(call, over) for call, over, _ in split])
    calls = []
    for (call, _, over), kind in zip(split, kinds, strict=True):
        parts = TYPE_WORD.split(call)
        pattern = tuple(
            Hole(part, "2" * (parts[at - 1] == ", ")) if at % 2 else part
            for at, part in enumerate(parts)
        )
        calls.append(Call(pattern, kind, over.removesuffix(")")))
    return calls
