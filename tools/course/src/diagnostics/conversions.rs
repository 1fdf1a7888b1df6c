//! How to make the type that Polars wants from a plain Rust value.

use super::advice::Advice;
use super::fault::Fault;
use super::names;

/// These need no row of the guide: the call is right, and one value is not.
pub fn to_polars_type(fault: &Fault) -> Option<Advice> {
    let (wanted, found, value) = types_and_value(fault)?;
    let optional = inside(wanted, "Option<");
    let kind = optional.unwrap_or(wanted);
    let made = make(kind, found, value)?;
    let made = match optional {
        Some(_) => format!("Some({made})"),
        None => made,
    };
    let name = kind.split('<').next()?;
    let what = match name {
        "Selector" => "a `Selector`, which picks columns by name".to_owned(),
        "Arc" => "a shared value, which Rust calls an `Arc`".to_owned(),
        _ => format!("Polars' own type `{name}`"),
    };
    let advice = Advice::say(format!("This takes {what}. Write:"));
    Some(advice.code(&made))
}

/// The wanted type, the type that was given, and the code that gave it.
fn types_and_value<'a>(
    fault: &'a Fault,
) -> Option<(&'a str, &'a str, &'a str)> {
    if let Some((wanted, found)) = fault.mismatch() {
        return Some((wanted, found, fault.marked()));
    }
    let bound = fault.quoted().next().filter(|_| fault.number == "E0277")?;
    let (wanted, found) = bound.split_once(": From<")?;
    let value = match fault.named().filter(|call| call.name() == "into") {
        Some(call) => {
            let start = call.chain[0].name_at.start;
            fault.text(&(start..call.previous()?.link().end))
        }
        None => fault.marked(),
    };
    Some((wanted, found.strip_suffix('>')?, value))
}

fn inside<'a>(kind: &'a str, wrapper: &str) -> Option<&'a str> {
    kind.strip_prefix(wrapper)?.strip_suffix('>')
}

fn make(wanted: &str, found: &str, value: &str) -> Option<String> {
    let value = if value.contains('\n') { ".." } else { value };
    let is_text = matches!(found, "&str" | "String" | "&String");
    let is_list = found.trim_start_matches('&').starts_with('[')
        || found.starts_with("Vec<");
    let text = match found {
        "&str" => value.to_owned(),
        _ => format!("{}.as_str()", value.trim_start_matches('&')),
    };
    Some(match (wanted, found) {
        ("Selector", _) if is_text => format!("cols([{value}])"),
        ("Selector", _) if found.contains("Expr") => match names_in(value) {
            names if names.is_empty() => "cols([\"x\", \"y\"])".to_owned(),
            names => format!("cols([{}])", names.join(", ")),
        },
        ("Selector", _) if is_list => {
            format!("cols({})", value.trim_start_matches('&'))
        }
        ("TimeZone", _) if value == "\"UTC\"" => "TimeZone::UTC".to_owned(),
        ("TimeZone", _) if is_text => format!(
            "TimeZone::opt_try_new(Some({text}))?.unwrap_or(TimeZone::UTC)"
        ),
        ("TimeZone", "Option<TimeZone>") => {
            format!("{value}.unwrap_or(TimeZone::UTC)")
        }
        ("PlRefPath", "PathBuf") => {
            format!("PlRefPath::try_from_path(&{value})?")
        }
        ("PlRefPath", "&Path" | "&PathBuf") => {
            format!("PlRefPath::try_from_path({value})?")
        }
        ("Duration", _) if is_text => format!("Duration::parse({text})"),
        ("Duration", "integer") => format!("Duration::parse(\"{value}d\")"),
        ("PlSmallStr", "&PlSmallStr") => format!("{value}.clone()"),
        ("PlSmallStr", "&String") => format!("{text}.into()"),
        ("DataType", "&DataType") => format!("{value}.clone()"),
        ("TimeUnit", "&str") => match value.trim_matches('"') {
            "ms" => "TimeUnit::Milliseconds".to_owned(),
            "ns" => "TimeUnit::Nanoseconds".to_owned(),
            _ => "TimeUnit::Microseconds".to_owned(),
        },
        ("Vec<PlSmallStr>", _) if is_text => format!("vec![{text}.into()]"),
        ("Vec<Expr>", "Expr") => format!("vec![{value}]"),
        _ if inside(wanted, "Arc<").is_some_and(|kind| {
            kind.split('<').next() == found.split('<').next()
        }) =>
        {
            format!("Arc::new({value})")
        }
        _ => return None,
    })
}

/// The quoted names in code such as `[col("a"), col("b")]`.
fn names_in(code: &str) -> Vec<String> {
    let names = code.split('"').skip(1).step_by(2);
    names.map(|name| format!("\"{name}\"")).collect()
}

/// Spark's name of a type, such as `"long"`, anywhere but in a cast.
pub fn to_data_type(fault: &Fault) -> Option<Advice> {
    let name = fault.marked();
    let is_type = matches!(
        fault.mismatch()?,
        ("DataType" | "Option<DataType>", "&str")
    );
    is_type.then(|| names::spark_type(name, name))?
}

/// In `["model", col("rate")]` the compiler marks the second item, because
/// the first sets the type of the list. But the first is the one to change.
pub fn mixed_list(fault: &Fault) -> Option<Advice> {
    fault.mismatch().filter(|types| *types == ("&str", "Expr"))?;
    let before = fault.around().0.strip_suffix(',')?;
    let (_, items) = before.rsplit_once('[')?;
    let first = items.split(',').next()?.trim();
    if !first.starts_with('"') || items.contains([']', ';']) {
        return None;
    }
    let rule = "A list cannot mix names and expressions.";
    Some(Advice::say(match fault.enclosing().next().map(|c| c.name()) {
        Some("sort") => format!(
            "{rule} To sort by an expression, write \
             `sort_by_exprs([col({first}), ..], options)`."
        ),
        Some(call @ ("cols" | "drop" | "rename")) => {
            format!("{rule} `{call}` takes names alone, so leave out `col`.")
        }
        _ => format!(
            "{rule} Write `col({first})` for {first}, and likewise for any \
             other bare name in it."
        ),
    }))
}
