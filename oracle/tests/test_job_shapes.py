"""Each shape of job runs as it is written."""

import json

from oracle.tests.job_files import JobCase


class Shapes(JobCase):
    def test_a_delta_table_may_be_asked_about_but_not_merged(self):
        job = """
            from delta.tables import DeltaTable
            orders = DeltaTable.forName(spark, "shop.orders")
            if not DeltaTable.isDeltaTable(spark, "OUTSIDE/ids"):
                orders.toDF().select("id").write.save("OUTSIDE/ids", "delta")
            DeltaTable.forPath(spark, "OUTSIDE/ids").history(3).show()
            """
        found = self.run_job("silver.py", job)
        self.assertEqual(found, {"ids": [(1,), (2,), (3,)]})
        merged = job + "orders.alias('o').merge(orders.toDF(), 'true')"
        said = self.refusal("silver.py", merged)
        self.assertRegex(said, "line 6.*DeltaTable.merge")

    def test_a_script_from_spark_1(self):
        found = self.run_job(
            "old.py",
            """
            spark.read.parquet("OUTSIDE/orders").registerTempTable("t")
            ids = spark.sql("SELECT id FROM t WHERE qty > 1")
            ids.write.parquet("OUTSIDE/ids.parquet")
            ids.toJSON().saveAsTextFile("OUTSIDE/ids.json")
            """,
        )
        rows = [(1,), (2,)]
        self.assertEqual(found, {"ids": rows, "json_ids": rows})
        self.assertEqual(self.outputs["json_ids"].format, "json")
        self.assertEqual(list(self.outside.iterdir()), [])

    def test_a_script_with_flags_and_a_module_beside_it(self):
        self.write("conf/limits.json", '{"least": 2}')
        self.write(
            "helpers.py",
            """
            import no_such_client
            from pyspark.sql import functions as F
            RUNS = []
            def double(n): return n * 2
            """,
        )
        found = self.run_job(
            "nightly.py",
            """
            import argparse, json, sys
            from datetime import date
            from pyspark import SparkConf, SparkContext
            from pyspark.sql import SparkSession, SQLContext, functions as F
            import helpers

            def main():
                parser = argparse.ArgumentParser()
                parser.add_argument("--run-date", required=True)
                parser.add_argument("--out", default="OUTSIDE/out")
                args = parser.parse_args()
                helpers.RUNS.append(1)
                sc = SparkContext(conf=SparkConf().setMaster("local[9]"))
                sc._jsc.hadoopConfiguration().set("fs.key", "secret")
                spark = SparkSession.builder.enableHiveSupport().getOrCreate()
                least = json.load(open("conf/limits.json"))["least"]
                path = f"OUTSIDE/orders/dt={args.run_date}/*.parquet"
                orders = SQLContext(sc).read.parquet(path).cache()
                day = orders.where(F.col("day") == args.run_date)
                for part in (F.col("qty") >= least, F.col("qty") < least):
                    twice = F.udf(helpers.double, "long")("qty").alias("n")
                    day.where(part).select("id", twice).write.csv(
                        f"{args.out}/daily.csv", "append", header=True)
                back = spark.read.csv(f"{args.out}/daily.csv/")
                back.agg(F.sum("n") * len(helpers.RUNS),
                    F.lit(date.today().year)).writeTo("a.b.total").create()
                spark.stop()
                sys.exit(0)

            if __name__ == "__main__":
                main()
            """,
            params=[
                ["run_date", "date(2025, 1, 30)"],
                ["run_date", "date(2025, 2, 2)"],
            ],
            now="2021-05-05T00:00:00",
        )
        self.assertEqual(
            found,
            [
                {"daily": [(1, 4)], "total": [(4, 2021)]},
                {"daily": [(2, 24), (3, 2)], "total": [(26, 2021)]},
            ],
        )
        daily = self.outputs["daily"]
        self.assertEqual((daily.format, daily.mode), ("csv", "append"))
        self.assertEqual(daily.options, {"header": "true"})
        self.assertEqual(self.opened.params[0]["type"], "date")
        self.assertIn("def double", self.opened.job.shown())

    def test_a_databricks_notebook(self):
        self.write("includes/setup.py", "STATUS = 'paid'")
        found = self.run_job(
            "large orders.py",
            """
            # Databricks notebook source
            # MAGIC %md It's a title.

            # COMMAND ----------

            # MAGIC %pip install nothing

            # COMMAND ----------

            # MAGIC %run "./includes/setup"

            # COMMAND ----------

            dbutils.widgets.text("floor", "3")

            # COMMAND ----------

            # DBTITLE 1,Filter
            # MAGIC %sql
            # MAGIC CREATE WIDGET TEXT db DEFAULT "shop";
            # MAGIC USE CATALOG main; -- It's; a comment.
            # MAGIC SELECT * FROM ${db}.orders WHERE qty >= :floor

            # COMMAND ----------

            display(_sqldf.where(_sqldf.status == STATUS).select("id"))
            dbutils.notebook.exit("done")
            raise ValueError
            """,
            args={"floor": "1"},
        )
        self.assertEqual(found, {"large_orders": [(1,), (2,)]})
        self.assertEqual(self.opened.job.fixed, {"floor": 1, "db": "shop"})

    def test_a_jupyter_notebook(self):
        def notebook(*cells):
            code = [{"cell_type": "code", "source": [c]} for c in cells]
            return json.dumps({"cells": code})

        start = "!touch OUTSIDE/a\n%matplotlib inline\nn = (7\n% 4)"
        view = "%%time\nspark.table('orders').createTempView('o')"
        query = "%%sql\nSELECT id FROM o"
        last = "_sqldf.where(f'id = {n}').toPandas()"
        found = self.run_job("a.ipynb", notebook(start, view, query, last))
        self.assertEqual(found, {"a": [(3,)]})
        self.assertEqual(list(self.outside.iterdir()), [])
        self.assertRegex(
            self.refusal(
                "b.ipynb", notebook(view, "%%sql\n\nUPDATE o SET id=1")
            ),
            "b.ipynb, cell 2, line 3: there is no stand-in for UPDATE",
        )

    def test_a_glue_job(self):
        names = self.write("names.csv", "customer;name\n10;Ana\n")
        found = self.run_job(
            "glue.py",
            """
            import sys
            from awsglue.transforms import *
            from awsglue.utils import getResolvedOptions
            from awsglue.context import GlueContext
            from awsglue.job import Job
            from awsgluedq.transforms import EvaluateDataQuality
            from pyspark.context import SparkContext
            args = getResolvedOptions(sys.argv, ["JOB_NAME", "status"])
            glue = GlueContext(SparkContext.getOrCreate())
            Job(glue).init(args["JOB_NAME"], args)
            a = glue.create_dynamic_frame.from_catalog(
                database="shop", table_name="orders")
            b = glue.create_dynamic_frame.from_options(
                "s3", {"paths": ["OUTSIDE/names/"]}, "csv",
                {"withHeader": True, "separator": ";"})
            b = ResolveChoice.apply(b, specs=[("customer", "cast:long")])
            b = RenameField.apply(b, "customer", "key")
            a = Filter.apply(a, f=lambda r: r["status"] == args["status"])
            a = Join.apply(a, b, "customer", "key")
            a = ApplyMapping.apply(frame=a, mappings=[
                ("id", "long", "order", "string"),
                ("day", "date", "d", "date"),
                ("name", "string", "name", "string")])
            a = DropNullFields.apply(DropFields.apply(a, paths=["d"]))
            a = SelectFields.apply(frame=a, paths=["order", "name"])
            EvaluateDataQuality().process_rows(frame=a, ruleset="")
            sink = glue.getSink(path="OUTSIDE/named/", connection_type="s3",
                partitionKeys=["name"], updateBehavior="LOG")
            sink.setCatalogInfo(catalogDatabase="a", catalogTableName="b")
            sink.setFormat("glueparquet", compression="snappy")
            sink.writeFrame(a)
            """,
            {"orders": self.orders, "names": names},
            args={"status": "'paid'"},
        )
        self.assertEqual(found, {"named": [("1", "Ana"), ("2", "Ana")]})
        named = self.outputs["named"]
        self.assertEqual(
            (named.format, named.partitions), ("parquet", ("name",))
        )

    def test_a_file_of_sql(self):
        found = self.run_job(
            "report.sql",
            """
            CREATE DATABASE IF NOT EXISTS gold LOCATION 'OUTSIDE/gold';
            USE gold;
            CREATE TABLE big (n STRING, kind VARCHAR(9)) USING csv
                OPTIONS (header 'true', password 'x') PARTITIONED BY (kind)
                LOCATION 'OUTSIDE/big';
            CREATE VIEW kinds (kind) AS SELECT DISTINCT kind FROM gold.big;
            CREATE TABLE scratch AS SELECT * FROM main.shop.orders;
            WITH orders AS (SELECT shop.orders.id FROM shop.orders)
            INSERT INTO big PARTITION (kind = 'a;')
                SELECT max(id) FROM orders;
            INSERT OVERWRITE big PARTITION (kind = 'b')
                SELECT min(scratch.id) FROM scratch;
            DROP TABLE scratch;
            CREATE OR REPLACE TABLE old USING delta AS
                SELECT count(*) AS n FROM parquet.`OUTSIDE/archive/orders`;
            SELECT 'é😀 FROM x', kind FROM kinds;
            """,
            ["orders", "archive_orders"],
        )
        self.assertEqual(
            found,
            {
                "big": [("1", "b"), ("3", "a;")],
                "old": [(3,)],
                "report": [("é😀 FROM x", "a;"), ("é😀 FROM x", "b")],
            },
        )
        self.assertEqual(self.outputs["big"].options, {"header": "true"})
        self.assertEqual(self.outputs["big"].partitions, ("kind",))
        self.assertEqual(list(self.outside.iterdir()), [])

    def test_every_missing_input_is_listed_with_the_command(self):
        job = """
            import sys
            from pyspark.sql import functions as F
            def main():
                a = spark.read.parquet("OUTSIDE/orders")
                a = a.withColumn("n", F.sum(a.qty) + a.count())
                a.createOrReplaceTempView("v")
                b = spark.sql("SELECT * FROM v JOIN shop.customers USING (c)")
                b.write.parquet("OUTSIDE/both")
                spark.read.parquet("OUTSIDE/both", "OUTSIDE/rates.csv")
            main()
            """
        self.assertIn(
            "cargo course port a.py --input orders=FILE "
            "--input customers=FILE --input rates=FILE\n",
            self.refusal("a.py", job, []),
        )

    def test_flags_that_do_not_fit_the_job(self):
        job = "spark.table('orders').limit(int(getArgument('n'))).show()"
        one = {"n": "1"}
        for words, flags in [
            ("--arg \"n='TEXT'\"", {}),
            ("--arg m: the job has no", {"args": one | {"m": "1"}}),
            ("Use one of: orders", {"args": one, "inputs": ["orders", "o"]}),
            ("one type", {"params": [["n", "1"], ["n", "1.5"]]}),
            ("not text, a number", {"params": [["n", "[1]"]]}),
        ]:
            self.assertIn(words, self.refusal("a.py", job, **flags))
        self.run_job("a.py", job, params=[["n", "1"]])
        self.assertIn("--param n has only one value", self.notes)

    def test_settings_that_change_answers_are_followed(self):
        found = self.run_job(
            "a.py",
            """
            import sys
            from pyspark.sql import SparkSession
            spark = (SparkSession.builder
                .config("spark.sql.ansi.enabled", False)
                .config("spark.sql.catalog.spark_catalog", "no.such.Catalog")
                .getOrCreate())
            spark.sql("SET TIME ZONE 'Asia/Tokyo'")
            spark.read.json(sys.argv[1]).limit(1).selectExpr(
                "int(status)", "hour(timestamp_seconds(0))").show()
            """,
            args={"argv1": "'OUTSIDE/orders'"},
        )
        self.addCleanup(
            self.spark.conf.set, "spark.sql.session.timeZone", "UTC"
        )
        self.assertEqual(found, {"a": [(None, 9)]})
        self.assertIn("timeZone to Asia/Tokyo", self.notes)

    def test_samples_are_read_as_the_job_reads_them(self):
        def types(read, sample=None, **flags):
            inputs = {"orders": sample or self.orders}
            self.run_job("a.py", f"spark.read.{read}.show()", inputs, **flags)
            return self.types()

        plain = "csv('orders', header=True"
        self.assertEqual(types(plain + ")"), " ".join(["string"] * 5))
        self.assertEqual(
            types(plain + ", inferSchema=True)"), "int int date string int"
        )
        self.assertEqual(
            types("schema('qty double, id int').parquet('orders')"),
            "double int",
        )
        odd = self.write(
            "odd.csv", "at,zip,t\n2024-03-05T10:00:00+02:00,007,09:30"
        )
        given = {"schemas": {"orders": "zip string"}}
        self.assertEqual(
            types("table('orders')", odd, **given), "timestamp string string"
        )
        self.assertEqual(
            self.opened.sample["orders"].rows,
            [["2024-03-05T08:00:00Z", "007", "09:30"]],
        )
        ends = self.write("ends.csv", "a,n\r\nx,1\ny,2\r\n")
        self.assertEqual(types("table('orders')", ends), "string bigint")
        titled = self.write("titled.csv", "Sales,\na,n\nx,1\n")
        seen = {"columns": ["a", "n"], "types": ["string", "bigint"]}
        given = {"samples": {"orders": seen | {"rows": [["x", 1]]}}}
        self.assertEqual(
            types("table('orders')", titled, **given), "string bigint"
        )
        lines = (json.dumps({"d": "2024/03/05", "n": n}) for n in range(1000))
        many = self.write("many.json", "\n".join(lines))
        self.assertEqual(types("json('orders')", many), "string bigint")
        self.assertIn("d string, n bigint", self.notes)
        taken = [n for _, n in self.opened.sample["orders"].rows]
        self.assertEqual((len(taken), taken[0], taken[-1]), (100, 0, 999))
