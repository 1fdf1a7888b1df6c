//! Rewrites the learner's `col("a") > 1` as `col("a").gt(1)`.

use std::ops::Range;

use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Expr, Token, UnOp};

use super::advice::Advice;
use super::fault::Fault;

const METHODS: [(&str, &str); 11] = [
    ("==", "eq"),
    ("!=", "neq"),
    ("<=", "lt_eq"),
    (">=", "gt_eq"),
    ("<", "lt"),
    (">", "gt"),
    ("&&", "and"),
    ("||", "or"),
    ("&", "and"),
    ("|", "or"),
    ("^", "xor"),
];
const ARITHMETIC: [&str; 5] = ["+", "-", "*", "/", "%"];
/// A longer rewrite would fill the screen, so only the rule is given.
const LONGEST_CODE: usize = 300;

pub fn as_methods(fault: &Fault) -> Option<Advice> {
    if !fault.mentions("Expr") {
        return None;
    }
    if let Some(advice) = rusts_own_method(fault) {
        return Some(advice);
    }
    let is_other = fault.says("&Expr") || fault.mentions("Selector");
    if is_other
        || !matches!(fault.number, "E0277" | "E0308" | "E0369" | "E0600")
    {
        return None;
    }
    let mut search = Search { fault, found: None };
    search.visit_file(&syn::parse_str(&fault.source).ok()?);
    search.found
}

/// `ne`, `ge` and `le` belong to Rust's traits, and not to Polars.
fn rusts_own_method(fault: &Fault) -> Option<Advice> {
    let call = match fault.mismatch() {
        Some(("&Expr", _)) => fault.enclosing().next()?,
        _ => fault.named()?,
    };
    let (operator, method) = match call.name() {
        "ne" => ("!=", "neq"),
        "ge" => (">=", "gt_eq"),
        "le" => ("<=", "lt_eq"),
        _ => return None,
    };
    Some(Advice::say(rule(operator, method)))
}

fn rule(operator: &str, method: &str) -> String {
    format!("On expressions, `a {operator} b` is written `a.{method}(b)`.")
}

fn method_for(operator: &str) -> Option<&'static str> {
    METHODS.iter().find(|(known, _)| *known == operator).map(|(_, m)| *m)
}

fn range(code: &impl Spanned) -> Range<usize> {
    code.span().byte_range()
}

fn unbracketed(code: &Expr) -> &Expr {
    match code {
        Expr::Paren(inner) => unbracketed(&inner.expr),
        _ => code,
    }
}

struct Search<'a> {
    fault: &'a Fault<'a>,
    found: Option<Advice>,
}

/// The operator that the error is about.
struct Blame<'a> {
    operator: &'a str,
    /// An operand that the compiler says is no expression.
    value: Option<Range<usize>>,
}

impl Visit<'_> for Search<'_> {
    fn visit_expr(&mut self, code: &Expr) {
        match self.blame(code) {
            Some(blame) => self.found = Some(self.advise(code, &blame)),
            None => visit::visit_expr(self, code),
        }
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let list = Punctuated::<Expr, Token![,]>::parse_terminated;
        for item in call.parse_body_with(list).into_iter().flatten() {
            self.visit_expr(&item);
        }
    }
}

impl<'a> Search<'a> {
    /// Looks through operators and brackets, but not into calls.
    fn blame(&self, code: &Expr) -> Option<Blame<'a>> {
        let fault = self.fault;
        let is_marked = |code: &Expr| {
            [range(code), range(unbracketed(code))].contains(&fault.at)
        };
        let both = match unbracketed(code) {
            Expr::Binary(both) => both,
            Expr::Unary(one) if matches!(one.op, UnOp::Not(_)) => {
                let not = Blame { operator: "!", value: None };
                let inside = self.blame(&one.expr);
                return inside.or(is_marked(code).then_some(not));
            }
            _ => return None,
        };
        if let Some(inner) =
            self.blame(&both.left).or(self.blame(&both.right))
        {
            return Some(inner);
        }
        let operator = fault.text(&range(&both.op));
        let is_method = method_for(operator).is_some();
        let is_logic = matches!(operator, "&&" | "||");
        let at_operator = range(&both.op) == fault.at;
        let value = match fault.mismatch() {
            _ if !is_method && !ARITHMETIC.contains(&operator) => {
                return None;
            }
            None if at_operator && is_method => None,
            None if at_operator => Some(range(&both.left)),
            Some(("Expr", "bool")) if is_method && is_marked(code) => None,
            Some(("Expr", _)) if is_marked(&both.right) => {
                Some(range(&both.right))
            }
            Some(("bool", "Expr"))
                if is_logic
                    && (is_marked(&both.left) || is_marked(&both.right)) =>
            {
                None
            }
            Some((_, "Expr")) if is_method && is_marked(&both.right) => {
                Some(range(&both.left))
            }
            _ => return None,
        };
        Some(Blame { operator, value })
    }

    fn advise(&self, code: &Expr, blame: &Blame) -> Advice {
        let rewritten = self.rewrite(code, blame);
        let rule = match (blame.operator, method_for(blame.operator)) {
            ("!", _) => {
                "On expressions, `!a` is written `a.not()`.".to_owned()
            }
            ("==" | "!=", _) if rewritten.ends_with("_null()") => {
                "To test for null, call `is_null()` or `is_not_null()`."
                    .to_owned()
            }
            (operator, Some(method)) => rule(operator, method),
            (operator, None) => format!(
                "Both sides of `{operator}` must be expressions, so a Rust \
                 value needs `lit(..)` around it."
            ),
        };
        let advice = match rewritten.len() <= LONGEST_CODE {
            true => Advice::say(rule + " Here, write:").code(&rewritten),
            false => Advice::say(rule),
        };
        match rewritten.contains(" / ") {
            true => advice.remark(
                "On two integers, `/` drops the fraction: 7 / 2 is 3. For \
                 Spark's 3.5, write `a.true_div(b)`.",
            ),
            false => advice,
        }
    }

    fn rewrite(&self, code: &Expr, blame: &Blame) -> String {
        let both = match unbracketed(code) {
            Expr::Binary(both) => both,
            Expr::Unary(one) if matches!(one.op, UnOp::Not(_)) => {
                return format!("{}.not()", self.receiver(&one.expr, blame));
            }
            other => return self.one_line(other),
        };
        let operator = self.fault.text(&range(&both.op));
        let Some(method) = method_for(operator) else {
            let [left, right] =
                [&both.left, &both.right].map(|side| match **side {
                    Expr::Paren(_) => self.receiver(side, blame),
                    _ => self.operand(side, blame),
                });
            return format!("{left} {operator} {right}");
        };
        let left = self.receiver(&both.left, blame);
        let right = self.one_line(&both.right);
        match (method, &*right) {
            ("eq", "None" | "lit(NULL)") => format!("{left}.is_null()"),
            ("neq", "None" | "lit(NULL)") => format!("{left}.is_not_null()"),
            // A method takes a number as it is, but reads text as a column's name.
            _ if right.parse::<f64>().is_ok() => {
                format!("{left}.{method}({right})")
            }
            _ => format!(
                "{left}.{method}({})",
                self.operand(&both.right, blame)
            ),
        }
    }

    fn operand(&self, code: &Expr, blame: &Blame) -> String {
        let text = self.one_line(unbracketed(code));
        let is_value = matches!(code, Expr::Lit(_))
            || text.parse::<f64>().is_ok()
            || blame.value == Some(range(code));
        if is_value {
            format!("lit({text})")
        } else {
            self.rewrite(code, blame)
        }
    }

    /// The operand, in brackets if a method could not follow it without them.
    fn receiver(&self, code: &Expr, blame: &Blame) -> String {
        let is_open = match unbracketed(code) {
            _ if blame.value == Some(range(code)) => false,
            Expr::Binary(both) => {
                method_for(self.fault.text(&range(&both.op))).is_none()
            }
            Expr::Unary(one) => !matches!(one.op, UnOp::Not(_)),
            _ => false,
        };
        let text = self.operand(code, blame);
        if is_open { format!("({text})") } else { text }
    }

    fn one_line(&self, code: &Expr) -> String {
        self.fault.text(&range(code)).lines().map(str::trim).collect()
    }
}
