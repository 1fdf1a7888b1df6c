"""Patches PySpark, so that a run can set the clock and a set's order."""

import datetime
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any

from pyspark.sql import Column, SparkSession
from pyspark.sql import functions as F

from oracle.generator.sources import is_own

# Each of Spark's functions that reads the clock, and the type that it gives.
CLOCKS = {
    "current_date": "date",
    "curdate": "date",
    "current_timestamp": "timestamp",
    "now": "timestamp",
    "localtimestamp": "timestamp_ntz",
}
IN_SQL = re.compile(
    r"'[^']*'|\b(current_date|current_timestamp)\b(?:\s*\(\s*\))?"
    r"|\b(curdate|now|localtimestamp|unix_timestamp)\s*\(\s*\)",
    re.IGNORECASE,
)


@dataclass
class Patches:
    """What the patched functions answer, and which of them the job used."""

    now: datetime.datetime
    clock_was_read: bool = False
    reverses_sets: bool = False
    made_a_set: bool = False

    def read_clock(self) -> datetime.datetime:
        self.clock_was_read = True
        return self.now


PATCHES = Patches(datetime.datetime.now())


def install(spark: SparkSession) -> None:
    """Must come before the job is imported, which may bind these names."""
    if hasattr(F.expr, "on_our_clock"):
        return
    for name, kind in CLOCKS.items():
        setattr(F, name, _clock(name, kind))
    F.collect_set = _reversible(F.collect_set)
    in_seconds = F.unix_timestamp
    F.unix_timestamp = lambda *given, **more: in_seconds(
        *given or [F.current_timestamp()] * (not more), **more
    )
    F.expr = _on_our_clock(F.expr)
    vars(F.expr)["on_our_clock"] = True
    type(spark).sql = _on_our_clock(type(spark).sql)  # type: ignore[method-assign]
    frames = type(spark.range(0))
    for name in ("selectExpr", "filter", "where"):
        setattr(frames, name, _on_our_clock(getattr(frames, name)))


def _clock(name: str, kind: str) -> Callable[[], Column]:
    return lambda: (
        F.lit(str(PATCHES.read_clock()))
        .cast("timestamp")
        .cast(kind)
        .alias(f"{name}()")
    )


def _on_our_clock(function: Callable[..., Any]) -> Callable[..., Any]:
    def literal(found: re.Match[str]) -> str:
        name = (found[1] or found[2] or "").lower()
        if not name:
            return found[0]
        now = f"TIMESTAMP '{PATCHES.read_clock()}'"
        return f"CAST({now} AS {CLOCKS.get(name, 'long')})"

    @wraps(function)
    def call(*given: object, **more: object) -> Any:
        texts = (
            IN_SQL.sub(literal, a) if isinstance(a, str) else a for a in given
        )
        return function(*texts, **more)

    return call


def _reversible(collect_set: Callable[..., Column]) -> Any:
    """Spark orders a set by its hashes, so no shuffle of the rows shows that
    the order is open."""

    def call(col: Any) -> Column:
        PATCHES.made_a_set = True
        plain = collect_set(col)
        if not PATCHES.reverses_sets:
            return plain
        turned = F.reverse(plain).alias(f"collect_set({col})")
        turned.over = lambda window: F.reverse(plain.over(window))  # type: ignore[method-assign]
        return turned

    return call


def replace_pythons_clock() -> None:
    """In the job's own modules, once they are imported."""
    for module in filter(is_own, list(sys.modules.values())):
        if not module.__name__.startswith(("oracle.", "__main__")):
            for name, value in list(vars(module).items()):
                if (
                    value is datetime
                    or value is datetime.date
                    or value is datetime.datetime
                ):
                    setattr(module, name, WithFixedClock(value))


class WithFixedClock:
    """The module `datetime` or one of its classes, with our clock."""

    def __init__(self, real: Any) -> None:
        self._real = real

    def __call__(self, *given: object, **more: object) -> Any:
        return self._real(*given, **more)

    def __instancecheck__(self, value: object) -> bool:
        return isinstance(value, self._real)

    def __or__(self, other: Any) -> Any:
        # For the annotation `date | None`.
        return self._real | getattr(other, "_real", other)

    __ror__ = __or__

    def __mro_entries__(self, _: object) -> tuple[type]:
        return (self._real,)

    def __reduce__(self) -> tuple[Any, ...]:
        # Spark's workers cannot import this class.
        return (lambda real: real), (self._real,)

    def __getattr__(self, name: str) -> Any:
        if name in ("now", "utcnow", "today"):
            is_date = self._real is datetime.date
            return lambda *zone, **more: (
                PATCHES.read_clock().date()
                if is_date
                else PATCHES.read_clock().replace(
                    tzinfo=next(iter([*zone, *more.values()]), None)
                )
            )
        value = getattr(self._real, name)
        is_class = self._real is datetime and name in ("date", "datetime")
        return WithFixedClock(value) if is_class else value
