//! Each piece of advice, on the real compiler's errors about real Polars.

use protocol::cargo::workspace;

use super::*;
use crate::compile::{Build, Built};
use crate::process::{Interrupt, wait};
use crate::program::{Program, modules};

/// A function's body, and what must be said of it.
const CASES: &[(&str, &str)] = &[
    (r#"Ok(t.filter(col("a") == lit(1)))"#, "`a.eq(b)`"),
    (r#"Ok(t.filter(col("a") != lit(1)))"#, "`a.neq(b)`"),
    (r#"Ok(t.filter(col("a")=="x"))"#, "`a.eq(b)`"),
    (r#"Ok(t.filter(col("a") < lit(1)))"#, "`a.lt(b)`"),
    (r#"Ok(t.filter(col("a") >= 1))"#, "`a.gt_eq(b)`"),
    (r#"Ok(t.filter(col("a") && col("b")))"#, "`a.and(b)`"),
    (r#"Ok(t.filter(col("a").gt(1) || col("b")))"#, "`a.or(b)`"),
    (r#"Ok(t.filter(col("a") & col("b")))"#, "`a.and(b)`"),
    (r#"Ok(t.filter(col("a").ge(lit(1))))"#, "`a.gt_eq(b)`"),
    (r#"Ok(t.filter(col("a").le(1)))"#, "`a.lt_eq(b)`"),
    (r#"Ok(t.filter(col("a").ne(lit(1))))"#, "`a.neq(b)`"),
    (r#"Ok(if col("a").gt(1) { t } else { t })"#, "`when(test)"),
    (r#"Ok(t.with_column(col("a").over(["b"])))"#, "write `?`"),
    (r#"Ok(t.select([col("a").over(["b"]).alias("c")]))"#, "write `?`"),
    (r#"Ok(t.select([col("a").over(["b"])]))"#, "write `?`"),
    ("Ok(concat([t], Default::default()))", "write `?`"),
    ("Ok(t.collect().lazy())", "write `?`"),
    ("Ok(t.limit(1)?)", "leave out its `?`"),
    ("t.limit(1)", "`Ok(..)`"),
    ("Ok(t);", "no `;`"),
    ("Ok(t.collect()?)", "`.lazy()`"),
    ("t.collect()", "`Ok(frame.lazy())`"),
    (r#"Ok(t.with_column(col("a") + 1))"#, "`lit(..)`"),
    (r#"Ok(t.with_column(2.5 * col("a")))"#, "`lit(..)`"),
    (r#"Ok(t.filter(col("a").str().starts_with("x")))"#, "`lit(\"..\")`"),
    (r#"Ok(t.select(col("a")))"#, "`[..]`"),
    (r#"Ok(t.select([as_struct([col("a")])]))"#, "`vec![..]`"),
    (r#"Ok(t.with_column(when(col("a")).then(1)))"#, "`.otherwise("),
    (r#"Ok(t.select([when(col("a")).then(1).alias("b")]))"#, "`.otherwise("),
    (r#"let u = t.limit(1); Ok(t.inner_join(u, "a", "a"))"#, "`t.clone()`"),
    (r#"Ok(t.select([sum_or_null(col("a"))]))"#, "`use shared::recipes::*;`"),
    (r#"Ok(t.select([col("a").running_sum()]))"#, "`running_sum(col(..))`"),
    (r#"Ok(t.select([col("a").ewm_mean(1)]))"#, "feature \"ewma\""),
    (r#"Ok(t.withColumn("a", lit(1)))"#, "`t.with_column("),
    (r#"Ok(t.groupBy(["a"]))"#, "`t.group_by("),
    (r#"Ok(t.groupby(["a"]))"#, "`t.group_by("),
    (r#"Ok(t.orderBy(["a"]))"#, "`t.sort("),
    (r#"Ok(t.order_by(["a"]))"#, "`t.sort("),
    (r#"Ok(t.filter(col("a").isNull()))"#, ".is_null()"),
    (r#"Ok(t.where(col("a")))"#, "`t.filter("),
    ("Ok(t.clone().unionAll(t))", "`concat("),
    (r#"Ok(t.select([countDistinct("a")]))"#, ".n_unique()"),
    (r#"Ok(t.clone().join(t, "a", "left_anti"))"#, "`t.anti_join("),
    (r#"Ok(t.clone().join(t, [len()], [len()], "semi"))"#, "`t.semi_join("),
    ("let _ = JoinType::LeftSemi; Ok(t)", "`t.semi_join("),
    ("Ok(t.head(3))", "`t.limit("),
    ("Ok(t.distinct())", "`t.unique("),
    (r#"Ok(t.select([upper(col("a"))]))"#, ".to_uppercase()"),
    (r#"Ok(t.select([F.upper("a")]))"#, ".to_uppercase()"),
    (r#"Ok(t.select([pl.col("a")]))"#, "no `pl.`"),
    (r#"Ok(t.select([col("a").str.to_uppercase()]))"#, "`.str()`"),
];

/// Compiles each body as the file `caseN.rs`, all at once.
fn errors_of(bodies: &[String]) -> Vec<Diagnostic> {
    let folder = tempfile::tempdir().unwrap();
    let names: Vec<_> =
        (0..bodies.len()).map(|n| format!("case{n}")).collect();
    for (name, body) in names.iter().zip(bodies) {
        let code = format!(
            "use polars::prelude::*;\n\
             pub fn f(t: LazyFrame) -> PolarsResult<LazyFrame> {{\n{body}\n}}"
        );
        std::fs::write(folder.path().join(format!("{name}.rs")), code)
            .unwrap();
    }
    let names: Vec<_> = names.iter().map(String::as_str).collect();
    let path = folder.path().join("program.rs");
    let main = modules("cases", folder.path(), &names) + "fn main() {}";
    std::fs::write(&path, main).unwrap();
    let program =
        Program { root: workspace(), package: "day01_basics".into(), path };
    let mut build = Build::start(&program, Interrupt::Signal).unwrap();
    match wait(|| build.poll()).unwrap() {
        Built::Errors(errors) => errors,
        Built::Executable(_) => Vec::new(),
    }
}

#[test]
fn sparks_other_spellings_find_their_rows() {
    let advice = |name: &str| {
        let says = format!("no method named `{name}` found");
        advice::on(&says, "", &workspace()).unwrap_or_default()
    };
    assert!(advice("left_anti").contains("`t.anti_join("));
    assert!(advice("countDistinct").contains(".n_unique()`"));
    assert!(advice("unionAll").contains("`concat("));
    assert_eq!(advice("left"), "", "F.left is not a join");
}

#[test]
#[ignore = "for CI: it runs the compiler many times"]
fn the_first_error_comes_under_what_to_write() {
    let mut faults = Vec::new();
    for (body, advice) in CASES {
        let text =
            explain(&workspace(), "case0", &errors_of(&[body.to_string()]));
        let (above, error) = text.split_once("\n\n").unwrap_or_default();
        let above = above.replace('\n', " ");
        if !above.contains(advice)
            || !error.starts_with("error")
            || text.contains(".into()")
        {
            faults.push(format!("no {advice} for {body} in\n{text}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
#[ignore = "for CI: it runs the compiler"]
fn a_long_error_fits_a_screen_and_keeps_its_mark() {
    let chain = "\n.limit(1)".repeat(30);
    let body = format!("let _: u8 = t{chain};\nOk(t{chain}\n.orderBy(1))");
    let text = explain(&workspace(), "case0", &errors_of(&[body]));
    assert!(text.lines().count() <= MOST_LINES, "{text}");
    assert!(
        text.contains("The first of 2 errors") && text.contains('^'),
        "{text}"
    );
}

#[test]
#[ignore = "for CI: it runs the compiler"]
fn each_feature_called_off_is_off() {
    let methods = names::FEATURES_OFF.map(|(_, all)| all.split(' ').next());
    let call = |method: Option<&str>| match method.unwrap() {
        "AsOf" => "JoinType::AsOf(todo!())".to_owned(),
        "merge_sorted" => "t.merge_sorted()".to_owned(),
        "add_business_days" => "len().dt().add_business_days()".to_owned(),
        other => format!("len().{other}()"),
    };
    let errors = errors_of(&methods.map(call));
    for (number, (feature, _)) in names::FEATURES_OFF.iter().enumerate() {
        let text = explain(&workspace(), &format!("case{number}"), &errors);
        assert!(text.contains(&format!("\"{feature}\"")), "{text}");
    }
}
