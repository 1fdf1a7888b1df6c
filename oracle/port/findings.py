"""What the search has found so far."""

import sys
import time

from oracle.generator.rules import InputSpec
from oracle.port.harness import Harness, Run
from oracle.spark.cells import Cell

GENERATED = "generated"
SECONDS_BETWEEN_REPORTS = 4


class Findings:
    def __init__(
        self, harness: Harness, inputs: InputSpec, most_tables: int
    ) -> None:
        self.harness, self.inputs = harness, inputs
        self.most_tables = most_tables
        self.kept: list[Run] = []
        # Those whose answer changed when the rows were reordered.
        self.unsettled: list[Run] = []
        self.failed: list[Run] = []
        # For a table and a column, the values that make Spark fail.
        self.fatal: dict[tuple[str, int], list[Cell]] = {}
        self._reported = time.monotonic()

    def report(self, progress: str) -> None:
        """The clock decides how often this speaks, and nothing else."""
        if time.monotonic() - self._reported > SECONDS_BETWEEN_REPORTS:
            self._reported = time.monotonic()
            print(f"  {progress}", file=sys.stderr)

    def example(self, output: str) -> Run | None:
        """A few rows with a result, from the sample if it has any."""
        return min(
            (run for run in self.kept if output in run.reply.answers),
            key=lambda t: (
                not t.reply.answers[output]["rows"],
                not all(
                    0 < len(table.rows) <= 8 for table in t.tables.values()
                ),
                t.name == GENERATED,
                abs(t.size - 4 * len(t.tables)),
            ),
            default=None,
        )
