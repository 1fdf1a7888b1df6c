"""Runs a script, a notebook or a file of SQL from top to bottom."""

import ast
import copy
import re
import shlex
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from types import CodeType, ModuleType

from pyspark.sql import DataFrame

from oracle.port.job import exited
from oracle.port.script import imports, settings
from oracle.port.script.cells import NOTEBOOK, Cell, cells_of
from oracle.port.script.guard import is_jobs_file
from oracle.port.script.run import (
    Given,
    Run,
    current,
    no_stand_in,
    refuse,
    skipped,
)
from oracle.port.script.spark_session import display
from oracle.port.script.stage import performing
from oracle.port.script.unknown import UNKNOWN

# Magics that could change a file or a setting, so the user is told.
TOLD = re.compile(r"!(?!\s*pip)|%%?(sh|bash|fs|configure|writefile|local)\b")


@dataclass
class Program:
    """The job's files, each parsed and compiled once."""

    cells: dict[Path, list[Cell]] = field(default_factory=dict)
    _code: dict[tuple[Path, bool], list[CodeType]] = field(
        default_factory=dict
    )

    def cells_of(self, path: Path) -> list[Cell]:
        if path not in self.cells:
            self.cells[path] = cells_of(path)
            for cell in self.cells[path]:
                imports.TREES.setdefault(cell.file, []).append(cell.tree)
        return self.cells[path]

    def text(self, path: Path) -> str:
        texts = (cell.text.strip("\n") for cell in self.cells_of(path))
        return "\n\n".join(filter(None, texts))

    def code(self, path: Path, is_survey: bool) -> list[CodeType]:
        if (path, is_survey) not in self._code:
            self._code[path, is_survey] = [
                compile(
                    _tolerant(cell.tree) if is_survey else cell.tree,
                    cell.file,
                    "exec",
                    dont_inherit=True,
                )
                for cell in self.cells_of(path)
            ]
        return self._code[path, is_survey]

    def perform(self, run: Run) -> str:
        """Returns what the job has printed."""
        stage = run.stage
        settings.restore(stage)
        session = stage.spark._jsparkSession
        session.sessionState().catalog().clearTempTables()
        session.sharedState().globalTempViewManager().clear()
        run.storage.input_names.calls.clear()
        run.storage.output_names.calls.clear()
        source = self.text(stage.file)
        with _as_main(run) as names, performing(run, source) as printed:
            notebook = names[NOTEBOOK] = Notebook(self, names, [])
            try:
                notebook.run(stage.file)
            except SystemExit as stop:
                if stop.code not in (None, 0):
                    raise exited(stop) from None
            if not run.storage.written and run.displayed is None:
                run.storage.write_views()
        return printed.getvalue()


@contextmanager
def _as_main(run: Run) -> Iterator[dict[str, Given]]:
    """The job's own modules are forgotten afterwards, so that the next run
    starts afresh."""
    main, before = ModuleType("__main__"), dict(sys.modules)
    main.__file__, folders = str(run.stage.file), list(sys.path)
    sys.modules["__main__"] = main
    # Python looks beside a script first.
    sys.path.insert(0, str(run.stage.file.parent))
    try:
        yield vars(main)
    finally:
        sys.modules["__main__"], sys.path[:] = before["__main__"], folders
        for name in [n for n in sys.modules if n not in before]:
            file = getattr(sys.modules[name], "__dict__", {}).get("__file__")
            if file and is_jobs_file(file) and file.endswith(".py"):
                run.stage.other_files[Path(file)] = None
                del sys.modules[name]
                parent, _, last = name.rpartition(".")
                if parent in sys.modules:
                    vars(sys.modules[parent]).pop(last, None)


@dataclass
class Notebook:
    """What a cell of SQL or a magic calls."""

    program: Program
    names: dict[str, Given]
    running: list[Path]
    unknown = UNKNOWN
    show = staticmethod(display)

    def run(self, path: Path) -> None:
        self.running.append(path)
        try:
            for code in self.program.code(path, current().is_survey):
                exec(code, self.names)
        finally:
            self.running.pop()

    def sql(self, text: str) -> None:
        result = current().stage.spark.sql(text)
        if isinstance(result, DataFrame) or result is UNKNOWN:
            current().displayed = self.names["_sqldf"] = result

    def magic(self, line: str) -> None:
        word, _, rest = line.partition(" ")
        if word == "%run":
            self._include(*shlex.split(rest, comments=True) or [""])
        elif word == "%sql":
            self.sql(rest)
        elif TOLD.match(line):
            skipped("a shell command" if word[0] == "!" else word)
        elif word.startswith("%%") or word in ("%scala", "%r"):
            no_stand_in(f"a cell of {word}")

    def _include(self, name: str, *values: str) -> None:
        here, parts = self.running[-1].parent, Path(name).parts
        choices = [here / name]
        if name.startswith("/"):
            # A path in the workspace is looked for in the project.
            choices = [
                folder.joinpath(*parts[start:])
                for start in range(1, len(parts))
                for folder in [here, *here.parents]
            ]
        for choice in choices:
            for suffix in ("", ".py", ".sql", ".ipynb"):
                path = Path(f"{choice}{suffix}").resolve()
                is_near = current().stage.bounds.may_read(path)
                if (is_near or name[0] != "/") and path.is_file():
                    if path in self.running:
                        refuse(f"%run {name} runs itself. Remove that line.")
                    for key, _, value in (v.partition("=") for v in values):
                        current().options.defaults[key.lstrip("$")] = value
                    current().stage.other_files[path] = None
                    return self.run(path)
        refuse(
            f"%run cannot find {name}. Export that notebook too, and put it "
            f"at that path from {here}."
        )


def _tolerant(tree: ast.Module) -> ast.Module:
    """For a survey: a statement that fails gives its names an unknown value,
    and the job goes on."""

    class Wrap(ast.NodeTransformer):
        def _wrapped(self, node: ast.stmt) -> ast.stmt:
            unknown = f"{NOTEBOOK}.unknown"
            names = [
                f"{n.id} = {unknown}"
                for n in ast.walk(node)
                if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)
            ]
            is_return = isinstance(node, ast.Return)
            cure = f"return {unknown}" if is_return else "; ".join(names)
            text = (
                f"try: pass\nexcept (Exception, SystemExit): {cure or 'pass'}"
            )
            wrapper: Given = ast.parse(text).body[0]
            for part in ast.walk(wrapper):
                ast.copy_location(part, node)
            wrapper.body = [node]
            return wrapper  # type: ignore[no-any-return]

        visit_Assign = visit_AnnAssign = visit_AugAssign = _wrapped
        visit_Expr = visit_Return = visit_Raise = visit_Assert = _wrapped

        def visit_While(self, node: ast.While) -> ast.AST:
            # A condition on unknown rows might hold for ever.
            self.generic_visit(node)
            node.body.append(ast.copy_location(ast.Break(), node))
            return node

    wrapped: ast.Module = Wrap().visit(copy.deepcopy(tree))
    # An import from __future__ must stay first, even before a docstring.
    wrapped.body.sort(key=lambda n: getattr(n, "module", "") != "__future__")
    return wrapped
