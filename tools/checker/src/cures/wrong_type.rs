//! What to write when a column's type is not Spark's.

use crate::source::{is_made_with, without_comments};

/// The first column that `fault` lists under "The types differ", what it
/// holds, and what Spark's holds.
fn first_column(fault: &str) -> Option<(&str, &str, &str)> {
    let line =
        fault.strip_prefix("The types differ.")?.trim().lines().next()?;
    let (name, types) = line.split_once(" holds ")?;
    let (yours, sparks) = types.split_once(", Spark has ")?;
    Some((name, yours, sparks))
}

pub(crate) fn cast_in_sql(fault: &str) -> Option<String> {
    let (name, _, sparks) = first_column(fault)?;
    let kind = match sparks {
        "integers" => "BIGINT",
        "floats" => "DOUBLE",
        "text" => "VARCHAR",
        "dates" => "DATE",
        _ => return None,
    };
    Some(format!("Write `CAST(.. AS {kind})` where the query makes {name}."))
}

/// For a list where Spark has one value, unless a bare `agg` can explain it.
pub(crate) fn for_unwanted_list(fault: &str, source: &str) -> Option<String> {
    let (name, yours, sparks) = first_column(fault)?;
    if !yours.starts_with("lists") || sparks.starts_with("lists") {
        return None;
    }
    if is_made_with(source, name.trim_matches('`'), &[".eval"]) {
        return Some(format!(
            "{name} comes from `list().eval`, which always gives a list. For \
             one value from each list, write `list().agg` in its place, with \
             an aggregate such as `any` or `sum` inside."
        ));
    }
    (!without_comments(source).contains("group_by")).then(|| {
        format!(
            "To get one value from each list in {name}, write `list()` before \
             the method, as in `.list().first()`. To get a row for each item, \
             `explode` it."
        )
    })
}

pub(crate) fn cast_for(fault: &str) -> Option<String> {
    let (name, yours, sparks) = first_column(fault)?;
    if yours.starts_with("lists") && !sparks.starts_with("lists") {
        return Some(format!(
            "Inside `agg`, a column with no aggregate becomes a list. If \
             {name} comes from there, end it with one, such as `.sum()`. To \
             get a row for each item of a list, `explode` it."
        ));
    }
    let (call, more) = match (yours, sparks) {
        ("durations", "integers" | "floats") => (
            "dt().total_days(false)".to_owned(),
            " For another unit, use `total_hours`, `total_minutes` or \
             `total_seconds`.",
        ),
        ("text", "dates") => {
            ("str().to_date(Default::default())".to_owned(), "")
        }
        (_, "dates") if yours.starts_with("timestamps") => {
            ("dt().date()".to_owned(), "")
        }
        ("integers", "floats") => (
            "cast(DataType::Float64)".to_owned(),
            " If it comes from `a / b`, write `a.true_div(b)` instead, which \
             keeps the fraction.",
        ),
        _ => (format!("cast({})", data_type(sparks)?), ""),
    };
    Some(format!("Write `.{call}` after the expression for {name}.{more}"))
}

fn data_type(holds: &str) -> Option<String> {
    if let Some(items) = holds.strip_prefix("lists of ") {
        return Some(format!(
            "DataType::List(Box::new({}))",
            data_type(items)?
        ));
    }
    if let Some(scale) = holds.strip_prefix("decimals of scale ") {
        return Some(format!("DataType::Decimal(38, {scale})"));
    }
    let name = match holds {
        "integers" => "Int64",
        "floats" => "Float64",
        "text" => "String",
        "booleans" => "Boolean",
        "bytes" => "Binary",
        "dates" => "Date",
        "timestamps with a zone" => {
            "Datetime(TimeUnit::Microseconds, Some(TimeZone::UTC))"
        }
        "timestamps without a zone" => {
            "Datetime(TimeUnit::Microseconds, None)"
        }
        _ => return None,
    };
    Some(format!("DataType::{name}"))
}
