"""Joins and unions, in PySpark."""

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
