"""The exercises in PySpark. Each body is shown in the exercise's task."""

from pyspark.sql import DataFrame, Window
from pyspark.sql import functions as F


def money_in_and_out(payments: DataFrame) -> DataFrame:
    amount = F.col("amount")
    return payments.groupBy("account").agg(
        F.sum(F.when(amount > 0, amount).otherwise(0)).alias("paid_in"),
        F.count(F.when(amount < 0, 1)).alias("withdrawals"),
    )


def fees_billed(fees: DataFrame) -> DataFrame:
    return fees.groupBy("account").agg(F.sum("fee").alias("billed"))


def net_new_accounts(events: DataFrame) -> DataFrame:
    opened = F.count_if(F.col("event") == "opened")
    closed = F.count_if(F.col("event") == "closed")
    return events.groupBy("branch").agg((opened - closed).alias("growth"))


def share_of_spending(spending: DataFrame) -> DataFrame:
    total = F.sum("amount").over(Window.partitionBy("account"))
    return spending.withColumn("share", F.try_divide("amount", total))


def typical_commission(exchanges: DataFrame) -> DataFrame:
    typical = F.round(F.avg("commission"), 2)
    return exchanges.groupBy("currency").agg(typical.alias("typical"))


def ledger_lines(payments: DataFrame) -> DataFrame:
    so_far = (
        Window.partitionBy("account")
        .orderBy("day", "id")
        .rowsBetween(Window.unboundedPreceding, Window.currentRow)
    )
    return payments.withColumn("balance", F.sum("amount").over(so_far))


def running_balance(payments: DataFrame) -> DataFrame:
    so_far = Window.partitionBy("account").orderBy("day")
    return payments.withColumn("balance", F.sum("amount").over(so_far))


def smoothed_cash_demand(readings: DataFrame) -> DataFrame:
    recent = Window.partitionBy("machine").orderBy("day").rowsBetween(-2, 0)
    return readings.withColumn("smoothed", F.avg("paid").over(recent))


def weekly_limit_used(withdrawals: DataFrame) -> DataFrame:
    day_number = F.unix_date("day")
    week = Window.partitionBy("card").orderBy(day_number).rangeBetween(-6, 0)
    return withdrawals.withColumn("used", F.sum("amount").over(week))


def days_between_visits(visits: DataFrame) -> DataFrame:
    by_day = Window.partitionBy("customer").orderBy("day")
    previous = F.lag("day").over(by_day)
    return visits.withColumns(
        {
            "days_since": F.datediff("day", previous),
            "next_visit": F.lead("day").over(by_day),
        }
    )


def branch_league(branches: DataFrame) -> DataFrame:
    best_first = Window.orderBy(F.desc("loans"))
    no_ties = Window.orderBy(F.desc("loans"), "branch")
    return branches.withColumns(
        {
            "line": F.row_number().over(no_ties),
            "place": F.rank().over(best_first),
            "band": F.dense_rank().over(best_first),
        }
    )


def saver_quartiles(savers: DataFrame) -> DataFrame:
    richest_first = Window.orderBy(F.desc("balance"), "account")
    return savers.withColumn("quartile", F.ntile(4).over(richest_first))


def current_address(addresses: DataFrame) -> DataFrame:
    latest_first = Window.partitionBy("customer").orderBy(
        F.desc("moved"), F.desc("id")
    )
    return (
        addresses.withColumn("n", F.row_number().over(latest_first))
        .filter(F.col("n") == 1)
        .drop("n")
    )


def biggest_expenses(expenses: DataFrame) -> DataFrame:
    order = [F.desc("amount"), F.asc("id")]
    biggest_first = Window.partitionBy("account").orderBy(*order)
    return (
        expenses.withColumn("n", F.row_number().over(biggest_first))
        .filter(F.col("n") <= 2)
        .drop("n")
        .orderBy("account", *order)
    )


def repeated_charges(charges: DataFrame) -> DataFrame:
    same = Window.partitionBy("card", "shop", "amount")
    return (
        charges.withColumn("copies", F.count("*").over(same))
        .withColumn("n", F.row_number().over(same.orderBy("id")))
        .filter(F.col("n") == 1)
        .drop("n")
    )


def overdraft_streaks(balances: DataFrame) -> DataFrame:
    by_day = Window.partitionBy("account").orderBy("day")
    run = F.date_sub("day", F.row_number().over(by_day))
    return (
        balances.filter(F.col("balance") < 0)
        .withColumn("run", run)
        .groupBy("account", "run")
        .agg(
            F.min("day").alias("first_day"),
            F.max("day").alias("last_day"),
            F.count("*").alias("days"),
        )
        .drop("run")
    )


def app_sessions(taps: DataFrame) -> DataFrame:
    by_time = Window.partitionBy("customer").orderBy("tapped")
    gap = F.col("tapped") - F.lag("tapped").over(by_time)
    starts = F.when(gap <= F.expr("INTERVAL 30 MINUTES"), 0).otherwise(1)
    return (
        taps.withColumn("starts", starts)
        .withColumn("session", F.sum("starts").over(by_time))
        .groupBy("customer", "session")
        .agg(F.min("tapped").alias("started"), F.count("*").alias("taps"))
    )


def sales_report(sales: DataFrame) -> DataFrame:
    dates = Window.partitionBy("seller").orderBy("date")
    rows = Window.partitionBy("seller").orderBy("date", "amount")
    sums = sales.groupBy("region").agg(F.sum("amount").alias("region_sum"))
    return sales.withColumns(
        {
            "num": F.row_number().over(rows),
            "total": F.sum("amount").over(dates),
            "mean": F.avg("amount").over(dates),
            "diff": F.col("amount") - F.lag("amount").over(rows),
        }
    ).join(sums, "region", "left")
