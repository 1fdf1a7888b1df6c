//! Joins that ask whether a row has a match, and joins that make pairs.

use polars::prelude::*;

/// A semi join keeps the left rows that have a match, like SQL's `WHERE
/// EXISTS`. This step finds who has had a bonus since 1 July.
///
/// `semi_join` returns each left row at most once, and adds no columns.
///
/// Spark converts text to a date when you compare the two. Polars does not,
/// so the text is cast to `DataType::Date` first.
pub fn semi(
    employees: LazyFrame,
    bonuses: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let july = lit("2024-07-01").strict_cast(DataType::Date);
    let since_july = bonuses.filter(col("paid").gt_eq(july));
    Ok(employees.semi_join(since_july, col("ID"), col("ID")))
}

/// An inner join gives one row for each match. In the tables below, Ana has
/// had two bonuses, so she appears twice.
pub fn inner_for_semi(
    employees: LazyFrame,
    bonuses: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let july = lit("2024-07-01").strict_cast(DataType::Date);
    let since_july = bonuses.filter(col("paid").gt_eq(july));
    let joined = employees.inner_join(since_july, col("ID"), col("ID"));
    Ok(joined.select([col("ID"), col("Nombre")]))
}

/// An anti join keeps the left rows that have no match, like SQL's `WHERE NOT
/// EXISTS`. This step finds the employees with no department.
///
/// A null key matches nothing, so a row with a null key is always kept. If
/// only some of the right table's rows should count as a match, filter it
/// before the join. To find who has had no bonus since July, you would first
/// keep the bonuses since July.
pub fn anti(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(employees.anti_join(departments, col("ID"), col("ID")))
}

/// A cross join has no key. It pairs every left row with every right row.
///
/// Both tables have a column `ID`, and a Polars frame cannot hold two columns
/// of one name. So the right table's becomes `ID_right`, and plain `ID` is
/// the employee's. Every kind of join renames a clashing column in this way.
///
/// The last argument is the suffix to use. `None` means the usual `_right`.
pub fn cross(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let pairs = employees.cross_join(departments, None);
    Ok(pairs.select([col("Nombre"), col("ID_right").alias("department")]))
}

/// A self join matches a table with itself. This step finds the pairs of
/// employees who were paid a bonus on the same day.
///
/// Polars has no table aliases such as `a` and `b`. Make a second copy with
/// `clone()`, and give its columns new names before the join. The filter
/// keeps each pair once, and stops a row from being paired with itself.
pub fn self_join(bonuses: LazyFrame) -> PolarsResult<LazyFrame> {
    let others =
        bonuses.clone().select([col("paid"), col("ID").alias("colleague")]);
    Ok(bonuses
        .inner_join(others, col("paid"), col("paid"))
        .filter(col("ID").lt(col("colleague")))
        .select([col("paid"), col("ID"), col("colleague")])
        .sort(["paid", "ID", "colleague"], Default::default()))
}
