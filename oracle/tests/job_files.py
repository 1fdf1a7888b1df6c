"""Opens jobs that a test writes to a temporary folder, in one Spark."""

import os
import sys
import textwrap
import unittest
from contextlib import nullcontext
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

from oracle.port.opening import opened
from oracle.port.plan.tree import as_input
from oracle.port.script.stage import WORKER_PRELUDE
from oracle.port.time_limit import time_limit
from oracle.project import OracleError
from oracle.spark.session import local_spark

ORDERS = """\
id,customer,day,status,qty
1,10,2025-01-30,paid,2
2,10,2025-02-02,paid,12
3,11,2025-02-02,void,1
"""


def request_for(file, **flags):
    request = {"file": str(file), "folder": str(file.parent), "function": ""}
    request |= {"inputs": {}, "samples": {}, "schemas": {}, "args": {}}
    request |= {"unique": [], "not_null": [], "ignore": [], "read": []}
    return request | {"now": None, "python": None, "ansi": True} | flags


class JobCase(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.spark = cls.enterClassContext(local_spark(WORKER_PRELUDE))
        shared = lambda _: nullcontext(cls.spark)  # noqa: E731
        cls.enterClassContext(
            patch("oracle.port.opening.local_spark", shared)
        )

    def setUp(self):
        top = Path(self.enterContext(TemporaryDirectory())).resolve()
        self.folder, self.outside = top / "project", top / "outside"
        self.outside.mkdir()
        self.orders = self.write("orders.csv", ORDERS)
        self.addCleanup(os.chdir, Path.cwd())
        self.enterContext(patch.dict(os.environ))
        self.enterContext(patch.object(sys, "path", list(sys.path)))

    def write(self, name, text):
        """OUTSIDE in the text is a folder beside the job's project."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        text = textwrap.dedent(text).lstrip("\n")
        path.write_text(text.replace("OUTSIDE", self.outside.as_posix()))
        return path

    def run_job(self, name, text, inputs=("orders",), **flags):
        """Each output's sorted rows, for each set of values in turn."""
        if not isinstance(inputs, dict):
            inputs = dict.fromkeys(inputs, self.orders)
        inputs = {table: str(path) for table, path in inputs.items()}
        request = request_for(self.write(name, text), inputs=inputs, **flags)
        with opened(request) as (spark, self.opened):
            frames = {
                table: as_input(table, sample.frame(spark))
                for table, sample in self.opened.sample.items()
            }
            found = []
            for values in self.opened.values:
                with time_limit(spark, flags.get("timeout")):
                    self.outputs = self.opened.job.call(spark, frames, values)
                    found.append(
                        {
                            output: sorted(map(tuple, each.frame.collect()))
                            for output, each in self.outputs.items()
                        }
                    )
        self.notes = "\n".join(self.opened.notes)
        return found if flags.get("params") else found[0]

    def refusal(self, *given, **flags):
        with self.assertRaises(OracleError) as caught:
            self.run_job(*given, **flags)
        return str(caught.exception)

    def types(self, table="orders"):
        schema = self.opened.sample[table].schema
        return " ".join(field.dataType.simpleString() for field in schema)
