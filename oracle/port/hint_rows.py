"""What each of the guide's rows answers, read from its own Spark code."""

import ast
import json
import re
from dataclasses import dataclass
from functools import cache
from typing import TypedDict

from oracle.project import GUIDE, ROOT, answers_folder

ROWS = ROOT / "tools/guide/rows.json"
INTEGERS = ("tinyint", "smallint", "int", "bigint")
# The first pattern that a row's code matches gives the row's case.
CASES = {
    r"\.rangeBetween\(": "over a range",
    r"\.rowsBetween\(": "over some rows",
    r"\.over\((w\)|rows\)|.*orderBy)": "over an ordered window",
    r"\.over\(": "over a partition",
    r"\.join\(.*eqNullSafe": "in a join",
    r"\.groupBy\(\".*\.agg\(": "by group",
    r"F\.when\(.*\.cast\(": "around a cast",
    r"dropna\(subset": "in some columns",
    r" / \d": "by a constant",
}
# Rows for an operator list no names.
SIGNS = {ast.Add: "+", ast.Subscript: "getItem"}


class Difference(TypedDict):
    on: str
    anchor: str


class Row(TypedDict):
    """The fields of `guide::Row` that a hint needs."""

    id: str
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


@dataclass(frozen=True)
class Operation:
    """One thing that a job does, or that a row answers."""

    # In PySpark's spelling. Any of them will do, and the first is shown.
    names: tuple[str, ...]
    # A row answers only its own case: `left`, or `from string to decimal`.
    case: str = ""
    # Each is a `family`, "constant" or "negative". They choose between rows.
    arguments: tuple[str, ...] = ()
    # `DataFrame.filter` is not `F.filter`.
    on_frame: bool = False
    # What to look up if no row answers this.
    otherwise: tuple["Operation", ...] = ()


def dataframe_rows() -> list[Row]:
    rows: list[Row] = json.loads(ROWS.read_text("utf-8"))["rows"]
    return [row for row in rows if row["kind"] != "sql"]


def family(spark_type: str) -> str:
    """`integer` for `smallint`, and `decimal` for `decimal(10,2)`."""
    name = re.split(r"[(<]", spark_type)[0]
    return "integer" if name in INTEGERS else name


def cast_case(source: str, target: str) -> str:
    if source in INTEGERS and target in INTEGERS:
        is_wider = INTEGERS.index(target) > INTEGERS.index(source)
        return f"to a {'wider' if is_wider else 'narrower'} integer"
    return f"from {family(source)} to {family(target)}"


@cache
def row_tables() -> dict[str, dict[str, dict[str, str]]]:
    """For each row, the types of the tables on which Spark ran it."""
    found: dict[str, dict[str, dict[str, str]]] = {}
    for path in answers_folder(GUIDE).glob("generated/lookup/*.json"):
        for data in json.loads(path.read_text("utf-8"))["data"]:
            if data["name"] not in found:
                found[data["name"]] = {
                    name: dict(zip(t["columns"], t["types"], strict=True))
                    for name, t in data["tables"].items()
                }
    return found


def answered_by(row: Row) -> list[Operation]:
    if row["kind"] in ("value", "print"):
        return []
    if row["join_types"]:
        hows = row["join_types"]
        return [Operation(("join",), how, on_frame=True) for how in hows]
    code, tree = row["spark"], ast.parse(row["spark"], mode="eval").body
    types = row_tables().get(row["id"], {}).get("t", {})
    case = next((c for p, c in CASES.items() if re.search(p, code)), "")
    sign = SIGNS.get(type(getattr(tree, "op", tree)))
    names = row["names"] or ([sign] if sign else [])
    call = _call_of(names, tree)
    operands = _operands(call or tree)
    if call and names[0] in ("cast", "try_cast"):
        target = str(ast.literal_eval(call.args[0])).replace("long", "bigint")
        case = cast_case(_argument(operands[0], types), target)
    arguments = tuple(family(_argument(each, types)) for each in operands)
    # A frame's row may be about a function, such as `F.rand`, but `F.desc`
    # and `F.broadcast` are parts of a sort and of a join.
    is_function = any(
        f"F.{name}(" in code for name in names
    ) and not re.search(r"orderBy|broadcast", code)
    on_frame = row["kind"] == "frame" and not is_function
    return [Operation(tuple(names), case, arguments, on_frame)]


def _call_of(names: list[str], tree: ast.expr) -> ast.Call | None:
    """The innermost call of the first of `names` that the code calls."""
    calls = {
        getattr(node.func, "attr", ""): node
        for node in ast.walk(tree)
        if isinstance(node, ast.Call)
    }
    # `F.udf(f)("name")` has its columns in the second call.
    if "udf" in calls:
        return calls.get("")
    return next((calls[name] for name in names if name in calls), None)


def _operands(node: ast.expr) -> list[ast.expr]:
    if isinstance(node, ast.BinOp):
        return [node.left, node.right]
    if isinstance(node, ast.Subscript):
        return [node.value, node.slice]
    if not isinstance(node, ast.Call):
        return []
    receiver = getattr(node.func, "value", None)
    is_column = isinstance(receiver, ast.Call)
    return [receiver, *node.args] if receiver and is_column else node.args


def _argument(node: ast.expr, types: dict[str, str]) -> str:
    """A column's type, or else what kind of value it is."""
    text = re.sub(r"^F\.(?:col|lit)\(([^()]*)\)$", r"\1", ast.unparse(node))
    if text.strip("'") in types:
        return types[text.strip("'")]
    if text.startswith("-"):
        return "negative"
    return "constant" if re.match(r"['\d]", text) else "other"
