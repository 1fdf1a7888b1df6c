"""What is known of the tables that some code takes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from typing import Any

from pyspark.sql import types as T

from oracle.project import OracleError
from oracle.spark.cells import Cell, Row
from oracle.spark.small_tables import Table, Tables

# The row counts of the tables. Small tables explain a failure, and large ones
# find it. Spark's time depends on the number of tables, not of rows.
THOROUGH: Sequence[int] = (0, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 6, 6, 9, 9)
THOROUGH = (*THOROUGH, 14, 20, 30, 40, 40)
QUICK = (0, 1, 2, 3, 5, 8, 14, 30)


@dataclass(frozen=True)
class Rules:
    """What a task promises of one table. The generator obeys nothing else.
    A part of a column is named `items[]` or `items[].price`."""

    # Each key is a column, or several with commas between them.
    unique: list[str] = field(default_factory=list)
    not_null: list[str] = field(default_factory=list)
    # The lowest and the highest value.
    within: dict[str, list[Cell]] = field(default_factory=dict)
    one_of: dict[str, list[Cell]] = field(default_factory=dict)
    never: dict[str, list[Cell]] = field(default_factory=dict)
    # Text that is made of one choice from each list, in order.
    made_of: dict[str, list[list[str]]] = field(default_factory=dict)
    # These restrict nothing. They are more values to try.
    also: dict[str, list[Cell]] = field(default_factory=dict)

    def key_columns(self) -> list[list[str]]:
        return [[name.strip() for name in k.split(",")] for k in self.unique]

    def allows(self, column: str, cell: Cell) -> bool:
        if cell is None:
            return column not in self.not_null
        if column in self.within:
            low, high = self.within[column]
            # A decimal is held as text.
            value = cell if isinstance(low, str) else float(cell)
            if not low <= value <= high:
                return False
        is_listed = cell in self.one_of.get(column, [cell])
        return is_listed and cell not in self.never.get(column, [])

    def obeying(self, table: Table) -> Table:
        """`table` without the rows that break a rule."""
        names, rows = table.schema.names, []
        seen: set[str] = set()
        for row in table.rows:
            keys = {
                repr([key, [row[names.index(name)] for name in key]])
                for key in self.key_columns()
            }
            is_made = all(map(self._is_made_of_its_parts, names, row))
            is_allowed = is_made and all(map(self.allows, names, row))
            if is_allowed and not keys & seen:
                seen |= keys
                rows.append(row)
        return Table(table.schema, rows)

    def _is_made_of_its_parts(self, column: str, cell: Cell) -> bool:
        if cell is None or column not in self.made_of:
            return True
        parts = ("|".join(map(re.escape, p)) for p in self.made_of[column])
        return bool(re.fullmatch("".join(f"({p})" for p in parts), cell))

    def broken_by(self, table: Table) -> str | None:
        names = table.schema.names
        for row in table.rows:
            for name, cell in zip(names, row, strict=True):
                if not self.allows(name, cell):
                    return f"`{name}` is {'null' if cell is None else cell}"
        for key in self.key_columns():
            seen = [[row[names.index(n)] for n in key] for row in table.rows]
            if len(set(map(repr, seen))) < len(seen):
                return f"`{', '.join(key)}` repeats"
        return None


@dataclass(frozen=True)
class InputSpec:
    """Everything that the generator draws one function's tables from."""

    schemas: dict[str, T.StructType]
    # Python source, which is searched for constants.
    sources: list[str]
    examples: list[Tables] = field(default_factory=list)
    rules: dict[str, Rules] = field(default_factory=dict)
    sizes: Sequence[int] = THOROUGH

    def rules_for(self, table: str) -> Rules:
        return self.rules.get(table, Rules())

    def legal_table(self, name: str, rows: list[Row]) -> Table:
        """The table `name`, with those of `rows` that obey its rules."""
        return self.rules_for(name).obeying(Table(self.schemas[name], rows))

    def mentions(self, column: str) -> bool:
        return column.lower() in " ".join(self.sources).lower()


def rules_from(spec: dict[str, Any], columns: list[str], place: str) -> Rules:
    """The rules in one table of a TOML file. `place` is for errors."""
    known = [each.name for each in fields(Rules)]
    for kind, entries in spec.items():
        if kind not in known:
            raise OracleError(
                f"{place}: no rule `{kind}`. Use one of: {', '.join(known)}."
            )
        for name in ",".join(entries).split(","):
            if name.strip().split("[")[0].split(".")[0] not in columns:
                raise OracleError(
                    f"{place}, {kind}: no column `{name.strip()}`. "
                    f"Use one of: {', '.join(columns)}."
                )
    return Rules(**spec)
