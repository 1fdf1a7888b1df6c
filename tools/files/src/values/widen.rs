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
