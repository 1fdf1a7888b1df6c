//! A call to Polars, or one of its options, that is given the wrong things.

use super::advice::Advice;
use super::chains::Place;
use super::definition::Definition;
use super::fault::Fault;
use super::polars_names::{WITH_DEFAULTS, has};
use super::rows::{self, Role};
use super::{names, values};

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
    let cure = spark_type(fault, call).or_else(|| {
        let has_all = call.arguments().len() == called.parameters.len();
        has_all.then(|| values::bare(fault).or_else(|| list(fault)))?
    });
    let row = rows::for_wrong_call(fault, call, role);
    if row.is_none() && cure.is_some() {
        return cure;
    }
    let shows_it = row.is_some_and(|row| rows::shows(row, &called.name));
    let parameters =
        format!("{}({})", called.name, called.parameters.join(", "));
    let advice = Advice::both(cure, row.map(|row| rows::show(fault, row)));
    Some(match advice {
        Some(advice) if shows_it => advice,
        Some(advice) => advice.remark(&format!(
            "Polars' own `{}` is called as `{parameters}`.",
            called.name
        )),
        None => Advice::say(format!(
            "Write `{}` with these arguments:",
            called.name
        ))
        .code(&parameters),
    })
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
