//! The four joins on `ID`.

use polars::prelude::*;

/// An inner join keeps the pairs of rows whose keys are equal. As in Spark, a
/// null key matches nothing, not even another null, and a key that repeats
/// gives one row for each pair.
pub fn inner(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let args = JoinArgs {
        maintain_order: MaintainOrderJoin::LeftRight,
        ..JoinArgs::new(JoinType::Inner)
    };
    Ok(employees.join(departments, [col("ID")], [col("ID")], args))
}

/// Neither engine promises their order. `join` takes options, such as
/// `maintain_order`, which makes it the same on every run.
pub fn plain_inner(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(employees.inner_join(departments, col("ID"), col("ID")))
}

/// A left join keeps every employee. One with no department gets nulls.
/// `left_join` is the short form.
pub fn left(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let args = JoinArgs {
        maintain_order: MaintainOrderJoin::LeftRight,
        ..JoinArgs::new(JoinType::Left)
    };
    Ok(employees.join(departments, [col("ID")], [col("ID")], args))
}

/// A right join keeps every department. Spark puts the key first whatever
/// the kind of join, so select the columns in that order.
pub fn right(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let joined = right_as_it_comes(employees, departments)?;
    Ok(joined.select([col("ID"), col("Nombre"), col("Departamento")]))
}

/// The rows are right, but the key comes after the left table's columns. A
/// union by position, or a CSV file without a header, would mix them up.
pub fn right_as_it_comes(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let args = JoinArgs {
        maintain_order: MaintainOrderJoin::RightLeft,
        ..JoinArgs::new(JoinType::Right)
    };
    Ok(employees.join(departments, [col("ID")], [col("ID")], args))
}

/// A full join keeps every row of both tables. `CoalesceColumns` merges the
/// two keys into one, as Spark does when you join on a column's name. Sorted
/// sides let the streaming engine merge them, like Spark's sort-merge join,
/// instead of building a hash table as large as one of them.
pub fn full(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let stable = SortMultipleOptions::default().with_maintain_order(true);
    let args = JoinArgs {
        coalesce: JoinCoalesce::CoalesceColumns,
        maintain_order: MaintainOrderJoin::LeftRight,
        ..JoinArgs::new(JoinType::Full)
    };
    let [left, right] = [employees, departments]
        .map(|side| side.sort(["ID"], stable.clone()));
    Ok(left.join(right, [col("ID")], [col("ID")], args))
}

/// Polars keeps both keys, and `ID` is null for a department with no staff.
/// Note too that ID 1 gives two rows, and that the null keys stay apart.
pub fn full_with_two_keys(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let args = JoinArgs {
        maintain_order: MaintainOrderJoin::LeftRight,
        ..JoinArgs::new(JoinType::Full)
    };
    Ok(employees.join(departments, [col("ID")], [col("ID")], args))
}
