"""Any of the five shapes of job, as pieces of Python with their own lines.

SQL and magics become calls of `NOTEBOOK`, which whole_file.py supplies.
"""

import ast
import json
import re
from dataclasses import dataclass
from importlib.util import decode_source
from pathlib import Path

from oracle.port.script.sql_text import statements
from oracle.project import OracleError

NOTEBOOK = "__notebook__"
HEADER = re.compile(r"\s*(#|--) Databricks notebook source")
DIVIDER = re.compile(r"(?m)^(?:#|--) COMMAND -{5,} *$")
MAGIC = re.compile(r"(?m)^(?:#|--) MAGIC ?")
TITLE = re.compile(r"(?m)^(?:#|--) DBTITLE.*")
PYTHON = ("python", "py", "pyspark", "spark", "time", "timeit", "capture")
PROSE = ("md", "md-sandbox", "markdown", "html", "skip")
WHOLE_CELL = ("sh", "fs", "scala", "r")


@dataclass(frozen=True)
class Cell:
    # What an error names: the file, and for an .ipynb the cell too.
    file: str
    tree: ast.Module
    # Its code as it is written, or nothing if it has only prose.
    text: str


def cells_of(path: Path) -> list[Cell]:
    try:
        data = path.read_bytes()
        text = decode_source(data)
    except (OSError, SyntaxError, UnicodeError) as error:
        raise OracleError(
            f"cannot read {path} as text ({type(error).__name__}). "
            "Save it as UTF-8."
        ) from error
    language = "sql" if path.suffix.lower() in (".sql", ".hql") else "python"
    if path.suffix.lower() == ".ipynb":
        return _of_jupyter(path, text)
    if not HEADER.match(text):
        code = _sql(text, 0) if language == "sql" else text
        return [Cell(str(path), _parsed(code, str(path), False), text)]
    cells, above = [], 0
    for piece in DIVIDER.split(HEADER.sub("", text, count=1)):
        source = MAGIC.sub("", TITLE.sub("", piece))
        cells.append(_cell(str(path), source, language, above))
        above += piece.count("\n")
    return cells


def _of_jupyter(path: Path, text: str) -> list[Cell]:
    try:
        notebook = json.loads(text)
        about = notebook.get("metadata", {})
        own = about.get("application/vnd.databricks.v1+notebook", {})
        language = own.get("language", "python")
        sources = [
            (number, "".join(cell["source"]))
            for number, cell in enumerate(notebook["cells"], 1)
            if cell["cell_type"] == "code"
        ]
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise OracleError(
            f"{path} is not a notebook of version 4 ({error}). Open it in "
            "Jupyter and save it again."
        ) from error
    return [
        _cell(f"{path}, cell {number}", source, language, 0)
        for number, source in sources
    ]


def _cell(file: str, source: str, language: str, above: int) -> Cell:
    body, text = source, source.strip()
    if found := re.match(r"(\s*)(%%?)([\w-]+)", source):
        kind = found[3].lower()
        rest = found[1] + source[found.end() :]
        if kind in ("sql", "sparksql") or re.match(r" +-c +sql", rest):
            language, body = "sql", re.sub(r"\A(\s*) -\w.*", r"\1", rest)
        elif kind in PYTHON and (found[2] == "%%" or kind[:2] == "py"):
            rest = re.sub(r"\A *(-.*)?", "", source[found.end() :])
            language, body = "python", found[1] + rest
        elif kind in PROSE:
            language, body, text = "python", "", ""
        else:
            language = "python"
            # Databricks lets the path of %run stand on the next line.
            is_split = re.match(r"\s*%run\s*\n", source)
            if kind in WHOLE_CELL or found[2] == "%%" or is_split:
                call = f"{NOTEBOOK}.magic({' '.join(text.split())!r})"
                body = "\n" * found[1].count("\n") + call
    code = _sql(body, above) if language == "sql" else "\n" * above + body
    tree = _parsed(code, file, True)
    if tree.body and isinstance(last := tree.body[-1], ast.Expr):
        # A notebook shows the value of a cell's last line.
        show = ast.parse(f"{NOTEBOOK}.show", mode="eval").body
        for node in ast.walk(show):
            ast.copy_location(node, last)
        last.value = ast.copy_location(ast.Call(show, [last.value], []), last)
    return Cell(file, tree, text)


def _sql(text: str, above: int) -> str:
    lines: dict[int, list[str]] = {}
    for line, statement in statements(text):
        call = f"{NOTEBOOK}.sql({statement!r})"
        lines.setdefault(above + line, []).append(call)
    count = max(lines, default=0) + 1
    return "\n".join("; ".join(lines.get(at, [])) for at in range(count))


def _parsed(code: str, file: str, has_magics: bool) -> ast.Module:
    """Python's parser finds the magics, so `% 2` in a sum is left alone."""
    lines = code.split("\n")
    while True:
        try:
            return ast.parse("\n".join(lines), file)
        except (SyntaxError, ValueError) as error:
            at = min(getattr(error, "lineno", None) or 1, len(lines)) - 1
            found = re.fullmatch(
                r"(\s*)([%!?].*|[\w.]+\?+|pip .*)", lines[at]
            )
            if not (found and has_magics):
                raise OracleError(
                    f"{file}, line {at + 1}: this is not Python 3 "
                    f"({error.args[0]}). Mend that line."
                ) from error
            indent, magic = found.groups()
            while magic.endswith("\\") and at + 1 < len(lines):
                lines[at], at = "", at + 1
                magic = magic[:-1] + lines[at]
            timed = re.match(r"%time(?:it)? +(.*)", magic)
            call = timed[1] if timed else f"{NOTEBOOK}.magic({magic!r})"
            lines[at] = indent + call
