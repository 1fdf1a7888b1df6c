"""Joins and unions, in PySpark."""

import sys
from pathlib import Path

from pyspark.sql import DataFrame
from pyspark.sql import functions as F


def inner(employees: DataFrame, departments: DataFrame) -> DataFrame:
    return employees.join(departments, on="ID", how="inner")


def left(employees: DataFrame, departments: DataFrame) -> DataFrame:
    return employees.join(departments, on="ID", how="left")


def count_matches(employees: DataFrame, departments: DataFrame) -> DataFrame:
    joined = employees.join(departments, on="ID", how="left")
    count = F.count("Departamento").alias("departments")
    return joined.groupBy("Nombre").agg(count)


def right(employees: DataFrame, departments: DataFrame) -> DataFrame:
    return employees.join(departments, on="ID", how="right")


def full(employees: DataFrame, departments: DataFrame) -> DataFrame:
    return employees.join(departments, on="ID", how="full")


def semi(employees: DataFrame, bonuses: DataFrame) -> DataFrame:
    since_july = bonuses.filter(F.col("paid") >= "2024-07-01")
    return employees.join(since_july, on="ID", how="left_semi")


def anti(employees: DataFrame, departments: DataFrame) -> DataFrame:
    return employees.join(departments, on="ID", how="left_anti")


def cross(employees: DataFrame, departments: DataFrame) -> DataFrame:
    pairs = employees.crossJoin(departments)
    return pairs.select("Nombre", departments["ID"].alias("department"))


def self_join(bonuses: DataFrame) -> DataFrame:
    pairs = bonuses.alias("a").join(bonuses.alias("b"), on="paid")
    return pairs.filter(F.col("a.ID") < F.col("b.ID")).select(
        "paid", "a.ID", F.col("b.ID").alias("colleague")
    )


def several_keys(employees: DataFrame, new_hires: DataFrame) -> DataFrame:
    return employees.join(new_hires, on=["ID", "Nombre"], how="inner")


def null_safe(employees: DataFrame, departments: DataFrame) -> DataFrame:
    same_id = employees["ID"].eqNullSafe(departments["ID"])
    joined = employees.join(departments, on=same_id, how="left")
    return joined.select(employees["ID"], "Nombre", "Departamento")


def union(employees: DataFrame, new_hires: DataFrame) -> DataFrame:
    return employees.union(new_hires)


def union_distinct(employees: DataFrame, new_hires: DataFrame) -> DataFrame:
    return employees.union(new_hires).distinct()


def union_by_position(
    employees: DataFrame, departments: DataFrame
) -> DataFrame:
    return employees.union(departments)


def union_by_name(employees: DataFrame, departments: DataFrame) -> DataFrame:
    return employees.unionByName(departments, allowMissingColumns=True)


def total_then_join(departments: DataFrame, bonuses: DataFrame) -> DataFrame:
    posts = departments.groupBy("ID").agg(F.count("*").alias("posts"))
    totals = bonuses.groupBy("ID").agg(F.sum("euros").alias("euros"))
    return posts.join(totals, on="ID", how="left").fillna({"euros": 0})


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    from oracle.twins.submit import main

    main(__file__)
