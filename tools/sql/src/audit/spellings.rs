//! Other spellings of what Spark accepts. One is shown only if Polars runs it,
//! and does not run the user's.

use sqlparser::ast::Expr;

use super::constructs::Node;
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

/// `operands` are those of `node` as the user typed them.
pub fn others(node: &Node, operands: &[Expr]) -> Vec<Expr> {
    let Node { shape, kinds, .. } = node;
    let construct = node.construct.to_uppercase();
    let is = |patterns| tree::fits(&construct, patterns);
    let mut cast = operands.to_vec();
    if let Some((_, text)) = WRITTEN.iter().find(|(pattern, _)| is(pattern)) {
        return vec![tree::template(text, operands)];
    } else if let Expr::Cast { .. } = shape {
        return Vec::new();
    } else if let Expr::TypedString(literal) = shape {
        let text = literal.value.clone().into_string().unwrap_or_default();
        let name = literal.data_type.to_string();
        return Vec::from_iter(literal_of(&name, &text));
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
        for (at, kind) in kinds.iter().enumerate() {
            let text = tree::text_of(&operands[at]);
            if let Some(literal) = text.and_then(|t| literal_of(name, t)) {
                cast[at] = literal;
            } else if tree::fits(&kind.class, "text|zoned timestamp") {
                let text = format!("CAST(_{at} AS {name})");
                cast[at] = tree::template(&text, operands);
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
