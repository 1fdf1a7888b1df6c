// Contract report
//
// Check a delivery against the rules below. Give one row for each `rule` that
// is broken, with the number of rows that break it as `failures`, and the
// lowest `lot` among them as `first`. If a test gives null for a row, that
// row does not break the rule. Each rule's name is followed by what breaks
// it:
//
// - `NAME is missing`: the value in the column NAME is null, or is text that
//   is empty or only spaces. There is one such rule for every column of
//   `delivery`, whatever columns it has.
// - `lot repeats`: another row has the same lot. Null lots do not count.
// - `bags is no number`: `bags` is not null, but its `try_cast` to an integer
//   is null.
// - `bags out of range`: that integer is below 1 or above 320.
// - `moisture too high`: `moisture` is above 12.5, or is NaN.
// - `price off the quote`: `price` differs by more than 0.50 from its
//   origin's `quoted` price.
// - `origin unknown`: the origin is not in `origins`, which lists each origin
//   at most once.
//
// In Spark:
//
//     rules = {}
//     for name, kind in delivery.dtypes:
//         missing = F.col(name).isNull()
//         if kind == "string":
//             missing |= F.trim(name) == ""
//         rules[f"{name} is missing"] = missing
//
//     bags = F.col("bags").try_cast("long")
//     rules |= {
//         "lot repeats": F.col("copies") > 1,
//         "bags is no number": F.col("bags").isNotNull() & bags.isNull(),
//         "bags out of range": ~bags.between(1, 320),
//         "moisture too high": F.col("moisture") > 12.5,
//         "price off the quote": F.abs(F.col("price") - F.col("quoted")) > 0.5,
//         "origin unknown": F.col("listed").isNull(),
//     }
//
//     listed = origins.withColumn("listed", F.lit(True))
//     copies = F.count("lot").over(Window.partitionBy("lot"))
//     rows = delivery.join(listed, "origin", "left").withColumn(
//         "copies", copies
//     )
//     verdicts = F.array(
//         *[
//             F.struct(F.lit(rule).alias("rule"), test.alias("broken"))
//             for rule, test in rules.items()
//         ]
//     )
//     return (
//         rows.select("lot", F.inline(verdicts))
//         .filter("broken")
//         .groupBy("rule")
//         .agg(F.count("*").alias("failures"), F.min("lot").alias("first"))
//     )
//
// delivery (Int64, String, String, Float64, Decimal(10, 2)):
//
//     lot  origin  bags  moisture  price
//     1    Peru    40    10.5      4.15
//     2    Peru    400   13.0      4.20
//     3    Mars    some  14.0      9.99
//
// origins (String, Decimal(10, 2)):
//
//     origin  quoted
//     Peru    4.00
//
// Expected, in any order (String, Int64, Int64):
//
//     rule               failures  first
//     bags is no number  1         3
//     bags out of range  1         2
//     moisture too high  2         2
//     origin unknown     1         3
//
// Check: cargo course check contract_report
// Hint:  cargo course hint contract_report

use polars::prelude::*;

/// `rule`, `failures` and `first`, for each rule that is broken.
pub fn contract_report(
    delivery: LazyFrame,
    origins: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}
