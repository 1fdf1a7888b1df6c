"""What Spark's plans say about a query."""

import re
from collections.abc import Iterator
from typing import Any

from pyspark.sql import DataFrame

CHANCE = re.compile(
    r"\b(randn?|uuid|shuffle|monotonically_increasing_id|spark_partition_id"
    r"|input_file_name|uniform|randstr)\(|\b(Sample) ",
    re.IGNORECASE,
)
# Rows leave these in the order in which they came.
KEEP_ORDER = {"Project", "Filter", "GlobalLimit", "LocalLimit", "Offset"}
KEEP_ORDER |= {"SubqueryAlias", "View", "WithCTE", "ResolvedHint"}
KEYED_JOINS = {"SortMergeJoin", "BroadcastHashJoin", "ShuffledHashJoin"}


def text(frame: DataFrame) -> str:
    """The optimised plan, without the tables' rows."""
    conf, key = frame.sparkSession.conf, "spark.sql.maxPlanStringLength"
    conf.set(key, "10000000")
    plan = str(frame._jdf.queryExecution().optimizedPlan().toString())
    conf.set(key, "0")
    return re.sub(r"Generate inline\(.*", "", plan)


def sort_keys(frame: DataFrame) -> list[int | None]:
    """If the result is sorted, the position in it of each key, where a key is
    one of its columns."""
    node = frame._jdf.queryExecution().analyzed()
    ids = [column.exprId().id() for column in _each(node.output())]
    while node.nodeName() in KEEP_ORDER:
        node = node.children().last()
    if node.nodeName() != "Sort" or not getattr(node, "global")():
        return []
    keys = (order.child() for order in _each(node.order()))
    found = (
        k.exprId().id() if k.nodeName() == "AttributeReference" else None
        for k in keys
    )
    return [ids.index(key) if key in ids else None for key in found]


def gates(frame: DataFrame) -> dict[str, bool]:
    """For each filter and join of a query that has run, whether any row came
    out of it."""
    found: dict[str, bool] = {}
    pending = [frame._jdf.queryExecution().executedPlan()]
    while pending:
        node = pending.pop()
        kind = node.nodeName()
        pending += _each(node.children())
        if kind == "Filter":
            name = f"the filter {node.condition().sql()}"
        elif kind in KEYED_JOINS:
            keys = (key.sql() for key in _each(node.leftKeys()))
            name = f"the join on {', '.join(keys)}"
        else:
            continue
        rows = node.metrics().apply("numOutputRows").value()
        # Spark adds such filters of its own, on the tables' literal rows.
        if len(name) < 600 and "from_json" not in name:
            found[name] = found.get(name, False) or rows > 0
    return found


def _each(sequence: Any) -> Iterator[Any]:
    return (sequence.apply(at) for at in range(sequence.size()))
