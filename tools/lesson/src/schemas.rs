//! The bundled tables, as `data/schemas.toml` describes them.

use std::collections::HashMap;
use std::sync::LazyLock;

use files::{Kind, Shape};
use serde::Deserialize;

use crate::table::{Bundled, Table, declare};

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Schema {
    columns: Vec<(String, Kind)>,
    file: Option<String>,
    lines: bool,
    rows: u32,
    scales: bool,
}

static SCHEMAS: LazyLock<HashMap<String, Schema>> = LazyLock::new(|| {
    toml::from_str(data::SCHEMAS)
        .unwrap_or_else(|error| panic!("data/schemas.toml: {error}"))
});

/// The bundled table called `name`. Panics if there is none.
pub fn bundled(name: &str) -> Table {
    let Some(Schema { columns, file, lines, rows, scales }) =
        SCHEMAS.get(name)
    else {
        panic!("add [{name}] to data/schemas.toml")
    };
    let origin = match file {
        Some(path) => Bundled::File(path),
        None => Bundled::Numbered { rows: *rows, scales: *scales },
    };
    let shape = if *lines { Shape::Lines } else { Shape::Declared };
    let columns = columns.iter().map(|(name, kind)| (name.as_str(), *kind));
    declare(name, origin, shape, &columns.collect::<Vec<_>>())
}
