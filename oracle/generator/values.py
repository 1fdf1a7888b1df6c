"""The values that a column of one plain type is drawn from."""

import math
import struct
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from random import Random

from pyspark.sql import types as T

from oracle.generator.constants import Constant, Constants
from oracle.spark import cells
from oracle.spark.cells import FLOATS, NOT_FINITE, TIMESTAMPS, Cell

BITS = {"tinyint": 8, "smallint": 16, "int": 32, "bigint": 64}
WHOLE = [0, 1, -1, 2, 3, -2, 7, -7, 10, 100]
FRACTIONS = [0.5, -0.5, 2.5, -2.5, 0.125, 1.005, 0.05, 19.99]
TEXTS = ["", " ", "a", "A", "á", "null", "0", "007", "a b", "O'Neil", "Peña"]
# Month and year ends, leap days, and weeks that belong to another year.
DAYS = ["2023-12-31", "2024-01-01", "2024-01-31", "2024-02-29", "2024-03-01"]
DAYS += ["2023-02-28", "2024-04-30", "2024-12-30", "2021-01-03", "1969-12-31"]
CLOCKS = ["2023-12-31T23:59:59", "2024-02-29T12:00:00.500000"]
# Clocks change in Europe and in America during these hours.
CLOCKS += ["2024-03-31T01:30:00", "2024-10-27T01:30:00"]
CLOCKS += ["2024-03-10T07:30:00", "2024-11-03T05:30:00"]
BYTES = ["", "00", "61", "41", "ff", "c3b1"]
ACCENTS = str.maketrans("aeinoAEINOáéíñó", "áéíñóÁÉÍÑÓaeino")
RESPELLINGS: list[Callable[[str], str]] = [
    str.upper,
    str.lower,
    str.swapcase,
    lambda text: f" {text}",
    lambda text: f"{text} ",
    lambda text: f"\N{NO-BREAK SPACE}{text}",
    lambda text: f"{text}\t",
    lambda text: text.translate(ACCENTS),
    lambda text: text[:-1],
    lambda text: text + text[-1:],
]


@dataclass
class Pool:
    kind: T.DataType
    # The code's constants for this column, with their neighbours.
    focus: list[Cell]
    # What written tables or a sample hold.
    typical: list[Cell]
    awkward: list[Cell]
    # The code's whole numbers and spans, as distances between two values.
    steps: list[int]

    def draw(self, rng: Random) -> Cell:
        tiers = [self.focus, self.typical, self.awkward]
        weights = [w * bool(t) for w, t in zip((3, 3, 2), tiers, strict=True)]
        return rng.choice(rng.choices(tiers, weights)[0])

    def near(self, rng: Random, cell: Cell) -> Cell:
        """A value that ties, cancels or all but equals `cell`, or None."""
        if isinstance(self.kind, T.StringType):
            return rng.choice(RESPELLINGS)(cell)
        if isinstance(self.kind, (T.DateType, *TIMESTAMPS)):
            step = rng.choice([1, 1, rng.choice([2, *self.steps])])
            if isinstance(self.kind, TIMESTAMPS):
                step = rng.choice([1, 60, 3600, 86400, *self.steps * 3])
            step += rng.choice([0, 0, 1, -1]) * (step > 1)
            return shifted(self.kind, cell, rng.choice([step, -step]))
        if isinstance(self.kind, T.NumericType) and cell not in NOT_FINITE:
            if rng.random() < 0.3:
                return fit(self.kind, -Decimal(str(cell)))
            return shifted(self.kind, cell, rng.choice([1, -1]))
        return None


def pool_for(
    kind: T.DataType,
    column: str,
    typical: list[Cell],
    also: list[Cell],
    constants: Constants,
) -> Pool:
    def with_neighbours(values: list[Constant]) -> list[Cell]:
        fitted = _distinct([fit(kind, value) for value in values])
        if isinstance(kind, T.StringType):
            others = [f(text) for text in fitted for f in RESPELLINGS[:5]]
            return fitted * 5 + _distinct(others)
        return fitted + _distinct(
            [shifted(kind, cell, step) for cell in fitted for step in (-1, 1)]
        )

    whole = [abs(c) for c in constants.every if isinstance(c, int)]
    steps = [n for n in whole if 1 < n <= 400]
    if isinstance(kind, TIMESTAMPS):
        steps = constants.spans or [n for n in whole if 1 < n < 10**6]
    elif isinstance(kind, T.DateType):
        steps += [span // 86400 for span in constants.spans]
    return Pool(
        kind,
        with_neighbours(constants.beside.get(column, [])) + also,
        _distinct(typical),
        _distinct(_awkward(kind) + with_neighbours(constants.every)),
        steps,
    )


def _awkward(kind: T.DataType) -> list[Cell]:
    if isinstance(kind, T.BooleanType):
        return [True, False]
    if isinstance(kind, T.BinaryType):
        return list(BYTES)
    if isinstance(kind, T.StringType):
        return list(TEXTS)
    values: list[Constant] = [*WHOLE, *FRACTIONS, *DAYS, *CLOCKS]
    return [fit(kind, value) for value in values]


def fit(kind: T.DataType, value: Constant | Decimal) -> Cell:
    """The nearest cell of the type `kind`, or None if there is none."""
    with suppress(ValueError, ArithmeticError):
        if isinstance(kind, T.StringType):
            return value if isinstance(value, str) else None
        if isinstance(kind, T.NumericType):
            return _fit_number(kind, Decimal(str(value)))
        if isinstance(value, str) and value[4:5] == "-":
            clock = cells.moment(value)
            if clock.tzinfo is not None:
                return None
            if isinstance(kind, T.DateType):
                return clock.date().isoformat()
            if isinstance(kind, TIMESTAMPS):
                return cells.timestamp(kind, clock)
    return None


def _fit_number(kind: T.DataType, number: Decimal) -> Cell:
    if not number.is_finite():
        return None
    if isinstance(kind, T.DecimalType):
        cell = cells.encode(kind, number)
        fits = abs(int(Decimal(cell))) < 10 ** (kind.precision - kind.scale)
        return cell if fits else None
    if isinstance(kind, T.FloatType):
        return struct.unpack("f", struct.pack("f", float(number)))[0] + 0.0
    if isinstance(kind, FLOATS):
        return float(number) + 0.0
    limit = 2 ** (BITS[kind.simpleString()] - 1)
    whole = math.floor(number)
    return whole if -limit <= whole < limit else None


def shifted(kind: T.DataType, cell: Cell, steps: int) -> Cell:
    """`cell`, moved by some of its type's small units, or None."""
    if isinstance(kind, (T.DateType, *TIMESTAMPS)):
        unit = timedelta(seconds=1 if isinstance(kind, TIMESTAMPS) else 86400)
        with suppress(OverflowError):
            return fit(kind, str(cells.moment(cell) + steps * unit))
    if not isinstance(kind, T.NumericType):
        return None
    places = 2 if isinstance(kind, FLOATS) else getattr(kind, "scale", 0)
    step = Decimal(steps).scaleb(-places)
    return fit(kind, cells.WIDE.add(Decimal(str(cell)), step))


def _distinct(values: list[Cell]) -> list[Cell]:
    return [value for value in dict.fromkeys(values) if value is not None]
