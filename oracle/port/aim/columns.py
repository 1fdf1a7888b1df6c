"""What the plan says of each input column, and values that suit it."""

import re
from collections import defaultdict
from contextlib import suppress
from datetime import datetime, timedelta
from decimal import Decimal
from random import Random
from zlib import crc32

from pyspark.sql import types as T

from oracle.generator.rules import InputSpec
from oracle.generator.values import fit
from oracle.port.aim.sites import (
    EQUALITIES,
    PARSERS,
    Sites,
    constant,
    is_parse,
)
from oracle.port.aim.texts import NUMBER, Patterns, matching
from oracle.port.plan.lineage import InputColumn, Lineage
from oracle.port.plan.tree import Expression, each
from oracle.spark import cells
from oracle.spark.cells import TIMESTAMPS, Cell

TEMPORAL = (T.DateType, *TIMESTAMPS)
# Its day, month and hour have one digit, so a leading zero can be left out.
USUAL_MOMENT = datetime(2024, 3, 5, 9, 4, 7)
ISO = {"date": "yyyy-MM-dd", "timestamp": "yyyy-MM-dd HH:mm:ss"}


class Columns:
    def __init__(
        self,
        inputs: InputSpec,
        lineage: Lineage,
        sites: Sites,
        patterns: Patterns,
    ) -> None:
        self.inputs, self.patterns = inputs, patterns
        self.used = sorted(lineage.used_columns)
        # For text: the patterns by which it is read as a time, whether it is
        # read as a number, and the regular expressions that pick it apart.
        self.formats: dict[InputColumn, list[str]] = defaultdict(list)
        self.numbers: set[InputColumn] = set()
        self.shapes: dict[InputColumn, list[str]] = defaultdict(list)
        # What the job replaces in the text, or splits it at.
        self.marks: dict[InputColumn, list[str]] = defaultdict(list)
        # Each set of columns that joins hold equal.
        self.links: list[set[InputColumn]] = []
        # Those that put rows in order, and those that group or pair them.
        self.ordering: set[InputColumn] = set()
        self.keys: set[InputColumn] = set()
        # Those that a function works on, and those that Python code gets.
        self.worked: set[InputColumn] = set()
        self.in_python: set[InputColumn] = set()
        self.python_functions: list[str] = []
        for part in lineage.expressions():
            if part.children and part.kind != "Alias":
                self._learn(part, lineage.columns(part.children))
            if part.kind in (*EQUALITIES, "InSubquery"):
                sides = [lineage.columns([side]) for side in part.children]
                self._link(set().union(*sides * all(sides)))
        for node in lineage.operators:
            self.keys |= set(lineage.columns(_keys_of(node.kind, node.java)))
        # A key's value means nothing, unless a condition looks at it.
        self.labels = self.keys - {
            column
            for site in sites.all
            for condition in site.conditions
            if condition.kind
            not in ("IsNull", "IsNotNull", "Exists", "InSubquery")
            and not (
                condition.kind.startswith("Equal") and all(condition.columns)
            )
            for side in condition.columns
            for column in side
        }

    def _link(self, columns: set[InputColumn]) -> None:
        self.keys |= columns
        joined = columns.union(
            *(each for each in self.links if each & columns)
        )
        apart = [each for each in self.links if not each & columns]
        self.links = apart + [joined] * bool(joined)

    def _learn(self, part: Expression, columns: list[InputColumn]) -> None:
        self.worked.update(columns)
        fixed = [text for text in map(constant, part.children[1:]) if text]
        if part.kind == "SortOrder":
            self.ordering.update(columns)
        elif part.kind.startswith("Python"):
            self.in_python.update(columns)
            self.python_functions.append(str(part.java.name()))
        for column in columns:
            if part.kind.startswith("RegExpExtract"):
                self.shapes[column] += fixed[:1]
            elif part.kind in ("RegExpReplace", "StringSplit") and fixed:
                self.marks[column].append(
                    matching("RLike", fixed[0], Random(1))
                )
            elif part.kind in (
                "StringReplace",
                "SubstringIndex",
                "StringTranslate",
            ):
                self.marks[column] += fixed[:1]
            elif is_parse(part) and part.kind in PARSERS and fixed:
                self.formats[column].append(fixed[0])
            elif is_parse(part) and (
                part.kind in PARSERS or part.type[:9] in ISO
            ):
                self.formats[column].append(
                    ISO.get(part.type, ISO["timestamp"])
                )
            elif is_parse(part) and part.type != "boolean":
                self.numbers.add(column)

    def field(self, column: InputColumn) -> T.StructField:
        return self.inputs.schemas[column[0]].fields[column[1]]

    def usual(
        self, column: InputColumn, name: str, kind: T.DataType, rng: Random
    ) -> Cell:
        """A plain value. Columns of one name get the same, so that they
        join."""
        small = crc32(name.lower().encode()) % 4
        if isinstance(kind, T.StructType):
            return {
                f.name: self.usual(column, f.name, f.dataType, rng)
                for f in kind
            }
        if isinstance(kind, T.MapType):
            return [self.usual(column, name, cells.entry_of(kind), rng)]
        if isinstance(kind, T.ArrayType):
            return [self.usual(column, name, kind.elementType, rng)]
        if isinstance(kind, T.StringType):
            return self._usual_text(column, name, small, rng)
        if isinstance(kind, TEMPORAL):
            return fit(kind, str(USUAL_MOMENT))
        if isinstance(kind, T.NumericType):
            whole = isinstance(kind, T.IntegralType)
            sizes = (2, 4, 5, 10) if whole else (10, 20, 50, 100)
            return fit(kind, sizes[small]) or fit(kind, 0)
        return True if isinstance(kind, T.BooleanType) else "61"

    def _usual_text(
        self, column: InputColumn, name: str, small: int, rng: Random
    ) -> str:
        if shapes := self.shapes.get(column):
            return matching("RLike", rng.choice(shapes), rng)
        if formats := self.formats.get(column):
            return (
                self.patterns.write(rng.choice(formats), USUAL_MOMENT) or ""
            )
        if column in self.numbers:
            return str((10, 20, 50, 100)[small])
        return re.sub(r"[\W_]", "", name).title()[:6] + "abcd"[small]

    def is_time(self, column: InputColumn, kind: T.DataType) -> bool:
        return isinstance(kind, TEMPORAL) or bool(self.formats.get(column))

    def moved(
        self, column: InputColumn, kind: T.DataType, cell: Cell, by: Decimal
    ) -> tuple[Cell, Decimal]:
        """`cell` plus a number, or plus so many seconds, as nearly as its
        type allows, and what was really added. Text is changed where it has
        digits."""
        with suppress(ArithmeticError, ValueError, TypeError):
            if isinstance(kind, T.NumericType):
                old = Decimal(str(cell))
                places = 0 if isinstance(kind, T.IntegralType) else 6
                new = fit(kind, round(old + by, places))
                return new, Decimal(str(new)) - old
            if isinstance(kind, TEMPORAL):
                size = 86400 if isinstance(kind, T.DateType) else 1
                by = round(by / size) * Decimal(size)
                later = cells.moment(cell) + timedelta(seconds=int(by))
                # Spark and Polars count older days by other calendars.
                if 1700 < later.year < 2250:
                    return fit(kind, str(later)), by
            elif isinstance(kind, T.StringType):
                return self._moved_text(column, cell, by)
        return cell, Decimal(0)

    def _moved_text(
        self, column: InputColumn, text: str, by: Decimal
    ) -> tuple[str, Decimal]:
        for pattern in self.formats.get(column, []):
            if old := self.patterns.read(pattern, text):
                size = 1 if re.search("[Hhk]", pattern) else 86400
                by = round(by / size) * Decimal(size)
                later = old + timedelta(seconds=int(by))
                return self.patterns.write(pattern, later) or text, by
        if not (found := [*NUMBER.finditer(text)]):
            return text, Decimal(0)
        # Which number matters is not known, so the amount decides.
        chosen = found[int(abs(by) * 7) % len(found)]
        value = round(Decimal(chosen[0].replace(",", "")) + by, 6)
        digits = f"{value.normalize():f}"
        if chosen[0].startswith("0") and digits.isdigit():
            digits = digits.zfill(len(chosen[0]))
        return text[: chosen.start()] + digits + text[chosen.end() :], by

    def other(self, column: InputColumn, cell: Cell, turn: int) -> Cell:
        """A value like `cell`, and a different one for each `turn`. It is
        later or larger for a positive turn."""
        kind = self.field(column).dataType
        if cell is None:
            return None
        if isinstance(kind, T.BooleanType):
            return not cell
        by = Decimal(turn * (86400 if self.is_time(column, kind) else 1))
        is_read = self.is_time(column, kind) or column in self.numbers
        if isinstance(kind, T.StringType) and not is_read:
            return re.sub(r"(\s*)$", rf"{abs(turn)}\1", cell, count=1)
        moved = self.moved(column, kind, cell, by)[0]
        return cell if moved is None else moved


def _keys_of(kind: str, java: object) -> list[Expression]:
    member = {"Aggregate": "groupingExpressions", "Window": "partitionSpec"}
    name = (member | {"Deduplicate": "keys"}).get(kind)
    return list(map(Expression, each(getattr(java, name)()))) if name else []
