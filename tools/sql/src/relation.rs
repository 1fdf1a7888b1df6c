//! A frame between two clauses, and the names by which a query reaches its
//! columns.

use polars::prelude::{DataType, LazyFrame};
use sqlparser::ast::{Expr, Ident};

use crate::tree;

#[derive(Clone)]
pub struct Relation {
    pub frame: LazyFrame,
    pub columns: Vec<Column>,
    /// Whether the rows' order may change from run to run.
    pub is_shuffled: bool,
}

#[derive(Clone)]
pub struct Column {
    /// Its name in the frame, which no other column of the query has.
    pub id: String,
    pub name: String,
    pub table: Option<String>,
    /// A key that `USING` has merged is reached only through its table.
    pub needs_table: bool,
    pub kind: Kind,
}

#[derive(Clone)]
pub struct Kind {
    /// A decimal has the precision that Spark would give it.
    pub dtype: DataType,
    /// What `proven.txt` calls it.
    pub class: String,
    /// A float whose last digit may not be Spark's.
    pub is_rough: bool,
}

/// A literal such as `0.1`, or a choice among such: a float to Polars, and a
/// decimal to Spark.
pub const FRACTION: &str = "fraction";

impl From<DataType> for Kind {
    fn from(dtype: DataType) -> Self {
        let class = match &dtype {
            DataType::Int32 | DataType::Int64 => "integer",
            DataType::Float32 => "float",
            DataType::Float64 => "double",
            DataType::Decimal(..) => "decimal",
            DataType::String => "text",
            DataType::Boolean => "boolean",
            DataType::Datetime(_, None) => "timestamp",
            DataType::Datetime(..) => "zoned timestamp",
            DataType::List(_) => "list",
            DataType::Struct(_) => "struct",
            other => &other.to_string(),
        };
        Self { class: class.to_owned(), dtype, is_rough: false }
    }
}

impl Column {
    pub fn expr(&self) -> Expr {
        tree::column(&self.id)
    }

    pub fn is_in(&self, table: &str) -> bool {
        self.table.as_deref().is_some_and(|own| same_name(own, table))
    }
}

impl Relation {
    pub fn by_id(&self, id: &str) -> Option<&Column> {
        self.columns.iter().find(|column| column.id == id)
    }

    /// Those that `*` stands for.
    pub fn visible(&self) -> impl Iterator<Item = &Column> {
        self.columns.iter().filter(|column| !column.needs_table)
    }

    /// Every column that `name`, or `table.name`, may mean. As in Spark, case
    /// does not count, unless it tells two columns apart.
    pub fn find(&self, table: Option<&Ident>, name: &Ident) -> Vec<&Column> {
        let mut found: Vec<_> = (self.columns.iter())
            .filter(|column| same_name(&column.name, &name.value))
            .filter(|c| table.map_or(!c.needs_table, |t| c.is_in(&t.value)))
            .collect();
        if found.iter().any(|column| column.name == name.value) {
            found.retain(|column| column.name == name.value);
        }
        found
    }

    /// Whether `expr` uses any of these columns.
    pub fn is_used_by(&self, expr: &Expr) -> bool {
        let is_ours = |path: &[Ident]| self.by_id(&path[0].value).is_some();
        tree::any(expr, |part| tree::path_of(part).is_some_and(is_ours))
    }
}

pub fn same_name(one: &str, other: &str) -> bool {
    one == other || one.to_lowercase() == other.to_lowercase()
}
