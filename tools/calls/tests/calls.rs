//! What the reader finds in code, and where the links lead.

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::LazyLock;

use polars_course_calls::{Api, Reader};

const RECIPES: &str = "pub fn checked(value: Expr, compute: impl FnOnce(Expr) -> Expr) -> Expr { value }";

static API: LazyLock<Api> = LazyLock::new(|| {
    // The lessons' tests keep the index beside their programs.
    let cache =
        Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("debug");
    Api::of(&protocol::cargo::workspace(), &cache).unwrap()
});

#[track_caller]
fn assert_calls(body: &str, expected: &str) {
    let code = format!("fn job(rows: LazyFrame, text: &str) {{ {body} }}");
    let reader = Reader::new(&API, RECIPES, &[]).unwrap();
    assert_eq!(reader.calls_in(&code).unwrap().join(" "), expected);
}

#[test]
fn each_namespace_has_its_own_methods() {
    assert_calls(
        "let items = || col(text).list(); items().contains(a, true); col(text).str().contains(b, true)",
        "col Expr::list ListNameSpace::contains Expr::str StringNameSpace::contains",
    );
    assert_calls(
        "rows.filter(len().filter(a)).collect()?.filter(b)",
        "LazyFrame::filter len Expr::filter LazyFrame::collect DataFrame::filter",
    );
}

#[test]
fn rusts_own_methods_are_not_polars() {
    assert_calls(
        "text.split(' ').filter(|word| word.contains('a')).map(|word| word.len()).sum::<usize>();
         fs::rename(text, text)?; rows.clone(); Duration::from_secs(1).min(b)",
        "",
    );
}

#[test]
fn a_type_is_followed_into_closures_loops_and_macros() {
    assert_calls(
        "checked(a, |wide| wide.sum())",
        "recipes::checked Expr::sum",
    );
    assert_calls(
        "[text].map(col).into_iter().map(|each| each.max())",
        "col Expr::max",
    );
    assert_calls("for each in vec![lit(1)] { each.min(); }", "lit Expr::min");
    assert_calls(
        "df!(text => [NULL])?.height()",
        "df! NULL DataFrame::height",
    );
    assert_calls("let col = |a| a; col(1)", "");
}

#[test]
fn options_and_variants_count() {
    assert_calls(
        "OptFlags::PREDICATE_PUSHDOWN",
        "OptFlags::PREDICATE_PUSHDOWN",
    );
    assert_calls(
        "RankOptions { method: RankMethod::Min, ..Default::default() }; UnionArgs::default()",
        "RankOptions RankOptions.method RankMethod::Min UnionArgs",
    );
    assert_calls(
        "let mut args = JoinArgs::new(a); args.nulls_equal = true;",
        "JoinArgs::new JoinArgs.nulls_equal",
    );
}

#[test]
fn a_method_on_an_unknown_value_is_never_dropped() {
    assert_calls(
        "mystery().sum(); mystery().n_unique()",
        "?::sum Expr::n_unique",
    );
    let reader = Reader::new(&API, RECIPES, &[]).unwrap();
    let shown = |call: &str| BTreeSet::from([call.to_owned()]);
    assert!(reader.is_among("?::sum", &shown("Expr::sum")));
    assert!(!reader.is_among("Expr::sum", &shown("?::sum")));
    assert!(!reader.is_among("Expr::sum", &shown("Expr::sum_all")));
}

#[test]
fn a_link_leads_to_the_build_that_has_the_item() {
    let address = |call| {
        let address = API.address(call).expect(call);
        let parts = address.split('/').skip(3);
        let is_version =
            |part: &&str| part.starts_with(|c: char| c.is_ascii_digit());
        parts.filter(|part| !is_version(part)).collect::<Vec<_>>().join("/")
    };
    for (call, expected) in [
        ("col", "polars/polars/prelude/fn.col.html"),
        ("RoundMode", "polars/polars/prelude/enum.RoundMode.html"),
        (
            "NonExistent::Null",
            "polars/polars/prelude/enum.NonExistent.html#variant.Null",
        ),
        (
            "DateLikeNameSpace::year",
            "polars/polars/prelude/dt/struct.DateLikeNameSpace.html#method.year",
        ),
        ("df!", "polars/polars/macro.df.html"),
        ("Expr::sum", "polars/polars/prelude/enum.Expr.html#method.sum"),
        (
            "JoinType::Anti",
            "polars/polars/prelude/enum.JoinType.html#variant.Anti",
        ),
        (
            "CsvWriter::finish",
            "polars/polars/prelude/trait.SerWriter.html#tymethod.finish",
        ),
        // The pages of `polars` are built without the feature `sql`.
        (
            "SQLContext::execute",
            "polars-sql/polars_sql/struct.SQLContext.html#method.execute",
        ),
    ] {
        assert_eq!(address(call), expected);
    }
    // Two modules of the prelude are called `string`, so neither has pages.
    let source = "crate/polars-plan/source/src/dsl/string.rs#";
    assert!(address("StringNameSpace::contains").starts_with(source));
    // The pages of `polars` are built without the feature `offset_by`.
    assert!(address("DateLikeNameSpace::offset_by").starts_with("crate/"));
    assert!(address("max_horizontal").starts_with("crate/polars-plan/"));
}

/// Has rustdoc write the pages, and looks for each README's links in them.
#[test]
#[ignore = "runs rustdoc on Polars, for a minute or two"]
fn every_link_is_a_page_and_an_anchor_that_rustdoc_writes() {
    let workspace = protocol::cargo::workspace();
    let mut links = BTreeSet::new();
    for lesson in catalog::LESSONS {
        let path = workspace.join(lesson).join("tests/lesson/calls.json");
        let steps: Vec<(String, Vec<String>)> =
            serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
        let calls = steps.iter().flat_map(|step| &step.1);
        links.extend(calls.filter_map(|call| API.address(call)));
    }
    let pages: Vec<Vec<_>> = (links.iter())
        .map(|link| link.splitn(6, '/').skip(3).collect::<Vec<_>>())
        .filter(|parts| parts[0] != "crate")
        .collect();
    assert!(pages.len() > 100, "only {} links", pages.len());

    let mut rustdoc = protocol::cargo::cargo(&workspace);
    // With a lesson among them, Polars keeps the features of our build.
    rustdoc.args(["doc", "--no-deps", "--package", catalog::LESSONS[0]]);
    for package in BTreeSet::from_iter(pages.iter().map(|parts| parts[0])) {
        rustdoc.args(["--package", package]);
    }
    assert!(rustdoc.status().unwrap().success());
    let site = Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("doc");
    let is_broken = |link: &&str| {
        let (page, anchor) =
            link.split_once('#').unwrap_or((*link, "main-content"));
        let html =
            std::fs::read_to_string(site.join(page)).unwrap_or_default();
        !html.contains(&format!("id=\"{anchor}\""))
    };
    let broken: Vec<_> =
        pages.iter().map(|parts| parts[2]).filter(is_broken).collect();
    assert!(broken.is_empty(), "{broken:#?}");
}
