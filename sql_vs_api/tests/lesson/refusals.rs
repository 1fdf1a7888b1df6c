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
    query("SELECT 1D FROM loans").fails_with(&["`1D`", "CAST"]);
}

#[test]
fn no_syntax_tree_is_shown() {
    for text in [
        "SELECT (days, fine) IN ((1, 2)) FROM loans",
        "SELECT days ^ 2 FROM loans",
        "SELECT CAST(days AS MAP<INT, INT>) FROM loans",
        "INSERT INTO loans VALUES (1)",
        "SELECT transform(array(1), n -> n + 1) FROM loans",
    ] {
        let run = query(text);
        assert!(!run.stderr.contains(['{', '#']), "{}", run.stderr);
        run.fails_with(&["Polars' SQL"]);
    }
}
