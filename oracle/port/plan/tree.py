"""A node of one of Spark's plans or expressions, as a Python object."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from pyspark.sql import DataFrame

# An object in the JVM.
Java = Any
WHOLE = ("tinyint", "smallint", "int", "bigint")
FRACTIONAL = ("float", "double", "decimal")
# The alias by which a plan shows where one of the job's inputs begins.
INPUT_ALIAS = "input of the job: "


def each(sequence: Java) -> list[Java]:
    """The items of a Scala sequence."""
    return [sequence.apply(at) for at in range(sequence.size())]


def as_input(name: str, frame: DataFrame) -> DataFrame:
    return frame.alias(INPUT_ALIAS + name)


def plan_of(frame: DataFrame) -> Operator:
    """The plan as the job wrote it: resolved and typed, but not optimised."""
    return Operator(frame._jdf.queryExecution().analyzed())


class Expression:
    """Each fact is fetched from the JVM once, when it is first needed."""

    def __init__(self, java: Java) -> None:
        self.java = java

    @cached_property
    def kind(self) -> str:
        """The name of Spark's class, such as `GreaterThan`."""
        return str(self.java.getClass().getSimpleName())

    @cached_property
    def children(self) -> list[Expression]:
        if self.kind in ("AttributeReference", "Literal"):
            return []
        return [Expression(child) for child in each(self.java.children())]

    @cached_property
    def type(self) -> str:
        """As Spark writes it: `bigint`, `decimal(12,2)`."""
        return str(self.java.dataType().catalogString())

    @cached_property
    def id(self) -> int:
        """What tells an attribute or an alias from others of its name."""
        return int(self.java.exprId().id())

    @cached_property
    def subquery(self) -> Operator | None:
        kinds = ("ScalarSubquery", "ListQuery", "Exists")
        return Operator(self.java.plan()) if self.kind in kinds else None

    def walk(self) -> Iterator[Expression]:
        """This and all below it, but not the plans of subqueries."""
        yield self
        for child in self.children:
            yield from child.walk()


class Operator:
    def __init__(self, java: Java) -> None:
        self.java = java

    @cached_property
    def kind(self) -> str:
        """The name of Spark's class, such as `Filter`."""
        return str(self.java.getClass().getSimpleName())

    @cached_property
    def input_name(self) -> str | None:
        """Which of the job's inputs this is. What lies below is not the
        job's."""
        alias = self.java.alias() if self.kind == "SubqueryAlias" else ""
        is_input = alias.startswith(INPUT_ALIAS)
        return alias.removeprefix(INPUT_ALIAS) if is_input else None

    @cached_property
    def children(self) -> list[Operator]:
        if self.input_name:
            return []
        return [Operator(child) for child in each(self.java.children())]

    @cached_property
    def expressions(self) -> list[Expression]:
        return [Expression(e) for e in each(self.java.expressions())]

    @cached_property
    def output(self) -> list[Expression]:
        return [Expression(column) for column in each(self.java.output())]

    def walk(self) -> Iterator[Operator]:
        """In the order in which rows flow, subqueries included."""
        for child in self.children:
            yield from child.walk()
        for expression in self.expressions:
            for part in expression.walk():
                if part.subquery:
                    yield from part.subquery.walk()
        yield self
