use crate::mutant::{Mutant, mutants_of};
use crate::solution::{Column, Kind, Solution};

fn mutants(body: &str) -> Vec<Mutant> {
    let kinds =
        [("who", Kind::Text), ("n", Kind::Number), ("day", Kind::Date)];
    let columns = kinds.map(|(name, kind)| Column {
        table: "t".into(),
        name: name.into(),
        kind,
        is_decimal: name == "n",
    });
    // The accent makes bytes differ from characters.
    let source = format!("/// Peña, 1\nfn f(t: LazyFrame) {{ {body} }}");
    let parsed = Solution::parse("f", source, columns.into()).unwrap();
    mutants_of(&Solution { file_names: vec!["a.csv".into()], ..parsed })
}

const SORT: &str = r#"t.sort(["a", "b"], Default::default())"#;
const DIGIT: &str = r"contains: pattern `[0-9]` -> `\d`";
const NAMED_FILES: &str = "only the task's file names";
const QUERY: &str = r#""SELECT SUM(n) OVER (PARTITION BY a ORDER BY b, c DESC)
    FROM t LEFT JOIN u USING (a) WHERE who = 'x < 1' AND n < 3""#;

/// A solution's body, one of its mutants, and some of that mutant's code.
const CASES: &[(&str, &str, &str)] = &[
    // Names are swapped.
    ("a.gt_eq(2)", "gt_eq -> eq", "a.eq(2)"),
    ("a.last()", "last -> max", "a.max()"),
    ("a + b", "+ -> -", "a - b"),
    (
        "JoinType::Left",
        "JoinType::Left -> JoinType::Full",
        "{ JoinType::Full }",
    ),
    // Constants move by one even in macros and text.
    ("a.lt(30)", "lt: 30 -> 29", "a.lt(29)"),
    ("df!(\"a\" => [6])", "6 -> 7", "[7]"),
    ("let x = true;", "x: true -> false", "= false"),
    (r#"f("7d")"#, r#""7d" -> "8d""#, "8d"),
    (r#"f("2024-01-09")"#, r#""2024-01-09" -> "2024-01-08""#, "01-08"),
    (r#"a.contains(lit("^b"))"#, "contains: pattern `^` -> ``", "\"b\""),
    // A description has no position but counts repeats.
    ("a.lt(b); \n\n c.lt(d)", "lt -> gt #2", "a.lt(b); \n\n c.gt(d)"),
    // A dropped call takes its namespace and question mark.
    ("a.sum().over(k)?.b()", "drop over", "a.sum().b()"),
    ("a.str().strip_chars(c).b()", "drop strip_chars", "a.b()"),
    ("running_sum(a)", "plain running_sum", "(a).cum_sum(false)"),
    // A key goes with its flags and its partner.
    (
        r#"t.sort(["a", "b"], o.with_nulls_last_multi([true, false]))"#,
        "sort: drop key a",
        r#"["b"], o.with_nulls_last_multi([false])"#,
    ),
    ("t.join(u, [a, b], [c, d], x)", "join: drop key b", "[a], [c], x"),
    ("let k = [a, b]; t.join(u, &k, &k, x)", "k: drop key a", "k = [b];"),
    // Nulls move and match.
    (SORT, "sort: nulls last on b", "last_multi([false, true])"),
    (SORT, "sort: nulls last on every key", "with_nulls_last(true)"),
    ("t.semi_join(u, a, b)", "nulls_equal in semi_join", "JoinType::Semi"),
    // Harmless looking steps are added.
    ("t", "no null t.who", r#"t.filter(col("who").is_not_null());"#),
    ("t", "unique on the result", "= { t }; Ok(result?.unique"),
    (r#"col("n").sum()"#, "abs before sum", ".abs().sum()"),
    ("a.lt(3)", "at least 0 beside lt", "gt_eq(0).and(a.lt(3))"),
    (
        r#"col("day").cast(t)"#,
        "ordinal_day before cast",
        "ordinal_day().cast",
    ),
    (r#"col("who").eq(b)"#, "lower-case before eq", "eq((b).str().to_lower"),
    (r#"a.over(["who"])"#, "over: trim key who", r#"("who").str().strip"#),
    // Text is taken for ASCII or for Unicode.
    ("a.trim()", "trim -> trim_ascii", "a.trim_ascii()"),
    (
        "a.str().to_lowercase().b()",
        "to_lowercase -> to_ascii_lowercase",
        "map_text(a, str::to_ascii_lowercase).b()",
    ),
    (
        r#"a.strip_chars(lit(" "))"#,
        "strip_chars: strip all white space",
        "a.strip_chars(lit(NULL))",
    ),
    // A backslash in a pattern is escaped unless the text is raw.
    (r#"a.contains(lit("[0-9]"))"#, DIGIT, r#"lit("\\d")"#),
    (r#"a.contains(lit(r"[0-9]"))"#, DIGIT, r#"lit(r"\d")"#),
    // Decimals go through floats.
    ("t", "floats for decimals", r#"col("n").cast(DataType::Float64)"#),
    ("a.round(2)", "a float before round", "Float64).round(2)"),
    // Files are overlooked, or get a fixed name.
    ("t", NAMED_FILES, r#"Named(&["a.csv"]), || { t })"#),
    ("t", "only one file in a folder", "First, || { t })"),
    (
        r#"f(format!("{run}.parquet"))"#,
        "a fixed file name",
        r#"f("new.parquet")"#,
    ),
    // Queries change word by word.
    (QUERY, "LEFT JOIN -> JOIN", "t JOIN u"),
    (QUERY, "< -> <=", "'x < 1' AND n <= 3"),
    (QUERY, "3 -> 2", "n < 2"),
    (QUERY, "drop PARTITION BY a", "( ORDER BY b"),
    (QUERY, "drop , c DESC", "ORDER BY b)"),
    (QUERY, "c DESC -> c", "b, c)"),
    (QUERY, "drop AND n < 3", "'x < 1' \""),
    (QUERY, "SUM(n) -> SUM(ABS(n))", "SUM(ABS(n)) OVER"),
    (QUERY, "n < 3 -> (n >= 0 AND n < 3)", "AND (n >= 0"),
];

#[test]
fn each_kind_of_change_is_made() {
    for (body, description, code) in CASES {
        let all = mutants(body);
        let made: Vec<_> = all.iter().map(|m| &m.description).collect();
        let found = all.iter().find(|m| m.description == *description);
        assert!(
            found.is_some_and(|mutant| mutant.source.contains(code)),
            "no `{description}` with `{code}` in {made:#?}"
        );
    }
}

#[test]
fn a_file_that_the_solution_names_is_not_overlooked() {
    let all = mutants(r#"f("a.csv")"#);
    assert!(all.iter().all(|mutant| mutant.description != NAMED_FILES));
}

#[test]
fn a_number_is_not_trimmed_nor_a_date_made_positive() {
    for mutant in mutants(r#"col("n").eq(col("day").min()).over(["n"])"#) {
        assert!(!mutant.source.contains("strip_chars"));
        assert!(!mutant.source.contains("abs"));
    }
}
