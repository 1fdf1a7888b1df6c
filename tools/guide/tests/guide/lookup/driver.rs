use polars::prelude::*;

use super::operation::Operation;

// So that the test can read what a row prints.
macro_rules! println {
    ($($arguments:tt)*) => { format!($($arguments)*) };
}

pub const ROWS: &[Operation] = values! { t:
    column_names ""
        t.collect_schema()?.iter_names().map(|name| name.to_string()).collect::<Vec<_>>();
    schema "" t.collect_schema()?.try_get("n")? == &DataType::Int64;
    height "" t.select([len()]).collect()?["len"].u32()?.get(0);
    is_empty "" t.limit(1).collect()?.height() == 0;
    collect "" t.collect()?["n"].i64()?.iter().collect::<Vec<Option<i64>>>();
    first_row "" t.select([col("n").max()]).collect()?["n"].i64()?.get(0);
    to_pandas "" t.collect()?.shape();
    to_json_rows "json dtype-struct"
        t.drop_nulls(None).select([as_struct(vec![all().as_expr()]).struct_().json_encode().alias("json")]).collect()?["json"].str()?.iter().collect::<Vec<_>>();
    show "fmt_no_tty" println!("{}", t.limit(20).collect()?);
    print_schema "" println!("{:?}", t.collect_schema()?);
};
