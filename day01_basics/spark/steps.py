"""First DataFrames, in PySpark."""

import sys
from pathlib import Path

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F
from pyspark.sql.types import StringType, StructField, StructType


def session() -> None:
    spark = (
        SparkSession.builder.appName("day01_basics")
        .config("spark.sql.session.timeZone", "UTC")
        .getOrCreate()
    )
    print(spark.version, spark.sparkContext.defaultParallelism)


def read_file(path: str = "data/people.json") -> None:
    people = SparkSession.active().read.json(path)
    print(people.count(), "rows and", len(people.columns), "columns")


def show(people: DataFrame) -> DataFrame:
    return people.select("age", "name")  # Then call .show() on it.


def schema(people: DataFrame) -> None:
    people.printSchema()


def select_name(people: DataFrame) -> DataFrame:
    return people.select("name")


def age_plus_one(people: DataFrame) -> DataFrame:
    return people.select("name", F.col("age") + 1)


def older_than_21(people: DataFrame) -> DataFrame:
    return people.filter(F.col("age") > 21).select("age", "name")


def with_over_21(people: DataFrame) -> DataFrame:
    return people.withColumn("over_21", F.col("age") > 21)


def dog_years(people: DataFrame) -> DataFrame:
    return people.withColumn("dog_years", F.col("age") / 7)


def andy_or_no_age(people: DataFrame) -> DataFrame:
    return people.filter((F.col("name") == "Andy") | F.col("age").isNull())


def not_thirty(people: DataFrame) -> DataFrame:
    return people.filter(~F.col("age").eqNullSafe(30))


def age_group(people: DataFrame) -> DataFrame:
    group = (
        F.when(F.col("age") < 20, "young")
        .when(F.col("age") < 65, "adult")
        .otherwise("other")
    )
    return people.withColumn("group", group)


def may_rent_a_car(people: DataFrame) -> DataFrame:
    age = F.col("age")
    answer = F.when(age >= 25, "yes").when(age < 25, "no")
    return people.withColumn("may_rent", answer)


def oldest_first(people: DataFrame) -> DataFrame:
    return people.orderBy(F.desc("age"), "name")


def first_two(people: DataFrame) -> DataFrame:
    return people.orderBy("name", "age").limit(2)


def count_by_age(people: DataFrame) -> DataFrame:
    return people.groupBy("age").count()


def distinct_ages(people: DataFrame) -> DataFrame:
    return people.groupBy("name").agg(F.count_distinct("age").alias("ages"))


def cast_text(wallets: DataFrame) -> DataFrame:
    return wallets.withColumns(
        {
            "topup": F.col("topup").cast("long"),
            "cents": F.col("cents").cast("double"),
        }
    )


def remainder(wallets: DataFrame) -> DataFrame:
    change = F.col("cents") % 100
    return wallets.select("owner", "cents", change.alias("change"))


def temp_view(people: DataFrame) -> DataFrame:
    people.createOrReplaceTempView("people")
    return people.sparkSession.sql("SELECT age, name FROM people")


def global_temp_view(people: DataFrame) -> DataFrame:
    people.createOrReplaceGlobalTempView("people")
    other = people.sparkSession.newSession()
    return other.sql("SELECT age, name FROM global_temp.people")


def sorted_in_sql(people: DataFrame) -> DataFrame:
    people.createOrReplaceTempView("people")
    return people.sparkSession.sql("SELECT age FROM people ORDER BY age")


def split_lines(lines: DataFrame) -> DataFrame:
    parts = F.split("value", ",", limit=2)
    name, age = F.trim(F.get(parts, 0)), F.trim(F.get(parts, 1))
    return lines.filter(F.trim("value") != "").select(
        name.alias("name"), F.nullif(age, F.lit("")).alias("age")
    )


def inferred_schema(people_txt: DataFrame) -> DataFrame:
    age = F.col("age").cast("long")
    people = split_lines(people_txt).withColumn("age", age)
    people.createOrReplaceTempView("people")
    teenagers = people.sparkSession.sql(
        "SELECT name FROM people WHERE age BETWEEN 13 AND 19"
    )
    return teenagers.select(F.concat(F.lit("Name: "), "name").alias("value"))


def explicit_schema(people_txt: DataFrame) -> DataFrame:
    header = "name age"
    fields = [StructField(name, StringType()) for name in header.split()]
    people = split_lines(people_txt).to(StructType(fields))
    people.createOrReplaceTempView("people")
    return people.sparkSession.sql("SELECT name FROM people")


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    from oracle.twins.submit import main

    main(__file__)
