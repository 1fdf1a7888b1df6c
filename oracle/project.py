"""Where things are in the repository. Needs only the standard library."""

# An old Python must get as far as being told that it is too old.
from __future__ import annotations

import io
import json
import os
import sys
from collections.abc import Callable
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType
from typing import Any, NoReturn

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "data"
# Not a lesson, but its answers are recorded like one's.
GUIDE = "guide"


class OracleError(Exception):
    """A fault that the user can cure. Printed without a traceback."""


def exit_with(main: Callable[[], int | None]) -> NoReturn:
    """Runs a command's `main`, and reports a curable fault in one line."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # On Windows a pipe would get the local code page, and \r\n.
            stream.reconfigure(
                encoding="utf-8", errors="replace", newline="\n"
            )
    try:
        sys.exit(main())
    except OracleError as error:
        sys.exit(f"error: {error}")
    except KeyboardInterrupt:
        sys.exit(130)


def lessons() -> list[str]:
    """In the order to take them."""
    listed = ROOT / "tools" / "catalog" / "lessons.json"
    return [name for name, _title in json.loads(listed.read_text("utf-8"))]


def spark_folder(lesson: str) -> Path:
    return (ROOT / "tools" if lesson == GUIDE else ROOT) / lesson / "spark"


def answers_folder(lesson: str) -> Path:
    return spark_folder(lesson) / "answers"


def read_toml(path: Path) -> dict[str, Any]:
    import tomllib  # It is new in Python 3.11.

    try:
        return tomllib.loads(path.read_text("utf-8"))
    except tomllib.TOMLDecodeError as error:
        raise OracleError(f"{relative(path)}: {error}.") from error


def module_at(path: Path, name: str) -> ModuleType:
    """Runs a Python file as the module `name`, outside sys.modules."""
    spec = spec_from_file_location(name, path)
    assert spec and spec.loader
    module = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def relative(path: Path) -> str:
    """The path from the root, spelled the same on every system."""
    return path.relative_to(ROOT).as_posix()


def binary(lesson: str, profile: str = "debug") -> Path:
    """Where cargo builds a lesson."""
    target = ROOT / os.environ.get("CARGO_TARGET_DIR", "target")
    return target / profile / (f"{lesson}.exe" if os.name == "nt" else lesson)
