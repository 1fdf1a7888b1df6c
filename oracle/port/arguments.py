"""The values of --arg and --param."""

import ast
import math
import re
from dataclasses import dataclass
from datetime import date

from oracle.project import OracleError

# One value for each --param.
Values = dict[str, object]
TYPES = {
    str: "string",
    int: "bigint",
    float: "double",
    bool: "boolean",
    date: "date",
}


def literal(flag: str, name: str, text: str) -> object:
    """A Python literal, or a date such as `date(2025, 3, 1)`."""
    try:
        node = ast.parse(text.strip(), mode="eval").body
        is_date = re.match(r"(datetime\.)?date\(", text.strip())
        if is_date and isinstance(node, ast.Call) and not node.keywords:
            return date(*map(ast.literal_eval, node.args))
        return ast.literal_eval(node)
    except (ValueError, SyntaxError, TypeError, OverflowError) as error:
        raise OracleError(
            f"{flag} {name}: {text} is not a Python literal. "
            f'Text needs its own quotes: {flag} "{name}={text!r}". '
            "A date is written date(2025, 3, 1)."
        ) from error


def as_text(value: object) -> str:
    """As a widget or a command line holds it."""
    return str(value).lower() if isinstance(value, bool) else str(value)


@dataclass(frozen=True)
class Params:
    # The different values of each --param, in the order given.
    given: dict[str, list[object]]

    def declared(self) -> list[dict[str, str]]:
        return [
            {"name": name, "type": TYPES[type(values[0])]}
            for name, values in self.given.items()
        ]

    def combinations(self) -> list[Values]:
        """Each value at least once. A shorter list starts again."""
        count = max(map(len, self.given.values()), default=1)
        return [
            {name: each[at % len(each)] for name, each in self.given.items()}
            for at in range(count)
        ]

    def notes(self) -> list[str]:
        return [
            f"--param {name} has only one value, so a port that holds it as "
            f"a constant would pass. Add another --param {name}=LITERAL."
            for name, values in self.given.items()
            if len(values) == 1
        ]


def params_of(pairs: list[list[str]], args: dict[str, str]) -> Params:
    given: dict[str, list[object]] = {}
    for name, text in pairs:
        if name in args:
            raise OracleError(
                f"`{name}` is given by --arg and by --param. Keep one."
            )
        if not (name.isascii() and name.isidentifier()):
            raise OracleError(
                f"--param {name}: Rust needs a name of letters, digits and "
                "_. For the flag --run-date, write run_date."
            )
        value = _checked(name, text)
        values = given.setdefault(name, [])
        if values and type(value) is not type(values[0]):
            raise OracleError(
                f"--param {name}: {text} is a {TYPES[type(value)]}, but its "
                f"first value is a {TYPES[type(values[0])]}. Give every "
                "value one type, such as 1.0 and 2.5."
            )
        values += [value] * (value not in values)
    return Params(given)


def _checked(name: str, text: str) -> object:
    value = literal("--param", name, text)
    if type(value) not in TYPES:
        raise OracleError(
            f"--param {name}: {text} is not text, a number, True, False or "
            "date(2025, 3, 1). Give any other value with --arg."
        )
    is_long = isinstance(value, int) and not -(2**63) <= value < 2**63
    if is_long or (isinstance(value, float) and not math.isfinite(value)):
        raise OracleError(
            f"--param {name}: {text} does not fit in 64 bits. Give a "
            "smaller number, or give it as text."
        )
    return value
