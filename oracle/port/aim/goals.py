"""What the search looks for, and the data sets that it has tried."""

from dataclasses import dataclass, field

from oracle.port.aim.batch import Outcome
from oracle.port.aim.needs import Need
from oracle.port.aim.nudges import Nudge, Slopes
from oracle.port.aim.sites import Condition, Site
from oracle.port.aim.states import NULL
from oracle.spark.small_tables import Tables


@dataclass(eq=False)
class Trial:
    tables: Tables
    is_private: bool
    parent: "Trial | None" = None
    # The conditions that it is a witness for.
    shows: set[Condition] = field(default_factory=set, init=False)
    nudges: list[Nudge] = field(default_factory=list)
    slopes: Slopes = field(default_factory=dict)
    outcome: Outcome = field(default_factory=Outcome)
    blocks: dict[Site, tuple[float, list[Need]]] = field(default_factory=dict)


@dataclass
class Lead:
    """A trial that is near a goal."""

    trial: Trial
    cost: float
    needs: list[Need]
    # The fault that should change the result, until it has been tried.
    fault: str


@dataclass(eq=False)
class Goal:
    site: Site
    condition: Condition
    state: str
    is_required: bool
    witness: Trial | None = None
    leads: list[Lead] = field(default_factory=list)
    best: float = 99
    idle_rounds: int = 0
    # Whether a row in that state has decided its test, if not the result.
    was_seen: bool = False
    # A data set with a row in that state, which may decide nothing.
    glimpse: Trial | None = None
    # A witness of another state of the same condition.
    start: Trial | None = None
    # Other goals' witnesses that it has tried, once it has found itself
    # hidden.
    borrowed: set[Trial] | None = None
    # After a fresh start, it follows only the trials that are made for it.
    fresh_starts: int = 0
    own_trials: set[Trial] | None = None

    @property
    def counts(self) -> bool:
        """A null is not missed if no row has one, or if a row with one is
        checked and true and false would give the same result there."""
        is_open = self.state != NULL or (self.was_seen and not self.glimpse)
        return self.is_required and (is_open or bool(self.witness))
