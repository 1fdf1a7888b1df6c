//! Says what Polars' SQL lacks, in the user's words, and what to do instead.

use std::fmt::Display;

use sqlparser::ast::Expr;

use crate::guide::{self, PAGE, Pointer};
use crate::tree;

/// A line for each of Spark's functions: its name, then what the guide has
/// for it, if anything. Written by the guide's test.
const SPARK_FUNCTIONS: &str = include_str!("functions.tsv");

pub enum Stop {
    /// Run as typed, the query would fail, or be answered wrongly.
    Bug(String),
    /// It cannot be planned clause by clause, because of `words`.
    Unplanned { words: String, message: String },
}

pub type Planned<T> = Result<T, Stop>;

impl Stop {
    pub fn bug(part: &impl Display, cure: Pointer) -> Self {
        let words = tree::words(part);
        Self::Bug(format!(
            "Polars' SQL would answer `{words}` wrongly. {cure}"
        ))
    }

    pub fn lacks(part: &impl Display, cure: Option<Pointer>) -> Self {
        let words = tree::words(part);
        let cure = cure_for_syntax(&words, cure);
        let message = format!("Polars' SQL has no form of `{words}`. {cure}");
        Self::Unplanned { words, message }
    }

    /// A fault that Spark would find too.
    pub fn mistake(part: &impl Display, fault: &str) -> Self {
        let words = tree::words(part);
        Self::Unplanned { message: format!("`{words}` {fault}"), words }
    }

    /// A fault that Spark would find, and Polars might not.
    pub fn rejected(part: &impl Display, fault: &str) -> Self {
        Self::Bug(format!("`{}` {fault}", tree::words(part)))
    }

    /// Polars refused `expr`, which is a `construct`, for `reason`.
    pub fn refused(expr: &Expr, construct: &str, reason: &str) -> Self {
        let words = tree::call_words(expr);
        let name = tree::function_name(expr).unwrap_or_default();
        let advice = SPARK_FUNCTIONS.lines().find_map(|line| {
            let (own, advice) = line.split_once('\t').unwrap_or((line, ""));
            (own == name).then_some(advice)
        });
        let is_missing = reason.starts_with("unsupported function");
        let known = BY_REASON.iter().find(|(sign, _)| reason.contains(sign));
        let known = known.map(|each| each.1).or(cure_for_text(construct));
        let cure = match (known, advice) {
            (Some(pointer), _) => pointer.to_string(),
            (_, None) if is_missing => guide::FUNCTION.to_string(),
            (_, None | Some("")) => format!(
                "Compute it with the DataFrame API: see the \"Look-up\" in {PAGE}"
            ),
            (_, Some(advice)) => format!("{advice} in {PAGE}"),
        };
        let lack = match is_missing {
            true => format!("has no function `{name}`, for `{words}`"),
            false => format!("cannot run `{words}`{}", because(reason)),
        };
        let message = format!("Polars' SQL {lack}. {cure}");
        Self::Unplanned { words, message }
    }

    /// Polars refused a whole clause.
    pub fn failed(part: &impl Display, reason: &str) -> Self {
        let words = tree::words(part);
        let message = format!(
            "Polars' SQL cannot run `{words}`{}. If the types differ, CAST one \
             of them. Otherwise see the \"Look-up\" in {PAGE}",
            because(reason)
        );
        Self::Unplanned { words, message }
    }
}

const BY_REASON: [(&str, Pointer); 6] = [
    ("mixed asc/desc", guide::MIXED_DIRECTIONS),
    ("RANGE-based", guide::RANGE_FRAME),
    ("'ROWS BETWEEN", guide::BOUNDED_FRAME),
    ("use of DISTINCT", guide::DISTINCT_AGGREGATE),
    ("expects 1 or 2 arguments (found 3)", guide::LAG_DEFAULT),
    ("interval", guide::INTERVAL),
];

const BY_TEXT: [(&str, Pointer); 6] = [
    ("…ROLLUP…|…CUBE…|…GROUPING…", guide::ROLLUP),
    ("…LATERAL VIEW…|EXPLODE(…", guide::LATERAL_VIEW),
    ("… PIVOT…", guide::PIVOT),
    ("…EXCEPT ALL…|…INTERSECT ALL…", guide::SET_ALL),
    ("… DIV …|`DIV …", guide::INTEGER_DIVISION),
    ("…INTERVAL …", guide::INTERVAL),
];

fn cure_for_text(text: &str) -> Option<Pointer> {
    let text = text.to_uppercase();
    BY_TEXT.iter().find(|each| tree::fits(&text, each.0)).map(|each| each.1)
}

/// The `known` cure, or one that `words` suggest, or else general advice.
pub fn cure_for_syntax(words: &str, known: Option<Pointer>) -> String {
    let cure = known.or(cure_for_text(words));
    cure.map_or(guide::UNREAD.to_owned(), |pointer| pointer.to_string())
}

/// Polars' reason, unless it speaks of a syntax tree or of a placeholder.
pub fn because(reason: &str) -> String {
    let names_a_node = (reason.split('(').rev().skip(1))
        .any(|before| before.ends_with(char::is_lowercase));
    let is_internal = names_a_node
        || reason.contains(['{', '\n', '#'])
        || tree::fits(reason, "|…_0…|…_1…|…_2…|…infix…|…dyn …");
    match is_internal {
        true => String::new(),
        false => format!(": {}", tree::shortened(reason, 140)),
    }
}
