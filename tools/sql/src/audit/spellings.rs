//! Other spellings of what Spark accepts. One is shown only if Polars runs it,
//! and does not run the user's.

use sqlparser::ast::Expr;

use crate::relation::Kind;
use crate::tree;

const TYPES: [(&str, &str); 5] = [
    ("LONG", "BIGINT"),
    ("SHORT", "SMALLINT"),
    ("BYTE", "TINYINT"),
    ("TIMESTAMP_NTZ", "TIMESTAMP"),
    ("TIMESTAMP_LTZ", "TIMESTAMP"),
];
const LONGEST_LIST: usize = 20;
const TAKE_TEXT: &str = "…LIKE …|SUBSTR(…|UPPER(…|LOWER(…|…LENGTH(…|…PAD(…|\
    LEFT(…|RIGHT(…|REPLACE(…|…TRIM(…|SPLIT_PART(…|REVERSE(…";

pub fn others(
    construct: &str,
    shape: &Expr,
    operands: &[Expr],
    kinds: &[Kind],
) -> Vec<Expr> {
    let is = |patterns| tree::fits(construct, patterns);
    let written = |text: String| vec![tree::template(&text, operands)];
    let mut cast = operands.to_vec();
    if let Expr::Cast { data_type, .. } = shape {
        let name = data_type.to_string().to_uppercase();
        let known = TYPES.iter().find(|(sparks, _)| *sparks == name);
        let verb = if is("TRY_CAST…") { "TRY_CAST" } else { "CAST" };
        return known.map_or(vec![], |(_, name)| {
            written(format!("{verb}(_0 AS {name})"))
        });
    } else if let Expr::TypedString(literal) = shape {
        let text = literal.value.clone().into_string().unwrap_or_default();
        return Vec::from_iter(literal_of("TIMESTAMP", &text));
    } else if is(TAKE_TEXT) && !cast.is_empty() {
        cast[0] = tree::template("CAST(_0 AS STRING)", operands);
    } else {
        // Spark reads text as the type that stands beside it.
        let beside =
            kinds.iter().find_map(|kind| match kind.class.as_str() {
                "date" => Some("DATE"),
                "integer" => Some("BIGINT"),
                _ if kind.dtype.is_datetime() => Some("TIMESTAMP"),
                _ => kind.dtype.is_numeric().then_some("DOUBLE"),
            });
        let name = beside.unwrap_or(match () {
            _ if is("EXTRACT(…|…interval…") => "TIMESTAMP",
            _ if is("…boolean…") => "BOOLEAN",
            _ => "DOUBLE",
        });
        for (operand, kind) in cast.iter_mut().zip(kinds) {
            let text = tree::text_of(operand);
            if let Some(literal) = text.and_then(|t| literal_of(name, t)) {
                *operand = literal;
            } else if kind.dtype.is_string() {
                let text = format!("CAST(_0 AS {name})");
                *operand = tree::template(&text, &[operand.clone()]);
            }
        }
    }
    let mut others = vec![tree::fill(shape.clone(), &cast)];
    if let Expr::InList { negated, list, .. } = shape
        && list.len() <= LONGEST_LIST
    {
        let tests = (1..=list.len()).map(|at| format!("_0 = _{at}"));
        let tests = tests.collect::<Vec<_>>().join(" OR ");
        let not = if *negated { "NOT " } else { "" };
        others.push(tree::template(&format!("{not}({tests})"), &cast));
    }
    others
}

fn literal_of(name: &str, text: &str) -> Option<Expr> {
    let is_plain = |c: char| c.is_ascii_digit() || " -:.".contains(c);
    let literal = match name {
        _ if !text.chars().all(is_plain) => return None,
        "TIMESTAMP" if text.len() == 10 => {
            format!("{name} '{text} 00:00:00'")
        }
        "DATE" | "TIMESTAMP" => format!("{name} '{text}'"),
        _ => text.parse::<f64>().map(|_| text.to_owned()).ok()?,
    };
    Some(tree::template(&literal, &[]))
}
