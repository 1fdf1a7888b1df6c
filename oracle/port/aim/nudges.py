"""Moves a number or a time towards a limit, and learns by how much to."""

from decimal import Decimal
from random import Random
from typing import NamedTuple

from pyspark.sql import types as T

from oracle.port.aim.drafts import Draft, Place
from oracle.port.aim.needs import Need
from oracle.port.aim.sites import EQUALITIES, Condition
from oracle.port.aim.states import (
    DAY,
    FALSE,
    TRUE,
    number,
)

# By how much a condition's level moves when one is added at a place.
Slopes = dict[tuple[Condition, Place], Decimal]
SPANS = (1, 60, 3600, DAY, DAY, 30 * DAY, 365 * DAY)


class Nudge(NamedTuple):
    need: Need
    place: Place
    by: Decimal


def nudge(
    rng: Random, draft: Draft, need: Need, gap: Decimal, slopes: Slopes
) -> Nudge | None:
    """Adds to one cell what should close the `gap`."""
    condition = need.gauge.condition
    places = [
        (place, kind, slopes.get((condition, place)), 1 - 2 * side)
        for side, columns in enumerate(condition.columns)
        for column in columns
        for place, kind in draft.places(column)
        if draft.get(place) is not None
    ]
    # A whole number that would move the level too far is of no use.
    untried = [each for each in places if each[2] is None]
    known = [
        each
        for each in places
        if each[2]
        and (
            abs(each[2]) < 2 * abs(gap)
            or not isinstance(each[1], T.IntegralType)
        )
    ]
    pool = rng.choice([known, known, untried]) or known or untried or places
    if not pool:
        return None
    place, kind, slope, sign = rng.choice(pool)
    if need.state in (TRUE, FALSE) and condition.kind not in (
        *EQUALITIES,
        "In",
    ):
        gap *= rng.choice([1, 1, 2, 10])  # Any value past the limit will do.
    whole = number(need.reading.values[0], need.gauge.types[0])
    if slope:
        by = gap / slope
    elif draft.columns.is_time(place.column, kind):
        is_timed = need.gauge.types[0].startswith(
            ("date", "time", "str", "interval")
        )
        by = (
            gap
            * rng.choice([sign, sign, -sign])
            * (1 if is_timed else rng.choice(SPANS))
        )
    elif whole and isinstance(kind, T.NumericType) and rng.random() < 0.4:
        # This is right if the operand is a product.
        by = gap / whole * Decimal(str(draft.get(place)))
    else:
        by = gap * rng.choice([sign, sign, sign, -sign, 100 * sign])
    cell, added = draft.columns.moved(
        place.column, kind, draft.get(place), by
    )
    if not added:
        # Too little for its type. One unit at least teaches the slope.
        unit = DAY if draft.columns.is_time(place.column, kind) else 1
        by = Decimal(unit).copy_sign(by)
        cell, added = draft.columns.moved(
            place.column, kind, draft.get(place), by
        )
    if not added:
        return None
    draft.put(place, cell)
    return Nudge(need, place, added)
