"""Puts many small data sets into a few, because each costs a run of the
job."""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import islice

from oracle.port.aim.batch import Outcome, World, in_other_orders
from oracle.port.aim.climb import Climb
from oracle.port.aim.columns import Columns
from oracle.port.aim.drafts import Draft
from oracle.port.aim.goals import Goal, Trial
from oracle.spark.small_tables import row_count

# Integer keys move this far for each data set, to be clear of the others'.
KEYS_APART = 20
MANY_ORDERS = 8


@dataclass
class Pack:
    trial: Trial
    # The goals that it is a witness of.
    goals: list[Goal] = field(default_factory=list)


def merged(columns: Columns, parts: list[Trial]) -> Trial:
    """Each part gets keys of its own, so that their rows stay apart."""
    whole = Draft(columns, parts[0].tables)
    for turn, part in enumerate(parts[1:], 1):
        draft = Draft(columns, part.tables)
        for table, rows in draft.rows.items():
            names = columns.inputs.schemas[table].names
            unique = columns.inputs.rules_for(table).key_columns()
            own = {(table, names.index(key[-1])) for key in unique}
            own = {c for c in own if c not in columns.keys}
            for column in own | {c for c in columns.labels if c[0] == table}:
                for row in rows:
                    row[column[1]] = columns.other(
                        column, row[column[1]], turn * KEYS_APART
                    )
            # A look-up table whose key cannot move has that row already.
            is_shared = len(draft.rows) > 1
            known = list(whole.rows[table]) * is_shared
            whole.rows[table] += [row for row in rows if row not in known]
    return Trial(whole.done(), any(part.is_private for part in parts))


def in_groups(parts: list[Trial], rows: int) -> list[list[Trial]]:
    """Of about that many rows. Those with none of the sample's values stay
    together, so that an export may keep them."""
    groups: list[list[Trial]] = []
    room = 0
    for part in sorted(parts, key=lambda each: each.is_private):
        size = max(len(table.rows) for table in part.tables.values())
        if (
            size > room
            or not groups
            or part.is_private != groups[-1][0].is_private
        ):
            groups.append([])
            room = rows
        groups[-1].append(part)
        room -= max(size, 1)
    return groups


def sound(
    run: Callable[[list[World]], list[Outcome]],
    trials: list[Trial],
    orders: int = 2,
    reports: bool = False,
) -> list[Trial]:
    """Those on which Spark does not fail, and whose answer is the same in so
    many other orders of the rows."""
    worlds = []
    for trial in trials:
        worlds.append(World(trial.tables, is_quiet=not reports))
        worlds += in_other_orders(trial.tables, orders)
    outcomes = iter(run(worlds))
    for trial in trials:
        trial.outcome, *again = islice(outcomes, 1 + orders)
        outcome = trial.outcome
        differs = any(each.rows != outcome.rows for each in again)
        outcome.is_unsettled = differs and not outcome.failed
        outcome.failed |= differs
    return [trial for trial in trials if not trial.outcome.failed]


def packed_witnesses(climb: Climb) -> list[Pack]:
    """Few data sets that are witnesses of all the goals that have one. Rows
    can hide each other, so each goal is put to the test again."""
    found = [goal for goal in climb.goals if goal.witness]
    witnesses = list(dict.fromkeys(g.witness for g in found if g.witness))
    columns = climb.mover.columns
    groups = [
        g
        for rows in (24, 6)
        for g in in_groups(witnesses, rows)
        if len(g) > 1
    ]
    packs = [Pack(merged(columns, group)) for group in groups]
    sound(
        climb.run, [pack.trial for pack in packs], MANY_ORDERS, reports=True
    )
    tests: list[tuple[Pack, Goal, str]] = []
    for pack, group in zip(packs, groups, strict=True):
        if pack.trial.outcome.failed:
            continue
        for goal in (each for each in found if each.witness in group):
            reports = pack.trial.outcome.reports.get(goal.site.number, {})
            ways = (
                climb.reader.to_show(goal.site, r, goal.condition, goal.state)
                for r in reports
            )
            faults = [fault for _, _, fault in ways if fault]
            tests += [(pack, goal, fault) for fault in faults[:2]]
    asked = list(
        dict.fromkeys((pack.trial, fault) for pack, _, fault in tests)
    )
    wrong = dict(
        zip(
            asked,
            climb.run([World(t.tables, f, is_quiet=True) for t, f in asked]),
            strict=True,
        )
    )
    for pack, goal, fault in tests:
        outcome = wrong[pack.trial, fault]
        if outcome.failed or outcome.rows != pack.trial.outcome.rows:
            pack.goals.append(goal)
    packs += [
        Pack(w, [g for g in found if g.witness is w]) for w in witnesses
    ]
    return _cover(packs, found)


def _cover(packs: list[Pack], goals: list[Goal]) -> list[Pack]:
    """The most telling first."""
    chosen, left = [], set(goals)

    def worth(pack: Pack) -> tuple[int, int]:
        own = left.intersection(pack.goals)
        return sum(1 + 2 * g.is_required for g in own), -row_count(
            pack.trial.tables
        )

    while left:
        chosen.append(max(packs, key=worth))
        left -= set(chosen[-1].goals)
    return chosen


def packed_variants(
    climb: Climb, variants: list[Trial], most: int
) -> list[Trial]:
    """At most `most` data sets that hold as many of the variants as can
    be."""
    columns = climb.mover.columns
    left = sound(climb.run, variants)
    rows = sum(
        max(len(t.rows) for t in each.tables.values()) for each in left
    )
    size = max(rows // max(most - 1, 1) + 3, 24)
    packs: list[Trial] = []
    while left and len(packs) < most:
        groups = in_groups(left, size)
        tried = [merged(columns, group) for group in groups]
        packs += sound(climb.run, tried, 4)
        failed = (
            g for g, t in zip(groups, tried, strict=True) if t.outcome.failed
        )
        left = [part for group in failed for part in group] * (size > 0)
        size //= 4
    return packs[:most]
