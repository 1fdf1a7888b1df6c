//! Spells one node of an expression as `proven.txt` does: with a type in
//! place of each operand.

use std::collections::BTreeSet;

use sqlparser::ast::WindowFrameBound::{CurrentRow, Preceding};
use sqlparser::ast::{CastKind, Expr, Function, Ident, Value, WindowSpec};

use crate::relation::{FRACTION, Kind};
use crate::tree;

/// These take any number of operands, in any order.
const VARIADIC: [&str; 6] =
    ["coalesce", "concat", "concat_ws", "greatest", "ifnull", "least"];

/// One node of an expression, whose operands are checked already.
pub struct Node {
    /// The first of [`of`], or empty for a plain literal.
    pub construct: String,
    /// With `_0`, `_1` and so on for the operands.
    pub shape: Expr,
    pub operands: Vec<Expr>,
    pub kinds: Vec<Kind>,
}

impl Node {
    pub fn is(&self, patterns: &str) -> bool {
        tree::fits(&self.construct, patterns)
    }

    /// Whether Spark computes it in decimals, and Polars in floats.
    pub fn is_of_fractions(&self) -> bool {
        let has = |class| self.kinds.iter().any(|kind| kind.class == class);
        has(FRACTION) && !has("double")
    }
}

/// The node's own construct first, then any that its parts add.
pub fn of(Node { shape, operands, kinds, .. }: &Node) -> Vec<String> {
    let classes = classes(operands, kinds);
    let name = tree::function_name(shape).unwrap_or_default();
    let not = |negated: &bool| if *negated { "NOT " } else { "" };
    let against = |negated, verb: &str| -> Vec<String> {
        let test = format!("{} {}{verb}", classes[0], not(negated));
        distinct(&classes[1..])
            .iter()
            .map(|c| format!("{test} {c}"))
            .collect()
    };
    let is_plain = |value: &Value| {
        matches!(
            value,
            Value::Number(_, false) | Value::Boolean(_) | Value::Null
        ) || tree::text_of(shape).is_some()
    };
    let mut found = match shape {
        Expr::Value(value) if !is_plain(&value.value) => {
            vec!["a literal of this form".to_owned()]
        }
        Expr::TypedString(literal) => {
            vec![format!("{} '…'", literal.data_type)]
        }
        _ if tree::is_literal(shape) => vec![],
        Expr::InList { negated, .. } => against(negated, "IN"),
        Expr::Between { negated, .. } => against(negated, "BETWEEN"),
        Expr::InSubquery { negated, .. } => {
            vec![format!("{} {}IN a subquery", classes[0], not(negated))]
        }
        Expr::Case { operand, .. } => case(operand.is_some(), &classes),
        _ if name == "if" && classes.len() == 3 => case(false, &classes),
        _ if VARIADIC.contains(&name.as_str()) => {
            let classes = values(&classes).join(", ");
            vec![format!("{}({classes})", name.to_uppercase())]
        }
        _ if name == "date_part" && !operands.is_empty() => {
            let part = operands[0].to_string().to_uppercase();
            vec![format!("DATE_PART({part}, {})", classes[1..].join(", "))]
        }
        Expr::Function(call) if let Some(over) = tree::window_of(shape) => {
            window(call, over, &classes)
        }
        _ => vec![spelled(shape, &classes)],
    };
    found.dedup();
    found.extend(special_argument(&name, operands));
    found
}

/// These are proven for a separator and a part that are written out, and are
/// neither empty nor zero.
fn special_argument(name: &str, operands: &[Expr]) -> Option<String> {
    let is_plain = |operand: &Expr| {
        let text = operand.to_string();
        tree::is_literal(operand) && text != "''" && text.parse() != Ok(0)
    };
    let is_long = |operand: &Expr| {
        let number = operand.to_string().parse::<i64>();
        number.is_ok_and(|number| i32::try_from(number).is_err())
    };
    let written = match name {
        "split_part" | "lag" | "lead" if operands.iter().any(is_long) => {
            return Some("an argument past 32 bits".to_owned());
        }
        "replace" => operands.get(1..2)?,
        "split_part" => operands.get(1..)?,
        "round" if operands.get(1)?.to_string().len() > 2 => {
            return Some("this many places".to_owned());
        }
        _ => return None,
    };
    (!written.iter().all(is_plain))
        .then(|| "an argument that may be empty or zero".to_owned())
}

/// Beside a date or a timestamp, text in ISO's form is one too.
fn classes(operands: &[Expr], kinds: &[Kind]) -> Vec<String> {
    let has_time = kinds.iter().any(|kind| kind.dtype.is_temporal());
    let class = |(operand, kind): (&Expr, &Kind)| {
        let text = tree::text_of(operand).filter(|_| has_time);
        let form = text.map(|t| t.replace(|c: char| c.is_ascii_digit(), "0"));
        match form.as_deref() {
            Some("0000-00-00") => "'yyyy-mm-dd'".to_owned(),
            Some("0000-00-00 00:00:00") => "'yyyy-mm-dd hh:mm:ss'".to_owned(),
            _ => kind.class.clone(),
        }
    };
    operands.iter().zip(kinds).map(class).collect()
}

fn distinct(classes: &[String]) -> BTreeSet<&str> {
    classes.iter().map(String::as_str).collect()
}

/// The types that a result is chosen from. A `NULL` takes any of them.
fn values(classes: &[String]) -> Vec<&str> {
    distinct(classes).into_iter().filter(|class| *class != "null").collect()
}

fn case(has_operand: bool, classes: &[String]) -> Vec<String> {
    let (operand, branches) = classes.split_at(usize::from(has_operand));
    let results: Vec<_> =
        branches.chunks(2).map(|pair| pair[pair.len() - 1].clone()).collect();
    let tests = branches.chunks_exact(2).map(|pair| match operand {
        [operand] => format!("CASE {operand} WHEN {}", pair[0]),
        _ => format!("CASE WHEN {}", pair[0]),
    });
    let result = format!("CASE giving {}", values(&results).join(" or "));
    [result].into_iter().chain(tests).collect()
}

fn window(
    call: &Function,
    window: &WindowSpec,
    classes: &[String],
) -> Vec<String> {
    let call = Function { over: None, ..call.clone() };
    let is_running = window.window_frame.as_ref().map(|frame| {
        frame.start_bound == Preceding(None)
            && matches!(frame.end_bound, None | Some(CurrentRow))
    });
    let over = match (window.order_by.is_empty(), is_running) {
        (true, None) => "",
        (false, None) => "ORDER BY",
        (false, Some(true)) => "ORDER BY, ROWS UNBOUNDED PRECEDING",
        _ => "a frame",
    };
    let class =
        |key: &Expr| tree::position(key).map_or("", |at| &classes[at]);
    let partition = window.partition_by.iter().map(|key| ("PARTITION", key));
    let order = window.order_by.iter().map(|key| ("ORDER", &key.expr));
    let keys = (partition.chain(order))
        .map(|(verb, key)| format!("OVER ({verb} BY {})", class(key)));
    let call = spelled(&Expr::Function(call), classes);
    [format!("{call} OVER ({over})")].into_iter().chain(keys).collect()
}

fn spelled(shape: &Expr, classes: &[String]) -> String {
    let mut shape = tree::canonical(shape);
    match &mut shape {
        Expr::Cast { kind: kind @ CastKind::DoubleColon, .. } => {
            *kind = CastKind::Cast;
        }
        Expr::Substring { special, shorthand, .. } => {
            (*special, *shorthand) = (true, true);
        }
        _ => {}
    }
    let classes: Vec<_> =
        classes.iter().map(|c| Expr::Identifier(Ident::new(c))).collect();
    let mut text = tree::fill(shape.clone(), &classes).to_string();
    // A type's length or scale.
    if let Expr::Cast { data_type, .. } = &shape
        && let Some((_, size)) = data_type.to_string().split_once('(')
    {
        text = text.replace(size, "…)");
    }
    text
}
