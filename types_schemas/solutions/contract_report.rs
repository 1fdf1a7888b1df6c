// Contract report
//
// Each rule is a boolean expression, named with `alias`. The loop adds one
// for every column, and `extend` adds the fixed ones. One `select` runs them
// all, so the table is read once however many rules there are. `unpivot` then
// gives a row for each lot and rule, and the true rows are counted.
//
// The column `listed` is true for every known origin, so after the left join
// it is null only for an unknown one.

use polars::prelude::*;

/// `rule`, `failures` and `first`, for each rule that is broken.
pub fn contract_report(
    mut delivery: LazyFrame,
    origins: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let mut rules = Vec::new();
    for (name, dtype) in delivery.collect_schema()?.iter() {
        let mut missing = col(name.clone()).is_null();
        if dtype.is_string() {
            let text = col(name.clone()).str().strip_chars(lit(" "));
            missing = missing.or(text.eq(lit("")));
        }
        rules.push(missing.alias(format!("{name} is missing")));
    }

    let bags = || {
        col("bags").str().strip_chars(lit(" \t\r\n")).cast(DataType::Int64)
    };
    let gap = (col("price") - col("quoted")).abs();
    rules.extend([
        col("lot").count().over(["lot"])?.gt(1).alias("lot repeats"),
        col("bags")
            .is_not_null()
            .and(bags().is_null())
            .alias("bags is no number"),
        bags().lt(1).or(bags().gt(320)).alias("bags out of range"),
        col("moisture").gt(12.5).alias("moisture too high"),
        gap.gt(0.5).alias("price off the quote"),
        col("listed").is_null().alias("origin unknown"),
        col("lot"),
    ]);

    let listed = origins.with_column(lit(true).alias("listed"));
    Ok(delivery
        .left_join(listed, "origin", "origin")
        .select(rules)
        .unpivot(UnpivotArgsDSL {
            on: None,
            index: cols(["lot"]),
            variable_name: Some("rule".into()),
            value_name: Some("broken".into()),
        })
        .filter(col("broken"))
        .group_by(["rule"])
        .agg([len().alias("failures"), col("lot").min().alias("first")]))
}
