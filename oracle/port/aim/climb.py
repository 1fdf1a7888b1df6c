"""Looks for a witness of each goal: a data set in which one row has a
condition in a given state, and the result changes if that row goes the other
way. Each round tries small changes to the data sets that came nearest."""

from collections.abc import Callable, Iterator
from decimal import Decimal

from oracle.port.aim.batch import Outcome, World
from oracle.port.aim.drafts import Draft
from oracle.port.aim.goals import Goal, Lead, Trial
from oracle.port.aim.moves import Mover
from oracle.port.aim.needs import Need, Reader
from oracle.port.aim.nudges import Nudge
from oracle.port.aim.sites import Site
from oracle.port.aim.states import SIDES, TRUE
from oracle.spark.small_tables import Table, Tables, row_count

WORLDS_A_ROUND = 900
# A goal rests after this many rounds without getting nearer.
PATIENCE = {True: 7, False: 5}
NOT_REACHED = 6


def reversed_rows(tables: Tables) -> Tables:
    return {n: Table(t.schema, t.rows[::-1]) for n, t in tables.items()}


class Climb:
    def __init__(
        self,
        run: Callable[[list[World]], list[Outcome]],
        reader: Reader,
        mover: Mover,
        goals: list[Goal],
    ) -> None:
        self.run, self.reader, self.mover, self.goals = (
            run,
            reader,
            mover,
            goals,
        )
        self.rng, self._seen = mover.rng, set[str]()
        # The data sets that give rows, for others to start from.
        self.fruitful: list[Trial] = []
        self._witnesses: list[Trial] = []

    def rounds(self, trials: list[Trial], most: int) -> Iterator[None]:
        for turn in range(most + 1):
            wanting = [goal for goal in self.goals if not goal.witness]
            tests = [(g, lead) for g in wanting for lead in _to_test(g)]
            if not trials and not tests:
                return
            self._try(trials, tests)
            wanting = [goal for goal in wanting if not goal.witness]
            sound = [trial for trial in trials if not trial.outcome.failed]
            for goal in wanting:
                self._rank(goal, sound + self._borrowed(goal))
            active = [
                g for g in wanting if g.idle_rounds < PATIENCE[g.is_required]
            ]
            each = min(max(WORLDS_A_ROUND // max(len(active), 1), 4), 40)
            active *= turn < most - 1
            trials = [
                t for goal in active for t in self._children(goal, each)
            ]
            yield

    def _try(
        self, trials: list[Trial], tests: list[tuple[Goal, Lead]]
    ) -> None:
        faults = list(dict.fromkeys((d.trial, d.fault) for _, d in tests))
        tested = list(dict.fromkeys(trial for trial, _ in faults))
        worlds = [World(trial.tables) for trial in trials]
        worlds += [World(trial.tables, fault) for trial, fault in faults]
        worlds += [World(reversed_rows(trial.tables)) for trial in tested]
        outcomes = iter(self.run(worlds))
        for trial in trials:
            self._note(trial, next(outcomes))
        faulty = {key: next(outcomes) for key in faults}
        turned = {trial: next(outcomes) for trial in tested}
        for goal, lead in tests:
            wrong, rows = (
                faulty[lead.trial, lead.fault],
                lead.trial.outcome.rows,
            )
            is_settled = turned[lead.trial].rows == rows
            if is_settled and (wrong.failed or wrong.rows != rows):
                self._succeed(goal, lead.trial)
            blocks = self._relevant(goal, self.reader.blocks(wrong))
            lead.needs = [need for _, needs in blocks for need in needs]
            lead.cost += 0.3 + 0.7 * (not is_settled or not lead.needs)
            lead.fault = ""
            if is_settled and not lead.needs and goal.borrowed is None:
                goal.borrowed, goal.best = set(), 99

    def _succeed(self, goal: Goal, trial: Trial) -> None:
        goal.witness = goal.witness or trial
        if not any(goal.condition in t.shows for t in self._witnesses):
            # Its other states are now a small change away.
            for other in (
                g for g in self.goals if g.condition is goal.condition
            ):
                other.idle_rounds, other.start = 1, trial
        self._witnesses.append(trial)
        trial.shows.add(goal.condition)

    def _borrowed(self, goal: Goal) -> list[Trial]:
        """Where a row passes every filter and still changes nothing, a later
        `when` may hide it. The witnesses of that `when` get past it."""
        if goal.borrowed is None:
            return []
        found = (
            g.witness for g in self.goals if g.witness and g.state == TRUE
        )
        new = [
            each for each in dict.fromkeys(found) if each not in goal.borrowed
        ]
        goal.borrowed.update(new)
        return new

    def _note(self, trial: Trial, outcome: Outcome) -> None:
        trial.outcome, trial.blocks = outcome, self.reader.blocks(outcome)
        if outcome.rows and not outcome.failed and not trial.blocks:
            self.fruitful.append(trial)
        for need, place, by in trial.nudges:
            assert trial.parent and need.reading.level is not None
            levels = self._levels(trial, need)
            new = levels - self._levels(trial.parent, need)
            start = need.reading.level
            end = min(
                sorted(new), key=lambda x: abs(x - start), default=start
            )
            for learner in (trial, trial.parent):
                learner.slopes[need.gauge.condition, place] = (
                    end - start
                ) / by

    def _levels(self, trial: Trial, need: Need) -> set[Decimal]:
        reports = trial.outcome.reports.get(need.site.number, {})
        readings = (self.reader.readings(need.site, each) for each in reports)
        levels = (each[need.gauge.condition].level for each in readings)
        return {level for level in levels if level is not None}

    def _relevant(
        self, goal: Goal, blocks: dict[Site, tuple[float, list[Need]]]
    ) -> list[tuple[float, list[Need]]]:
        others = goal.site.unrelated
        return [
            b
            for s, b in blocks.items()
            if s is not goal.site and s not in others
        ]

    def _rank(self, goal: Goal, trials: list[Trial]) -> None:
        own = goal.own_trials
        leads = (self._lead(goal, trial) for trial in trials)
        goal.leads += (
            d for d in leads if own is None or d.fault or d.trial in own
        )
        goal.leads.sort(key=lambda lead: lead.cost)
        untested = [lead for lead in goal.leads[6:] if lead.fault][:6]
        goal.leads[6:] = untested
        best = goal.leads[0].cost if goal.leads else 99
        goal.idle_rounds = (
            0 if best < goal.best - 0.03 else goal.idle_rounds + 1
        )
        goal.best = min(best, goal.best)

    def _lead(self, goal: Goal, trial: Trial) -> Lead:
        reader, site, reports = self.reader, goal.site, trial.outcome.reports
        ways = [
            reader.to_show(site, report, goal.condition, goal.state)
            for report in reports.get(site.number, {})
        ]
        if ways:
            cost, needs, fault = min(
                ways, key=lambda way: (way[0], not way[2])
            )
            goal.was_seen |= bool(fault)
        else:
            # An earlier branch of its `when` may have taken the row.
            needs = [
                need
                for earlier in site.earlier
                for report in list(reports.get(earlier.number, {}))[:1]
                for need in reader.to_make(earlier, report, False)[1]
                if need.reading.truth is not None
            ]
            cost, fault = NOT_REACHED + len(site.conditions), ""
        blocks = self._relevant(goal, trial.blocks)
        blocked = sum(each for each, _ in blocks)
        if site in trial.blocks and trial.parent:
            # Its own test stops the row, which hides the way ahead.
            before = self._relevant(goal, trial.parent.blocks)
            blocked = min(blocked, sum(each for each, _ in before))
        cost += blocked + 0.03 * row_count(trial.tables) ** 0.7
        if goal.borrowed is not None:
            is_near = trial.parent and goal.condition in trial.parent.shows
            cost = cost * 0.2 if is_near else cost + 0.8 * (not trial.shows)
        cost += 0.04 * trial.is_private + 0.01 * self.rng.random()
        return Lead(
            trial, cost, needs + [n for _, ns in blocks for n in ns], fault
        )

    def _children(self, goal: Goal, count: int) -> Iterator[Trial]:
        leads = [lead for lead in goal.leads if not lead.fault][:2]
        # Most faults that are about to be tried will do.
        if goal.leads and goal.leads[0].fault and not goal.idle_rounds:
            leads = leads[:1] * bool(goal.leads[0].needs)
        if goal.start and goal.idle_rounds in (1, 2):
            leads = [self._lead(goal, goal.start), *leads[:1]]
        is_stuck = goal.idle_rounds >= 2 and 1 < goal.best < 2
        starts_afresh = (
            is_stuck and goal.state in SIDES and goal.fresh_starts < 3
        )
        if starts_afresh:
            goal.leads, goal.best, goal.own_trials = [], 99, set()
            goal.fresh_starts += 1
        for lead in leads:
            lead.cost += 0.1
            for _ in range(count // 2):
                make = self._rounded if starts_afresh else self._child
                child = make(goal, lead)
                if goal.own_trials is not None:
                    goal.own_trials.add(child)
                key = repr([table.rows for table in child.tables.values()])
                key += str(id(goal)) * bool(goal.fresh_starts)
                if key not in self._seen:
                    self._seen.add(key)
                    yield child

    def _rounded(self, goal: Goal, lead: Lead) -> Trial:
        draft = Draft(self.mover.columns, lead.trial.tables)
        own = [c for side in goal.condition.columns for c in side]
        self.mover.round_off(draft, own)
        return Trial(draft.done(), lead.trial.is_private, lead.trial)

    def _child(self, goal: Goal, lead: Lead) -> Trial:
        parent, mover, rng = lead.trial, self.mover, self.rng
        draft = Draft(mover.columns, parent.tables)
        needs = [need for need in lead.needs if rng.random() < 0.7]
        needs = needs or lead.needs[:1]
        nudges = [mover.meet(draft, need, parent.slopes) for need in needs]
        if not needs or rng.random() < 0.08 * goal.idle_rounds:
            own = [c for side in goal.condition.columns for c in side]
            mover.stir(draft, own if needs and rng.random() < 0.7 else [])
            nudges = []
        clean = [n for n in nudges if n and _is_alone(n, needs)]
        slopes = dict(parent.slopes)
        return Trial(draft.done(), parent.is_private, parent, clean, slopes)


def _to_test(goal: Goal) -> list[Lead]:
    most = 3 if goal.borrowed is None else 8
    return [lead for lead in goal.leads if lead.fault][:most]


def _is_alone(nudge: Nudge, needs: list[Need]) -> bool:
    """Whether no other change can have moved the same condition."""

    def columns(need: Need) -> set[object]:
        return {c for side in need.gauge.condition.columns for c in side}

    own = columns(nudge.need)
    return not any(own & columns(n) for n in needs if n is not nudge.need)
