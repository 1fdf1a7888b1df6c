// Phone digits
//
// The dialler accepts only the digits 0 to 9. Remove every other character
// from `phone`. Then keep the recipients whose number has from 9 to 12
// digits.
//
// In Spark:
//
//     digits = F.regexp_replace("phone", r"\D", "")
//     cleaned = recipients.withColumn("phone", digits)
//     return cleaned.filter(F.length("phone").between(9, 12))
//
// recipients (String, String):
//
//     name  phone
//     Ana   +34 600 12 34 56
//     Ben   600-123-457
//     Cleo  ask at the desk
//
// Expected, in any order (String, String):
//
//     name  phone
//     Ana   34600123456
//     Ben   600123457
//
// Check: cargo course check phone_digits
// Hint:  cargo course hint phone_digits

use polars::prelude::*;

/// `name` and the cleaned `phone`, for the numbers that can be dialled.
pub fn phone_digits(recipients: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
