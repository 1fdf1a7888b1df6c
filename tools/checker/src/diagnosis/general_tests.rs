//! The remedies that need no known mistake to fit exactly.

use polars::prelude::*;

use super::tests::judge;
use crate::check::Check;
use crate::inputs::Inputs;

pub(super) fn said(
    [lesson, name]: [&str; 2],
    check: Check,
    source: &str,
    answer: impl Fn(&Inputs) -> PolarsResult<LazyFrame> + Sync,
) -> String {
    let text = judge(lesson, name, check).review(&answer, source, &[]);
    let text = text.expect("it fails");
    println!("{text}\n");
    Vec::from_iter(text.split_whitespace()).join(" ")
}

fn charges(
    inputs: &Inputs,
    copies: Expr,
    keep: UniqueKeepStrategy,
) -> PolarsResult<LazyFrame> {
    let same = ["card", "shop", "amount"];
    let rows = inputs.table("charges")?;
    let counted = rows.with_column(copies.over(same)?.alias("copies"));
    Ok(counted.unique_stable(Some(cols(same)), keep))
}

#[test]
fn one_of_two_faults_is_named_only_if_its_columns_agree() {
    use UniqueKeepStrategy::{First, Last};
    let with = |keep| {
        let check =
            Check::default().mistake("first seen", "", "", |inputs| {
                charges(inputs, len(), First)
            });
        said(["day05_windows", "repeated_charges"], check, "", |inputs| {
            charges(inputs, col("amount").count(), keep)
        })
    };
    let both = with(First);
    assert!(both.contains("Known mistake: first seen."), "{both}");
    assert!(both.contains("another fault"), "{both}");
    assert!(!with(Last).contains("first seen"));
}

#[test]
fn one_of_two_faults_is_named_only_if_its_tables_agree() {
    fn billed(inputs: &Inputs) -> PolarsResult<LazyFrame> {
        Ok(inputs.table("rides")?.filter(col("coupon").neq(lit("STAFF"))))
    }
    let place = ["day01_basics", "billable_rides"];
    let check = || Check::default().mistake("nulls lost", "", "", billed);
    let judge = judge(place[0], place[1], check());
    let stops_too = |inputs: &Inputs| {
        let rows = inputs.table("rides")?.collect()?;
        polars_ensure!(rows.height() > 0, NoData: "no rides");
        billed(inputs)
    };
    let (failing, _) = judge.first_fault(&billed).unwrap();
    let failing = &judge.data[failing];
    assert!(judge.known_mistake(&stops_too, failing).is_none());
    assert!(judge.one_of_its_mistakes(&stops_too, failing).is_some());
    let loses_more = |inputs: &Inputs| match stops_too(inputs) {
        Ok(rows) => Ok(rows.limit(1)),
        Err(_) => billed(inputs),
    };
    assert!(judge.one_of_its_mistakes(&loses_more, failing).is_none());
    let nothing = said(place, check(), "", |i| Ok(billed(i)?.limit(0)));
    assert!(!nothing.contains("Known mistake"), "{nothing}");
}

#[test]
fn a_pointer_names_the_calls_that_the_wrong_column_lacks() {
    let source = "fn f() { col(a).str().pad_start(b).to_uppercase()\
                  .pad_end(c).cast(DataType::String); concat_str(d) }";
    let with = |source: &str| {
        let place = ["text_dates", "shelf_labels"];
        said(place, Check::default(), source, |inputs| {
            Ok(inputs.table("shelves")?.select([col("depot").alias("label")]))
        })
    };
    let text = with(source);
    assert!(text.contains("Try `str().head` (lesson 7, step `"), "{text}");
    assert!(text.contains("uses for `label`"), "{text}");
    let text = with(&source.replace("(c)", "(c).head(e)"));
    assert!(!text.contains("Try `str().head`"), "{text}");
}

#[test]
fn an_unfinished_answer_gets_no_pointer() {
    let place = ["day01_basics", "billable_rides"];
    let text = said(place, Check::default(), "", |_| todo!());
    assert!(!text.contains("model solution"), "{text}");
}

#[test]
fn text_filled_into_a_frame_is_named_and_a_given_query_gets_no_cast() {
    let with = |source| {
        let place = ["sql_vs_api", "analyst_report"];
        said(place, Check::default(), source, |inputs| {
            let (rides, stations) =
                (inputs.table("rides")?, inputs.table("stations")?);
            let trips = rides.left_join(stations, "station", "station");
            let late = col("minutes").cast(DataType::Int64).gt(45);
            let trips = trips.fill_null(lit("street"));
            let mut sql = polars::sql::SQLContext::new();
            sql.register("trips", trips.with_column(late.alias("late")));
            sql.execute(inputs.get("report")?)
        })
    };
    let text = with(r#"fn f() { a.left_join(b).fill_null(lit("s")) }"#);
    assert!(text.contains("fills every column"), "{text}");
    let text = with(r#"fn f() { col(a).fill_null(lit("s")); c.execute(q) }"#);
    assert!(!text.contains("every column"), "{text}");
    assert!(!text.contains("CAST("), "{text}");
}

#[test]
fn an_output_with_no_rows_lacks_rows_and_not_columns() {
    let place = ["files_jobs", "incremental_load"];
    let text = said(place, Check::default(), "", |_| {
        Ok(df!("folder" => Vec::<&str>::new())?.lazy())
    });
    assert!(text.contains("Rows that Spark has and you lack"), "{text}");
}
