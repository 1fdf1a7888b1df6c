"""Makes PySpark convert timestamps by arithmetic, in UTC.

Its own conversions call `mktime` and `fromtimestamp`. On Windows those fail
for any time before 1970, and use the machine's zone whatever `TZ` says.

Spark also starts its Python workers from a copy of this file, so that a UDF
gets the same conversions. It must therefore import nothing from the oracle.
"""

import os
import runpy
from datetime import datetime, timedelta, timezone
from typing import Any

from pyspark.sql import types as T

# Spark starts each worker itself on Windows, and through a daemon elsewhere.
ENTRY_POINT = "worker" if os.name == "nt" else "daemon"
EPOCH = datetime(1970, 1, 1)
MICROSECOND = timedelta(microseconds=1)


def _in_utc(clock: datetime) -> datetime:
    """A time with no zone is taken to be in UTC."""
    if clock.tzinfo is None:
        return clock.replace(tzinfo=timezone.utc)
    return clock.astimezone(timezone.utc)


def _to_micros(_: object, clock: datetime | None) -> int | None:
    if clock is None:
        return None
    return (_in_utc(clock) - _in_utc(EPOCH)) // MICROSECOND


def _from_micros(_: object, micros: int | None) -> datetime | None:
    return None if micros is None else EPOCH + micros * MICROSECOND


def install() -> None:
    types: Any = T
    types.TimestampType.toInternal = _to_micros
    types.TimestampType.fromInternal = _from_micros
    types.TimestampNTZType.fromInternal = _from_micros
    # This one is for `lit`. It calls `mktime` only if the time has no zone.
    convert = types.DatetimeConverter.convert
    types.DatetimeConverter.convert = lambda self, clock, client: convert(
        self, _in_utc(clock), client
    )


if __name__ == "__main__":
    install()
    runpy.run_module(f"pyspark.{ENTRY_POINT}", run_name="__main__")
