"""The guide's rows for the operations that a job uses."""

import json
import re
from typing import TypedDict

from pyspark.sql import Column, DataFrame, GroupedData, Window
from pyspark.sql import functions as F
from pyspark.sql.dataframe import DataFrameNaFunctions

from oracle.port.plan.tree import Operator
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


def hints_for(
    plans: list[Operator], ansi: bool
) -> tuple[list[str], list[str]]:
    """The hints for a job's analysed plans, in the order in which rows flow,
    and the names of the operations that the guide lacks."""
    rows = [
        r for r in dataframe_rows() if r["ansi"] == ansi or not r["example"]
    ]
    names = [node.kind.lower() for plan in plans for node in plan.walk()]
    firsts = (next((r for r in rows if n in r["names"]), None) for n in names)
    return list(dict.fromkeys(_hint(row) for row in firsts if row)), []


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
