"""The hints of `port`, and the names by which the guide's rows are found."""

import ast
import re
import unittest

from pyspark import sql

from oracle.port.hints import APIS, dataframe_rows, hints_for


class Hints(unittest.TestCase):
    def test_sparks_other_spellings_find_their_rows(self):
        for job, polars in [
            ('a.join(b, "id", "left_anti")', "`t.anti_join("),
            ('a.join(b, on="id", how="LeftSemi")', "`t.semi_join("),
            ('F.countDistinct("id")', ".n_unique()`"),
            ('F.count_distinct("id")', ".n_unique()`"),
            ("a.unionAll(b)", "`concat("),
        ]:
            with self.subTest(job):
                [hint], missing = hints_for([ast.parse(job)])
                self.assertIn(polars, hint)
                self.assertEqual(missing, [])

    def test_a_function_is_not_taken_for_a_join_type(self):
        job = ast.parse('F.left("name", size)')
        self.assertEqual(hints_for([job]), ([], ["left"]))

    def test_each_name_is_called_by_its_row_or_is_pysparks(self):
        apis = [*APIS, sql.SparkSession, sql.DataFrameWriter]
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
