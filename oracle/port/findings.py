"""What the search has found so far, and how much of its time is left."""

import sys
import time

from oracle.generator.rules import InputSpec
from oracle.port.harness import RESULT, Harness, Run
from oracle.spark.cells import Cell

GENERATED = "generated"
SECONDS = 55


class Findings:
    def __init__(self, harness: Harness, inputs: InputSpec) -> None:
        self.harness, self.inputs = harness, inputs
        self.started = self.reported = time.monotonic()
        self.kept: list[Run] = []
        # Those whose answer changed when the rows were reordered.
        self.unsettled: list[Run] = []
        self.failed: list[Run] = []
        # For a table and a column, the values that make Spark fail.
        self.fatal: dict[tuple[str, int], list[Cell]] = {}

    def has_time(self, share: float = 1) -> bool:
        now = time.monotonic()
        if now - self.reported > 5:
            self.reported = now
            print(f"  {len(self.kept)} tables recorded", file=sys.stderr)
        return now - self.started < SECONDS * share

    def passes(self) -> dict[str, int]:
        """For each filter and join, how many tables get a row through it."""
        counts: dict[str, int] = {}
        for run in self.kept:
            for gate, is_open in run.gates.items():
                counts[gate] = counts.get(gate, 0) + is_open
        return counts

    def example(self) -> Run | None:
        """A few rows with a result, from the sample if it has any."""
        return min(
            self.kept,
            key=lambda t: (
                not t.gates[RESULT],
                not all(
                    0 < len(table.rows) <= 8 for table in t.tables.values()
                ),
                t.name == GENERATED,
                abs(t.size - 4 * len(t.tables)),
            ),
            default=None,
        )
