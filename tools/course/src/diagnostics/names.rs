//! Answers a name that Rust does not know: Spark's or Python's word for
//! something in the guide, a recipe, or a method that is somewhere else.

use super::advice::Advice;
use super::chains::Place;
use super::definition::RECIPES;
use super::fault::Fault;
use super::polars_names::{FEATURES_OFF, NAMESPACES, data_type, has};
use super::rows::{self, Role, plain};
use super::{elsewhere, lesson_crates, lesson_helpers};

pub fn unknown(fault: &Fault) -> Option<Advice> {
    let place = fault.named()?;
    match fault.number {
        "E0412" | "E0422" | "E0423" | "E0425" | "E0433" => {
            free_name(fault, place)
        }
        "E0599"
            if fault.says("no variant") || fault.says("associated item") =>
        {
            item_of_a_type(fault, place)
        }
        "E0599" if fault.says("`Selector`") => Some(Advice::say(
            "`all()` and `cols(..)` give a selector, which only picks columns. \
             To compute with them, write `.as_expr()` before this call.",
        )),
        "E0599" if fault.says("for struct `SortMultipleOptions`") => {
            rows::by_id(fault, "order_by_desc")
        }
        "E0599" | "E0624" => method(fault, place, receiver(fault)?),
        "E0609" | "E0615" | "E0616" => field(fault, place, receiver(fault)?),
        "" if place.is_call()
            && matches!(place.name(), "where" | "struct") =>
        {
            match (place.name(), place.previous()) {
                ("struct", Some(_)) if place.arguments().is_empty() => {
                    Some(Advice::say(
                        "`struct` is a word of Rust's: write `.struct_()`.",
                    ))
                }
                ("struct", _) => rows::by_id(fault, "make_struct"),
                _ => rows::by_id(fault, "filter"),
            }
        }
        _ => None,
    }
}

/// The type of Polars on which the method or field was looked for.
fn receiver<'a>(fault: &'a Fault) -> Option<Role<'a>> {
    let message = fault.says.lines().next()?;
    let mut types = message.split('`').skip(1).step_by(2);
    types.find_map(|name| {
        Role::of_type(name.trim_start_matches('&').trim_start_matches("mut "))
    })
}

fn free_name(fault: &Fault, place: Place) -> Option<Advice> {
    let name = place.name();
    let row = match (name, place.next()) {
        ("F" | "f" | "pl" | "functions", Some(call))
            if call.is_call() && !place.is_call() =>
        {
            let rule = format!("There is no `{name}.` in Rust.");
            return Some(match call.name() {
                "col" | "lit" => Advice::say(rule + " Write:")
                    .code(fault.text(&call.range())),
                _ => match function(fault, call) {
                    None => Advice::say(
                        rule + " Write the function's name alone.",
                    ),
                    row => Advice::say(rule).and(row),
                },
            });
        }
        ("spark", Some(next)) => rows::for_call(fault, next, Role::Session),
        ("Window", Some(_)) => rows::for_window(fault, place),
        _ if name.ends_with("Type") && place.is_call() => {
            spark_type(name, &format!("`{name}()`"))
        }
        _ if place.is_call() => function(fault, place),
        _ => None,
    };
    row.or_else(|| feature(name))
        .or_else(|| elsewhere::variant(fault, name))
        .or_else(|| import(fault, name))
        .or_else(|| lesson_helpers::where_to_copy(fault, place))
}

fn function(fault: &Fault, call: Place) -> Option<Advice> {
    let name = call.name();
    let row = rows::for_call(fault, call, Role::Function);
    if is_recipe(fault, name) {
        let import = Advice::say(format!(
            "`{name}` is one of the course's recipes: write \
             `use shared::recipes::*;` at the top of the file."
        ));
        return Some(import.and(row));
    }
    row.or_else(|| in_a_namespace(fault, call))
}

fn method(fault: &Fault, call: Place, role: Role) -> Option<Advice> {
    let name = call.name();
    match role {
        Role::Column if is_recipe(fault, name) => Some(Advice::say(format!(
            "`{name}` is one of the course's recipes, and not a method. Write \
             `{name}(col(..))`, with `use shared::recipes::*;` at the top of \
             the file."
        ))),
        Role::Frame if name == "col" => Some(Advice::say(
            "`col` is a function, and belongs to no frame: write `col(\"name\")` alone.",
        )),
        Role::Eager => {
            let row = rows::for_call(fault, call, Role::Frame)?;
            Some(Advice::say(IS_EAGER).and(Some(row)))
        }
        _ => feature(name)
            .or_else(|| rows::for_call(fault, call, role))
            .or_else(|| match role {
                Role::Column | Role::Namespace(_) => {
                    in_a_namespace(fault, call)
                }
                _ => None,
            }),
    }
}

pub const IS_EAGER: &str = "This is a `DataFrame`, and expressions need a \
    `LazyFrame`: write `.lazy()` before this call.";

fn field(fault: &Fault, place: Place, role: Role) -> Option<Advice> {
    let name = place.name();
    let is_frame = matches!(role, Role::Frame | Role::Eager);
    match name {
        "columns" | "dtypes" | "na" | "rdd" | "schema" | "write"
            if is_frame =>
        {
            rows::for_call(fault, place, Role::Frame)
        }
        "struct" | "struct_" | "str" | "dt" | "list"
            if role == Role::Column =>
        {
            let name = name
                .replace("struct_", "struct")
                .replace("struct", "struct_");
            Some(Advice::say(format!(
                "In Rust, `{name}` is a method, so it needs brackets: write `.{name}()`."
            )))
        }
        _ if fault.number == "E0615" && !is_frame => {
            Some(Advice::say(format!(
                "`{name}` is a method, so it needs brackets: write `.{name}()`."
            )))
        }
        _ if fault.number == "E0609" && is_frame => {
            Some(Advice::say(format!(
                "A column is not a field of its frame: write `col(\"{name}\")`."
            )))
        }
        _ if fault.number == "E0609" && role == Role::Column => {
            rows::for_call(fault, place, role)
                .or_else(|| rows::by_id(fault, "get_field"))
        }
        _ => None,
    }
}

/// Such as `JoinType::LeftSemi`, `DataType::Double` or `Window::partition_by`.
fn item_of_a_type(fault: &Fault, place: Place) -> Option<Advice> {
    let (name, owner) = (place.name(), place.previous()?);
    feature(name).or_else(|| match owner.name() {
        "DataType" => spark_type(name, &format!("`{}`", plain(name))),
        "JoinType" => rows::for_join_type(fault, name),
        "Window" => rows::for_window(fault, owner),
        "LazyFrame" | "DataFrame" => {
            rows::for_call(fault, place, Role::Session)
        }
        options if name == "default" => {
            let rule =
                format!("`{options}` has no defaults, so write every field.");
            let row = rows::show(fault, rows::that_builds(options)?);
            Some(Advice::say(rule).and(Some(row)))
        }
        _ => None,
    })
}

pub fn spark_type(name: &str, as_written: &str) -> Option<Advice> {
    let polars = data_type(name)?;
    Some(Advice::say(format!(
        "For Spark's type {as_written}, write `{polars}`."
    )))
}

fn in_a_namespace(fault: &Fault, call: Place) -> Option<Advice> {
    let name = call.name();
    let homes = NAMESPACES.iter().filter(|(_, methods)| has(methods, name));
    let homes: Vec<_> = homes.map(|(home, _)| *home).collect();
    let row = rows::that_calls(fault, call, Role::Namespace(homes.first()?));
    let write = |home: &&str| {
        let kind = match *home {
            "str" => "text",
            "dt" => "a date or a time",
            "list" => "a list",
            _ => "a struct",
        };
        format!("`col(..).{home}().{name}(..)` for {kind}")
    };
    let forms: Vec<_> = homes.iter().map(write).collect();
    let rule = format!(
        "Polars groups its methods by the column's type. Write {}.",
        forms.join(", or ")
    );
    Some(Advice::say(rule).and(row.map(|row| rows::show(fault, row))))
}

/// The names of the public functions in the course's recipes.
pub fn recipes(fault: &Fault) -> Vec<String> {
    let source = std::fs::read_to_string(fault.root.join(RECIPES));
    let file = syn::parse_file(&source.unwrap_or_default());
    let name = |item: syn::Item| match item {
        syn::Item::Fn(f) if matches!(f.vis, syn::Visibility::Public(_)) => {
            Some(f.sig.ident.to_string())
        }
        _ => None,
    };
    file.into_iter().flat_map(|file| file.items).filter_map(name).collect()
}

fn is_recipe(fault: &Fault, name: &str) -> bool {
    recipes(fault).iter().any(|recipe| recipe == name)
}

fn feature(name: &str) -> Option<Advice> {
    let (feature, _) =
        FEATURES_OFF.iter().find(|(_, methods)| has(methods, name))?;
    Some(Advice::say(format!(
        "`{name}` needs Polars' feature \"{feature}\", which the course leaves \
         off. No exercise needs it. To turn it on, add \"{feature}\" to Polars' \
         features in the top Cargo.toml. Polars then compiles again."
    )))
}

/// The compiler also offers items of crates that Polars merely depends on.
fn import(fault: &Fault, name: &str) -> Option<Advice> {
    let is_type = name.starts_with(char::is_uppercase);
    let from = |start: &str| {
        let offers =
            fault.suggestions().filter(|code| code.starts_with(start));
        offers.min_by_key(|code| code.len()).map(str::trim)
    };
    let is_module = fault.around().1.starts_with("::");
    let offered = (from("use std::").filter(|_| is_module && !is_type))
        .or(from("use polars::"))
        .or(from("use std::").filter(|_| is_type));
    let line = (rows::path_of(name).map(|path| format!("use {path};")))
        .or(offered.map(str::to_owned))
        .or_else(|| lesson_crates::import(fault, name))?;
    Some(Advice::say(format!(
        "`{name}` must be imported: write `{line}` at the top of the file."
    )))
}
