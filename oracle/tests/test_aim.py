"""The recorded tables tell a job from its plausible mistakes, in Spark."""

import itertools
import unittest
from unittest.mock import patch

from pyspark.sql import Window
from pyspark.sql import functions as F

from oracle.port import job
from oracle.port.harness import Harness
from oracle.port.opening import Opened
from oracle.port.record import port
from oracle.spark.answers import agree, answer
from oracle.spark.session import local_spark
from oracle.spark.small_tables import Table, schema_of

SCHEMAS = {
    "fines": "ticket long, issued string, sum string, kind string",
    "trips": "id long, driver long, day date, km double, stops long",
    "drivers": "driver long, depot string",
}


def appeals(fines, wrong=""):
    """Its limits are on values that are parsed from text."""
    wide = F.col("sum").try_cast("decimal(20,8)")
    amount = F.bround(wide, 2) if wrong == "half to even" else F.col("sum")
    amount = amount.try_cast("decimal(9,2)")
    pattern = "d.M.yyyy" if wrong == "one digit" else "dd.MM.yyyy"
    day = F.try_to_timestamp("issued", F.lit(pattern)).cast("date")
    is_large = amount >= 415 if wrong == ">=" else amount > 415
    last = "2021-06-29" if wrong == "a day early" else "2021-06-30"
    is_late = (day <= F.lit(last).cast("date")) | F.lit(wrong == "no date")
    is_open = is_large & is_late & (F.lower("kind") == "parking")
    return fines.where(day.isNotNull()).select(
        "ticket", amount.alias("amount"), is_open.alias("open")
    )


def strained(trips, drivers, wrong=""):
    """Its limits are on the row before, and on a sum."""
    history = Window.partitionBy("driver").orderBy("day", "id")
    rest = F.datediff("day", F.lag("day").over(history))
    more = F.col("km") - F.lag("km").over(history)
    is_hard = (rest < (4 if wrong == "rest" else 3)) & (
        more > (180.02 if wrong == "more" else 180)
    )
    is_hard &= F.col("depot").isin("Vigo", "Ourense" * (wrong != "depot"))
    joined = trips.join(
        drivers, "driver", "inner" if wrong == "join" else "left"
    )
    totals = (
        joined.withColumn("hard", F.when(is_hard, 1).otherwise(0))
        .groupBy("driver")
        .agg(F.max("hard").alias("hard"), F.sum("stops").alias("stops"))
    )
    return totals.where(F.col("stops") >= (78 if wrong == "stops" else 77))


def above_average(spark, trips, wrong=""):
    trips.createOrReplaceTempView("trips")
    return spark.sql(f"""
        WITH long AS (
            SELECT * FROM trips WHERE km BETWEEN 300 AND {wrong or 450}
        )
        SELECT id FROM long WHERE stops > (SELECT avg(stops) FROM long)
    """)


def busiest(trips):
    totals = trips.groupBy("driver").agg(F.max("stops").alias("stops"))
    return totals.orderBy(F.desc("stops")).limit(1)


def never(trips):
    far = trips.where("km > 900")
    return far.withColumn("near", F.col("km") < 5)


def grouped_in_python(trips):
    rows = trips.where("stops > 0").rdd.map(lambda row: (row.stops,))
    return rows.toDF("stops long")


class Aim(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.spark = cls.enterClassContext(local_spark())

    def port(self, function, *names, **more):
        tables = {
            n: Table(schema_of(self.spark, SCHEMAS[n]), []) for n in names
        }
        self.job = job.bind(function, names, {})
        whole = Opened(self.job, tables, {}, [], [{}], [])
        return port(Harness(self.spark, self.job, []), whole, False, **more)

    def is_caught(self, data, wrong):
        """The aimed tables are among the larger ones, so those come first."""
        for each in reversed(data):
            frames = {
                name: Table(
                    schema_of(self.spark, SCHEMAS[name]), table["rows"]
                )
                for name, table in each["tables"].items()
            }
            frames = {
                n: table.frame(self.spark) for n, table in frames.items()
            }
            [output] = self.job.call(
                self.spark, frames, {"wrong": wrong}
            ).values()
            given = answer(lambda: output.frame, ordered=True)  # noqa: B023
            if not agree(given, each["answer"], ordered=False):
                return True
        return False

    def assert_catches(self, result, mistakes):
        self.assertEqual(result["coverage"]["missed"], [])
        self.assertFalse(self.is_caught(result["data"][:3], ""))
        missed = [
            m for m in mistakes if not self.is_caught(result["data"], m)
        ]
        self.assertEqual(missed, [])

    def test_values_parsed_from_text(self):
        self.assert_catches(
            self.port(appeals, "fines"),
            [">=", "a day early", "no date", "half to even", "one digit"],
        )

    def test_values_from_the_row_before_and_from_a_sum(self):
        result = self.port(strained, "trips", "drivers")
        self.assertEqual(result["coverage"]["total"], 5)
        self.assert_catches(
            result, ["rest", "more", "depot", "join", "stops"]
        )

    def test_sql_with_a_subquery(self):
        result = self.port(above_average, "trips")
        self.assert_catches(result, ["449.99", "450.02"])

    def test_no_table_has_a_tie_that_a_group_hides(self):
        data = self.port(busiest, "trips", most_tables=16)["data"]
        for each in data:
            for _, most in each["answer"]["rows"]:
                rows = each["tables"]["trips"]["rows"]
                leaders = {row[1] for row in rows if row[4] == most}
                self.assertEqual(len(leaders), 1)
        self.assertGreater(len(data), 6)

    def test_what_no_row_can_reach_is_named(self):
        coverage = self.port(never, "trips", most_tables=16)["coverage"]
        self.assertEqual((coverage["covered"], coverage["total"]), (1, 2))
        self.assertRegex(coverage["missed"][0], "^`km < 5` is never true or ")

    def test_an_input_that_leaves_the_plan_is_named(self):
        result = self.port(grouped_in_python, "trips", most_tables=10)
        self.assertRegex(result["coverage"]["missed"][0], "RDD")

    def test_a_slow_machine_gets_the_same_tables(self):
        quick = self.port(never, "trips", most_tables=12)["data"]
        hours = itertools.count(step=3600)
        with patch("oracle.port.findings.time") as clock:
            clock.monotonic.side_effect = hours
            slow = self.port(never, "trips", most_tables=12)["data"]
        self.assertEqual(slow, quick)
