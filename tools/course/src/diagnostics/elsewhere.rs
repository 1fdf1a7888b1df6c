//! A name that exists, but on another type than the one it was looked for on.

use super::advice::Advice;
use super::chains::Place;
use super::fault::Fault;
use super::makers::one_of;
use super::nearest::closest;
use super::polars_source::Offer;
use super::rows::{self, Role};

const UNITS: [(&str, &str); 6] = [
    ("weeks", "w"),
    ("days", "d"),
    ("hours", "h"),
    ("minutes", "m"),
    ("seconds", "s"),
    ("milliseconds", "ms"),
];

/// The method belongs to a type that is one call away.
pub fn method(
    fault: &Fault,
    call: Place,
    owner: &str,
    offer: &Offer,
) -> Option<Advice> {
    let name = call.name();
    let on =
        |kind| Some(Offer::of(fault.root, kind)?.method(name)?.call.clone());
    let (rule, code) = match (owner, Role::of_type(owner)) {
        ("SQLContext", _) if name == "sql" => {
            return rows::by_id(fault, "temp_view");
        }
        (_, Some(Role::Namespace("list"))) => {
            return rows::on_items(fault, name).or_else(|| {
                let code = format!(".list().eval(element().{})", on("Expr")?);
                Some(one_of(
                    "`eval` runs any expression on a list's items.",
                    &[code],
                ))
            });
        }
        (_, Some(Role::Namespace(home)))
            if closest(&offer.functions, |f| &f.name, name).is_empty() =>
        {
            (
                format!(
                    "Every expression has `{name}`, so it needs no `.{home}()`."
                ),
                format!(".{}", on("Expr")?),
            )
        }
        (_, Some(Role::Frame)) => match on("DataFrame") {
            Some(call) => (
                format!(
                    "`{name}` needs the rows, so the query must run first."
                ),
                format!(".collect()?.{call}"),
            ),
            None => (
                format!(
                    "`{name}` is a method of an expression, not of a frame."
                ),
                format!(".with_column(col(\"x\").{})", on("Expr")?),
            ),
        },
        (_, Some(Role::Eager)) => (
            format!("`{name}` is a method of a `LazyFrame`."),
            format!(".lazy().{}", on("LazyFrame")?),
        ),
        (_, Some(Role::Groups)) => (
            format!(
                "`{name}` is a method of an expression, so it goes inside `agg`."
            ),
            format!(".agg([col(\"x\").{}])", on("Expr")?),
        ),
        ("JoinBuilder" | "LazyCsvReader" | "LazyJsonLineReader", _) => {
            let mark = if owner == "JoinBuilder" { "" } else { "?" };
            (
                format!("A `{owner}` is not a frame until it is finished."),
                format!(".finish(){mark}.{}", on("LazyFrame")?),
            )
        }
        _ => return None,
    };
    Some(one_of(&rule, &[code]))
}

/// `Duration::minutes(30)` is chrono's, and the prelude's `Duration` is Polars'.
pub fn duration(fault: &Fault) -> Option<Advice> {
    let call = fault
        .named()
        .filter(|p| p.is_call())
        .or_else(|| fault.enclosing().next())?;
    let name = call.name();
    let (_, unit) = UNITS.iter().find(|(own, _)| *own == name)?;
    if call.chain[0].name != "Duration"
        || call.position != 1
        || fault.source.contains("use chrono")
    {
        return None;
    }
    let count = fault.text(call.arguments().first()?);
    let text = match count.parse::<i64>() {
        Ok(_) => format!("\"{count}{unit}\""),
        Err(_) => format!("&format!(\"{{}}{unit}\", {count})"),
    };
    Some(Advice::say(format!(
        "`Duration` alone is Polars' type, which is made from text. Inside \
         `lit(..)`, write `chrono::Duration::{name}({count})`. For the length \
         of a window, write `Duration::parse({text})`."
    )))
}

/// A variant without its type, such as `Left`, among those that the guide uses.
pub fn variant(fault: &Fault, name: &str) -> Option<Advice> {
    if fault.number != "E0425" || !name.starts_with(char::is_uppercase) {
        return None;
    }
    let code = guide::rows()
        .iter()
        .flat_map(|row| row.polars.iter().chain([&row.note]));
    let paths = code.flat_map(|code| {
        code.split(|c: char| !c.is_alphanumeric() && c != ':')
    });
    let end = format!("::{name}");
    let is_it = |path: &&str| {
        path.starts_with(char::is_uppercase) && path.ends_with(&end)
    };
    let paths = std::collections::BTreeSet::from_iter(paths.filter(is_it));
    let paths = Vec::from_iter(paths.into_iter().map(str::to_owned));
    let rule = format!("`{name}` needs its type's name before it.");
    (!paths.is_empty()).then(|| one_of(&rule, &paths))
}
