//! The Polars half of the look-up table, by the ids of `spark/lookup.toml`.
//! Each line gives the features that it needs besides `lazy`.

use polars::prelude::*;
use shared::recipes::*;

pub struct Operation {
    pub id: &'static str,
    pub features: &'static str,
    pub code: &'static str,
    pub body: Body,
}

pub enum Body {
    Frame(fn(LazyFrame, LazyFrame) -> PolarsResult<LazyFrame>),
    Expression(fn() -> PolarsResult<Expr>),
}

macro_rules! frames {
    ($t:ident, $u:ident: $($id:ident $features:literal $code:expr;)*) => {
        &[$(Operation {
            id: stringify!($id),
            features: $features,
            code: stringify!($code),
            body: Body::Frame(|$t, #[allow(unused_variables)] $u| Ok($code)),
        }),*]
    };
}

macro_rules! expressions {
    ($($id:ident $features:literal $code:expr;)*) => {
        &[$(Operation {
            id: stringify!($id),
            features: $features,
            code: stringify!($code),
            body: Body::Expression(|| Ok($code)),
        }),*]
    };
}

#[allow(clippy::needless_question_mark)]
pub const FRAMES: &[Operation] = frames! { t, u:
    select "" t.select([col("name"), col("x")]);
    with_column "" t.with_column((col("x") * lit(2)).alias("z"));
    rename "" t.rename(["x"], ["z"], true);
    drop "" t.drop(cols(["x", "y"]));
    filter "" t.filter(col("x").gt(5));
    distinct "" t.unique(None, UniqueKeepStrategy::Any);
    drop_duplicates ""
        t.unique(Some(cols(["team"])), UniqueKeepStrategy::First);
    dropna "" t.drop_nulls(None);
    dropna_subset "" t.drop_nulls(Some(cols(["x"])));
    fillna "" t.with_column(col("x").fill_null(0));
    order_by "" t.sort(["x", "name"], Default::default());
    order_by_desc ""
        t.sort(["day"], SortMultipleOptions::default().with_order_descending(true).with_nulls_last(true));
    limit "" t.limit(2);
    offset "" t.slice(1, 2);
    row_count "" t.select([len().alias("count")]);
    group_count "" t.group_by(["team"]).agg([len().alias("count")]);
    explode "strings"
        t.select([col("name").drop_nulls().str().split(lit(" ")).explode(ExplodeOptions { empty_as_null: false, keep_nulls: false })]);
    cache "" t.collect()?.lazy();
    inner "" t.inner_join(u, "team", "team");
    left "" t.left_join(u, "team", "team");
    right ""
        t.join(u, [col("team")], [col("team")], JoinType::Right.into()).select([col("team"), all().exclude_cols(["team"]).as_expr()]);
    full ""
        t.join(u, [col("team")], [col("team")], JoinArgs::new(JoinType::Full).with_coalesce(JoinCoalesce::CoalesceColumns));
    semi "semi_anti_join" t.semi_join(u, "team", "team");
    anti "semi_anti_join" t.anti_join(u, "team", "team");
    cross "cross_join" t.cross_join(u.select([col("city")]), None);
    null_safe ""
        t.join_builder().with(u).on([col("team")]).join_nulls(true).finish();
    union "" concat([t.clone(), t], UnionArgs::default())?;
    union_by_name "diagonal_concat"
        concat_lf_diagonal([t, u], UnionArgs::default())?;
    intersect "semi_anti_join"
        t.select([col("team").unique()]).join_builder().with(u).on([col("team")]).how(JoinType::Semi).join_nulls(true).finish();
    subtract "semi_anti_join"
        t.select([col("team").unique()]).join_builder().with(u).on([col("team")]).how(JoinType::Anti).join_nulls(true).finish();
};

#[allow(clippy::needless_question_mark)]
pub const EXPRESSIONS: &[Operation] = expressions! {
    lit "" lit("a");
    equal "" col("x").eq(7);
    equal_null_safe "" col("x").eq_missing(7);
    and "" col("x").gt(0).and(col("y").lt(2));
    or "" col("x").gt(0).or(col("y").lt(2));
    not "" col("x").gt(0).not();
    is_null "" col("x").is_null();
    isin "is_in"
        col("x").is_in(lit(Series::new("".into(), [7, 30])).implode(true), false);
    between "" col("x").gt_eq(0).and(col("x").lt_eq(7));
    when "" when(col("x").gt(7)).then(lit("a")).otherwise(lit("b"));
    coalesce "" coalesce(&[col("name"), col("team")]);
    nullif "" when(col("x").eq(7)).then(lit(NULL)).otherwise(col("x"));
    cast "" col("x").strict_cast(DataType::String);
    try_cast "" col("name").cast(DataType::Int64);
    divide "" col("x").true_div(lit(2));
    pmod "" col("x") % lit(4);
    abs "abs" col("x").abs();
    round "round_series abs" round_half_up(col("y"), 2);
    floor "round_series" col("y").floor().cast(DataType::Int64);
    ceil "round_series" col("y").ceil().cast(DataType::Int64);
    pow "" col("y").pow(2);
    greatest "" polars::lazy::dsl::max_horizontal([col("x"), lit(10)])?;
    upper "strings" col("name").str().to_uppercase();
    lower "strings" col("name").str().to_lowercase();
    length "strings" col("name").str().len_chars();
    trim "strings" col("name").str().strip_chars(lit(" "));
    substring "strings" col("name").str().slice(lit(1), lit(3));
    concat "concat_str strings"
        concat_str([col("name"), col("team")], "", false);
    concat_ws "concat_str strings"
        concat_str([col("name"), col("team")], "-", true);
    contains "strings regex" col("name").str().contains_literal(lit("na"));
    startswith "strings" col("name").str().starts_with(lit("A"));
    rlike "strings regex" col("name").str().contains(lit("^[A-B]"), true);
    regexp_replace "strings regex"
        col("name").str().replace_all(lit("[aeo]"), lit("*"), false);
    split "strings"
        col("name").str().split(lit(" ")).list().get(lit(1), true);
    to_date "strings dtype-date"
        lit("04/03/2024").str().to_date(StrptimeOptions { format: Some("%d/%m/%Y".into()), ..Default::default() });
    date_format "temporal" col("day").dt().to_string("%d/%m/%Y");
    year "temporal" col("day").dt().year();
    month "temporal" col("day").dt().month();
    dayofweek "temporal" col("day").dt().weekday() % lit(7) + lit(1);
    trunc "temporal" col("day").dt().truncate(lit("1mo"));
    date_add "temporal offset_by" col("day").dt().offset_by(lit("7d"));
    add_months "temporal offset_by" col("day").dt().offset_by(lit("1mo"));
    datediff "temporal dtype-duration"
        (col("day") - col("day").dt().truncate(lit("1y"))).dt().total_days(false);
    sum "dtype-i128" sum_or_null(col("x"));
    avg "" col("x").mean();
    min "" col("x").min();
    max "" col("x").max();
    count_star "" len();
    count "" col("x").count();
    count_distinct "" col("x").drop_nulls().n_unique();
    count_if "" col("x").gt(0).sum();
    stddev "" col("x").std(1);
    median "" col("x").median();
    first "" col("x").first_non_null();
    sum_over "dtype-i128" sum_or_null(col("x")).over(["team"])?;
    row_number "cum_agg" row_number(col("x")).over(["team"])?;
    rank "rank" rank_descending(col("x")).over(["team"])?;
    dense_rank "rank" dense_rank_descending(col("x")).over(["team"])?;
    lag "" col("x").shift(lit(1)).over(["team"])?;
    lead "" col("x").shift(lit(-1)).over(["team"])?;
    first_value "" col("x").first().over(["team"])?;
    fill_forward ""
        col("x").fill_null_with_strategy(FillNullStrategy::Forward(None)).over(["team"])?;
    running_sum "cum_agg dtype-i128" running_sum(col("x")).over(["team"])?;
    running_avg "cum_agg" running_mean(col("x")).over(["team"])?;
    moving_avg "rolling_window"
        col("x").rolling_mean(RollingOptionsFixedWindow { window_size: 2, min_periods: 1, ..Default::default() }).over(["team"])?;
};
