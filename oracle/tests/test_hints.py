"""The hints of `port`, and the names by which the guide's rows are found."""

import ast
import re
import unittest

from pyspark import sql
from pyspark.sql import Window
from pyspark.sql import functions as F

from oracle.port.hint_rows import dataframe_rows, row_tables
from oracle.port.hints import hints_for, rows_for
from oracle.port.plan.tree import as_input, plan_of
from oracle.record.guide import TEMPLATES
from oracle.spark.session import local_spark

TABLES = {
    "t": "team string, text string, day date, at timestamp, x long, n int",
    "u": "team string, city string",
}
# A job in SQL, its twin, and the ids of their rows. A name that the guide
# lacks comes last, in brackets.
TWINS = [
    (
        "SELECT city, sum(x) FROM t LEFT JOIN u ON t.team = "
        "u.team GROUP BY 1",
        't.join(u, "team", "left").groupBy("city").agg(F.sum("x"))',
        "left group_agg sum",
    ),
    (
        "FROM t FULL JOIN u USING (team) SELECT *",
        't.join(u, "team", "outer")',
        "full",
    ),
    (
        "SELECT coalesce(t.team, u.team) FROM t FULL JOIN u ON "
        "t.team = u.team",
        't.join(u, t.team == u.team, "full").select(F.nvl(t.team, u.team))',
        "full coalesce",
    ),
    (
        "FROM t SELECT * WHERE NOT EXISTS (FROM u SELECT 1 WHERE "
        "team = t.team)",
        't.join(u, "team", "left_anti")',
        "anti",
    ),
    (
        "WITH c AS (SELECT team, upper(city) FROM u) "
        "SELECT * FROM (SELECT * FROM t WHERE x BETWEEN 1 AND n) "
        "JOIN c USING (team)",
        't.filter(t.x.between(1, t.n)).join(u.select("team", '
        'F.upper("city")), "team")',
        "between filter upper inner",
    ),
    (
        "SELECT year(day), avg(abs(x)) AS a FROM t GROUP BY 1 "
        "HAVING a > 1 ORDER BY a DESC LIMIT 3",
        't.select(F.year("day").alias("y"), F.abs("x")'
        '.alias("x")).groupBy("y")'
        '.agg(F.mean("x").alias("a")).filter("a > 1")'
        '.sort(F.desc("a")).limit(3)',
        "year abs group_agg avg filter order_by_desc limit",
    ),
    (
        "SELECT sum(x) OVER (PARTITION BY team) FROM t",
        't.select(F.sum("x").over(team))',
        "sum_over",
    ),
    (
        "SELECT sum(x) OVER (PARTITION BY team ORDER BY day) FROM t",
        't.withColumn("s", F.sum("x").over(w))',
        "running_sum",
    ),
    (
        "SELECT max(x) OVER (PARTITION BY team ORDER BY day) FROM t",
        't.withColumn("s", F.max("x").over(w))',
        "[max over an ordered window]",
    ),
    ("SELECT int(text) FROM t", 't.select(t.text.cast("int"))', "cast_on"),
    ("SELECT x::int FROM t", 't.select(t.x.cast("int"))', "narrow_on"),
    (
        "SELECT n::long FROM t",
        't.select(t.n.cast("long"))',
        "[cast to a wider integer]",
    ),
    (
        "SELECT to_date(at) FROM t",
        't.select(t.at.cast("date"))',
        "[cast from timestamp to date]",
    ),
    ("SELECT date(text) FROM t", 't.select(F.to_date("text"))', "parse_on"),
    (
        "SELECT * FROM t WHERE text > x AND day < '2024-03-01'",
        't.filter(t.text > t.x).filter(t.day < "2024-03-01")',
        "filter",
    ),
    (
        "SELECT nvl(x, 0), len(text) FROM t",
        't.fillna({"x": 0}).select(F.length("text"))',
        "coalesce length",
    ),
    (
        "SELECT team FROM t UNION SELECT team FROM u",
        't.select("team").unionAll(u.select("team")).distinct()',
        "union distinct",
    ),
    (
        "FROM (SELECT team, text, x FROM t) PIVOT (sum(x) FOR "
        "text IN ('a')) SELECT *",
        't.groupBy("team").pivot("text", ["a"]).sum("x")',
        "group_agg sum pivot",
    ),
    (
        "SELECT team, n, count(*) FROM t GROUP BY CUBE (team, n)",
        't.cube("team", "n").count()',
        "group_agg count_star [cube or grouping sets]",
    ),
    (
        "SELECT window(at, '1 hour') FROM t",
        't.select(F.window("at", "1 hour"))',
        "[window]",
    ),
    (
        "SELECT left(text, 2) FROM t",
        't.select(F.left("text", F.lit(2)))',
        "[left]",
    ),
    (
        "SELECT array_sort(array(x)) FROM t",
        't.select(F.array_sort(F.array("x")))',
        "array array_sort",
    ),
    (
        "SELECT extract(YEAR FROM day) FROM t",
        't.select(F.year("day"))',
        "year",
    ),
    ("SELECT x AS y FROM t", 't.withColumnRenamed("x", "y")', "select"),
]
# These rows leave nothing of their own in a plan, or have the same plan as
# another row.
NOT_IN_A_PLAN = """with_column rename drop with_columns renamed to_df by_type
    select_expr expr frame_alias frame_transform unnest lit equal and or not
    fillna replace row_count group_count explode union_by_name asc get_item
    ordered_window sample_by random_split"""
RUNS_OR_READS = r"path|spark\.|write|rdd|Pandas|heckpoint|cache"


class Hints(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.spark = cls.enterClassContext(local_spark())
        team = Window.partitionBy("team")
        w = team.orderBy("day")
        rows = w.rowsBetween(Window.unboundedPreceding, Window.currentRow)
        cls.scope = {"F": F, "Window": Window, "spark": cls.spark}
        cls.scope |= {"team": team, "w": w, "rows": rows}
        cls.scope |= {"DataFrame": sql.DataFrame}
        cls.frames = {}
        for name, columns in TABLES.items():
            cls.frame(name, columns).createOrReplaceTempView(name)

    @classmethod
    def frame(cls, name, columns):
        if (name, columns) not in cls.frames:
            pairs = (column.split() for column in columns.split(", "))
            nulls = ", ".join(f"NULL::{kind} `{c}`" for c, kind in pairs)
            frame = cls.spark.sql(f"SELECT {nulls}")
            cls.frames[name, columns] = as_input(name, frame)
        return cls.frames[name, columns]

    def plan(self, code, ansi=True, tables=TABLES):
        self.spark.conf.set("spark.sql.ansi.enabled", ansi)
        frames = {name: self.frame(name, c) for name, c in tables.items()}
        return plan_of(eval(code, self.scope | frames))

    def found(self, code, ansi=True):
        rows, missing = rows_for([self.plan(code, ansi)], ansi)
        return " ".join([r["id"] for r in rows] + [f"[{n}]" for n in missing])

    def test_a_job_in_sql_and_its_twin_get_the_same_rows_in_order(self):
        for query, twin, expected in TWINS:
            with self.subTest(query):
                self.assertEqual(
                    self.found(f"spark.sql({query!r})"), expected
                )
                self.assertEqual(self.found(twin), expected)

    def test_the_rows_follow_the_ansi_mode(self):
        for column, on, off in [
            ('t.text.cast("long")', "cast_on", "cast_off"),
            (
                't.text.cast("decimal(9,2)")',
                "cast_decimal",
                "try_cast_decimal",
            ),
            ("t.x / t.n", "divide_on", "divide_off"),
            ("t.x / 100", "divide", "divide"),
            ("t.x * t.n", "add_on", "add_off"),
            ('F.to_date("text", "d/M/y")', "to_date", "to_date parse_off"),
        ]:
            with self.subTest(column):
                self.assertEqual(self.found(f"t.select({column})"), on)
                self.assertEqual(
                    self.found(f"t.select({column})", False), off
                )

    def test_outputs_that_share_a_step_get_its_hint_once(self):
        job = 't.join(u, "team", "semi")'
        plans = [
            self.plan(job),
            self.plan(f'{job}.select(F.soundex("text"))'),
        ]
        [hint], missing = hints_for(plans, True)
        self.assertIn("`t.semi_join(", hint)
        self.assertEqual(missing, ["soundex"])

    def test_a_rows_own_code_finds_the_row_and_little_else(self):
        unfound = set()
        for row in dataframe_rows():
            code, ansi = row["spark"], row["ansi"]
            if row["kind"] in ("value", "print") or re.search(
                RUNS_OR_READS, code
            ):
                continue
            tables = {
                name: ", ".join(map(" ".join, types.items()))
                for name, types in row_tables()[row["id"]].items()
            }
            job = TEMPLATES[row["kind"]].format(code)
            rows, _ = rows_for([self.plan(job, ansi, tables)], ansi)
            self.assertLessEqual(len(rows), 3, code)
            if row not in rows:
                unfound.add(row["id"])
        self.assertEqual(unfound, set(NOT_IN_A_PLAN.split()))

    def test_each_name_is_called_by_its_row_or_is_pysparks(self):
        apis = [F, Window, sql.DataFrame, sql.Column, sql.GroupedData]
        apis += [sql.DataFrameNaFunctions, sql.SparkSession]
        apis += [sql.DataFrameWriter]
        known = {name for api in apis for name in dir(api)} | {"/"}
        how = re.findall(r"``(\w+)``", sql.DataFrame.join.__doc__)
        called, answered = set(), {"col", "lit"}
        for row in dataframe_rows():
            calls = {
                node.func.attr
                for node in ast.walk(ast.parse(row["spark"]))
                if isinstance(getattr(node, "func", None), ast.Attribute)
            }
            self.assertEqual(set(row["names"]) - calls - known, set())
            self.assertEqual(set(row["join_types"]) - set(how), set())
            called |= calls
            answered |= set(row["names"])
        self.assertEqual(called - answered, set())
