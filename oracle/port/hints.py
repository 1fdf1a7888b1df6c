"""The guide's rows for the operations that a job uses."""

import ast
import json
import re
from collections.abc import Iterator
from typing import TypedDict

from pyspark.sql import Column, DataFrame, GroupedData, Window
from pyspark.sql import functions as F
from pyspark.sql.dataframe import DataFrameNaFunctions

from oracle.project import ROOT

GUIDE = "docs/spark-to-polars.md"
ROWS = ROOT / "tools/guide/rows.json"
MOST_ROWS_FOR_A_NAME = 6
APIS = (F, DataFrame, Column, GroupedData, Window, DataFrameNaFunctions)
# These need no looking up, or are Python's as often as Spark's.
PLAIN = {
    "col",
    "column",
    "alias",
    "lit",
    "over",
    "agg",
    "partitionBy",
    "items",
    "keys",
    "get",
}
BUILTINS = {"len", "list", "str", "print"}


class Difference(TypedDict):
    on: str
    anchor: str


class Row(TypedDict):
    """The fields of `guide::Row` that a hint needs."""

    kind: str
    ansi: bool
    spark: str
    names: list[str]
    join_types: list[str]
    polars: list[str]
    mends: list[Difference]
    differs: list[Difference]
    note: str
    example: str


def dataframe_rows() -> list[Row]:
    rows: list[Row] = json.loads(ROWS.read_text("utf-8"))["rows"]
    return [row for row in rows if row["kind"] != "sql"]


def hints_for(trees: list[ast.AST]) -> tuple[list[str], list[str]]:
    """A hint for each operation that has a row, and the others' names."""
    rows, hints, missing = dataframe_rows(), [], []
    for name, how in (each for tree in trees for each in _operations(tree)):
        found = [row for row in rows if how in row["join_types"]]
        found = found or [row for row in rows if name in row["names"]]
        hints += [_hint(row) for row in found[:MOST_ROWS_FOR_A_NAME]]
        if not found:
            missing.append(name)
    return list(dict.fromkeys(hints)), list(dict.fromkeys(missing))


def _hint(row: Row) -> str:
    plain, *exact = row["polars"]
    parts = [f"`{row['spark']}` is `{plain}`"]
    parts += [f"For {_links(row['mends'])}: `{code}`" for code in exact]
    if note := row["note"]:
        parts.append(re.sub(r"\[([^\]]+)\]\(#", rf"\1 ({GUIDE}#", note))
    if example := row["example"]:
        parts.append(f"**{'On' if row['ansi'] else 'Off'}:** {example}")
    differs = _links(row["differs"])
    return ". ".join(parts) + (differs and f" Differs on {differs}")


def _links(differences: list[Difference]) -> str:
    return ", ".join(
        f"{d['on']} ({GUIDE}#{d['anchor']})" for d in differences
    )


def _operations(tree: ast.AST) -> Iterator[tuple[str, str]]:
    """Each operation's name, in the order written, and a join's `how`."""
    nodes = [node for node in ast.walk(tree) if isinstance(node, ast.expr)]
    for node in sorted(
        nodes, key=lambda n: (n.end_lineno or 0, n.end_col_offset or 0)
    ):
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div):
            yield "/", ""
        elif isinstance(node, ast.Call):
            name = getattr(node.func, "attr", getattr(node.func, "id", ""))
            is_builtin = isinstance(node.func, ast.Name) and name in BUILTINS
            is_sparks = any(hasattr(api, name) for api in APIS)
            if is_sparks and name not in PLAIN and not is_builtin:
                yield name, _join_type(node) if name == "join" else ""


def _join_type(call: ast.Call) -> str:
    """The call's `how`, if it is a constant."""
    named = [each.value for each in call.keywords if each.arg == "how"]
    for how in [*call.args[2:3], *named]:
        if isinstance(how, ast.Constant):
            return str(how.value).lower()
    return ""
