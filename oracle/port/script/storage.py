"""Stands in for every file system and catalog: it holds frames, not files."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import reduce

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F

from oracle.port.job import Output
from oracle.port.reading import Read
from oracle.port.script.names import Location, Names, at_path, at_table
from oracle.port.script.run import Given, no_stand_in, places
from oracle.port.script.unknown import UNKNOWN

FILE_FORMATS = {"csv", "json", "parquet", "orc", "avro", "text", "xml"}
FILE_FORMATS |= {"delta", "iceberg", "hudi", "hive", "excel"}
# The options that shape a written file. Any other may be a credential.
KEPT_OPTIONS = ["header", "sep", "quote", "escape", "quoteAll", "nullValue"]
KEPT_OPTIONS += ["emptyValue", "dateFormat", "timestampFormat", "encoding"]
KEPT_OPTIONS += ["compression", "lineSep", "ignoreNullFields", "replaceWhere"]
KEPT_OPTIONS += ["partitionOverwriteMode"]


def quoted(name: str) -> str:
    return "`" + name.replace("`", "``") + "`"


def format_named(source: str) -> str:
    """`csv` for `com.databricks.spark.csv`."""
    words = source.lower().replace("glueparquet", "parquet").split(".")
    return next((w for w in words if w in FILE_FORMATS), source.lower())


@dataclass(frozen=True)
class Declared:
    """What CREATE TABLE says of a table."""

    read: Read
    partitions: tuple[str, ...] = ()
    path: Location | None = None


@dataclass
class Storage:
    # Gives the input of that name, for that read.
    supply: Callable[[str, Location, Read], DataFrame]
    # The inputs that the flags name, in lower case.
    given: set[str] = field(default_factory=set)
    input_names: Names = field(default_factory=Names)
    output_names: Names = field(default_factory=Names)
    allows_unknown: bool = False
    database: tuple[str, ...] = ()
    overwrites_by_partition: bool = False
    # A temporary view's frame, or a function that plans it afresh.
    views: dict[str, Given] = field(default_factory=dict)
    lasting_views: dict[Location, Given] = field(default_factory=dict)
    declared: dict[Location, Declared] = field(default_factory=dict)
    # What each place holds by now, whether it was read or written.
    held: dict[Location, DataFrame] = field(default_factory=dict)
    written: dict[Location, tuple[str, Output]] = field(default_factory=dict)
    # An append to one of these replaces all that the table had.
    truncated: set[Location] = field(default_factory=set)
    # Counts the changes that could make a view's plan out of date.
    changes: int = 0

    def table(self, name: str) -> Location:
        """The one key under which all spellings of a table are kept."""
        return self._key(at_table(name, self.database))

    def _key(self, location: Location) -> Location:
        known = [*self.held, *self.declared, *self.lasting_views]
        known += self.truncated
        return next(filter(location.is_same, known), location)

    def exists(self, location: Location) -> bool:
        key = self._key(location)
        is_made = key in {*self.held, *self.declared, *self.lasting_views}
        return is_made or location.name().lower() in self.given

    def read_table(self, name: str) -> DataFrame:
        key = self.table(name)
        plain = ".".join(at_table(name).parts).removeprefix("global_temp.")
        view = self.views.get(plain, self.lasting_views.get(key))
        if view is not None:
            return view() if callable(view) else view  # type: ignore[no-any-return]
        return self.read(key, Read())

    def read(self, location: Location, read: Read) -> DataFrame:
        key = self._key(location)
        declared = self.declared.get(key)
        if declared and declared.path and key not in self.held:
            path = self._key(declared.path)
            if path in self.held or path.name().lower() in self.given:
                key = path
        if key in self.held:
            # Two reads give different columns, which a self-join needs.
            return self.held[key].toDF(*self.held[key].columns)
        if (partitions := self._written_partitions(key)) is not None:
            return partitions
        name = self.input_names.of(key, " ".join(places()))
        self.held[key] = self.supply(
            name, location, declared.read if declared else read
        )
        return self.held[key]

    def _written_partitions(self, key: Location) -> DataFrame | None:
        """For a read of `a/dt=1` after a write of `a`, or the reverse."""
        below = []
        for other in self.written:
            frame = self.held[other]
            if values := key.partition_of(other):
                for column, value in values.items():
                    text = F.col(quoted(column)).cast("string")
                    frame = frame.where(text == value).drop(column)
                return frame
            if values := other.partition_of(key):
                added = {
                    column: F.lit(int(value) if value.isdecimal() else value)
                    for column, value in values.items()
                }
                below.append(frame.withColumns(added))
        return reduce(_union, below) if below else None

    def write(
        self, location: Location, output: Output, only: Column | None = None
    ) -> None:
        """An overwrite replaces `only` the rows that meet that condition."""
        if output.format and output.format not in FILE_FORMATS:
            no_stand_in(
                f"a write to {output.format}",
                "In a copy of the job, write that frame with .parquet(PATH).",
            )
        key = self._key(location)
        declared = self.declared.get(key, Declared(Read()))
        output = replace(
            output,
            format=output.format or declared.read.format or "parquet",
            partitions=output.partitions or declared.partitions,
            options=_kept({**declared.read.options, **output.options}),
        )
        name, before = self.written.get(key, (None, None))
        if before and output.mode == "ignore":
            return
        if before and output.mode == "error":
            raise FileExistsError(f"the job writes {location.written} twice")
        if "replaceWhere" in output.options:
            only = F.expr(output.options["replaceWhere"])
        self.held[key] = self._after(self.held.get(key), output, only)
        if before:
            mode = output.mode if output.mode == "overwrite" else before.mode
            frame = self._after(before.frame, output, only)
            output = replace(output, frame=frame, mode=mode)
        if key in self.truncated:
            output = replace(output, mode="overwrite")
        name = name or self.output_names.of(key, " ".join(places()))
        self.written[key] = name, output
        if declared.path:
            self.held[self._key(declared.path)] = self.held[key]
        self.changes += 1

    def _after(
        self, old: DataFrame | None, new: Output, only: Column | None
    ) -> DataFrame:
        if old is None or old is UNKNOWN or new.frame is UNKNOWN:
            return new.frame
        how = new.options.get("partitionOverwriteMode", "").lower()
        is_dynamic = how == "dynamic" if how else self.overwrites_by_partition
        if new.mode == "append":
            kept = old
        elif is_dynamic and new.partitions:
            keys = new.frame.select(F.struct(*new.partitions).alias("\0"))
            is_replaced = F.struct(*new.partitions) == F.col("\0")
            kept = old.join(keys, is_replaced, "left_anti")
        elif only is not None:
            kept = old.where(~only.eqNullSafe(True))
        else:
            return new.frame
        return _union(kept, new.frame)

    def write_views(self) -> None:
        """For a job that makes nothing but views."""
        for key, view in self.lasting_views.items():
            name = self.output_names.of(key, "")
            self.written[key] = name, Output(view())

    def drop(self, key: Location) -> None:
        """A table that the job makes and then drops is not an output."""
        for each in (self.held, self.written, self.declared):
            each.pop(key, None)
        self.lasting_views.pop(key, None)
        self.changes += 1

    def read_paths(self, paths: Given, read: Read) -> DataFrame:
        """Several paths of one name, such as days, are a single input."""
        listed = paths if isinstance(paths, list | tuple) else [paths]
        by_name: dict[str, Location] = {}
        for location in map(at_path, listed):
            is_own = self._key(location) in self.written
            name = location.written if is_own else location.name()
            by_name.setdefault(name, location)
        return reduce(_union, [self.read(p, read) for p in by_name.values()])


def _union(one: DataFrame, other: DataFrame) -> DataFrame:
    return one.unionByName(other, allowMissingColumns=True)


def _kept(options: Mapping[str, str]) -> dict[str, str]:
    lower = {name.lower(): value for name, value in options.items()}
    if "delimiter" in lower:
        lower.setdefault("sep", lower["delimiter"])
    return {n: lower[n.lower()] for n in KEPT_OPTIONS if n.lower() in lower}
