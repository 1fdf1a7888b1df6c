"""What the harness runs: a whole file, or a function and its arguments."""

import inspect
import textwrap
import traceback
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import Protocol

from pyspark.sql import DataFrame, SparkSession

from oracle.generator.sources import is_own_file, with_helpers
from oracle.port.arguments import Values as Values
from oracle.port.arguments import literal
from oracle.project import OracleError

Function = Callable[..., object]
# The name of a function's one output.
RESULT = "result"


@dataclass(frozen=True)
class Output:
    frame: DataFrame
    # None for a function's result or a last query, which are not written.
    format: str | None = None
    # One of overwrite, append, error and ignore.
    mode: str | None = None
    partitions: tuple[str, ...] = ()
    options: Mapping[str, str] = field(default_factory=dict)


class Job(Protocol):
    @property
    def tables(self) -> list[str]:
        """The inputs' names, in order."""

    @property
    def fixed(self) -> dict[str, object]:
        """Each --arg, and each default that nothing replaces."""

    def call(
        self,
        spark: SparkSession,
        frames: dict[str, DataFrame],
        values: Values,
    ) -> dict[str, Output]:
        """Runs the job afresh. An OracleError must be cured whatever the
        rows are. Any other error means that the job fails on these rows."""

    def sources(self) -> list[str]:
        """Python, which is searched for constants."""

    def shown(self) -> str:
        """What the starter shows of the job."""


@dataclass(frozen=True)
class FunctionJob:
    function: Function
    # The parameters that are tables, in order.
    tables: list[str]
    # Every other parameter that has a literal, given or by default.
    fixed: dict[str, object]
    sessions: list[str]

    def call(
        self,
        spark: SparkSession,
        frames: dict[str, DataFrame],
        values: Values,
    ) -> dict[str, Output]:
        # A copy, in case the function changes a list that it is given.
        given = {name: _copied(value) for name, value in self.fixed.items()}
        given |= dict.fromkeys(self.sessions, spark) | frames | values
        signature = inspect.signature(self.function)
        by_position = [
            given.pop(name, parameter.default)
            for name, parameter in signature.parameters.items()
            if parameter.kind is parameter.POSITIONAL_ONLY
        ]
        try:
            frame = self.function(*by_position, **given)
        except SystemExit as stop:
            raise exited(stop) from None
        if not isinstance(frame, DataFrame):
            kind = "None" if frame is None else f"a {type(frame).__name__}"
            raise OracleError(
                f"the function returns {kind}, not a DataFrame. "
                "Port one that returns a single frame."
            )
        return {RESULT: Output(frame)}

    def sources(self) -> list[str]:
        return with_helpers(getattr(self.function, "__func__", self.function))

    def shown(self) -> str:
        parts = (textwrap.dedent(each).rstrip() for each in self.sources())
        return "\n\n".join(parts)


class JobExited(Exception):
    """The job called `sys.exit` where it should have given a result."""


def exited(stop: SystemExit) -> JobExited:
    code = "" if stop.code is None else repr(stop.code)
    error = JobExited(f"the job stops itself with sys.exit({code})")
    return error.with_traceback(stop.__traceback__)


def _copied(value: object) -> object:
    return value.copy() if isinstance(value, list | dict | set) else value


def explained(error: BaseException) -> str:
    """One line, with the place in the user's own code."""
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if is_own_file(frame.filename)]
    place = f" ({own[-1].filename}, line {own[-1].lineno})" if own else ""
    first = str(error).strip().split("\n")[0]
    reason = first.partition(" SQLSTATE")[0][:300].rstrip(".;")
    return f"{type(error).__name__}: {reason}{place}"


def bind(
    function: Function,
    tables: Collection[str],
    literals: dict[str, str],
    params: Collection[str] = (),
) -> FunctionJob:
    parameters = inspect.signature(function).parameters
    named = {
        n: p
        for n, p in parameters.items()
        if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
    }
    takes_any = any(p.kind is p.VAR_KEYWORD for p in parameters.values())
    for name in [*tables, *literals, *params]:
        if name not in named and not takes_any:
            raise OracleError(
                f"the function has no parameter `{name}`. "
                f"Use one of: {', '.join(named) or 'none'}."
            )
        if name in tables and (name in literals or name in params):
            flag = "--arg" if name in literals else "--param"
            raise OracleError(
                f"`{name}` is given as a table and by {flag}. Keep one."
            )
    fixed = {n: literal("--arg", n, text) for n, text in literals.items()}
    sessions = []
    for name, parameter in named.items():
        if name in tables or name in fixed or name in params:
            continue
        if name in ("spark", "spark_session") or "SparkSession" in repr(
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
    return FunctionJob(function, in_order, fixed, sessions)
