"""What the job's `import` statements give it."""

import ast
import builtins
import datetime
import sys
from functools import cache
from pathlib import Path
from types import FrameType, ModuleType, SimpleNamespace
from typing import NoReturn

from pyspark import cloudpickle

from oracle.port.script import databricks, files, glue
from oracle.port.script.delta import DeltaTable
from oracle.port.script.guard import is_jobs_file
from oracle.port.script.run import Given, current, ignore, patch, refuse
from oracle.port.spark_patches import WithFixedClock

# These connect from native code, where the audit hook cannot stop them.
NATIVE_CLIENTS = {"psycopg2", "psycopg", "pyodbc", "cx_Oracle", "MySQLdb"}
NATIVE_CLIENTS |= {"pymssql", "confluent_kafka", "grpc", "pycurl", "duckdb"}
NATIVE_CLIENTS |= {"pyarrow.parquet", "pyarrow.fs", "pyarrow.dataset"}
NOT_INSTALLED = (
    "is not installed. Name a Python that has it with --python, or take "
    "that step out of a copy of the job."
)
NO_STAND_IN = (
    "has no stand-in. Take that step out of a copy of the job, and port the "
    "copy."
)
# The parsed cells of notebooks, by the file name that their code carries.
TREES: dict[str, list[ast.Module]] = {}


class Unavailable:
    """A module that is missing, or something from it. Naming it is free, and
    using it is an error."""

    def __init__(self, name: str, why: str, **members: Given) -> None:
        vars(self).update(members, _name=name, _why=why, __all__=[*members])

    def __getattr__(self, name: str) -> Given:
        if name.startswith("__"):
            raise AttributeError(name)
        if name.endswith(("Error", "Exception")):
            return type(name, (Exception,), {})  # For an `except` clause.
        return Unavailable(f"{self._name}.{name}", self._why)

    def _used(self, *_: Given, **__: Given) -> NoReturn:
        refuse(f"the job uses `{self._name}`, but {self._why}")

    __call__ = __iter__ = __bool__ = __str__ = __format__ = _used
    __int__ = __float__ = __index__ = __len__ = __fspath__ = _used
    __add__ = __radd__ = __mul__ = __rmul__ = __sub__ = __rsub__ = _used
    __lt__ = __le__ = __gt__ = __ge__ = __enter__ = __exit__ = _used
    __reduce_ex__ = __contains__ = _used

    def __getitem__(self, key: Given) -> Given:
        return self._used() if isinstance(key, str | int) else self

    def __or__(self, _: Given) -> Given:
        return self  # As in the annotation `Client | None`.

    __ror__ = __or__

    def __mro_entries__(self, _: Given) -> tuple[type]:
        return (type("Missing", (), {"__new__": self._used}),)


@cache
def _supplied() -> dict[str, Given]:
    """The stand-ins for whole packages, by their first name."""

    def package(name: str, **members: Given) -> Unavailable:
        return Unavailable(name, f"that {NO_STAND_IN}", **members)

    def nested(name: str, members: dict[str, Given]) -> Unavailable:
        inner = {
            key: nested(f"{name}.{key}", value)
            if isinstance(value, dict)
            else value
            for key, value in members.items()
        }
        return package(name, **inner)

    delta = {
        "DeltaTable": package(
            "DeltaTable",
            forPath=DeltaTable.forPath,
            forName=DeltaTable.forName,
            isDeltaTable=DeltaTable.isDeltaTable,
        ),
        "configure_spark_with_delta_pip": lambda builder, *_, **__: builder,
    }
    runtime = databricks.supplied_names()
    del runtime["spark"], runtime["sc"], runtime["sqlContext"]
    trees: dict[str, Given] = glue.MODULES | {
        "delta": delta | {"tables": delta, "pip_utils": delta},
        "findspark": {"init": ignore, "find": ignore, "add_packages": ignore},
        "pyspark.dbutils": {"DBUtils": lambda *_: runtime["dbutils"]},
    }
    return {name: nested(name, tree) for name, tree in trees.items()}


def install() -> None:
    patch(builtins, "__import__", _import)


def _import(
    real: Given,
    name: str,
    globals: Given = None,
    locals: Given = None,
    fromlist: Given = (),
    level: int = 0,
) -> Given:
    caller = sys._getframe(2)
    # Native code imports with no statement, and must get the real thing.
    is_statement = globals is caller.f_globals and fromlist != []
    if level or not (
        is_statement and is_jobs_file(caller.f_code.co_filename)
    ):
        return real(name, globals, locals, fromlist, level)
    if (stand_in := _stand_in(name, fromlist)) is not None:
        _pickle_by_value(caller)
        return stand_in
    try:
        module = real(name, globals, locals, fromlist, level)
    except ModuleNotFoundError as error:
        missing = error.name or name
        if not f"{name}.".startswith(f"{missing}.") or _is_expected(caller):
            raise
        if "*" in (fromlist or ()):
            current().stage.missing_stars[name] = None
        first = name.partition(".")[0]
        if not fromlist and first in sys.modules:
            return sys.modules[first]
        _pickle_by_value(caller)
        why = f"`{missing}` {NOT_INSTALLED}"
        return Unavailable(name if fromlist else first, why)
    if "pandas" in sys.modules:
        files.install_for_pandas()
    if module is datetime and current().sets_pythons_clock:
        return WithFixedClock(module)
    return module


def _stand_in(name: str, fromlist: Given) -> Given:
    first, *rest = name.split(".")
    if name == "databricks.sdk.runtime" and fromlist:
        return SimpleNamespace(**databricks.supplied_names())
    if name in _supplied() and fromlist:
        return _supplied()[name]
    if first in _supplied():
        found = _supplied()[first]
        for part in rest if fromlist else ():
            found = getattr(found, part)
        return found
    named = {name, first, *(f"{name}.{each}" for each in fromlist or ())}
    for client in named & NATIVE_CLIENTS:
        why = f"`{client}` reaches outside Spark and {NO_STAND_IN}"
        return Unavailable(name if fromlist else first, why)
    return None


def _pickle_by_value(caller: FrameType) -> None:
    """A worker could not import this module, so its UDFs are sent whole."""
    module = sys.modules.get(caller.f_globals.get("__name__", ""))
    if isinstance(module, ModuleType) and module.__name__ != "__main__":
        cloudpickle.register_pickle_by_value(module)  # type: ignore[no-untyped-call]


def _is_expected(frame: FrameType | None) -> bool:
    """Whether the import is in a `try` that is ready for it to fail."""
    caught = {"ImportError", "ModuleNotFoundError", "Exception", ""}
    while frame:
        if is_jobs_file(name := frame.f_code.co_filename):
            for first, last, handled in _tries(name):
                if first <= frame.f_lineno <= last and handled & caught:
                    return True
            # Further out, `except Exception` is not about this import.
            caught -= {"Exception", ""}
        frame = frame.f_back
    return False


@cache
def _tries(file: str) -> list[tuple[int, int, set[str]]]:
    """Each `try`: its first and last line, and the names that it catches."""
    found = []
    trees = TREES.get(file)
    if trees is None and Path(file).is_file():
        trees = [ast.parse(Path(file).read_bytes())]
    for node in (n for tree in trees or [] for n in ast.walk(tree)):
        if isinstance(node, ast.Try):
            kinds = [
                ast.unparse(h.type) if h.type else "" for h in node.handlers
            ]
        elif isinstance(node, ast.With):
            items = ast.unparse(node.items[0].context_expr)
            kinds = items.split("suppress")[1:]
        else:
            continue
        names = {n.strip("() ") for kind in kinds for n in kind.split(",")}
        found.append((node.lineno, node.body[-1].end_lineno or 0, names))
    return found
