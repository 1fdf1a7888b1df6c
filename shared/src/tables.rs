//! The tables that the course bundles. `data/schemas.toml` has their columns.

use lesson::Table;

macro_rules! a_function_for_each {
    ($($name:ident,)*) => {$(
        pub fn $name() -> Table {
            lesson::table_named(stringify!($name))
        }
    )*};
}

a_function_for_each! {
    people, people_txt, employees, departments, new_hires, orders, purchases,
    sales, df1, df2, df3, transactions, regions, products, region_sales,
    wallets, bonuses, rainfall,
    takings, deliveries, stock, changes, parcels, scans, tariffs, plays,
    albums, messages, lots, quotes, customs,
}

/// The tables that `sql "QUERY"` can name: those of the first five lessons.
pub(crate) fn for_sql() -> Vec<Table> {
    vec![
        people(),
        people_txt(),
        employees(),
        departments(),
        new_hires(),
        orders(),
        purchases(),
        sales(),
        df1(),
        df2(),
        df3(),
        transactions(),
        regions(),
        products(),
        region_sales(),
    ]
}
