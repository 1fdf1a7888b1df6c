"""Glue's DynamicFrame, as a DataFrame in which no column has two types."""

from __future__ import annotations

from collections.abc import Callable

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F
from pyspark.sql import types as T

from oracle.port.script.names import parts_of
from oracle.port.script.run import (
    Given,
    Partial,
    current,
    ignore,
    no_stand_in,
    note,
)
from oracle.port.script.storage import quoted
from oracle.port.script.unknown import UNKNOWN

# A mapping to one of these leaves the column's type as it is.
OPEN_TYPES = ("array", "struct", "map", "object", "choice", "null")
SPARK_TYPES = {
    "char": "string",
    "varchar": "string",
    "decimal": "decimal(10,2)",
}


class DynamicFrame(Partial):
    def __init__(self, frame: DataFrame, name: str = "") -> None:
        self._frame, self.name = frame, name

    @staticmethod
    def fromDF(
        dataframe: DataFrame, glue_ctx: Given = None, name: str = ""
    ) -> DynamicFrame:
        return DynamicFrame(dataframe, name)

    def toDF(self, *_: Given, **__: Given) -> DataFrame:
        return self._frame

    def count(self) -> int:
        return self._frame.count()

    def schema(self) -> T.StructType:
        return self._frame.schema

    def show(self, *_: Given, **__: Given) -> None:
        current().displayed = self._frame

    printSchema = staticmethod(ignore)

    def _same(self, *_: Given, **__: Given) -> DynamicFrame:
        return self

    coalesce = repartition = spigot = _same

    def _path(self, path: str) -> str | None:
        """The column or field that Glue means by `path`, if there is one."""
        if path.lower() in map(str.lower, self._frame.columns):
            return quoted(path)
        kind: Given = self._frame.schema
        for part in parts_of(path):
            fields = kind.fields if isinstance(kind, T.StructType) else []
            kinds = {f.name.lower(): f.dataType for f in fields}
            if (kind := kinds.get(part.lower())) is None:
                return None
        return ".".join(map(quoted, parts_of(path)))

    def _cast(self, path: str, kind: str) -> Column:
        """Glue gives a null for a missing field, and where a cast fails."""
        source = self._path(path) or "NULL"
        if kind.lower() in OPEN_TYPES:
            return F.expr(source)
        return F.expr(f"try_cast({source} AS {SPARK_TYPES.get(kind, kind)})")

    def apply_mapping(self, mappings: Given, *_: Given, **__: Given) -> Given:
        tree: dict[str, Given] = {}
        for source, *_kind, target, kind in mappings:
            *above, last = (
                parts_of(target) if "." in target else [target.strip("`")]
            )
            branch = tree
            for part in above:
                branch = branch.setdefault(part, {})
            branch[last] = self._cast(source, kind)
        return DynamicFrame(self._frame.select(*_columns(tree)))

    def select_fields(self, paths: Given, *_: Given, **__: Given) -> Given:
        found = list(filter(None, map(self._path, _listed(paths))))
        if any(len(parts_of(path)) > 1 for path in found):
            no_stand_in("SelectFields of a nested field")
        return DynamicFrame(self._frame.select(*found))

    def drop_fields(self, paths: Given, *_: Given, **__: Given) -> Given:
        frame = self._frame
        for path in filter(None, map(self._path, _listed(paths))):
            top, *below = parts_of(path)
            if below:
                rest = F.col(quoted(top)).dropFields(".".join(below))
                frame = frame.withColumn(top, rest)
            else:
                frame = frame.drop(top)
        return DynamicFrame(frame)

    def rename_field(
        self, oldName: str, newName: str, *_: Given, **__: Given
    ) -> Given:
        old, *below = parts_of(self._path(oldName) or quoted(oldName))
        if below:
            no_stand_in("RenameField of a nested field")
        new = newName.strip("`")
        return DynamicFrame(self._frame.withColumnRenamed(old, new))

    def resolveChoice(
        self, specs: Given = None, *_: Given, **more: Given
    ) -> Given:
        if str(more.get("choice")).upper() == "MATCH_CATALOG":
            note(
                "ResolveChoice with MATCH_CATALOG keeps the types that the "
                "columns have, because Glue's catalog is not read."
            )
        frame = self._frame
        for path, action in specs or []:
            how, _colon, kind = action.partition(":")
            if how in ("cast", "project") and (found := self._path(path)):
                name, *below = parts_of(found)
                if below:
                    no_stand_in("ResolveChoice of a nested field")
                frame = frame.withColumn(name, self._cast(path, kind))
        return DynamicFrame(frame)

    def drop_null_fields(self, *_: Given, **__: Given) -> DynamicFrame:
        schema = self._frame.schema
        empty = [f.name for f in schema if f.dataType == T.NullType()]
        return DynamicFrame(self._frame.drop(*empty))

    def join(
        self,
        paths1: Given,
        paths2: Given,
        frame2: Given,
        *_: Given,
        **__: Given,
    ) -> DynamicFrame:
        left, right = self._frame, frame2.toDF()
        if left is UNKNOWN or right is UNKNOWN:
            return DynamicFrame(UNKNOWN)
        # Glue puts a dot before a name that the left side has too.
        free = {n: f".{n}" if n in left.columns else n for n in right.columns}
        pairs = zip(_listed(paths1), _listed(paths2), strict=True)
        equal = [
            F.col(self._path(one) or one)
            == F.col(quoted(free[other]) if other in free else other)
            for one, other in pairs
        ]
        return DynamicFrame(left.join(right.toDF(*free.values()), equal))

    def filter(
        self, f: Callable[..., Given], *_: Given, **__: Given
    ) -> Given:
        # It is defined here so that it is sent whole to Spark's workers.
        class Record(dict[str, object]):
            __getattr__ = dict.__getitem__

        def keeps(row: Given) -> bool:
            try:
                return bool(f(Record(row.asDict(recursive=True))))
            except Exception:
                return False  # Glue sets such a record aside.

        row = F.struct(*map(quoted, self._frame.columns))
        return DynamicFrame(self._frame.where(F.udf(keeps, "boolean")(row)))

    def union(self, other: Given, *_: Given, **__: Given) -> DynamicFrame:
        both = self._frame.unionByName(other.toDF(), allowMissingColumns=True)
        return DynamicFrame(both)


def _listed(paths: Given) -> list[str]:
    return [paths] if isinstance(paths, str) else list(paths)


def _columns(tree: dict[str, Given]) -> list[Column]:
    return [
        (F.struct(*_columns(v)) if isinstance(v, dict) else v).alias(name)
        for name, v in tree.items()
    ]


class DynamicFrameCollection(dict[str, DynamicFrame]):
    def __init__(self, dynamic_frames: Given, glue_ctx: Given = None) -> None:
        super().__init__(dynamic_frames)

    def select(self, key: str, *_: Given, **__: Given) -> DynamicFrame:
        return self[key]
