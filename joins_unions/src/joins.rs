//! The four joins on `ID`.

use polars::prelude::*;

/// An inner join keeps the pairs of rows whose keys are equal. As in Spark, a
/// null key matches nothing, not even another null. A key that matches two
/// rows gives two rows.
///
/// `join` is the general form. It takes the other table, an array of left
/// keys, an array of right keys and a `JoinArgs`, which holds the kind of
/// join and its options. `LeftRight` keeps the rows in the left table's
/// order.
///
/// `JoinArgs { option: value, ..rest }` is how Rust writes keyword arguments.
/// It sets the fields that you name, and copies all the others from the value
/// after the `..`, here `JoinArgs::new(JoinType::Inner)`.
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

/// `inner_join` takes the left table's key and then the right table's, so the
/// two names may differ. It is all that most jobs need. Like Spark, it does
/// not promise an order for the rows. The next code keeps them in a fixed
/// order.
pub fn plain_inner(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(employees.inner_join(departments, col("ID"), col("ID")))
}

/// A left join keeps every row of the left table.
///
/// Charlie has no department, so his `Departamento` is null. If the order
/// does not matter, use the short form `left_join`, as the next step does.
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

/// This step counts each employee's departments, and gives 0 to an employee
/// who has none.
///
/// `count()` skips nulls. So count a column of the right table, which is null
/// wherever the join found no match.
pub fn count_matches(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(employees
        .left_join(departments, col("ID"), col("ID"))
        .group_by([col("Nombre")])
        .agg([col("Departamento").count().alias("departments")])
        .sort(["Nombre"], Default::default()))
}

/// In the tables below, Bruno matches no department, but the left join still
/// gives him one row. `len()` counts that row, so he gets 1.
pub fn count_rows(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(employees
        .left_join(departments, col("ID"), col("ID"))
        .group_by([col("Nombre")])
        .agg([len().alias("departments")])
        .sort(["Nombre"], Default::default()))
}

/// A right join keeps every row of the right table. It has no short form.
///
/// Spark puts the key first in every kind of join. To get the same columns,
/// `select` them in that order.
pub fn right(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let joined = right_as_it_comes(employees, departments)?;
    Ok(joined.select([col("ID"), col("Nombre"), col("Departamento")]))
}

/// The rows are the same as Spark's, but `ID` comes after `Nombre`. That
/// matters to anything that reads columns by position, such as a union.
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

/// A full join keeps every row of both tables.
///
/// `CoalesceColumns` merges the two keys into one `ID`, as Spark does when
/// you join on a column's name. That option alone gives Spark's rows, and the
/// rest of the code is optional.
///
/// The two sorts are for large tables. Polars' streaming engine can merge
/// sorted tables, like Spark's sort-merge join, and that takes less memory
/// than a hash table. `with_maintain_order(true)` keeps rows with equal keys
/// in their original order.
pub fn full(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let one_key = JoinArgs::new(JoinType::Full)
        .with_coalesce(JoinCoalesce::CoalesceColumns);
    let args =
        JoinArgs { maintain_order: MaintainOrderJoin::LeftRight, ..one_key };
    let stable = SortMultipleOptions::default().with_maintain_order(true);
    let left = employees.sort(["ID"], stable.clone());
    let right = departments.sort(["ID"], stable);
    Ok(left.join(right, [col("ID")], [col("ID")], args))
}

/// Polars keeps both keys, as `ID` and `ID_right`. In the tables below, Legal
/// has no employee, so its `ID` is null and its 4 is only in `ID_right`. The
/// short form `full_join` does the same.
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
