"""Text that fits a pattern, and text that nearly does."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from functools import cache
from importlib import import_module
from random import Random
from sys import version_info
from typing import Any

from py4j.protocol import Py4JJavaError  # type: ignore[import-untyped]
from pyspark.errors import PySparkException
from pyspark.sql import SparkSession

from oracle.port.plan.tree import Java

NUMBER = re.compile(r"(?:(?<![\w-])-)?\d+(?:,\d{3})*(?:\.\d+)?")
# Halves at each of the usual places, and text that one parser takes and
# another does not.
NUMBERS = [
    "2.5",
    "3.5",
    "-2.5",
    "6.25",
    "6.825",
    "-6.825",
    "1.0005",
    "7.00005",
]
NUMBERS += ["12.0", "12.999", "0", "-3", "007", "1,200", "12a", "", " 12 "]
NUMBERS += ["3000000000", "1,234,567", "1e3"]
CLASSES = {"DIGIT": "7", "SPACE": " ", "WORD": "k", "NOT_DIGIT": "k"}
CLASSES |= {"NOT_SPACE": "k", "NOT_WORD": "-"}
Parsed = Any
# Python has no public parser of regular expressions.
_PARSER = import_module(
    "re._parser" if version_info >= (3, 11) else "sre_parse"
)


class Patterns:
    """Writes and reads times by Spark's patterns, which are Java's."""

    def __init__(self, spark: SparkSession) -> None:
        jvm: Java = spark._jvm
        self._time, self._english = jvm.java.time, jvm.java.util.Locale.US
        self.write, self.read = cache(self._write), cache(self._read)
        self._formatter = cache(self._new_formatter)

    def _new_formatter(self, pattern: str) -> Java:
        return self._time.format.DateTimeFormatter.ofPattern(
            pattern, self._english
        )

    def _write(self, pattern: str, moment: datetime) -> str | None:
        with suppress(Py4JJavaError, PySparkException):
            zoned = self._time.ZonedDateTime.parse(f"{moment.isoformat()}Z")
            return str(self._formatter(pattern).format(zoned))
        return None

    def _read(self, pattern: str, text: str) -> datetime | None:
        with suppress(Py4JJavaError, PySparkException, OverflowError):
            parsed = self._formatter(pattern).parse(text)
            fields = self._time.temporal.ChronoField
            days, seconds = (
                parsed.getLong(field) if parsed.isSupported(field) else 0
                for field in (fields.EPOCH_DAY, fields.SECOND_OF_DAY)
            )
            return datetime(1970, 1, 1) + timedelta(days, seconds)
        return None


def nearly_a_number(text: str) -> list[str]:
    """Keeps what stands round the number, such as a currency's sign."""
    found = NUMBER.search(text)
    before, after = (
        (text[: found.start()], text[found.end() :]) if found else ("", "")
    )
    return [before + number + after for number in NUMBERS]


def nearly_a_time(text: str) -> Iterator[str]:
    runs = list(re.finditer(r"\d+", text))
    for run in runs[:6]:
        digits = run[0]
        others = [digits[2:]] if len(digits) == 4 else [digits.lstrip("0")]
        others += ["13", "31", "60"] * (len(digits) <= 2)
        for other in others:
            yield text[: run.start()] + other + text[run.end() :]
    yield re.sub(r"[-/.]", lambda mark: "/" if mark[0] == "-" else "-", text)
    yield from (f" {text}", f"{text} ", f"{text}x", text.upper(), "")
    yield from [f"{text}.9"] * (":" in text)
    yield text.split(" ")[0] if " " in text else f"{text} 10:30:00"


def matching(kind: str, pattern: str, rng: Random) -> str:
    """Text for which a test of that kind should hold."""
    if kind in ("Like", "ILike"):
        filled = re.sub("%", lambda _: rng.choice(["", "k", "k k"]), pattern)
        return filled.replace("_", "k")
    if kind in ("StartsWith", "EndsWith", "Contains"):
        before, after = (kind != "StartsWith"), (kind != "EndsWith")
        return "k" * before + pattern + "k" * after
    try:
        return _example(_PARSER.parse(pattern), rng)
    except re.error:
        return pattern  # Java has some syntax that Python lacks.


def _example(parsed: Parsed, rng: Random) -> str:
    return "".join(_piece(str(kind), value, rng) for kind, value in parsed)


def _piece(kind: str, value: Parsed, rng: Random) -> str:
    if kind == "LITERAL":
        return chr(value)
    if kind == "RANGE":
        return chr(rng.randint(*value))
    if kind == "CATEGORY":
        return CLASSES.get(str(value).removeprefix("CATEGORY_"), "k")
    if kind == "IN" and str(value[0][0]) != "NEGATE":
        return _example([rng.choice(value)], rng)
    if kind.endswith("REPEAT"):
        count = min(value[0] + rng.choice([0, 1, 2]), value[1])
        return "".join(_example(value[2], rng) for _ in range(count))
    if kind == "BRANCH":
        return _example(rng.choice(value[1]), rng)
    if kind == "SUBPATTERN":
        return _example(value[-1], rng)
    return "k" if kind in ("ANY", "IN", "NOT_LITERAL") else ""
