"""What must change in a row for a test to come out another way."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from oracle.port.aim.batch import Outcome
from oracle.port.aim.sites import Condition, Connective, Site, Sites
from oracle.port.aim.states import FALSE, TRUE, Gauge, Reading
from oracle.port.aim.watching import BETWEEN, NULL
from oracle.port.plan.lineage import Lineage

Formula = Connective | Condition
Truths = dict[Condition, bool | None]
LETTERS = {True: "t", False: "f", None: "n"}
# How much it matters that a row passes a site of that role.
GATES = {"filter": 1, "Inner": 1, "Cross": 1, "LeftSemi": 1, "LeftAnti": 1}
GATES_THAT_KEEP_ROWS = dict.fromkeys(
    ["LeftOuter", "RightOuter", "FullOuter"], 0.4
)


class Need(NamedTuple):
    site: Site
    gauge: Gauge
    state: str
    reading: Reading


def cost(needs: list[Need]) -> float:
    return sum(n.gauge.distance(n.reading, n.state) for n in needs)


class Reader:
    def __init__(self, sites: Sites, lineage: Lineage) -> None:
        self.sites = sites
        self.gauges = {
            condition: Gauge(condition, lineage)
            for site in sites.all
            for condition in site.conditions
        }
        # The same few reports come back in thousands of worlds.
        self.readings = cache(self._readings)
        self.to_make = cache(self._to_make)
        self.to_show = cache(self._to_show)

    def _readings(self, site: Site, report: str) -> dict[Condition, Reading]:
        texts = (None if t == NULL else t for t in report.split(BETWEEN)[1:])
        return {
            each: self.gauges[each].read(
                next(texts), [next(texts) for _ in each.operands]
            )
            for each in site.conditions
        }

    def _to_make(
        self, site: Site, report: str, truth: bool
    ) -> tuple[float, list[Need]]:
        """The least that makes the whole test true, or false."""
        needs = self._needs(site, report, site.formula, truth)
        return cost(needs), needs

    def _needs(
        self, site: Site, report: str, formula: Formula, truth: bool
    ) -> list[Need]:
        if isinstance(formula, Condition):
            reading = self.readings(site, report)[formula]
            need = Need(
                site, self.gauges[formula], TRUE if truth else FALSE, reading
            )
            return [need] * (reading.truth is not truth)
        truth ^= formula.kind == "Not"
        ways = [self._needs(site, report, p, truth) for p in formula.parts]
        if truth == (formula.kind == "And"):
            return [need for way in ways for need in way]
        return min(ways, key=cost)

    def _to_show(
        self, site: Site, report: str, condition: Condition, state: str
    ) -> tuple[float, list[Need], str]:
        """What puts `condition` in `state`, and lets it decide its test. If
        the row is like that already, the fault to try on it comes last."""
        readings = self.readings(site, report)
        own = readings[condition]
        if state in own.states and (
            fault := _fault(site, readings, condition)
        ):
            return 0, [], fault + report
        needs = [Need(site, self.gauges[condition], state, own)]
        needs *= state not in own.states
        for formula, truth in _bystanders(site.formula, condition):
            needs += self._needs(site, report, formula, truth)
        return cost(needs), needs, ""

    def blocks(
        self, outcome: Outcome
    ) -> dict[Site, tuple[float, list[Need]]]:
        """The filters and joins that no row got through, each with a cost of
        at most 1, and what would open it."""
        found: dict[Site, tuple[float, list[Need]]] = {}
        for site in self.sites.all:
            if weight := (GATES | GATES_THAT_KEEP_ROWS).get(site.role):
                reports = outcome.reports.get(site.number, {})
                truth = site.role != "LeftAnti"
                ways = (self.to_make(site, each, truth) for each in reports)
                effort, needs = min(
                    ways, key=lambda w: w[0], default=(-1, [])
                )
                share = 1 if effort < 0 else 0.95 - 0.7 / (1 + effort / 3)
                if effort:
                    found[site] = weight * share, needs
        return found


def _bystanders(
    formula: Formula, target: Condition
) -> Iterator[tuple[Formula, bool]]:
    """The other parts of the test, each with the truth that leaves the
    decision to `target`."""
    if isinstance(formula, Connective):
        for part in formula.parts:
            if target in _conditions(part):
                yield from _bystanders(part, target)
            else:
                yield part, formula.kind == "And"


def _conditions(formula: Formula) -> list[Condition]:
    if isinstance(formula, Condition):
        return [formula]
    return [each for part in formula.parts for each in _conditions(part)]


def _fault(
    site: Site, readings: dict[Condition, Reading], wrong: Condition
) -> str:
    """The test's value in a port that gets `wrong` wrong, if that differs."""
    truths = {each: reading.truth for each, reading in readings.items()}
    right = _value(site.formula, truths)
    mistakes: list[Truths] = [{wrong: not truths[wrong]}]
    if truths[wrong] is None:
        # One null may leave several conditions open, as in BETWEEN.
        nulls = [each for each, truth in truths.items() if truth is None]
        mistakes = [dict.fromkeys(nulls, truth) for truth in (True, False)]
    for mistake in mistakes:
        value = _value(site.formula, truths | mistake)
        if value != right and (site.role == "value" or value or right):
            return LETTERS[value]
    return ""


def _value(formula: Formula, truths: Truths) -> bool | None:
    if isinstance(formula, Condition):
        return truths[formula]
    values = [_value(part, truths) for part in formula.parts]
    if formula.kind == "Not":
        return None if values[0] is None else not values[0]
    deciding = formula.kind == "Or"
    return (
        deciding
        if deciding in values
        else None
        if None in values
        else not deciding
    )
