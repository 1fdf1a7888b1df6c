"""The cases in Python Polars: each lesson's default form, line for line."""

from collections.abc import Callable
from datetime import date
from pathlib import Path

import polars as pl

from bench.cases import Case

AMOUNT = pl.col("amount")
WIDE = AMOUNT.cast(pl.Int128)


def sum_or_null(total: pl.Expr) -> pl.Expr:
    return pl.when(AMOUNT.count() > 0).then(total)


def challenge(sales: pl.LazyFrame) -> pl.LazyFrame:
    totals = sales.group_by("region").agg(
        region_total=sum_or_null(WIDE.sum().cast(pl.Int64))
    )
    mean = AMOUNT.cast(pl.Float64).cum_sum() / AMOUNT.cum_count()
    windows = {
        "sale_num": AMOUNT.is_null().cum_count().cast(pl.Int64),
        "running_total": WIDE.cum_sum().cast(pl.Int64).forward_fill(),
        "running_avg": mean.forward_fill(),
        "diff_vs_prev": (WIDE - WIDE.shift()).cast(pl.Int64),
    }
    framed = pl.col("running_total", "running_avg")
    return (
        sales.sort("salesperson", "date", maintain_order=True)
        .with_columns(
            value.over("salesperson").alias(name)
            for name, value in windows.items()
        )
        .with_columns(framed.last().over("salesperson", "date"))
        .join(totals, "region", "left", maintain_order="left")
    )


def top_two_per_region(sales: pl.LazyFrame) -> pl.LazyFrame:
    total = pl.col("total_sales")
    rank = total.rank("min", descending=True).fill_null(total.count() + 1)
    return (
        sales.group_by("region", "salesperson")
        .agg(total_sales=sum_or_null(WIDE.sum().cast(pl.Int64)))
        .with_columns(rank=rank.over("region"))
        .filter(pl.col("rank") <= 2)
        .sort("region", "rank", "salesperson")
    )


def full(employees: pl.LazyFrame, departments: pl.LazyFrame) -> pl.LazyFrame:
    left, right = (
        side.sort("ID", maintain_order=True)
        for side in (employees, departments)
    )
    return left.join(
        right, "ID", "full", coalesce=True, maintain_order="left_right"
    )


def join_aggregate(
    transactions: pl.LazyFrame, regions: pl.LazyFrame
) -> pl.LazyFrame:
    return (
        transactions.join(regions, "region_id")
        .filter(pl.col("sale_date") >= date(2025, 1, 1))
        .group_by("region_name")
        .agg(
            transaction_count=pl.len(),
            total_amount=sum_or_null(AMOUNT.sum()),
            avg_amount=AMOUNT.mean(),
        )
        .filter(pl.col("total_amount") > 10_000)
        .sort("total_amount", "region_name", descending=[True, False])
    )


def df5(
    df1: pl.LazyFrame, df2: pl.LazyFrame, df3: pl.LazyFrame
) -> pl.LazyFrame:
    df4 = df1.join(df2, "id", "left").collect()
    columns = ["id", "value", "extra"]
    return df4.lazy().join(df3, "id").select(columns).sort(columns)


QUERIES: list[Callable[..., pl.LazyFrame]] = [
    challenge,
    top_two_per_region,
    full,
    join_aggregate,
    df5,
]


def run(case: Case, inputs: dict[str, Path], output: str) -> None:
    frames = {
        table: pl.scan_csv(path, try_parse_dates=True)
        if case.extension == "csv"
        else pl.scan_parquet(path)
        for table, path in inputs.items()
    }
    query = next(query for query in QUERIES if query.__name__ == case.step)
    query(**frames).collect().write_parquet(output, compression="snappy")
