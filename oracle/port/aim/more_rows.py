"""Data sets beside a witness, with more rows than it has."""

from collections.abc import Iterator
from random import Random

from pyspark.sql import types as T

from oracle.port.aim.columns import Columns
from oracle.port.aim.drafts import Draft
from oracle.port.aim.goals import Trial
from oracle.port.aim.moves import Mover
from oracle.port.plan.lineage import InputColumn

# Two of these need a wider type for their sum.
LARGE = {"smallint": 20_000, "int": 2_000_000_000}
SERIES = [[0], [0, 1], [0, -1], [1, 2, 3, 4], [-3, 2, 7, 8, 9, 40, 41]]


def with_other_rows(columns: Columns, base: Trial) -> Iterator[Trial]:
    """Without a table's rows, and with copies that tie or differ in a
    cell."""
    for table in (name for name, each in base.tables.items() if each.rows):
        own = [column for column in columns.used if column[0] == table]
        drafts = [Draft(columns, base.tables)]
        drafts[0].rows[table] = []
        drafts += (
            _series(columns, base, own, turns) for turns in SERIES if own
        )
        for column in (c for c in own if c in columns.worked | columns.keys):
            cell = base.tables[table].rows[0][column[1]]
            for value in (None, columns.other(column, cell, 1)):
                for turn in (0, 1) if columns.ordering else (0,):
                    drafts.append(draft := Draft(columns, base.tables))
                    draft.rows[table][draft.repeat(table, 0, turn)][
                        column[1]
                    ] = value
            large = LARGE.get(columns.field(column).dataType.simpleString())
            if large and column not in columns.keys | columns.ordering:
                drafts.append(draft := Draft(columns, base.tables))
                for row in (0, draft.repeat(table, 0, 1)):
                    draft.rows[table][row][column[1]] = large
        yield from (Trial(each.done(), base.is_private) for each in drafts)


def _series(
    columns: Columns, base: Trial, own: list[InputColumn], turns: list[int]
) -> Draft:
    """Copies of a row, earlier or later by `turns`, with other amounts."""
    draft, table = Draft(columns, base.tables), own[0][0]
    for turn in turns:
        copy = draft.rows[table][draft.repeat(table, 0, turn)]
        for column in own if turn else []:
            is_number = isinstance(
                columns.field(column).dataType, T.NumericType
            )
            is_free = column not in columns.keys | columns.ordering
            if is_free and (is_number or column in columns.numbers):
                more = (turn * turn + column[1]) % 11 + 1
                copy[column[1]] = columns.other(column, copy[column[1]], more)
    return draft


def with_other_keys(columns: Columns, base: Trial) -> Iterator[Trial]:
    """Each row again, later, and with another key for one of the joins. The
    copies may then share a group or a window with the first rows. One
    amount at a time is null in the copies, or far below zero."""
    for link in columns.links:
        tables = sorted({table for table, _ in link})
        amounts = columns.worked - columns.keys - columns.ordering
        own = sorted(column for column in amounts if column[0] in tables)
        changes = [(c, turn) for c in own for turn in (0, -1000)]
        for changed, turn in [(None, 0), *changes]:
            draft = Draft(columns, base.tables)
            for table in tables:
                for row in base.tables[table].rows[:2]:
                    copy = list(row)
                    for column in link | columns.ordering:
                        if column[0] == table:
                            copy[column[1]] = columns.other(
                                column, row[column[1]], 1
                            )
                    if changed and changed[0] == table:
                        less = columns.other(changed, row[changed[1]], turn)
                        copy[changed[1]] = less if turn else None
                    draft.rows[table].append(copy)
            yield Trial(draft.done(), base.is_private)


def crowd(mover: Mover, bases: list[Trial], size: int, rng: Random) -> Trial:
    """Several data sets on the same keys, stirred together."""
    chosen = rng.sample(bases, min(len(bases), 3))
    draft = Draft(mover.columns, chosen[0].tables)
    for other in chosen[1:]:
        for name, table in other.tables.items():
            draft.rows[name] += [
                list(r) for r in table.rows[:4] if r not in draft.rows[name]
            ]
    for _ in range(size):
        mover.stir(draft, [])
    return Trial(draft.done(), any(each.is_private for each in chosen))
