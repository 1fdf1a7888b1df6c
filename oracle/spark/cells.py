"""A value of any Spark type as JSON, which is how tables are stored."""

import json
import math
from datetime import date, datetime, timedelta, timezone
from decimal import Context, Decimal
from typing import Any

from pyspark.sql import types as T

# A JSON value. docs/maintaining.md lists the form of each type.
Cell = Any
Row = list[Cell]

NOT_FINITE = ("NaN", "Infinity", "-Infinity")
TIMESTAMPS = (T.TimestampType, T.TimestampNTZType)
FLOATS = (T.FloatType, T.DoubleType)
# Python's default is 28 digits, and Spark's decimals have up to 38.
WIDE = Context(prec=80)


def encode(kind: T.DataType, value: Cell) -> Cell:
    """The cell for a value as PySpark collects it."""
    if value is None:
        return None
    if isinstance(kind, T.ArrayType):
        return [encode(kind.elementType, item) for item in value]
    if isinstance(kind, T.MapType):
        entries = [encode(entry_of(kind), pair) for pair in value.items()]
        return sorted(entries, key=sort_key)
    if isinstance(kind, T.StructType):
        # PySpark gives a tuple, and PyArrow a dict.
        items = value.values() if isinstance(value, dict) else value
        return {
            field.name: encode(field.dataType, item)
            for field, item in zip(kind, items, strict=True)
        }
    if isinstance(kind, T.DecimalType):
        unit = Decimal(1).scaleb(-kind.scale)
        return f"{WIDE.plus(Decimal(value).quantize(unit, context=WIDE)):f}"
    if isinstance(kind, T.TimestampType):
        # A time with no zone is already in UTC: see timestamps.py.
        utc = value.astimezone(timezone.utc) if value.tzinfo else value
        return timestamp(kind, utc.replace(tzinfo=None))
    return _scalar(value)


def _scalar(value: object) -> Cell:
    if isinstance(value, float) and not math.isfinite(value):
        return json.dumps(value)
    if isinstance(value, bytes | bytearray):
        return value.hex()
    if isinstance(value, timedelta):
        return value // timedelta(microseconds=1)
    return value.isoformat() if isinstance(value, date) else value


def parse(kind: T.DataType, text: str) -> Cell:
    """The cell for a value as a person writes it. Raises ValueError."""
    if text == "null":
        return None
    if isinstance(kind, T.StringType):
        return json.loads(text) if text.startswith('"') else text
    if isinstance(kind, T.IntegralType):
        return int(text)
    if isinstance(kind, FLOATS):
        return _scalar(float(text))
    if isinstance(kind, T.DecimalType):
        float(text)  # Decimal's own error is not a ValueError.
        return encode(kind, text)
    if isinstance(kind, T.BooleanType):
        return bool(["false", "true"].index(text))
    if isinstance(kind, T.DateType):
        return date.fromisoformat(text).isoformat()
    if isinstance(kind, TIMESTAMPS):
        return timestamp(kind, moment(text))
    if isinstance(kind, T.BinaryType):
        return bytes.fromhex(text).hex()
    return json.loads(text)


def moment(cell: str) -> datetime:
    """A date or a timestamp, on the clock of UTC."""
    return datetime.fromisoformat(cell.removesuffix("Z"))


def timestamp(kind: T.DataType, clock: datetime) -> str:
    zone = "Z" if isinstance(kind, T.TimestampType) else ""
    return clock.isoformat() + zone


def entry_of(kind: T.MapType) -> T.StructType:
    """A map is held as a list of these, as Polars reads it from Parquet."""
    return (
        T.StructType().add("key", kind.keyType).add("value", kind.valueType)
    )


def sort_key(cell: Cell) -> tuple[int, Any]:
    """Orders the cells of one column, nulls first."""
    if isinstance(cell, dict):
        cell = list(cell.values())
    if isinstance(cell, list):
        return 3, [sort_key(item) for item in cell]
    if cell is None:
        return 0, 0
    return (2 if isinstance(cell, str) else 1), cell
