"""What Spark answers, and how an answer is written down."""

import json
from collections.abc import Callable
from datetime import date
from pathlib import Path

from pyspark.errors import (
    ArithmeticException,
    DateTimeException,
    NumberFormatException,
)
from pyspark.sql import DataFrame

from oracle.project import relative

Cell = int | float | str | None
Answer = dict[str, object]


def answer(query: Callable[[], DataFrame], ordered: bool) -> Answer:
    """The query's table, or the name of the error that a value causes."""
    try:
        frame = query()
        rows = [[_cell(value) for value in row] for row in frame.collect()]
    except (
        ArithmeticException,
        DateTimeException,
        NumberFormatException,
    ) as error:
        return {"error": error.getCondition()}
    if not ordered:
        rows.sort(key=lambda row: [(cell is not None, cell) for cell in row])
    return {
        "columns": frame.columns,
        "types": [kind for _, kind in frame.dtypes],
        "rows": rows,
    }


def with_inputs(result: Answer, files: dict[str, Path]) -> Answer:
    inputs = {table: relative(path) for table, path in files.items()}
    return {"inputs": inputs, **result}


def render(document: dict[str, object]) -> str:
    """JSON with one row to a line, so that a changed row is a short diff."""
    return _layout(document, "") + "\n"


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


def _cell(value: Cell | date) -> Cell:
    return value.isoformat() if isinstance(value, date) else value
