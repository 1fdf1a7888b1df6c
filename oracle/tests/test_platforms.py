"""The oracle on the machines that learners have."""

import json
import os
import select
import socket
import subprocess
import sys
import unittest
from datetime import datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from pyspark.sql import functions as F

from oracle.project import ROOT
from oracle.spark.answers import answer
from oracle.spark.session import local_spark
from oracle.spark.small_tables import schema_of, written

PYTHON_3_9 = next(Path.home().glob(".pyenv/versions/3.9.*/bin/python"), None)
# It tells its version, and then fails as Java 25 does under Spark 3.5.
JAVA_25 = """#!/bin/sh
echo 'openjdk version "25" 2025-09-16' >&2
[ "$1" = -version ]
"""


def run(command, **variables):
    environment = os.environ | {k: str(v) for k, v in variables.items()}
    return subprocess.run(
        command, cwd=ROOT, env=environment, capture_output=True, text=True
    )


class Refusals(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(TemporaryDirectory()))

    def assert_refused(self, words, python, is_own=True, **variables):
        request, result = self.folder / "request", self.folder / "result"
        job = ROOT / "docs" / "example" / "billing.py"
        asked = {"python": is_own, "folder": ".", "file": str(job), "now": ""}
        request.write_text(json.dumps(asked | {"args": {}}))
        done = run(
            [*python, "-m", "oracle.port", request, result], **variables
        )
        self.assertEqual(done.returncode, 1)
        self.assertNotIn("Traceback", done.stderr)
        self.assertRegex(json.loads(result.read_text())["error"], words)
        result.unlink()

    @unittest.skipUnless(PYTHON_3_9, "pyenv has no Python 3.9")
    def test_apples_python(self):
        self.assert_refused("3.9.*name Python 3.10", [PYTHON_3_9])
        venv = self.folder / "venv"
        self.assert_refused(
            "3.9.*install Python 3.11", [PYTHON_3_9], False, COURSE_VENV=venv
        )

    def test_a_spark_connect_client(self):
        for client in ("pyspark-client", "databricks-connect"):
            packages = self.folder / client
            info = packages / f"{client.replace('-', '_')}-4.0.dist-info"
            info.mkdir(parents=True)
            (info / "METADATA").write_text(f"Name: {client}\nVersion: 4.0\n")
            # -S hides the installed packages.
            self.assert_refused(
                f"has {client}.*`pyspark` instead",
                [sys.executable, "-S"],
                PYTHONPATH=packages,
            )

    @unittest.skipIf(os.name == "nt", "the stub is a shell script")
    def test_a_java_that_spark_cannot_start_on(self):
        java = self.folder / "bin" / "java"
        java.parent.mkdir()
        java.write_text(JAVA_25)
        java.chmod(0o755)
        self.assert_refused(
            "Java 25.*install Java 17",
            [sys.executable],
            JAVA_HOME=self.folder,
        )


def print_timestamps_of_1969():
    with local_spark() as spark:
        schema = schema_of(spark, "at timestamp, wall timestamp_ntz")
        row = "1969-12-31T00:00:00.5 | 1901-02-03T04:05:06"
        frame = written(schema, row, "").frame(spark)
        day_before = F.udf(lambda at: at - timedelta(days=1), "timestamp")
        frame = frame.select(
            "*", day_before("at"), F.lit(datetime(1950, 1, 2))
        )
        print(json.dumps(answer(lambda: frame, ordered=True).get("rows")))


class Session(unittest.TestCase):
    def test_it_is_local_and_converts_1969_as_windows_cannot(self):
        clock = {"PYTHONPATH": Path(__file__).with_name("windows_clock")}
        plain = "import datetime; datetime.datetime.fromtimestamp(-86400)"
        self.assertIn(
            "OSError", run([sys.executable, "-c", plain], **clock).stderr
        )

        server = self.enterContext(socket.create_server(("127.0.0.1", 0)))
        done = run(
            [sys.executable, "-m", "oracle.tests.test_platforms"],
            SPARK_REMOTE=f"sc://127.0.0.1:{server.getsockname()[1]}",
            TZ="America/Lima",
            **clock,
        )
        self.assertEqual(done.returncode, 0, done.stderr)
        expected = ["1969-12-31T00:00:00.500000Z", "1901-02-03T04:05:06"]
        expected += ["1969-12-30T00:00:00.500000Z", "1950-01-02T00:00:00Z"]
        self.assertEqual(json.loads(done.stdout), [expected])
        callers, _, _ = select.select([server], [], [], 0)
        self.assertEqual(callers, [])


if __name__ == "__main__":
    print_timestamps_of_1969()
