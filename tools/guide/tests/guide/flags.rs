//! Names each bare `true` or `false` in the guide's code.

use anyhow::{Context, Result};
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Expr, Lit, Token};

/// A call, its bare arguments, their names in Polars, and what they ask for.
#[rustfmt::skip]
const FLAGS: &[(&str, &[bool], &str, &str)] = &[
    ("any", &[false], "ignore_nulls", "if no item matches and one is null, the result is null"),
    ("concat_str", &[false], "ignore_nulls", "a null in any column makes the result null"),
    ("concat_str", &[true], "ignore_nulls", "a null is left out"),
    ("contains", &[true], "strict", "an invalid regular expression is an error"),
    ("cum_sum", &[false], "reverse", "the sum runs from the first row down"),
    ("gather", &[true], "null_on_oob", "a position past the end gives null"),
    ("get", &[false], "null_on_oob", "a position past the end is an error"),
    ("get", &[true], "null_on_oob", "a position past the end gives null"),
    ("implode", &[true], "maintain_order", "the values become one list, in their order"),
    ("is_in", &[false], "nulls_equal", "a null gives null"),
    ("join", &[true], "ignore_nulls", "a null item is left out"),
    ("pivot", &[false], "maintain_order", "the rows may come in any order"),
    ("rename", &[false], "strict", "a column that does not exist is ignored"),
    ("rename", &[true], "strict", "a column that does not exist is an error"),
    ("replace_all", &[false], "literal", "the pattern is a regular expression"),
    ("replace_many", &[false, false], "ascii_case_insensitive` and `leftmost", "case matters, and overlapping matches get no special order"),
    ("split_regex", &[true], "strict", "an invalid regular expression is an error"),
    ("to_integer", &[true], "strict", "a character that is no digit is an error"),
    ("total_days", &[false], "fractional", "the result is a whole number"),
    ("total_seconds", &[false], "fractional", "the result is a whole number"),
];

/// The argument of these is a value, or is named by the call itself.
const CLEAR: [&str; 4] = ["fill_null", "join_nulls", "lit", "with_"];

/// A sentence for each flag in `forms`. A flag that has none is an error.
pub fn explain(forms: &[String]) -> Result<Vec<String>> {
    let mut calls = Calls::default();
    for code in forms {
        calls.visit_block(&syn::parse_str(&format!("{{ {code}\n}}"))?);
    }
    let sentence = |(call, values): &(String, Vec<bool>)| {
        let (_, _, name, effect) = (FLAGS.iter())
            .find(|flag| flag.0 == call && flag.1 == values.as_slice())
            .with_context(|| format!("add {call} {values:?} to flags.rs"))?;
        Ok(match values[..] {
            [one] => {
                format!("The `{one}` in `{call}` is `{name}`: {effect}.")
            }
            _ => format!("The flags of `{call}` are `{name}`: {effect}."),
        })
    };
    calls.0.iter().map(sentence).collect()
}

#[derive(Default)]
struct Calls(Vec<(String, Vec<bool>)>);

impl Calls {
    fn note(
        &mut self,
        name: String,
        arguments: &Punctuated<Expr, Token![,]>,
    ) {
        let flag = |argument: &Expr| match argument {
            Expr::Lit(syn::ExprLit { lit: Lit::Bool(flag), .. }) => {
                Some(flag.value)
            }
            _ => None,
        };
        let call: (_, Vec<_>) =
            (name, arguments.iter().filter_map(flag).collect());
        let is_clear = CLEAR.iter().any(|start| call.0.starts_with(start));
        if !call.1.is_empty() && !is_clear && !self.0.contains(&call) {
            self.0.push(call);
        }
    }
}

impl Visit<'_> for Calls {
    fn visit_expr_method_call(&mut self, call: &syn::ExprMethodCall) {
        visit::visit_expr_method_call(self, call);
        self.note(call.method.to_string(), &call.args);
    }

    fn visit_expr_call(&mut self, call: &syn::ExprCall) {
        visit::visit_expr_call(self, call);
        if let Expr::Path(function) = &*call.func
            && let Some(last) = function.path.segments.last()
        {
            self.note(last.ident.to_string(), &call.args);
        }
    }
}

#[test]
fn a_flag_is_named_once_and_an_unknown_one_is_refused() {
    let twice = "a.cum_sum(false).with_x(true) + b.cum_sum(false)".to_owned();
    let sentences = explain(&[twice]).unwrap();
    assert_eq!(sentences.len(), 1);
    assert!(
        sentences[0].starts_with("The `false` in `cum_sum` is `reverse`")
    );
    assert!(explain(&["a.cum_max(true)".to_owned()]).is_err());
}
