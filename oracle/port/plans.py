"""What Spark's plans say about a query."""

import re

from pyspark.sql import DataFrame

from oracle.port.job import Output
from oracle.port.plan.tree import each
from oracle.spark.settings import settings

CHANCE = re.compile(
    r"\b(randn?|uuid|shuffle|monotonically_increasing_id|spark_partition_id"
    r"|input_file_name|uniform|randstr)\(|\b(Sample) ",
    re.IGNORECASE,
)
WHOLE_PLANS = {
    "spark.sql.maxPlanStringLength": "10000000",
    "spark.sql.debug.maxToStringFields": "10000",
}
# Rows leave these in the order in which they came.
KEEP_ORDER = {"Project", "Filter", "GlobalLimit", "LocalLimit", "Offset"}
KEEP_ORDER |= {"SubqueryAlias", "View", "WithCTE", "ResolvedHint"}
# What can give another answer when the same rows come in another order. A sum
# of floats can differ in its last digit, which rounding makes visible.
ORDER_MATTERS = re.compile(
    r"\b(Window|Sort|\w*Limit|Tail|Offset|\w*InPandas|LogicalRDD)\b"
    r"|(first|last|any_value|collect_\w+|listagg|m(in|ax)_by|mode|round"
    r"|percentile_approx|approx_\w+)\("
)


def text(outputs: dict[str, Output]) -> str:
    """The optimised plans, without the tables' rows or the columns' ids."""
    plans = []
    for output in outputs.values():
        with settings(output.frame.sparkSession, WHOLE_PLANS):
            plan = output.frame._jdf.queryExecution().optimizedPlan()
            plans.append(str(plan.toString()))
    return re.sub(
        r"Generate inline\(.*|#\d+|\blambda \w+", "", "\n".join(plans)
    )


def sort_keys(frame: DataFrame) -> list[int | None]:
    """If the result is sorted, the position in it of each key, where a key is
    one of its columns."""
    node = frame._jdf.queryExecution().analyzed()
    ids = [column.exprId().id() for column in each(node.output())]
    while node.nodeName() in KEEP_ORDER:
        node = node.children().last()
    if node.nodeName() != "Sort" or not getattr(node, "global")():
        return []
    keys = (order.child() for order in each(node.order()))
    found = (
        k.exprId().id() if k.nodeName() == "AttributeReference" else None
        for k in keys
    )
    return [ids.index(key) if key in ids else None for key in found]
