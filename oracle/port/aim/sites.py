"""The places in a plan where a port can go wrong on particular rows: each
test, with the conditions that it is made of, and each rounding and parse."""

import re
from dataclasses import dataclass, field
from decimal import Decimal

from oracle.port.plan.lineage import InputColumn, Lineage
from oracle.port.plan.tree import FRACTIONAL, WHOLE, Expression, Operator
from oracle.port.plan.wording import as_sql

ORDERINGS = (
    "GreaterThan",
    "GreaterThanOrEqual",
    "LessThan",
    "LessThanOrEqual",
)
EQUALITIES = ("EqualTo", "EqualNullSafe")
CONNECTIVES = ("And", "Or", "Not", "Between")
PATTERNS = ("Like", "ILike", "RLike", "StartsWith", "EndsWith", "Contains")
TESTS = (
    *ORDERINGS,
    *EQUALITIES,
    *CONNECTIVES,
    *PATTERNS,
    "In",
    "IsNull",
    "IsNotNull",
)
PARSERS = (
    "ParseToDate",
    "ParseToTimestamp",
    "UnixTimestamp",
    "GetTimestamp",
    "ToUnixTimestamp",
)
ROUNDING, PARSING = "rounding", "parsing"


@dataclass(eq=False)
class Condition:
    """A comparison or another test that has no `and`, `or` or `not` in it. A
    rounding and a parse count too: they hold if their result is not null."""

    kind: str
    text: str
    # Whether it holds, then its operands. Spark reports these for each row.
    probes: list[Expression]
    # For each operand, the input columns that it is worked out from.
    columns: list[list[InputColumn]]
    # The constants of an `IN`, or the pattern of a `LIKE`.
    constants: list[str] = field(default_factory=list)
    # The number of decimal places that a rounding keeps.
    places: int = 0

    @property
    def operands(self) -> list[Expression]:
        return self.probes[1:]

    @property
    def inputs(self) -> list[InputColumn]:
        return [column for side in self.columns for column in side]


@dataclass(frozen=True)
class Connective:
    kind: str
    parts: list["Connective | Condition"]


@dataclass(eq=False)
class Site:
    number: int
    # `filter`, `when`, `value`, a join's type, ROUNDING or PARSING.
    role: str
    formula: Connective | Condition
    conditions: list[Condition]
    # The earlier tests of a `when`, which a row must fail to get here.
    earlier: list["Site"]
    # For each way from here to a result, the sites that are not on it, since
    # they are in other outputs or in other branches of a union.
    detours: list[set["Site"]] = field(default_factory=lambda: [set()])


class Sites:
    def __init__(self, lineage: Lineage) -> None:
        self._lineage = lineage
        self._known: dict[object, Site] = {}
        # A frame that is used twice has each of its sites in the plan twice.
        self.at: dict[Expression, tuple[Site, list[Condition]]] = {}
        for node in lineage.operators:
            for expression in filter(lineage.is_live, node.expressions):
                self._visit(expression, _role_in(node), [])
        self.all = list(self._known.values())
        unions = (n.children for n in lineage.operators if n.kind == "Union")
        for branches in [lineage.plans, *unions]:
            groups = list(map(self._within, branches))
            every = set().union(*groups)
            for site in every:
                ways = [every - group for group in groups if site in group]
                site.detours = [a | b for a in site.detours for b in ways][:8]

    def _within(self, plan: Operator) -> set[Site]:
        expressions = (e for node in plan.walk() for e in node.expressions)
        parts = (part for each in expressions for part in each.walk())
        return {self.at[part][0] for part in parts if part in self.at}

    def _visit(
        self, part: Expression, role: str | None, earlier: list[Site]
    ) -> None:
        if part.kind in ("LambdaFunction", "AttributeReference") and not role:
            return
        role = role or _own_role(part)
        below = part.children
        if role and _can_be_watched(part):
            conditions: list[Condition] = []
            formula = self._formula(part, role, conditions)
            key = (role, *((c.text, repr(c.columns)) for c in conditions))
            site = Site(len(self._known), role, formula, conditions, earlier)
            self.at[part] = self._known.setdefault(key, site), conditions
            below = [
                c for each in conditions for c in each.probes[0].children
            ]
        elif role and part.kind == "And":
            for child in below:
                self._visit(child, role, earlier)
            return
        tests = {"If": below[:1], "CaseWhen": below[:-1:2]}.get(part.kind, [])
        passed: list[Site] = []
        for child in below:
            is_test = child in tests and child in part.children
            self._visit(child, "when" if is_test else None, passed)
            if is_test and child in self.at:
                passed = [*passed, self.at[child][0]]

    def _formula(
        self, part: Expression, role: str, found: list[Condition]
    ) -> Connective | Condition:
        if role in (ROUNDING, PARSING):
            found.append(self._condition(role, part, part.children[:1]))
            found[-1].places = _places(part)
        elif part.kind in CONNECTIVES:
            parts = [self._formula(c, role, found) for c in part.children]
            kind = "And" if part.kind == "Between" else part.kind
            return Connective(kind, parts)
        elif part.kind in ("In", *PATTERNS):
            found.append(self._condition(part.kind, part, part.children[:1]))
            fixed = filter(None, map(constant, part.children[1:]))
            found[-1].constants = list(fixed)
        else:
            operands = [
                c
                for c in part.children
                if c.kind not in ("LambdaFunction", "ListQuery")
            ]
            found.append(self._condition(part.kind, part, operands or [part]))
        return found[-1]

    def _condition(
        self, kind: str, part: Expression, operands: list[Expression]
    ) -> Condition:
        columns = [self._lineage.columns([each]) for each in operands]
        return Condition(kind, as_sql(part), [part, *operands], columns)


def constant(value: Expression) -> str | None:
    """As text, if it is the same on every row and is not null."""
    while value.kind == "Cast":
        value = value.children[0]
    if value.kind != "Literal" or value.java.value() is None:
        return None
    return str(value.java.toString())


def is_parse(part: Expression) -> bool:
    is_cast = part.kind == "Cast" and not part.type.startswith("string")
    reads = is_cast or part.kind in PARSERS
    return reads and part.children[0].type == "string"


def _role_in(node: Operator) -> str | None:
    if node.kind == "Join":
        return str(node.java.joinType().toString())
    return "filter" if node.kind == "Filter" else None


def _own_role(part: Expression) -> str | None:
    if part.kind in TESTS:
        return "value"
    if is_parse(part):
        return PARSING
    if part.kind == "Cast" and part.children[0].type.startswith(FRACTIONAL):
        is_decimal = part.type.startswith("decimal")
        loses = is_decimal and _scale(part) < _scale(part.children[0])
        return ROUNDING if loses or part.type in WHOLE else None
    if part.kind in ("Round", "BRound", "Floor", "Ceil"):
        is_fractional = part.children[0].type.startswith(FRACTIONAL)
        return ROUNDING if is_fractional else None
    return None


def _can_be_watched(part: Expression) -> bool:
    """A constant has nothing to aim at, and Spark insists on the shape of a
    subquery's link to its outer query."""
    kinds = {each.kind for each in part.walk()}
    varies = "AttributeReference" in kinds or kinds & {"Count", "Exists"}
    return bool(varies) and not kinds & {
        "OuterReference",
        "CommonExpressionRef",
    }


def _scale(value: Expression) -> int:
    found = re.fullmatch(r"decimal\(\d+,(\d+)\)", value.type)
    return int(found[1]) if found else 99


def _places(part: Expression) -> int:
    if part.kind in ("Round", "BRound"):
        return int(Decimal(constant(part.children[1]) or 0))
    return _scale(part) if part.kind == "Cast" and _scale(part) < 99 else 0
