"""A whole file, and a guarded function, as jobs that the harness can run."""

import ast
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field

from pyspark.sql import DataFrame, SparkSession

from oracle.port.job import FunctionJob, Output, Values
from oracle.port.reading import Read
from oracle.port.script import files
from oracle.port.script.cells import NOTEBOOK
from oracle.port.script.names import Location, Names, identifier
from oracle.port.script.options import Options
from oracle.port.script.run import (
    Run,
    Stage,
    as_current,
    current,
    note,
    refuse,
)
from oracle.port.script.stage import performing
from oracle.port.script.storage import Storage
from oracle.port.script.unknown import UNKNOWN
from oracle.port.script.whole_file import Program
from oracle.project import OracleError

Supply = Callable[[str, Location, Read], DataFrame]


@dataclass
class FileJob:
    stage: Stage
    # The inputs' names, as the flags spell them.
    tables: list[str]
    args: dict[str, object]
    input_names: Names
    output_names: Names
    fixed: dict[str, object] = field(default_factory=dict)
    program: Program = field(default_factory=Program)
    # A job that writes nothing has what it shows last as its output.
    ends_with_display: bool = False

    def spelling(self, name: str) -> str | None:
        return next(
            (t for t in self.tables if t.lower() == name.lower()), None
        )

    def new_run(self, supply: Supply, values: Values) -> Run:
        given = {name.lower() for name in self.tables}
        storage = Storage(supply, given, self.input_names, self.output_names)
        return Run(self.stage, storage, Options(self.args | values))

    def call(
        self,
        spark: SparkSession,
        frames: dict[str, DataFrame],
        values: Values,
    ) -> dict[str, Output]:
        def supply(name: str, location: Location, _: Read) -> DataFrame:
            return frames[self.spelling(name) or unsupplied(name, location)]

        run = self.new_run(supply, values)
        self.program.perform(run)
        return self.outputs(run)

    def outputs(self, run: Run) -> dict[str, Output]:
        outputs = dict(run.storage.written.values())
        name = identifier(self.stage.file.stem)
        is_sql = self.stage.file.suffix.lower() in (".sql", ".hql")
        if run.displayed is not None and (is_sql or self.ends_with_display):
            free = f"{name}_query" if name in outputs else name
            outputs[free] = Output(run.displayed)
        return outputs

    def sources(self) -> list[str]:
        found = []
        for path in [self.stage.file, *self.stage.other_files]:
            with suppress(OracleError):
                trees = (cell.tree for cell in self.program.cells_of(path))
                text = "\n".join(map(ast.unparse, trees))
                found.append(text.replace(f"{NOTEBOOK}.sql(", "spark.sql("))
        return [text for text in found if text.strip()]

    def shown(self) -> str:
        parts = [self.program.text(self.stage.file)]
        for path in self.stage.other_files:
            with suppress(OracleError):
                if text := self.program.text(path):
                    parts.append(f"# {path.name}\n{text}")
        return "\n\n".join(parts)


def unsupplied(name: str, location: Location) -> str:
    refuse(
        f"the job reads {location.written}. Add --input {name}=FILE or "
        f"--schema {name}='id long'."
    )


def function_run(
    stage: Stage, given: dict[str, object], imports: bool
) -> Run:
    """For a call of a function, or for the import of its module."""

    def supply(_: str, location: Location, read: Read) -> DataFrame:
        path = files.in_project(location.written)
        is_own = any(map(path.is_relative_to, stage.bounds.readable))
        if not location.is_table and is_own and path.exists():
            with as_current(None):
                reader = stage.spark.read.options(**read.options)
                return reader.load(str(path), read.format, read.schema)
        if not current().storage.allows_unknown:
            refuse(
                f"the function reads {location.written}. Make that table a "
                "parameter, or port the whole file."
            )
        return UNKNOWN  # type: ignore[no-any-return]

    storage = Storage(supply, allows_unknown=imports)
    return Run(
        stage,
        storage,
        Options(given),
        is_function=True,
        sets_pythons_clock=not imports,
    )


@dataclass(frozen=True)
class GuardedFunction:
    """A function that runs with the stand-ins that its module was given."""

    inner: FunctionJob
    # The run in which its module was imported.
    imported: Run

    @property
    def tables(self) -> list[str]:
        return self.inner.tables

    @property
    def fixed(self) -> dict[str, object]:
        return self.inner.fixed

    def call(
        self,
        spark: SparkSession,
        frames: dict[str, DataFrame],
        values: Values,
    ) -> dict[str, Output]:
        before = self.imported
        run = function_run(before.stage, before.options.given | values, False)
        run.options.defaults |= before.options.defaults
        run.storage.views |= before.storage.views
        run.settings |= before.settings
        with performing(run):
            outputs = self.inner.call(spark, frames, values)
            for location in run.storage.written:
                note(
                    f"The function's write to {location.written} was skipped."
                )
        return outputs

    def sources(self) -> list[str]:
        return self.inner.sources()

    def shown(self) -> str:
        return self.inner.shown()
