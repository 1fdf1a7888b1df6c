//! The user's file, as one of an exercise's tables.

use std::path::Path;

use anyhow::{Context, Result};
use compare::DataSet;
use lesson::{Bundled, Inputs, Kind, Shape, Table, declare};
use polars::prelude::*;

use frames::to_frame;

/// What an exercise's code takes a table to hold.
pub(crate) struct Expected<'a> {
    pub name: &'a str,
    /// The columns that it has in every written data set.
    schema: Schema,
    /// Whether the task is about any table, as its data sets show by having
    /// different columns.
    pub takes_others: bool,
}

impl<'a> Expected<'a> {
    pub fn of(name: &'a str, data: &[DataSet]) -> Result<Self> {
        let mut schemas = Vec::new();
        for table in data.iter().filter_map(|data| data.tables.get(name)) {
            schemas.push(to_frame(table)?.schema().clone());
        }
        let mut schema = Schema::clone(&schemas[0]);
        schema.retain(|column, _| schemas.iter().all(|s| s.contains(column)));
        let takes_others = schemas.iter().any(|s| s.len() > schema.len());
        Ok(Self { name, schema, takes_others })
    }

    /// The table as a lesson would declare it.
    pub fn declared(&self, shape: Shape) -> Table {
        let is_open = shape == Shape::Open;
        let columns = self.schema.iter().filter_map(|(column, dtype)| {
            let kind = match dtype {
                DataType::String => Kind::Text,
                DataType::Date => Kind::Date,
                _ if dtype.is_numeric() => Kind::Number,
                // An open table keeps the time of day, and infers the rest.
                DataType::Datetime(..) if is_open => Kind::Date,
                _ if is_open => return None,
                _ => Kind::Text,
            };
            Some((&*column.to_string().leak(), kind))
        });
        let columns: Vec<_> = columns.collect();
        declare(self.name, Bundled::Nothing, shape, &columns)
    }

    /// The rows of `file`, in the types that the code takes.
    pub fn read(&self, given: &Inputs, file: &Path) -> Result<LazyFrame> {
        let mut rows = match self.read_whole(given, file)? {
            Some(rows) => rows,
            None => self.read_declared(given, file)?,
        };
        for (column, dtype) in self.schema.iter() {
            let values = rows.column(column).ok().with_context(|| {
                format!(
                    "{}: missing column {column:?}. If it goes by another \
                     name, add --column {column}=THEIRS",
                    file.display()
                )
            })?;
            let typed = converted(values, dtype).with_context(|| {
                format!(
                    "{}: the code takes `{column}` as {dtype}, and some of \
                     its values ({}) do not fit. Mend them",
                    file.display(),
                    values.dtype()
                )
            })?;
            rows.with_column(typed)?;
        }
        if !self.takes_others {
            rows = rows.select(self.schema.iter_names().cloned())?;
        }
        Ok(rows.lazy())
    }

    /// Reads every column of the file. A task about any table needs that, and
    /// so do timestamps, decimals and lists, which a declared table does not
    /// keep. None means that [`Self::read_declared`] must search for the
    /// columns, say because they are on another sheet.
    fn read_whole(
        &self,
        given: &Inputs,
        file: &Path,
    ) -> Result<Option<DataFrame>> {
        let is_plain = |dtype: &DataType| {
            dtype.is_primitive_numeric()
                || dtype.is_string()
                || dtype.is_date()
                || dtype.is_bool()
        };
        if !self.takes_others && self.schema.iter_values().all(is_plain) {
            return Ok(None);
        }
        let rows = given.load_one(&self.declared(Shape::Open));
        let rows = rows.and_then(|rows| Ok(rows.collect()?));
        // A search cannot find lists or no columns at all, and standard input
        // cannot be read twice.
        let is_last_try = self.schema.is_empty()
            || self.schema.iter_values().any(DataType::is_nested)
            || file == Path::new("-");
        match rows {
            Ok(rows) if is_last_try || self.is_in(&rows) => Ok(Some(rows)),
            Err(error) if is_last_try => Err(error),
            _ => Ok(None),
        }
    }

    /// The expected columns alone, wherever in the file they are.
    fn read_declared(
        &self,
        given: &Inputs,
        file: &Path,
    ) -> Result<DataFrame> {
        let rows =
            given.load_one(&self.declared(Shape::Declared))?.collect()?;
        if self.takes_others {
            lesson::warn(&format!(
                "{}: only the task's columns are read. To read the others \
                 too, save the table by itself, with its header in the first \
                 row and no name twice",
                file.display()
            ));
        }
        Ok(rows)
    }

    fn is_in(&self, rows: &DataFrame) -> bool {
        self.schema.iter_names().all(|name| rows.schema().contains(name))
    }
}

/// None if a value would be lost or changed.
fn converted(values: &Column, dtype: &DataType) -> Option<Column> {
    let text = col("text").str();
    let parsed = match (values.dtype(), dtype) {
        (DataType::String, DataType::Boolean) => {
            let word = text.to_lowercase();
            let is = |truth: &str| word.clone().eq(lit(truth));
            when(is("true").or(is("false")))
                .then(is("true"))
                .otherwise(lit(NULL))
        }
        (DataType::String, DataType::Datetime(unit, _)) => {
            let any_iso = StrptimeOptions::default();
            text.to_datetime(Some(*unit), None, any_iso, lit("raise"))
        }
        (from, _) => {
            let cast = values.strict_cast(dtype).ok()?;
            // Even a strict cast turns 1.5 into 1, so cast back and compare.
            let is_whole = !from.is_numeric()
                || dtype.is_float()
                || cast.cast(from).is_ok_and(|b| b.equals_missing(values));
            return is_whole.then_some(cast);
        }
    };
    let frame = values.clone().with_name("text".into()).into_frame().lazy();
    let parsed = frame.select([parsed.cast(dtype.clone())]).collect().ok()?;
    let parsed = parsed[0].clone().with_name(values.name().clone());
    (parsed.null_count() == values.null_count()).then_some(parsed)
}
