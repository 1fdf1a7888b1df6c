"""Nested data, in PySpark."""

import sys
from pathlib import Path

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F


def gather(plays: DataFrame) -> DataFrame:
    tracks = F.sort_array(F.collect_list("track"))
    return plays.groupBy("listener").agg(tracks.alias("tracks"))


def listed(text: str) -> Column:
    return F.from_json(text, "array<string>")


def look_inside(albums: DataFrame) -> DataFrame:
    tags = listed("tags")
    return albums.select(
        "album",
        F.size(tags).alias("size"),
        F.get(tags, 0).alias("first"),
        F.array_contains(tags, "live").alias("live"),
    )


def spread(albums: DataFrame) -> DataFrame:
    return albums.withColumn("tags", F.explode(listed("tags")))


def lambdas(albums: DataFrame) -> DataFrame:
    kept = F.filter(listed("tags"), lambda tag: tag != "live")
    return albums.withColumn("tags", F.transform(kept, F.upper))


def outer_column(albums: DataFrame) -> DataFrame:
    paths = F.transform(
        listed("tags"), lambda tag: F.concat("album", F.lit("/"), tag)
    )
    return albums.select("album", paths.alias("paths"))


def structs(plays: DataFrame) -> DataFrame:
    longest = F.max(F.struct("seconds", "track"))
    return plays.groupBy("listener").agg(longest.alias("longest"))


def maps(plays: DataFrame) -> DataFrame:
    years = F.create_map(*map(F.lit, ["Tide", 2019, "Dusk", 2023]))
    return plays.withColumn("year", years[F.col("track")])


def json(messages: DataFrame) -> DataFrame:
    body = F.from_json("body", "track string, ms long")
    return messages.withColumn("body", body).select("id", "body.*")


def pivot(plays: DataFrame) -> DataFrame:
    by_track = plays.groupBy("listener").pivot("track", ["Tide", "Ember"])
    return by_track.sum("seconds")


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    from oracle.twins.submit import main

    main(__file__)
