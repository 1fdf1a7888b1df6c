"""Ranks the trials by how near each is to a goal."""

from random import Random

from oracle.port.aim.goals import Goal, Lead, Trial
from oracle.port.aim.needs import Need, Reader
from oracle.port.aim.sites import Site
from oracle.port.aim.states import TRUE
from oracle.spark.small_tables import row_count

# The cost of a trial in which no row gets as far as the goal's site.
NOT_REACHED = 6


class Leads:
    def __init__(
        self, reader: Reader, goals: list[Goal], rng: Random
    ) -> None:
        self.reader, self.goals, self.rng = reader, goals, rng

    def rank(self, goal: Goal, trials: list[Trial]) -> None:
        own, trials = goal.own_trials, trials + self._borrowed(goal)
        leads = (self.lead(goal, trial) for trial in trials)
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

    def lead(self, goal: Goal, trial: Trial) -> Lead:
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
        blocks = relevant(goal, trial.blocks)
        blocked = sum(each for each, _ in blocks)
        if site in trial.blocks and trial.parent:
            # Its own test stops the row, which hides the way ahead.
            before = relevant(goal, trial.parent.blocks)
            blocked = min(blocked, sum(each for each, _ in before))
        if self._is_glimpsed(goal, trial, blocked):
            goal.glimpse = trial
        cost += blocked + 0.03 * row_count(trial.tables) ** 0.7
        if goal.borrowed is not None:
            is_near = trial.parent and goal.condition in trial.parent.shows
            cost = cost * 0.2 if is_near else cost + 0.8 * (not trial.shows)
        cost += 0.04 * trial.is_private + 0.01 * self.rng.random()
        return Lead(
            trial, cost, needs + [n for _, ns in blocks for n in ns], fault
        )

    def _is_glimpsed(self, goal: Goal, trial: Trial, blocked: float) -> bool:
        if goal.glimpse or blocked >= 0.5:
            return False
        reports = trial.outcome.reports.get(goal.site.number, {})
        readings = (self.reader.readings(goal.site, each) for each in reports)
        return any(goal.state in r[goal.condition].states for r in readings)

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


def relevant(
    goal: Goal, blocks: dict[Site, tuple[float, list[Need]]]
) -> list[tuple[float, list[Need]]]:
    """The blocks that stand between the goal's own site and the result."""
    ways = (
        [b for s, b in blocks.items() if s is not goal.site and s not in off]
        for off in goal.site.detours
    )
    return min(ways, key=lambda way: sum(cost for cost, _ in way))
