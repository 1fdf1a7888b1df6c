//! A call to Polars, or one of its options, that is given the wrong things.

use super::advice::Advice;
use super::chains::Place;
use super::definition::Definition;
use super::fault::Fault;
use super::polars_names::{WITH_DEFAULTS, has};
use super::rows::{self, Role};
use super::{conversions, names, values};

pub fn wrong(fault: &Fault) -> Option<Advice> {
    if !matches!(fault.number, "E0061" | "E0271" | "E0277" | "E0308") {
        return None;
    }
    let called = Definition::of(fault)?;
    let mut calls = fault.named().into_iter().chain(fault.enclosing());
    let call =
        calls.find(|call| call.is_call() && call.name() == called.name)?;
    let role = match called.owner.as_deref() {
        Some(owner) => Role::of_type(owner).unwrap_or(Role::Other(owner)),
        None => Role::Function,
    };
    if role == Role::Eager && fault.mentions("Expr") {
        return Some(Advice::say(names::IS_EAGER));
    }
    if role == Role::Frame
        && called.name == "filter"
        && matches!(fault.mismatch(), Some((_, "&str" | "String")))
    {
        return rows::by_id(fault, "expr");
    }
    if role == Role::Column
        && let Some(advice) = namesake(fault, call)
    {
        return Some(advice);
    }
    let has_all = call.arguments().len() == called.parameters.len();
    let cure = spark_type(fault, call).or_else(|| {
        let cure = conversions::to_polars_type(fault)
            .or_else(|| values::bare(fault));
        cure.or_else(|| list(fault)).filter(|_| has_all)
    });
    let row = rows::for_wrong_call(fault, call, role);
    if cure.is_some() && has_all {
        // Another operation's row would only distract from a whole cure.
        let row = row.filter(|row| rows::is_named(row, &called.name));
        let row = row.map(|row| rows::show(fault, row).without_remarks());
        return Advice::both(cure, row);
    }
    let shows_it = row.is_some_and(|row| rows::shows(row, &called.name));
    let parameters =
        format!("{}({})", called.name, called.parameters.join(", "));
    let signature = || {
        let rule = format!("Write `{}` with these arguments:", called.name);
        Advice::say(rule).code(&parameters)
    };
    if let Some(row) = row.filter(|row| rows::only_uses(row, &called.name)) {
        let title = format!(
            "As an example, this uses it for Spark's `{}`:",
            row.spark
        );
        let example = Advice::say(title).code(&row.polars[0]);
        return Some(signature().and(Some(example)));
    }
    let advice = Advice::both(cure, row.map(|row| rows::show(fault, row)));
    Some(match advice {
        Some(advice) if shows_it => advice,
        Some(advice) => advice.remark(&format!(
            "Polars' own `{}` is called as `{parameters}`.",
            called.name
        )),
        None => signature(),
    })
}

/// A method of every expression, given the arguments of the method that has
/// the same name after `dt()`, `str()` or `list()`.
fn namesake(fault: &Fault, call: Place) -> Option<Advice> {
    let first = fault.text(call.arguments().first()?);
    let (name, written) = (call.name(), fault.text(&call.range()));
    Some(Advice::say(match name {
        "truncate" | "round" if first.contains('"') => {
            let every = first.split('"').nth(1)?;
            format!(
                "This `{name}` is for numbers. For a date or a time, write \
                 `.dt().{name}(lit(\"{every}\"))`. Each such call needs a \
                 `.dt()` of its own."
            )
        }
        "replace" if call.arguments().len() == 3 => format!(
            "This `replace` swaps whole values. To replace a part of a text, \
             write `.str().{written}`."
        ),
        "head" | "tail" if first.starts_with("lit(") => format!(
            "This `{name}` takes rows, as in `{name}(Some(3))`. Write \
             `.str().{written}` for a part of each text, or \
             `.list().{written}` for a part of each list."
        ),
        _ => return None,
    }))
}

fn spark_type(fault: &Fault, call: Place) -> Option<Advice> {
    let name = fault.text(call.arguments().last()?);
    let is_cast = call.name().ends_with("cast") && name.starts_with('"');
    is_cast.then(|| names::spark_type(name, name))?
}

fn list(fault: &Fault) -> Option<Advice> {
    fault.says("`Expr: AsRef<[Expr]>`").then(|| {
        Advice::say("This takes a list, even of one expression: write `[..]` around it.")
    })
}

/// A struct of options, such as `RankOptions { .. }`.
pub fn option_fields(fault: &Fault) -> Option<Advice> {
    let is_type = |name: &&str| name.starts_with(char::is_uppercase);
    let options = fault.quoted().find(is_type)?;
    let row = rows::that_builds(options).map(|row| rows::show(fault, row));
    let is_polars = row.is_some()
        || ["Options", "JoinBuilder", "Csv", "Parquet"]
            .iter()
            .any(|word| options.contains(word));
    let rule = match fault.number {
        "E0063" if has(WITH_DEFAULTS, options) => format!(
            "`{options}` has more fields than these. To leave the others at \
             their defaults, write `..Default::default()` after the last one."
        ),
        "E0063" if row.is_some() => {
            format!("`{options}` has no defaults, so write every field.")
        }
        "E0277" if row.is_some() && fault.says(": Default` is not") => {
            let options = options.trim_end_matches(": Default");
            format!("`{options}` has no defaults, so write every field.")
        }
        "E0560" => {
            let mut notes =
                fault.error.children.iter().map(|note| &note.message);
            let fields =
                notes.find_map(|n| n.strip_prefix("available fields are: "));
            let similar =
                fault.suggestions().next().map(|name| format!("`{name}`"));
            format!(
                "`{options}` has no field `{}`. Write one that it has: {}.",
                fault.marked(),
                similar.as_deref().or(fields)?
            )
        }
        "E0451" | "E0616" | "" if fault.says("private") && is_polars => {
            format!(
                "The fields of `{options}` are private, so call its methods. \
                 Most of those that set an option are written `.with_NAME(..)`."
            )
        }
        _ => return None,
    };
    Some(Advice::say(rule).and(row))
}
