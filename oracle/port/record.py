"""From a request to everything that the runner stores and says."""

import ast
import sys
import textwrap
from contextlib import suppress
from typing import Any

from py4j.protocol import Py4JError  # type: ignore[import-untyped]

from oracle.generator.rules import InputSpec
from oracle.port import notes, plans
from oracle.port.arguments import as_text
from oracle.port.coverage import Coverage
from oracle.port.harness import Harness, Run
from oracle.port.hints import GUIDE, hints_for
from oracle.port.job import RESULT
from oracle.port.notes import Note, Refusal
from oracle.port.opening import Opened, opened
from oracle.port.plan.tree import plan_of
from oracle.port.search import Search
from oracle.port.spark_patches import PATCHES
from oracle.project import OracleError
from oracle.spark.answers import list_columns, with_open_lists
from oracle.spark.small_tables import Table, Tables, as_recorded

Result = dict[str, Any]
FEWEST_TABLES = 4
USUAL_TABLES = 40


def record(request: dict[str, Any]) -> Result:
    with opened(request) as (spark, job):
        print(f"Running the job in Spark {spark.version}", file=sys.stderr)
        harness = Harness(
            spark, job.job, request["ignore"], request.get("timeout")
        )
        most_tables = request.get("tables") or USUAL_TABLES
        try:
            return port(harness, job, bool(request["now"]), most_tables)
        except Refusal as refusal:
            return {"refusal": [*job.notes, *refusal.args[0]]}


def port(
    harness: Harness,
    job: Opened,
    has_clock: bool,
    most_tables: int = USUAL_TABLES,
) -> Result:
    schemas = {name: table.schema for name, table in job.sample.items()}
    sources = _with_literals(job.job.sources(), job.job.fixed)
    inputs = InputSpec(schemas, sources, [job.sample], job.rules)
    search = Search(harness, inputs, most_tables, job.values)
    start = _first_look(harness, job)
    plan = plans.text(harness.latest)
    search.try_the_sample(job.sample)
    if PATCHES.clock_was_read and not has_clock:
        notes.refuse_the_clock(search, start, job.values[0])
    # Each other order is one more run, so it is spared where it cannot
    # matter.
    search.explore(3, orders=2)
    is_fickle = bool(search.unsettled or plans.ORDER_MATTERS.search(plan))
    orders = is_fickle + any(None in k for k in harness.sort_keys.values())
    search.explore(most_tables // 4 - 3, orders)
    notes.refuse_chance(search, plan)
    coverage = Coverage(search, orders)
    start = coverage.fullest(job.values[0]) or start
    for turn, values in enumerate(job.values):
        room = (most_tables - len(search.kept)) // (len(job.values) - turn)
        coverage.aim(start, values, room)
    if coverage.notes or most_tables > USUAL_TABLES:
        search.explore(most_tables - len(search.kept), 2 * is_fickle)
    notes.refuse_chance(search, plan)
    _refuse_unknown_columns(harness)

    told: Note = notes.on_order(search) if search.unsettled else []
    told += [notes.HIDDEN_TIES] * (coverage.has_ties and not told)
    told += notes.on_errors(search) if search.failed else []
    told += dict.fromkeys(coverage.notes)
    summary = coverage.summary()
    if len(search.kept) < FEWEST_TABLES or not any(
        r.result_rows for r in search.kept
    ):
        raise Refusal([*told, *notes.on_too_few(search, summary["missed"])])
    told += notes.on_empty_outputs(search)
    result = _recording(search, job, plan)
    result["notes"] = job.notes + told + result["notes"]
    return result | {"coverage": summary}


def _recording(search: Search, job: Opened, plan: str) -> Result:
    harness, spark = search.harness, search.harness.spark
    data, outputs, terms = [], [], []
    for name, output in harness.outputs.items():
        if (example := search.example(name)) is None:
            continue
        is_set = "collect_set(" in plan and not PATCHES.made_a_set
        if is_set and "sort" not in plan.lower():
            harness.open_lists[name] |= list_columns(
                example.reply.answers[name]
            )
        terms += [
            f"The lists in `{column}` may be in any order, as in Spark."
            for column in sorted(harness.open_lists[name])
        ]
        others = (
            r
            for r in search.kept
            if r is not example and name in r.reply.answers
        )
        runs = [example, *sorted(others, key=lambda run: run.size)]
        data += [_data_set(run, name, harness) for run in runs]
        outputs.append(
            {
                "name": name,
                "format": output.format,
                "mode": output.mode,
                "partitions": list(output.partitions),
                "options": dict(output.options),
            }
        )
    terms += [
        f"Spark's result has `{name}` twice. Call the second `{free}`."
        for name, free in harness.renamed.items()
    ]
    hints, missing = _hints(harness)
    if missing:
        hints.append(f"The guide has no entry for: {', '.join(missing)}.")
    return {
        "spark_version": spark.version,
        "source": job.job.shown(),
        "tables": job.job.tables,
        "fixed": {name: repr(value) for name, value in job.job.fixed.items()},
        "params": job.params,
        "outputs": outputs,
        "terms": terms,
        "hints": hints,
        "notes": terms + hints[-1:] * bool(missing),
        "data": data,
    }


def _hints(harness: Harness) -> tuple[list[str], list[str]]:
    written = [plan_of(output.frame) for output in harness.outputs.values()]
    ansi = harness.spark.conf.get("spark.sql.ansi.enabled")
    try:
        return hints_for(written, str(ansi).lower() == "true")
    except Py4JError:
        # The classes of a plan differ between Spark's versions.
        return [f"Look up each of the job's operations in {GUIDE}."], []


def _with_literals(sources: list[str], fixed: dict[str, object]) -> list[str]:
    """Each source, with constants and arguments in place of their names, so
    that the generator sees which column each is for."""
    trees: list[ast.AST] = []
    literals = {}
    for source in [*sources, *(f"{n} = {v!r}" for n, v in fixed.items())]:
        with suppress(SyntaxError):
            tree = ast.parse(textwrap.dedent(source))
            trees.append(tree)
            if tree.body and isinstance(line := tree.body[0], ast.Assign):
                literals[ast.unparse(line.targets[0])] = line.value

    class Inline(ast.NodeTransformer):
        def visit_Name(self, node: ast.Name) -> ast.expr:
            is_read = isinstance(node.ctx, ast.Load)
            return literals.get(node.id, node) if is_read else node

    return [ast.unparse(Inline().visit(tree)) for tree in trees]


def _first_look(harness: Harness, job: Opened) -> Tables:
    """Tables for which the job makes a plan. Refuses a job that makes
    none."""
    errors = []
    blank = {
        n: Table(t.schema, [[None] * len(t.schema)])
        for n, t in job.sample.items()
    }
    for tables in (job.sample, blank):
        errors.append(harness.reply(tables, job.values[0]).error)
        if harness.latest:
            # A script may write more outputs on other tables.
            if list(harness.latest) == [RESULT]:
                _refuse_unknown_columns(harness)
            return tables
    if not errors[0]:
        raise OracleError(
            "the job writes nothing when it is given the sample. Give a "
            "sample on which it reaches a write, or port one of its "
            "functions with FILE:FUNCTION."
        )
    raise OracleError(
        f"the job fails: {errors[0]}. Check the tables' columns "
        "and types, and each --arg."
    )


def _refuse_unknown_columns(harness: Harness) -> None:
    for name in harness.ignored:
        if name not in harness.column_names:
            raise OracleError(
                f"--ignore: the result has no column `{name}`. "
                f"Use one of: {', '.join(harness.column_names)}."
            )


def _data_set(run: Run, output: str, harness: Harness) -> Result:
    lists = harness.open_lists[output]
    return {
        "name": run.name,
        "output": output,
        "tables": as_recorded(run.tables),
        "texts": {name: as_text(value) for name, value in run.values.items()},
        "answer": with_open_lists(run.reply.answers[output], lists),
        "ordered": output in run.ordered,
        "is_private": run.is_private,
    }
