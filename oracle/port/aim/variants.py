"""Data sets beside a witness, with an awkward value in one cell."""

from collections.abc import Iterator
from decimal import Decimal

from pyspark.sql import types as T

from oracle.generator.values import DAYS, RESPELLINGS, fit
from oracle.port.aim.columns import TEMPORAL, Columns
from oracle.port.aim.drafts import Draft, Place
from oracle.port.aim.goals import Goal, Trial
from oracle.port.aim.more_rows import with_other_keys, with_other_rows
from oracle.port.aim.sites import PARSING, ROUNDING
from oracle.port.aim.states import ON, TRUE
from oracle.port.aim.texts import nearly_a_number, nearly_a_time
from oracle.port.plan.lineage import InputColumn
from oracle.spark.cells import Cell

NUMBERS = (0, -7, 3, 0.125, 2.5, 1234567)
TIMES = [f"{day} 23:59:59" for day in DAYS] + ["2024-03-05 09:04:07.900"]
HAIRS = ("0.0001", "-0.0001", "0.003", "-0.003")


def variants(
    columns: Columns, goals: list[Goal], plain: list[Trial]
) -> Iterator[Trial]:
    """`plain` has a small data set for each output, which gives it rows."""
    # The fewest kinds come first, in case there is no room for all.
    for base in plain[:1]:
        yield from with_other_rows(columns, base)
        yield from with_other_keys(columns, base)
    yield from _off_the_limit(columns, goals)
    yield from _in_two_branches(columns, goals)
    for column in columns.used:
        for turn, base in enumerate(_bases(column, goals, plain)):
            for place, kind in _last_places(columns, base, column):
                yield from _with_other_cells(columns, base, place, kind, turn)


def _last_places(
    columns: Columns, base: Trial, column: InputColumn
) -> list[tuple[Place, T.DataType]]:
    last = len(base.tables[column[0]].rows) - 1
    places = Draft(columns, base.tables).places(column)
    return [each for each in places if each[0].row == last][:4]


def _changed(
    columns: Columns, base: Trial, place: Place, value: Cell
) -> Trial:
    draft = Draft(columns, base.tables)
    draft.put(place, value)
    return Trial(draft.done(), base.is_private)


def _off_the_limit(columns: Columns, goals: list[Goal]) -> Iterator[Trial]:
    """Changes that keep a count or a rounded value on its limit, but would
    move it in a port that skips nulls, or that compares before it rounds."""
    rounded = {
        c
        for g in goals
        if g.site.role == ROUNDING
        for c in g.condition.inputs
    }
    for goal in goals:
        if goal.state != ON or not (base := goal.witness):
            continue
        for column in columns.used:
            for place, kind in _last_places(columns, base, column):
                if place.row > 0 and not goal.condition.inputs:
                    yield _changed(columns, base, place, None)
                if column in rounded and column in goal.condition.inputs:
                    cell = Draft(columns, base.tables).get(place)
                    for by in map(Decimal, HAIRS):
                        value = columns.moved(column, kind, cell, by)[0]
                        yield _changed(columns, base, place, value)


def _in_two_branches(columns: Columns, goals: list[Goal]) -> Iterator[Trial]:
    """A row that meets two tests of one `when` shows which comes first."""
    met = {g.site: g.witness for g in goals if g.state == TRUE and g.witness}
    for site, base in met.items():
        for earlier in (each for each in site.earlier[-4:] if each in met):
            draft = Draft(columns, base.tables)
            for table, at in (
                c for each in earlier.conditions for c in each.inputs
            ):
                rows = draft.rows[table], met[earlier].tables[table].rows
                for row, other in zip(*rows, strict=False):
                    row[at] = other[at]
            yield Trial(
                draft.done(), base.is_private or met[earlier].is_private
            )


def _bases(
    column: InputColumn, goals: list[Goal], plain: list[Trial]
) -> list[Trial]:
    """Data sets in which the column matters: first for a parse, then for each
    of a few conditions."""
    concerned = [
        goal
        for goal in goals
        if goal.state == TRUE and column in goal.condition.inputs
    ]
    concerned.sort(key=lambda goal: goal.site.role != PARSING)
    found = [goal.witness for goal in concerned if goal.witness]
    is_parsed = bool(concerned) and concerned[0].site.role == PARSING
    bases = found[:1] + plain if is_parsed else plain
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
            yield _changed(columns, base, place, value)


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
        changes += (
            f"k{mark}" * 6 + cell for mark in columns.marks.get(column, [])
        )
        return list(
            dict.fromkeys([*changes, f"k{cell}", f"{cell}  {cell}", ""])
        )
    if not is_first or column in columns.labels:
        return []
    if isinstance(kind, T.ArrayType) and isinstance(cell, list):
        return [[]]
    values = TIMES if isinstance(kind, TEMPORAL) else NUMBERS
    return list(dict.fromkeys(fit(kind, value) for value in values))
