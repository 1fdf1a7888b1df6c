//! Other spellings of what Spark accepts. One is shown only if Polars runs it,
//! and does not run the user's.

use sqlparser::ast::Expr;

use crate::relation::Kind;
use crate::tree;

#[rustfmt::skip]
const WRITTEN: [(&str, &str); 9] = [
    ("CAST(… AS LONG)", "CAST(_0 AS BIGINT)"),
    ("TRY_CAST(… AS LONG)", "TRY_CAST(_0 AS BIGINT)"),
    ("CAST(… AS SHORT)", "CAST(_0 AS SMALLINT)"),
    ("CAST(… AS BYTE)", "CAST(_0 AS TINYINT)"),
    ("CAST(… AS TIMESTAMP_…", "CAST(_0 AS TIMESTAMP)"),
    ("CAST(TEXT AS TIMESTAMP)", "TIMESTAMP(_0)"),
    ("TRIM(TEXT, TEXT)", "TRIM(BOTH _0 FROM _1)"),
    ("DATE + INTEGER", "CAST(CAST(_0 AS INT) + _1 AS DATE)"),
    ("DATE - INTEGER", "CAST(CAST(_0 AS INT) - _1 AS DATE)"),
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
    let construct = construct.to_uppercase();
    let is = |patterns| tree::fits(&construct, patterns);
    let mut cast = operands.to_vec();
    if let Some((_, text)) = WRITTEN.iter().find(|(pattern, _)| is(pattern)) {
        return vec![tree::template(text, operands)];
    } else if let Expr::Cast { .. } = shape {
        return Vec::new();
    } else if let Expr::TypedString(literal) = shape {
        let text = literal.value.clone().into_string().unwrap_or_default();
        return Vec::from_iter(literal_of(
            &literal.data_type.to_string(),
            &text,
        ));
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
            _ if is("EXTRACT(…|…INTERVAL…") => "TIMESTAMP",
            _ if is("…BOOLEAN…") => "BOOLEAN",
            _ => "DOUBLE",
        });
        for (operand, kind) in cast.iter_mut().zip(kinds) {
            let text = tree::text_of(operand);
            if let Some(literal) = text.and_then(|t| literal_of(name, t)) {
                *operand = literal;
            } else if kind.dtype.is_string()
                || kind.class.starts_with("zoned")
            {
                let text = format!("CAST(_0 AS {name})");
                *operand =
                    tree::template(&text, std::slice::from_ref(operand));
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
    let (day, time) =
        text.split_once([' ', 'T']).unwrap_or((text, "00:00:00"));
    let day: Vec<_> =
        day.split('-').map(|part| format!("{part:0>2}")).collect();
    let literal = match name {
        _ if text.contains(|c: char| !"0123456789 T-:.".contains(c)) => {
            return None;
        }
        "DATE" => format!("DATE '{}'", day.join("-")),
        "TIMESTAMP" => format!("TIMESTAMP '{} {time}'", day.join("-")),
        _ => text.parse::<f64>().map(|_| text.to_owned()).ok()?,
    };
    Some(tree::template(&literal, &[]))
}
