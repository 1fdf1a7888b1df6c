//! A call or a field, with those of its arguments that are written out.

use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Expr, Lit, Token};

/// Calls that only wrap a value: `col("a")` says no more than `"a"`.
const WRAPPERS: [&str; 4] = ["col", "cols", "lit", "Some"];

/// Calls in which the order of the keys changes no value.
const UNORDERED: [&str; 2] = ["group_by", "over"];

pub(super) struct Call {
    pub name: String,
    /// The call as it is written, with `..` for each computed argument.
    pub text: String,
    /// The values in each argument, or `None` for one that is computed. A
    /// method's first is what it is called on.
    pub arguments: Vec<Option<Vec<String>>>,
}

impl Call {
    pub fn of(code: &Expr) -> Option<Self> {
        let (name, receiver, given) = match code {
            Expr::MethodCall(call) => {
                (call.method.to_string(), Some(&*call.receiver), &call.args)
            }
            // The call around a wrapper or a variant speaks for it.
            Expr::Call(call) if values(code).is_none() => {
                (path(&call.func)?, None, &call.args)
            }
            _ => return None,
        };
        let start = receiver.filter(|code| values(code).is_some());
        let start = start.map_or(String::new(), |code| shown(code) + ".");
        let list = Vec::from_iter(given.iter().map(shown)).join(", ");
        let text = format!("{start}{name}({list})");
        let name = name.trim_end_matches("_stable").to_owned();
        let mut arguments =
            Vec::from_iter(receiver.into_iter().chain(given).map(values));
        if UNORDERED.contains(&name.as_str()) {
            arguments.iter_mut().flatten().for_each(|keys| keys.sort());
        }
        Some(Self { name, text, arguments })
    }

    pub fn of_field(name: &str, value: &Expr) -> Self {
        let text = format!("{name}: {}", shown(value));
        Self {
            name: format!("{name}:"),
            text,
            arguments: vec![values(value)],
        }
    }

    pub fn is_same_call(&self, other: &Self) -> bool {
        self.name == other.name
            && self.arguments.len() == other.arguments.len()
    }

    /// Whether no argument is known to differ. Each author names the columns
    /// that they make, so an argument with an `is_made` name proves nothing.
    pub fn agrees_with(
        &self,
        other: &Self,
        is_made: impl Fn(&str) -> bool,
    ) -> bool {
        let mut pairs = self.arguments.iter().zip(&other.arguments);
        self.is_same_call(other)
            && pairs.all(|pair| match pair {
                (Some(a), Some(b)) => {
                    a == b
                        || (a.len() == b.len()
                            && a.iter().zip(b).all(|(a, b)| {
                                a == b || (is_made(a) && is_made(b))
                            }))
                }
                _ => true,
            })
    }
}

fn shown(code: &Expr) -> String {
    let text = values(code).and_then(|_| code.span().source_text());
    let text = text.unwrap_or_else(|| "..".to_owned());
    Vec::from_iter(text.split_whitespace()).join(" ")
}

/// The end of a path, as in `Duration::parse`.
fn path(code: &Expr) -> Option<String> {
    let Expr::Path(code) = code else { return None };
    let names = code.path.segments.iter().map(|part| part.ident.to_string());
    let names = Vec::from_iter(names);
    Some(names[names.len().saturating_sub(2)..].join("::"))
}

fn variant(code: &Expr) -> Option<String> {
    path(code).filter(|path| {
        path.split_once("::")
            .is_some_and(|(_, name)| name.starts_with(char::is_uppercase))
    })
}

fn all_values<'a>(
    list: impl IntoIterator<Item = &'a Expr>,
) -> Option<Vec<String>> {
    let each: Option<Vec<_>> = list.into_iter().map(values).collect();
    Some(each?.concat())
}

/// The literals, columns and variants in `code`, if it holds nothing else.
fn values(code: &Expr) -> Option<Vec<String>> {
    let one = |value: String| Some(vec![value]);
    match code {
        Expr::Lit(literal) => match &literal.lit {
            Lit::Str(text) => one(text.value()),
            Lit::Int(number) => one(number.base10_digits().to_owned()),
            Lit::Float(number) => {
                one(number.base10_parse::<f64>().ok()?.to_string())
            }
            other => one(other.span().source_text()?),
        },
        Expr::Unary(signed) if matches!(signed.op, syn::UnOp::Neg(_)) => {
            one(format!("-{}", values(&signed.expr)?.concat()))
        }
        Expr::Path(_) => one(variant(code)?),
        Expr::Array(list) => all_values(&list.elems),
        Expr::Reference(borrow) => values(&borrow.expr),
        Expr::Macro(call) if call.mac.path.is_ident("vec") => {
            let list = Punctuated::<Expr, Token![,]>::parse_terminated;
            all_values(&call.mac.parse_body_with(list).ok()?)
        }
        Expr::MethodCall(call) if call.method == "into" => {
            values(&call.receiver)
        }
        Expr::Call(call)
            if WRAPPERS.contains(&path(&call.func)?.as_str()) =>
        {
            all_values(&call.args)
        }
        Expr::Call(call) => Some(
            [vec![variant(&call.func)?], all_values(&call.args)?].concat(),
        ),
        _ => None,
    }
}
