"""Tables that catch a port that assumes all text is ASCII."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from random import Random

from pyspark.sql import types as T

from oracle.generator.rules import InputSpec, Rules
from oracle.spark import cells
from oracle.spark.cells import Cell
from oracle.spark.small_tables import Table, Tables

Respelling = Callable[[Random, str], str]


def _with_character(character: str, rng: Random, text: str) -> str:
    at = rng.randrange(max(len(text), 1))
    return text[:at] + character + text[at + 1 :]


def _with_arabic_digit(rng: Random, text: str) -> str:
    places = [digit.start() for digit in re.finditer("[0-9]", text)]
    at = rng.choice(places or [len(text)])
    return text[:at] + "\N{ARABIC-INDIC DIGIT THREE}" + text[at + 1 :]


def _between(space: str, _: Random, text: str) -> str:
    return space + text + space


RESPELLINGS: list[Respelling] = [
    partial(_with_character, "É"),
    partial(_with_character, "ñ"),
    # In capitals it is two letters, SS.
    partial(_with_character, "ß"),
    # One character, but four bytes, and two of Java's `char`s.
    partial(_with_character, "\N{SEEDLING}"),
    _with_arabic_digit,
    partial(_between, "\N{NO-BREAK SPACE}"),
    partial(_between, "\t"),
]


def respelled_cells(inputs: InputSpec, rng: Random) -> Iterator[Tables]:
    """The task's own tables, whose rows are known to reach the result, with
    their text respelled. All of it changes, and then about half of it, so
    that a changed cell also stands beside a key that still matches."""
    for respell in RESPELLINGS:
        for share in (1, 0.5):
            change = partial(_sometimes, respell, share, rng)
            tables, is_legal = {}, True
            for name, table in inputs.examples[0].items():
                rules = inputs.rules_for(name)
                tables[name] = _respelled_table(table, rules, change)
                is_legal &= rules.broken_by(tables[name]) is None
            if is_legal:
                yield tables


def respelled_headers(inputs: InputSpec, rng: Random) -> Iterator[Tables]:
    """The task's own tables under other column names, for code that must
    take any table."""
    for respell in RESPELLINGS:
        tables = {}
        for name, table in inputs.examples[0].items():
            fields = [
                T.StructField(respell(rng, field.name), field.dataType)
                for field in table.schema
            ]
            tables[name] = Table(T.StructType(fields), table.rows)
        yield tables


def _sometimes(
    respell: Respelling, share: float, rng: Random, text: str
) -> str:
    return respell(rng, text) if rng.random() < share else text


def _respelled_table(
    table: Table, rules: Rules, change: Callable[[str], str]
) -> Table:
    def respelled(path: str, kind: T.DataType, cell: Cell) -> Cell:
        if cell is None or path in rules.one_of or path in rules.made_of:
            return cell
        if isinstance(kind, T.MapType):
            kind = T.ArrayType(cells.entry_of(kind))
        if isinstance(kind, T.ArrayType):
            return [respelled(f"{path}[]", kind.elementType, c) for c in cell]
        if isinstance(kind, T.StructType):
            return {
                f.name: respelled(
                    f"{path}.{f.name}", f.dataType, cell[f.name]
                )
                for f in kind
            }
        return change(cell) if isinstance(kind, T.StringType) else cell

    rows = [
        [
            respelled(field.name, field.dataType, cell)
            for field, cell in zip(table.schema, row, strict=True)
        ]
        for row in table.rows
    ]
    return Table(table.schema, rows)
