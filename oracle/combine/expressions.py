"""Nests the proven expressions, by the types of their holes."""

from random import Random

from oracle.combine.constructs import TYPES, Constructs, Hole, Pattern
from oracle.combine.syntax import Sql, sql
from oracle.generator.values import CLOCKS, DAYS, FRACTIONS, TEXTS, WHOLE

# The columns, keys or aggregates that an expression may use.
Scope = list[Sql]


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


# Mostly the values that the generated tables hold, so that rows match.
_FRACTIONS = [*map(str, FRACTIONS), "0.1", "0.0", "1.0", "2.50"]
_CLOCKS = [f"TIMESTAMP '{clock.replace('T', ' ')}'" for clock in CLOCKS]
LITERALS = {
    "integer": list(map(str, WHOLE)),
    "fraction": _FRACTIONS,
    "decimal": _FRACTIONS,
    "double": _FRACTIONS,
    "text": [*map(_quoted, TEXTS), "'%'", "'_'", "'a%'", "'.'"],
    "boolean": ["TRUE", "FALSE"],
    "date": [f"DATE '{day}'" for day in DAYS],
    "timestamp": _CLOCKS,
    "zoned timestamp": _CLOCKS,
}
_LONG_FRACTIONS = [".5", "7.", "0.0001", "12345678901234567.88", "1.5BD"]
RARE_LITERALS = {
    "integer": ["2147483647", "4000000000", "007", "+1", "7L", "'3'"],
    "fraction": _LONG_FRACTIONS,
    "decimal": _LONG_FRACTIONS,
    "double": ["1e3", "2.5E-1", "2.5D", "7", "-0.0"],
    "text": ['"a"', r"'a\\b'", "'$1'", "'ß'", "'😀'", "'2024-02-29'", "'-7'"],
    "date": ["'2024-02-29'", "'2024-2-9'"],
    "timestamp": ["'2024-02-29'", "'2024-03-31 01:30:00'"],
}


class Expressions:
    def __init__(self, constructs: Constructs, rng: Random) -> None:
        self.constructs = constructs
        self.rng = rng

    def chance(self, share: float) -> bool:
        return self.rng.random() < share

    def kind_in(self, scope: Scope, among: list[str] | None = None) -> str:
        """One of the types `among`, if possible one that the scope has."""
        among = among or list(TYPES)
        present = [each.kind for each in scope if each.kind in among]
        return self.rng.choice(present or among)

    def nested(self, kind: str, scope: Scope, depth: int) -> Sql:
        """An expression of at most `depth` constructs, one inside another."""
        lines = self.constructs.giving.get(kind)
        if depth <= 0 or not lines:
            return self.leaf(kind, scope)
        present = {each.kind for each in scope}
        for _ in range(10):
            pattern = self.rng.choice(self.rng.choice(lines))
            if all(hole.kind in present for hole in _columns_of(pattern)):
                break
        return self.filled(pattern, kind, scope, depth - 1)

    def filled(
        self, pattern: Pattern, kind: str, scope: Scope, depth: int
    ) -> Sql:
        """One operand is nested `depth` deep, and the others seldom are."""
        holes = [
            at for at, p in enumerate(pattern) if p in _columns_of(pattern)
        ]
        deepest = self.rng.choice(holes or [0])
        parts = tuple(
            self._operand(part, scope, depth, at == deepest)
            if isinstance(part, Hole)
            else part
            for at, part in enumerate(pattern)
        )
        operands = [part for part in parts if isinstance(part, Sql)]
        return Sql(parts, kind, (self.leaf(kind, scope), *operands))

    def leaf(self, kind: str, scope: Scope) -> Sql:
        columns = [each for each in scope if each.kind == kind]
        if columns and self.chance(0.88):
            return self.rng.choice(columns)
        return self.literal(kind)

    def literal(self, kind: str) -> Sql:
        texts = LITERALS.get(kind, ["NULL"])
        if self.chance(0.1):
            texts = ["NULL", *RARE_LITERALS.get(kind, [])]
        return sql(self.rng.choice(texts), kind=kind)

    def _operand(
        self, hole: Hole, scope: Scope, depth: int, is_deepest: bool
    ) -> Sql:
        if hole.literal and self.chance(0.92):
            own = sql(hole.literal, kind=hole.kind)
            return own if self.chance(0.7) else self.literal(hole.kind)
        if not is_deepest:
            depth = min(depth, self.chance(0.2))
        operand = self.nested(hole.kind, scope, depth)
        # Without brackets, the two parsers must agree on precedence.
        if len(operand.parts) > 1 and self.chance(0.5):
            return Sql(("(", operand, ")"), hole.kind, (operand,))
        return operand


def _columns_of(pattern: Pattern) -> list[Hole]:
    return [p for p in pattern if isinstance(p, Hole) and not p.literal]
