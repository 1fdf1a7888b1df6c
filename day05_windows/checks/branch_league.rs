use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the default rank",
            "Ranks",
            "Polars' default method is Dense, which gives 1, 1, 2. Spark's \
             rank gives 1, 1, 3, which is RankMethod::Min.",
            |inputs| default_method(inputs.table("branches")?),
        )
        .mistake(
            "nulls left unranked",
            "Ranks",
            "Polars gives a null no rank, and Spark ranks it last. The \
             recipes rank_descending and dense_rank_descending do as Spark \
             does.",
            |inputs| port(inputs.table("branches")?),
        )
}

fn default_method(branches: LazyFrame) -> PolarsResult<LazyFrame> {
    let rank = |method| {
        let options = RankOptions { method, descending: true };
        col("loans").rank(options, None)
    };
    Ok(branches.sort(["branch"], Default::default()).with_columns([
        rank(RankMethod::Ordinal).alias("line"),
        rank(RankOptions::default().method).alias("place"),
        rank(RankMethod::Dense).alias("band"),
    ]))
}

fn port(branches: LazyFrame) -> PolarsResult<LazyFrame> {
    let rank = |method| {
        let options = RankOptions { method, descending: true };
        col("loans").rank(options, None)
    };
    Ok(branches.sort(["branch"], Default::default()).with_columns([
        rank(RankMethod::Ordinal).alias("line"),
        rank(RankMethod::Min).alias("place"),
        rank(RankMethod::Dense).alias("band"),
    ]))
}
