"""A data set that is being changed, cell by cell."""

from collections.abc import Iterator
from typing import NamedTuple

from pyspark.sql import types as T

from oracle.port.aim.columns import Columns
from oracle.port.plan.lineage import InputColumn
from oracle.spark import cells
from oracle.spark.cells import Cell, Row
from oracle.spark.small_tables import Tables

Path = tuple[str | int, ...]


class Place(NamedTuple):
    """A cell, or a plain value inside a list, a map or a struct."""

    column: InputColumn
    row: int
    path: Path


class Draft:
    def __init__(self, columns: Columns, tables: Tables) -> None:
        self.columns, self.inputs = columns, columns.inputs
        self.rows: dict[str, list[Row]] = {
            name: [list(row) for row in table.rows]
            for name, table in tables.items()
        }

    def done(self) -> Tables:
        return {
            n: self.inputs.legal_table(n, r) for n, r in self.rows.items()
        }

    def places(self, column: InputColumn) -> list[tuple[Place, T.DataType]]:
        table, at = column
        kind = self.columns.field(column).dataType
        return [
            (Place(column, number, path), inner)
            for number, row in enumerate(self.rows[table])
            for path, inner in _leaves(row[at], kind, ())
        ]

    def get(self, place: Place) -> Cell:
        cell = self.rows[place.column[0]][place.row][place.column[1]]
        for step in place.path:
            cell = cell[step]
        return cell

    def put(self, place: Place, value: Cell) -> None:
        row, at = self.rows[place.column[0]][place.row], place.column[1]
        # Spark allows no map a null key.
        if value is not None or place.path[-1:] != ("key",):
            row[at] = _with(row[at], place.path, value)

    def repeat(self, table: str, row: int, turn: int = 0) -> int:
        """Adds a copy of a row, with keys of its own where the rules ask for
        them. With a `turn`, it comes that much later in the job's orders.
        Returns the copy's position."""
        rows, names = self.rows[table], self.inputs.schemas[table].names
        copy = list(rows[row])
        for column in self.columns.ordering if turn else ():
            if column[0] == table and column not in self.columns.labels:
                copy[column[1]] = self.columns.other(
                    column, copy[column[1]], turn
                )
        for key in self.inputs.rules_for(table).key_columns():
            ats = [names.index(name) for name in key]
            for more in range(1, len(rows) + 2):
                if any(all(r[at] == copy[at] for at in ats) for r in rows):
                    first = rows[row][ats[-1]]
                    copy[ats[-1]] = self.columns.other(
                        (table, ats[-1]), first, more
                    )
        rows.append(copy)
        return len(rows) - 1


def _leaves(
    cell: Cell, kind: T.DataType, path: Path
) -> Iterator[tuple[Path, T.DataType]]:
    if isinstance(kind, T.MapType):
        kind = T.ArrayType(cells.entry_of(kind))
    if cell and isinstance(kind, T.StructType):
        for field in kind:
            yield from _leaves(
                cell[field.name], field.dataType, (*path, field.name)
            )
    elif cell and isinstance(kind, T.ArrayType):
        for at, item in enumerate(cell[:2]):
            yield from _leaves(item, kind.elementType, (*path, at))
    else:
        yield path, kind


def _with(cell: Cell, path: Path, value: Cell) -> Cell:
    if not path:
        return value
    copy = cell.copy()
    copy[path[0]] = _with(cell[path[0]], path[1:], value)
    return copy
