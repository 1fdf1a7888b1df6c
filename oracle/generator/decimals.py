"""Tables that catch a port that works out decimals as floats.

A float is off in about its sixteenth digit. That changes an answer only where
the exact result is on a limit or on a half, so these tables put it there.
"""

from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial
from itertools import combinations
from random import Random
from typing import NamedTuple

from pyspark.sql import types as T

from oracle.generator.columns import slots_of
from oracle.generator.rules import InputSpec
from oracle.generator.values import fit
from oracle.spark.small_tables import Table, Tables

MOST_DRAWS = 20_000
# Spark's average has four more places than its column. The fewest values
# whose average can end in a half beyond those is 2 ** 5.
AVERAGED_ROWS = 32
AVERAGE_PLACES = 4


class DecimalColumn(NamedTuple):
    table: str
    name: str
    kind: T.DecimalType

    def draw(self, rng: Random, whole_digits: int = 0) -> Decimal:
        """With up to three digits before the point, unless told."""
        digits = self.kind.scale + (whole_digits or rng.randint(1, 3))
        digits = min(digits, self.kind.precision)
        return Decimal(rng.randrange(10**digits)).scaleb(-self.kind.scale)


# Each item is one row's values. None means that the draw was of no use.
Draw = list[dict[DecimalColumn, Decimal]] | None


def on_limits_and_halves(inputs: InputSpec, rng: Random) -> Iterator[Tables]:
    """The first row of each of the task's tables, with other decimals, and
    then with negative ones. The limits, and the numbers of places to round
    to, are the constants that follow those columns in the code."""
    columns = [
        DecimalColumn(name, field.name, field.dataType)
        for name, schema in inputs.schemas.items()
        for field in schema
        if isinstance(field.dataType, T.DecimalType)
    ]
    beside = slots_of(inputs)[0].beside
    searches: list[Callable[[Random], Draw]] = []
    for one, other in combinations(columns, 2):
        constants = {*beside[one.name], *beside[other.name]}
        for number in sorted(c for c in constants if not isinstance(c, str)):
            limit = Decimal(str(number))
            searches += [
                partial(_gap_on_limit, one, other, limit, is_over)
                for is_over in (True, False)
            ]
            if isinstance(number, int) and one.table == other.table:
                searches += [
                    partial(_product_on_half, one, other, number)
                ] * 2
    if "avg" in " ".join(inputs.sources).lower():
        searches += [
            partial(_mean_on_half, column, digits)
            for column in columns
            for digits in (1, 3, column.kind.precision)
        ]
    for search in searches:
        for sign in (1, -1):
            draws = (search(rng) for _ in range(MOST_DRAWS))
            if (rows := next(filter(None, draws), None)) and (
                tables := _holding(inputs, rows, sign)
            ):
                yield tables


def _gap_on_limit(
    one: DecimalColumn,
    other: DecimalColumn,
    limit: Decimal,
    is_over: bool,
    rng: Random,
) -> Draw:
    """Two values `limit` apart, whose floats are further apart or nearer."""
    low = other.draw(rng)
    error = float(low + limit) - float(low) - float(limit)
    is_off = error > 0 if is_over else error < 0
    return [{one: low + limit, other: low}] if is_off else None


def _product_on_half(
    one: DecimalColumn, other: DecimalColumn, places: int, rng: Random
) -> Draw:
    a, b = one.draw(rng), other.draw(rng)
    is_off = _falls_short(float(a) * float(b), a * b, places)
    return [{one: a, other: b}] if is_off else None


def _mean_on_half(column: DecimalColumn, digits: int, rng: Random) -> Draw:
    """The float falls short whether the values are converted before they are
    added up, or after."""
    values = [column.draw(rng, digits) for _ in range(AVERAGED_ROWS)]
    total = sum(values, Decimal())
    is_off = all(
        _falls_short(
            as_float / AVERAGED_ROWS,
            total / AVERAGED_ROWS,
            column.kind.scale + AVERAGE_PLACES,
        )
        for as_float in (float(total), sum(map(float, values)))
    )
    return [{column: value} for value in values] if is_off else None


def _falls_short(as_float: float, exact: Decimal, places: int) -> bool:
    """Whether `exact` is a half when it is rounded to `places`, and the float
    is less than that both before and after it is scaled."""
    scaled = exact * Decimal(10) ** places
    return (
        scaled - int(scaled) == Decimal("0.5")
        and Decimal(as_float) < exact
        and as_float * 10**places < float(scaled)
    )


def _holding(
    inputs: InputSpec, rows: list[dict[DecimalColumn, Decimal]], sign: int
) -> Tables | None:
    """None if a value does not fit its column or breaks a rule."""
    tables = {}
    for name, table in inputs.examples[0].items():
        copies = [list(table.rows[0]) for _ in rows]
        for copy, values in zip(copies, rows, strict=True):
            for column, value in values.items():
                if column.table == name:
                    at = table.schema.names.index(column.name)
                    copy[at] = fit(column.kind, sign * value)
                    if copy[at] is None:
                        return None
        tables[name] = Table(table.schema, copies)
        if inputs.rules_for(name).broken_by(tables[name]):
            return None
    return tables
