//! Keys that have several columns, that are null, or that repeat.

use polars::prelude::*;

/// This step finds the new hires who are employees already. Both the `ID` and
/// the name must match.
///
/// The short forms such as `inner_join` take only one key, so use `join`. The
/// first left key is compared with the first right key, and so on. `&keys`
/// lends the array and does not give it away, so it can be used twice.
pub fn several_keys(
    employees: LazyFrame,
    new_hires: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let keys = [col("ID"), col("Nombre")];
    let args = JoinArgs::new(JoinType::Inner);
    let both = employees.join(new_hires, &keys, &keys, args);
    Ok(both.sort(["ID", "Nombre"], Default::default()))
}

/// Sometimes a null key should match a null key. Spark writes that with
/// `eqNullSafe`. Here a null `ID` belongs to the department whose `ID` is
/// null.
///
/// `nulls_equal: true` makes a null match a null, in every key of the join. Do
/// not replace the nulls with a value such as 0 or empty text: they would also
/// match the rows that really have that value.
pub fn null_safe(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let args = JoinArgs {
        nulls_equal: true,
        maintain_order: MaintainOrderJoin::LeftRight,
        ..JoinArgs::new(JoinType::Left)
    };
    Ok(employees.join(departments, [col("ID")], [col("ID")], args))
}

/// In an ordinary join a null matches nothing, so Bruno gets no department.
pub fn nulls_apart(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let joined = employees.left_join(departments, col("ID"), col("ID"));
    Ok(joined.sort(["Nombre", "Departamento"], Default::default()))
}

/// When a key repeats in both tables, a join multiplies the rows. This step
/// gives each `ID` two figures: `posts` is its number of rows in
/// `departments`, and `euros` is the sum of its bonuses.
///
/// Aggregate each table to one row for each key, and join afterwards. `sum()`
/// adds up a column, and the result keeps that column's name. An `ID` with no
/// bonus gets null from the left join, and `fill_null` makes that 0, like
/// Spark's `fillna` or `coalesce`.
pub fn total_then_join(
    departments: LazyFrame,
    bonuses: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let posts = departments.group_by([col("ID")]).agg([len().alias("posts")]);
    let totals = bonuses.group_by([col("ID")]).agg([col("euros").sum()]);
    Ok(posts
        .left_join(totals, col("ID"), col("ID"))
        .with_column(col("euros").fill_null(lit(0)))
        .sort(["ID"], Default::default()))
}

/// In the tables below, `ID` 1 has two departments and two bonuses, so the
/// join gives it four rows. Both of its figures come out doubled. Joining
/// first would be just as wrong in Spark.
pub fn join_then_total(
    departments: LazyFrame,
    bonuses: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(departments
        .left_join(bonuses, col("ID"), col("ID"))
        .group_by([col("ID")])
        .agg([len().alias("posts"), col("euros").sum()])
        .sort(["ID"], Default::default()))
}
