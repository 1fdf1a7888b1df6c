"""Whole data sets, from none or one row up to a few dozen."""

from collections.abc import Iterator
from random import Random

from pyspark.sql import types as T

from oracle.generator.columns import Slot, ValuePicker, slots_of
from oracle.generator.rules import THOROUGH, InputSpec
from oracle.spark.cells import Row
from oracle.spark.small_tables import Table, Tables

SWEEP_ROWS = 48
CROWDS = 3


def generate(inputs: InputSpec, rng: Random) -> Iterator[Tables]:
    """Yields, in order:

    - a data set of each of `inputs.sizes`;
    - a sweep, which has every value that is worth trying;
    - for each table, a data set in which only that table is empty;
    - with the `THOROUGH` sizes, crowds: many rows on a few similar keys.
    """
    names = list(inputs.schemas)
    constants, slots = slots_of(inputs)

    def data_set(
        rows: dict[str, int], sweep: bool, nulls: bool, crowd: bool = False
    ) -> Tables:
        picker = ValuePicker(rng, constants, nulls, crowd)
        return {
            name: Table(schema, _rows(picker, slots[name], rows[name], sweep))
            for name, schema in inputs.schemas.items()
        }

    for turn, size in enumerate(inputs.sizes):
        leader = rng.choice(names)
        rows = {name: rng.randint((size + 1) // 2, size) for name in names}
        # Nulls in every column at once would leave few rows that match.
        yield data_set(rows | {leader: size}, False, turn % 5 != 1)
    yield data_set(dict.fromkeys(names, SWEEP_ROWS), True, True)
    for name in names if len(names) > 1 else []:
        yield data_set(dict.fromkeys(names, 2) | {name: 0}, False, True)
    for turn in range(CROWDS if inputs.sizes is THOROUGH else 0):
        rows = dict.fromkeys(names, 10) | {names[turn % len(names)]: 36}
        yield data_set(rows, False, turn > 0, crowd=True)


def _rows(
    picker: ValuePicker, slots: list[Slot], count: int, sweep: bool
) -> list[Row]:
    rng, paths = picker.rng, [slot.path for slot in slots]
    keys = [
        [paths.index(n) for n in key] for key in slots[0].rules.key_columns()
    ]
    variety = [_variety(rng, count, sweep) for _ in slots]
    if picker.crowd:
        variety = [
            rng.choice([3, count // 2])
            if isinstance(slot.kind, T.NumericType)
            else 3
            for slot in slots
        ]
    for key in keys:
        variety[key[-1]] = count + 1 if len(key) == 1 else count * 2 // 3 + 1
    draws = [
        picker.sampler(slot, values, sweep)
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
