"""What the search has shown about the user's own job, in words."""

import re
from datetime import timedelta
from itertools import combinations
from typing import Any

from oracle.generator.rules import Rules
from oracle.port import plans
from oracle.port.findings import GENERATED, Findings
from oracle.port.harness import RESULT, Run
from oracle.port.spark_patches import PATCHES
from oracle.spark.answers import Answer, agree

# Paragraphs, and tables with their titles. `cargo course` lays them out.
Note = list[Any]
ANSI_ERROR = re.compile("_BY_ZERO|CAST_|OVERFLOW|CANNOT_PARSE|_RANGE|_INDEX")


class Refusal(Exception):
    """No check could tell a right port from a wrong one. Holds a `Note`."""


def _inputs(run: Run) -> Note:
    return [[name, table.recorded()] for name, table in run.tables.items()]


def _two_answers(run: Run, titles: tuple[str, str]) -> Note:
    def shown(title: str, answer: Answer) -> object:
        return (
            f"{title}: {answer['error']}"
            if "error" in answer
            else [title, answer]
        )

    assert run.other is not None
    return [
        *_inputs(run),
        shown(titles[0], run.answer),
        shown(titles[1], run.other),
    ]


def _ignore_flags(run: Run) -> str:
    """An --ignore for each column in which the two answers differ. If their
    numbers of rows differ, no column is to blame, and this is empty."""
    one, other = run.answer, run.other or {}
    if "rows" not in other or len(one["rows"]) != len(other["rows"]):
        return ""
    return " ".join(
        f"--ignore {name}"
        for at, name in enumerate(one["columns"])
        if sorted(repr(row[at]) for row in one["rows"])
        != sorted(repr(row[at]) for row in other["rows"])
    )


def on_order(found: Findings) -> Note:
    smallest = min(found.unsettled, key=lambda run: run.size)
    cure = (
        "No rule on one table settles that. Give the job's order a "
        "tie-breaker, or leave a column unchecked with --ignore COLUMN."
    )
    if flag := _settling_key(found):
        cure = (
            f"If your real data never has such a tie, say so with {flag}. "
            "If it can, the job itself needs a tie-breaker."
        )
    return [
        "Spark's answer depends on the order of the rows. The same rows gave "
        "two answers:",
        *_two_answers(smallest, ("One answer", "Another")),
        f"The check leaves out {len(found.unsettled)} such tables. {cure}",
    ]


def _settling_key(found: Findings) -> str | None:
    """The --unique flag that would give the unsettled tables one answer.
    It prefers the key with the most columns, which promises the least."""
    runs = sorted(found.unsettled, key=lambda run: run.size)
    keys = []
    for name, schema in found.inputs.schemas.items():
        columns = [c for c in schema.names if found.inputs.mentions(c)][:12]
        for size in (4, 3, 2, 1):
            for key in map(",".join, combinations(columns, size)):
                if all(Rules([key]).broken_by(t.tables[name]) for t in runs):
                    keys.append((name, key))

    def settles(name: str, key: str, run: Run) -> bool:
        unique = Rules([key]).obeying(run.tables[name])
        tables = run.tables | {name: unique}
        again = found.harness.run(run.name, tables, run.is_private)
        if "error" not in again.answer:
            found.harness.settle(again)
        return again.other is None

    for name, key in sorted(keys, key=lambda pair: -pair[1].count(","))[:8]:
        settled = (settles(name, key, r) for r in runs[:2] + runs[-1:])
        if not found.has_time(1.35) or all(settled):
            return f"--unique {name}.{key}"
    return None


def on_errors(found: Findings) -> Note:
    smallest: dict[str, Run] = {}
    for run in sorted(found.failed, key=lambda run: run.size):
        smallest.setdefault(run.answer["error"].split(":")[0], run)
    note: Note = []
    for run in list(smallest.values())[:3]:
        error = run.answer["error"]
        source = "" if run.name == GENERATED else ", from your sample"
        note += [f"Spark fails with {error} on this{source}:", *_inputs(run)]
    cures = ["Tables on which Spark fails are left out of the check."]
    if any(map(ANSI_ERROR.search, smallest)):
        cures.append("If your job runs with ANSI mode off, add --ansi off.")
    for (name, at), cells in found.fatal.items():
        if None in cells:
            column = found.inputs.schemas[name].names[at]
            cures.append(
                f"If it is never null, add --not-null {name}.{column}."
            )
    return [*note, " ".join(cures)]


def on_closed_gates(found: Findings) -> Note:
    closed = [gate for gate, count in found.passes().items() if not count]
    closed = [gate for gate in closed if gate != RESULT] or closed
    return [
        f"No table got a row through {gate}, so what follows it is not "
        "checked. Give a sample that has such rows."
        for gate in closed[-1:]
    ]


def refuse_the_clock(found: Findings, ignored: list[str]) -> None:
    today = PATCHES.now
    runs = sorted(found.kept, key=lambda t: (not t.gates[RESULT], t.size))
    shown: Note = []
    cure = "Fix the clock with --now 2024-03-01T09:00:00"
    for run in runs[:4] + runs[-2:]:
        for days in (400, -1200):
            PATCHES.now = today + timedelta(days=days, hours=1)
            other = found.harness.answer(run.tables)
            if not shown and not agree(run.answer, other, ordered=False):
                run.other = other
                shown = _two_answers(
                    run, ("Today", f"On {PATCHES.now.date()}")
                )
                if flags := _ignore_flags(run):
                    cure += f", or leave out what it changes with {flags}"
    PATCHES.now = today
    if shown or not ignored:
        raise Refusal(
            ["Spark's answer depends on the clock.", *shown, f"{cure}."]
        )


def refuse_chance(found: Findings, plan: str) -> None:
    """Randomness is allowed if it changes no answer, as in a salted join."""
    chance = plans.CHANCE.search(plan)
    runs = sorted(found.unsettled, key=lambda run: run.size)
    for run in runs[:1] + runs[-1:]:
        again = found.harness.answer(run.tables)
        is_fickle = not agree(run.answer, again, ordered=False)
        # An id that only breaks ties is the order of the rows.
        is_id = chance and chance[1] == "monotonically_increasing_id"
        if is_id and not is_fickle and _settling_key(found):
            return
        if chance or is_fickle:
            run.other = again if is_fickle else run.other
            flags = _ignore_flags(run)
            cause = f" (`{chance[1] or 'sample'}`)" if chance else ""
            raise Refusal(
                [
                    f"Spark's answer depends on chance or the clock{cause}. "
                    "The same rows gave two answers:",
                    *_two_answers(run, ("One answer", "Another")),
                    "Leave that out of the check with "
                    f"{flags or '--ignore COLUMN'}. If chance picks the "
                    "rows, port the steps before and after it.",
                ]
            )
