//! What to write instead, for the errors that a Spark user meets first.

use std::path::Path;

use super::names;

const METHODS: [(&str, &str); 10] = [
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
];

/// `says` is the compiler's message, and `code` the lines that it points at.
pub fn on(says: &str, code: &str, root: &Path) -> Option<String> {
    (names::join_type(says, code).or_else(|| operator(says, code)))
        .or_else(|| unfinished_value(says, code).map(str::to_owned))
        .or_else(|| moved(says))
        .or_else(|| names::unknown(quoted(says).next()?, says, code, root))
        .or_else(|| bare_value(says).map(str::to_owned))
}

/// Each `name` in the text.
fn quoted(text: &str) -> impl Iterator<Item = &str> {
    text.split('`').skip(1).step_by(2)
}

/// The two types in "expected `A`, found `B`", or in "found integer".
fn mismatch(says: &str) -> Option<(&str, &str)> {
    let (expected, found) =
        says.rsplit_once("expected ")?.1.split_once(", found ")?;
    let found = found.lines().next()?;
    Some((expected.trim_matches('`'), found.trim_matches('`')))
}

fn operator(says: &str, code: &str) -> Option<String> {
    let written = |among: &[&'static str]| {
        let is_there = |o: &&str| code.contains(&format!(" {o} "));
        let found = among.iter().copied().find(is_there);
        found.or(among.iter().copied().find(|o| code.contains(o)))
    };
    let operator = match mismatch(says) {
        Some(("&Expr", _)) if code.contains(".ne(") => "!=",
        Some(("Expr", "bool")) => written(&["!=", "=="])?,
        Some(("Expr", _)) if code.contains("col(") => written(&["!=", "=="])?,
        Some(("bool", "Expr")) => match written(&["&&", "||"]) {
            Some(operator) => operator,
            None => {
                return Some(
                    "`if` cannot see the rows. Write \
                     `when(test).then(a).otherwise(b)`."
                        .to_owned(),
                );
            }
        },
        _ if says.contains("to type `Expr`") => quoted(says).next()?,
        _ if says.contains("no implementation for `Expr") => {
            quoted(says).next()?.split(' ').nth(1)?
        }
        _ if says.contains("comparison operators cannot be chained") => {
            return Some(
                "On expressions, comparisons are methods too: write \
                 `a.gt(1).and(b.lt(2))`."
                    .to_owned(),
            );
        }
        _ if says.contains("Expr") => {
            let is_called = |method: &str| {
                says.contains(&format!("`{method}`"))
                    || says.contains("iterator")
                        && code.contains(&format!(".{method}("))
            };
            let short = [("ge", ">="), ("le", "<=")];
            short.into_iter().find(|(method, _)| is_called(method))?.1
        }
        _ => return None,
    };
    let (_, method) = METHODS.iter().find(|(known, _)| *known == operator)?;
    Some(format!(
        "On expressions, `a {operator} b` is a method: write `a.{method}(b)`."
    ))
}

/// Advice on a value that needs one more call, such as `?` or `.lazy()`.
fn unfinished_value(says: &str, code: &str) -> Option<&'static str> {
    let is_result = |kind: &str| kind.starts_with("Result<");
    let mentions = |part| quoted(says).any(|name| name.contains(part));
    Some(match mismatch(says) {
        _ if mentions("Then") => {
            "In Polars a `when` needs its `otherwise`. For Spark's default, \
             end it with `.otherwise(lit(NULL))`."
        }
        Some((wanted, found))
            if is_result(wanted) && found.contains("DataFrame") =>
        {
            "Return a lazy frame, as a success: write `Ok(frame.lazy())`."
        }
        Some((wanted, "()")) if is_result(wanted) => {
            "A function returns its last line: end it with `Ok(..)`, and no `;`."
        }
        Some((wanted, found)) if is_result(wanted) && !is_result(found) => {
            "The function may fail, so mark its result as a success: write \
             `Ok(..)` round it."
        }
        Some((_, found))
            if found.contains("DataFrame") && found.len() < 12 =>
        {
            "A `DataFrame` holds rows. For a `LazyFrame`, write `.lazy()` after it."
        }
        Some((wanted, _)) if is_result(wanted) => return None,
        _ if says.contains("`?` operator can only be applied") => {
            "That call cannot fail: leave out its `?`."
        }
        _ if says.contains("`?`") => return None,
        _ if mentions("Result<") && code.contains(".over(") => {
            "`over` may fail, so it gives a `Result`: write `?` after \
             `.over(..)`."
        }
        _ if mentions("Result<") => {
            "That call may fail, so it gives a `Result`: write `?` after it."
        }
        _ => return None,
    })
}

fn moved(says: &str) -> Option<String> {
    let name = quoted(says.split_once("of moved value")?.1).next()?;
    Some(format!(
        "A method uses up its frame or expression. Write `{name}.clone()` at \
         every use but the last: that copies the plan, not the rows."
    ))
}

fn bare_value(says: &str) -> Option<&'static str> {
    let is_arithmetic =
        ["add", "subtract", "multiply", "divide", "calculate"]
            .iter()
            .any(|verb| says.contains(&format!("cannot {verb}")));
    match mismatch(says) {
        Some(("Expr", "&str" | "String")) => Some(
            "This takes an expression: write `lit(\"..\")` for text, or \
             `col(\"..\")` for a column.",
        ),
        Some(("Expr", found)) if !found.starts_with(['[', '&', 'V']) => {
            Some(NEEDS_LIT)
        }
        Some((wanted, found))
            if wanted.starts_with("Vec<") && found.starts_with('[') =>
        {
            Some("This takes a `Vec`, not an array: write `vec![..]`.")
        }
        _ if says.contains("Expr: AsRef<[") => {
            Some("This takes a list: write `[..]` round the expressions.")
        }
        _ => (is_arithmetic && says.contains("Expr")).then_some(NEEDS_LIT),
    }
}

const NEEDS_LIT: &str = "A Rust value is not an expression: write `lit(..)` round it, as in `lit(1)`.";
