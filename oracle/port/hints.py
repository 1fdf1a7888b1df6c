"""The guide's rows for what a job does, found from Spark's plans."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from oracle.port.hint_operators import operations_of
from oracle.port.hint_rows import (
    Difference,
    Operation,
    Row,
    answered_by,
    dataframe_rows,
)
from oracle.port.plan.tree import Operator

GUIDE = "docs/spark-to-polars.md"


def hints_for(
    plans: list[Operator], ansi: bool
) -> tuple[list[str], list[str]]:
    """The hints for a job's analysed plans, in the order in which rows flow,
    and the names of the operations that the guide lacks."""
    rows, missing = rows_for(plans, ansi)
    return [_hint(row) for row in rows], missing


def rows_for(
    plans: list[Operator], ansi: bool
) -> tuple[list[Row], list[str]]:
    done = [found for plan in plans for found in operations_of(plan)]
    # A job that only picks and names columns still gets a place to start.
    done = done or [Operation(("select",), on_frame=True)]
    found = [each for o in dict.fromkeys(done) for each in _look_up(o, ansi)]
    rows = {row["id"]: row for row in found if not isinstance(row, str)}
    shown = {name for row in rows.values() for name in row["names"]}
    missing = [n for n in found if isinstance(n, str) and n not in shown]
    return list(rows.values()), list(dict.fromkeys(missing))


def _look_up(operation: Operation, ansi: bool) -> Iterator[Row | str]:
    """The operation's rows, or its name if it has none."""
    rows = _rows(operation, ansi)
    if not ansi and operation.names == ("cast",):
        # With ANSI mode off a bad value gives null, as `try_cast` does.
        lenient = _rows(replace(operation, names=("try_cast",)), ansi)
        rows = [row for row in rows if not row["ansi"]] or lenient or rows
    yield from rows
    if not rows:
        for other in operation.otherwise:
            yield from _look_up(other, ansi)
        if not operation.otherwise:
            yield f"{operation.names[0]} {operation.case}".strip()


def _rows(operation: Operation, ansi: bool) -> list[Row]:
    """The row whose arguments are most like the job's. Rows with an example
    come in pairs, one for each ANSI mode."""
    fitting = [
        (row, answered)
        for row, answered in _guide()
        if _spellings(answered) & _spellings(operation)
        and answered.case == operation.case
        and answered.on_frame == operation.on_frame
        and (row["ansi"] == ansi or not row["example"])
    ]
    fitting.sort(
        key=lambda f: (_distance(f[1], operation), not f[0]["example"])
    )
    # The other rows assume that the mode is on, so they need the one for off.
    return [
        row
        for at, (row, _) in enumerate(fitting)
        if at == 0 or not row["ansi"]
    ]


@cache
def _guide() -> list[tuple[Row, Operation]]:
    return [(row, o) for row in dataframe_rows() for o in answered_by(row)]


@cache
def _spellings(operation: Operation) -> set[str]:
    return {name.lower().replace("_", "") for name in operation.names}


def _distance(answered: Operation, done: Operation) -> int:
    if done.on_frame:
        return 0
    pairs = zip(answered.arguments, done.arguments, strict=False)
    extra = abs(len(answered.arguments) - len(done.arguments))
    return extra + sum(
        (ours != theirs) + (_is_column(ours) != _is_column(theirs))
        for ours, theirs in pairs
    )


def _is_column(argument: str) -> bool:
    return argument not in ("constant", "negative")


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
