//! Python's and Scala's syntax, written in Rust.

use super::advice::Advice;
use super::fault::Fault;
use super::rows::{self, Role};

pub fn from_python(fault: &Fault) -> Option<Advice> {
    (keyword_argument(fault).or_else(|| indexing(fault)))
        .or_else(|| lambda_or_dictionary(fault))
        .or_else(|| sentence(fault).map(Advice::say))
}

fn sentence(fault: &Fault) -> Option<String> {
    let (marked, (before, after)) = (fault.marked(), fault.around());
    let (is_syntax, is_unknown) =
        (fault.number.is_empty(), fault.number == "E0425");
    let wants_expression = fault.mentions("Literal")
        || fault.quoted().any(|t| t == "Expr" || t.starts_with("Expr: From"));
    let is_text = fault.says("character literal")
        || fault.adds("if you meant to write a string literal")
        || marked.starts_with('\'')
            && fault.mentions("char")
            && fault.mismatch().is_none_or(|(wanted, _)| {
                !["char", "u8", "Option<u8>"].contains(&wanted)
            });
    let sentence = match marked {
        _ if is_text => {
            "In Rust, text goes in double quotes: write `\"name\"`, not `'name'`."
        }
        "True" | "False" if is_unknown => {
            let word = marked.to_lowercase();
            return Some(format!(
                "Rust spells it in lower case: write `{word}`."
            ));
        }
        "null" | "Null" if is_unknown => NULL,
        "None" if wants_expression && !before.ends_with('=') => NULL,
        "~" if is_syntax => "On expressions, `~a` is written `a.not()`.",
        "not" if is_syntax => NOT,
        _ if is_syntax && before.ends_with("(not") => NOT,
        "and" | "or" if is_syntax => {
            return Some(format!(
                "On expressions, `a {marked} b` is written `a.{marked}(b)`."
            ));
        }
        "is" if is_syntax => {
            "To test for null, write `a.is_null()` or `a.is_not_null()`."
        }
        "as" if is_syntax && before.ends_with('.') => {
            "To name a column, write `.alias(\"name\")`."
        }
        _ if fault.says("comparison operators cannot be chained") => {
            "On expressions, comparisons are methods. For `a > 1 & b < 2`, \
             write `a.gt(1).and(b.lt(2))`."
        }
        _ if fault.says("invalid comparison operator `===`") => {
            "On expressions, `a === b` is written `a.eq(b)`."
        }
        "=" if fault.number == "E0070" && before.ends_with(')') => {
            "To compare two expressions, write `a.eq(b)`, not `a = b`."
        }
        _ if fault.number == "E0614" && before.ends_with('*') => {
            "Rust has no `**`. On expressions, write `a.pow(2)`."
        }
        _ if fault.says("unknown character escape") => {
            "For a pattern with backslashes, write an `r` before the opening \
             quote: `r\"\\d+\"`."
        }
        _ if is_syntax && (marked == "#" || before.ends_with('#')) => {
            "A comment starts with `//` in Rust, not with `#`."
        }
        _ if fault.says("expected `;`") => {
            "Each statement but the last ends with a semicolon: write `;` \
             where the error points."
        }
        "df" if fault.says("expected value, found macro") => {
            "There is no `df` here. Write the name of one of the function's \
             parameters."
        }
        _ if is_unknown && is_assigned(after) => {
            return Some(format!(
                "A new variable needs `let`: write `let {marked} = ..;`."
            ));
        }
        _ => return None,
    };
    Some(sentence.to_owned())
}

const NULL: &str = "As an expression, a null is written `lit(NULL)`.";
const NOT: &str = "On expressions, `not a` is written `a.not()`.";

fn is_assigned(after: &str) -> bool {
    after.starts_with('=') && !after.starts_with("==")
}

/// To Rust, `how="left"` assigns to a variable that does not exist.
fn keyword_argument(fault: &Fault) -> Option<Advice> {
    let call = fault.enclosing().next()?;
    let is_argument =
        call.arguments().iter().any(|each| each.start == fault.at.start);
    let is_unknown = matches!(fault.number, "E0425" | "E0423");
    if !is_unknown || !is_argument || !is_assigned(fault.around().1) {
        return None;
    }
    let rule = Advice::say(format!(
        "Rust has no keyword arguments, such as `{}=`. Arguments go by position.",
        fault.marked()
    ));
    Some(rule.and(rows::for_call(fault, call, Role::as_written(call))))
}

fn lambda_or_dictionary(fault: &Fault) -> Option<Advice> {
    let call =
        fault.enclosing().next().filter(|_| fault.number.is_empty())?;
    let argument = (call.arguments().iter())
        .find(|each| each.contains(&fault.at.start))
        .map(|each| fault.text(each))?;
    let rule = if argument.starts_with("lambda ") {
        "Rust has no `lambda`. Its closures are written `|x| ..`."
    } else if argument.starts_with('{') && fault.marked() == ":" {
        "Rust has no `{key: value}`."
    } else {
        return None;
    };
    let row = rows::for_call(fault, call, Role::as_written(call));
    Some(Advice::say(rule).and(row))
}

fn indexing(fault: &Fault) -> Option<Advice> {
    if fault.number != "E0608" {
        return None;
    }
    let key = fault.marked().rsplit_once('[')?.1.trim_end_matches(']');
    match (
        fault.quoted().next()?.trim_start_matches('&'),
        key.starts_with('"'),
    ) {
        ("LazyFrame", true) => Some(Advice::say(format!(
            "A lazy frame has no `[..]`. For a column, write `col({key})`."
        ))),
        ("LazyFrame", false) => Some(Advice::say(
            "A lazy frame has no `[..]`. Write `col(name)` for a column, \
             `.select([..])` for several, and `.filter(..)` for rows.",
        )),
        ("Expr", true) => rows::by_id(fault, "get_field"),
        ("Expr", false) => rows::by_id(fault, "get_item"),
        _ => None,
    }
}
