"""The tables that are aimed at floats, at ASCII and at files' names."""

import unittest
from decimal import Decimal
from random import Random

from pyspark.sql import types as T

from oracle.generator.rules import InputSpec, Rules
from oracle.project import OracleError
from oracle.record.exercises import probed
from oracle.record.file_names import in_other_parts
from oracle.record.layouts import Layout
from oracle.spark.cells import Row
from oracle.spark.small_tables import Table

MONEY = T.DecimalType(10, 2)
PRICES = T.StructType().add("paid", MONEY).add("owed", MONEY)
NAMES = T.StructType().add("name", "string").add("kind", "string")


def inputs_of(schema: T.StructType, row: Row, code: str = "") -> InputSpec:
    rules = {"t": Rules(one_of={"kind": ["in"]})}
    return InputSpec(
        {"t": schema}, [code], [{"t": Table(schema, [row])}], rules
    )


def tables_of(inputs: InputSpec, probe: str) -> list[Table]:
    return [each["t"] for each in probed(inputs, probe, 1, "a.toml")]


def prices_for(code: str) -> list[Table]:
    return tables_of(inputs_of(PRICES, ["1.00", "2.00"], code), "decimals")


class Probes(unittest.TestCase):
    def test_a_gap_is_on_its_limit_and_floats_miss_it_both_ways(self) -> None:
        tables = prices_for('abs(col("paid") - col("owed")) > 0.5')
        rows = [table.rows[0] for table in tables]
        gaps = {Decimal(a) - Decimal(b) for a, b in rows}
        self.assertEqual(gaps, {Decimal("0.5"), Decimal("-0.5")})
        as_floats = [abs(float(a) - float(b)) for a, b in rows]
        self.assertLess(min(as_floats), 0.5)
        self.assertGreater(max(as_floats), 0.5)

    def test_a_product_is_a_half_that_floats_fall_short_of(self) -> None:
        tables = prices_for('round(col("paid") * col("owed"), 2)')
        short = [
            (a, b)
            for table in tables
            for a, b in table.rows
            if Decimal(a) * Decimal(b) * 100 % 1 == Decimal("0.5")
            and float(a) * float(b) * 100 % 1 < 0.5
        ]
        self.assertTrue(short)

    def test_an_average_is_a_half_that_floats_fall_short_of(self) -> None:
        table = prices_for('avg("paid")')[0]
        mean = sum(Decimal(row[0]) for row in table.rows) / len(table.rows)
        self.assertEqual(mean * 10**6 % 1, Decimal("0.5"))
        self.assertLess(float(mean) * 10**6 % 1, 0.5)

    def test_text_is_respelled_within_its_rules(self) -> None:
        tables = tables_of(inputs_of(NAMES, ["Ana 1", "in"]), "text")
        rows = [table.rows[0] for table in tables]
        seen = set("".join(name for name, _ in rows))
        self.assertLessEqual(set("Éß\u0663\u00a0\t"), seen)
        self.assertEqual({kind for _, kind in rows}, {"in"})

    def test_headers_are_respelled(self) -> None:
        tables = tables_of(inputs_of(NAMES, ["Ana", "in"]), "headers")
        seen = set("".join(table.schema.names[0] for table in tables))
        self.assertLessEqual(set("É\u00a0\t"), seen)

    def test_a_probe_that_is_unknown_or_idle_is_refused(self) -> None:
        inputs = inputs_of(NAMES, ["Ana", "in"])
        with self.assertRaisesRegex(OracleError, "a.toml: no probe `txet`"):
            tables_of(inputs, "txet")
        with self.assertRaisesRegex(OracleError, "makes no table"):
            tables_of(inputs, "decimals")

    def test_a_name_from_the_count_of_files_is_taken(self) -> None:
        inputs = inputs_of(NAMES, ["Ana", "in"])
        layout = Layout("out/old.parquet", any_parts=True)
        found = in_other_parts(inputs, {"t": layout}, Random(1))
        folders = [layout.contents(tables["t"]) for tables in found]
        files = max(folders, key=len)
        self.assertIn(f"out/part-{len(files):05}.parquet", files)
        self.assertIn("out/new.parquet", files)
