//! Answers that go wrong in a list, a name or a second run.

use std::path::Path;

use polars::prelude::*;

use super::general_tests::said;
use super::tests::judge;
use crate::check::Check;
use crate::inputs::Inputs;

#[test]
fn a_method_on_the_column_in_place_of_its_lists_is_named() {
    let text =
        said(["text_dates", "route_stops"], Check::default(), "", |i| {
            let stops =
                || col("route").str().split_regex(lit(" *[>/] *"), true);
            Ok(i.table("routes")?.select([
                col("van"),
                stops().first().alias("first"),
                stops().last().alias("last"),
                stops().len().alias("stops"),
            ]))
        });
    assert!(text.contains("the column in place of each list"), "{text}");
}

#[test]
fn eval_in_place_of_agg_is_named_even_beside_another_fault() {
    let source = r#"fn f() { a.list().eval(b).alias("skipped") }"#;
    for (least, wanted) in
        [(30, "a list in place of one"), (0, "comes from `list().eval`")]
    {
        let text = said(
            ["nested_data", "long_plays"],
            Check::default(),
            source,
            |i| {
                let paid = element()
                    .filter(element().gt_eq(least))
                    .clip_max(lit(300));
                let each = |item| col("seconds").list().eval(item);
                Ok(i.table("sessions")?.select([
                    col("session"),
                    each(paid).alias("paid"),
                    each(element().lt(5).any(false)).alias("skipped"),
                ]))
            },
        );
        assert!(text.contains(wanted), "{text}");
    }
}

#[test]
fn one_name_for_a_selection_gets_a_cure_that_works() {
    let place = ["types_schemas", "blank_to_null"];
    let answer = |inputs: &Inputs, named: fn(Expr) -> Expr| {
        let texts = dtype_col(&DataType::String).as_selector().as_expr();
        let text = || texts.clone().str().strip_chars(lit(" "));
        let is_blank = text().eq(lit("")).or(text().eq(lit("n/a")));
        let value = when(is_blank).then(lit(NULL)).otherwise(text());
        Ok(inputs.table("manifest")?.with_columns([named(value)]))
    };
    let source = r#"fn f() { when(s.as_expr()).then(lit(NULL)).alias("n") }"#;
    let namings: [fn(Expr) -> Expr; 2] = [|e| e, |e| e.alias("n")];
    for named in namings {
        let with =
            |code| said(place, Check::default(), code, |i| answer(i, named));
        assert!(with(source).contains("`.name().keep()`"));
        assert!(!with("").contains("selector"));
    }
    let mended = |i: &Inputs| answer(i, |e| e.name().keep());
    let judge = judge(place[0], place[1], Check::default());
    assert_eq!(judge.first_fault(&mended), None);
}

#[test]
fn a_column_in_a_pivots_aggregate_is_told_to_be_element() {
    let text =
        said(["nested_data", "plays_by_device"], Check::default(), "", |i| {
            Ok(i.table("plays")?.pivot(
                cols(["device"]),
                Arc::new(df!("device" => ["phone"])?),
                cols(["listener"]),
                cols(["seconds"]),
                col("seconds").sum(),
                false,
                "_".into(),
                polars::frame::PivotColumnNaming::Auto,
            ))
        });
    assert!(text.contains("`element().sum()`"), "{text}");
}

#[test]
fn an_append_needs_a_new_name_for_each_run_but_not_the_runs_name() {
    let check = Check::default().appends("batch", "run");
    let judge = judge("files_jobs", "nightly_append", check);
    let fault = |name: fn(&str, &Path) -> String| {
        let answer = |inputs: &Inputs| {
            let out = inputs.get::<&Path>("folder")?.join("out");
            std::fs::create_dir_all(&out)?;
            let file = out.join(name(inputs.get("run")?, &out) + ".parquet");
            ParquetWriter::new(std::fs::File::create(file)?)
                .finish(&mut inputs.table("batch")?.collect()?)?;
            inputs.rows(Ok(()))
        };
        judge.failure(&answer, "", &[])
    };
    let fixed = fault(|_, _| "{run}".to_owned()).unwrap();
    assert!(fixed.contains("a second is not"), "{fixed}");
    assert_eq!(fault(|run, _| run.to_owned()), None);
    let first_free = |_: &str, out: &Path| {
        let is_free = |n: &u8| !out.join(format!("{n}.parquet")).exists();
        (0..u8::MAX).find(is_free).unwrap().to_string()
    };
    assert_eq!(fault(first_free), None);
}
