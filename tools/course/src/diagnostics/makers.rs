//! How to make any type of Polars: its variants, constructors and defaults.

use super::advice::Advice;
use super::conversions::{inside, types_and_value};
use super::fault::{Fault, is_not_word};
use super::names;
use super::nearest::closest;
use super::polars_source::Offer;
use super::rows::plain;

const MOST_WAYS: usize = 6;
/// These have advice of their own, and their variants are not for learners.
const MADE_BY_CALLS: [&str; 7] = [
    "Expr",
    "Selector",
    "LazyFrame",
    "DataFrame",
    "Series",
    "Column",
    "Result",
];
const SCHEMA: &str =
    "Schema::from_iter([Field::new(\"a\".into(), DataType::Int64)])";

/// For a value of the wrong type, wherever it stands.
pub fn of_wanted_type(fault: &Fault) -> Option<Advice> {
    let (wanted, _, value) = types_and_value(fault)?;
    let (mut kind, mut form) = (wanted, "{}".to_owned());
    for (wrapper, around) in
        [("Option<", "Some({})"), ("Arc<", "Arc::new({})")]
    {
        if let Some(inner) = inside(kind, wrapper) {
            (kind, form) = (inner, form.replace("{}", around));
        }
    }
    let name = match kind.split('<').next()? {
        // A cast takes any `DataType`, and turns it into the first of these.
        "DataTypeExpr" => {
            let last = value.rsplit("::").next()?;
            if let Some(advice) =
                names::spark_type(last, &format!("`{last}`"))
            {
                return Some(advice);
            }
            "DataType"
        }
        "(PlSmallStr, DataType)" => "Schema",
        name => name,
    };
    let ways = ways(fault, name, value)?;
    let ways = Vec::from_iter(ways.iter().map(|way| form.replace("{}", way)));
    Some(one_of(&format!("This takes Polars' type `{name}`."), &ways))
}

/// For a call that lacks arguments: how to make the types of its parameters.
pub fn add_for_parameters(
    fault: &Fault,
    advice: Advice,
    all: &[String],
) -> Advice {
    let kinds = all.iter().filter_map(|each| each.split_once(": "));
    let names = kinds.flat_map(|(_, kind)| kind.split(is_not_word));
    names.fold(advice, |advice, name| match ways(fault, name, "") {
        Some(ways) => advice.remark(&format!(
            "For `{name}`, write `{}`.",
            ways.join("` or `")
        )),
        None => advice,
    })
}

/// The ways that fit what the learner wrote come first.
pub fn ways(fault: &Fault, name: &str, written: &str) -> Option<Vec<String>> {
    if MADE_BY_CALLS.contains(&name) || !name.starts_with(char::is_uppercase)
    {
        return None;
    }
    // These two are aliases of a generic type, which has no constructor for them.
    match name {
        "Schema" => return Some(vec![SCHEMA.to_owned()]),
        "SchemaRef" => return Some(vec![format!("Arc::new({SCHEMA})")]),
        _ => {}
    }
    let offer = Offer::of(fault.root, name)?;
    let word = written.trim_matches('"');
    let mut variants = Vec::from_iter(&offer.variants);
    if variants.iter().any(|(own, _)| plain(own) == plain(word)) {
        variants.retain(|(own, _)| plain(own) == plain(word));
    } else if variants.len() > MOST_WAYS {
        let near = closest(&offer.variants, |(own, _)| own, word);
        variants.retain(|variant| !near.contains(variant));
        variants.splice(..0, near);
    }
    let filled = |holds: &str| match written.starts_with('"') {
        true => holds.replace("(PlSmallStr)", &format!("({written}.into())")),
        false => holds.to_owned(),
    };
    let mut ways = Vec::from_iter(
        (variants.iter())
            .map(|(own, holds)| format!("{name}::{own}{}", filled(holds))),
    );
    if ways.is_empty() {
        let makers = (offer.functions.iter())
            .filter(|f| !f.is_method && f.result.contains(name));
        ways.extend(offer.has_default.then(|| format!("{name}::default()")));
        ways.extend(makers.take(3).map(|f| format!("{name}::{}", f.call)));
        if (1..=3).contains(&offer.fields.len()) || ways.is_empty() {
            let fields = offer.fields.join(", ");
            ways.extend(
                (!fields.is_empty())
                    .then(|| format!("{name} {{ {fields} }}")),
            );
        }
    }
    ways.truncate(MOST_WAYS);
    (!ways.is_empty()).then_some(ways)
}

pub fn one_of(reason: &str, ways: &[String]) -> Advice {
    let order =
        if ways.len() == 1 { "Write:" } else { "Write one of these:" };
    let advice = Advice::say(format!("{reason} {order}"));
    ways.iter().fold(advice, |advice, way| advice.code(way))
}
