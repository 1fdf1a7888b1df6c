"""What `port` says of small jobs, in real Spark."""

import datetime
import json
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

from pyspark.sql import Window
from pyspark.sql import functions as F

from oracle.port import job, loading, samples, spark_patches
from oracle.port.harness import Harness
from oracle.port.notes import Refusal
from oracle.port.opening import Opened
from oracle.port.record import port
from oracle.port.spark_patches import PATCHES
from oracle.project import OracleError
from oracle.spark.session import local_spark

COLUMNS = "shop string, day date, units long"


def latest(t):
    newest = Window.partitionBy("shop").orderBy(F.desc("day"))
    return t.withColumn("n", F.row_number().over(newest)).filter("n = 1")


def age(t):
    return t.select(F.datediff(F.current_date(), "day").alias("age"))


def stamped(t):
    return t.withColumn("loaded", F.current_timestamp())


def lottery(t):
    return t.withColumn("ticket", F.rand())


def per_unit(t):
    return t.select((100 / F.col("units")).alias("each"))


def stocked(t):
    return t.groupBy("shop").agg(F.collect_set("units").alias("sizes"))


def rare(t, floor):
    is_rare = (F.col("shop") == "Zaragoza") & (F.col("units") == floor)
    return t.filter(is_rare & (F.col("day") == "2019-07-14"))


class Port(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.spark = cls.enterClassContext(local_spark())
        spark_patches.install(cls.spark)

    def port(self, function, args=None, now=None, ignore=(), **flags):
        request = {"schemas": {"t": COLUMNS}, "samples": {}}
        request |= {"unique": [], "not_null": []} | flags
        PATCHES.clock_was_read = PATCHES.made_a_set = False
        PATCHES.now = now or datetime.datetime.now()
        bound = job.bind(function, ["t"], args or {})
        tables = {"t": samples.table_of(self.spark, request, "t")}
        rules = samples.rules_of(request, tables)
        whole = Opened(bound, tables, rules, [], [{}], [])
        harness = Harness(self.spark, bound, [*ignore])
        return port(harness, whole, bool(now), most_tables=24)

    def test_a_tie_is_shown_with_the_key_that_settles_it(self):
        notes = json.dumps(self.port(latest)["notes"])
        self.assertIn("depends on the order", notes)
        self.assertIn("--unique t.shop,day", notes)
        settled = self.port(latest, unique=["t.shop,day"])
        self.assertNotIn("depends", json.dumps(settled["notes"]))

    def test_the_clock_must_be_set(self):
        with self.assertRaisesRegex(Refusal, "clock.*--now"):
            self.port(age)
        now = datetime.datetime(2024, 3, 1)
        for data in self.port(age, now=now)["data"]:
            days = [day for _, day, _ in data["tables"]["t"]["rows"] if day]
            ages = [(now - now.fromisoformat(day)).days for day in days]
            found = [n for [n] in data["answer"]["rows"] if n is not None]
            self.assertCountEqual(found, ages)

    def test_the_clock_may_fill_an_ignored_column(self):
        data = self.port(stamped, ignore=["loaded"])["data"]
        columns = data[0]["answer"]["columns"]
        self.assertEqual(columns, ["shop", "day", "units"])

    def test_chance_must_be_left_out(self):
        with self.assertRaisesRegex(Refusal, "chance.*--ignore ticket"):
            self.port(lottery)
        data = self.port(lottery, ignore=["ticket"])["data"]
        self.assertNotIn("ticket", data[0]["answer"]["columns"])

    def test_an_error_is_shown_and_not_recorded(self):
        result = self.port(per_unit)
        notes = json.dumps(result["notes"])
        self.assertRegex(notes, "DIVIDE_BY_ZERO.*--ansi off")
        self.assertTrue(all("rows" in d["answer"] for d in result["data"]))

    def test_a_set_has_no_order(self):
        answer = self.port(stocked)["data"][0]["answer"]
        self.assertEqual(answer["types"], ["string", "bag<bigint>"])

    def test_rows_get_through_a_strict_filter(self):
        data = self.port(rare, args={"floor": "7341"})["data"]
        rows = [row for each in data for row in each["answer"]["rows"]]
        self.assertIn(["Zaragoza", "2019-07-14", 7341], rows)

    def test_bad_requests_name_their_cure(self):
        for words, function, flags in [
            ("--arg floor=LITERAL", rare, {}),
            ("not a Python literal", rare, {"args": {"floor": "x y"}}),
            ("no parameter `top`", latest, {"args": {"top": "1"}}),
            ("no column `id`", latest, {"unique": ["t.id"]}),
            ("PARAM.COLUMN", latest, {"not_null": ["shop"]}),
            ("--schema t", latest, {"schemas": {"t": "shop strng"}}),
            ("`day`", latest, {"schemas": {"t": "shop string"}}),
            ("not a DataFrame", lambda t: t.count(), {}),
        ]:
            with self.assertRaisesRegex(OracleError, words):
                self.port(function, **flags)

    def test_a_job_is_imported_from_its_project(self):
        with TemporaryDirectory() as folder, patch.dict("os.environ"):
            package = Path(folder).resolve() / "src" / "shop_jobs"
            package.mkdir(parents=True)
            (package / "__init__.py").write_text("")
            (package / "rates.py").write_text("VAT = 21")
            path, broken = package / "tax.py", package / "broken.py"
            path.write_text("from .rates import VAT\ndef vat(): return VAT")
            broken.write_text("import no_such_package")
            name = loading.enter_project(path)
            self.assertEqual(loading.load(path, name, "vat")(), 21)
            with self.assertRaisesRegex(OracleError, "one of: vat"):
                loading.load(path, name, "tax")
            with self.assertRaisesRegex(OracleError, "line 1.*--python"):
                loading.load(broken, "shop_jobs.broken", "any")
