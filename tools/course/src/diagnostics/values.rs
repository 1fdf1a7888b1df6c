//! A value that needs one more word, such as `?`, `.clone()` or `lit`.

use super::advice::Advice;
use super::chains::Place;
use super::fault::Fault;
use super::{rows, traps};

/// The calls whose `Result` most often surprises.
const MAY_FAIL: [&str; 8] = [
    "over",
    "over_with_options",
    "concat",
    "concat_list",
    "collect",
    "collect_schema",
    "finish",
    "execute",
];

pub fn unfinished(fault: &Fault) -> Option<Advice> {
    let is_about_types =
        matches!(fault.number, "E0277" | "E0308" | "E0369" | "E0599");
    let is_open = fault.mentions("Then") || fault.mentions("ChainedThen");
    if is_about_types && is_open {
        return Some(Advice::say(
            "In Polars, every `when` needs an `otherwise`. To get null there, \
             as in Spark, write `.otherwise(lit(NULL))` after `.then(..)`.",
        ));
    }
    (rows_in_the_driver(fault).or_else(|| result(fault)))
        .or_else(|| frame(fault).map(Advice::say))
}

/// Spark's `count()` and `collect()` give plain values, and Polars' do not.
fn rows_in_the_driver(fault: &Fault) -> Option<Advice> {
    let is_count = fault.marked().ends_with(".count()")
        || fault.around().0.ends_with(".count()") && fault.number != "E0599";
    let is_number = |kind: &str| kind.starts_with(['u', 'i', 'f']);
    let wants_number = match fault.mismatch() {
        Some((wanted, _)) => is_number(wanted),
        None => fault.number == "E0369" || fault.says("Display"),
    };
    if is_count && wants_number && fault.mentions("LazyFrame") {
        return rows::by_id(fault, "height");
    }
    let is_loop = fault.number == "E0277"
        && ["DataFrame", "LazyFrame"].iter().any(|frame| {
            fault.says(&format!("`{frame}` is not an iterator"))
        });
    is_loop.then(|| rows::by_id(fault, "collect"))?
}

fn result(fault: &Fault) -> Option<Advice> {
    let is_result = |kind: &str| kind.starts_with("Result<");
    let sentence = match fault.mismatch() {
        _ if fault.says("`?` operator can only be applied") => {
            "That call cannot fail, so leave out the `?` after it."
        }
        _ if fault.says("`?` operator can only be used in") => {
            "`?` works only where a `Result` is returned. Give this function or \
             closure the type `-> PolarsResult<..>`, and end it with `Ok(..)`."
        }
        _ if fault.says("`?`") => return None,
        Some((wanted, found)) if is_result(wanted) => match found {
            _ if wanted.starts_with("Result<LazyFrame")
                && found.starts_with("Result<DataFrame") =>
            {
                "This function returns a lazy frame. Leave out `.collect()`, \
                 or write `Ok(frame.collect()?.lazy())`."
            }
            "DataFrame" if wanted.starts_with("Result<LazyFrame") => {
                "This function returns a lazy frame: write `Ok(frame.lazy())`."
            }
            "()" => {
                "A function returns the value of its last line. Write that \
                 line as `Ok(..)`, with no `;` after it."
            }
            // The first item of a list sets the type that the others must have.
            "Expr" if fault.around().0.ends_with(',') => {
                "An earlier item of this list gives a `Result`, as \
                 `.over(..)` does: write `?` after that item."
            }
            _ if wanted.starts_with(&format!("Result<{found}")) => {
                "This function returns a `Result`, so mark the value as a \
                 success: write `Ok(..)` around it."
            }
            _ => return None,
        },
        Some((_, found)) if is_result(found) => {
            return Some(question_mark(fault));
        }
        Some(_) => return None,
        None if fault.mentions("Result")
            && matches!(
                fault.number,
                "E0277" | "E0369" | "E0599" | "E0608" | "E0609"
            )
            && !fault.says("cannot be built from") =>
        {
            return Some(question_mark(fault));
        }
        None => return None,
    };
    Some(Advice::say(sentence))
}

fn question_mark(fault: &Fault) -> Advice {
    let lacks_it = |place: &Place| {
        MAY_FAIL.contains(&place.name())
            && place.is_call()
            && !fault.source[place.link().end..].starts_with('?')
    };
    let is_marked = |place: &Place| fault.at.contains(&place.range().start);
    let receiver = fault.named().and_then(Place::previous);
    let mut calls =
        receiver.into_iter().chain(fault.places().filter(is_marked));
    let call = calls.find(lacks_it);
    let trap = call.and_then(|call| traps::cure(&fault.source, call));
    let advice = Advice::say(match call.map(Place::name) {
        Some(name) => format!(
            "`{name}` can fail, so it gives a `Result`. To take the value out, \
             write `?` after it: `{name}(..)?`."
        ),
        None => {
            "This value is a `Result`, because the call that made it can \
                 fail. To take the value out, write `?` after that call."
                .to_owned()
        }
    });
    advice.and(trap.map(Advice::say))
}

fn frame(fault: &Fault) -> Option<&'static str> {
    let (wanted, found) = fault.mismatch()?;
    let wants_lazy =
        wanted == "LazyFrame" || wanted.starts_with("Result<LazyFrame");
    Some(match found {
        "DataFrame" if wants_lazy => {
            "This is a `DataFrame`, and a `LazyFrame` is needed: write \
             `.lazy()` after it."
        }
        "LazyGroupBy" if wants_lazy => {
            "`group_by` alone gives no frame. Say what to compute for each \
             group: write `.agg([..])` after it."
        }
        "JoinBuilder" if wants_lazy => {
            "To get the joined frame, write `.finish()` after the last option."
        }
        "&LazyFrame" if wants_lazy => {
            "This needs the frame itself, not a reference to it: write \
             `frame.clone()`, with no `&`."
        }
        "LazyFrame" if wanted == "DataFrame" => {
            "This is a `LazyFrame`, and a `DataFrame` is needed. To run the \
             query, write `.collect()?` after it."
        }
        _ => return None,
    })
}

pub fn ownership(fault: &Fault) -> Option<Advice> {
    let name = fault.quoted().next()?;
    let is_polars = ["LazyFrame", "Expr", "LazyGroupBy", "Selector"]
        .iter()
        .any(|kind| fault.adds(&format!("has type `{kind}`")));
    let moved_in_closure = fault.error.children.iter().find_map(|note| {
        let rest = note.message.strip_prefix("closure cannot be")?;
        rest.split_once("the variable `")?.1.split('`').next()
    });
    if let Some(moved) = moved_in_closure {
        return Some(Advice::say(format!(
            "The first call of `{name}` uses up `{moved}`. Write \
             `{moved}.clone()` inside the closure."
        )));
    }
    Some(Advice::say(match fault.number {
        "E0382" if is_polars => format!(
            "A call uses up the frame or expression that it is given. Write \
             `{name}.clone()` at every use but the last. That copies only \
             the plan, not the rows."
        ),
        "E0507" if is_polars && fault.says("captured variable") => format!(
            "The closure runs many times, and each run would use up `{name}`. \
             Write `{name}.clone()` inside it."
        ),
        "E0384" => format!(
            "To give `{name}` a new value, write `let {name} = ..` again. In \
             a loop, declare it as `mut {name}` instead."
        ),
        "E0596" if fault.says("not declared as mutable") => format!(
            "This call may change `{name}`, so write `mut {name}` where it is \
             declared."
        ),
        _ => return None,
    }))
}

/// A plain Rust value where Polars wants it wrapped.
pub fn bare(fault: &Fault) -> Option<Advice> {
    let is_short =
        fault.marked().len() <= 24 && !fault.marked().contains('\n');
    let value = if is_short { fault.marked() } else { ".." };
    if fault.says("`PlSmallStr: From<&&str>`")
        || fault.says("`&&str: Literal`")
    {
        let cure =
            format!("This is a reference to the text: write `*{value}`.");
        return Some(Advice::say(cure));
    }
    if fault.says("`&String: Literal`") || fault.says("`Expr: From<&String>`")
    {
        let name = value.trim_start_matches('&');
        let cure = format!("This takes a `&str`: write `{name}.as_str()`.");
        return Some(Advice::say(cure));
    }
    let (wanted, found) = fault.mismatch()?;
    let is_integer =
        |kind| ["i32", "i64", "u32", "u64", "usize"].contains(&kind);
    let is_number = is_integer(found)
        || matches!(found, "integer" | "floating-point number" | "f64");
    Some(Advice::say(match (wanted, found) {
        ("Expr", "&str" | "String" | "&String") => format!(
            "This takes an expression. Write `lit({value})` for the text \
             itself, or `col({value})` for the column of that name."
        ),
        ("Expr", _) if is_number || found == "bool" => format!(
            "This takes an expression, and a Rust value is not one: write \
             `lit({value})`."
        ),
        ("Expr", "Selector") => {
            "This takes an expression, and `all()` and `cols(..)` give a \
             selector: write `.as_expr()` after it."
                .to_owned()
        }
        ("bool", "Expr") if fault.around().0.ends_with("if") => {
            "`if` runs once, and cannot see the rows. To choose for each row, \
             write `when(test).then(a).otherwise(b)`."
                .to_owned()
        }
        ("JoinArgs", "JoinType") => {
            format!("This takes `JoinArgs`: write `JoinArgs::new({value})`.")
        }
        ("PlSmallStr" | "PlRefPath", "&str" | "String") => format!(
            "`{wanted}` is Polars' own type for this text: write `{value}{}.into()`.",
            if found == "String" { ".as_str()" } else { "" }
        ),
        ("Option<PlSmallStr>", "&str") => {
            format!("This text is optional: write `Some({value}.into())`.")
        }
        _ if is_integer(wanted) && is_integer(found) => format!(
            "Rust never changes an integer's type for you: write `{value} as {wanted}`."
        ),
        ("Vec<bool>", "bool") => {
            format!("This takes one value for each key: write `vec![{value}]`.")
        }
        _ if wanted.starts_with("Vec<") && found.starts_with('[') => {
            "This takes a `Vec`, not an array: write `vec![..]`.".to_owned()
        }
        ("&str", "String" | "PlSmallStr") => {
            format!("This takes a `&str`: write `{value}.as_str()`.")
        }
        ("String", "&str" | "&PlSmallStr" | "PlSmallStr") => {
            format!("This takes a `String`: write `{value}.to_string()`.")
        }
        ("Option<Expr>", _) if is_number => {
            format!("This takes an optional expression: write `Some(lit({value}))`.")
        }
        (_, "Expr")
            if (is_integer(wanted) || matches!(wanted, "bool" | "f64" | "&str"))
                && value.starts_with("lit(") =>
        {
            let plain = value["lit(".len()..].strip_suffix(')')?;
            format!("This takes a plain value: write `{plain}`, with no `lit`.")
        }
        _ if fault.adds("try wrapping the expression in `Some`") => {
            format!("This value is optional, so write `Some({value})`.")
        }
        _ => return None,
    }))
}
