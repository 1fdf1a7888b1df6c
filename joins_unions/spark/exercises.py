"""The exercises in PySpark. Each body is shown in the exercise's task."""

from pyspark.sql import DataFrame
from pyspark.sql import functions as F


def packing_slips(orders: DataFrame, books: DataFrame) -> DataFrame:
    sold = orders.join(books, orders.book == books.isbn)
    return sold.select("order_id", "title")


def orders_per_customer(customers: DataFrame, orders: DataFrame) -> DataFrame:
    joined = customers.join(orders, "customer", "left")
    count = F.count("order_id").alias("orders")
    return joined.groupBy("customer").agg(count)


def shelf_guide(shelves: DataFrame, books: DataFrame) -> DataFrame:
    return shelves.join(books, "isbn", "right")


def stocktake_gaps(ledger: DataFrame, counted: DataFrame) -> DataFrame:
    both = ledger.join(counted, "isbn", "full")
    return both.filter(~F.col("expected").eqNullSafe(F.col("found")))


def reviewed_books(books: DataFrame, reviews: DataFrame) -> DataFrame:
    return books.join(reviews, "isbn", "left_semi")


def lapsed_customers(customers: DataFrame, orders: DataFrame) -> DataFrame:
    recent = orders.filter(F.col("day") >= "2024-01-01")
    return customers.join(recent, "customer", "left_anti")


def delivery_quotes(books: DataFrame, couriers: DataFrame) -> DataFrame:
    total = (books.price + couriers.price).alias("total")
    return books.crossJoin(couriers).select("title", "courier", total)


def club_referrals(members: DataFrame) -> DataFrame:
    link = F.col("m.referred_by") == F.col("r.id")
    pairs = members.alias("m").join(members.alias("r"), link, "left")
    return pairs.select("m.name", F.col("r.name").alias("referrer"))


def edition_prices(orders: DataFrame, prices: DataFrame) -> DataFrame:
    priced = orders.join(prices, ["isbn", "format"], "left")
    return priced.select("order_id", "price")


def postage_due(parcels: DataFrame, rates: DataFrame) -> DataFrame:
    same_zone = parcels.zone.eqNullSafe(rates.zone)
    return parcels.join(rates, same_zone, "left").select("parcel", "pence")


def van_routes(transfers: DataFrame) -> DataFrame:
    back = transfers.select("target", "origin")
    return transfers.union(back).distinct()


def combined_takings(shop: DataFrame, web: DataFrame) -> DataFrame:
    return shop.unionByName(web, allowMissingColumns=True)


def still_owed(items: DataFrame, payments: DataFrame) -> DataFrame:
    billed = items.groupBy("order_id").agg(F.sum("price").alias("price"))
    paid = payments.groupBy("order_id").agg(F.sum("amount").alias("paid"))
    owed = F.col("price") - F.coalesce("paid", F.lit(0))
    both = billed.join(paid, "order_id", "left")
    return both.select("order_id", owed.alias("owed"))
