"""One file of recorded answers, and how to make it."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from pyspark.sql import SparkSession

FIRST_SEED = 1


@dataclass(frozen=True)
class AnswerFile:
    path: Path
    # Takes a session of its own, and the seed.
    make: Callable[[SparkSession, int], str]

    @property
    def is_generated(self) -> bool:
        return "generated" in self.path.parts[-3:-1]

    @property
    def names(self) -> set[str]:
        """What --only may call it: `joins`, or exactly `proofs/joins`."""
        return {self.path.stem, f"{self.path.parent.name}/{self.path.stem}"}

    def stored_seed(self) -> int:
        try:
            return int(json.loads(self.path.read_text("utf-8"))["seed"])
        except (FileNotFoundError, ValueError, KeyError):
            return FIRST_SEED
