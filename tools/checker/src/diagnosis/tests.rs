//! Wrong answers to real exercises, judged on Spark's recorded answers.

use catalog::Exercise;
use polars::prelude::*;

use crate::check::Check;
use crate::inputs::Inputs;
use crate::judge::Judge;

type Answer = fn(LazyFrame) -> LazyFrame;

fn judge(lesson: &str, name: &str, check: Check) -> Judge {
    let root = protocol::cargo::workspace();
    Judge::new(&Exercise::find(root.as_ref(), lesson, name).unwrap(), check)
        .unwrap()
}

/// The failure of an answer in lesson 1, on one line.
fn failure(name: &str, check: Check, source: &str, answer: Answer) -> String {
    let judge = judge("day01_basics", name, check);
    let table = judge.data[0].tables.keys().next().unwrap();
    let function = |inputs: &Inputs| Ok(answer(inputs.table(table)?));
    let text = judge.review(&function, source, &[]).expect("it fails");
    Vec::from_iter(text.split_whitespace()).join(" ")
}

fn stripped_km() -> Expr {
    col("km").str().strip_chars(lit(NULL))
}

#[test]
fn a_mistake_that_agrees_on_the_failing_table_alone_is_not_named() {
    let check = || {
        Check::default().mistake("trimmed but not strict", "", "", |inputs| {
            let km = stripped_km().cast(DataType::Int64);
            Ok(inputs.table("readings")?.with_column(km))
        })
    };
    let strict = failure("odometer_readings", check(), "", |readings| {
        readings.with_column(stripped_km().strict_cast(DataType::Int64))
    });
    assert!(!strict.contains("not strict"), "{strict}");
    assert!(strict.contains("strips a no-break space"), "{strict}");
    let lenient = failure("odometer_readings", check(), "", |readings| {
        readings.with_column(stripped_km().cast(DataType::Int64))
    });
    assert!(lenient.contains("trimmed but not strict"), "{lenient}");
}

fn per_station(rides: LazyFrame, count: Expr, riders: Expr) -> LazyFrame {
    let counts = [count.alias("rides"), riders.n_unique().alias("riders")];
    rides.group_by(["station"]).agg(counts)
}

#[test]
fn a_recurring_fault_is_named_where_no_exercise_lists_it() {
    let cases: [(_, Answer, _); 6] = [
        (
            "average_speed",
            |mut rides| {
                rides.collect_schema().unwrap();
                let speed = col("metres") / col("minutes");
                let mut rides = rides.with_column(speed.alias("speed"));
                rides.collect_schema().unwrap();
                rides
            },
            "integer division",
        ),
        (
            "longest_rides",
            |rides| {
                let order = SortMultipleOptions::default()
                    .with_order_descending_multi([true, false]);
                rides.sort(["minutes", "ride"], order).limit(3)
            },
            "nulls sorted to the wrong end",
        ),
        (
            "riders_per_station",
            |rides| per_station(rides, len(), col("rider")),
            "null counted as a value",
        ),
        (
            "riders_per_station",
            |rides| {
                let rider = || col("rider");
                per_station(rides, rider().count(), rider().drop_nulls())
            },
            "values counted in place of rows",
        ),
        (
            "billable_rides",
            |rides| rides.filter(col("coupon").neq(lit("STAFF"))),
            "a null in a comparison",
        ),
        (
            "odometer_readings",
            |readings| {
                let km = col("km").str().strip_chars(lit(" \t\r\n"));
                readings.with_column(km.cast(DataType::Int64))
            },
            "a cast that hides a bad value",
        ),
    ];
    for (name, answer, habit) in cases {
        let text = failure(name, Check::default(), "", answer);
        assert!(text.contains(&format!("Known mistake: {habit}.")), "{text}");
    }
}

#[test]
fn code_that_only_resembles_a_habit_is_not_blamed_for_it() {
    let cases: [(_, Answer); 3] = [
        ("average_speed", |rides| {
            rides.with_column((col("minutes") / col("metres")).alias("speed"))
        }),
        ("longest_rides", |rides| {
            rides.sort(["minutes", "ride"], Default::default()).limit(3)
        }),
        ("billable_rides", |rides| {
            rides.filter(col("coupon").neq(lit("staff")))
        }),
    ];
    for (name, answer) in cases {
        let text = failure(name, Check::default(), "", answer);
        assert!(!text.contains("Known mistake"), "{text}");
    }
}

#[test]
fn an_error_at_run_time_gets_its_cure() {
    let bare = r#"fn f() { col("coupon").neq("STAFF") }"#;
    let cases: [(_, Answer, _); 5] = [
        (
            r#"fn f() { rides.group_by("coupon") }"#,
            |rides| rides.group_by("coupon").agg([len()]),
            r#"write `group_by(["coupon"])`"#,
        ),
        (
            bare,
            |rides| rides.filter(col("coupon").neq("STAFF")),
            r#"write `lit("STAFF")`"#,
        ),
        ("", |rides| rides.select([col("Coupon")]), r#"Write "coupon"."#),
        (
            "",
            |rides| rides.select([col("ride"), col("ride") + lit(1)]),
            "Give them names with",
        ),
        (
            "",
            |_| LazyCsvReader::new("rides.csv".into()).finish().unwrap(),
            "there is no file to read",
        ),
    ];
    for (source, answer, cure) in cases {
        let text =
            failure("billable_rides", Check::default(), source, answer);
        assert!(text.contains(cure), "{text}");
    }
    let typo = r#"fn f() { col("STAFF") }"#;
    let text = failure("billable_rides", Check::default(), typo, |rides| {
        rides.select([col("STAFF")])
    });
    assert!(!text.contains("lit("), "{text}");
}

#[test]
fn a_path_outside_the_folder_gets_its_cure() {
    let judge = judge("files_jobs", "supplier_prices", Check::default());
    for path in ["prices.csv", "*.nothing"] {
        let read = |_: &Inputs| LazyCsvReader::new(path.into()).finish();
        let text = judge.review(&read, "", &[]).unwrap();
        assert!(text.contains("`folder.join(\""), "{text}");
    }
}

#[test]
fn an_answer_in_sql_gets_its_cure_in_sql() {
    let source = "fn f() { sql.execute(QUERY) }";
    let text = failure("workshop_queue", Check::default(), source, |bikes| {
        let mut sql = polars::sql::SQLContext::new();
        sql.register("bikes", bikes);
        let query = "SELECT bike, serviced FROM bikes WHERE NOT retired \
                     ORDER BY serviced, bike NULLS FIRST";
        sql.execute(query).unwrap()
    });
    assert!(text.contains("`NULLS FIRST` after each"), "{text}");
    assert!(!text.contains("with_nulls_last"), "{text}");
}

#[test]
fn a_column_that_was_dropped_is_called_that() {
    let text = failure("billable_rides", Check::default(), "", |rides| {
        rides.select([col("ride")]).filter(col("coupon").is_null())
    });
    assert!(text.contains("The input has `coupon`"), "{text}");
}

#[test]
fn a_sort_of_whole_lists_is_named() {
    let judge = judge("nested_data", "listener_genres", Check::default());
    let function = |inputs: &Inputs| {
        let genres = col("genre").str().to_lowercase().drop_nulls().unique();
        let sorted = col("genres").sort(Default::default());
        let label = sorted.list().join(lit(", "), true).alias("label");
        let groups = inputs.table("plays")?.group_by_stable(["listener"]);
        let genres = genres.reverse().alias("genres");
        Ok(groups.agg([genres]).with_column(label))
    };
    let text = judge.review(&function, "", &[]).unwrap();
    assert!(text.contains("`list().sort(..)`"), "{text}");
}
