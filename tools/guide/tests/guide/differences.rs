//! The Polars code of each difference, by the ids of `spark/differences.toml`.
//! Before each `=>` is the obvious code, and after it the recipe.

use std::fs::File;

use polars::prelude::udf::UserDefinedFunction;
use polars::prelude::*;
use polars::sql::{FunctionRegistry, SQLContext};
use shared::recipes::*;

/// The tables `t` and `u`, and the `path` of the entry's file.
pub type Code = fn(LazyFrame, LazyFrame, &str) -> PolarsResult<LazyFrame>;

macro_rules! pairs {
    ($t:ident, $u:ident, $path:ident:
     $($id:ident: $obvious:expr => $recipe:expr;)*) => {
        &[$((
            stringify!($id),
            |$t, $u, $path| Ok($obvious),
            |$t, $u, $path| Ok($recipe),
        )),*]
    };
}

/// The obvious code and the recipe of `id`, as they are written below.
pub fn source_of(id: &str) -> Option<[String; 2]> {
    let source = include_str!("differences.rs").replace("\r\n", "\n");
    let entry = source.split_once(&format!("\n    {id}:\n"))?.1;
    let (obvious, rest) = entry.split_once("\n    =>\n")?;
    let recipe = rest.split_once("\n    ;\n")?.0;
    Some([obvious, recipe].map(|code| {
        let code = code.trim_end();
        let inner = code
            .strip_prefix("        {\n")
            .and_then(|c| c.strip_suffix('}'));
        textwrap::dedent(inner.unwrap_or(code)).trim_end().to_owned()
    }))
}

#[allow(unused_variables, clippy::needless_question_mark)]
pub const PAIRS: &[(&str, Code, Code)] = pairs! { t, u, path:
    tied_days:
        t.sort(["day"], Default::default())
            .with_column(col("x").cum_sum(false).alias("total"))
    =>
        t.sort(["day"], Default::default())
            .with_column(running_sum(col("x")).alias("total"))
            .with_column(col("total").last().over(["day"])?)
    ;
    null_row:
        t.with_column(col("x").cum_sum(false).alias("total"))
    =>
        t.with_column(running_sum(col("x")).alias("total"))
    ;
    null_sum:
        t.select([col("x").sum()])
    =>
        t.select([sum_or_null(col("x"))])
    ;
    null_rank:
        {
            let options = RankOptions { method: RankMethod::Min, descending: true };
            t.with_column(col("x").rank(options, None).alias("rank"))
        }
    =>
        t.with_column(rank_descending(col("x")).alias("rank"))
    ;
    rank_gap:
        {
            let options = RankOptions { descending: true, ..Default::default() };
            t.drop_nulls(None).with_column(col("x").rank(options, None).alias("rank"))
        }
    =>
        {
            let options = RankOptions { method: RankMethod::Min, descending: true };
            t.drop_nulls(None).with_column(col("x").rank(options, None).alias("rank"))
        }
    ;
    descending:
        t.sort(["x"], SortMultipleOptions::default().with_order_descending(true))
    =>
        {
            let options = SortMultipleOptions::default().with_order_descending(true);
            t.sort(["x"], options.with_nulls_last(true))
        }
    ;
    distinct_count:
        t.select([col("x").n_unique()])
    =>
        t.select([col("x").drop_nulls().n_unique()])
    ;
    division:
        t.select([col("x") / lit(2)])
    =>
        t.select([col("x").true_div(lit(2))])
    ;
    remainder:
        t.select([(col("x") / lit(2)).alias("q"), (col("x") % lit(2)).alias("r")])
    =>
        {
            let sign = || when(col("x").lt(0)).then(-1).otherwise(1);
            t.select([
                (sign() * (col("x").abs() / lit(2))).alias("q"),
                (sign() * (col("x").abs() % lit(2))).alias("r"),
            ])
        }
    ;
    by_zero:
        t.select([col("x") / lit(0)])
    =>
        {
            let quotient = col("x").true_div(lit(0));
            let guard = (quotient.clone() * lit(0.0)).strict_cast(DataType::Int64);
            t.select([quotient + guard])
        }
    ;
    narrow_sum:
        t.select([col("x").sum()])
    =>
        t.select([col("x").cast(DataType::Int64).sum()])
    ;
    overflow:
        t.select([col("x").sum()])
    =>
        t.select([sum_or_null(col("x"))])
    ;
    count_gap:
        t.select([col("x").count() - len()])
    =>
        t.select([col("x").count().cast(DataType::Int64) - len()])
    ;
    round_half:
        t.select([col("x").round(2, RoundMode::default())])
    =>
        t.select([col("x").round(2, RoundMode::HalfAwayFromZero)])
    ;
    round_spelling:
        t.select([col("x").round(2, RoundMode::HalfAwayFromZero)])
    =>
        t.select([round_half_up(col("x"), 2)])
    ;
    full_key:
        {
            let joined = t.full_join(u, "id", "id");
            joined.sort(["id"], Default::default())
        }
    =>
        {
            let args = JoinArgs::new(JoinType::Full)
                .with_coalesce(JoinCoalesce::CoalesceColumns);
            t.join(u, [col("id")], [col("id")], args)
        }
    ;
    right_key:
        t.join(u, [col("id")], [col("id")], JoinType::Right.into())
    =>
        t.join(u, [col("id")], [col("id")], JoinType::Right.into())
            .select([col("id"), col("a"), col("b")])
    ;
    union_names:
        concat([t, u], UnionArgs::default())?
    =>
        concat([t, u.rename(["b"], ["a"], true)], UnionArgs::default())?
    ;
    dropped_column:
        t.select([col("a")]).filter(col("id").gt(1))
    =>
        t.filter(col("id").gt(1)).select([col("a")])
    ;
    bare_text:
        t.select([when(col("x").gt(0)).then("HIGH").otherwise(lit(NULL)).alias("x")])
    =>
        {
            let label = when(col("x").gt(0)).then(lit("HIGH")).otherwise(lit(NULL));
            t.select([label.alias("x")])
        }
    ;
    cast_spaces:
        t.select([col("x").cast(DataType::Int64)])
    =>
        t.select([col("x").str().strip_chars(lit(NULL)).strict_cast(DataType::Int64)])
    ;
    cast_word:
        t.select([col("x").cast(DataType::Int64)])
    =>
        t.select([col("x").strict_cast(DataType::Int64)])
    ;
    weekday:
        t.select([col("day").dt().weekday()])
    =>
        t.select([col("day").dt().weekday() % lit(7) + lit(1)])
    ;
    function:
        {
            let mut sql = SQLContext::new();
            sql.register("t", t);
            sql.execute("SELECT twice(x) AS x FROM t")?
        }
    =>
        {
            struct Twice;
            impl FunctionRegistry for Twice {
                fn register(&mut self, _: &str, _: UserDefinedFunction) -> PolarsResult<()> {
                    polars_bail!(ComputeError: "this registry is fixed")
                }
                fn contains(&self, name: &str) -> bool {
                    name == "twice"
                }
                fn get_udf(&self, name: &str) -> PolarsResult<Option<UserDefinedFunction>> {
                    let run = |columns: &mut [Column]| Ok(&columns[0] * 2);
                    let field = |_: &Schema, inputs: &[Field]| Ok(inputs[0].clone());
                    let function = BaseColumnUdf::new(run, field);
                    Ok(Some(UserDefinedFunction::new(name.into(), function)))
                }
            }
            let mut sql = SQLContext::new().with_function_registry(Arc::new(Twice));
            sql.register("t", t);
            sql.execute("SELECT twice(x) AS x FROM t")?
        }
    ;
    late_key:
        LazyJsonLineReader::new(path.into()).finish()?.filter(col("a").eq(2))
    =>
        LazyJsonLineReader::new(path.into())
            .with_infer_schema_length(None)
            .finish()?
            .filter(col("a").eq(2))
    ;
    json_array:
        LazyJsonLineReader::new(path.into()).finish()?
    =>
        JsonReader::new(File::open(path)?).infer_schema_len(None).finish()?.lazy()
    ;
    csv_dates:
        LazyCsvReader::new(path.into()).with_try_parse_dates(true).finish()?
    =>
        LazyCsvReader::new(path.into()).finish()?
    ;
};
