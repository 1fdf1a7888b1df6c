// Cupping grades
//
// A Python function is called for nulls too, and may return one. `Option`
// says both in Rust. Unlike in Spark, the rows never leave the process.

use polars::prelude::*;

/// Every lot, with `badge` at the end.
pub fn cupping_grades(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let each = |scores: Column| {
        let badges: StringChunked = scores.i64()?.iter().map(badge).collect();
        Ok(badges.into_column())
    };
    let text = |_: &Schema, score: &Field| {
        Ok(Field::new(score.name.clone(), DataType::String))
    };
    Ok(lots.with_column(col("score").map(each, text).alias("badge")))
}

fn badge(score: Option<i64>) -> Option<String> {
    let Some(score) = score else {
        return Some("pending".to_owned());
    };
    (score >= 80).then(|| "*".repeat((score as usize - 75) / 5))
}
