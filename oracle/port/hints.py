"""The guide's rows for the operations that a job uses."""

import ast
import re
from collections.abc import Iterator

from pyspark.sql import Column, DataFrame, GroupedData, Window
from pyspark.sql import functions as F
from pyspark.sql.dataframe import DataFrameNaFunctions

from oracle.project import ROOT

GUIDE = "docs/spark-to-polars.md"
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
SYNONYMS = {
    "where": "filter",
    "sort": "orderBy",
    "groupby": "groupBy",
    "drop_duplicates": "dropDuplicates",
    "unionAll": "union",
    "mean": "avg",
    "astype": "cast",
    "fill": "fillna",
    "count_distinct": "countDistinct",
}
OPERATORS = {ast.Div: " / ", ast.Mod: " % "}


def hints_for(trees: list[ast.AST]) -> tuple[list[str], list[str]]:
    """A hint for each operation that has a row, and the others' names."""
    rows = [
        [
            cell.replace("\\|", "|")
            for cell in re.split(r"(?<!\\)\| ?", line)[1:4]
        ]
        for line in (ROOT / GUIDE).read_text("utf-8").splitlines()
        if line.startswith("| `")
    ]
    hints, missing = [], []
    for name in dict.fromkeys(n for tree in trees for n in _operations(tree)):
        sign = (
            name
            if name in OPERATORS.values()
            else rf"\.{SYNONYMS.get(name, name)}\("
        )
        found = [row for row in rows if re.search(sign, row[0])]
        # Where it comes first, the row is about it.
        leading = [
            r
            for r in found
            if re.match(rf"`[\w.]*?(\(\"\w+\"\))?{sign}", r[0])
        ]
        for spark, polars, differs in (leading or found[:1])[:6]:
            hint = f"{spark}is {polars.replace('<br>', '. ')}"
            hint += f"Differs on {differs}" * bool(differs.strip())
            hints.append(
                re.sub(
                    r"\[([^\]]+)\]\((#[\w-]+)\)", rf"\1 ({GUIDE}\2)", hint
                ).strip()
            )
        if not found and name not in OPERATORS.values():
            missing.append(name)
    return list(dict.fromkeys(hints)), missing


def _operations(tree: ast.AST) -> Iterator[str]:
    nodes = [node for node in ast.walk(tree) if isinstance(node, ast.expr)]
    for node in sorted(
        nodes, key=lambda n: (n.end_lineno or 0, n.end_col_offset or 0)
    ):
        if isinstance(node, ast.BinOp) and type(node.op) in OPERATORS:
            yield OPERATORS[type(node.op)]
        elif isinstance(node, ast.Call):
            name = getattr(node.func, "attr", getattr(node.func, "id", ""))
            is_builtin = isinstance(node.func, ast.Name) and name in (
                "len",
                "list",
                "str",
                "print",
            )
            if (
                name not in PLAIN
                and not is_builtin
                and any(hasattr(api, name) for api in APIS)
            ):
                yield name
