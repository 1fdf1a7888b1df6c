//! `sql` warns of what differs from Spark, or may. The guide's tests prove that
//! the rest does not.

use testkit::Run;

use crate::LESSON;

const LOANS: &str = "\
book,shelf,days,fine,out
Emma,A,-7,0.125,2024-03-03
Ulysses,A,0,2.5,2024-03-03
Walden,,14,1.0,2024-03-09
";

pub fn query(text: &str) -> Run {
    let sandbox = LESSON.sandbox();
    sandbox.write("loans.csv", LOANS);
    sandbox.run_with(&[
        "sql",
        text,
        "--input=loans=loans.csv",
        "--format=csv",
    ])
}

pub fn select(item: &str) -> Run {
    query(&format!("SELECT {item} AS x FROM loans"))
}

#[track_caller]
fn assert_warns(run: Run, words: &[&str]) {
    let warning = run.succeeds().stderr;
    assert!(words.iter().all(|word| warning.contains(word)), "{warning}");
    assert_eq!(warning.lines().count(), 1, "{warning}");
}

#[test]
fn a_known_difference_is_named_with_its_entry() {
    for (item, entry) in [
        ("SUM(days) OVER (ORDER BY out)", "The default frame"),
        ("days % 2", "The remainder in SQL"),
        ("fine / days", "Dividing by zero in SQL"),
        ("ROUND(fine, 2)", "ROUND in SQL"),
        ("CONCAT(book, shelf)", "CONCAT of a null"),
        ("SUBSTR(book, -2)", "SUBSTR from the end"),
        ("LOG(2, fine)", "LOG with a base"),
        ("LN(days)", "The logarithm of zero"),
        ("EXTRACT(DOW FROM out)", "The day of the week in SQL"),
        ("days * 0.1", "A number with a point"),
        ("days / 10 = -0.7", "The last digit"),
        ("CAST(days / 10 AS STRING)", "The last digit"),
        ("FLOOR(LOG10(days + 1007))", "The last digit"),
        (
            "CAST(days AS DECIMAL(38, 10)) * CAST(days AS DECIMAL(38, 10))",
            "A product of decimals",
        ),
        (
            "COALESCE(CAST(days AS DECIMAL(38, 0)), CAST(days AS DECIMAL(4, 2)))",
            "A product of decimals",
        ),
        (
            "COALESCE(CAST(days * 1000000000000000 AS DECIMAL(20, 2)), 0.0)",
            "A number with a point",
        ),
        ("days * 9000000000000000000", "A result too large"),
        ("\"book\"", "Double quotes"),
        (r"'a\tb'", "A backslash in text"),
    ] {
        assert_warns(
            select(item),
            &["known to differ", &format!("See \"{entry}")],
        );
    }
    assert_warns(
        query("SELECT 7 * w AS x FROM (VALUES (0.1)) v(w)"),
        &["A number with a point"],
    );
    assert_warns(
        query("SELECT days + 1 FROM loans"),
        &["`days + 1`", "The name of"],
    );
}

/// Past 38 digits, Spark drops places from `b`, so that `a` keeps its digits.
#[test]
fn decimals_too_wide_for_one_type_never_meet_in_silence() {
    let with_digits = |digits: u8, text: &str| {
        query(&format!(
            "WITH t AS (SELECT CAST(days AS DECIMAL({digits}, 0)) AS a, \
             CAST(days AS DECIMAL(4, 2)) AS b, \
             CAST(days AS DECIMAL(3, 1)) AS c FROM loans) {text}"
        ))
    };
    for text in [
        "SELECT a FROM t UNION SELECT b FROM t",
        "SELECT b FROM t UNION ALL SELECT a FROM t",
        "SELECT a FROM t UNION SELECT c FROM t UNION SELECT b FROM t",
    ] {
        assert_warns(with_digits(37, text), &["more than 38 digits"]);
        assert_eq!(with_digits(36, text).succeeds().stderr, "", "{text}");
    }
    with_digits(37, "SELECT x.a FROM t x JOIN t y ON x.a = y.b")
        .fails_with(&["CAST one of them"]);
}

#[test]
fn a_large_decimal_survives_beside_one_with_more_places() {
    let table = "WITH t AS (SELECT CAST(1000 AS DECIMAL(4, 0)) AS a, \
        CAST(1.25 AS DECIMAL(4, 2)) AS b)";
    for (select, rows) in [
        ("a AS x FROM t UNION ALL SELECT b", "1000.00\n1.25"),
        ("b AS x FROM t UNION ALL SELECT a", "1.25\n1000.00"),
        ("a + b AS x", "1001.25"),
        ("b - a AS x", "-998.75"),
        ("a > b AS x", "true"),
        ("COALESCE(a, b) AS x", "1000.00"),
        ("CASE WHEN b > 0 THEN a ELSE b END AS x", "1000.00"),
    ] {
        let run = query(&format!("{table} SELECT {select} FROM t"));
        assert_eq!(run.succeeds().stdout, format!("x\n{rows}\n"), "{select}");
    }
}

#[test]
fn a_difference_that_no_row_meets_is_not_warned_of() {
    for text in [
        "SELECT SUM(days) OVER (ORDER BY book) AS x FROM loans",
        "SELECT days % 2 AS x FROM loans WHERE days >= 0",
        "SELECT CASE WHEN days <> 0 THEN fine / days END AS x FROM loans",
        "SELECT book FROM loans WHERE fine / days > 0 AND days <> 0",
        "SELECT ROUND(fine, 1) AS x FROM loans",
        "SELECT SUM(days) FROM loans HAVING SUM(days) > 0 ORDER BY SUM(days)",
        "SELECT FLOOR(days / 2) AS x FROM loans WHERE days / 10 < 1.5",
        "SELECT CONCAT(book, '!') AS x FROM loans -- CONCAT(book, shelf)",
        "SELECT shelf, COUNT(*) FROM loans GROUP BY shelf ORDER BY COUNT(*) DESC",
    ] {
        assert_eq!(query(text).succeeds().stderr, "", "{text}");
    }
}

#[test]
fn whatever_is_not_proven_is_called_unchecked() {
    assert_warns(
        select("COT(fine)"),
        &["unchecked", "COT(double)", "`COT(fine)`"],
    );
    assert_warns(select("out - out"), &["unchecked", "date - date"]);
    assert_warns(select("REPLACE(book, '', 'x')"), &["unchecked", "empty"]);
    assert_warns(select("SPLIT_PART(book, ' ', 0)"), &["unchecked", "zero"]);
    assert_warns(select("days > 0.1234567890123456"), &["this long"]);
    assert_warns(select("ROUND(days, 2147483647)"), &["this many places"]);
    assert_warns(select("SPLIT_PART(book, 'a', 4000000000)"), &["32 bits"]);
    assert_warns(select("days IS NULL = TRUE"), &["without brackets"]);
    // Spark rejects many keys of these kinds.
    for text in [
        "SELECT SUM(days) AS days FROM loans ORDER BY SUM(days)",
        "SELECT out AS days FROM loans GROUP BY out ORDER BY SUM(days)",
        "SELECT book FROM loans ORDER BY SUM(days) OVER ()",
        "SELECT shelf FROM loans GROUP BY shelf HAVING SUM(days) > 0 \
         ORDER BY SUM(days)",
    ] {
        assert_warns(query(text), &["unchecked", "key in ORDER BY"]);
    }
    let cast_in_on = "SELECT a.book FROM loans a JOIN loans b \
        ON a.book = b.book AND CAST(b.days AS DOUBLE) > 0";
    assert_warns(query(cast_in_on), &["unchecked", "a cast in ON"]);
    assert_warns(select("CAST(fine AS REAL)"), &["unchecked", "REAL"]);
}

#[test]
fn syntax_that_only_polars_has_runs_as_typed() {
    let text = "SELECT DISTINCT ON (shelf) shelf, book FROM loans WHERE days < 9 ORDER BY book";
    assert_warns(query(text), &["DISTINCT ON", "unchecked"]);
    assert_eq!(query(text).stdout, "shelf,book\nA,Emma\n");
}
