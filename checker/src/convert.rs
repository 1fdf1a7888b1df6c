//! Between recorded tables and Polars frames.

use catalog::Table;
use polars::prelude::*;
use serde_json::Value;

pub fn to_frame(table: &Table) -> PolarsResult<DataFrame> {
    let mut columns = Vec::new();
    for (position, name) in table.columns.iter().enumerate() {
        let cells: Vec<_> =
            table.rows.iter().map(|row| &row[position]).collect();
        columns.push(column(name, &table.types[position], &cells)?);
    }
    DataFrame::new(table.rows.len(), columns)
}

fn column(name: &str, kind: &str, cells: &[&Value]) -> PolarsResult<Column> {
    let cells = || cells.iter();
    let texts = || cells().map(|c| c.as_str()).collect::<StringChunked>();
    let integers = || cells().map(|c| c.as_i64()).collect::<Series>();
    let series = match kind {
        "bigint" => integers(),
        "int" => integers().strict_cast(&DataType::Int32)?,
        "double" => cells().map(|c| c.as_f64()).collect(),
        "boolean" => cells().map(|c| c.as_bool()).collect(),
        "string" => texts().into_series(),
        "date" => texts().as_date(Some("%Y-%m-%d"), false)?.into_series(),
        "timestamp_ntz" => {
            let (format, unit) = (Some(TIMESTAMP), TimeUnit::Microseconds);
            let ambiguous = StringChunked::new("".into(), ["raise"]);
            (texts()
                .as_datetime(format, unit, false, false, None, &ambiguous)?)
            .into_series()
        }
        _ => {
            polars_bail!(ComputeError: "no exercise may use the type {kind}")
        }
    };
    Ok(series.with_name(name.into()).into_column())
}

const TIMESTAMP: &str = "%Y-%m-%dT%H:%M:%S%.f";

pub fn to_table(frame: &DataFrame) -> PolarsResult<Table> {
    let mut rows = vec![Vec::new(); frame.height()];
    for column in frame.columns() {
        for (position, row) in rows.iter_mut().enumerate() {
            row.push(cell(column.get(position)?));
        }
    }
    let columns = frame.columns().iter();
    Ok(Table {
        columns: columns.clone().map(|c| c.name().to_string()).collect(),
        types: columns.map(|c| spark_type(c.dtype())).collect(),
        rows,
    })
}

/// The nearest Spark type. Widths are dropped: they are a harmless choice
/// for as long as the values are right.
fn spark_type(dtype: &DataType) -> String {
    let name = match dtype {
        _ if dtype.is_integer() => "bigint",
        _ if dtype.is_float() || dtype.is_decimal() => "double",
        _ if dtype.is_categorical() || dtype.is_enum() => "string",
        DataType::String => "string",
        DataType::Boolean => "boolean",
        DataType::Date => "date",
        DataType::Datetime(..) => "timestamp_ntz",
        other => return other.to_string(),
    };
    name.to_owned()
}

fn cell(value: AnyValue) -> Value {
    let dtype = value.dtype();
    let plain = match &value {
        AnyValue::Null => Some(Value::Null),
        AnyValue::Boolean(flag) => Some((*flag).into()),
        AnyValue::Datetime(..) | AnyValue::DatetimeOwned(..) => {
            Some(value.to_string().replacen(' ', "T", 1).into())
        }
        _ if dtype.is_integer() => value.extract::<i64>().map(Value::from),
        _ if dtype.is_float() || dtype.is_decimal() => {
            value.extract::<f64>().filter(|n| n.is_finite()).map(Value::from)
        }
        _ => value.get_str().map(Value::from),
    };
    plain.unwrap_or_else(|| value.to_string().into())
}
