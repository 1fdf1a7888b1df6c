//! The tables that the course bundles, and the columns of each.

use lesson::Bundled::{File, Generated};
use lesson::Kind::{Date, Key, Number, Text};
use lesson::Shape::{Declared, Lines};
use lesson::{Table, declare};
use polars::prelude::*;

pub fn people() -> Table {
    let columns = [("age", Number), ("name", Text)];
    declare("people", File("people.json"), Declared, &columns)
}

/// Lines such as `Michael, 29`, unparsed, in the column `value`.
pub fn people_txt() -> Table {
    let columns = [("name", Text), ("age", Number)];
    declare("people_txt", File("people.txt"), Lines, &columns)
}

pub fn employees() -> Table {
    let columns = [("ID", Key), ("Nombre", Text)];
    declare("employees", File("employees.jsonl"), Declared, &columns)
}

pub fn departments() -> Table {
    let columns = [("ID", Key), ("Departamento", Text)];
    declare("departments", File("departments.jsonl"), Declared, &columns)
}

pub fn new_hires() -> Table {
    let columns = [("ID", Key), ("Nombre", Text)];
    declare("new_hires", File("new_hires.jsonl"), Declared, &columns)
}

pub fn orders() -> Table {
    let columns = [("name", Text), ("country", Text), ("amount", Number)];
    declare("orders", File("orders.jsonl"), Declared, &columns)
}

pub fn purchases() -> Table {
    let columns = [("customer", Text), ("date", Date), ("amount", Number)];
    declare("purchases", File("purchases.jsonl"), Declared, &columns)
}

pub fn sales() -> Table {
    let columns = [
        ("region", Text),
        ("salesperson", Text),
        ("date", Date),
        ("amount", Number),
    ];
    declare("sales", File("sales_data.json"), Declared, &columns)
}

/// 4,000 rows for each unit of `--scale`.
pub fn df1() -> Table {
    let rows = Generated(|scale| numbered(4_000 * scale, "value"));
    declare("df1", rows, Declared, &[("id", Key), ("value", Text)])
}

/// 1,000 rows for each unit of `--scale`.
pub fn df2() -> Table {
    let rows = Generated(|scale| numbered(1_000 * scale, "info"));
    declare("df2", rows, Declared, &[("id", Key), ("info", Text)])
}

/// 10 rows at any scale.
pub fn df3() -> Table {
    let rows = Generated(|_| numbered(10, "extra"));
    declare("df3", rows, Declared, &[("id", Key), ("extra", Text)])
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
    declare("transactions", File("transactions.jsonl"), Declared, &columns)
}

pub fn regions() -> Table {
    let columns = [("region_id", Key), ("region_name", Text)];
    declare("regions", File("regions.jsonl"), Declared, &columns)
}

pub fn products() -> Table {
    let columns = [("product_id", Key), ("product_category", Text)];
    declare("products", File("products.jsonl"), Declared, &columns)
}

pub fn region_sales() -> Table {
    let columns = [("region", Text), ("date", Date), ("amount", Number)];
    declare("region_sales", File("region_sales.jsonl"), Declared, &columns)
}

pub fn takings() -> Table {
    let columns =
        [("branch", Text), ("day", Date), ("item", Text), ("units", Key)];
    declare("takings", File("takings.jsonl"), Declared, &columns)
}

pub fn deliveries() -> Table {
    let columns = [("item", Text), ("units", Text)];
    declare("deliveries", File("deliveries.jsonl"), Declared, &columns)
}

pub fn stock() -> Table {
    let columns = [("item", Text), ("units", Key)];
    declare("stock", File("stock.jsonl"), Declared, &columns)
}

pub fn changes() -> Table {
    let columns = [("item", Text), ("units", Key), ("version", Key)];
    declare("changes", File("changes.jsonl"), Declared, &columns)
}

pub fn parcels() -> Table {
    let columns = [("code", Text), ("route", Text), ("booked", Text)];
    declare("parcels", File("parcels.jsonl"), Declared, &columns)
}

pub fn scans() -> Table {
    let columns = [("depot", Text), ("at", Text)];
    declare("scans", File("scans.jsonl"), Declared, &columns)
}

pub fn tariffs() -> Table {
    let columns = [("depot", Text), ("since", Date), ("cents", Key)];
    declare("tariffs", File("tariffs.jsonl"), Declared, &columns)
}

pub fn plays() -> Table {
    let columns = [("listener", Text), ("track", Text), ("seconds", Key)];
    declare("plays", File("plays.jsonl"), Declared, &columns)
}

pub fn albums() -> Table {
    let columns = [("album", Text), ("tags", Text)];
    declare("albums", File("albums.jsonl"), Declared, &columns)
}

pub fn messages() -> Table {
    let columns = [("id", Key), ("body", Text)];
    declare("messages", File("messages.jsonl"), Declared, &columns)
}

pub fn lots() -> Table {
    let columns = [("farm", Text), ("origin", Text), ("bags", Key)];
    declare("lots", File("lots.jsonl"), Declared, &columns)
}

pub fn quotes() -> Table {
    let columns = [
        ("origin", Text),
        ("price", Text),
        ("kilos", Text),
        ("moisture", Text),
    ];
    declare("quotes", File("quotes.jsonl"), Declared, &columns)
}

/// Those that `sql "QUERY"` can name.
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
