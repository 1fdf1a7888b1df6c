"""What the search has shown about the user's own job, in words."""

import re
from dataclasses import replace
from datetime import timedelta
from itertools import combinations
from typing import Any

from oracle.generator.rules import Rules
from oracle.port import plans
from oracle.port.findings import GENERATED, Findings
from oracle.port.harness import Run, rivals
from oracle.port.job import Values
from oracle.port.spark_patches import PATCHES
from oracle.spark.answers import Answer
from oracle.spark.small_tables import Tables

# Paragraphs, and tables with their titles. `cargo course` lays them out.
Note = list[Any]
ANSI_ERROR = re.compile("_BY_ZERO|CAST_|OVERFLOW|CANNOT_PARSE|_RANGE|_INDEX")
HIDDEN_TIES = (
    "Where rows tie after a join or a group, the job's answer depends on "
    "which of them Spark happens to put first. The check leaves out such "
    "tables. If your real data can tie so, the job needs a tie-breaker."
)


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

    assert run.rivals is not None
    return [*_inputs(run), *map(shown, titles, run.rivals)]


def _ignore_flags(run: Run) -> str:
    """An --ignore for each column in which the two answers differ. If their
    numbers of rows differ, no column is to blame, and this is empty."""
    one, other = run.rivals or ({}, {})
    is_pair = "rows" in one and one["columns"] == other.get("columns")
    if not is_pair or len(one["rows"]) != len(other["rows"]):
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
        again = found.harness.run(
            run.name, tables, run.values, run.is_private
        )
        if not again.reply.error:
            found.harness.settle(again, 1)
        return again.rivals is None

    for name, key in sorted(keys, key=lambda pair: -pair[1].count(","))[:6]:
        if all(settles(name, key, run) for run in runs[:-3:-1] + runs[:1]):
            return f"--unique {name}.{key}"
    return None


def on_errors(found: Findings) -> Note:
    smallest: dict[str, Run] = {}
    for run in sorted(found.failed, key=lambda run: run.size):
        smallest.setdefault(str(run.reply.error).split(":")[0], run)
    note: Note = []
    for run in list(smallest.values())[:3]:
        error = run.reply.error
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


def on_too_few(found: Findings, missed: list[str]) -> Note:
    if len(found.kept) < len(found.failed + found.unsettled):
        return ["Too few tables have one answer with rows in it."]
    unmet = [text for text in missed if "is never true" in text]
    cause = f" {unmet[0].partition(' or ')[0]}." if unmet else ""
    return [
        f"No table gives a result with rows in it.{cause} Give a sample on "
        "which the job gives rows, and check each --arg."
    ]


def on_empty_outputs(found: Findings) -> Note:
    return [
        f"No table gives `{name}` a row, so only its columns and types are "
        "checked. Give a sample that does."
        for name in found.harness.outputs
        if (run := found.example(name))
        and not run.reply.answers[name]["rows"]
    ]


def refuse_the_clock(found: Findings, start: Tables, values: Values) -> None:
    """A job may read the clock only for its log, or for an ignored column."""
    harness, today = found.harness, PATCHES.now
    plan = plans.text(harness.call(start, values))
    cure = "Fix the clock with --now 2024-03-01T09:00:00"
    shown: Note = []
    matters = False
    for days in (400, -1200):
        PATCHES.now = today + timedelta(days=days, hours=1)
        other = harness.reply(start, values)
        matters |= plans.text(harness.latest) != plan
        for run in (each for each in found.kept if each.tables is start):
            if not shown and (pair := rivals(run.reply, other)):
                twice = replace(run, rivals=pair)
                titles = "Today", f"On {PATCHES.now.date()}"
                shown = _two_answers(twice, titles)
                if flags := _ignore_flags(twice):
                    cure += f", or leave out what it changes with {flags}"
            break
    PATCHES.now = today
    if shown or matters:
        raise Refusal(
            ["Spark's answer depends on the clock.", *shown, f"{cure}."]
        )


def refuse_chance(found: Findings, plan: str) -> None:
    """Randomness is allowed if it changes no answer, as in a salted join."""
    chance = plans.CHANCE.search(plan)
    runs = sorted(found.unsettled, key=lambda run: run.size)
    for run in runs[:1] + runs[-1:]:
        again = rivals(run.reply, found.harness.reply(run.tables, run.values))
        is_fickle = again is not None
        # An id that only breaks ties is the order of the rows.
        is_id = chance and chance[1] == "monotonically_increasing_id"
        if is_id and not is_fickle and _settling_key(found):
            return
        if chance or is_fickle:
            run.rivals = again or run.rivals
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
