"""What counts as Spark's answer."""

import unittest

from oracle.project import OracleError
from oracle.spark.answers import answer
from oracle.spark.session import local_spark


class Failures(unittest.TestCase):
    def test_a_fault_of_java_is_not_recorded_as_an_answer(self):
        with local_spark() as spark:
            too_large = spark._jvm.java.nio.ByteBuffer.allocate
            with self.assertRaisesRegex(OracleError, "OutOfMemoryError"):
                answer(lambda: too_large(2**31 - 1), ordered=False)
            divided = answer(lambda: spark.sql("SELECT 1 / 0"), ordered=False)
        self.assertEqual(divided, {"error": "DIVIDE_BY_ZERO"})
