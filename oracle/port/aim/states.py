"""What a condition can be on a row, and how far a row is from that."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from oracle.port.aim.sites import (
    EQUALITIES,
    ORDERINGS,
    PARSING,
    ROUNDING,
    Condition,
    constant,
)
from oracle.port.plan.lineage import Lineage
from oracle.port.plan.tree import FRACTIONAL, WHOLE, Expression

TRUE, FALSE, NULL, BOTH_NULL = "true", "false", "null", "null on both sides"
ON = "on the limit"
# A port's limit may be off by little, so the second pair is within one step.
# Not every value can come so close, so only the first pair must be reached.
BELOW, ABOVE = "just below the limit", "just above the limit"
STEP_BELOW, STEP_ABOVE = "a step below the limit", "a step above the limit"
SIDES = {ON: 0, BELOW: -1, ABOVE: 1, STEP_BELOW: -1, STEP_ABOVE: 1}
BESIDE = Decimal("0.05")
# Each with its sign, and what it leaves when divided by two.
HALVES = {"even half": (1, "0.5"), "odd half": (1, "1.5")}
HALVES["negative half"] = (-1, "0.5")
TEMPORAL = ("date", "timestamp", "interval")
COUNTS = ("RowNumber", "Rank", "DenseRank", "NTile", "Count")
MOST_MEMBERS = 40
DAY = 86400


@dataclass(frozen=True, eq=False)
class Reading:
    """One condition on one row."""

    truth: bool | None
    values: list[str | None]
    states: frozenset[str]
    # The first operand less the second, where both are numbers or times.
    level: Decimal | None
    # The least change of `level` that is worth making.
    step: Decimal


class Gauge:
    """Reads Spark's reports on one condition."""

    def __init__(self, condition: Condition, lineage: Lineage) -> None:
        self.condition, self.kind = condition, condition.kind
        self.types = [operand.type for operand in condition.operands]
        self.is_comparison = self.kind in ORDERINGS + EQUALITIES
        self.limits = [constant(each) for each in condition.operands]
        pairs = zip(condition.operands, self.limits, strict=True)
        origins = [lineage.origin(o) for o, fixed in pairs if fixed is None]
        units = [_unit(each.type) for each in origins] or [Decimal(0)]
        self._unit, self._coarsest_unit = min(units), max(units)
        self.counts_rows = any(map(_counts_rows, origins))
        self.members = {
            f"equal to {text!r}": text
            for text in condition.constants[:MOST_MEMBERS]
            if self.kind == "In"
        }

    def goals(self) -> dict[str, bool]:
        """Each state to look for, and whether to say if it is not found."""
        if self.condition.probes[0].java.foldable():
            return {}
        if self.kind in (ROUNDING, PARSING):
            return dict.fromkeys(
                HALVES if self.kind == ROUNDING else [TRUE], False
            )
        goals = dict.fromkeys([TRUE, FALSE, *self.members], True)
        if self.condition.probes[0].java.nullable():
            goals[NULL] = True
        if self.kind in EQUALITIES and self.limits == [None, None]:
            goals[BOTH_NULL] = False
        is_measured = self.types[0].startswith(WHOLE + FRACTIONAL + TEMPORAL)
        if self.kind in ORDERINGS:
            goals |= dict.fromkeys([STEP_BELOW, STEP_ABOVE], False)
            goals |= dict.fromkeys([BELOW, ABOVE], is_measured) | {ON: True}
        elif self.kind in EQUALITIES and is_measured and any(self.limits):
            goals |= dict.fromkeys([BELOW, ABOVE], False)
        for state in self._impossible():
            goals.pop(state, None)
        return goals

    def _impossible(self) -> list[str]:
        limit = number(self.limits[-1], self.types[-1])
        if not self.is_comparison or limit is None:
            return []
        if self.counts_rows and limit <= 1:
            return [BELOW, STEP_BELOW, *[ON] * (limit < 1)]
        return [ON] if self._unit == 1 and limit % 1 else []

    def read(self, result: str | None, values: list[str | None]) -> Reading:
        is_value = self.kind in (ROUNDING, PARSING)
        truth = None if result is None else is_value or result == "true"
        states = {{True: TRUE, False: FALSE, None: NULL}[truth]}
        states |= {s for s, text in self.members.items() if text == values[0]}
        numbers = list(map(number, values, self.types))
        level, step = None, Decimal(1)
        if self.kind == ROUNDING and (level := numbers[0]) is not None:
            step = Decimal(1).scaleb(-self.condition.places)
            states |= {h for h in HALVES if _half(level, step, h) == level}
        elif self.kind == "In":
            level = numbers[0]
        elif self.is_comparison:
            left, right = numbers
            if values[0] == values[1]:
                states.add(BOTH_NULL if values[0] is None else ON)
            if left is not None and right is not None:
                limit = abs(right if self.limits[0] is None else left)
                level, step = left - right, self._step(limit)
                states |= self._sides(level, step, limit)
        return Reading(truth, values, frozenset(states), level, step)

    def _step(self, limit: Decimal) -> Decimal:
        if self.types[0] in ("date", "string"):
            return Decimal(DAY)
        places = max(2, 2 - math.floor(math.log10(limit))) if limit else 2
        return max(Decimal(self._unit), Decimal(1).scaleb(-places))

    def _sides(
        self, level: Decimal, step: Decimal, limit: Decimal
    ) -> set[str]:
        is_number = self.types[0].startswith(WHOLE + FRACTIONAL)
        close = step * Decimal("1.5")
        reach = max(close, self._coarsest_unit, limit * BESIDE * is_number)
        if not level:
            return {ON}
        sides = {BELOW: reach, STEP_BELOW: close}
        if level > 0:
            sides = {ABOVE: reach, STEP_ABOVE: close}
        return {state for state, most in sides.items() if abs(level) <= most}

    def shortfall(self, reading: Reading, state: str) -> Decimal | None:
        """What to add to the reading's `level` to bring it to `state`."""
        if (level := reading.level) is None:
            return None
        if state in HALVES:
            return _half(level, reading.step, state) - level
        if self.kind == "In":
            first = (
                next(iter(self.members.values()), None)
                if state == TRUE
                else None
            )
            target = number(self.members.get(state, first), self.types[0])
            return None if target is None else target - level
        side = SIDES.get(state)
        if state in (TRUE, FALSE) and self.kind in EQUALITIES:
            side = int(state == FALSE)
        elif state in (TRUE, FALSE) and self.kind in ORDERINGS:
            side = (
                1
                if self.kind.startswith("Greater") == (state == TRUE)
                else -1
            )
        return None if side is None else side * reading.step - level

    def distance(self, reading: Reading, state: str) -> float:
        """0 in that state. Otherwise from 1 to 2, the less the nearer."""
        if state in reading.states:
            return 0
        if (gap := self.shortfall(reading, state)) is None:
            return 2 if reading.truth is None else 1.8
        return 1.8 - 0.8 / (1 + math.log10(1 + abs(gap) / reading.step) / 3)


def _counts_rows(value: Expression) -> bool:
    is_aggregate = value.kind == "AggregateExpression"
    return (value.children[0] if is_aggregate else value).kind in COUNTS


def number(text: str | None, kind: str) -> Decimal | None:
    """A number, or the seconds in a date, a time or an interval."""
    with suppress(ArithmeticError, ValueError):
        if text is not None and kind.startswith(
            WHOLE + FRACTIONAL + ("interval",)
        ):
            value = _seconds(text) if "INTERVAL" in text else Decimal(text)
            return value if value.is_finite() else None
        if text is not None and text[4:5] == "-":
            since = datetime.fromisoformat(text[:19]) - datetime.min
            return Decimal(since.days * DAY + since.seconds)
    return None


def _seconds(interval: str) -> Decimal:
    """Of a text such as INTERVAL '-1 02:30' DAY TO MINUTE."""
    _, amounts, units = interval.split("'")
    first = ["DAY", "HOUR", "MINUTE", "SECOND"].index(units.split()[0])
    parts = zip(
        re.findall(r"[\d.]+", amounts),
        (DAY, 3600, 60, 1)[first:],
        strict=False,
    )
    total = sum((Decimal(part) * size for part, size in parts), Decimal(0))
    return -total if amounts.startswith("-") else total


def _unit(kind: str) -> Decimal:
    """The least difference between two values of that type. A float has
    none."""
    if scale := re.fullmatch(r"decimal\(\d+,(\d+)\)", kind):
        return Decimal(1).scaleb(-int(scale[1]))
    return Decimal(kind.startswith(WHOLE + TEMPORAL))


def _half(value: Decimal, step: Decimal, state: str) -> Decimal:
    sign, rest = HALVES[state]
    return (
        sign * (math.floor(abs(value) / step / 2) * 2 + Decimal(rest)) * step
    )
