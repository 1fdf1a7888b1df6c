"""CREATE TABLE, INSERT, DROP and TRUNCATE, done on the storage."""

from __future__ import annotations

import json
import re
from dataclasses import replace
from typing import TYPE_CHECKING

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F
from pyspark.sql import types as T

from oracle.port.job import Output
from oracle.port.reading import Read
from oracle.port.script.names import Location, at_path, parts_of
from oracle.port.script.run import current, no_stand_in
from oracle.port.script.spark_io import insert
from oracle.port.script.sql_text import unquoted
from oracle.port.script.sql_tree import Node, Statement
from oracle.port.script.storage import Declared, format_named, quoted
from oracle.port.script.unknown import UNKNOWN
from oracle.spark.small_tables import Table, schema_of

if TYPE_CHECKING:
    from oracle.port.script.sql import Planner

STRINGS = ("StringLit",)


def create(planner: Planner, statement: Statement) -> None:
    storage, root = current().storage, statement.root
    if root.first(
        "GenerationExpression", "GeneratedColumn", "DefaultExpression"
    ):
        no_stand_in("a column that is GENERATED or has a DEFAULT")
    header = root.children[0]
    is_view = root.kind == "CreateTempViewUsing"
    key = _target(planner.name(root if is_view else header))
    may_exist = "EXISTS" in header.words
    if may_exist and key in storage.written:
        return
    options = _options(root)
    spec = root.first("LocationSpec")
    path = unquoted(spec.text_of(*STRINGS)) if spec else options.get("path")
    query = root.text_of("Query")
    frame = planner.query(query) if query else None
    read = Read(_format(root), options, None if query else _schema(statement))
    if not may_exist:
        storage.drop(key)
    storage.declared[key] = Declared(
        read,
        tuple(
            parts_of(field.text)[0]
            for field in root.all("PartitionColumn", "IdentityTransform")
        ),
        at_path(path) if path else None,
    )
    is_given = key.name().lower() in storage.given
    if frame is not None:
        mode = "overwrite" if root.kind == "ReplaceTable" else "error"
        storage.write(
            key, Output(frame, mode="ignore" if may_exist else mode)
        )
    elif read.schema and not (path or may_exist or is_given):
        empty = Table(read.schema, [])
        storage.held[key] = empty.frame(current().stage.spark)


def _target(name: str) -> Location:
    """A table, or the path in delta.`/a/b`."""
    last = parts_of(name)[-1]
    return at_path(last) if "/" in last else current().storage.table(name)


def _format(node: Node) -> str | None:
    stored = node.text_of("TableProvider", "CreateFileFormat").split()
    named = format_named(stored[-1]) if stored else None
    if node.first("RowFormatDelimited") and named in (None, "textfile"):
        return "csv"
    return "csv" if named == "textfile" else named


def _options(node: Node) -> dict[str, str]:
    options = {}
    for each in node.all(
        "Property",
        "ExpressionProperty",
        "PropertyWithKeyAndEquals",
        "PropertyWithKeyNoEquals",
        "ExpressionPropertyWithKeyAndEquals",
        "ExpressionPropertyWithKeyNoEquals",
    ):
        key, value = each.children[0].text, each.children[-1].text
        options[unquoted(key).lower()] = unquoted(value)
    if delimited := node.first("RowFormatDelimited"):
        options["sep"] = unquoted(delimited.text_of(*STRINGS) or "\x01")
    if options.get("skip.header.line.count") == "1":
        options["header"] = "true"
    return options


def _schema(statement: Statement) -> T.StructType | None:
    if statement.root.kind == "CreateTempViewUsing":
        columns = statement.root.text_of("ColTypeList")
        return schema_of(current().stage.spark, columns) if columns else None
    text = statement.plan.tableSchema().json()
    text = re.sub(r'"(var)?char\(\d+\)"', '"string"', text)
    return T.StructType.fromJson(json.loads(text)) or None


def insert_into(planner: Planner, root: Node) -> None:
    body = root.children[-1]
    if body.kind != "SingleInsertQuery":
        several = body.kind == "MultiInsertQuery"
        word = body.text.split()[0].upper()
        no_stand_in("several INSERTs in one statement" if several else word)
    target, query = body.children[0], body.children[-1].text
    if ctes := root.text_of("Ctes"):
        is_nested = query.upper().startswith("WITH")
        query = f"{ctes} " + (
            f"SELECT * FROM ({query})" if is_nested else query
        )
    frame = planner.query(query)
    replaces = target.words & {"OVERWRITE", "REPLACE"}
    output = Output(frame, mode="overwrite" if replaces else "append")
    if "DIRECTORY" in target.words:
        options = _options(target)
        path = options.get("path") or unquoted(target.text_of(*STRINGS))
        output = replace(output, format=_format(target), options=options)
        current().storage.write(at_path(path), output)
        return
    name = planner.name(target)
    if not _target(name).is_table:
        output = replace(output, format=format_named(parts_of(name)[0]))
        current().storage.write(_target(name), output)
    else:
        _insert_rows(name, target, output)


def _insert_rows(name: str, target: Node, output: Output) -> None:
    storage = current().storage
    spec = {
        parts_of(each.children[0].text)[0]: each.children[2:]
        for each in target.all("PartitionVal")
    }
    fixed = {c: F.expr(value[0].text) for c, value in spec.items() if value}
    listed = target.first("IdentifierSeq")
    columns = (
        [parts_of(c.text)[0] for c in listed.children[::2]] if listed else []
    )
    by_name = "NAME" in target.words
    declared = storage.declared.get(storage.table(name))
    if (
        fixed
        and not (columns or by_name)
        and declared
        and declared.read.schema
    ):
        lower = set(map(str.lower, fixed))
        names = declared.read.schema.names
        columns = [c for c in names if c.lower() not in lower]
    frame: DataFrame = output.frame
    if columns:
        frame = frame.toDF(*columns)
    elif (
        free := [c for c in spec if c not in fixed]
    ) and frame is not UNKNOWN:
        # The last columns of the query are the partition's.
        frame = frame.toDF(*frame.columns[: -len(free)], *free)
    only: Column | None = None
    for column, value in fixed.items():
        frame = frame.withColumn(column, value)
        is_in = F.col(quoted(column)) == value
        only = is_in if only is None else only & is_in
    options = {}
    if "REPLACE" in target.words:
        if "WHERE" not in target.text.upper():
            no_stand_in("INSERT with REPLACE ON or REPLACE USING")
        where = re.split(r"(?i)\bWHERE\b", target.text, maxsplit=1)[1]
        options["replaceWhere"] = where.strip()
    output = Output(frame, None, output.mode, tuple(spec), options)
    insert(name, output, by_name or bool(columns), only)


def remove(name: str, root: Node) -> None:
    storage = current().storage
    key = storage.table(name)
    if root.kind != "TruncateTable":
        if storage.views.pop(name.strip("`").lower(), None) is None:
            storage.drop(key)
        return
    if root.first("PartitionSpec"):
        no_stand_in("TRUNCATE of a partition")
    storage.written.pop(key, None)
    storage.truncated.add(key)
    storage.changes += 1
    if key in storage.held:
        storage.held[key] = storage.held[key].limit(0)
