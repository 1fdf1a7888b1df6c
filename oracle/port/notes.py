"""What the search has shown about the user's own job, in words."""

from itertools import combinations
from typing import Any

from oracle.generator.rules import Rules
from oracle.port.runs import RESULT, Trial
from oracle.port.search import Search
from oracle.spark.answers import Answer

# Paragraphs, and tables with their titles. The runner lays them out.
Note = list[Any]
ANSI_ERRORS = (
    "_BY_ZERO",
    "CAST_",
    "OVERFLOW",
    "CANNOT_PARSE",
    "_RANGE",
    "_INDEX",
)


def inputs(trial: Trial) -> Note:
    return [[name, table.recorded()] for name, table in trial.tables.items()]


def two_answers(trial: Trial, titles: tuple[str, str]) -> Note:
    def shown(title: str, answer: Answer) -> object:
        return (
            f"{title}: {answer['error']}"
            if "error" in answer
            else [title, answer]
        )

    assert trial.other is not None
    return [
        *inputs(trial),
        shown(titles[0], trial.answer),
        shown(titles[1], trial.other),
    ]


def differing_columns(trial: Trial) -> list[str]:
    """None if the number of rows differs, as it is then no column's fault."""
    one, other = trial.answer, trial.other or {}
    if "rows" not in other or len(one["rows"]) != len(other["rows"]):
        return []
    return [
        name
        for at, name in enumerate(one["columns"])
        if sorted(repr(row[at]) for row in one["rows"])
        != sorted(repr(row[at]) for row in other["rows"])
    ]


def on_order(search: Search) -> Note:
    smallest = min(search.unsettled, key=lambda trial: trial.size)
    cure = (
        "No rule on one table settles that. Give the job's order a "
        "tie-breaker, or leave a column unchecked with --ignore COLUMN."
    )
    if flag := settling_key(search):
        cure = (
            f"If your real data never has such a tie, say so with {flag}. "
            "If it can, the job itself needs a tie-breaker."
        )
    return [
        "Spark's answer depends on the order of the rows. The same rows gave "
        "two answers:",
        *two_answers(smallest, ("One answer", "Another")),
        f"The check leaves out {len(search.unsettled)} such tables. {cure}",
    ]


def settling_key(search: Search) -> str | None:
    """The weakest key that repeats in every unsettled table, and without
    whose repeats the smallest of them have one answer."""
    named = " ".join(search.brief.sources).lower()
    trials = sorted(search.unsettled, key=lambda trial: trial.size)
    keys = []
    for name, schema in search.brief.schemas.items():
        columns = [c for c in schema.names if c.lower() in named][:12]
        for size in (4, 3, 2, 1):
            for key in map(",".join, combinations(columns, size)):
                if all(
                    Rules([key]).broken_by(t.tables[name]) for t in trials
                ):
                    keys.append((name, key))
    for name, key in sorted(keys, key=lambda pair: -pair[1].count(","))[:8]:

        def settles(trial: Trial, name: str = name, key: str = key) -> bool:
            tables = trial.tables | {
                name: Rules([key]).obeying(trial.tables[name])
            }
            again = search.runs.trial(trial.name, tables, trial.is_private)
            if "error" not in again.answer:
                search.runs.settle(again)
            return again.other is None

        if not search.has_time(1.35) or all(
            map(settles, trials[:2] + trials[-1:])
        ):
            return f"--unique {name}.{key}"
    return None


def on_errors(search: Search) -> Note:
    smallest: dict[str, Trial] = {}
    for trial in sorted(search.failed, key=lambda trial: trial.size):
        smallest.setdefault(trial.answer["error"].split(":")[0], trial)
    note: Note = []
    for trial in list(smallest.values())[:3]:
        error = trial.answer["error"]
        source = "" if trial.name == "generated" else ", from your sample"
        note += [f"Spark fails with {error} on this{source}:", *inputs(trial)]
    cures = ["Tables on which Spark fails are left out of the check."]
    if any(sign in error for sign in ANSI_ERRORS for error in smallest):
        cures.append("If your job runs with ANSI mode off, add --ansi off.")
    for (name, at), cells in search.fatal.items():
        if None in cells:
            column = search.brief.schemas[name].names[at]
            cures.append(
                f"If it is never null, add --not-null {name}.{column}."
            )
    return [*note, " ".join(cures)]


def on_closed_gates(search: Search) -> Note:
    closed = [gate for gate, count in search.passes().items() if not count]
    closed = [gate for gate in closed if gate != RESULT] or closed
    return [
        f"No table got a row through {gate}, so what follows it is not "
        "checked. Give a sample that has such rows."
        for gate in closed[-1:]
    ]
