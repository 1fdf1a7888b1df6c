//! What to write when the fault is in the columns, or in a missing error.

use crate::source::{
    aliases_one_side, frame_filled_with_text, names_a_selection,
    without_comments,
};

pub(crate) fn for_columns(fault: &str) -> Option<String> {
    let headline =
        fault.strip_prefix("The columns differ.")?.lines().next()?;
    let (missing, extra) =
        headline.split_once("Not asked for:").unwrap_or((headline, ""));
    let name = missing.split('`').nth(1);
    Some(match name {
        _ if extra.contains("`literal`") => format!(
            "Polars names a result `literal` when it starts with `lit(..)` \
             or its first `then` holds one. Write `.alias({:?})` after the \
             whole expression.",
            name.unwrap_or("name")
        ),
        Some(name) => format!(
            "To give a result its name, write `.alias({name:?})` after its \
             expression. A `select` or an `agg` keeps only what it lists."
        ),
        None => "End with a `select` that lists Spark's columns, in Spark's \
                 order."
            .to_owned(),
    })
}

/// For a column that is missing because of `a - b.alias("x")`.
pub(crate) fn for_half_alias(fault: &str, source: &str) -> Option<String> {
    let missing = match fault.strip_prefix("The columns differ.") {
        Some(rest) => rest.lines().next()?.split("Not asked for:").next()?,
        None => {
            fault.split_once("unable to find column")?.1.split(';').next()?
        }
    };
    let mut names = missing.split(['`', '"']).skip(1).step_by(2);
    let name = names.find(|name| aliases_one_side(source, name))?;
    Some(format!(
        "`.alias({name:?})` names only the value just before it, and not the \
         result of the operator. Put brackets around the whole expression, as \
         in `(a - b).alias({name:?})`."
    ))
}

/// For an expression on a selector whose results all get one name.
pub(super) fn for_one_name(message: &str, source: &str) -> Option<String> {
    let is_duplicate = ["is duplicate", "duplicate output name"]
        .iter()
        .any(|sign| message.contains(sign));
    let name = message.split('\'').nth(1).filter(|_| is_duplicate)?;
    let (cause, place) = match name {
        "literal" => ("`then(lit(..))`", "after the whole expression"),
        _ => ("`alias`", "in place of the `alias`"),
    };
    names_a_selection(source, name).then(|| {
        format!(
            "An expression on a selector gives one result for each column, \
             and {cause} names them all `{name}`. To keep each column's own \
             name, write `.name().keep()` {place}."
        )
    })
}

pub(crate) fn for_lenient_cast(fault: &str, source: &str) -> Option<String> {
    let code = without_comments(source);
    let applies = fault.starts_with("Spark stops with an error here (CAST_")
        && code.contains(".cast(")
        && !code.contains(".strict_cast(");
    applies.then(|| {
        "Polars' `cast` gives null for a value that it cannot convert. To \
         stop as Spark does, write `strict_cast`."
            .to_owned()
    })
}

/// For a `fault` in which text stands where another type should.
pub(crate) fn for_filled_frame(fault: &str, source: &str) -> Option<String> {
    let signs = [
        "holds text, Spark has",
        "compare string with numeric",
        "arithmetic on string",
    ];
    signs.iter().find(|sign| fault.contains(*sign))?;
    let (line, text) = frame_filled_with_text(source)?;
    Some(format!(
        "On line {line}, `fill_null` on the frame fills every column, and so \
         turns numbers into text. Fill one column: \
         `with_column(col(..).fill_null(lit({text:?})))`."
    ))
}
