"""What a job does to whole frames, in PySpark's words."""

from collections.abc import Iterator
from dataclasses import replace

from oracle.port.hint_expressions import operations_in
from oracle.port.hint_rows import Operation
from oracle.port.plan.tree import Expression, Operator

# Where the plan has another name than the method.
OTHER_NAMES = {
    "Distinct": "distinct",
    "Except": "subtract",
    "FlatMapGroupsInPandas": "applyInPandas",
    "GlobalLimit": "limit",
    "LocalRelation": "createDataFrame",
    "LogicalRDD": "createDataFrame",
    "RepartitionByExpression": "repartition",
    "UnionLoop": "WITH RECURSIVE",
}
# Only the expressions in these count. A Project does not say whether it was
# a `select`, a `withColumn` or a `drop`, and the analyser adds many.
PLAIN = {"Project", "Window", "Generate", "SubqueryAlias", "View", "WithCTE"}
PLAIN |= {"LocalLimit", "OneRowRelation", "UnionLoopRef"}
PLAIN |= {"CTERelationDef", "CTERelationRef"}


def operations_of(plan: Operator) -> Iterator[Operation]:
    """In the order in which rows flow."""
    for node in _in_flow(plan, {}):
        yield from _operations(node)


def _in_flow(node: Operator, ctes: dict[int, Operator]) -> Iterator[Operator]:
    """As `Operator.walk`, but a CTE comes where it is first read."""
    below = node.children
    if node.kind == "WithCTE":
        ctes |= {cte.java.id(): cte for cte in below[:-1]}
        below = below[-1:]
    elif node.kind == "CTERelationRef" and node.java.cteId() in ctes:
        below = [ctes.pop(node.java.cteId())]
    elif _cuts_time(node) and below[0].kind == "Filter":
        below = below[0].children
    subqueries = [part.subquery for part in _parts(node) if part.subquery]
    for child in below + subqueries:
        yield from _in_flow(child, ctes)
    yield node


def _parts(node: Operator) -> Iterator[Expression]:
    return (part for top in node.expressions for part in top.walk())


def _cuts_time(node: Operator) -> bool:
    """`F.window` becomes arithmetic, above a filter for null times."""
    return any(p.kind == "PreciseTimestampConversion" for p in _parts(node))


def _method(name: str, case: str = "") -> Operation:
    return Operation((name,), case, on_frame=True)


def _within(expressions: list[Expression]) -> list[Operation]:
    return [found for e in expressions for found in operations_in(e)]


def _operations(node: Operator) -> list[Operation]:
    if _cuts_time(node):
        return [Operation(("window",))]
    if node.kind == "Aggregate":
        return _aggregate(node)
    if node.kind == "Expand":
        return [_expand(node)]
    if node.kind == "Project" and _only_tidies(node):
        return []
    inner = _within(node.expressions)
    if node.kind == "Join":
        return _join(node, inner)
    if node.kind == "Filter":
        return inner + _filter(node.expressions[0], len(node.output))
    if node.kind == "Generate" and node.java.outer():
        name = inner[-1].names[0].removesuffix("_outer")
        inner[-1] = replace(inner[-1], names=(f"{name}_outer",))
    return inner + ([] if node.kind in PLAIN else _methods(node))


def _methods(node: Operator) -> list[Operation]:
    kind, java = node.kind, node.java
    name = OTHER_NAMES.get(kind, kind[0].lower() + kind[1:])
    if kind == "Sort":
        if not getattr(java, "global")():
            return [_method("sortWithinPartitions")]
        return [_method(_direction(key)) for key in node.expressions]
    if kind == "Deduplicate":
        is_whole = len(node.expressions) == len(node.output)
        name = "distinct" if is_whole else "dropDuplicates"
    elif kind == "Repartition" and not java.shuffle():
        name = "coalesce"
    elif kind == "ResolvedHint":
        name = "broadcast" if "broadcast" in str(java.hints()) else "hint"
    elif any(key.kind == "SortOrder" for key in node.expressions):
        name = "repartitionByRange"
    elif kind in ("Except", "Intersect") and java.isAll():
        name = f"{kind.lower()}All"
    return [_method(name)]


def _direction(key: Expression) -> str:
    words = f"{key.java.direction().sql()} {key.java.nullOrdering().sql()}"
    name = words.lower().replace(" ", "_")
    return "orderBy" if name == "asc_nulls_first" else name


def _only_tidies(project: Operator) -> bool:
    """Whether the analyser added it, to merge the keys of a full USING join
    or to spread a pivot's values over columns."""
    child = project.children[0]
    if child.kind == "Aggregate":
        return any(part.kind == "PivotFirst" for part in _parts(child))
    # Spark tags that Project with the keys that it hides.
    return child.kind == "Join" and bool(
        project.java.getTagValue(project.java.hiddenOutputTag()).isDefined()
    )


def _how(join: Operator) -> str:
    how = str(join.java.joinType().sql()).lower()
    if how == "inner" and not join.expressions:
        return "cross"
    return how.removesuffix(" outer").replace(" ", "_")


def _join(join: Operator, inner: list[Operation]) -> list[Operation]:
    null_safe = _method("eqNullSafe", "in a join")
    found = [null_safe if o.names == null_safe.names else o for o in inner]
    return [*found, _method("join", _how(join))]


def _filter(condition: Expression, width: int) -> list[Operation]:
    """EXISTS and IN with a subquery are joins, and so is the condition that
    ties the subquery to the outer row."""
    if condition.kind == "And":
        return [
            o for part in condition.children for o in _filter(part, width)
        ]
    is_negated = condition.kind == "Not"
    test = condition.children[0] if is_negated else condition
    if test.kind == "InSubquery" and is_negated:
        # One null in the subquery empties the result, so it is no anti join.
        return [_method("NOT IN with a subquery")]
    if test.kind in ("Exists", "InSubquery"):
        return [_method("join", "anti" if is_negated else "semi")]
    if test.kind == "AtLeastNNonNulls":
        is_whole = len(test.children) == width
        return [_method("dropna", "" if is_whole else "in some columns")]
    is_tie = any(part.kind == "OuterReference" for part in test.walk())
    return [] if is_tie else [_method("filter")]


def _aggregate(node: Operator) -> list[Operation]:
    calls = [p for p in _parts(node) if p.kind == "AggregateExpression"]
    functions = [call.children[0] for call in calls]
    if any(function.kind == "PivotFirst" for function in functions):
        return [_method("pivot")]
    count = node.java.groupingExpressions().size()
    # The keys, and what is to be summed, are worked out before the groups.
    before = _within(node.expressions[:count])
    before += [o for call in calls for o in _within([call])[:-1]]
    grouping = _method("agg", "by group" if count else "")
    if functions and all(map(_picks_a_pivots_value, functions)):
        return [
            grouping,
            *(_within([c])[-1] for c in calls),
            _method("pivot"),
        ]
    return [*before, grouping, *_within(node.expressions[count:])]


def _picks_a_pivots_value(function: Expression) -> bool:
    """A pivot of text becomes `max(if(key <=> CAST('a' ..), x, NULL))`."""
    return any(
        choice.kind == "If"
        and choice.children[0].kind == "EqualNullSafe"
        and choice.children[0].children[1].kind == "Cast"
        for choice in function.children
    )


def _expand(node: Operator) -> Operation:
    if node.output[-1].java.name() != "spark_grouping_id":
        return _method("unpivot")
    # A rollup has one level for each key, and one for the grand total.
    keys = sum(e.kind == "Alias" for e in node.children[0].expressions)
    is_rollup = node.java.projections().size() == keys + 1
    return _method("rollup" if is_rollup else "cube or grouping sets")
