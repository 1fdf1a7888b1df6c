//! A name that neither Polars nor the guide has: offers the nearest real ones.

use super::advice::Advice;
use super::chains::Place;
use super::elsewhere;
use super::fault::Fault;
use super::makers::{self, one_of};
use super::polars_source::{Function, NO_TYPE, Offer};
use super::rows::plain;

const MOST_NAMES: usize = 3;
/// Words that too many names have to tell them apart.
const FILLERS: [&str; 7] = ["with", "to", "is", "as", "by", "get", "set"];

pub fn real_name(fault: &Fault) -> Option<Advice> {
    let place = fault.named()?;
    match fault.number {
        "E0425" if place.is_call() => function(fault, place),
        "E0599" | "E0609" | "E0624" => {
            let owner = match fault.number {
                "E0624" => return None,
                _ => fault.quoted().nth(1)?,
            };
            let owner =
                owner.trim_start_matches('&').trim_start_matches("mut ");
            let owner = owner.split('<').next().filter(|o| !o.is_empty())?;
            let offer = Offer::of(fault.root, owner)?;
            match fault.around().0.ends_with("::") {
                true => associated(fault, place, owner),
                false => elsewhere::method(fault, place, owner, &offer)
                    .or_else(|| member(fault, place, owner, &offer)),
            }
        }
        _ => None,
    }
}

/// The items whose names share a word with `written`, or are spelt much like it.
pub fn closest<'a, T>(
    items: impl IntoIterator<Item = &'a T>,
    name: impl Fn(&T) -> &String,
    written: &str,
) -> Vec<&'a T> {
    let words = |name: &str| {
        let words = name.split('_').filter(|word| !FILLERS.contains(word));
        Vec::from_iter(words.map(str::to_lowercase))
    };
    let wanted = words(written);
    let score = |item: &'a T| {
        let own = name(item);
        let shared = words(own).iter().filter(|w| wanted.contains(w)).count();
        let spelling = strsim::normalized_damerau_levenshtein(
            &plain(own),
            &plain(written),
        );
        (shared as f64 * 0.6 + spelling, item)
    };
    let mut scored = Vec::from_iter(items.into_iter().map(score));
    scored.sort_by(|one, other| other.0.total_cmp(&one.0));
    let near = scored.into_iter().filter(|(score, _)| *score >= 0.65);
    near.map(|(_, item)| item).take(MOST_NAMES).collect()
}

fn function(fault: &Fault, call: Place) -> Option<Advice> {
    let name = call.name();
    let first = fault.text(call.arguments().first()?);
    if let Some(method) = Offer::of(fault.root, "Expr")?.method(name) {
        let column = if first.starts_with('"') {
            format!("col({first})")
        } else {
            first.to_owned()
        };
        let rule =
            format!("In Polars, `{name}` is a method of an expression.");
        return Some(one_of(&rule, &[format!("{column}.{}", method.call)]));
    }
    let offer = Offer::of(fault.root, NO_TYPE)?;
    let near = closest(
        offer.functions.iter().filter(|f| f.name != name),
        |f| &f.name,
        name,
    );
    let calls = Vec::from_iter(near.iter().map(|f| f.call.clone()));
    let rule = format!(
        "There is no function `{name}`. If you meant one of Polars', these are the nearest:"
    );
    (!calls.is_empty()).then(|| listed(&rule, &calls))
}

/// Such as `RankMethod::RowNumber` or `Duration::minutes(30)`.
fn associated(fault: &Fault, place: Place, owner: &str) -> Option<Advice> {
    let name = place.name();
    let rule = format!("Polars' `{owner}` has no `{name}`.");
    Some(one_of(&rule, &makers::ways(fault, owner, name)?))
}

fn member(
    fault: &Fault,
    place: Place,
    owner: &str,
    offer: &Offer,
) -> Option<Advice> {
    let name = place.name();
    if offer.fields.iter().any(|f| f.starts_with(&format!("{name}:"))) {
        return Some(Advice::say(format!(
            "`{name}` is a field. Read it as `.{name}`, with no brackets, or \
             set it as in `{owner} {{ {name}: .., ..others }}`."
        )));
    }
    // The compiler has just said that a method of this very name is not there.
    let is_other =
        |f: &&Function| f.is_method && (f.name != name || !place.is_call());
    let methods = Vec::from_iter(offer.functions.iter().filter(is_other));
    // In `option("header", true)`, the text says more than the method's name.
    let text = fault
        .text(&place.range())
        .split('"')
        .nth(1)
        .filter(|_| name.starts_with("option"));
    let near =
        closest(methods.iter().copied(), |f| &f.name, text.unwrap_or(name));
    let rule = format!("`{owner}` has no `{name}`.");
    if !near.is_empty() {
        let calls =
            Vec::from_iter(near.iter().map(|f| format!(".{}", f.call)));
        return Some(listed(
            &format!("{rule} These of its methods are the nearest:"),
            &calls,
        ));
    }
    let names = Vec::from_iter(methods.iter().map(|f| &*f.name)).join(", ");
    Some(Advice::say(match names.len() {
        0 if offer.fields.is_empty() => return None,
        0 => {
            format!("{rule} Its fields are `{}`.", offer.fields.join("`, `"))
        }
        1..600 => format!("{rule} Write one of its methods: {names}."),
        _ => format!(
            "{rule} Look up Spark's name for the operation in {}, or see the \
             methods at https://docs.rs/polars/latest/polars/?search={owner}",
            guide::PAGE
        ),
    }))
}

fn listed(rule: &str, calls: &[String]) -> Advice {
    calls.iter().fold(Advice::say(rule), |advice, call| advice.code(call))
}
