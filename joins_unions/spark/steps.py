"""Joins and unions, in PySpark."""

import sys
from pathlib import Path

from pyspark.sql import DataFrame


def inner(employees: DataFrame, departments: DataFrame) -> DataFrame:
    return employees.join(departments, on="ID", how="inner")


def left(employees: DataFrame, departments: DataFrame) -> DataFrame:
    return employees.join(departments, on="ID", how="left")


def right(employees: DataFrame, departments: DataFrame) -> DataFrame:
    return employees.join(departments, on="ID", how="right")


def full(employees: DataFrame, departments: DataFrame) -> DataFrame:
    return employees.join(departments, on="ID", how="full")


def union(employees: DataFrame, new_hires: DataFrame) -> DataFrame:
    return employees.union(new_hires)


def union_distinct(employees: DataFrame, new_hires: DataFrame) -> DataFrame:
    return employees.union(new_hires).distinct()


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    from oracle.twins.submit import main

    main(__file__)
