"""Data sets beside a witness: with an awkward cell, or with a second row."""

from collections.abc import Iterator
from random import Random

from pyspark.sql import types as T

from oracle.generator.values import DAYS, RESPELLINGS, fit
from oracle.port.aim.columns import TEMPORAL, Columns
from oracle.port.aim.drafts import Draft, Place
from oracle.port.aim.goals import Goal, Trial
from oracle.port.aim.moves import Mover
from oracle.port.aim.sites import PARSING
from oracle.port.aim.states import TRUE
from oracle.port.aim.texts import nearly_a_number, nearly_a_time
from oracle.port.plan.lineage import InputColumn
from oracle.spark.cells import Cell

NUMBERS = (0, -7, 3, 0.125, 2.5, 1234567)
# Two of these need a wider type for their sum.
LARGE = {"smallint": 20_000, "int": 2_000_000_000}
SERIES = [[0], [0, 1], [0, -1], [1, 2, 3, 4], [-3, 2, 7, 8, 9, 40, 41]]
TIMES = [f"{day} 23:59:59" for day in DAYS]


def variants(
    columns: Columns, goals: list[Goal], plain: list[Trial]
) -> Iterator[Trial]:
    """`plain` are data sets whose rows pass every filter and join."""
    for column in columns.used:
        for turn, base in enumerate(_bases(column, goals, plain)):
            for place, kind in Draft(columns, base.tables).places(column)[
                -3:
            ]:
                if (
                    place.path
                    or place.row == len(base.tables[column[0]].rows) - 1
                ):
                    yield from _with_other_cells(
                        columns, base, place, kind, turn
                    )
    for base in plain[:1]:
        yield from _with_other_rows(columns, base)


def _bases(
    column: InputColumn, goals: list[Goal], plain: list[Trial]
) -> list[Trial]:
    """Data sets in which the column matters: first for a parse, then for each
    of a few conditions."""
    concerned = [
        goal
        for goal in goals
        if goal.state == TRUE
        and any(column in s for s in goal.condition.columns)
    ]
    concerned.sort(key=lambda goal: goal.site.role != PARSING)
    found = [goal.witness for goal in concerned if goal.witness]
    is_parsed = bool(concerned) and concerned[0].site.role == PARSING
    bases = found[:1] + plain[:1] if is_parsed else plain[:1]
    return list(dict.fromkeys(bases + found))[:5]


def _with_other_cells(
    columns: Columns, base: Trial, place: Place, kind: T.DataType, turn: int
) -> Iterator[Trial]:
    cell = Draft(columns, base.tables).get(place)
    values = [
        None,
        *_awkward(columns, place.column, kind, cell, is_first=not turn),
    ]
    for value in values:
        if value != cell:
            draft = Draft(columns, base.tables)
            draft.put(place, value)
            yield Trial(draft.done(), base.is_private)


def _awkward(
    columns: Columns,
    column: InputColumn,
    kind: T.DataType,
    cell: Cell,
    is_first: bool,
) -> list[Cell]:
    if column not in columns.worked:
        return []
    if isinstance(kind, T.StringType) and cell:
        if columns.formats.get(column):
            return list(dict.fromkeys(nearly_a_time(cell))) * is_first
        if column in columns.numbers:
            return nearly_a_number(cell) * is_first
        # Prefixed and doubled, for a test of where in the text something is.
        changes = [respell(cell) for respell in RESPELLINGS]
        return list(
            dict.fromkeys([*changes, f"k{cell}", f"{cell}  {cell}", ""])
        )
    if not is_first or column in columns.labels:
        return []
    if isinstance(kind, T.ArrayType) and isinstance(cell, list):
        return [[]]
    values = TIMES if isinstance(kind, TEMPORAL) else NUMBERS
    return list(dict.fromkeys(fit(kind, value) for value in values))


def _with_other_rows(columns: Columns, base: Trial) -> Iterator[Trial]:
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
