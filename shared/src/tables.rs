//! The tables that the course bundles, and the columns of each.

use polars::prelude::*;

use crate::table::Bundled::{File, Generated};
use crate::table::Kind::{Date, Key, Number, Text};
use crate::table::{Shape, Table};

pub fn people() -> Table {
    let columns = [("age", Number), ("name", Text)];
    Table::new("people", File("people.json"), &columns)
}

/// Lines such as `Michael, 29`, unparsed, in the column `value`.
pub fn people_txt() -> Table {
    let columns = [("name", Text), ("age", Number)];
    let table = Table::new("people_txt", File("people.txt"), &columns);
    Table { shape: Shape::Lines, ..table }
}

pub fn employees() -> Table {
    let columns = [("ID", Key), ("Nombre", Text)];
    Table::new("employees", File("employees.jsonl"), &columns)
}

pub fn departments() -> Table {
    let columns = [("ID", Key), ("Departamento", Text)];
    Table::new("departments", File("departments.jsonl"), &columns)
}

pub fn new_hires() -> Table {
    Table::new("new_hires", File("new_hires.jsonl"), &employees().columns)
}

pub fn orders() -> Table {
    let columns = [("name", Text), ("country", Text), ("amount", Number)];
    Table::new("orders", File("orders.jsonl"), &columns)
}

pub fn purchases() -> Table {
    let columns = [("customer", Text), ("date", Date), ("amount", Number)];
    Table::new("purchases", File("purchases.jsonl"), &columns)
}

pub fn sales() -> Table {
    let columns = [
        ("region", Text),
        ("salesperson", Text),
        ("date", Date),
        ("amount", Number),
    ];
    Table::new("sales", File("sales_data.json"), &columns)
}

/// 4,000 rows for each unit of `--scale`.
pub fn df1() -> Table {
    let rows = Generated(|scale| numbered(4_000 * scale, "value"));
    Table::new("df1", rows, &[("id", Key), ("value", Text)])
}

/// 1,000 rows for each unit of `--scale`.
pub fn df2() -> Table {
    let rows = Generated(|scale| numbered(1_000 * scale, "info"));
    Table::new("df2", rows, &[("id", Key), ("info", Text)])
}

/// 10 rows at any scale.
pub fn df3() -> Table {
    let rows = Generated(|_| numbered(10, "extra"));
    Table::new("df3", rows, &[("id", Key), ("extra", Text)])
}

pub fn transactions() -> Table {
    let columns = [
        ("customer_id", Key),
        ("region_id", Key),
        ("product_id", Key),
        ("sale_date", Date),
        ("amount", Number),
        ("status", Text),
        ("loyalty_years", Number),
    ];
    Table::new("transactions", File("transactions.jsonl"), &columns)
}

pub fn regions() -> Table {
    let columns = [("region_id", Key), ("region_name", Text)];
    Table::new("regions", File("regions.jsonl"), &columns)
}

pub fn products() -> Table {
    let columns = [("product_id", Key), ("product_category", Text)];
    Table::new("products", File("products.jsonl"), &columns)
}

pub fn region_sales() -> Table {
    let columns = [("region", Text), ("date", Date), ("amount", Number)];
    Table::new("region_sales", File("region_sales.jsonl"), &columns)
}

pub(crate) fn every() -> Vec<Table> {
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

/// Ids from 1 to `rows`, each beside a label such as `value_7`. Lazy, so
/// that a streaming query never holds them all.
fn numbered(rows: u32, label: &str) -> LazyFrame {
    let end = lit(i64::from(rows) + 1);
    let ids = int_range(lit(1), end, 1, DataType::Int64).alias("id");
    let labels = concat_str([lit(label), col("id")], "_", false).alias(label);
    DataFrame::empty().lazy().select([ids]).with_column(labels)
}
