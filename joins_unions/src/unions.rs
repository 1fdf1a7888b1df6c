//! One table under another.

use polars::prelude::*;

/// Spark's `union` is SQL's `UNION ALL`: it keeps duplicate rows. In Polars it
/// is the function `concat`, which takes an array of frames.
///
/// `rename` takes a list of old column names and a list of new ones. Here it
/// gives the columns of `new_hires` the names in `employees`, position by
/// position. Its third argument is `strict`: with `true`, an old name that
/// does not exist is an error. `to_supertypes: true` widens types as Spark
/// does, so an integer column and a float column become one float column.
pub fn union(
    mut employees: LazyFrame,
    mut new_hires: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let new = employees.collect_schema()?;
    let old = new_hires.collect_schema()?;
    let strict = true;
    let renamed =
        new_hires.rename(old.iter_names(), new.iter_names(), strict);
    let args = UnionArgs { to_supertypes: true, ..Default::default() };
    concat([employees, renamed], args)
}

/// This is all that you need when both tables have the same names and types, in
/// the same order. If they do not, `concat` fails. Spark's `union` matches the
/// columns by position and widens their types, and so does the next code.
pub fn plain_concat(
    employees: LazyFrame,
    new_hires: LazyFrame,
) -> PolarsResult<LazyFrame> {
    concat([employees, new_hires], UnionArgs::default())
}

/// This step stacks the two tables and removes the duplicate rows, so Charlie
/// appears once. Two nulls count as equal here, unlike in a join.
///
/// `unique_stable` with `UniqueKeepStrategy::First` keeps the first copy of
/// each row, in the original order.
pub fn union_distinct(
    employees: LazyFrame,
    new_hires: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let everyone = union(employees, new_hires)?;
    Ok(everyone.unique_stable(None, UniqueKeepStrategy::First))
}

/// `unique` is Spark's `distinct`. Its first argument is the columns to
/// compare, and `None` means all of them. `Any` lets Polars keep whichever
/// copy it likes. The rows come out in no fixed order.
pub fn plain_unique(
    employees: LazyFrame,
    new_hires: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let everyone = concat([employees, new_hires], UnionArgs::default())?;
    Ok(everyone.unique(None, UniqueKeepStrategy::Any))
}

/// Spark's `union` never looks at the second table's column names. Here it
/// puts the departments' names in the column `Nombre`.
///
/// In Polars, use `alias` to say which column each value belongs in.
pub fn union_by_position(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let renamed =
        departments.select([col("ID"), col("Departamento").alias("Nombre")]);
    concat([employees, renamed], UnionArgs::default())
}

/// `concat` refuses tables whose column names differ, or are in another order.
pub fn other_names(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    concat([employees, departments], UnionArgs::default())
}

/// `unionByName` matches the columns by name. In Polars that is
/// `concat_lf_diagonal`.
///
/// A column that one table lacks is null in that table's rows, as with
/// `allowMissingColumns=True`. The first table's columns come first.
/// `to_supertypes: true` is needed only if a column's type differs between the
/// tables.
pub fn union_by_name(
    employees: LazyFrame,
    departments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let args = UnionArgs { to_supertypes: true, ..Default::default() };
    concat_lf_diagonal([employees, departments], args)
}
