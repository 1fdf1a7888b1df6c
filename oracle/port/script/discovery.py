"""Runs a whole file on its samples, to learn what it reads and writes."""

import re
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field

from pyspark.sql import DataFrame

from oracle.port import samples
from oracle.port.job import JobExited, Values, explained
from oracle.port.reading import Read
from oracle.port.samples import Request
from oracle.port.script import settings
from oracle.port.script.command import command
from oracle.port.script.jobs import FileJob, unsupplied
from oracle.port.script.names import Location, Names
from oracle.port.script.options import MissingOption
from oracle.port.script.run import Run, Stage, as_current, note, place
from oracle.port.script.stage import check_workers
from oracle.port.script.unknown import UNKNOWN
from oracle.port.time_limit import time_limit
from oracle.project import OracleError
from oracle.spark.small_tables import Tables


@dataclass(frozen=True)
class Found:
    location: Location
    read: Read
    place: str


@dataclass
class Discovery:
    job: FileJob
    request: Request
    sample: Tables = field(default_factory=dict)
    reads: dict[str, Found] = field(default_factory=dict)
    runs: list[Run] = field(default_factory=list)
    errors: list[Exception] = field(default_factory=list)
    printed: str = ""

    def _limit(self) -> float | None:
        return self.request.get("timeout")

    def _load(self, name: str, read: Read) -> None:
        spark = self.job.stage.spark
        # In ANSI mode, a value that does not fit --schema is an error.
        own = {settings.ANSI: "true"}
        if read.format not in ("csv", "json"):
            # The job's way of parsing times is not meant for this sample.
            own["spark.sql.legacy.timeParserPolicy"] = "CORRECTED"
        with as_current(None), ExitStack() as stack:
            for key, value in own.items():
                stack.callback(spark.conf.set, key, str(spark.conf.get(key)))
                spark.conf.set(key, value)
            self.sample[name] = samples.table_of(
                spark, self.request, name, read
            )

    def _supply(self, name: str, location: Location, read: Read) -> DataFrame:
        self.reads.setdefault(name, Found(location, read, place()))
        given = self.job.spelling(name) or unsupplied(name, location)
        if given not in self.sample:
            try:
                self._load(given, read)
            except OracleError as error:
                # The job may catch it.
                self.runs[-1].refusals.append(str(error))
                raise
        if name != location.name() and f"_{location.name()}_" in f"_{name}_":
            note(f"The input `{name}` is {location.written}.")
        return self.sample[given].frame(self.job.stage.spark)

    def rehearse(self, values: Values) -> None:
        self.runs.append(self.job.new_run(self._supply, values))
        with time_limit(self.job.stage.spark, self._limit()):
            try:
                self.printed = self.job.program.perform(self.runs[-1])
            except Exception as error:
                self.errors.append(error)
        check_workers(self.job.stage.bounds)

    def survey(self, values: Values) -> Run:
        """Runs the job with no inputs, which gets past the missing ones."""

        def supply(name: str, location: Location, read: Read) -> DataFrame:
            self.reads.setdefault(name, Found(location, read, place()))
            return UNKNOWN  # type: ignore[no-any-return]

        run = self.job.new_run(supply, values)
        run.is_survey = run.storage.allows_unknown = True
        limit = time_limit(self.job.stage.spark, self._limit())
        with suppress(Exception), limit:
            self.job.program.perform(run)
        return run

    def missing(self) -> list[str]:
        return [name for name in self.reads if not self.job.spelling(name)]

    def unread(self) -> list[str]:
        read = set(map(self.job.spelling, self.reads))
        return [name for name in self.job.tables if name not in read]

    def finish(self, values: Values) -> None:
        """Raises what the user must cure, or else completes the job."""
        job, runs = self.job, self.runs
        was_stopped = bool(self.missing()) or any(
            isinstance(e, MissingOption | JobExited) for e in self.errors
        )
        for error in self.errors:
            if isinstance(error, OracleError) and not was_stopped:
                raise error
        lacked_input = bool(self.missing())
        unused = _unused(runs)
        writes = any(run.storage.written for run in runs)
        if self.errors or self.unread() or unused or not writes:
            runs = [*runs, survey := self.survey(values)]
            needs = any(isinstance(e, MissingOption) for e in self.errors)
            if (
                lacked_input
                or needs
                or (was_stopped and survey.options.missing)
            ):
                raise OracleError(self._what_is_missing(survey))
        self._check_flags(runs)
        job.ends_with_display = not any(run.storage.written for run in runs)
        self._check_outputs(runs)
        for name, found in self.reads.items():
            if (given := job.spelling(name)) and given not in self.sample:
                self._load(given, found.read)
        job.tables = list(self.sample)
        for run in self.runs:
            job.fixed |= run.options.defaults
        job.fixed = {
            name: value
            for name, value in (job.fixed | job.args).items()
            if runs[0].options.spelling(name) not in values
        }

    def _check_flags(self, runs: list[Run]) -> None:
        if self.errors and (self.unread() or not self.reads):
            raise OracleError(self._failure())
        for name in self.unread():
            flag = "input" if name in self.request["inputs"] else "schema"
            raise OracleError(
                f"--{flag} {name}: the job reads nothing of that name. "
                f"Use one of: {', '.join(self.reads) or 'none'}."
            )
        if not self.job.tables:
            raise OracleError(
                self._what_is_missing(runs[-1])
                if self.reads
                else f"{self.job.stage.file} reads no table when it is run. "
                "If it only defines functions, name one: FILE:FUNCTION."
                + self._last_words()
            )
        asked = {name: None for run in runs for name in run.options.asked}
        for name in _unused(runs):
            flag = "--arg" if name in self.job.args else "--param"
            source = self.job.program.text(self.job.stage.file)
            known = [n for n in asked if n not in runs[0].options.given]
            known += ["argv1 for sys.argv[1]"] * ("sys.argv[" in source)
            raise OracleError(
                f"{flag} {name}: the job has no widget, option or flag of "
                f"that name. Use one of: {', '.join(known) or 'none'}."
            )

    def _check_outputs(self, runs: list[Run]) -> None:
        if self.job.ends_with_display and not any(
            run.displayed is not None for run in runs
        ):
            raise OracleError(
                self._failure()
                if self.errors
                else f"{self.job.stage.file} writes no frame and shows none. "
                "Add a write or a display(frame) to a copy of it."
                + self._last_words()
            )

    def _failure(self) -> str:
        return (
            f"the job fails: {explained(self.errors[0])}. Check the tables' "
            "columns and types, and each --arg."
        )

    def _last_words(self) -> str:
        """A job may catch its own error, and only print it."""
        said = re.findall(r"(?im)^.*(?:error|exception|fail).*", self.printed)
        return f" It printed: {said[0][:200]}" if said else ""

    def _what_is_missing(self, survey: Run) -> str:
        needed = dict(survey.options.missing)
        for error in self.errors:
            if isinstance(error, MissingOption):
                needed[error.name] = None
        lacking = [f"`{name}`" for name in [*self.missing(), *needed]]
        lines = [f"nothing is given for {', '.join(lacking)}."]
        if self.reads:
            lines[0] += " The job reads:\n"
            width = max(map(len, self.reads))
            for name, found in self.reads.items():
                where = found.place.replace(
                    f"{self.job.stage.file.parent}/", ""
                )
                lines.append(
                    f"  {name:{width}}  {found.location.written}  ({where})"
                )
        again = command(
            self.request, self.missing(), self.unread(), [*needed]
        )
        lines += ["", "Run:", "", f"  {again}", ""]
        lines.append(
            "--schema NAME='id long' can take the place of an --input."
        )
        if needed:
            lines.append(
                "Where a value is a path, its last part names the input."
            )
        if unread := self.unread():
            lines.append(f"The job reads nothing called {', '.join(unread)}.")
        refusals = [r for r in survey.refusals if "no stand-in" in r]
        return "\n".join([*lines, *dict.fromkeys(refusals)])


def _unused(runs: list[Run]) -> list[str]:
    return [
        name
        for name in runs[0].options.given
        if not any(name in run.options.asked for run in runs)
    ]


def open_file(
    stage: Stage, request: Request, args: Values, values: list[Values]
) -> tuple[FileJob, Tables]:
    vary = bool(values[0])
    names = samples.names_in(request)
    job = FileJob(stage, names, args, Names(vary), Names(vary))
    job.program.cells_of(stage.file)
    discovery = Discovery(job, request)
    for each in values:
        discovery.rehearse(each)
    discovery.finish(values[0])
    settings.restore(stage)
    return job, discovery.sample
