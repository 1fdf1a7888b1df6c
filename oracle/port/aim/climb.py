"""Looks for a witness of each goal: a data set in which one row has a
condition in a given state, and the result changes if that row goes the other
way. Each round tries small changes to the data sets that came nearest."""

from collections.abc import Callable, Iterator
from decimal import Decimal

from oracle.port.aim.batch import Outcome, World, in_other_orders
from oracle.port.aim.drafts import Draft
from oracle.port.aim.goals import Goal, Lead, Trial
from oracle.port.aim.leads import Leads, relevant
from oracle.port.aim.moves import Mover
from oracle.port.aim.needs import Need, Reader
from oracle.port.aim.nudges import Nudge
from oracle.port.aim.states import SIDES
from oracle.spark.small_tables import row_count

WORLDS_A_ROUND = 900
WORK_A_ROUND = 80_000
# A goal rests after this many rounds without getting nearer.
PATIENCE = {True: 7, False: 5}


class Climb:
    def __init__(
        self,
        run: Callable[[list[World]], list[Outcome]],
        reader: Reader,
        mover: Mover,
        goals: list[Goal],
    ) -> None:
        self.run, self.reader = run, reader
        self.mover, self.goals = mover, goals
        self._leads = Leads(reader, goals, mover.rng)
        self.rng, self._seen = mover.rng, set[str]()
        # The data sets that give rows, for others to start from.
        self.fruitful: list[Trial] = []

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
                self._leads.rank(goal, sound)
            active = [
                g for g in wanting if g.idle_rounds < PATIENCE[g.is_required]
            ]
            each = min(max(WORLDS_A_ROUND // max(len(active), 1), 4), 40)
            active *= turn < most - 1
            trials = [
                t for goal in active for t in self._children(goal, each)
            ]
            trials = self._affordable(trials)
            yield

    def _affordable(self, trials: list[Trial]) -> list[Trial]:
        """As many as fit a round. Work may grow with the square of the
        rows."""
        chosen, room = [], float(WORK_A_ROUND)
        for trial in self.rng.sample(trials, len(trials)):
            assert trial.parent
            growth = row_count(trial.tables) / max(
                row_count(trial.parent.tables), 1
            )
            work = (trial.parent.outcome.work + 1) * growth**2
            if work < room / 3:
                chosen.append(trial)
                room -= work
        return chosen

    def _try(
        self, trials: list[Trial], tests: list[tuple[Goal, Lead]]
    ) -> None:
        faults = list(dict.fromkeys((d.trial, d.fault) for _, d in tests))
        tested = list(dict.fromkeys(trial for trial, _ in faults))
        worlds = [World(trial.tables) for trial in trials]
        worlds += [World(trial.tables, fault) for trial, fault in faults]
        worlds += [w for t in tested for w in in_other_orders(t.tables, 2)]
        outcomes = iter(self.run(worlds))
        for trial in trials:
            self._note(trial, next(outcomes))
        faulty = {key: next(outcomes) for key in faults}
        turned = {trial: [next(outcomes), next(outcomes)] for trial in tested}
        for goal, lead in tests:
            wrong = faulty[lead.trial, lead.fault]
            rows = lead.trial.outcome.rows
            is_settled = all(each.rows == rows for each in turned[lead.trial])
            if is_settled and (wrong.failed or wrong.rows != rows):
                self._succeed(goal, lead)
            blocks = relevant(goal, self.reader.blocks(wrong))
            lead.needs = [need for _, needs in blocks for need in needs]
            lead.cost += 0.3 + 0.7 * (not is_settled or not lead.needs)
            lead.fault = ""
            if is_settled and not lead.needs and goal.borrowed is None:
                goal.borrowed, goal.best = set(), 99

    def _succeed(self, goal: Goal, lead: Lead) -> None:
        """A row that is on the limit is true or false as well, and the other
        states of its condition are now a small change away."""
        lead.trial.shows.add(goal.condition)
        readings = self.reader.readings(goal.site, lead.fault[1:])
        for other in self.goals:
            if other.condition is not goal.condition or other.witness:
                continue
            if other.state in readings[goal.condition].states:
                other.witness = lead.trial
            elif not other.start:
                other.idle_rounds, other.start = 1, lead.trial

    def _note(self, trial: Trial, outcome: Outcome) -> None:
        trial.outcome, trial.blocks = outcome, self.reader.blocks(outcome)
        if outcome.rows and not outcome.failed:
            self.fruitful.append(trial)
        for need, place, by in trial.nudges:
            assert trial.parent and need.reading.level is not None
            levels = self._levels(trial, need)
            new = levels - self._levels(trial.parent, need)
            start = need.reading.level
            end = min(
                sorted(new), key=lambda x: abs(x - start), default=start
            )
            slope = (end - start) / by
            for learner in (trial, trial.parent):
                learner.slopes[need.gauge.condition, place] = slope

    def _levels(self, trial: Trial, need: Need) -> set[Decimal]:
        reports = trial.outcome.reports.get(need.site.number, {})
        readings = (self.reader.readings(need.site, each) for each in reports)
        levels = (each[need.gauge.condition].level for each in readings)
        return {level for level in levels if level is not None}

    def _children(self, goal: Goal, count: int) -> Iterator[Trial]:
        leads = [lead for lead in goal.leads if not lead.fault][:2]
        # Most faults that are about to be tried will do.
        if goal.leads and goal.leads[0].fault and not goal.idle_rounds:
            leads = leads[:1] * bool(goal.leads[0].needs)
        if goal.start and goal.idle_rounds in (1, 2):
            leads = [self._leads.lead(goal, goal.start), *leads[:1]]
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
        own = goal.condition.inputs
        self.mover.round_off(draft, own)
        return Trial(draft.done(), lead.trial.is_private, lead.trial)

    def _child(self, goal: Goal, lead: Lead) -> Trial:
        parent, mover, rng = lead.trial, self.mover, self.rng
        draft = Draft(mover.columns, parent.tables)
        needs = [need for need in lead.needs if rng.random() < 0.7]
        needs = needs or lead.needs[:1]
        nudges = [mover.meet(draft, need, parent.slopes) for need in needs]
        if not needs or rng.random() < 0.08 * goal.idle_rounds:
            own = goal.condition.inputs
            # A row that changes nothing may be hidden by another of its key.
            likely = own if needs else sorted(mover.columns.labels)
            mover.stir(draft, likely if rng.random() < 0.6 else [])
            nudges = []
        clean = [n for n in nudges if n and _is_alone(n, needs)]
        slopes = dict(parent.slopes)
        return Trial(draft.done(), parent.is_private, parent, clean, slopes)


def _to_test(goal: Goal) -> list[Lead]:
    most = 3 if goal.borrowed is None else 8
    return [lead for lead in goal.leads if lead.fault][:most]


def _is_alone(nudge: Nudge, needs: list[Need]) -> bool:
    """Whether no other change can have moved the same condition."""
    own = set(nudge.need.gauge.condition.inputs)
    others = (need for need in needs if need is not nudge.need)
    return not any(own & set(n.gauge.condition.inputs) for n in others)
