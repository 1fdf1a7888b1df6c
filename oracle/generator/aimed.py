"""Tables for code whose filters chance alone seldom gets a row through."""

from collections.abc import Callable, Iterator
from random import Random

from oracle.generator.columns import Painter, Slot
from oracle.generator.rules import Rules
from oracle.generator.tables import Brief, slots_of
from oracle.spark.cells import Cell, Row
from oracle.spark.small_tables import Table, Tables

MANY_ROWS = 150
FEW_ROWS = 12
MOST_VARIATIONS = 40
CHANGES: dict[str, Callable[[Cell], Cell]] = {
    "string": lambda text: f" {text} ",
    "smallint": lambda _: 20_000,
    "int": lambda _: 2_000_000_000,
}


def on_the_constants(brief: Brief, rng: Random) -> Tables:
    """Many rows, whose columns hold little but the code's own constants."""
    constants, slots = slots_of(brief)
    painter = Painter(rng, constants, nulls=False, crowd=False)
    leader, tables = rng.choice(list(slots)), {}
    for name, columns in slots.items():
        rules = brief.rules.get(name, Rules())
        count = MANY_ROWS if name == leader else FEW_ROWS
        keys = {key[-1] for key in rules.key_columns()}
        draws = [
            painter.sampler(slot, count if slot.path in keys else 5, False)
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
        tables[name] = rules.obeying(Table(brief.schemas[name], rows))
    return tables


def variations(brief: Brief, start: Tables, rng: Random) -> Iterator[Tables]:
    """`start`, with copies of one row that each differ in one cell."""
    for name, slots in slots_of(brief)[1].items():
        table, rules = start[name], brief.rules.get(name, Rules())
        if not table.rows:
            continue
        copies = list(_copies(rng.choice(table.rows), slots, rng))
        rng.shuffle(copies)
        for key in rules.key_columns():
            at = table.schema.names.index(key[-1])
            pool, cell = slots[at].pool, copies[0][at]
            used = [row[at] for row in table.rows]
            for copy in copies:
                for _ in range(20 if pool else 0):
                    if pool and copy[at] in used:
                        cell = (
                            pool.near(rng, cell)
                            if cell is not None
                            else pool.draw(rng)
                        )
                        copy[at] = cell
                used.append(copy[at])
        for first in range(0, len(copies), MOST_VARIATIONS)[:3]:
            rows = table.rows + copies[first : first + MOST_VARIATIONS]
            yield start | {name: rules.obeying(Table(table.schema, rows))}


def exaggerations(brief: Brief, start: Tables) -> Iterator[Tables]:
    """`start`, with spaces round one column's text, or with its narrow
    integers so large that their sum needs a wider type."""
    named = " ".join(brief.sources).lower()
    for name, table in start.items():
        for at, field in enumerate(table.schema):
            kind = field.dataType.simpleString()
            if field.name.lower() not in named or kind not in CHANGES:
                continue
            rows = [
                [
                    *row[:at],
                    row[at] and CHANGES[kind](row[at]),
                    *row[at + 1 :],
                ]
                for row in table.rows
            ]
            rules = brief.rules.get(name, Rules())
            yield start | {name: rules.obeying(Table(table.schema, rows))}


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
