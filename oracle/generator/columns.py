"""Fills one column of one table, from a few values so that they collide."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from random import Random

from pyspark.sql import types as T

from oracle.generator.constants import Constants, constants_in
from oracle.generator.rules import InputSpec, Rules
from oracle.generator.values import Pool, pool_for
from oracle.spark import cells
from oracle.spark.cells import Cell

Sampler = Callable[[], Cell]


@dataclass
class Slot:
    """A column, or a part of one, and what is known of its values."""

    path: str
    kind: T.DataType
    rules: Rules
    pool: Pool | None = None
    parts: list["Slot"] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.path.rpartition(".")[2].removesuffix("[]")


def _names_in(kind: T.DataType) -> list[str]:
    if isinstance(kind, T.StructType):
        return kind.names + [n for f in kind for n in _names_in(f.dataType)]
    return (
        _names_in(kind.elementType) if isinstance(kind, T.ArrayType) else []
    )


def slots_of(inputs: InputSpec) -> tuple[Constants, dict[str, list[Slot]]]:
    columns = [n for s in inputs.schemas.values() for n in _names_in(s)]
    constants = constants_in(inputs.sources, columns)
    slots: dict[str, list[Slot]] = {}
    for name, schema in inputs.schemas.items():
        rules = inputs.rules_for(name)
        alike = [e[name] for e in inputs.examples if name in e]
        rows = [
            r for t in alike if t.schema.names == schema.names for r in t.rows
        ]
        slots[name] = [
            _slot_for(
                f.name, f.dataType, [r[at] for r in rows], rules, constants
            )
            for at, f in enumerate(schema)
        ]
    return constants, slots


def _slot_for(
    path: str,
    kind: T.DataType,
    typical: list[Cell],
    rules: Rules,
    constants: Constants,
) -> Slot:
    slot = Slot(path, kind, rules)
    typical = [cell for cell in typical if cell is not None]
    if isinstance(kind, T.StructType):
        for each in kind:
            values = [cell.get(each.name) for cell in typical]
            part = f"{path}.{each.name}"
            slot.parts.append(
                _slot_for(part, each.dataType, values, rules, constants)
            )
    elif isinstance(kind, T.MapType):
        required = [*rules.not_null, f"{path}[]", f"{path}[].key"]
        entries = T.ArrayType(cells.entry_of(kind))
        rules = replace(rules, not_null=required)
        slot.parts = _slot_for(path, entries, typical, rules, constants).parts
    elif isinstance(kind, T.ArrayType):
        items = [item for cell in typical for item in cell]
        slot.parts.append(
            _slot_for(f"{path}[]", kind.elementType, items, rules, constants)
        )
    else:
        also = rules.also.get(path, []) + rules.within.get(path, [])
        if not isinstance(kind, T.StringType | T.BooleanType):
            also = [cells.parse(kind, str(value)) for value in also]
        slot.pool = pool_for(kind, slot.name, typical, also, constants)
        if path in rules.one_of:
            slot.pool = Pool(kind, [], rules.one_of[path], [], [])
    return slot


@dataclass
class ValuePicker:
    """Chooses the values of every column of one data set."""

    rng: Random
    constants: Constants
    nulls: bool
    crowd: bool
    chosen: list[tuple[Slot, list[Cell]]] = field(default_factory=list)

    def sampler(self, slot: Slot, values: int, sweep: bool) -> Sampler:
        """Draws from about `values` different values. A `sweep` deals them
        in turn, so that each comes up."""
        rng = self.rng
        parts = [self.sampler(p, max(values, 3), sweep) for p in slot.parts]
        if isinstance(slot.kind, T.StructType):
            present = _structs(dict(zip(slot.kind.names, parts, strict=True)))
        elif parts:
            present = _lists(rng, parts[0], isinstance(slot.kind, T.MapType))
        else:
            present = _dealer(rng, self._palette(slot, values, sweep), sweep)
        is_dense = sweep or self.crowd
        share = rng.choice([0.1] if is_dense else [0, 0.1, 0.2, 0.35, 0.6])
        if not (self.nulls and slot.rules.allows(slot.path, None)):
            share = 0
        return lambda: None if rng.random() < share else present()

    def _palette(self, slot: Slot, size: int, sweep: bool) -> list[Cell]:
        rng, pool = self.rng, slot.pool
        assert pool is not None
        if slot.path in slot.rules.made_of:
            choices = slot.rules.made_of[slot.path]
            return ["".join(map(rng.choice, choices)) for _ in range(size)]
        palette: list[Cell] = []

        def offer(cell: Cell) -> None:
            is_new = cell is not None and cell not in palette
            if is_new and slot.rules.allows(slot.path, cell):
                palette.append(cell)

        for cell in pool.focus + pool.typical + pool.awkward if sweep else []:
            if len(palette) < size:
                offer(cell)
        kin, closeness = self._kin(slot), rng.choice([0, 0.3, 0.9])
        if self.crowd and isinstance(slot.kind, T.StringType):
            usual = pool.typical or pool.focus or ["a"]
            text = kin[0] if kin else rng.choice(usual)
            for twin in (text, text.swapcase(), f"{text} "):
                offer(twin)
        closeness = 0.9 if self.crowd else closeness
        for attempt in range(30 * size + 100):
            if len(palette) >= size:
                break
            is_stuck = attempt > 3 * size
            if kin and not is_stuck and rng.random() < 0.75:
                offer(rng.choice(kin))
            elif palette and (is_stuck or rng.random() < closeness):
                offer(pool.near(rng, rng.choice(palette)))
            else:
                offer(pool.draw(rng))
        self.chosen.append((slot, palette))
        return palette or [None]

    def _kin(self, slot: Slot) -> list[Cell]:
        """Values of earlier columns that this one may be joined to."""
        for likely in (_is_namesake, self._is_related):
            found = [
                cell
                for other, palette in self.chosen
                if _holds_the_same(slot, other) and likely(slot, other)
                for cell in palette
            ]
            if found:
                return found
        return []

    def _is_related(self, slot: Slot, other: Slot) -> bool:
        assert slot.pool is not None and other.pool is not None
        overlap = len(set(slot.pool.typical) & set(other.pool.typical))
        is_paired = {slot.name, other.name} in self.constants.neighbours
        odds = 0.15 + 0.3 * is_paired + 0.45 * (overlap > 1)
        return self.rng.random() < odds


def _is_namesake(slot: Slot, other: Slot) -> bool:
    return slot.name.lower() == other.name.lower()


def _holds_the_same(slot: Slot, other: Slot) -> bool:
    """Whether every value of `other` fits `slot`."""
    is_wider = isinstance(slot.kind, T.LongType)
    return slot.kind == other.kind or (
        is_wider and isinstance(other.kind, T.IntegralType)
    )


def _dealer(rng: Random, palette: list[Cell], in_turn: bool) -> Sampler:
    """Draws at random, or `in_turn` so that every value comes up."""
    deck: list[Cell] = []

    def deal() -> Cell:
        if not deck:
            deck.extend(rng.sample(palette, len(palette)))
        return deck.pop()

    return deal if in_turn else lambda: rng.choice(palette)


def _structs(fields: dict[str, Sampler]) -> Sampler:
    return lambda: {name: draw() for name, draw in fields.items()}


def _lists(rng: Random, item: Sampler, is_map: bool) -> Sampler:
    def draw() -> Cell:
        items = [item() for _ in range(rng.choice([0, 1, 1, 2, 2, 3, 5]))]
        if is_map:
            return list({entry["key"]: entry for entry in items}.values())
        return items

    return draw
