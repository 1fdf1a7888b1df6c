// Sales report
//
// The capstone: the lesson's challenge, for the bank's insurance sellers.
// Write it without looking at the worked example. Take each seller's sales by
// date, then by amount, nulls first, and add:
//
// - `num`: 1, 2, 3 and so on;
// - `total` and `mean`: of the known amounts up to the end of that date;
// - `diff`: the amount minus that of the sale before;
// - `region_sum`: the region's total, or null for a sale with no region.
//
// A sum or a mean with no known amount is null.
//
// In Spark:
//
//     dates = Window.partitionBy("seller").orderBy("date")
//     rows = Window.partitionBy("seller").orderBy("date", "amount")
//     sums = sales.groupBy("region").agg(F.sum("amount").alias("region_sum"))
//     return sales.withColumns(
//         {
//             "num": F.row_number().over(rows),
//             "total": F.sum("amount").over(dates),
//             "mean": F.avg("amount").over(dates),
//             "diff": F.col("amount") - F.lag("amount").over(rows),
//         }
//     ).join(sums, "region", "left")
//
// sales (String, String, Date, Int64):
//
//     region  seller  date        amount
//     South   Lucía   2023-01-01  500
//     South   Lucía   2023-01-05  200
//     South   Lucía   2023-01-10  800
//     North   Miguel  2023-01-02  300
//     North   Miguel  2023-01-09  400
//     North   Carla   2023-01-03  1000
//     North   Carla   2023-01-04  200
//
// Expected, in any order (String, String, Date, Int64, Int32, Int64, Float64,
// Int64, Int64):
//
//     region  seller  date        amount  num  total  mean    diff  region_sum
//     North   Carla   2023-01-03  1000    1    1000   1000.0  null  1900
//     North   Carla   2023-01-04  200     2    1200   600.0   -800  1900
//     North   Miguel  2023-01-02  300     1    300    300.0   null  1900
//     North   Miguel  2023-01-09  400     2    700    350.0   100   1900
//     South   Lucía   2023-01-01  500     1    500    500.0   null  1500
//     South   Lucía   2023-01-05  200     2    700    350.0   -300  1500
//     South   Lucía   2023-01-10  800     3    1500   500.0   600   1500
//
// `use shared::recipes::*` below brings in the recipes, which are in
// shared/src/recipes.rs. One of them may help here.
//
// Check: cargo course check sales_report
// Hint:  cargo course hint sales_report

use polars::prelude::*;
use shared::recipes::*;

/// Each sale, with its seller's running figures and its region's total.
pub fn sales_report(sales: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
