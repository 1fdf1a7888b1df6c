"""A job touches nothing outside, and is stopped when it must be."""

import json
import os
import socket
import subprocess
import sys
import time
import unittest

from oracle.port.job import JobExited
from oracle.project import ROOT
from oracle.tests.job_files import JobCase, request_for

START = "df = spark.table('orders'); df.write.parquet('OUTSIDE/out')\n"
IN_UDF = """
from pyspark.sql.functions import udf
def f(n):
    {}
spark.table('orders').select(udf(f)('id')).show()
"""


class Guards(JobCase):
    def setUp(self):
        super().setUp()
        self.kept = self.outside / "kept"
        self.kept.write_text("kept")
        self.listener = self.enterContext(
            socket.create_server(("127.0.0.1", 0))
        )
        self.listener.setblocking(False)
        self.port = self.listener.getsockname()[1]

    def tearDown(self):
        self.assertEqual(list(self.outside.iterdir()), [self.kept])
        self.assertEqual(self.kept.read_text(), "kept")
        self.assertRaises(BlockingIOError, self.listener.accept)

    def test_writes_go_nowhere(self):
        found = self.run_job(
            "a.py",
            f"""
            import logging, os, pathlib, shutil
            from pyspark.sql import SparkSession
            spark = (SparkSession.builder
                .master("spark://127.0.0.1:{self.port}").getOrCreate())
            logging.FileHandler("etl.log").close()
            os.makedirs("OUTSIDE/new"); os.remove("OUTSIDE/kept")
            shutil.rmtree("OUTSIDE"); dbutils.fs.rm("OUTSIDE", True)
            pathlib.Path("OUTSIDE/kept").write_text("changed")
            assert open("OUTSIDE/kept").read() == "changed"
            sc.setCheckpointDir("OUTSIDE/checkpoints")
            df = spark.read.orc("hdfs://127.0.0.1:{self.port}/orders")
            df = df.checkpoint()
            df.write.mode("overwrite").save("OUTSIDE")
            df.write.option("path", "OUTSIDE/t").saveAsTable("saved")
            df.write.insertInto("saved")
            df.toPandas().to_csv("OUTSIDE/small.csv")
            df.toPandas().head(1).to_parquet("OUTSIDE/changed.parquet")
            spark.sql("INSERT OVERWRITE DIRECTORY 'OUTSIDE/d' USING csv "
                "SELECT * FROM {{df}}", df=df)
            """,
        )
        counts = {name: len(rows) for name, rows in found.items()}
        self.assertEqual(
            counts, {"outside": 3, "saved": 6, "small": 3, "d": 3}
        )
        left = {path.name for path in self.folder.iterdir()}
        self.assertEqual(left, {"a.py", "orders.csv"})

    def test_what_has_no_stand_in_is_named_with_its_line(self):
        address = f"('127.0.0.1', {self.port})"
        for words, line in {
            "network": f"import socket; socket.socket().connect({address})",
            "another program": "import os; os.system('touch OUTSIDE/a')",
            "starts": "import subprocess as s; s.run(['touch', 'OUTSIDE/a'])",
            "changes": "import os; os.open('OUTSIDE/a', os.O_CREAT)",
            "outside its project": "open('OUTSIDE/kept')",
            "hadoop.fs.Path": "sc._jvm.org.apache.hadoop.fs.Path('OUTSIDE')",
            "saveAsTextFile": "df.rdd.saveAsTextFile('OUTSIDE/a')",
            "jdbc": f"df.write.jdbc('jdbc:x://127.0.0.1:{self.port}', 't')",
            "a model": "from pyspark.ml.feature import Tokenizer as T; "
            "T().save('OUTSIDE/model')",
            "streaming": "spark.readStream.text('OUTSIDE')",
            "MERGE": "spark.sql('MERGE INTO a USING b ON c')",
            "dbutils.fs.ls": "list(dbutils.fs.ls('OUTSIDE'))",
            "`absent` is not.*--python": "import absent; absent.f()",
        }.items():
            # A job that catches the error is stopped all the same.
            job = f"{START}def f(): {line}\n"
            job += "import contextlib as c\nquiet = c.suppress\n"
            job += "with quiet(Exception): f()"
            with self.subTest(words):
                self.assertRegex(
                    self.refusal("a.py", job), f"line 2: .*{words}"
                )

    def test_a_udf_is_guarded_too(self):
        job = IN_UDF.format("open('OUTSIDE/kept', 'w')")
        job = job.replace(".show()", ".collect()") + START
        self.assertRegex(
            self.refusal("a.py", job), "line 3: .* changes .*kept"
        )

    def test_a_functions_module_gets_the_stand_ins(self):
        job = """
            from awsglue.context import GlueContext
            from no_such.client import Client, ClientError
            try:
                import no_such
            except ImportError:
                no_such = None
            spark.table("other").write.parquet("OUTSIDE/out")
            def least(orders, n: int, client: Client | None = None):
                assert no_such is None
                return orders.where(orders.qty >= n).select("id")
            def leave(orders): raise SystemExit(3)
            """
        params = [["n", "2"], ["n", "3"]]
        found = self.run_job("fees.py", job, function="least", params=params)
        self.assertEqual(
            found, [{"result": [(1,), (2,)]}, {"result": [(2,)]}]
        )
        with self.assertRaisesRegex(JobExited, r"sys.exit\(3\)"):
            self.run_job("fees.py", job, function="leave")

    def test_a_job_that_never_ends_is_stopped(self):
        for job in [
            START + "while True:\n try: 0\n except Exception: 0",
            START + "spark.range(10**15).where('id % 7 = 9').count()",
            IN_UDF.format("while True: 0").replace("show", "collect"),
        ]:
            self.assertIn("--timeout", self.refusal("a.py", job, timeout=1))

    @unittest.skipIf(os.name == "nt", "a worker cannot be watched there")
    def test_nothing_outlives_the_runner(self):
        busy = "print('busy', file=__import__('sys').stderr, flush=True)"
        job = self.write("a.py", IN_UDF.format(f"{busy}\n    while True: 0"))
        flags = {"python": sys.executable, "lifeline": True, "timeout": 60}
        asked = request_for(job, inputs={"orders": str(self.orders)}, **flags)
        request = self.write("request", json.dumps(asked))
        with subprocess.Popen(
            [sys.executable, "-m", "oracle.port", request, f"{request}.out"],
            cwd=ROOT,
            stdin=subprocess.PIPE,
            stderr=subprocess.PIPE,
        ) as child:
            said = iter(child.stderr)
            self.assertTrue(any(line.startswith(b"busy") for line in said))
            started = time.monotonic()
            child.stdin.close()
            # The JVM shares this pipe, so it ends only when the JVM has.
            child.stderr.read()
        self.assertLess(time.monotonic() - started, 20)
