"""The constants in a function's source, and the columns that they are for."""

import ast
import re
import textwrap
from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import pairwise

Constant = int | float | str

SECONDS = {"second": 1, "minute": 60, "hour": 3600, "day": 86400}
SECONDS["week"] = 7 * SECONDS["day"]
# In SQL: a quoted text, a number or a name.
SQL_TOKEN = re.compile(r"'([^']*)'|\b(\d+\.\d+|\d+)|([A-Za-z_]\w*)")
LONGEST_TEXT = 40
NAMING_CALLS = ("alias", "withColumn", "createOrReplaceTempView")


@dataclass
class Constants:
    every: list[Constant] = field(default_factory=list)
    # Those that follow a column's name, before the next column's.
    beside: dict[str, list[Constant]] = field(
        default_factory=lambda: defaultdict(list)
    )
    # Lengths of time, in seconds: "30 minutes".
    spans: list[int] = field(default_factory=list)
    # Columns that are named one after the other, as a join's keys are.
    neighbours: set[frozenset[str]] = field(default_factory=set)


def constants_in(sources: list[str], columns: Collection[str]) -> Constants:
    found = Constants()
    known = {column.lower(): column for column in columns}
    for source in sources:
        named = []
        for token, is_name in _tokens(source):
            if str(token).lower() in known:
                named.append(known[str(token).lower()])
            elif not is_name:
                found.every.append(token)
                if named:
                    found.beside[named[-1]].append(token)
        found.neighbours |= {frozenset(pair) for pair in pairwise(named)}
        pattern = rf"(\d+)'? ({'|'.join(SECONDS)})"
        for count, unit in re.findall(pattern, source.lower()):
            found.spans.append(int(count) * SECONDS[unit])
    return found


def _tokens(source: str) -> Iterator[tuple[Constant, bool]]:
    """Each name and constant in reading order, and whether it is a name."""
    tree = ast.parse(textwrap.dedent(source))
    nodes = list(ast.walk(tree))
    # Docstrings, and the names that columns are given, are not data.
    skipped: list[ast.expr] = [
        n.value for n in nodes if isinstance(n, ast.Expr)
    ]
    for node in nodes:
        if _called(node) in NAMING_CALLS:
            assert isinstance(node, ast.Call)
            skipped += node.args[:1]
    expressions = [node for node in nodes if isinstance(node, ast.expr)]
    expressions.sort(key=lambda n: (n.end_lineno or 0, n.end_col_offset or 0))
    for node in expressions:
        if isinstance(node, ast.Name):
            yield node.id, True
        elif isinstance(node, ast.Attribute):
            yield node.attr, True
        elif isinstance(node, ast.Constant) and node not in skipped:
            yield from _literal(node.value)
        elif isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
            number = getattr(node.operand, "value", None)
            if isinstance(number, int | float):
                yield -number, False
        elif _called(node) in ("date", "datetime"):
            assert isinstance(node, ast.Call)
            parts = [getattr(arg, "value", None) for arg in node.args[:3]]
            if len(parts) == 3 and all(isinstance(p, int) for p in parts):
                year, month, day = parts
                yield f"{year:04}-{month:02}-{day:02}", False


def _called(node: ast.AST) -> str:
    if not isinstance(node, ast.Call):
        return ""
    return str(getattr(node.func, "attr", getattr(node.func, "id", "")))


def _literal(value: object) -> Iterator[tuple[Constant, bool]]:
    if isinstance(value, bool) or not isinstance(value, Constant):
        return
    is_sql = isinstance(value, str) and re.search(
        r"\s(div|and|or|in|like|from|when|[<>=!%*/+-]+)\s|\w\(", value, re.I
    )
    if not is_sql:
        if len(str(value)) <= LONGEST_TEXT:
            yield value, False
        return
    for token in SQL_TOKEN.finditer(str(value)):
        text, number, name = token.groups()
        if number:
            yield (float(number) if "." in number else int(number)), False
        else:
            yield name or text, bool(name)
