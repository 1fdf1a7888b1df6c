//! Spark SQL that Polars reads or answers differently.

use polars::prelude::*;
use polars::sql::SQLContext;

/// Spark reads `"ACTIVE"` as text. Polars reads double quotes as the name of
/// a column. (`r#"..."#` is a Rust string that may hold double quotes.)
pub fn double_quotes(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("transactions", transactions);
    context.execute(
        r#"SELECT customer_id, loyalty_years > 3 AS loyal
           FROM transactions WHERE status = "ACTIVE" "#,
    )
}

/// Most Spark SQL runs as it is, but check its quotes and its column names.
///
/// Put text in single quotes, and name every calculation with `AS`. Without
/// `AS`, Spark would call the second column `(loyalty_years > 3)`. Polars
/// would call it `loyalty_years`, after the first column in the calculation.
pub fn quoting(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("transactions", transactions);
    context.execute(
        "SELECT customer_id, loyalty_years > 3 AS loyal
         FROM transactions WHERE status = 'ACTIVE'",
    )
}

/// Polars SQL sorts null as the largest value, so the `LIMIT` cuts it off.
/// Spark sorts null as the smallest.
pub fn nulls_sorted_last(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("transactions", transactions);
    context.execute(
        "SELECT customer_id, amount FROM transactions
         ORDER BY amount, customer_id LIMIT 2",
    )
}

/// This query asks for the two smallest sales. Which rows those are depends
/// on where nulls sort.
///
/// To get Spark's order, write `NULLS FIRST` after each ascending key, and
/// `NULLS LAST` after each descending one.
pub fn null_order(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("transactions", transactions);
    context.execute(
        "SELECT customer_id, amount FROM transactions
         ORDER BY amount NULLS FIRST, customer_id NULLS FIRST LIMIT 2",
    )
}

/// `format!` pastes the text into the query, where it is read as SQL. Its
/// quote ends the string, and `OR 'a' = 'a'` then matches every row.
pub fn text_pasted_in(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let typed = "CLOSED' OR 'a' = 'a";
    let mut context = SQLContext::new();
    context.register("transactions", transactions);
    context.execute(&format!(
        "SELECT COUNT(*) AS sales FROM transactions WHERE status = '{typed}'"
    ))
}

/// Count the sales whose status is some text that a user typed. Spark passes
/// such text to the query as a parameter, `:typed`. Polars SQL has no
/// parameters.
///
/// Keep the query fixed, and filter with the API before you register the
/// frame. `lit(typed)` is a value and is never read as SQL, so a quote in it
/// is just a character. No sale has this odd status, so the count is 0.
pub fn user_text(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let typed = "CLOSED' OR 'a' = 'a";
    let matching = transactions.filter(col("status").eq(lit(typed)));
    let mut context = SQLContext::new();
    context.register("matching", matching);
    context.execute("SELECT COUNT(*) AS sales FROM matching")
}

/// Polars SQL keeps the `ID` of each table. The column called `ID` is the
/// left one, so it is null for Legal, a department with no employees.
pub fn two_keys(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("employees", employees);
    context.register("departments", departments);
    context.execute(
        "SELECT * FROM employees FULL JOIN departments USING (ID)
         ORDER BY Nombre, Departamento",
    )
}

/// These are lesson 2's employees and departments. After a full join with
/// `USING (ID)`, Spark has one `ID` column, filled from whichever table has
/// the row.
///
/// In Polars SQL, merge the two keys yourself. `COALESCE` gives the first of
/// its arguments that is not null. The `ORDER BY` is only there so that every
/// run prints the same.
pub fn full_join(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("employees", employees);
    context.register("departments", departments);
    context.execute(
        "SELECT COALESCE(employees.ID, departments.ID) AS ID,
                Nombre, Departamento
         FROM employees FULL JOIN departments USING (ID)
         ORDER BY Nombre, Departamento, ID",
    )
}
