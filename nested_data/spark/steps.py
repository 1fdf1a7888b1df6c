"""Nested data, in PySpark."""

import sys
from pathlib import Path

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F


def gather(plays: DataFrame) -> DataFrame:
    tracks = F.sort_array(F.collect_list("track"))
    return plays.groupBy("listener").agg(tracks.alias("tracks"))


def sets(plays: DataFrame) -> DataFrame:
    tracks = F.collect_set("track").alias("tracks")
    return (
        plays.groupBy("listener")
        .agg(tracks)
        .withColumn("tracks", F.array_sort("tracks"))
        .withColumn("line", F.array_join("tracks", " / "))
    )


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


def positions(albums: DataFrame) -> DataFrame:
    numbered = F.posexplode(listed("tags")).alias("pos", "tags")
    return albums.select("album", numbered)


def sequences(tariffs: DataFrame) -> DataFrame:
    days = F.sequence("since", F.date_add("since", 1))
    return tariffs.select("depot", F.explode(days).alias("day"))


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


def packed(rows: DataFrame) -> DataFrame:
    play = F.when(F.col("track").isNotNull(), F.struct("track", "seconds"))
    return rows.select("listener", play.alias("play"))


def fields(plays: DataFrame) -> DataFrame:
    play = F.col("play")
    track = F.upper(play.getField("track"))
    return packed(plays).withColumn("play", play.withField("track", track))


def struct_columns(plays: DataFrame) -> DataFrame:
    return packed(plays).select("listener", "play.*")


def maps(plays: DataFrame) -> DataFrame:
    years = F.create_map(*map(F.lit, ["Tide", 2019, "Dusk", 2023]))
    return plays.withColumn("year", years[F.col("track")])


def map_columns(plays: DataFrame) -> DataFrame:
    tide = F.col("longest")["Tide"]
    return longest_by_track(plays).select("listener", tide.alias("tide"))


def longest_by_track(rows: DataFrame) -> DataFrame:
    entries = F.collect_list(F.struct("track", "seconds"))
    return (
        rows.dropna(subset="track")
        .groupBy("listener", "track")
        .agg(F.max("seconds").alias("seconds"))
        .groupBy("listener")
        .agg(F.map_from_entries(entries).alias("longest"))
    )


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
