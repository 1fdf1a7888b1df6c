"""The command line. Run it with the environment's Python, after a build:

.venv/bin/python -m oracle.combine --seed 1 --count 2000
"""

import argparse
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from oracle.combine.constructs import Constructs
from oracle.combine.judge import EQUAL, Judge
from oracle.combine.queries import UNIQUE, Queries
from oracle.combine.shrink import Fault, shrunk
from oracle.combine.syntax import Sql
from oracle.generator.rules import InputSpec, Rules
from oracle.generator.tables import generate
from oracle.project import OracleError, binary, exit_with
from oracle.spark.session import local_spark
from oracle.spark.small_tables import Tables

# One awkward row brings a warning, so most tables are small.
SIZES = (4, 6, 2, 8, 3, 5, 1, 12, 4, 6, 3, 8)
QUERIES_PER_TABLE = 20


def cases(constructs: Constructs, seed: int) -> Iterator[tuple[Sql, Tables]]:
    rng = Random(seed)
    queries = Queries(constructs, rng)
    while True:
        # The proofs' extreme values, such as NaN, are in some rounds only.
        also = constructs.also if queries.chance(0.3) else {}
        rules = {t: Rules([key], also=also) for t, key in UNIQUE.items()}
        inputs = InputSpec(constructs.schemas, [], [], rules, SIZES)
        for tables in generate(inputs, rng):
            for _ in range(QUERIES_PER_TABLE):
                yield queries.query(), tables


def search(judge: Judge, seed: int, count: int, most_faults: int) -> int:
    """Stops when `count` answers equal Spark's, or at `most_faults`."""
    tally: Counter[str] = Counter()
    faults = 0
    for query, tables in cases(Constructs(judge.spark), seed):
        verdict = judge.verdict(str(query), tables)
        tally[verdict.name] += 1
        if verdict.is_fault:
            faults += 1
            fault = shrunk(Fault(query, tables, verdict), judge)
            print(
                f"Query {tally.total()} of seed {seed}: {fault}", flush=True
            )
        is_weak = tally.total() >= 200 and tally[EQUAL] * 3 < tally.total()
        if is_weak:
            print("Under a third of the queries are compared with Spark.")
        if faults == most_faults or is_weak or tally[EQUAL] == count:
            break
    counts = ", ".join(f"{n} {name}" for name, n in tally.most_common())
    print(f"Seed {seed}, {tally.total()} queries: {counts}.")
    return 0 if tally[EQUAL] == count and not faults else 1


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m oracle.combine",
        description="Combine the proven constructs of `sql` into queries, "
        "and fail if one silently differs from Spark.",
    )
    parser.add_argument(
        "--seed",
        type=int,
        default=1,
        metavar="N",
        help="decides the queries and the tables (default: 1)",
    )
    parser.add_argument(
        "--count",
        type=int,
        default=2000,
        metavar="N",
        help="how many answers to compare with Spark's (default: 2000)",
    )
    parser.add_argument(
        "--faults",
        type=int,
        default=1,
        metavar="N",
        help="how many faults to show before stopping (default: 1)",
    )
    parser.add_argument(
        "--binary",
        type=Path,
        default=binary("sql_vs_api"),
        metavar="FILE",
        help="the lesson to run (default: cargo's debug build)",
    )
    arguments = parser.parse_args()
    if min(arguments.count, arguments.faults) < 1:
        parser.error("--count and --faults must be 1 or more")
    if not arguments.binary.is_file():
        raise OracleError(
            f"{arguments.binary} is missing. Run `cargo build`."
        )
    with local_spark() as spark, TemporaryDirectory() as scratch:
        judge = Judge(spark, arguments.binary.resolve(), Path(scratch))
        return search(
            judge, arguments.seed, arguments.count, arguments.faults
        )


if __name__ == "__main__":
    exit_with(main)
