//! The bundled tables, as `data/schemas.toml` describes them.

use std::collections::HashMap;
use std::sync::LazyLock;

use files::{Kind, Shape};
use serde::Deserialize;

use crate::table::{Bundled, Numbered, Table, declare};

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
pub fn table_named(name: &str) -> Table {
    let Some(Schema { columns, file, lines, rows, scales }) =
        SCHEMAS.get(name)
    else {
        panic!("add [{name}] to data/schemas.toml")
    };
    let origin = file.as_deref().map_or(Bundled::Nothing, Bundled::File);
    let numbered = Numbered { rows: *rows, scales: *scales };
    let shape = if *lines { Shape::Lines } else { Shape::Declared };
    let columns = columns.iter().map(|(name, kind)| (name.as_str(), *kind));
    let table = declare(name, origin, shape, &columns.collect::<Vec<_>>());
    Table { numbered: file.is_none().then_some(numbered), ..table }
}
