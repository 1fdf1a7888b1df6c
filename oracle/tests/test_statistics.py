"""docs/example/check_statistics.py, on a file that Polars 0.55.2 wrote with
its default options, and on the copy that docs/files.md tells users to make.

The file has 262,144 rows. `text` is null in every other row. The last row of
`float` is NaN, that of `decimal` is -1 and that of `unsigned` is 2**64 - 1.
`sound` counts the rows in thousands.
"""

import re
import subprocess
import sys
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

import pyarrow.parquet as pq

from oracle.project import ROOT, binary

AFFECTED = Path(__file__).with_name("wrong_statistics.parquet")


def check(path):
    script = ROOT / "docs" / "example" / "check_statistics.py"
    done = subprocess.run(
        [sys.executable, script, path], capture_output=True, text=True
    )
    return done.returncode, done.stdout + done.stderr


class CheckStatistics(unittest.TestCase):
    def setUp(self):
        folder = self.enterContext(TemporaryDirectory())
        self.copy = Path(folder) / "copy.parquet"

    def test_it_names_each_affected_column(self):
        status, said = check(AFFECTED)
        self.assertEqual(status, 1)
        named = re.findall(r"'(\w+)' has", said)
        self.assertEqual(named, ["text", "float", "decimal", "unsigned"])

    def test_a_copy_by_pyarrow_counts_the_nulls_rightly(self):
        pq.write_table(pq.read_table(AFFECTED), self.copy)
        self.assertEqual(check(self.copy), (0, ""))
        text = pq.read_metadata(self.copy).row_group(0).column(0)
        self.assertEqual(text.statistics.null_count, 131_072)

    def test_our_own_output_passes(self):
        flags = [f"--input=t={AFFECTED}", f"--output={self.copy}"]
        query = [binary("sql_vs_api"), "sql", "SELECT * FROM t"]
        subprocess.run([*query, *flags], check=True, capture_output=True)
        self.assertEqual(check(self.copy), (0, ""))

    def test_a_file_that_is_not_parquet_is_named(self):
        self.copy.write_text("a,b\n1,2\n")
        status, said = check(self.copy)
        self.assertEqual(status, 1)
        self.assertIn("copy.parquet cannot be read", said)
