"""What a job does in one expression of its plan, in PySpark's words."""

import re
from collections.abc import Iterator
from dataclasses import replace

from py4j.java_gateway import is_instance_of  # type: ignore[import-untyped]
from pyspark import SparkContext

from oracle.port.hint_rows import Operation, cast_case, family
from oracle.port.plan.tree import Expression, each

CATALYST = "org.apache.spark.sql.catalyst.expressions"
# Where the plan has another name than the function.
OTHER_NAMES = {
    "CaseWhen": "when",
    "DateAddYMInterval": "add_months",
    "DatetimeSub": "- INTERVAL",
    "Divide": "/",
    "EqualNullSafe": "eqNullSafe",
    "GetArrayItem": "getItem",
    "GetMapValue": "getItem",
    "GetStructField": "getField",
    "CreateMap": "create_map",
    "CreateNamedStruct": "struct",
    "If": "when",
    "In": "isin",
    "IntegralDivide": "div",
    "Logarithm": "log with a base",
    "PythonUDF": "udf",
    "Remainder": "%",
    "ScalarSubquery": "a subquery as a value",
    "SubtractDates": "date - date",
    "SubtractTimestamps": "timestamp - timestamp",
    "UpdateFields": "withField",
}
# These need no looking up, or are parts of something that is looked up.
PLAIN = {"Alias", "AttributeReference", "Literal", "OuterReference"}
PLAIN |= {"And", "Or", "Not", "EqualTo", "LessThan", "LessThanOrEqual"}
PLAIN |= {"GreaterThan", "GreaterThanOrEqual", "SortOrder", "WithField"}
PLAIN |= {"LambdaFunction", "NamedLambdaVariable", "InSubquery", "ListQuery"}
PLAIN |= {"Exists", "LateralColumnAliasReference", "UnaryMinus"}
PLAIN |= {"AtLeastNNonNulls", "Extract", "ExtractANSIIntervalDays"}
ARITHMETIC = ("Add", "Subtract", "Multiply")
PARSERS = {"date": "to_date", "timestamp": "to_timestamp"}


def operations_in(expression: Expression) -> Iterator[Operation]:
    """The innermost first."""
    kind, parts = expression.kind, _written_parts(expression)
    if kind == "WindowExpression":
        yield from _over(*parts)
        return
    for part in parts:
        yield from operations_in(part)
    if kind == "Cast":
        yield from _cast(expression)
    elif kind in ARITHMETIC:
        # One row shows what each ANSI mode makes of an overflow.
        if family(expression.type) == "integer":
            yield Operation(("+",))
    elif kind == "And" and _is_between(*parts):
        yield Operation(("between",))
    elif kind not in PLAIN and not _is_added(expression):
        yield _function(expression, parts)


def _written_parts(expression: Expression) -> list[Expression]:
    """The arguments as the job gave them. The children of `nullif`, for
    one, are the `if` that Spark rewrites it to."""
    if expression.kind == "AggregateExpression":
        function, *condition = expression.children
        return _written_parts(function) + condition
    if expression.kind == "ArraySort":
        # Spark supplies a comparison, with these names, if the job has none.
        items, order = expression.children
        is_sparks = order.children[1].java.name().startswith("left")
        return [items] if is_sparks else [items, order]
    if expression.kind == "Extract":
        return expression.children
    if len(expression.children) == 1 and is_instance_of(
        SparkContext._gateway,
        expression.java,
        f"{CATALYST}.InheritAnalysisRules",
    ):
        return [Expression(e) for e in each(expression.java.parameters())]
    return expression.children


def _function(expression: Expression, parts: list[Expression]) -> Operation:
    suffix = ""
    if expression.kind == "AggregateExpression":
        suffix = "_distinct" if expression.java.isDistinct() else ""
        expression = expression.children[0]
    kind, arguments = expression.kind, tuple(map(_argument, parts))
    if kind in OTHER_NAMES:
        names: tuple[str, ...] = (OTHER_NAMES[kind],)
    else:
        # The class finds the row when SQL has a further spelling: `len`.
        names = (expression.java.prettyName() + suffix, kind + suffix)
    if names[0] == "to_date" and arguments[0] not in ("string", "constant"):
        return Operation(("cast",), cast_case(parts[0].type, "date"))
    if kind == "ElementAt" and arguments[0] == "map":
        names = ("getItem",)
    if names[0].startswith("try_"):
        names = names[:1]
    plain = Operation(names, "", arguments)
    if kind == "Divide" and arguments[1] in ("constant", "negative"):
        return replace(plain, case="by a constant")
    if names == ("when",) and any(map(_parses_text, parts[1:])):
        return replace(plain, case="around a cast", otherwise=(plain,))
    return plain


def _over(function: Expression, window: Expression) -> Iterator[Operation]:
    *keys, frame = window.children
    parts = _written_parts(function)
    for part in [*keys, *parts]:
        yield from operations_in(part)
    plain, bounds = _function(function, parts), str(frame.java.sql())
    fallback: tuple[Operation, ...] = ()
    if function.kind != "AggregateExpression" or bounds.endswith(
        "UNBOUNDED PRECEDING AND CURRENT ROW"
    ):
        case = "over an ordered window"
    elif bounds.endswith("UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING"):
        case = "over a partition"
        fallback = (plain, Operation(("over",), case))
    elif bounds.startswith("ROWS"):
        case = "over some rows"
        fallback = (Operation(("rowsBetween",), case),)
    else:
        case = "over a range"
        fallback = (Operation(("rangeBetween",), case),)
    yield replace(plain, case=case, otherwise=fallback)


def _cast(cast: Expression) -> Iterator[Operation]:
    source, target = cast.children[0].type, cast.type
    if source == target or _constant(cast) or not _is_the_jobs(cast):
        return
    is_try = cast.java.isTryCast()
    if source == "string" and target in PARSERS:
        yield Operation(("try_" * is_try + PARSERS[target],), "", (source,))
    else:
        name = "try_cast" if is_try else "cast"
        yield Operation((name,), cast_case(source, target))


def _is_the_jobs(cast: Expression) -> bool:
    """Spark tags a cast that was written, unless it was as `double(x)`."""
    if cast.java.getTagValue(cast.java.USER_SPECIFIED_CAST()).isDefined():
        return True
    origin = cast.java.origin()
    text, start = origin.sqlText(), origin.startIndex()
    if text.isEmpty() or start.isEmpty():
        return False
    call = rf"(?i){re.escape(cast.type.split('(')[0])}\s*\("
    return bool(re.match(call, text.get()[start.get() :]))


def _parses_text(branch: Expression) -> bool:
    return any(
        operation.names == ("cast",) and "from string" in operation.case
        for part in branch.walk()
        if part.kind == "Cast"
        for operation in _cast(part)
    )


def _is_between(low: Expression, high: Expression) -> bool:
    """`Column.between` leaves only its two comparisons in the plan."""
    kinds = ("GreaterThanOrEqual", "LessThanOrEqual")
    return (low.kind, high.kind) == kinds and bool(
        low.children[0].java.semanticEquals(high.children[0].java)
    )


def _is_added(expression: Expression) -> bool:
    """`fillna` puts a `nanvl(x, NULL)` around each float."""
    return expression.kind == "NaNvl" and (
        _constant(expression.children[1]) == "NULL"
    )


def _constant(expression: Expression) -> str:
    """A literal's SQL, or nothing for any other expression."""
    while expression.kind == "Cast":
        expression = expression.children[0]
    if expression.kind != "Literal":
        return ""
    is_null = expression.java.value() is None
    return "NULL" if is_null else str(expression.java.sql())


def _argument(expression: Expression) -> str:
    if constant := _constant(expression):
        return "negative" if constant.startswith("-") else "constant"
    while expression.kind == "Cast" and not _is_the_jobs(expression):
        expression = expression.children[0]
    return (
        "other" if expression.kind == "WithField" else family(expression.type)
    )
