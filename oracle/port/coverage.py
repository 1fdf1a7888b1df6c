"""Gives the job the tables that are aimed at its conditions, and counts the
conditions that the recorded tables put to the test."""

import re
from collections.abc import Collection
from typing import Any

from py4j.protocol import Py4JError  # type: ignore[import-untyped]
from pyspark.errors import PySparkException

from oracle.generator.rules import InputSpec
from oracle.port.aim import packing
from oracle.port.aim.aiming import Aiming
from oracle.port.aim.goals import Goal, Trial
from oracle.port.aim.sites import PARSING, ROUNDING
from oracle.port.aim.worlds import CannotAim
from oracle.port.findings import GENERATED
from oracle.port.harness import Run
from oracle.port.job import Values
from oracle.port.plan.lineage import Lineage
from oracle.port.plan.tree import plan_of
from oracle.port.search import Search
from oracle.spark.settings import settings
from oracle.spark.small_tables import Tables

# Without it, Spark 4 hides the two comparisons of a BETWEEN.
PLAIN_PLANS = {"spark.sql.alwaysInlineCommonExpr": "true"}
FEWEST_ROUNDS = 18


class Coverage:
    def __init__(self, search: Search, orders: int) -> None:
        """`orders` is how often the job is run again on a table's rows."""
        self.search, self.orders = search, orders
        self.notes: list[str] = []
        self.has_ties, self._could_aim = False, True
        # By what they aim at, so that two values of a --param share a goal.
        self._goals: dict[object, Goal] = {}
        self._shown_by: dict[object, Run] = {}
        # Code whose conditions the plan does not show.
        self._hidden: dict[str, None] = {}

    def fullest(self, values: Values) -> Tables | None:
        """The tables for which the job made its longest plans. It may add a
        filter, or write an output, only after it has counted some rows."""
        runs = [run for run in self.search.kept if run.values == values]
        if len({run.plan for run in runs}) > 1:
            self._hidden["what the job decides in Python, from its rows"] = (
                None
            )
        longest = max(
            runs,
            key=lambda r: len(re.sub(r"[\d.]", "", r.plan)),
            default=None,
        )
        return longest.tables if longest else None

    def aim(self, start: Tables, values: Values, most: int) -> None:
        """Records at most `most` tables. The plan is the job's on `start`."""
        try:
            self._record(self._prepare(start, values), values, most)
        except (CannotAim, PySparkException, Py4JError) as error:
            reason = str(error)
            if not isinstance(error, CannotAim):
                reason = "Spark cannot run its plan on many tables at once"
            self.notes.append(
                f"No table is aimed at the conditions, because {reason}."
            )
            self._could_aim = False
            if not self._goals:
                self._hidden["whatever its plan tests"] = None

    def _prepare(self, start: Tables, values: Values) -> Aiming:
        harness = self.search.harness
        with settings(harness.spark, PLAIN_PLANS):
            outputs = harness.call(start, values).values()
        plans = [plan_of(output.frame) for output in outputs]
        aiming = Aiming(
            harness.spark, plans, self.search.inputs, harness.seconds
        )
        aiming.goals[:] = [
            g for g in aiming.goals if _key(g) not in self._shown_by
        ]
        self._goals |= {_key(goal): goal for goal in aiming.goals}
        for name in aiming.columns.python_functions:
            self._hidden[f"what the Python function `{name}` tests"] = None
        if _leaves_the_plan(aiming.batch.lineage, self.search.inputs):
            self._hidden["what comes before an RDD or pandas"] = None
        return aiming

    def _record(self, aiming: Aiming, values: Values, most: int) -> None:
        rounds = max(FEWEST_ROUNDS, self.search.most_tables // 3)
        packs = aiming.witnesses(rounds, self._report)
        # The variants and the crowds need some room too.
        room = most - most // 3
        if any(g.is_required for pack in packs[room:] for g in pack.goals):
            self.notes.append(
                f"The job needs more than {self.search.most_tables} tables. "
                f"Allow more with --tables {self.search.most_tables * 2}."
            )
        for pack in packs[:room]:
            run = self._keep(pack.trial, values)
            # A job that collects may make another plan for other rows.
            if run and run.result_rows == len(pack.trial.outcome.rows):
                self._shown_by |= dict.fromkeys(map(_key, pack.goals), run)
        for trial in aiming.others(most - len(packs[:room])):
            self._keep(trial, values)
        if self.orders:
            self._try_more_orders(aiming, values)

    def _report(self, goals: Collection[Goal]) -> None:
        wanted = [goal for goal in goals if goal.is_required]
        found = sum(goal.witness is not None for goal in wanted)
        self.search.report(
            f"rows for {found} of {len(wanted)} cases of the conditions"
        )

    def _keep(self, trial: Trial, values: Values) -> Run | None:
        harness = self.search.harness
        run = harness.run(GENERATED, trial.tables, values, trial.is_private)
        return None if run.reply.error else self.search.keep(run, self.orders)

    def _try_more_orders(self, aiming: Aiming, values: Values) -> None:
        """Leaves out each table that gives two answers in the batch. Where
        the batch fails, the job itself is run in other orders."""
        search = self.search
        runs = [run for run in search.kept if run.values == values]
        trials = [Trial(run.tables, run.is_private) for run in runs]
        settled = packing.sound(aiming.run, trials, packing.MANY_ORDERS)
        for run, trial in zip(runs, trials, strict=True):
            if trial not in settled:
                search.kept.remove(run)
                if not trial.outcome.is_unsettled:
                    search.keep(run, packing.MANY_ORDERS // 2)
                    continue
                search.harness.settle(run, 3 * (not search.unsettled))
                search.unsettled += [run] * bool(run.rivals)
                self.has_ties = True

    def summary(self) -> dict[str, Any]:
        lacking: dict[object, list[Goal]] = {}
        for key, goal in self._goals.items():
            if goal.site.role not in (ROUNDING, PARSING):
                # A condition counts once, whatever a --param puts in it.
                at = goal.site.conditions.index(goal.condition)
                goals = lacking.setdefault((goal.site.number, at), [])
                if (
                    goal.counts
                    and self._shown_by.get(key) not in self.search.kept
                ):
                    goals.append(goal)
        missed = [
            _in_words(goals)
            if self._could_aim
            else f"`{goals[0].condition.text}`"
            for goals in lacking.values()
            if goals
        ]
        missed += self._hidden
        total = len(lacking) + len(self._hidden)
        return {
            "covered": total - len(missed),
            "total": total,
            "missed": missed,
        }


def _in_words(goals: list[Goal]) -> str:
    """What one condition lacks."""
    lacks: dict[str, dict[str, None]] = {}
    for goal in goals:
        words = "changes no result when it is" if goal.glimpse else "is never"
        words = "has no recorded table where it is" if goal.witness else words
        lacks.setdefault(words, {})[goal.state] = None
    parts = (
        f"{words} {' or '.join(states)}" for words, states in lacks.items()
    )
    return f"`{goals[0].condition.text}` {', and '.join(parts)}"


def _leaves_the_plan(lineage: Lineage, inputs: InputSpec) -> bool:
    """Whether an input is missing from a plan that starts from other rows."""
    seen = {node.input_name for node in lineage.operators}
    kinds = {node.kind for node in lineage.operators}
    is_remade = bool(kinds & {"LogicalRDD", "LocalRelation"})
    return is_remade and not seen >= set(inputs.schemas)


def _key(goal: Goal) -> tuple[object, ...]:
    test = tuple((c.text, repr(c.columns)) for c in goal.site.conditions)
    return (
        goal.site.role,
        test,
        goal.site.conditions.index(goal.condition),
        goal.state,
    )
