"""The exercises in PySpark. Each body is shown in the exercise's task."""

from pyspark.sql import DataFrame, Window
from pyspark.sql import functions as F


def listening_history(plays: DataFrame) -> DataFrame:
    tracks = F.sort_array(F.collect_list("track"))
    return plays.groupBy("listener").agg(tracks.alias("tracks"))


def listener_genres(plays: DataFrame) -> DataFrame:
    genres = F.collect_set(F.lower("genre")).alias("genres")
    label = F.array_join(F.array_sort("genres"), ", ")
    return plays.groupBy("listener").agg(genres).withColumn("label", label)


def playlist_summary(playlists: DataFrame) -> DataFrame:
    return playlists.select(
        "playlist",
        F.size("tracks").alias("length"),
        F.get("tracks", 0).alias("opener"),
        F.try_element_at("tracks", F.lit(-1)).alias("closer"),
        F.array_contains("tracks", "Intro").alias("has_intro"),
    )


def track_appearances(playlists: DataFrame) -> DataFrame:
    tracks = playlists.select(F.explode("tracks").alias("track"))
    return tracks.groupBy("track").count()


def numbered_tracks(playlists: DataFrame) -> DataFrame:
    rows = playlists.select("playlist", F.posexplode_outer("tracks"))
    numbered = rows.select(
        "playlist", (F.col("pos") + 1).alias("number"), "col"
    )
    return numbered.withColumnRenamed("col", "track")


def trial_days(trials: DataFrame) -> DataFrame:
    last = F.date_add("start", F.col("days").cast("int") - 1)
    days = trials.select(F.explode(F.sequence("start", last)).alias("day"))
    return days.groupBy("day").agg(F.count("*").alias("trials"))


def long_plays(sessions: DataFrame) -> DataFrame:
    long_enough = F.filter("seconds", lambda s: s >= 30)
    return sessions.select(
        "session",
        F.transform(long_enough, lambda s: F.least(s, F.lit(300))).alias(
            "paid"
        ),
        F.exists("seconds", lambda s: s < 5).alias("skipped"),
    )


def relative_loudness(albums: DataFrame) -> DataFrame:
    gains = F.transform("levels", lambda level: F.col("target") - level)
    return albums.select("album", gains.alias("gains"))


def artist_cards(artists: DataFrame) -> DataFrame:
    profile = F.col("profile")
    return artists.select(
        "artist",
        profile.withField("country", F.upper("profile.country")).alias(
            "profile"
        ),
        F.coalesce(profile.getField("fans"), F.lit(0)).alias("fans"),
    )


def latest_plays(plays: DataFrame) -> DataFrame:
    latest = F.max(F.struct("at", "track", "device")).alias("latest")
    return (
        plays.groupBy("listener").agg(latest).select("listener", "latest.*")
    )


def plan_prices(accounts: DataFrame) -> DataFrame:
    prices = {"free": 0, "solo": 999, "family": 1599}
    by_plan = F.create_map(
        [F.lit(x) for pair in prices.items() for x in pair]
    )
    return accounts.withColumn("cents", F.element_at(by_plan, F.col("plan")))


def device_settings(devices: DataFrame) -> DataFrame:
    quality = F.coalesce(F.col("settings")["quality"], F.lit("auto"))
    return devices.select(
        "device",
        quality.alias("quality"),
        F.size("settings").alias("changed"),
    )


def player_events(events: DataFrame) -> DataFrame:
    body = F.from_json("body", "track string, position struct<ms: long>")
    parsed = events.withColumn("body", body)
    return parsed.select("id", "body.track", "body.position.ms")


def plays_by_device(plays: DataFrame) -> DataFrame:
    return (
        plays.groupBy("listener")
        .pivot("device", ["phone", "web", "car"])
        .sum("seconds")
    )


def flatten_feed(feed: DataFrame) -> DataFrame:
    newest = Window.partitionBy("event").orderBy(F.desc("seq"))
    latest = feed.withColumn("copy", F.row_number().over(newest)).filter(
        "copy = 1"
    )

    device = F.get_json_object("context", "$.device")
    is_test = F.get_json_object("context", "$.test").eqNullSafe("true")
    events = latest.filter(~is_test).select(
        "event",
        F.upper("user.country").alias("country"),
        F.coalesce(device, F.lit("unknown")).alias("device"),
        "items",
    )

    items = (
        events.select("*", F.posexplode("items").alias("pos", "item"))
        .select("event", "country", "device", "pos", "item.*")
        .filter(F.col("track").isNotNull())
        .filter(F.col("ms").isNull() | (F.col("ms") >= 1000))
    )

    tags = F.array_sort(F.array_distinct(F.transform("tags", F.lower)))
    total = F.sum("ms").over(Window.partitionBy("event"))
    return items.select(
        "event",
        "country",
        "device",
        (F.col("pos") + 1).alias("place"),
        "track",
        F.array_join(tags, "+").alias("tags"),
        (F.col("ms") / total).alias("share"),
    )
