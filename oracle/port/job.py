"""Imports the user's function, and settles each of its parameters."""

import ast
import importlib
import inspect
import os
import re
import sys
import traceback
from collections.abc import Callable, Collection
from dataclasses import dataclass
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType
from typing import Any

from pyspark.sql import DataFrame, SparkSession

from oracle.generator.sources import is_own, with_helpers
from oracle.project import ROOT, OracleError

PROJECT_FILES = ("pyproject.toml", "setup.py", "setup.cfg", ".git")
Function = Callable[..., object]


@dataclass(frozen=True)
class Job:
    function: Function
    # The parameters that are tables, in order.
    tables: list[str]
    # Every other parameter that has a literal, given or by default.
    fixed: dict[str, object]
    sessions: list[str]

    def call(
        self, spark: SparkSession, frames: dict[str, DataFrame]
    ) -> object:
        # A copy, in case the function changes a list that it is given.
        given = {name: _copied(value) for name, value in self.fixed.items()}
        given |= dict.fromkeys(self.sessions, spark) | frames
        signature = inspect.signature(self.function)
        by_position = [
            given.pop(name, parameter.default)
            for name, parameter in signature.parameters.items()
            if parameter.kind is parameter.POSITIONAL_ONLY
        ]
        return self.function(*by_position, **given)

    def sources(self) -> list[str]:
        return with_helpers(getattr(self.function, "__func__", self.function))


def _copied(value: object) -> object:
    return value.copy() if isinstance(value, list | dict | set) else value


def enter_project(path: Path) -> str:
    """Lets Python, and Spark's workers, import from the project that holds
    `path`. Returns the name of its module."""
    package = path.parent
    while (package / "__init__.py").exists() and package != package.parent:
        package = package.parent
    marked = (
        f
        for f in path.parents
        if any((f / n).exists() for n in PROJECT_FILES)
    )
    project = next(marked, package.parent)
    is_relative = re.search(
        rb"^\s*from\s+\.", path.read_bytes(), re.MULTILINE
    )
    if is_relative and package == path.parent:
        # A package needs no __init__.py.
        package = project if project != package else package.parent
    if package == path.parent and _hides_packages_of(project, package):
        package = project
    # The course's own folders must not pass for the user's packages.
    between = [f for f in package.parents if f.is_relative_to(project)]
    folders = [package, *between, project / "src", Path.cwd(), path.parent]
    roots = [
        str(f)
        for f in dict.fromkeys(folders)
        if f == package or not (f == ROOT or _hides_packages_of(project, f))
    ]
    inherited = os.environ.get("PYTHONPATH", "").split(os.pathsep)
    sys.path[:] = [
        *roots[:-1],
        *(p for p in sys.path if p != str(ROOT)),
        roots[-1],
    ]
    os.environ["PYTHONPATH"] = os.pathsep.join(
        filter(None, roots + inherited)
    )
    parts = path.relative_to(package).with_suffix("").parts
    return ".".join(parts).removesuffix(".__init__")


def _hides_packages_of(project: Path, folder: Path) -> bool:
    """Whether `folder` has a `utils.py` where the project has a `utils/`."""
    return folder != project and any(
        any((project / module.stem).glob("*.py"))
        for module in folder.glob("*.py")
    )


def load(path: Path, module_name: str, name: str) -> Function:
    """`name` is a function, or `Class.method`."""
    try:
        packages = module_name.split(".")[:-1]
        is_named = all(part.isidentifier() for part in packages)
        module = importlib.import_module(module_name) if is_named else None
        if not module or Path(vars(module).get("__file__") or "") != path:
            module = _from_file(path)
    except (Exception, SystemExit) as error:
        cure = "Mend that, or move what runs on import under __main__."
        if isinstance(error, ImportError):
            cure = "Name a Python that has the job's packages with --python."
        raise OracleError(
            f"cannot import {path}: {explained(error)}. {cure}"
        ) from error
    owner, _, member = name.rpartition(".")
    holder: Any = getattr(module, owner, None) if owner else module
    function = getattr(holder, member, None)
    if not callable(function) or inspect.isclass(function):
        own = [
            n
            for n, f in vars(module).items()
            if inspect.isfunction(f) and is_own(f)
        ]
        raise OracleError(
            f"{path} has no function `{name}`. Use Class.method, or one of: "
            f"{', '.join(own) or 'none'}."
        )
    if owner and "self" in inspect.signature(function).parameters:
        try:
            function = getattr(holder(), member)
        except Exception as error:
            raise OracleError(
                f"cannot make a {owner} without arguments: "
                f"{explained(error)}. Port a small function that makes one "
                "and calls the method."
            ) from error
    return function  # type: ignore[no-any-return]


def _from_file(path: Path) -> ModuleType:
    """For a file that has the name of one of Python's own modules."""
    spec = spec_from_file_location(f"job_{path.stem}", path)
    assert spec and spec.loader
    module = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def explained(error: BaseException) -> str:
    """One line, with the place in the user's own code."""
    frames = traceback.extract_tb(error.__traceback__)
    is_foreign = re.compile(
        rf"site-packages|^<|^{re.escape(str(ROOT / 'oracle'))}|/lib/python"
    ).search
    own = [frame for frame in frames if not is_foreign(frame.filename)]
    place = f" ({own[-1].filename}, line {own[-1].lineno})" if own else ""
    reason = str(error).strip().split("\n")[0][:300].rstrip(".;")
    return f"{type(error).__name__}: {reason}{place}"


def bind(
    function: Function, tables: Collection[str], literals: dict[str, str]
) -> Job:
    parameters = inspect.signature(function).parameters
    named = {
        n: p
        for n, p in parameters.items()
        if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
    }
    takes_any = any(p.kind is p.VAR_KEYWORD for p in parameters.values())
    for name in [*tables, *literals]:
        if name not in named and not takes_any:
            raise OracleError(
                f"the function has no parameter `{name}`. "
                f"Use one of: {', '.join(named) or 'none'}."
            )
        if name in tables and name in literals:
            raise OracleError(
                f"`{name}` is given as a table and by --arg. Keep one."
            )
    fixed = {name: _literal(name, text) for name, text in literals.items()}
    sessions = []
    for name, parameter in named.items():
        if name in tables or name in fixed:
            continue
        if name in ("spark", "spark_session") or "SparkSession" in str(
            parameter.annotation
        ):
            sessions.append(name)
        elif parameter.default is not parameter.empty:
            fixed[name] = parameter.default
        else:
            raise OracleError(
                f"nothing is given for the parameter `{name}`. For a table, "
                f"add --input {name}=FILE or --schema {name}='id long'. "
                f"For any other value, add --arg {name}=LITERAL."
            )
    if not tables:
        raise OracleError(
            "the function must take a table: add --input PARAM=FILE."
        )
    in_order = [
        name for name in dict.fromkeys([*named, *tables]) if name in tables
    ]
    return Job(function, in_order, fixed, sessions)


def _literal(name: str, text: str) -> object:
    try:
        return ast.literal_eval(text)
    except (ValueError, SyntaxError) as error:
        raise OracleError(
            f"--arg {name}: {text} is not a Python literal. "
            f'Text needs its own quotes: --arg "{name}={text!r}".'
        ) from error
