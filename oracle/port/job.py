"""The user's function, with a table or a value for each parameter."""

import ast
import inspect
import traceback
from collections.abc import Callable, Collection
from dataclasses import dataclass

from pyspark.sql import DataFrame, SparkSession

from oracle.generator.sources import is_own_file, with_helpers
from oracle.project import OracleError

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


def explained(error: BaseException) -> str:
    """One line, with the place in the user's own code."""
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if is_own_file(frame.filename)]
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
