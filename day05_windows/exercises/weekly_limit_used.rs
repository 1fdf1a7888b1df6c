// Weekly limit used
//
// A card has a limit on cash over any seven days. Add `used`: all that the
// card withdrew on this row's day and the six calendar days before it. A day
// can have many withdrawals, or none. No column has nulls.
//
// In Spark:
//
//     day_number = F.unix_date("day")
//     week = Window.partitionBy("card").orderBy(day_number).rangeBetween(-6, 0)
//     return withdrawals.withColumn("used", F.sum("amount").over(week))
//
// withdrawals (String, Date, Int64):
//
//     card  day         amount
//     A     2024-03-01  100
//     A     2024-03-03  50
//     A     2024-03-20  30
//     B     2024-03-03  70
//
// Expected, in any order (String, Date, Int64, Int64):
//
//     card  day         amount  used
//     A     2024-03-01  100     100
//     A     2024-03-03  50      150
//     A     2024-03-20  30      30
//     B     2024-03-03  70      70
//
// Check: cargo course check weekly_limit_used
// Hint:  cargo course hint weekly_limit_used

use polars::prelude::*;

/// Each withdrawal, with the amount `used` in the seven days to its day.
pub fn weekly_limit_used(withdrawals: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
