"""Runs the job's SQL, with frames from the storage in place of its tables."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from pyspark.sql import DataFrame
from pyspark.sql.sql_formatter import SQLStringFormatter

from oracle.port.reading import Read
from oracle.port.script import settings, sql_text, sql_writes
from oracle.port.script.names import at_table, parts_of
from oracle.port.script.run import Given, current, no_stand_in, skipped
from oracle.port.script.sql_tree import Node, parsed
from oracle.port.script.storage import FILE_FORMATS, quoted
from oracle.port.script.unknown import UNKNOWN

# Statements that change no row. Spark cannot parse some of Databricks' own,
# so their first words tell them apart.
HOUSEKEEPING = re.compile(
    r"(OPTIMIZE|VACUUM|ANALYZE|MSCK|REPAIR|FSCK|REFRESH|GRANT|REVOKE|COMMENT"
    r"|UNCACHE|CLEAR|RESET|EXPLAIN|REMOVE\s+WIDGET|ADD\s+(JAR|FILE)"
    r"|(USE|SET)\s+CATALOG|CACHE(\s+LAZY)?\s+TABLE\s+\S+$"
    r"|(CREATE|DROP|ALTER)\s+(DATABASE|SCHEMA|NAMESPACE|CATALOG|VOLUME)"
    r"|ALTER\s+TABLE\s+\S+\s+((UN)?SET\s+(TBLPROP|TAGS|OWNER)\w*|OWNER|RECOVER"
    r"|CLUSTER|(ADD|DROP)\s+(IF\s+(NOT\s+)?EXISTS\s+)?PARTITION))\b",
    re.IGNORECASE,
)
ENQUIRY = re.compile(r"(SHOW|DESC|DESCRIBE|LIST)\b", re.IGNORECASE)
REFUSED = re.compile(
    r"(MERGE|UPDATE|DELETE|COPY\s+INTO|LOAD\s+DATA|APPLY\s+CHANGES|RESTORE"
    r"|BEGIN|EXECUTE|CALL|CREATE\s+(OR\s+REFRESH\s+)?(STREAMING|LIVE))\b",
    re.IGNORECASE,
)
WIDGET = re.compile(
    rf"CREATE\s+WIDGET\s+\w+\s+(\S+)\s+DEFAULT\s+({sql_text.QUOTED}|\S+)",
    re.IGNORECASE,
)


def run_text(
    real: Given,
    spark: Given,
    sqlQuery: str,
    args: Given = None,
    **more: Given,
) -> Given:
    """The stand-in for `spark.sql`."""
    formatter = SQLStringFormatter(spark)
    text = formatter.format(sqlQuery, **more) if more else sqlQuery
    result = None
    for _, each in sql_text.statements(text):
        bound = args if isinstance(args, dict) else ()
        plan = Planner(lambda q: real(spark, q, args))
        result = plan.statement(sql_text.with_values(each, bound))
    return Nothing() if result is None else result


class Nothing:
    """What a statement that is not a query returns."""

    def __getattr__(self, name: str) -> Given:
        if name in ("show", "display"):
            return lambda *_, **__: None
        return getattr(current().stage.spark.range(0).drop("id"), name)


@dataclass
class Planner:
    # Spark's own `sql`.
    real: Callable[[str], DataFrame]

    def statement(self, text: str) -> DataFrame | None:
        run = current()
        if found := WIDGET.match(text):
            name, default = map(sql_text.unquoted, found.groups())
            run.options.declare(name, default)
        elif found := REFUSED.match(text):
            no_stand_in(" ".join(found[0].upper().split()))
        elif ENQUIRY.match(text):
            skipped(f"{text.split()[0].upper()}, which has no rows here,")
        elif not HOUSEKEEPING.match(text):
            return self._parsed(text)
        return None

    def _parsed(self, text: str) -> DataFrame | None:
        storage = current().storage
        statement = parsed(current().stage.spark, text)
        root, kind = statement.root, statement.plan.nodeName()
        if statement.unsupported:
            no_stand_in(statement.unsupported)
        if root.kind == "StatementDefault":
            return self.query(text)
        if kind == "SetCommand":
            pair = statement.plan.kv()
            if pair.isDefined() and pair.get()._2().isDefined():
                key = pair.get()._1().rpartition(":")[2]
                settings.apply(key, pair.get()._2().get())
        elif root.kind in ("Use", "UseNamespace"):
            storage.database = at_table(self.name(root)).parts
        elif root.kind in ("DropTable", "DropView", "TruncateTable"):
            sql_writes.remove(self.name(root), root)
        elif root.kind in ("CreateView", "CacheTable"):
            self._view(root)
        elif root.kind in (
            "CreateTable",
            "ReplaceTable",
            "CreateTempViewUsing",
        ):
            sql_writes.create(self, statement)
        elif root.kind == "DmlStatement":
            sql_writes.insert_into(self, root)
        elif kind in ("CreateVariable", "SetVariable", "DropVariable"):
            declare = r"(?i)^DECLARE\s+(OR\s+REPLACE\s+)?"
            self.query(re.sub(declare, "DECLARE OR REPLACE ", text))
        else:
            no_stand_in(" ".join(text.upper().split()[:2]))
        return None

    def name(self, node: Node) -> str:
        """The first name in `node`, with IDENTIFIER(...) worked out."""
        kinds = (
            "IdentifierReference",
            "MultipartIdentifier",
            "TableIdentifier",
        )
        text = node.text if node.kind in kinds else node.text_of(*kinds)
        if found := re.fullmatch(r"(?is)IDENTIFIER\s*(\(.*\))", text):
            return str(self.real(f"SELECT {found[1]}").collect()[0][0])
        return text

    def query(self, text: str) -> DataFrame:
        run = current()
        references = parsed(run.stage.spark, text).references
        names = [self.name(each.name) for each in references]
        frames = [self._table(name) for name in names]
        if any(frame is UNKNOWN for frame in frames):
            return UNKNOWN  # type: ignore[no-any-return]
        catalog = run.stage.spark._jsparkSession.catalog()
        for at in reversed(range(len(references))):
            view, reference = f"table_{at}_of_the_query", references[at]
            frames[at]._jdf.createOrReplaceTempView(view)
            if (end := reference.alias_at) is not None:
                last = quoted(parts_of(names[at])[-1])
                text = f"{text[:end]} AS {last}{text[end:]}"
            start, end = reference.name.span
            text = text[:start] + view + text[end:]
        for name in names:
            *above, last = parts_of(name)
            for start in range(len(above)):
                table = ".".join([*above[start:], last])
                text = sql_text.without_qualifier(text, table, quoted(last))
        try:
            return self.real(text)
        finally:
            for at in range(len(references)):
                catalog.dropTempView(f"table_{at}_of_the_query")

    def _table(self, name: str) -> DataFrame:
        storage = current().storage
        first, *rest = parts_of(name)
        is_file = first.lower() in FILE_FORMATS and name.endswith("`")
        if is_file and len(rest) == 1:
            return storage.read_paths(rest[0], Read(first.lower()))
        return storage.read_table(name)

    def _view(self, root: Node) -> None:
        storage, name = current().storage, self.name(root)
        text = root.text_of("Query")
        columns = [
            parts_of(column.children[0].text)[0]
            for column in root.all("IdentifierComment")
        ]
        planned: dict[int, DataFrame] = {}

        def view() -> DataFrame:
            # A view shows its tables as they are when it is read.
            if storage.changes not in planned:
                frame = self.query(text)
                planned.clear()
                planned[storage.changes] = (
                    frame.toDF(*columns) if columns else frame
                )
            return planned[storage.changes]

        if not root.words & {"TEMP", "TEMPORARY", "CACHE"}:
            # It is not planned yet, as the job may fill its tables later.
            storage.lasting_views[storage.table(name)] = view
            return
        frame = view()
        plain = parts_of(name.lower())[-1]
        if plain in storage.views:
            # The new view may read the one that it replaces.
            storage.changes += 1
            storage.views[plain] = frame
        else:
            storage.views[plain] = view
        if frame is not UNKNOWN:
            # For a subquery in F.expr, which does not come this way.
            frame._jdf.createOrReplaceTempView(quoted(plain))
