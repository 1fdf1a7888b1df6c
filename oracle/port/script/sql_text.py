"""SQL before it is parsed: its statements, and the values put into it."""

import re
from collections.abc import Collection
from datetime import date

from oracle.port.arguments import as_text
from oracle.port.script.run import current

QUOTED = r"""\b[rR]'[^']*'|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`"""
COMMENT = r"--[^\n]*|/\*.*?\*/"
VARIABLE = re.compile(r"\$\{(?:\w+:)?([\w.]+)\}|\$([A-Za-z_]\w*)")
TEMPLATE = re.compile(r"\{\{\s*(?:params\.)?(\w+)\s*\}\}")
MARKER = re.compile(
    rf"""getArgument\(\s*['"](\w+)['"]\s*\)|{QUOTED}"""
    r"|(?<![\w:`\])]):([A-Za-z_]\w*)",
    re.DOTALL,
)


def statements(text: str) -> list[tuple[int, str]]:
    """Each statement without its comments, after how many lines it starts."""

    def blanked(found: re.Match[str]) -> str:
        if found[1]:
            return " " + "\n" * found[0].count("\n")
        return "\0" if found[0] == ";" else found[0]

    marked = re.sub(f"{QUOTED}|({COMMENT})|;", blanked, text, flags=re.DOTALL)
    line, found = 0, []
    for piece in marked.split("\0"):
        if statement := piece.strip():
            above = piece[: piece.index(statement)].count("\n")
            found.append((line + above, statement))
        line += piece.count("\n")
    return found


def with_values(text: str, bound: Collection[str]) -> str:
    """Fills in `${day}`, `$day` and `:day`, unless the call binds `day`."""
    run = current()
    options = run.options

    def variable(found: re.Match[str]) -> str:
        if found[1] in run.settings and found[1] not in options.given:
            return run.settings[found[1]]
        name = found[1] or found[2]
        return options.text(name) if found[1] or name in options else found[0]

    def marker(found: re.Match[str]) -> str:
        name = found[1] or found[2]
        if not name or name in bound:
            return found[0]
        # A widget holds text, whatever it was given.
        is_widget = name in options.defaults
        return _literal(
            options.text(name) if is_widget else options.value(name)
        )

    if run.stage.file.suffix == ".sql":
        text = TEMPLATE.sub(lambda found: options.text(found[1]), text)
    return MARKER.sub(marker, VARIABLE.sub(variable, text))


def _literal(value: object) -> str:
    if isinstance(value, str):
        return "'" + value.replace("\\", "\\\\").replace("'", "\\'") + "'"
    if isinstance(value, date):
        return f"DATE '{value}'"
    if isinstance(value, float):
        return f"{value}D"
    return "NULL" if value is None else as_text(value)


def without_qualifier(text: str, table: str, last: str) -> str:
    """`shop.orders.id` becomes `orders.id`."""
    return re.sub(
        rf"(?<![\w.`])({re.escape(table)})(?=\.)|{QUOTED}",
        lambda found: last if found[1] else found[0],
        text,
        flags=re.IGNORECASE | re.DOTALL,
    )


def unquoted(text: str) -> str:
    if text[:1] not in "'\"`":
        return text
    return re.sub(r"\\(.)", lambda m: m[1].replace("t", "\t"), text[1:-1])
