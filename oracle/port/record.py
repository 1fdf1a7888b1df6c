"""From a request to everything that the runner stores and says."""

import ast
import os
import sys
import textwrap
import time
from contextlib import redirect_stdout, suppress
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from pyspark.sql import SparkSession

from oracle.generator.rules import Rules
from oracle.generator.tables import Brief
from oracle.port import notes, plans, samples, spark_patches
from oracle.port.hints import hints_for
from oracle.port.job import Job, bind, enter_project, load
from oracle.port.notes import Note
from oracle.port.runs import RESULT, Runs, Trial
from oracle.port.search import Search
from oracle.port.spark_patches import WORLD
from oracle.project import OracleError
from oracle.spark.answers import agree, with_open_lists
from oracle.spark.session import SETTINGS, local_spark
from oracle.spark.small_tables import Table, Tables

Result = dict[str, Any]
FEWEST_TABLES = 4
SHOWN_ROWS = 6


class Refusal(Exception):
    """No right port could be told from a wrong one. Holds a `Note`."""


def record(request: samples.Request) -> Result:
    os.chdir(request["folder"])
    os.environ["TZ"] = "UTC"
    getattr(time, "tzset", lambda: None)()
    if request["now"]:
        try:
            WORLD.now = datetime.fromisoformat(request["now"])
        except ValueError as error:
            raise OracleError(
                "--now: write it like 2024-03-01T09:00:00."
            ) from error
    path = Path(request["file"])
    module = enter_project(path)
    print("Starting Spark", file=sys.stderr)
    with local_spark() as spark:
        spark_patches.install(spark)
        with redirect_stdout(sys.stderr):
            function = load(path, module, request["function"])
        spark_patches.replace_pythons_clock()
        names = [*request["samples"], *request["schemas"]]
        job = bind(function, names, request["args"])
        # The job's module may have set its own.
        for key in (
            "spark.sql.shuffle.partitions",
            "spark.sql.adaptive.enabled",
            "spark.sql.ansi.enabled",
        ):
            spark.conf.set(key, SETTINGS[key])
        tables = {
            name: samples.table_of(spark, request, name)
            for name in job.tables
        }
        rules = samples.rules_of(request, tables)
        spark.conf.set("spark.sql.ansi.enabled", request["ansi"])
        print(
            f"Running {request['function']} in Spark {spark.version}",
            file=sys.stderr,
        )
        try:
            return port(
                spark,
                job,
                tables,
                rules,
                request["ignore"],
                bool(request["now"]),
            )
        except Refusal as refusal:
            return {"refusal": refusal.args[0]}


def port(
    spark: SparkSession,
    job: Job,
    sample: Tables,
    rules: dict[str, Rules],
    ignored: list[str],
    has_clock: bool,
) -> Result:
    sources = job.sources()
    trees = _with_literals(sources, job.fixed)
    schemas = {name: table.schema for name, table in sample.items()}
    brief = Brief(
        schemas, [ast.unparse(tree) for tree in trees], [sample], rules
    )
    runs = Runs(spark, job, brief, ignored)
    search = Search(runs, brief)
    plan = _first_look(runs, sample)
    if search.has_sample:
        whole = search.consider("your sample", sample, True)
        if whole and any(len(t.rows) > SHOWN_ROWS for t in sample.values()):
            few = search.shrunk(
                whole, lambda t: t.gates.get(RESULT, False), SHOWN_ROWS
            )
            search.consider("rows of your sample", few.tables, True)
    search.explore()
    if WORLD.clock_was_read and not has_clock:
        _refuse_the_clock(search, ignored)
    _refuse_chance(search, plan)
    search.aim()
    search.exaggerate()
    if search.unsettled or "Limit" in plan or None in runs.sort_keys:
        search.look_harder()

    told: Note = notes.on_order(search) if search.unsettled else []
    told += notes.on_errors(search) if search.failed else []
    example = search.example()
    if (
        example is None
        or len(search.kept) < FEWEST_TABLES
        or not example.gates[RESULT]
    ):
        told += notes.on_closed_gates(search)
        raise Refusal(
            [*told, "Too few tables have one answer with rows in it."]
        )
    told += notes.on_closed_gates(search)
    if (
        "collect_set(" in plan
        and not WORLD.made_a_set
        and "sort" not in plan.lower()
    ):
        kinds = zip(
            example.answer["columns"], example.answer["types"], strict=True
        )
        runs.open_lists |= {
            name for name, kind in kinds if kind.startswith("array<")
        }
    terms = [
        f"The lists in `{name}` may be in any order, as in Spark."
        for name in sorted(runs.open_lists)
    ] + [
        f"Spark's result has `{name}` twice. Call the second `{free}`."
        for name, free in runs.renamed.items()
    ]
    hints, missing = hints_for(trees)
    if missing:
        hints.append(f"The guide has no entry for: {', '.join(missing)}.")
    others = sorted(
        (t for t in search.kept if t is not example), key=lambda t: t.size
    )
    return {
        "spark_version": spark.version,
        "source": "\n\n".join(
            textwrap.dedent(each).rstrip() for each in sources
        ),
        "tables": job.tables,
        "fixed": {name: repr(value) for name, value in job.fixed.items()},
        "terms": terms,
        "hints": hints,
        "notes": told + terms + hints[-1:] * bool(missing),
        "data": [_recorded(trial, runs) for trial in [example, *others]],
    }


def _with_literals(
    sources: list[str], fixed: dict[str, object]
) -> list[ast.AST]:
    """Each source, with constants and arguments in place of their names, so
    that the generator sees which column each is for."""
    trees: list[ast.AST] = []
    literals = {}
    for source in [*sources, *(f"{n} = {v!r}" for n, v in fixed.items())]:
        with suppress(SyntaxError):
            tree = ast.parse(textwrap.dedent(source))
            trees.append(tree)
            if isinstance(line := tree.body[0], ast.Assign):
                literals[ast.unparse(line.targets[0])] = line.value

    class Inline(ast.NodeTransformer):
        def visit_Name(self, node: ast.Name) -> ast.expr:
            is_read = isinstance(node.ctx, ast.Load)
            return literals.get(node.id, node) if is_read else node

    return [ast.parse(ast.unparse(Inline().visit(tree))) for tree in trees]


def _first_look(runs: Runs, sample: Tables) -> str:
    """The job's plan. Refuses a job that cannot even be planned."""
    errors = []
    blank = {
        n: Table(t.schema, [[None] * len(t.schema)])
        for n, t in sample.items()
    }
    for tables in (sample, blank):
        tried = runs.answer(tables)
        if runs.frame is not None:
            runs.sort_keys = plans.sort_keys(runs.frame)
            for kind in tried.get("types", []):
                if any(
                    word in kind
                    for word in ("vector", "variant", "interval year")
                ):
                    raise OracleError(
                        f"Polars lacks the result's type {kind}. "
                        "Leave that column out with --ignore COLUMN."
                    )
            return plans.text(runs.frame)
        errors.append(tried["error"])
    raise OracleError(
        f"the function fails: {errors[0]}. Check the tables' columns "
        "and types, and each --arg."
    )


def _refuse_the_clock(search: Search, ignored: list[str]) -> None:
    today = WORLD.now
    trials = sorted(search.kept, key=lambda t: (not t.gates[RESULT], t.size))
    shown: Note = []
    cure = "Fix the clock with --now 2024-03-01T09:00:00"
    for trial in trials[:4] + trials[-2:]:
        for days in (400, -1200):
            WORLD.now = today + timedelta(days=days, hours=1)
            other = search.runs.answer(trial.tables)
            if not shown and not agree(trial.answer, other, ordered=False):
                trial.other = other
                shown = notes.two_answers(
                    trial, ("Today", f"On {WORLD.now.date()}")
                )
                columns = notes.differing_columns(trial)
                flags = " ".join(f"--ignore {name}" for name in columns)
                cure += f", or leave out what it changes with {flags}" * bool(
                    flags
                )
    WORLD.now = today
    if shown or not ignored:
        raise Refusal(
            ["Spark's answer depends on the clock.", *shown, f"{cure}."]
        )


def _refuse_chance(search: Search, plan: str) -> None:
    """Chance that changes no answer, such as a join's salt, is let be."""
    found = plans.CHANCE.search(plan)
    trials = sorted(search.unsettled, key=lambda trial: trial.size)
    for trial in trials[:1] + trials[-1:]:
        again = search.runs.answer(trial.tables)
        is_fickle = not agree(trial.answer, again, ordered=False)
        # An id that only breaks ties is the order of the rows.
        is_id = found and found[1] == "monotonically_increasing_id"
        if is_id and not is_fickle and notes.settling_key(search):
            return
        if found or is_fickle:
            trial.other = again if is_fickle else trial.other
            columns = notes.differing_columns(trial)
            flags = " ".join(f"--ignore {name}" for name in columns)
            cause = f" (`{found[1] or 'sample'}`)" if found else ""
            raise Refusal(
                [
                    f"Spark's answer depends on chance or the clock{cause}. "
                    "The same rows gave two answers:",
                    *notes.two_answers(trial, ("One answer", "Another")),
                    "Leave that out of the check with "
                    f"{flags or '--ignore COLUMN'}. If chance picks the "
                    "rows, port the steps before and after it.",
                ]
            )


def _recorded(trial: Trial, runs: Runs) -> Result:
    return {
        "name": trial.name,
        "tables": {
            name: table.recorded() for name, table in trial.tables.items()
        },
        "answer": with_open_lists(trial.answer, runs.open_lists),
        "ordered": trial.ordered,
        "is_private": trial.is_private,
    }
