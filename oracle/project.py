"""Where things are in the repository. Needs only the standard library."""

import os
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "data"


class OracleError(Exception):
    """A fault that the user can cure. Printed without a traceback."""


def lessons() -> list[str]:
    twins = ROOT.glob("*/spark/steps.py")
    return sorted(twin.parent.parent.name for twin in twins)


def spark_folder(lesson: str) -> Path:
    return ROOT / lesson / "spark"


def relative(path: Path) -> str:
    """The path from the root, spelled the same on every system."""
    return path.relative_to(ROOT).as_posix()


def binary(lesson: str, profile: str = "debug") -> Path:
    """Where cargo builds a lesson."""
    target = ROOT / os.environ.get("CARGO_TARGET_DIR", "target")
    return target / profile / lesson
