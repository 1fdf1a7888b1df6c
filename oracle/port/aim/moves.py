"""Guesses at a change of the inputs that meets a need. Spark says afterwards
whether it did, so a wrong guess costs only one small world."""

import re
from decimal import Decimal
from random import Random

from pyspark.sql import types as T

from oracle.generator.values import fit
from oracle.port.aim.columns import Columns
from oracle.port.aim.drafts import Draft, Place
from oracle.port.aim.needs import Need
from oracle.port.aim.nudges import Nudge, Slopes, nudge
from oracle.port.aim.sites import EQUALITIES, PARSING, PATTERNS
from oracle.port.aim.states import (
    BOTH_NULL,
    FALSE,
    HALVES,
    NULL,
    ON,
    TRUE,
)
from oracle.port.aim.texts import matching
from oracle.port.plan.lineage import InputColumn

ROUND_NUMBERS = (0, 1, 1, 2, 4, 5, 10, 100, 200, 1000, -1)
MOST_ROWS = 120


class Mover:
    def __init__(self, columns: Columns, rng: Random) -> None:
        self.columns, self.rng = columns, rng

    def meet(self, draft: Draft, need: Need, slopes: Slopes) -> Nudge | None:
        """Changes `draft`. Returns the change if it can teach a slope."""
        gauge, state, rng = need.gauge, need.state, self.rng
        sides, columns = gauge.condition.columns, gauge.condition.inputs
        wants_null = {
            "IsNull": TRUE,
            "IsNotNull": FALSE,
            "AtLeastNNonNulls": FALSE,
        }
        gap = gauge.shortfall(need.reading, state)
        if state == BOTH_NULL:
            for side in sides:
                self._blank(draft, side)
        elif state in (NULL, wants_null.get(gauge.kind)):
            self._blank(draft, columns)
        elif None in need.reading.values or gauge.kind == PARSING:
            self._fill(draft, columns)
        elif state in HALVES and rng.random() < 0.6:
            self._halve(
                draft, columns, HALVES[state][0], gauge.condition.places
            )
        elif gap and gauge.counts_rows:
            self._resize(
                draft, columns, int(gap if gauge.limits[0] is None else -gap)
            )
        elif rng.random() < 0.1 or not columns:
            self.stir(draft, columns)
        elif gap and rng.random() < (
            0.5 if gauge.kind in EQUALITIES else 0.85
        ):
            return nudge(rng, draft, need, gap, slopes)
        elif not self._copy(draft, need):
            self.stir(draft, columns)
        return None

    def _pick(
        self, draft: Draft, columns: list[InputColumn]
    ) -> tuple[Place, T.DataType] | None:
        places = [each for column in columns for each in draft.places(column)]
        return self.rng.choice(places) if places else None

    def _put(self, draft: Draft, place: Place, value: object) -> None:
        """In one row, or now and then in all."""
        is_everywhere = self.rng.random() < 0.3
        for other, _ in draft.places(place.column):
            if other == place or (is_everywhere and other.path == place.path):
                draft.put(other, value)

    def _blank(self, draft: Draft, columns: list[InputColumn]) -> None:
        if picked := self._pick(draft, columns):
            place, rows = picked[0], draft.rows[picked[0].column[0]]
            if self.rng.random() < 0.2:
                del rows[place.row]  # An outer join or a lag then gives null.
            else:
                self._put(draft, place, None)

    def _fill(self, draft: Draft, columns: list[InputColumn]) -> None:
        places = [each for column in columns for each in draft.places(column)]
        empty = [each for each in places if draft.get(each[0]) is None]
        if not empty and self.rng.random() < 0.6:
            # A lag or a standard deviation needs another row.
            self._resize(draft, columns, 1)
            return
        if empty and self.rng.random() < 0.4:
            # The null may be wanted, so another row gets the value.
            place, kind = self.rng.choice(empty)
            copy = draft.repeat(
                place.column[0], place.row, self.rng.choice([1, -1])
            )
            empty = [(place._replace(row=copy), kind)]
        for place, kind in empty or self.rng.sample(
            places, min(len(places), 1)
        ):
            draft.put(place, self._usual(place, kind))

    def _halve(
        self, draft: Draft, columns: list[InputColumn], sign: int, places: int
    ) -> None:
        """A product of floats is exactly a half only if its factors are
        short."""
        if picked := self._pick(draft, columns):
            (place, kind), rng = picked, self.rng
            value = Decimal(sign * rng.randrange(5, 200, 10))
            value = value.scaleb(-rng.randint(1, max(places, 0) + 1))
            if isinstance(kind, T.IntegralType):
                value = Decimal(
                    sign * rng.choice([1, 1, 3, 5, 8, 15, 16, 25, 45, 75])
                )
            is_text = isinstance(kind, T.StringType)
            if (
                cell := fit(kind, str(value) if is_text else value)
            ) is not None:
                draft.put(place, cell)

    def _usual(self, place: Place, kind: T.DataType) -> object:
        name = self.columns.field(place.column).name
        return self.columns.usual(place.column, name, kind, self.rng)

    def _resize(
        self, draft: Draft, columns: list[InputColumn], by: int
    ) -> None:
        table = self.rng.choice([c[0] for c in columns] or list(draft.rows))
        rows, rng = draft.rows[table], self.rng
        if by < 0:
            del rows[max(len(rows) + by, 1) :]
        elif not rows:
            rows.append(self.usual_row(table))
        else:
            first, way = rng.randrange(len(rows)), rng.choice([1, 1, -1])
            own = [column for column in columns if column[0] == table]
            # Other values, for a count of the different ones.
            varied = rng.sample(own, rng.randint(0, min(len(own), 1)))
            for _ in range(min(by, MOST_ROWS - len(rows))):
                copy = rows[draft.repeat(table, first, way * len(rows))]
                for column in varied:
                    cell = rows[first][column[1]]
                    copy[column[1]] = self.columns.other(
                        column, cell, len(rows)
                    )

    def usual_row(self, table: str) -> list[object]:
        return [
            self.columns.usual(
                (table, at), field.name, field.dataType, self.rng
            )
            for at, field in enumerate(self.columns.inputs.schemas[table])
        ]

    def _copy(self, draft: Draft, need: Need) -> bool:
        """Puts the value that is wanted straight into a cell."""
        gauge, condition, rng = need.gauge, need.gauge.condition, self.rng
        sides = [
            at for at, columns in enumerate(condition.columns) if columns
        ]
        side = rng.choice(sides)
        if need.state == FALSE or not (
            picked := self._pick(draft, condition.columns[side])
        ):
            return False
        if need.state in gauge.members:
            wanted = gauge.members[need.state]
        elif condition.constants:
            wanted = rng.choice(condition.constants)
            if gauge.kind in PATTERNS:
                wanted = matching(gauge.kind, wanted, rng)
        elif gauge.is_comparison and (
            need.state == ON or gauge.kind in EQUALITIES
        ):
            wanted = need.reading.values[1 - side] or ""
        else:
            return False
        place, kind = picked
        old, seen = draft.get(place), need.reading.values[side]
        if isinstance(old, str) and seen and rng.random() < 0.6:
            # The condition may see only a part of the text.
            found = re.search(re.escape(seen), old, re.IGNORECASE)
            wanted = (
                old[: found.start()] + wanted + old[found.end() :]
                if found
                else wanted
            )
        cell = (
            wanted == "true"
            if isinstance(kind, T.BooleanType)
            else fit(kind, wanted)
        )
        if cell is not None:
            self._put(draft, place, cell)
        return cell is not None

    def round_off(self, draft: Draft, columns: list[InputColumn]) -> None:
        """From round numbers, an exact ratio or product is easier to
        reach."""
        for column in columns:
            for place, kind in draft.places(column):
                if isinstance(kind, T.NumericType):
                    draft.put(
                        place, fit(kind, self.rng.choice([1, 1, 10, 100]))
                    )
                else:
                    draft.put(place, self._usual(place, kind))

    def stir(self, draft: Draft, columns: list[InputColumn]) -> None:
        """Any small change: a row more or less, or another value."""
        rng, chance = self.rng, self.rng.random()
        picked = self._pick(draft, columns or self.columns.used)
        if chance < 0.35 or not picked:
            self._resize(draft, columns, rng.choice([1, 1, 2, -1]))
            return
        place, kind = picked
        cell = draft.get(place)
        if isinstance(kind, T.NumericType) and chance < 0.8:
            cell = fit(kind, rng.choice(ROUND_NUMBERS))
        elif isinstance(kind, T.BooleanType):
            cell = not cell
        elif cell is None or place.path or chance > 0.9:
            cell = self._usual(place, kind)
        else:
            cell = self.columns.other(
                place.column, cell, rng.choice([1, 2, -1, 9])
            )
        draft.put(place, cell)
