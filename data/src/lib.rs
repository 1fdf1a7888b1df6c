//! The course's tables, compiled in so that an installed lesson runs anywhere.

/// Each table's columns, and where its rows come from.
pub const SCHEMAS: &str = include_str!("../schemas.toml");

macro_rules! bundle {
    ($($path:literal),* $(,)?) => {
        &[$(($path, include_bytes!(concat!("../", $path)))),*]
    };
}

const FILES: &[(&str, &[u8])] = bundle![
    "departments.jsonl",
    "employees.jsonl",
    "new_hires.jsonl",
    "orders.jsonl",
    "people.json",
    "people.txt",
    "products.jsonl",
    "purchases.jsonl",
    "region_sales.jsonl",
    "regions.jsonl",
    "sales_data.json",
    "transactions.jsonl",
    "wallets.jsonl",
    "bonuses.jsonl",
    "rainfall.jsonl",
    "takings.jsonl",
    "deliveries.jsonl",
    "stock.jsonl",
    "changes.jsonl",
    "parcels.jsonl",
    "scans.jsonl",
    "tariffs.jsonl",
    "plays.jsonl",
    "albums.jsonl",
    "messages.jsonl",
    "lots.jsonl",
    "customs.jsonl",
    "quotes.jsonl",
    "cases/tricky/albums.jsonl",
    "cases/tricky/lots.jsonl",
    "cases/tricky/customs.jsonl",
    "cases/tricky/messages.jsonl",
    "cases/tricky/parcels.jsonl",
    "cases/tricky/plays.jsonl",
    "cases/tricky/quotes.jsonl",
    "cases/tricky/scans.jsonl",
    "cases/tricky/takings.jsonl",
    "cases/tricky/wallets.jsonl",
    "cases/tricky/bonuses.jsonl",
    "cases/tricky/rainfall.jsonl",
    "cases/tricky/departments.jsonl",
    "cases/tricky/employees.jsonl",
    "cases/tricky/orders.jsonl",
    "cases/tricky/people.jsonl",
    "cases/tricky/purchases.jsonl",
    "cases/tricky/transactions.jsonl",
];

/// The contents of a bundled file, by its path below `data/`.
pub fn file(path: &str) -> Option<&'static [u8]> {
    FILES.iter().find(|(name, _)| *name == path).map(|(_, bytes)| *bytes)
}
