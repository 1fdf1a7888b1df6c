//! A refusal says what Polars' SQL lacks, in the query's words, and the cure.

use crate::warnings::{query, select};

#[test]
fn valid_spark_that_polars_refuses_points_to_the_recipe() {
    for (item, entry) in [
        ("ROW_NUMBER() OVER (ORDER BY days DESC, out)", "Mixed dir"),
        ("SUM(days) OVER (ORDER BY out ROWS 1 PRECEDING)", "A bounded"),
        (
            "SUM(days) OVER (ORDER BY out RANGE UNBOUNDED PRECEDING)",
            "The default",
        ),
        ("LAG(days, 1, 0) OVER (ORDER BY out)", "LAG with a default"),
        ("SUM(DISTINCT days)", "SUM of distinct"),
        ("days * 2 AS twice, twice + 1", "An alias reused"),
        ("(SELECT MAX(days) FROM loans)", "A subquery as a value"),
        ("days DIV 7", "DIV"),
        ("out + INTERVAL 7 DAY", "An interval"),
        ("my_function(days)", "A user-defined function"),
    ] {
        select(item).fails_with(&[&format!("See \"{entry}")]);
    }
    for (text, entry) in [
        ("SELECT * FROM global_temp.loans", "A global view"),
        ("SELECT shelf FROM loans GROUP BY ROLLUP(shelf)", "ROLLUP"),
        ("SELECT shelf FROM loans GROUP BY shelf WITH CUBE", "ROLLUP"),
        (
            "SELECT n FROM loans LATERAL VIEW explode(array(1)) e AS n",
            "LATERAL",
        ),
        ("SELECT book FROM loans EXCEPT ALL SELECT 'Emma'", "EXCEPT ALL"),
    ] {
        query(text).fails_with(&[&format!("See \"{entry}")]);
    }
}

#[test]
fn a_function_of_sparks_is_answered_with_what_to_write() {
    select("year(out)").fails_with(&["`year(out)`", "EXTRACT(YEAR FROM d)"]);
    select("NVL(shelf, '')").fails_with(&["`NVL(shelf, '')`", "COALESCE"]);
    select("regexp_replace(book, 'a', '')")
        .fails_with(&["`F.regexp_replace`"]);
    let rare = select("soundex(book)");
    assert!(!rare.stderr.contains("user-defined"), "{}", rare.stderr);
    rare.fails_with(&["no function `soundex`", "DataFrame API"]);
}

#[test]
fn what_polars_would_answer_wrongly_is_refused() {
    let join = "SELECT a.book FROM loans a LEFT JOIN loans b ON a.shelf = b.shelf AND a.days < b.days";
    query(join).fails_with(&[
        "wrongly",
        "days < days",
        "inner join in a CTE",
    ]);
    select("LAST_VALUE(days) OVER (PARTITION BY shelf)")
        .fails_with(&["wrongly"]);
    select("STDDEV(days) OVER (ORDER BY book)").fails_with(&["wrongly"]);
    let counted = "SELECT COUNT(*) FROM loans b WHERE b.shelf = a.shelf";
    query(&format!("SELECT book FROM loans a WHERE EXISTS ({counted})"))
        .fails_with(&["an aggregate gives one"]);
    query("SELECT 1D FROM loans").fails_with(&["`1D`", "CAST"]);
}

#[test]
fn the_spelling_that_a_refusal_shows_runs() {
    for (item, other) in [
        ("CAST(days AS long)", "CAST(days AS BIGINT)"),
        ("'2024-3-4' < out", "DATE '2024-03-04' < out"),
        ("days = '14'", "days = 14"),
        ("days IN (0, fine)", "(days = 0 OR days = fine)"),
        ("LENGTH(days)", "LENGTH(CAST(days AS STRING))"),
        ("out + 7", "CAST(CAST(out AS INT) + 7 AS DATE)"),
        ("TRIM('E', book)", "TRIM(BOTH 'E' FROM book)"),
        ("1e3", "1.0e3"),
        ("2.5BD", "CAST(2.5 AS DECIMAL(3, 1))"),
    ] {
        select(item).fails_with(&[&format!("Write `{other}`")]);
        assert_eq!(select(other).succeeds().stdout.lines().count(), 4);
    }
}

#[test]
fn a_cast_that_case_guards_is_answered_with_try_cast() {
    let run = select("CASE WHEN book = '7' THEN CAST(book AS INT) END");
    assert!(!run.stderr.contains('#'), "{}", run.stderr);
    run.fails_with(&["'book'", "TRY_CAST"]);
}

#[test]
fn a_column_of_the_outer_row_is_not_called_missing() {
    for test in [
        "days NOT IN (SELECT days FROM loans b WHERE b.shelf = a.shelf)",
        "days IN (SELECT MAX(days) FROM loans b WHERE b.shelf = a.shelf)",
    ] {
        query(&format!("SELECT book FROM loans a WHERE {test}"))
            .fails_with(&["the outer row's `a.shelf`"]);
    }
    query("SELECT book FROM loans a WHERE days NOT IN (SELECT a.town)")
        .fails_with(&["`a.town` is no column"]);
}

#[test]
fn what_spark_rejects_is_not_answered() {
    for (text, words) in [
        ("SELECT * EXCEPT (boook) FROM loans", "`boook`"),
        ("SELECT DISTINCT shelf FROM loans ORDER BY days", "DISTINCT"),
        ("SELECT book FROM loans WHERE days > AVG(days)", "in a CTE"),
        ("SELECT CASE WHEN out THEN 1 END FROM loans", "Boolean"),
        ("SELECT DISTINCT a.days AS days FROM loans a ORDER BY a.days", "AS"),
        ("SELECT book FROM loans QUALIFY days > 0", "Use WHERE"),
        ("SELECT days AS a, fine AS a FROM loans ORDER BY a", "two results"),
        ("WITH a AS (SELECT 1), a AS (SELECT 2) SELECT * FROM a", "two CTEs"),
        (
            "SELECT SUM(days) OVER () AS days FROM loans QUALIFY days > 5",
            "both a column and a result",
        ),
    ] {
        let run = query(text);
        assert!(!run.stderr.contains('#'), "{}", run.stderr);
        run.fails_with(&[words]);
    }
}

#[test]
fn no_syntax_tree_is_shown() {
    for text in [
        "SELECT (days, fine) IN ((1, 2)) FROM loans",
        "SELECT days ^ 2 FROM loans",
        "SELECT days DIV 2 FROM loans",
        "SELECT ROUND(LENGTH('\"' || book), days) FROM loans",
        "SELECT CAST(days AS MAP<INT, INT>) FROM loans",
        "INSERT INTO loans VALUES (1)",
        "SELECT transform(array(1), n -> n + 1) FROM loans",
    ] {
        let run = query(text);
        assert!(!run.stderr.contains(['{', '#']), "{}", run.stderr);
        run.fails_with(&["Polars' SQL"]);
    }
}
