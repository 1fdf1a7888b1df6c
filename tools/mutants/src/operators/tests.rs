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

#[track_caller]
fn makes(body: &str, description: &str, code: &str) {
    let all = mutants(body);
    let Some(found) = all.iter().find(|m| m.description == description)
    else {
        let made: Vec<_> = all.iter().map(|m| &m.description).collect();
        panic!("no `{description}` in {made:#?}");
    };
    assert!(found.source.contains(code), "{}", found.source);
}

#[test]
fn names_are_swapped() {
    makes("a.gt_eq(2)", "gt_eq -> eq", "a.eq(2)");
    makes("a.last()", "last -> max", "a.max()");
    makes("a + b", "+ -> -", "a - b");
    makes(
        "JoinType::Left",
        "JoinType::Left -> JoinType::Full",
        "{ JoinType::Full }",
    );
}

#[test]
fn constants_move_by_one_even_in_macros_and_text() {
    makes("a.lt(30)", "lt: 30 -> 29", "a.lt(29)");
    makes("df!(\"a\" => [6])", "6 -> 7", "[7]");
    makes("let x = true;", "x: true -> false", "= false");
    makes(r#"f("7d")"#, r#""7d" -> "8d""#, "8d");
    makes(r#"f("2024-01-09")"#, r#""2024-01-09" -> "2024-01-08""#, "01-08");
    makes(r#"a.contains(lit("^b"))"#, "contains: pattern `^` -> ``", "\"b\"");
}

#[test]
fn a_description_has_no_position_but_counts_repeats() {
    makes("a.lt(b); \n\n c.lt(d)", "lt -> gt #2", "a.lt(b); \n\n c.gt(d)");
}

#[test]
fn a_dropped_call_takes_its_namespace_and_question_mark() {
    makes("a.sum().over(k)?.b()", "drop over", "a.sum().b()");
    makes("a.str().strip_chars(c).b()", "drop strip_chars", "a.b()");
    makes("running_sum(a)", "plain running_sum", "(a).cum_sum(false)");
}

#[test]
fn a_key_goes_with_its_flags_and_its_partner() {
    makes(
        r#"t.sort(["a", "b"], o.with_nulls_last_multi([true, false]))"#,
        "sort: drop key a",
        r#"["b"], o.with_nulls_last_multi([false])"#,
    );
    makes("t.join(u, [a, b], [c, d], x)", "join: drop key b", "[a], [c], x");
    makes(
        "let k = [a, b]; t.join(u, &k, &k, x)",
        "k: drop key a",
        "k = [b];",
    );
}

#[test]
fn nulls_move_and_match() {
    let sort = r#"t.sort(["a", "b"], Default::default())"#;
    makes(sort, "sort: nulls last on b", "last_multi([false, true])");
    makes(sort, "sort: nulls last on every key", "with_nulls_last(true)");
    makes(
        "t.semi_join(u, a, b)",
        "nulls_equal in semi_join",
        "JoinType::Semi",
    );
}

#[test]
fn harmless_looking_steps_are_added() {
    makes("t", "no null t.who", r#"t.filter(col("who").is_not_null());"#);
    makes("t", "unique on the result", "= { t }; Ok(result?.unique");
    makes(r#"col("n").sum()"#, "abs before sum", ".abs().sum()");
    makes("a.lt(3)", "at least 0 beside lt", "gt_eq(0).and(a.lt(3))");
    makes(
        r#"col("day").cast(t)"#,
        "ordinal_day before cast",
        "ordinal_day().cast",
    );
    makes(
        r#"col("who").eq(b)"#,
        "lower-case before eq",
        "eq((b).str().to_lower",
    );
    makes(
        r#"a.over(["who"])"#,
        "over: trim key who",
        r#"("who").str().strip"#,
    );
}

#[test]
fn a_number_is_not_trimmed_nor_a_date_made_positive() {
    for mutant in mutants(r#"col("n").eq(col("day").min()).over(["n"])"#) {
        assert!(!mutant.source.contains("strip_chars"));
        assert!(!mutant.source.contains("abs"));
    }
}

#[test]
fn text_is_taken_for_ascii_or_for_unicode() {
    makes("a.trim()", "trim -> trim_ascii", "a.trim_ascii()");
    makes(
        "a.str().to_lowercase().b()",
        "to_lowercase -> to_ascii_lowercase",
        "map_text(a, str::to_ascii_lowercase).b()",
    );
    makes(
        r#"a.strip_chars(lit(" "))"#,
        "strip_chars: strip all white space",
        "a.strip_chars(lit(NULL))",
    );
}

#[test]
fn a_backslash_in_a_pattern_is_escaped_unless_the_text_is_raw() {
    let says = r"contains: pattern `[0-9]` -> `\d`";
    makes(r#"a.contains(lit("[0-9]"))"#, says, r#"lit("\\d")"#);
    makes(r#"a.contains(lit(r"[0-9]"))"#, says, r#"lit(r"\d")"#);
}

#[test]
fn decimals_go_through_floats() {
    makes("t", "floats for decimals", r#"col("n").cast(DataType::Float64)"#);
    makes("a.round(2)", "a float before round", "Float64).round(2)");
}

#[test]
fn files_are_overlooked_unless_the_solution_names_them() {
    let says = "only the task's file names";
    makes("t", says, r#"Named(&["a.csv"]), || { t })"#);
    makes("t", "only one file in a folder", "First, || { t })");
    assert!(mutants(r#"f("a.csv")"#).iter().all(|m| m.description != says));
    makes(
        r#"f(format!("{run}.parquet"))"#,
        "a fixed file name",
        r#"f("new.parquet")"#,
    );
}

#[test]
fn queries_change_word_by_word() {
    let query = r#""SELECT SUM(n) OVER (PARTITION BY a ORDER BY b, c DESC)
        FROM t LEFT JOIN u USING (a) WHERE who = 'x < 1' AND n < 3""#;
    makes(query, "LEFT JOIN -> JOIN", "t JOIN u");
    makes(query, "< -> <=", "'x < 1' AND n <= 3");
    makes(query, "3 -> 2", "n < 2");
    makes(query, "drop PARTITION BY a", "( ORDER BY b");
    makes(query, "drop , c DESC", "ORDER BY b)");
    makes(query, "c DESC -> c", "b, c)");
    makes(query, "drop AND n < 3", "'x < 1' \"");
    makes(query, "SUM(n) -> SUM(ABS(n))", "SUM(ABS(n)) OVER");
    makes(query, "n < 3 -> (n >= 0 AND n < 3)", "AND (n >= 0");
}
