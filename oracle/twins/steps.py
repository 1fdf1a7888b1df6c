"""Finds the steps, and their forms, in a lesson's spark/steps.py.

A step is a function whose required parameters are all named after tables.
It may also take an empty `folder`. It returns a DataFrame, or it prints
and returns None. The file lists each step that has several forms in
STEPS_WITH_FORMS. Its forms are the functions named STEP_FORM, the default
form first.
"""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from pathlib import Path
from tempfile import TemporaryDirectory

from pyspark.sql import DataFrame

from oracle.project import module_at, spark_folder
from oracle.twins.tables import SCHEMAS

Function = Callable[..., DataFrame | None]


@dataclass(frozen=True)
class Step:
    name: str
    tables: tuple[str, ...]
    # A step with a single form keeps it under the empty name.
    forms: dict[str, Function]

    @property
    def default(self) -> Function:
        return next(iter(self.forms.values()))


def find_steps(lesson: str) -> dict[str, Step]:
    steps: dict[str, Step] = {}
    for function in functions_in(spark_folder(lesson) / "steps.py"):
        parameters = inspect.signature(function).parameters
        tables = tuple(
            name
            for name, parameter in parameters.items()
            if parameter.default is parameter.empty and name != "folder"
        )
        if not all(table in SCHEMAS for table in tables):
            continue
        name, _, form = function.__name__.rpartition("_")
        if name not in function.__globals__.get("STEPS_WITH_FORMS", ()):
            name, form = function.__name__, ""
        if "folder" in parameters:
            function = _in_a_folder(function)
        steps.setdefault(name, Step(name, tables, {})).forms[form] = function
    return steps


def _in_a_folder(function: Function) -> Function:
    @wraps(function)
    def run(*frames: DataFrame, **named: DataFrame) -> DataFrame | None:
        with TemporaryDirectory() as folder:
            result = function(*frames, **named, folder=folder)
            # The files are about to go.
            return None if result is None else result.localCheckpoint()

    return run


def prints_text(step: Step) -> bool:
    return all(
        inspect.signature(function).return_annotation is None
        for function in step.forms.values()
    )


def functions_in(path: Path) -> list[Function]:
    """The functions that a Python file defines, in order."""
    # Kept out of sys.modules, so that a user-defined function is sent to
    # Spark's workers whole and not as a name that they cannot import.
    module = module_at(path, f"twin_{path.stem}")
    return [
        value
        for value in vars(module).values()
        if inspect.isfunction(value) and value.__module__ == module.__name__
    ]
