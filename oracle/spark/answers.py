"""What Spark answers, and how an answer is written down."""

import json
import re
from collections.abc import Callable, Collection
from typing import Any

from py4j.protocol import Py4JJavaError  # type: ignore[import-untyped]
from pyspark.errors import AnalysisException, PySparkException
from pyspark.sql import DataFrame

from oracle.project import OracleError
from oracle.spark import cells
from oracle.spark.cells import Cell

Answer = dict[str, Any]

# Java throws these when it runs out of room, whatever the query is.
JAVA_FAULT = re.compile(
    r"^(?:: |Caused by: )java\.lang\.("
    r"(?:VirtualMachine|OutOfMemory|Internal|NoClassDefFound)Error.*)",
    re.MULTILINE,
)


def answer(
    query: Callable[[], DataFrame],
    ordered: bool,
    open_lists: Collection[str] = (),
) -> Answer:
    """The query's table, or the name of the error that a value causes.
    `open_lists` are the columns whose lists are in no particular order."""
    try:
        frame = query()
        collected = frame.collect()
    except AnalysisException:
        raise
    except (PySparkException, Py4JJavaError) as error:
        if fault := JAVA_FAULT.search(str(error)):
            raise OracleError(
                f"Java failed before Spark could answer ({fault[1]}). Free "
                "some memory or use smaller tables, and run this again."
            ) from error
        return {"error": _condition(error)}
    fields = frame.schema.fields
    types = [field.dataType.simpleString() for field in fields]
    rows = [
        [
            cells.encode(f.dataType, v)
            for f, v in zip(fields, row, strict=True)
        ]
        for row in collected
    ]
    table: Answer = {"columns": frame.columns, "types": types, "rows": rows}
    table = with_open_lists(table, open_lists)
    if not ordered:
        table["rows"].sort(key=cells.sort_key)
    return table


def list_columns(table: Answer) -> set[str]:
    kinds = zip(table["columns"], table["types"], strict=True)
    return {name for name, kind in kinds if kind.startswith("array<")}


def with_open_lists(table: Answer, columns: Collection[str]) -> Answer:
    """A copy in which the lists of those `columns` are in no order."""
    types, rows = list(table["types"]), [list(row) for row in table["rows"]]
    for at, name in enumerate(table["columns"]):
        if name in columns:
            types[at] = types[at].replace("array<", "bag<", 1)
            for row in rows:
                row[at] = row[at] and sorted(row[at], key=cells.sort_key)
    return table | {"types": types, "rows": rows}


def _condition(error: Exception) -> str:
    """Spark's name for the error, or that of a Python function's own."""
    text = str(error)
    in_python = re.findall(r"^(\w+(?:Error|Exception))\b", text, re.MULTILINE)
    in_spark = re.findall(r"\[([A-Z][A-Z_.\d]+)\]", text)
    in_java = re.findall(r"^: [\w.]+\.(\w+.{0,200})", text, re.MULTILINE)
    names = [*in_python[-1:], *in_spark, *in_java, type(error).__name__]
    return str(names[0])


def agree(one: Answer, other: Answer, ordered: bool) -> bool:
    """Whether two of Spark's answers differ in no more than the last digits
    of floats. Which error comes first does not matter."""
    if "error" in one or "error" in other:
        return "error" in one and "error" in other
    rows = [[_rounded(row) for row in each["rows"]] for each in (one, other)]
    if not ordered:
        rows = [sorted(each, key=cells.sort_key) for each in rows]
    return rows[0] == rows[1] and one["types"] == other["types"]


def _rounded(cell: Cell) -> Cell:
    if isinstance(cell, dict):
        cell = list(cell.values())
    if isinstance(cell, list):
        return [_rounded(item) for item in cell]
    return (
        float(f"{round(cell, 13):.11g}") if isinstance(cell, float) else cell
    )


def render(document: dict[str, object]) -> str:
    """JSON with one row to a line, so that a changed row is a short diff."""
    return _layout(document, "") + "\n"


def render_generated(seed: int, data: list[Answer], **more: object) -> str:
    """JSON with one data set to a line. Nobody reads these."""
    head = json.dumps({"seed": seed, **more}).removesuffix("}")
    lines = (
        json.dumps(each, ensure_ascii=False, separators=(",", ":"))
        for each in data
    )
    return f'{head}, "data": [\n' + ",\n".join(lines) + "\n]}\n"


def _layout(value: object, indent: str) -> str:
    inner = indent + "  "
    if isinstance(value, dict) and value:
        opening, closing = "{}"
        lines = [
            f"{json.dumps(key)}: {_layout(item, inner)}"
            for key, item in value.items()
        ]
    elif (
        isinstance(value, list)
        and value
        and isinstance(value[0], list | dict)
    ):
        opening, closing = "[]"
        lines = [_layout(row, inner) for row in value]
    else:
        return json.dumps(value, ensure_ascii=False, allow_nan=False)
    body = ",\n".join(inner + line for line in lines)
    return f"{opening}\n{body}\n{indent}{closing}"
