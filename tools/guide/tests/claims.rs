//! What the lessons say of Polars, where no step, exercise or entry of the
//! guide shows it. If one fails after an upgrade, reword its lesson.

#[cfg(target_os = "linux")]
use dylib as _;

use std::sync::atomic::{AtomicUsize, Ordering};

use anyhow::Result;
use polars::prelude::udf::UserDefinedFunction;
use polars::prelude::*;
use polars::sql::{FunctionRegistry, SQLContext};

fn table() -> LazyFrame {
    let x = [Some(1_i64), None, Some(3)];
    df!("k" => [1_i64, 1, 2], "x" => x).unwrap().lazy()
}

fn text(values: &[&str]) -> LazyFrame {
    df!("x" => values).unwrap().lazy()
}

fn sql(query: &str) -> PolarsResult<LazyFrame> {
    let mut session = SQLContext::new();
    session.register("t", table());
    session.execute(query)
}

fn names(frame: LazyFrame) -> Result<String> {
    let rows = frame.collect()?;
    let names = rows.get_column_names().into_iter().map(|name| name.as_str());
    Ok(names.collect::<Vec<_>>().join(" "))
}

/// The cells of the column `x`, with spaces between them.
fn cells(frame: LazyFrame) -> Result<String> {
    let rows = frame.collect()?;
    let cells = rows["x"].as_materialized_series().rechunk();
    Ok(cells.iter().map(|x| x.to_string()).collect::<Vec<_>>().join(" "))
}

fn error(frame: PolarsResult<LazyFrame>) -> String {
    frame.and_then(LazyFrame::collect).unwrap_err().to_string()
}

/// Whether the plan filters before `step`. A plan reads from the bottom up.
fn filters_before(step: &str, frame: LazyFrame) -> Result<bool> {
    let plan = frame.explain(true)?;
    Ok(plan.find("FILTER").expect(&plan) > plan.find(step).expect(&plan))
}

fn identity() -> UserDefinedFunction {
    let run = |columns: &mut [Column]| Ok(columns[0].clone());
    let field = |_: &Schema, inputs: &[Field]| Ok(inputs[0].clone());
    UserDefinedFunction::new("same".into(), BaseColumnUdf::new(run, field))
}

mod day01_basics {
    use super::*;

    #[test]
    fn a_result_is_named_after_its_leftmost_input() -> Result<()> {
        let name = |value: Expr| names(table().select([value]));
        assert_eq!(name(col("x") + col("k"))?, "x");
        assert_eq!(name(lit(1) + col("x"))?, "literal");
        let branch = when(col("k").gt(1)).then(col("x")).otherwise(col("k"));
        assert_eq!(name(branch)?, "x");
        assert_eq!(names(sql("SELECT 1 + x FROM t")?)?, "literal");
        Ok(())
    }

    #[test]
    fn with_column_replaces_the_column_of_that_name() -> Result<()> {
        assert_eq!(
            cells(table().with_column(col("x") + lit(1)))?,
            "2 null 4"
        );
        Ok(())
    }

    #[test]
    fn stripping_null_takes_a_no_break_space_too() -> Result<()> {
        let strip = |characters| {
            let trimmed = col("x").str().strip_chars(characters);
            let numbers = text(&[" 7\t", "7\u{a0}"]);
            cells(numbers.select([trimmed.cast(DataType::Int64)]))
        };
        assert_eq!(strip(lit(NULL))?, "7 7");
        assert_eq!(strip(lit(" \t\r\n"))?, "7 null");
        Ok(())
    }

    #[test]
    fn a_bare_string_in_otherwise_is_a_column() -> Result<()> {
        let branch = when(col("k").gt(1)).then(lit(0)).otherwise("k");
        assert_eq!(cells(table().select([branch.alias("x")]))?, "1 1 0");
        Ok(())
    }

    #[test]
    fn sql_puts_nulls_first_when_descending() -> Result<()> {
        let query = "SELECT x FROM t ORDER BY x DESC";
        assert_eq!(cells(sql(query)?)?, "null 3 1");
        Ok(())
    }
}

mod joins_unions {
    use super::*;

    #[test]
    fn a_join_leaves_its_key_where_it_was() -> Result<()> {
        for how in [JoinType::Inner, JoinType::Left] {
            let (key, keys) = ([col("x")], table().select([col("x")]));
            let joined = table().join(keys, &key, &key, how.into());
            assert_eq!(names(joined)?, "k x");
        }
        Ok(())
    }

    #[test]
    fn nulls_equal_applies_to_every_key() -> Result<()> {
        let rows =
            df!("k" => [None, Some(1)], "x" => [Some(2), None])?.lazy();
        let keys = [col("k"), col("x")];
        let args = JoinArgs { nulls_equal: true, ..JoinType::Inner.into() };
        let joined = rows.clone().join(rows, &keys, &keys, args);
        assert_eq!(joined.collect()?.height(), 2);
        Ok(())
    }

    #[test]
    fn concat_widens_only_when_asked_and_as_far_as_text() -> Result<()> {
        let stack = |other: LazyFrame, to_supertypes| {
            let args = UnionArgs { to_supertypes, ..Default::default() };
            cells(concat([df!("x" => [1_i64])?.lazy(), other], args)?)
        };
        assert!(stack(df!("x" => [2.5])?.lazy(), false).is_err());
        assert_eq!(stack(df!("x" => [2.5])?.lazy(), true)?, "1.0 2.5");
        assert_eq!(stack(text(&["2"]), true)?, r#""1" "2""#);
        Ok(())
    }

    #[test]
    fn a_date_is_not_compared_with_text() {
        let date = col("x").strict_cast(DataType::Date);
        let days = text(&["2024-01-02"]).select([date]);
        let later = days.filter(col("x").gt_eq(lit("2024-01-01")));
        assert!(error(Ok(later)).contains("cannot compare"));
    }
}

mod day05_windows {
    use super::*;

    #[test]
    fn max_passes_over_nan() -> Result<()> {
        let rows = df!("x" => [1.0, f64::NAN])?.lazy();
        assert_eq!(cells(rows.select([col("x").max()]))?, "1.0");
        Ok(())
    }

    #[test]
    fn rolling_sum_by_is_a_range_frame() -> Result<()> {
        let week = RollingOptionsDynamicWindow {
            window_size: Duration::parse("7d"),
            min_periods: 1,
            closed_window: ClosedWindow::Right,
            fn_params: None,
        };
        let rows =
            df!("day" => [1, 2, 2, 7, 8, 20], "x" => [1, 2, 4, 8, 16, 32])?;
        let day = col("day").cast(DataType::Date);
        let sums = rows.lazy().select([col("x").rolling_sum_by(day, week)]);
        assert_eq!(cells(sums)?, "1 7 7 15 30 32");
        Ok(())
    }
}

mod df5_pipeline {
    use super::*;

    #[test]
    fn a_filter_passes_a_window_only_on_its_partition_key() -> Result<()> {
        let least = col("x").min().over(["k"])?.alias("least");
        let filtered = |test| table().with_column(least.clone()).filter(test);
        assert!(filters_before("least", filtered(col("k").eq(1)))?);
        assert!(!filters_before("least", filtered(col("x").eq(1)))?);
        Ok(())
    }

    #[test]
    fn the_default_flags_let_a_filter_through_a_map() {
        assert!(OptFlags::default().contains(OptFlags::PREDICATE_PUSHDOWN));
    }

    #[test]
    fn cache_keeps_rows_for_one_run() -> Result<()> {
        static RUNS: AtomicUsize = AtomicUsize::new(0);
        let count = |rows| {
            RUNS.fetch_add(1, Ordering::Relaxed);
            Ok(rows)
        };
        let cached =
            table().map(count, OptFlags::empty(), None, None).cache();
        let both = concat([cached.clone(), cached], UnionArgs::default())?;
        for run in 1..=2 {
            both.clone().collect()?;
            assert_eq!(RUNS.load(Ordering::Relaxed), run);
        }
        Ok(())
    }

    #[test]
    fn filters_that_differ_stop_at_a_shared_cache() -> Result<()> {
        let cached = table().with_column(col("x").alias("copy")).cache();
        let branches =
            ["k", "x"].map(|c| cached.clone().filter(col(c).gt(1)));
        let plan = concat(branches, UnionArgs::default())?.explain(true)?;
        let below = plan.rsplit_once("CACHE").expect(&plan).1;
        assert!(!below.contains("FILTER"), "{plan}");
        Ok(())
    }

    #[test]
    fn a_sink_writes_nothing_until_it_is_collected() -> Result<()> {
        let folder = tempfile::tempdir()?;
        let file = folder.path().join("t.parquet");
        let target = SinkTarget::Path(PlRefPath::try_from_path(&file)?);
        let sink = table().sink(
            SinkDestination::File { target },
            FileWriteFormat::Parquet(Default::default()),
            UnifiedSinkArgs::default(),
        )?;
        assert!(!file.exists());
        sink.collect_with_engine(Engine::Streaming)?;
        assert!(file.exists());
        Ok(())
    }
}

mod sql_vs_api {
    use super::*;

    #[test]
    fn an_integer_sum_wraps_around() -> Result<()> {
        let mut session = SQLContext::new();
        session.register("t", df!("x" => [i64::MAX, 1])?.lazy());
        let sum = session.execute("SELECT SUM(x) FROM t")?;
        assert_eq!(cells(sum)?, i64::MIN.to_string());
        Ok(())
    }

    #[test]
    fn when_computes_the_branch_that_it_does_not_take() {
        let number = when(col("x").eq(lit("7")))
            .then(col("x").strict_cast(DataType::Int64))
            .otherwise(lit(NULL));
        let numbers = text(&["7", "seven"]).select([number]);
        assert!(error(Ok(numbers)).contains("seven"));
    }

    #[test]
    fn a_filter_does_not_pass_a_function_of_your_own() -> Result<()> {
        let copy = identity().call(vec![col("x")]).alias("copy");
        let rows = table().with_column(copy).filter(col("k").eq(1));
        assert!(!filters_before("copy", rows)?);
        Ok(())
    }

    #[test]
    fn the_default_registry_refuses_a_function() {
        let mut session = SQLContext::new();
        assert!(session.registry_mut().register("same", identity()).is_err());
    }

    #[test]
    fn only_the_outer_query_sees_a_registry() -> Result<()> {
        struct Same;
        impl FunctionRegistry for Same {
            fn register(
                &mut self,
                _: &str,
                _: UserDefinedFunction,
            ) -> PolarsResult<()> {
                polars_bail!(ComputeError: "this registry is fixed")
            }
            fn get_udf(
                &self,
                _: &str,
            ) -> PolarsResult<Option<UserDefinedFunction>> {
                Ok(Some(identity()))
            }
            fn contains(&self, name: &str) -> bool {
                name == "same"
            }
        }
        let mut session =
            SQLContext::new().with_function_registry(Arc::new(Same));
        session.register("t", table());
        let call = "SELECT same(x) FROM t";
        assert_eq!(cells(session.execute(call)?)?, "1 null 3");
        for query in [
            format!("SELECT * FROM ({call}) AS u"),
            format!("WITH u AS ({call}) SELECT * FROM u"),
            format!("{call} UNION ALL SELECT x FROM t"),
        ] {
            let error = error(session.execute(&query));
            assert!(error.contains("unsupported function"), "{error}");
        }
        Ok(())
    }

    #[test]
    fn a_query_takes_no_parameters() {
        for marker in [":search", "?", "$1"] {
            let query = format!("SELECT * FROM t WHERE x = {marker}");
            assert!(error(sql(&query)).contains("Placeholder"));
        }
    }

    #[test]
    fn a_table_of_one_row_stands_in_for_a_parameter() -> Result<()> {
        let mut session = SQLContext::new();
        session.register("t", text(&["St John's", "Quay"]));
        session.register("search", text(&["St John's"]));
        let found =
            session.execute("SELECT x FROM t JOIN search USING (x)")?;
        assert_eq!(cells(found)?, r#""St John's""#);
        Ok(())
    }
}
