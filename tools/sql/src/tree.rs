//! Takes SQL expressions apart, and puts them together.

use std::convert::Infallible;
use std::fmt::Display;
use std::ops::ControlFlow;

use sqlparser::ast::*;
use sqlparser::dialect::GenericDialect;
use sqlparser::parser::Parser;

const AGGREGATES: &str = "array_agg avg corr count covar covar_pop covar_samp \
    first first_value group_concat last last_value listagg max median min \
    quantile_cont quantile_disc stddev stddev_samp stdev stdev_samp \
    string_agg sum total var var_samp variance";

type Flow = ControlFlow<Infallible>;
const GO_ON: Flow = ControlFlow::Continue(());

pub fn column(id: &str) -> Expr {
    Expr::Identifier(Ident::with_quote('"', id))
}

pub fn placeholder(position: usize) -> Expr {
    Expr::Identifier(Ident::new(format!("_{position}")))
}

/// The parts of a column's name, if `expr` is one.
pub fn path_of(expr: &Expr) -> Option<&[Ident]> {
    match expr {
        Expr::Identifier(name) => Some(std::slice::from_ref(name)),
        Expr::CompoundIdentifier(path) => Some(path),
        _ => None,
    }
}

/// Applies `change` to every expression in `part`, the innermost first.
pub fn rewrite(part: &mut impl VisitMut, mut change: impl FnMut(&mut Expr)) {
    let _ = visit_expressions_mut(part, |expr| {
        change(expr);
        GO_ON
    });
}

/// A copy of `expr` with `_0`, `_1` and so on for its operands, and those.
pub fn split(expr: &Expr) -> (Expr, Vec<Expr>) {
    struct Splitter(usize, Vec<Expr>);
    impl VisitorMut for Splitter {
        type Break = Infallible;
        fn pre_visit_expr(&mut self, expr: &mut Expr) -> Flow {
            if self.0 == 1 {
                let taken =
                    std::mem::replace(expr, placeholder(self.1.len()));
                self.1.push(taken);
            }
            self.0 += 1;
            GO_ON
        }
        fn post_visit_expr(&mut self, _: &mut Expr) -> Flow {
            self.0 -= 1;
            GO_ON
        }
        // A subquery's expressions are its own.
        fn pre_visit_query(&mut self, _: &mut Query) -> Flow {
            self.0 += 1;
            GO_ON
        }
        fn post_visit_query(&mut self, _: &mut Query) -> Flow {
            self.0 -= 1;
            GO_ON
        }
    }
    let (mut shape, mut splitter) = (expr.clone(), Splitter(0, Vec::new()));
    if !is_literal(expr) {
        let _ = VisitMut::visit(&mut shape, &mut splitter);
    }
    (shape, splitter.1)
}

/// Undoes [`split`].
pub fn fill(mut shape: Expr, operands: &[Expr]) -> Expr {
    let is_signed = matches!(shape, Expr::UnaryOp { .. });
    rewrite(&mut shape, |expr| {
        match position(expr).and_then(|at| operands.get(at)) {
            // Two minus signs in a row would start a comment.
            Some(operand @ Expr::UnaryOp { .. }) if is_signed => {
                *expr = bracketed(operand)
            }
            Some(operand) => *expr = operand.clone(),
            None => {}
        }
    });
    shape
}

/// Which operand a placeholder stands for.
pub fn position(expr: &Expr) -> Option<usize> {
    let Expr::Identifier(name) = expr else { return None };
    name.value
        .strip_prefix('_')
        .filter(|_| name.quote_style.is_none())?
        .parse()
        .ok()
}

/// `expr`, with `change` applied to each of its operands.
pub fn map_operands<E>(
    expr: &Expr,
    change: impl FnMut(&Expr) -> Result<Expr, E>,
) -> Result<Expr, E> {
    let (shape, operands) = split(expr);
    let operands: Result<Vec<_>, E> = operands.iter().map(change).collect();
    Ok(fill(shape, &operands?))
}

/// Our own `text`, with `operands` for its placeholders.
pub fn template(text: &str, operands: &[Expr]) -> Expr {
    let parser = Parser::new(&GenericDialect).try_with_sql(text);
    let shape = parser.and_then(|mut parser| parser.parse_expr());
    let operands: Vec<_> = operands.iter().map(bracketed).collect();
    fill(shape.expect("a template is valid SQL"), &operands)
}

pub fn bracketed(expr: &Expr) -> Expr {
    match expr {
        Expr::Identifier(_)
        | Expr::Value(_)
        | Expr::Nested(_)
        | Expr::Function(_)
        | Expr::Cast { .. } => expr.clone(),
        _ => Expr::Nested(Box::new(expr.clone())),
    }
}

pub fn bare(expr: &Expr) -> &Expr {
    match expr {
        Expr::Nested(inner) => bare(inner),
        _ => expr,
    }
}

/// The conditions that `AND` joins.
pub fn conjuncts(expr: &Expr) -> Vec<Expr> {
    match bare(expr) {
        Expr::BinaryOp { left, op: BinaryOperator::And, right } => {
            [conjuncts(left), conjuncts(right)].concat()
        }
        other => vec![other.clone()],
    }
}

pub fn is_literal(expr: &Expr) -> bool {
    match expr {
        Expr::UnaryOp { op: UnaryOperator::Minus, expr } => {
            matches!(&**expr, Expr::Value(v) if matches!(v.value, Value::Number(..)))
        }
        _ => matches!(
            expr,
            Expr::Value(_) | Expr::TypedString(_) | Expr::Interval(_)
        ),
    }
}

pub fn text_of(expr: &Expr) -> Option<&str> {
    let Expr::Value(value) = expr else { return None };
    match &value.value {
        Value::SingleQuotedString(text) => Some(text),
        Value::DollarQuotedString(text) => Some(&text.value),
        _ => None,
    }
}

pub fn function_name(expr: &Expr) -> Option<String> {
    let Expr::Function(function) = expr else { return None };
    Some(function.name.to_string().to_lowercase())
}

pub fn window_of(expr: &Expr) -> Option<&WindowSpec> {
    let Expr::Function(call) = expr else { return None };
    let WindowType::WindowSpec(window) = call.over.as_ref()? else {
        return None;
    };
    Some(window)
}

/// Whether `expr` makes one value of a group, which a window does not.
pub fn is_aggregate(expr: &Expr) -> bool {
    let is_known = |name| AGGREGATES.split(' ').any(|known| name == known);
    !is_window(expr) && function_name(expr).is_some_and(is_known)
}

pub fn is_window(expr: &Expr) -> bool {
    matches!(expr, Expr::Function(Function { over: Some(_), .. }))
}

pub fn has_aggregate(expr: &Expr) -> bool {
    any(expr, is_aggregate)
}

pub fn has_window(expr: &Expr) -> bool {
    any(expr, is_window)
}

/// Whether `test` holds of `expr` or of any part of it.
pub fn any(expr: &Expr, mut test: impl FnMut(&Expr) -> bool) -> bool {
    let visit = |part: &Expr| match test(part) {
        true => ControlFlow::Break(()),
        false => ControlFlow::Continue(()),
    };
    visit_expressions(expr, visit).is_break()
}

/// Equal for two expressions that differ only in brackets and in the case of
/// functions' names.
pub fn canonical(expr: &Expr) -> Expr {
    let mut expr = expr.clone();
    rewrite(&mut expr, |part| {
        if let Expr::Function(function) = part {
            let name = Ident::new(function.name.to_string().to_uppercase());
            function.name = vec![name].into();
        } else if let Expr::Nested(inner) = part {
            *part = (**inner).clone();
        }
    });
    expr
}

/// `part` as the user wrote it: a column's id, `"qty#3"`, is `qty` again.
pub fn all_words(part: &(impl Display + ?Sized)) -> String {
    let text = part.to_string();
    let (mut words, mut needs_quote) = (String::new(), false);
    for piece in text.split('"') {
        let id = piece.rsplit_once('#');
        let id = id.filter(|(_, number)| number.parse::<usize>().is_ok());
        words += if needs_quote && id.is_none() { "\"" } else { "" };
        words += id.map_or(piece, |(name, _)| name);
        needs_quote = id.is_none();
    }
    words
}

pub fn words(part: &(impl Display + ?Sized)) -> String {
    shortened(&all_words(part), 70)
}

/// As [`words`], but without a window's keys, which are no longer the user's.
pub fn call_words(expr: &Expr) -> String {
    match (expr, window_of(expr)) {
        (Expr::Function(call), Some(_)) => {
            let call = Function { over: None, ..call.clone() };
            format!("{} OVER (…)", words(&call))
        }
        _ => words(expr),
    }
}

/// On one line, and cut after `length` characters.
pub fn shortened(text: &str, length: usize) -> String {
    let text = text.trim().replace(['\n', '\r'], " ");
    match text.char_indices().nth(length) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}

/// Whether `text` fits `pattern`, in which `…` stands for any text, and `|`
/// separates choices.
pub fn fits(text: &str, pattern: &str) -> bool {
    if pattern.contains('|') {
        return pattern.split('|').any(|choice| fits(text, choice));
    }
    let Some((head, rest)) = pattern.split_once('…') else {
        return text == pattern;
    };
    text.strip_prefix(head).is_some_and(|tail| {
        let mut starts =
            tail.char_indices().map(|(at, _)| at).chain([tail.len()]);
        starts.any(|at| fits(&tail[at..], rest))
    })
}
