"""From a request to everything that the runner stores and says."""

import ast
import os
import re
import sys
import textwrap
from contextlib import redirect_stdout, suppress
from datetime import datetime
from pathlib import Path
from typing import Any

from pyspark.sql import SparkSession

from oracle.generator.rules import InputSpec, Rules
from oracle.port import notes, plans, samples, spark_patches
from oracle.port.harness import RESULT, Harness, Run
from oracle.port.hints import hints_for
from oracle.port.job import Job, bind
from oracle.port.loading import enter_project, load
from oracle.port.notes import Note, Refusal
from oracle.port.search import Search
from oracle.port.spark_patches import PATCHES
from oracle.project import OracleError
from oracle.spark.answers import list_columns, with_open_lists
from oracle.spark.session import SETTINGS, local_spark
from oracle.spark.small_tables import Table, Tables, as_recorded

Result = dict[str, Any]
FEWEST_TABLES = 4
SHOWN_ROWS = 6


def record(request: samples.Request) -> Result:
    os.chdir(request["folder"])
    if request["now"]:
        try:
            PATCHES.now = datetime.fromisoformat(request["now"])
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
        ignored, has_clock = request["ignore"], bool(request["now"])
        try:
            return port(spark, job, tables, rules, ignored, has_clock)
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
    inputs = InputSpec(
        schemas, [ast.unparse(tree) for tree in trees], [sample], rules
    )
    harness = Harness(spark, job, ignored)
    search = Search(harness, inputs)
    plan = _first_look(harness, sample)
    if search.has_sample:
        whole = search.consider("your sample", sample, True)
        if whole and any(len(t.rows) > SHOWN_ROWS for t in sample.values()):
            few = search.shrunk(
                whole, lambda t: t.gates.get(RESULT, False), SHOWN_ROWS
            )
            search.consider("rows of your sample", few.tables, True)
    search.explore()
    if PATCHES.clock_was_read and not has_clock:
        notes.refuse_the_clock(search, ignored)
    notes.refuse_chance(search, plan)
    search.aim()
    search.exaggerate()
    if search.unsettled or "Limit" in plan or None in harness.sort_keys:
        search.look_harder()

    told: Note = notes.on_order(search) if search.unsettled else []
    told += notes.on_errors(search) if search.failed else []
    told += notes.on_closed_gates(search)
    example = search.example()
    if (
        example is None
        or len(search.kept) < FEWEST_TABLES
        or not example.gates[RESULT]
    ):
        raise Refusal(
            [*told, "Too few tables have one answer with rows in it."]
        )
    if (
        "collect_set(" in plan
        and not PATCHES.made_a_set
        and "sort" not in plan.lower()
    ):
        harness.open_lists |= list_columns(example.answer)
    terms = [
        f"The lists in `{name}` may be in any order, as in Spark."
        for name in sorted(harness.open_lists)
    ] + [
        f"Spark's result has `{name}` twice. Call the second `{free}`."
        for name, free in harness.renamed.items()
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
        "data": [_recorded(run, harness) for run in [example, *others]],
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


def _first_look(harness: Harness, sample: Tables) -> str:
    """The job's plan. Refuses a job that cannot even be planned."""
    errors = []
    blank = {
        n: Table(t.schema, [[None] * len(t.schema)])
        for n, t in sample.items()
    }
    for tables in (sample, blank):
        tried = harness.answer(tables)
        if harness.frame is not None:
            harness.sort_keys = plans.sort_keys(harness.frame)
            for kind in tried.get("types", []):
                if re.search("vector|variant|interval year", kind):
                    raise OracleError(
                        f"Polars lacks the result's type {kind}. "
                        "Leave that column out with --ignore COLUMN."
                    )
            return plans.text(harness.frame)
        errors.append(tried["error"])
    raise OracleError(
        f"the function fails: {errors[0]}. Check the tables' columns "
        "and types, and each --arg."
    )


def _recorded(run: Run, harness: Harness) -> Result:
    return {
        "name": run.name,
        "tables": as_recorded(run.tables),
        "answer": with_open_lists(run.answer, harness.open_lists),
        "ordered": run.ordered,
        "is_private": run.is_private,
    }
