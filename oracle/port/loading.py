"""Imports the user's function from the project that holds it."""

import importlib
import inspect
import os
import re
import sys
from pathlib import Path
from typing import Any

from oracle.generator.sources import is_own
from oracle.port.job import Function, explained
from oracle.project import ROOT, OracleError, module_at

PROJECT_FILES = ("pyproject.toml", "setup.py", "setup.cfg", ".git")


def project_of(path: Path) -> Path | None:
    marked = (
        f
        for f in path.parents
        if any((f / n).exists() for n in PROJECT_FILES)
    )
    return next(marked, None)


def enter_project(path: Path) -> str:
    """Lets Python, and Spark's workers, import from the project that holds
    `path`. Returns the name of its module."""
    package = path.parent
    while (package / "__init__.py").exists() and package != package.parent:
        package = package.parent
    project = project_of(path) or package.parent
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
            # The file may have the name of one of Python's own modules.
            module = module_at(path, f"job_{path.stem}")
    except OracleError:
        raise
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
