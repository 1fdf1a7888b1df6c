//! Casts for columns that already have a type.

use polars::prelude::*;

use crate::raw::Origin;
use crate::table::Kind;

/// The type to cast to, or `None` when that depends on the values.
pub(super) fn target(
    dtype: &DataType,
    kind: Option<Kind>,
) -> Option<DataType> {
    use DataType::*;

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
pub(super) fn loss(from: &DataType, to: &DataType) -> Option<&'static str> {
    Some(match from {
        DataType::Datetime(..) => {
            "each timestamp is cut to its day, in UTC if it has a time zone"
        }
        DataType::Decimal(16.., _) if to.is_float() => {
            "this step computes in floats, so any decimal of more than 15 \
             digits is rounded"
        }
        DataType::Float32 => {
            "32-bit floats are widened, so 19.99 shows as 19.989999771118164, \
             which differs from Spark"
        }
        _ => return None,
    })
}

/// What a column of this type is once it has been cast to text.
pub(super) fn origin_as_text(dtype: &DataType) -> Origin {
    if is_text(dtype) { Origin::Strings } else { Origin::Literals }
}

fn is_text(dtype: &DataType) -> bool {
    dtype.is_string() || dtype.is_categorical() || dtype.is_enum()
}
