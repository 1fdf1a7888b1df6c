//! `sql` names the guide's entry where Polars and Spark part.

use testkit::Run;

use crate::LESSON;

fn query(text: &str) -> Run {
    LESSON.sandbox().run_with(&["sql", text])
}

fn over(window: &str) -> String {
    format!("SELECT {window} AS x FROM sales")
}

#[test]
fn a_silent_difference_is_warned_of() {
    let named = "FROM sales WINDOW w AS (ORDER BY date)";
    for (text, entry) in [
        (over("avg(amount) OVER (ORDER BY date)"), "A running AVG"),
        (format!("SELECT AVG(amount) OVER w AS x {named}"), "A running AVG"),
        (format!("SELECT COUNT(amount) OVER w AS x {named}"), "COUNT over"),
        (over("SUM(amount) OVER (ORDER BY date)"), "The default frame"),
        (
            format!(
                "WITH a AS ({}) SELECT * FROM a",
                over("MAX(amount) OVER (ORDER BY date)")
            ),
            "The default frame",
        ),
        (over("ROW_NUMBER() OVER (ORDER BY date DESC)"), "DESC inside OVER"),
        (over("LAG(date) OVER (ORDER BY date NULLS LAST)"), "NULLS LAST in"),
        (over("RANK() OVER (ORDER BY date)"), "RANK of a null"),
        (over("amount") + " ORDER BY x", "Nulls in ORDER BY"),
        (over("amount % 2"), "The remainder"),
        ("SELECT age + 1 FROM people".into(), "The name of a computed"),
        (
            "SELECT * FROM employees FULL JOIN departments USING (ID)".into(),
            "FULL JOIN",
        ),
    ] {
        let warning = query(&text).succeeds().stderr;
        assert!(
            warning.contains(&format!("See \"{entry}")),
            "{text}\n{warning}"
        );
        assert_eq!(warning.lines().count(), 1, "{text}\n{warning}");
    }
}

#[test]
fn a_query_that_agrees_with_spark_is_left_alone() {
    for text in [
        over("'AVG(x) OVER (ORDER BY y)'") + " -- ORDER BY x",
        over("AVG(amount) OVER (PARTITION BY region)"),
        over("SUM(amount) OVER (ORDER BY date ROWS UNBOUNDED PRECEDING)"),
        over("ROW_NUMBER() OVER (ORDER BY amount IS NULL, -amount)"),
        over("amount") + " ORDER BY x DESC NULLS LAST",
        "SELECT region, SUM(amount) AS x FROM sales GROUP BY region".into(),
    ] {
        assert!(query(&text).output().contains("rows)"), "{text}");
    }
}

#[test]
fn valid_spark_that_polars_refuses_points_to_the_recipe() {
    for (text, entry) in [
        (over("ROW_NUMBER() OVER (ORDER BY amount DESC, date)"), "Mixed dir"),
        (
            over("SUM(amount) OVER (ORDER BY date ROWS 1 PRECEDING)"),
            "A bounded",
        ),
        (
            over(
                "SUM(amount) OVER (ORDER BY date RANGE UNBOUNDED PRECEDING)",
            ),
            "The default",
        ),
        (over("amount * 2 AS twice, twice + 1"), "An alias reused"),
        (over("LAG(date) OVER (ORDER BY date IS NULL, date)"), "NULLS LAST"),
        (over("AMOUNT"), "Names in another case"),
        ("SELECT * FROM SALES".into(), "Names in another case"),
        ("SELECT * FROM global_temp.people".into(), "A global view"),
        (over("my_function(amount)"), "A user-defined function"),
        (
            over("COUNT(*)") + " GROUP BY region ORDER BY COUNT(*)",
            "An aggregate in",
        ),
    ] {
        query(&text).fails_with(&[&format!("See \"{entry}")]);
    }
}
