"""Whole data sets, from none or one row up to a few dozen."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from random import Random

from pyspark.sql import types as T

from oracle.generator.columns import Painter, Slot, slot_for
from oracle.generator.constants import Constants, constants_in
from oracle.generator.rules import Rules
from oracle.spark.cells import Row
from oracle.spark.small_tables import Table, Tables

# Small tables explain a failure, and large ones find it. Spark's time goes
# by the number of tables, not of rows.
THOROUGH = (
    0,
    1,
    1,
    1,
    2,
    2,
    2,
    3,
    3,
    3,
    4,
    4,
    6,
    6,
    9,
    9,
    14,
    20,
    30,
    40,
    40,
)
QUICK = (0, 1, 2, 3, 5, 8, 14, 30)
SWEEP_ROWS = 48
CROWDS = 3


@dataclass(frozen=True)
class Brief:
    """All that is known of the tables that some code takes."""

    schemas: dict[str, T.StructType]
    # Python, searched for constants.
    sources: list[str]
    examples: list[Tables] = field(default_factory=list)
    rules: dict[str, Rules] = field(default_factory=dict)
    sizes: Sequence[int] = THOROUGH


def generate(brief: Brief, rng: Random) -> Iterator[Tables]:
    """A data set of each size, then one with every value worth trying, then
    one for each table in which that table alone is empty. A thorough brief
    ends in crowds: many rows on a few keys, which are all but equal."""
    names = list(brief.schemas)
    constants, slots = slots_of(brief)

    def data_set(
        rows: dict[str, int], sweep: bool, nulls: bool, crowd: bool = False
    ) -> Tables:
        painter = Painter(rng, constants, nulls, crowd)
        return {
            name: Table(
                schema, _rows(painter, slots[name], rows[name], sweep)
            )
            for name, schema in brief.schemas.items()
        }

    for turn, size in enumerate(brief.sizes):
        leader = rng.choice(names)
        rows = {name: rng.randint((size + 1) // 2, size) for name in names}
        # Nulls in every column at once would leave few rows that match.
        yield data_set(rows | {leader: size}, False, turn % 5 != 1)
    yield data_set(dict.fromkeys(names, SWEEP_ROWS), True, True)
    for name in names if len(names) > 1 else []:
        yield data_set(dict.fromkeys(names, 2) | {name: 0}, False, True)
    for turn in range(CROWDS if brief.sizes is THOROUGH else 0):
        rows = dict.fromkeys(names, 10) | {names[turn % len(names)]: 36}
        yield data_set(rows, False, turn > 0, crowd=True)


def _names_in(kind: T.DataType) -> list[str]:
    if isinstance(kind, T.StructType):
        return kind.names + [n for f in kind for n in _names_in(f.dataType)]
    return (
        _names_in(kind.elementType) if isinstance(kind, T.ArrayType) else []
    )


def slots_of(brief: Brief) -> tuple[Constants, dict[str, list[Slot]]]:
    columns = [n for s in brief.schemas.values() for n in _names_in(s)]
    constants = constants_in(brief.sources, columns)
    slots: dict[str, list[Slot]] = {}
    for name, schema in brief.schemas.items():
        rules = brief.rules.get(name, Rules())
        alike = [e[name] for e in brief.examples if name in e]
        rows = [
            r for t in alike if t.schema.names == schema.names for r in t.rows
        ]
        slots[name] = [
            slot_for(
                f.name, f.dataType, [r[at] for r in rows], rules, constants
            )
            for at, f in enumerate(schema)
        ]
    return constants, slots


def _rows(
    painter: Painter, slots: list[Slot], count: int, sweep: bool
) -> list[Row]:
    rng, paths = painter.rng, [slot.path for slot in slots]
    keys = [
        [paths.index(n) for n in key] for key in slots[0].rules.key_columns()
    ]
    variety = [_variety(rng, count, sweep) for _ in slots]
    if painter.crowd:
        variety = [
            rng.choice([3, count // 2])
            if isinstance(slot.kind, T.NumericType)
            else 3
            for slot in slots
        ]
    for key in keys:
        variety[key[-1]] = count + 1 if len(key) == 1 else count * 2 // 3 + 1
    draws = [
        painter.sampler(slot, values, sweep)
        for slot, values in zip(slots, variety, strict=True)
    ]
    copies = 0 if sweep else rng.choice([0, 0.15, 0.4])
    rows: list[Row] = []
    for _ in range(count * 20):
        if len(rows) == count:
            break
        row = [draw() for draw in draws]
        if rows and rng.random() < copies:
            # A repeat, whole or but for one cell and its keys.
            fresh = {rng.randrange(2 * len(row)), *(key[-1] for key in keys)}
            twin = rng.choice(rows)
            row = [row[at] if at in fresh else c for at, c in enumerate(twin)]
        if not any(
            all(row[at] == other[at] for at in key)
            for key in keys
            for other in rows
        ):
            rows.append(row)
    rng.shuffle(rows)
    return rows


def _variety(rng: Random, count: int, sweep: bool) -> int:
    """How many different values a column of `count` rows has."""
    if sweep:
        return count * 9 // 10
    if count <= 4:
        return rng.choice([1, 2, 2, max(count, 1)])
    return rng.choice(
        [2, 3, count // 4 + 1, count // 3 + 1, count // 2, count]
    )
