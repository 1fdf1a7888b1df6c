"""Tables for code with strict filters, which random rows seldom pass."""

from collections.abc import Callable, Iterator
from random import Random

from oracle.generator.columns import Slot, ValuePicker, slots_of
from oracle.generator.rules import InputSpec
from oracle.spark.cells import Cell, Row
from oracle.spark.small_tables import Tables

MANY_ROWS = 150
FEW_ROWS = 12
MOST_VARIATIONS = 40
CHANGES: dict[str, Callable[[Cell], Cell]] = {
    "string": lambda text: f" {text} ",
    "smallint": lambda _: 20_000,
    "int": lambda _: 2_000_000_000,
}


def on_the_constants(inputs: InputSpec, rng: Random) -> Tables:
    """Many rows, whose columns hold little but the code's own constants."""
    constants, slots = slots_of(inputs)
    picker = ValuePicker(rng, constants, nulls=False, crowd=False)
    leader, tables = rng.choice(list(slots)), {}
    for name, columns in slots.items():
        count = MANY_ROWS if name == leader else FEW_ROWS
        keys = {key[-1] for key in inputs.rules_for(name).key_columns()}
        draws = [
            picker.sampler(slot, count if slot.path in keys else 5, False)
            for slot in columns
        ]
        rows = [
            [
                rng.choice(slot.pool.focus)
                if slot.pool and slot.pool.focus and rng.random() < 0.85
                else draw()
                for slot, draw in zip(columns, draws, strict=True)
            ]
            for _ in range(count)
        ]
        tables[name] = inputs.legal_table(name, rows)
    return tables


def variations(
    inputs: InputSpec, start: Tables, rng: Random
) -> Iterator[Tables]:
    """`start`, with copies of one row that each differ in one cell."""
    for name, slots in slots_of(inputs)[1].items():
        table = start[name]
        if not table.rows:
            continue
        copies = list(_copies(rng.choice(table.rows), slots, rng))
        rng.shuffle(copies)
        for key in inputs.rules_for(name).key_columns():
            at = table.schema.names.index(key[-1])
            pool, cell = slots[at].pool, copies[0][at]
            used = [row[at] for row in table.rows]
            for copy in copies:
                for _ in range(20):
                    if pool and copy[at] in used:
                        copy[at] = cell = (
                            pool.draw(rng)
                            if cell is None
                            else pool.near(rng, cell)
                        )
                used.append(copy[at])
        for first in range(0, len(copies), MOST_VARIATIONS)[:3]:
            rows = table.rows + copies[first : first + MOST_VARIATIONS]
            yield start | {name: inputs.legal_table(name, rows)}


def exaggerations(inputs: InputSpec, start: Tables) -> Iterator[Tables]:
    """`start`, with spaces round one column's text, or with its narrow
    integers so large that their sum needs a wider type."""
    for name, table in start.items():
        for at, field in enumerate(table.schema):
            kind = field.dataType.simpleString()
            if not inputs.mentions(field.name) or kind not in CHANGES:
                continue
            rows = [list(row) for row in table.rows]
            for row in rows:
                row[at] = row[at] and CHANGES[kind](row[at])
            yield start | {name: inputs.legal_table(name, rows)}


def _copies(row: Row, slots: list[Slot], rng: Random) -> Iterator[Row]:
    for at, slot in enumerate(slots):
        values = [None]
        if slot.pool:
            values += [
                *slot.pool.focus,
                *(slot.pool.draw(rng) for _ in range(3)),
            ]
            if row[at] is not None:
                values += [slot.pool.near(rng, row[at]) for _ in range(3)]
        for value in dict.fromkeys(values):
            yield [*row[:at], value, *row[at + 1 :]]
