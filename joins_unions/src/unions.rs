//! One table under another.

use polars::prelude::*;

/// Spark's `union` is SQL's `UNION ALL`: it keeps duplicates. It stacks by
/// position and takes the names of the first table. `concat` refuses names
/// that differ, so rename the second table's columns by position first.
pub fn union(
    mut employees: LazyFrame,
    mut new_hires: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let names = employees.collect_schema()?;
    let own_names = new_hires.collect_schema()?;
    let renamed =
        new_hires.rename(own_names.iter_names(), names.iter_names(), true);
    let args = UnionArgs { to_supertypes: true, ..Default::default() };
    concat([employees, renamed], args)
}

/// `unique` over all columns is `distinct`. Here, unlike in a join, two
/// nulls count as equal. `unique_stable` also keeps the order of the rows.
pub fn union_distinct(
    employees: LazyFrame,
    new_hires: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let everyone = union(employees, new_hires)?;
    Ok(everyone.unique_stable(None, UniqueKeepStrategy::First))
}
