//! One table under another.

use polars::prelude::*;

/// Spark's `union` is SQL's `UNION ALL`: it keeps duplicates. In Polars it
/// is `concat`.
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

/// But Spark stacks by position, under the first table's names, and widens
/// types. `concat` refuses names or types that differ, so rename by position,
/// and ask for `to_supertypes`.
pub fn plain_concat(
    employees: LazyFrame,
    new_hires: LazyFrame,
) -> PolarsResult<LazyFrame> {
    concat([employees, new_hires], UnionArgs::default())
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
