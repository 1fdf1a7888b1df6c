//! Python's habits on Rust's own text, lists and iterators.

use super::advice::Advice;
use super::chains::Place;
use super::fault::Fault;

/// Python's method and Rust's. `{}` stands for the arguments.
const TEXT: [(&str, &str); 14] = [
    ("strip", "trim()"),
    ("lstrip", "trim_start()"),
    ("rstrip", "trim_end()"),
    ("lower", "to_lowercase()"),
    ("casefold", "to_lowercase()"),
    ("upper", "to_uppercase()"),
    ("startswith", "starts_with({})"),
    ("endswith", "ends_with({})"),
    ("removeprefix", "strip_prefix({}).unwrap_or(text)"),
    ("removesuffix", "strip_suffix({}).unwrap_or(text)"),
    ("splitlines", "lines()"),
    ("isdigit", "chars().all(|c| c.is_ascii_digit())"),
    ("isalpha", "chars().all(char::is_alphabetic)"),
    ("index", "find({})"),
];
const COLLECTIONS: [(&str, &str); 5] = [
    ("add", "insert({})"),
    ("copy", "clone()"),
    ("index", "iter().position(|item| *item == {})"),
    ("items", "iter()"),
    ("update", "extend({})"),
];
const FUNCTIONS: [(&str, &str); 9] = [
    ("len", "{}.len()"),
    ("str", "{}.to_string()"),
    ("int", "{}.parse::<i64>()` for text, or `{} as i64"),
    ("float", "{}.parse::<f64>()` for text, or `{} as f64"),
    ("list", "Vec::from_iter({})"),
    ("enumerate", "{}.iter().enumerate()"),
    ("reversed", "{}.iter().rev()"),
    ("sorted", "{}.sort()"),
    ("print", "println!(\"{:?}\", {})"),
];

pub fn from_python(fault: &Fault) -> Option<Advice> {
    let call = fault.named().filter(|place| place.is_call());
    let cure = call.and_then(|call| match call.previous() {
        Some(_) => method(fault, call),
        None => function(fault, call),
    });
    cure.or_else(|| append(fault)).or_else(|| sum(fault)).map(Advice::say)
}

fn arguments<'a>(fault: &'a Fault, call: Place) -> Vec<&'a str> {
    call.arguments().iter().map(|at| fault.text(at)).collect()
}

fn method(fault: &Fault, call: Place) -> Option<String> {
    let (name, given) = (call.name(), arguments(fault, call).join(", "));
    let owner = fault.quoted().nth(1).filter(|_| fault.number == "E0599")?;
    let owner = owner.trim_start_matches('&').trim_start_matches("mut ");
    let is_text =
        matches!(owner, "str" | "'static str" | "String" | "PlSmallStr");
    let is_collection = ["Vec<", "[", "Hash", "BTree"]
        .iter()
        .any(|start| owner.starts_with(start));
    let find = |table: &[(&str, &str)]| {
        let (_, rust) = table.iter().find(|(python, _)| *python == name)?;
        Some(rust.replace("{}", &given))
    };
    let rust = match name {
        "join" if is_text => {
            return Some(format!(
                "In Rust, `join` is a method of the list: write \
                 `{given}.join(separator)`."
            ));
        }
        "format" if is_text => {
            return Some(format!(
                "In Rust, `format` is a macro: write `format!(\"..\", {given})`."
            ));
        }
        "strip" | "lstrip" | "rstrip" if is_text && !given.is_empty() => {
            let test = format!("_matches(|c| {given}.contains(c))");
            find(&TEXT)?.replace("()", &test)
        }
        "sum" if is_collection => {
            let item = owner.split(['<', '[', ';', ']', '>']).nth(1)?;
            format!("iter().sum::<{}>()", number_type(item))
        }
        _ if is_text => find(&TEXT)?,
        _ if is_collection => find(&COLLECTIONS)?,
        _ => return None,
    };
    Some(format!("For Python's `{name}`, write `.{rust}`."))
}

fn function(fault: &Fault, call: Place) -> Option<String> {
    let (name, given) = (call.name(), arguments(fault, call));
    let is_unknown = matches!(fault.number, "E0423" | "E0425");
    // Polars has a `len` of its own, which takes nothing.
    let is_len = name == "len" && fault.number == "E0061";
    let is_column = |a: &&str| a.starts_with('"') || a.contains("col(");
    if !(is_unknown || is_len)
        || name != "print" && given.iter().any(is_column)
    {
        return None;
    }
    let rust = match (name, &given[..]) {
        ("range", [end]) => format!("0..{end}"),
        ("range", [start, end]) => format!("{start}..{end}"),
        ("zip", [one, other]) => format!("{one}.iter().zip({other})"),
        (_, [value]) => {
            let found = FUNCTIONS.iter().find(|(python, _)| *python == name);
            found?.1.replace("{}", value)
        }
        _ => return None,
    };
    Some(format!("For Python's `{name}(..)`, write `{rust}`."))
}

/// Rust's `append` takes a second `Vec`.
fn append(fault: &Fault) -> Option<String> {
    let (wanted, found) = fault.mismatch()?;
    let is_item = wanted.starts_with("&mut Vec<") && !found.contains("Vec<");
    (is_item && fault.enclosing().next()?.name() == "append").then(|| {
        "To add one item to a `Vec`, write `push` in place of `append`."
            .to_owned()
    })
}

fn sum(fault: &Fault) -> Option<String> {
    let is_it = |name: &&str| {
        fault.marked() == *name || fault.adds(&format!("Iterator::{name}`"))
    };
    let name = ["sum", "product"].into_iter().find(is_it)?;
    let mut notes = fault.error.children.iter().map(|note| &note.message);
    let item = notes.find_map(|note| {
        note.strip_prefix("cannot satisfy")?.split(['<', '>']).nth(1)
    });
    matches!(fault.number, "E0282" | "E0283").then(|| {
        format!(
            "`{name}` must be told the type of its result, which is that of \
             the items: write `.{name}::<{}>()`.",
            number_type(item.unwrap_or_default())
        )
    })
}

/// The compiler calls a number of no fixed type `{integer}` or `{float}`.
fn number_type(item: &str) -> &str {
    match item.trim_start_matches('&') {
        "{float}" => "f64",
        "{integer}" | "_" | "" => "i64",
        named => named,
    }
}
