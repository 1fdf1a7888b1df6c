"""Tables that catch a job that assumes how a folder's files are named."""

from collections.abc import Iterator
from dataclasses import replace
from random import Random

from pyspark.sql import types as T

from oracle.generator.rules import InputSpec
from oracle.generator.tables import generate
from oracle.record.layouts import FILE, Layout
from oracle.spark.small_tables import Table, Tables

# Names that jobs give their files. The braces take a number.
NUMBERED = ["part-{}", "part-{:05}", "{:08}", "{}", "part-{:05}-c000"]
NUMBERED += ["part_{}", "part-{:03}", "part-{:04}", "{:05}", "batch-{}"]
PLAIN = ["data", "part", "batch", "new", "out", "part-0", "part-00000"]
PLAIN += ["00000000", "0", "part-00007-5f3a.c000.snappy", "output", "run"]
PLAIN += ["tonight", "nightly", "append", "latest", "result", "part-1"]


def in_other_parts(
    inputs: InputSpec, layouts: dict[str, Layout], rng: Random
) -> Iterator[Tables]:
    """Data sets in which each table with `any_parts` has its rows in other
    files than its path says."""
    names = [name for name, layout in layouts.items() if layout.any_parts]
    inputs = replace(inputs, sizes=(1, 2, 3, 4, 6))
    for tables in generate(inputs, rng) if names else []:
        if all(tables[name].rows for name in names):
            yield tables | {n: _in_parts(tables[n], rng) for n in names}


def _in_parts(table: Table, rng: Random) -> Table:
    """`table` with a file for each row, as far as the names go. The files are
    numbered as if earlier ones had been deleted, so a job that counts them to
    name its own finds that name taken."""
    count = min(len(table.rows), 2 * len(NUMBERED) + len(PLAIN))
    numbered = [n.format(count + step) for n in NUMBERED for step in (0, 1)]
    files = rng.sample(numbered + PLAIN, count)
    kept = [at for at, f in enumerate(table.schema) if f.name != FILE]
    schema = T.StructType([table.schema[at] for at in kept])
    rows = [
        [*(row[at] for at in kept), files[turn % count]]
        for turn, row in enumerate(table.rows)
    ]
    return Table(schema.add(FILE, T.StringType()), rows)
