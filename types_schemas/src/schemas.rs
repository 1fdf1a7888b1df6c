//! Code that is built from the schema.

use polars::prelude::*;

/// Rename every column of a table, whatever columns it has.
///
/// `collect_schema` is `df.schema`, and it reads no rows. It stores its
/// answer in the frame, so Rust needs `mut` before the parameter's name.
///
/// Each name has the methods of a Rust string, such as `to_uppercase()`,
/// `to_lowercase()`, `trim()` and `replace(" ", "_")`. `format!` is Python's
/// f-string, `trim` is its `strip`, and `push` is `append`.
///
/// `rename` takes the old names and the new ones. With `strict` set to
/// `true`, an old name that the table lacks is an error.
pub fn renaming(mut lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let schema = lots.collect_schema()?;
    let mut new_names = Vec::new();
    for name in schema.iter_names() {
        new_names.push(format!("LOT_{}", name.to_uppercase()));
    }
    let strict = true;
    Ok(lots.rename(schema.iter_names(), new_names, strict))
}

/// Trim every text column, such as the origin " Kenya". Spark needs a loop
/// for this, and Polars does not.
///
/// `dtype_col` makes a selector, which picks columns by their type.
/// `as_selector().as_expr()` turns it into an expression that stands for all
/// of those columns. Whatever you do to it is done to each column, and each
/// result keeps its column's name. That holds inside a `when` too: with
/// `then(texts)`, the `when` runs once for `farm` and once for `origin`.
///
/// `strip_chars(lit(" "))` removes only spaces, as Spark's `trim` does.
pub fn each_column(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let texts = dtype_col(&DataType::String).as_selector().as_expr();
    Ok(lots.with_columns([texts.str().strip_chars(lit(" "))]))
}

/// Count the real values in every column, and give each column a row in the
/// result. A null is not a real value, and neither is NaN.
///
/// `DataTypeSelector::Float` selects the float columns of any width, and
/// `fill_nan(lit(NULL))` turns their NaN into null. `all()` selects every
/// column, so the `select` gives one row of counts.
///
/// `unpivot` turns each column of that row into a row, with the column's name
/// and its value. `index` is Spark's `ids`, the columns to repeat on every
/// row: write `cols(["lot"])` for one, or `empty()` for none. `on: None`
/// unpivots all the others.
pub fn per_column(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let floats = DataTypeSelector::Float.as_selector().as_expr();
    let counts = quotes
        .with_column(col("moisture").cast(DataType::Float64))
        .with_columns([floats.fill_nan(lit(NULL))])
        .select([all().as_expr().count()]);
    Ok(counts.unpivot(UnpivotArgsDSL {
        on: None,
        index: empty(),
        variable_name: Some("name".into()),
        value_name: Some("values".into()),
    }))
}

/// Every expression in one `with_columns` reads the table as it was before
/// the call. So `kilos` is computed from the old `bags`, -7, and nothing
/// warns you.
pub fn all_at_once(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(lots.with_columns([
        col("bags").abs(),
        (col("bags") * lit(60)).alias("kilos"),
    ]))
}

/// Make `bags` positive, and then work out the kilos from the corrected
/// value.
///
/// When one expression needs the result of another, put it in a later call.
/// The extra call costs almost nothing, because the columns that it does not
/// change are not copied.
pub fn in_stages(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(lots
        .with_column(col("bags").abs())
        .with_column((col("bags") * lit(60)).alias("kilos")))
}

/// After each text column, add a column that says whether it has no spaces at
/// its ends. A selector cannot place columns like that, so this takes a loop.
///
/// `iter` gives each column's name and type, and a type has tests such as
/// `is_string`, `is_float` and `is_integer`. The loop only collects
/// expressions in a `Vec`, and one `select` runs them all. The loop only
/// borrows each name, and `col` needs a name of its own, so write
/// `name.clone()`.
///
/// `eq_missing` is `eqNullSafe`: it gives true or false, and never null.
pub fn column_loop(mut lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut columns = Vec::new();
    for (name, dtype) in lots.collect_schema()?.iter() {
        columns.push(col(name.clone()));
        if dtype.is_string() {
            let stripped = col(name.clone()).str().strip_chars(lit(" "));
            let is_tidy = col(name.clone()).eq_missing(stripped);
            columns.push(is_tidy.alias(format!("{name}_is_tidy")));
        }
    }
    Ok(lots.select(columns))
}
