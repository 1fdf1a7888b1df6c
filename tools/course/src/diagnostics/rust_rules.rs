//! Rules of Rust that Python does not have, whatever the library.

use super::advice::Advice;
use super::fault::Fault;

const INTO_POLARS_ERROR: &str = ".map_err(polars::error::to_compute_err)?";

pub fn broken(fault: &Fault) -> Option<Advice> {
    let kinds =
        [quotes, base_of_struct, other_error, literal, operand, files];
    kinds.iter().find_map(|kind| kind(fault)).map(Advice::say)
}

/// In `"zone = "centre" AND .."`, the text ends before `centre`.
fn quotes(fault: &Fault) -> Option<String> {
    if !fault.number.is_empty() {
        return None;
    }
    if fault.says("prefix `f` is unknown") {
        return Some(
            "For Python's `f\"{name}\"`, write `format!(\"{name}\")`.".into(),
        );
    }
    let start =
        fault.source[..fault.at.start].rfind('\n').map_or(0, |at| at + 1);
    let line = fault.source[start..].lines().next()?.replace("\\\"", "");
    let pieces = Vec::from_iter(line.split('"'));
    let mut between = pieces[..pieces.len() - 1].iter().skip(2).step_by(2);
    let word =
        between.find(|piece| piece.starts_with(char::is_alphanumeric))?;
    Some(format!(
        "The quote before `{word}` ends the Rust text. In SQL, write \
         `'{word}'`, in single quotes. In other text, write `\\\"{word}\\\"`."
    ))
}

fn base_of_struct(fault: &Fault) -> Option<String> {
    if !fault.adds("while parsing this struct") || fault.marked() != "::" {
        return None;
    }
    let is_it = |chain: &&[super::chains::Link]| {
        chain[0].name_at.end == fault.at.start
    };
    let chain = fault.places().map(|place| place.chain).find(is_it)?;
    let base = fault.text(&(chain[0].name_at.start..chain.last()?.end));
    Some(format!(
        "To take the other fields from a value, put two dots before it: write `..{base}`."
    ))
}

fn other_error(fault: &Fault) -> Option<String> {
    if fault.says("`?` couldn't convert the error to `PolarsError`") {
        return Some(format!(
            "This call's error is not one of Polars'. To convert it, write \
             `{INTO_POLARS_ERROR}` in place of the `?`."
        ));
    }
    if fault.says("`?` operator can only be used on `Result`s, not `Option`s")
    {
        return Some(
            "This is an `Option`, which has no error to pass on. In place of \
             the `?`, write `.unwrap_or(..)` with a default, or \
             `.ok_or_else(|| polars_err!(ComputeError: \"no value\"))?`."
                .into(),
        );
    }
    let (wanted, found) = fault.mismatch()?;
    let value = |kind: &str| {
        Some(kind.strip_prefix("Result<")?.rsplit_once(',')?.0.to_owned())
    };
    let code =
        Some(fault.marked()).filter(|code| code.len() < 50).unwrap_or("..");
    let mark = if fault.adds("io::Error")
        || found.ends_with(" Error>")
            && fault.suggestions().any(|s| s.contains('?'))
    {
        "?"
    } else {
        INTO_POLARS_ERROR
    };
    (value(wanted)? == value(found)?).then(|| {
        format!("This `Result` has another type of error. To convert it, write `Ok({code}{mark})`.")
    })
}

/// A value that `lit` does not take, or that cannot stand for an expression.
fn literal(fault: &Fault) -> Option<String> {
    let bound = fault.quoted().next().filter(|_| fault.number == "E0277")?;
    let given = bound.strip_suffix(": Literal");
    let kind = given
        .or_else(|| bound.strip_prefix("Expr: From<")?.strip_suffix('>'))?;
    let value =
        Some(fault.marked()).filter(|code| code.len() < 40).unwrap_or("..");
    Some(match kind {
        _ if kind.contains("closure") => "Polars takes an expression here, not a closure. In a list's `eval`, write `element()` for the item, as in `element() * lit(2)`.".into(),
        "usize" | "isize" => {
            let value = if value.contains(' ') { format!("({value})") } else { value.into() };
            format!("A column cannot hold Rust's `{kind}`: write `{value} as i64`.")
        }
        "Expr" => format!("This is an expression already: write `{value}`, with no `lit`."),
        "char" if !value.starts_with('\'') => format!("A column holds text, not a `char`: write `lit({value}.to_string())`."),
        "&i32" | "&i64" | "&u32" | "&f64" | "&bool" => format!("This is a reference to the value: write `*{value}`."),
        "&usize" => format!("This is a reference to a `usize`: write `*{value} as i64`."),
        "&Expr" => format!("This takes the expression itself: write `{}.clone()`.", value.trim_start_matches('&')),
        _ if kind.starts_with("Option<") && value != "None" => format!(
            "This value may be missing. In place of the expression, write `{value}.map_or(lit(NULL), lit)`."
        ),
        _ => return None,
    })
}

fn operand(fault: &Fault) -> Option<String> {
    if !matches!(fault.number, "E0369" | "E0277")
        || fault.mentions("Expr")
        || fault.mentions("Result")
    {
        return None;
    }
    let is_sum = fault.says("cannot add");
    let is_product = fault.says("cannot multiply");
    let is_arithmetic = is_sum
        || is_product
        || fault.says("cannot subtract")
        || fault.says("cannot divide");
    let is_text = fault.mentions("str") || fault.mentions("String");
    let sentence = match () {
        _ if !is_arithmetic => return None,
        _ if fault.mentions("Option") => {
            "This value may be missing, so take it out first: write `match value { Some(n) => .., None => .. }`, or `value.map(|n| ..)` to keep a missing value missing."
        }
        _ if is_sum
            && (fault.mentions("Path") || fault.mentions("PathBuf")) =>
        {
            "To add a name to a path, write `folder.join(\"name\")`, with no `/` before the name."
        }
        _ if is_sum && is_text => {
            "To join texts, write `format!(\"{}{}\", a, b)`."
        }
        _ if is_product && is_text => {
            "To repeat a text, write `text.repeat(n as usize)`."
        }
        _ if fault
            .quoted()
            .take(2)
            .all(|kind| kind.starts_with(['i', 'u', 'f', '{'])) =>
        {
            "Both numbers must have one type: write `as f64` or `as i64` after one of them, and `2.0` for a float."
        }
        _ => return None,
    };
    Some(sentence.to_owned())
}

fn files(fault: &Fault) -> Option<String> {
    let is_path = fault.mentions("Path") || fault.mentions("PathBuf");
    if fault.number == "E0599" && is_path && fault.marked() == "path" {
        return Some(
            "This is a path already, so leave out `.path()`.".into(),
        );
    }
    let verb = match () {
        _ if fault.says(": Write` is not") => "create",
        _ if fault.says(": MmapBytesReader` is not") => "open",
        _ => return None,
    };
    (is_path || fault.mentions("str") || fault.mentions("String")).then(|| {
        format!("This takes an open file, not its path: write `std::fs::File::{verb}(path)?`.")
    })
}
