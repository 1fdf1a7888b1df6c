//! What to write, for the errors that Polars gives only when a query runs.

mod by_wording;
mod missing;
#[cfg(test)]
mod tests;
mod wrong_result;
mod wrong_type;

use compare::DataSet;

pub(crate) use self::wrong_result::{
    for_columns, for_filled_frame, for_half_alias, for_lenient_cast,
};
pub(crate) use self::wrong_type::{cast_for, cast_in_sql, for_unwanted_list};
use crate::source::without_comments;

/// The cure for the error `message`, from code whose text is `source`.
pub(crate) fn cure(
    message: &str,
    source: &str,
    data: Option<&DataSet>,
) -> Option<String> {
    let message = errors::reason(message).split_whitespace();
    let message = Vec::from_iter(message).join(" ");
    let says = |words| message.contains(words);
    if let Some((_, rest)) = message.split_once("unable to find column \"") {
        let (name, valid) = rest.split_once("\"; valid columns: ")?;
        Some(missing::column(name, valid, source, data))
    } else if says("(os error 2)")
        || says("(os error 3)")
        || says("expanded paths were empty")
    {
        Some(missing::file(&message, &without_comments(source), data))
    } else {
        for_filled_frame(&message, source)
            .or_else(|| wrong_result::for_one_name(&message, source))
            .or_else(|| by_wording::cure(&message).map(str::to_owned))
    }
}
