//! Between recorded tables and Polars frames.

use chrono::{DateTime, NaiveDate, NaiveDateTime};
use compare::{Table, head_and_arguments};
use polars::prelude::*;
use serde_json::Value;

const MICROSECONDS: TimeUnit = TimeUnit::Microseconds;

pub fn to_frame(table: &Table) -> PolarsResult<DataFrame> {
    let mut columns = Vec::new();
    for (position, name) in table.columns.iter().enumerate() {
        let cells: Vec<_> =
            table.rows.iter().map(|row| &row[position]).collect();
        let series = series(&table.types[position], &cells)?;
        columns.push(series.with_name(name.into()).into_column());
    }
    DataFrame::new(table.rows.len(), columns)
}

/// The cells in the type that Polars reads from a Parquet file of Spark's.
fn series(spark_type: &str, cells: &[&Value]) -> PolarsResult<Series> {
    let each = || cells.iter();
    let texts = || each().map(|cell| cell.as_str());
    let integers = || each().map(|cell| cell.as_i64()).collect::<Series>();
    let floats = || {
        let float = |cell: &&Value| {
            cell.as_f64().or_else(|| cell.as_str()?.parse().ok())
        };
        each().map(float).collect::<Series>()
    };
    let strings = || texts().collect::<StringChunked>().into_series();
    let instants = |zone| {
        let instant = |text: &str| {
            let clock: NaiveDateTime =
                text.trim_end_matches('Z').parse().ok()?;
            Some(clock.and_utc().timestamp_micros())
        };
        let instants: Int64Chunked =
            texts().map(|text| instant(text?)).collect();
        instants.into_datetime(MICROSECONDS, zone).into_series()
    };
    let (head, arguments) = head_and_arguments(spark_type);
    match (head, &arguments[..]) {
        ("tinyint", _) => integers().strict_cast(&DataType::Int8),
        ("smallint", _) => integers().strict_cast(&DataType::Int16),
        ("int", _) => integers().strict_cast(&DataType::Int32),
        ("bigint", _) => Ok(integers()),
        ("float", _) => floats().cast(&DataType::Float32),
        ("double", _) => Ok(floats()),
        ("decimal", [precision, scale]) => {
            let digits = |text: &str| text.parse().unwrap_or(0);
            strings().strict_cast(&DataType::Decimal(
                digits(precision),
                digits(scale),
            ))
        }
        ("boolean", _) => Ok(each().map(|cell| cell.as_bool()).collect()),
        ("string", _) => Ok(strings()),
        ("binary", _) => Ok(strings().str()?.hex_decode(true)?.into_series()),
        ("date", _) => {
            let day = |text: &str| {
                Some(text.parse::<NaiveDate>().ok()?.to_epoch_days())
            };
            let days: Int32Chunked = texts().map(|text| day(text?)).collect();
            Ok(days.into_date().into_series())
        }
        ("timestamp", _) => Ok(instants(Some(TimeZone::UTC))),
        ("timestamp_ntz", _) => Ok(instants(None)),
        ("void", _) => Ok(Series::new_null("".into(), cells.len())),
        ("array" | "bag", [element]) => lists(element, cells),
        ("map", [key, value]) => {
            lists(&format!("struct<key:{key},value:{value}>"), cells)
        }
        ("struct", fields) => structs(fields, cells),
        _ => {
            polars_bail!(ComputeError: "no table may hold the type {spark_type}")
        }
    }
}

fn lists(element: &str, cells: &[&Value]) -> PolarsResult<Series> {
    let dtype = series(element, &[])?.dtype().clone().implode();
    let mut lists = Series::new_empty("".into(), &dtype);
    for cell in cells {
        lists.append(&match cell.as_array() {
            Some(items) => {
                let items: Vec<_> = items.iter().collect();
                series(element, &items)?.implode()?.into_series()
            }
            None => Series::full_null("".into(), 1, &dtype),
        })?;
    }
    Ok(lists.rechunk())
}

fn structs(fields: &[&str], cells: &[&Value]) -> PolarsResult<Series> {
    let mut columns = Vec::new();
    for (name, kind) in
        fields.iter().filter_map(|field| field.split_once(':'))
    {
        let values: Vec<_> = cells.iter().map(|cell| &cell[name]).collect();
        columns.push(series(kind, &values)?.with_name(name.into()));
    }
    let structs =
        StructChunked::from_series("".into(), cells.len(), columns.iter())?;
    let present = cells.iter().map(|cell| !cell.is_null()).collect();
    Ok(structs.with_outer_validity(Some(present)).into_series())
}

pub fn to_table(frame: &DataFrame) -> PolarsResult<Table> {
    let mut rows = vec![Vec::new(); frame.height()];
    for column in frame.columns() {
        let cells = cells(column.as_materialized_series())?;
        rows.iter_mut().zip(cells).for_each(|(row, cell)| row.push(cell));
    }
    let columns = frame.columns().iter();
    Ok(Table {
        columns: columns.clone().map(|c| c.name().to_string()).collect(),
        types: columns.map(|c| spark_type(c.dtype())).collect(),
        rows,
    })
}

/// The nearest Spark type.
fn spark_type(dtype: &DataType) -> String {
    let name = match dtype {
        DataType::Int8 => "tinyint",
        DataType::Int16 => "smallint",
        DataType::Int32 => "int",
        _ if dtype.is_integer() => "bigint",
        DataType::Float32 => "float",
        _ if dtype.is_float() => "double",
        DataType::Decimal(precision, scale) => {
            &format!("decimal({precision},{scale})")
        }
        _ if dtype.is_categorical() || dtype.is_enum() => "string",
        DataType::String => "string",
        DataType::Boolean => "boolean",
        DataType::Binary => "binary",
        DataType::Date => "date",
        DataType::Datetime(_, Some(_)) => "timestamp",
        DataType::Datetime(_, None) => "timestamp_ntz",
        DataType::Duration(_) => "interval day to second",
        DataType::Null => "void",
        DataType::List(element) => &format!("array<{}>", spark_type(element)),
        DataType::Struct(fields) => {
            let field =
                |f: &Field| format!("{}:{}", f.name, spark_type(&f.dtype));
            let fields: Vec<_> = fields.iter().map(field).collect();
            &format!("struct<{}>", fields.join(","))
        }
        other => &other.to_string(),
    };
    name.to_owned()
}

fn cells(series: &Series) -> PolarsResult<Vec<Value>> {
    let series = series.rechunk();
    match series.dtype() {
        DataType::List(_) => (0..series.len())
            .map(|row| match series.list()?.get_as_series(row) {
                Some(items) => Ok(cells(&items)?.into()),
                None => Ok(Value::Null),
            })
            .collect(),
        DataType::Struct(_) => {
            let empty = |present| match present {
                true => Value::Object(Default::default()),
                false => Value::Null,
            };
            let present = series.is_not_null();
            let mut rows: Vec<_> =
                present.iter().flatten().map(empty).collect();
            for field in series.struct_()?.fields_as_series() {
                for (row, cell) in rows.iter_mut().zip(cells(&field)?) {
                    if let Some(row) = row.as_object_mut() {
                        row.insert(field.name().to_string(), cell);
                    }
                }
            }
            Ok(rows)
        }
        DataType::Datetime(_, zone) => {
            let exact = series
                .cast(&DataType::Datetime(MICROSECONDS, zone.clone()))?;
            let spelled =
                |micros: Option<i64>| timestamp(micros?, zone.is_some());
            let micros = exact.datetime()?.physical().iter();
            Ok(micros.map(|micros| spelled(micros).into()).collect())
        }
        DataType::Duration(_) => {
            let exact = series.cast(&DataType::Duration(MICROSECONDS))?;
            Ok(exact.duration()?.physical().iter().map(Value::from).collect())
        }
        DataType::Decimal(..) => cells(&series.cast(&DataType::String)?),
        DataType::Binary => cells(&series.binary()?.hex_encode()),
        _ => Ok(series.iter().map(scalar).collect()),
    }
}

fn timestamp(micros: i64, zoned: bool) -> Option<String> {
    let fraction = if micros % 1_000_000 == 0 { "" } else { "%.6f" };
    let zone = if zoned { "Z" } else { "" };
    let pattern = format!("%Y-%m-%dT%H:%M:%S{fraction}{zone}");
    Some(
        DateTime::from_timestamp_micros(micros)?.format(&pattern).to_string(),
    )
}

fn scalar(value: AnyValue) -> Value {
    let dtype = value.dtype();
    let plain = match &value {
        AnyValue::Null => Some(Value::Null),
        AnyValue::Boolean(flag) => Some((*flag).into()),
        _ if dtype.is_integer() => value.extract::<i64>().map(Value::from),
        _ if dtype.is_float() => {
            value.extract().map(|number: f64| match number {
                f64::INFINITY => "Infinity".into(),
                f64::NEG_INFINITY => "-Infinity".into(),
                _ if number.is_nan() => "NaN".into(),
                _ => number.into(),
            })
        }
        _ => value.get_str().map(Value::from),
    };
    plain.unwrap_or_else(|| value.to_string().into())
}
