//! Casts for columns that already have a type.

use polars::prelude::*;

use crate::raw::Origin;
use crate::table::Kind;

/// The type to cast to, or `None` when that depends on the values.
pub(super) fn target(
    dtype: &DataType,
    kind: Option<Kind>,
) -> Option<DataType> {
    use DataType::{
        Date, Decimal, Float64, Int64, Int128, String, UInt64, UInt128,
    };

    let (whole, fits_64_bits) = match dtype {
        Decimal(digits, 0) => (true, *digits <= 18),
        UInt64 | Int128 | UInt128 => (true, false),
        _ => (dtype.is_integer(), true),
    };
    let fractional = !whole && (dtype.is_float() || dtype.is_decimal());
    let empty = dtype.is_null();
    match kind {
        None if dtype.is_decimal() => Some(dtype.clone()),
        Some(Kind::Number | Kind::Key) if empty => Some(Int64),
        Some(Kind::Number | Kind::Key) | None if whole => {
            fits_64_bits.then_some(Int64)
        }
        Some(Kind::Number) | None if fractional => Some(Float64),
        Some(Kind::Text | Kind::Key) | None if empty || is_text(dtype) => {
            Some(String)
        }
        Some(Kind::Date)
            if empty || dtype.is_date() || dtype.is_datetime() =>
        {
            Some(Date)
        }
        Some(_) => None,
        None => Some(dtype.clone()),
    }
}

/// What the user should know of a cast `from` one type `to` another.
pub(super) fn loss(
    frame: &LazyFrame,
    values: &Expr,
    from: &DataType,
    to: &DataType,
) -> PolarsResult<Option<String>> {
    Ok(match from {
        DataType::Datetime(_, Some(zone)) => Some(format!(
            "each timestamp is cut to its day in the time zone {zone}"
        )),
        DataType::Decimal(16.., _) if to.is_float() => {
            let spelled = values.clone().cast(DataType::String).str();
            let digits = spelled.strip_chars(lit("-0.")).str().len_bytes();
            let long =
                frame.clone().filter(digits.gt(16)).select([values.clone()]);
            (long.limit(1).collect()?.height() > 0).then(|| {
                "this step computes in floats, so decimals of more than 15 \
                 digits are rounded"
                    .to_owned()
            })
        }
        _ => None,
    })
}

pub(super) fn cast(values: Expr, from: &DataType, to: DataType) -> Expr {
    if from.is_datetime() {
        // The day in the timestamp's own zone; a cast would give it in UTC.
        values.dt().date()
    } else {
        values.strict_cast(to)
    }
}

/// What a column of this type is once it has been cast to text.
pub(super) fn origin_as_text(dtype: &DataType) -> Origin {
    if is_text(dtype) { Origin::Strings } else { Origin::Literals }
}

fn is_text(dtype: &DataType) -> bool {
    dtype.is_string() || dtype.is_categorical() || dtype.is_enum()
}
