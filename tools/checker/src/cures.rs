//! What to write, for the errors that Polars gives only when a query runs.

use compare::DataSet;

use crate::source::bare_text;

/// The cure for the error `message`, from code whose text is `source`.
pub(crate) fn cure(
    message: &str,
    source: &str,
    data: Option<&DataSet>,
) -> Option<String> {
    let message = Vec::from_iter(message.split_whitespace()).join(" ");
    let says = |words| message.contains(words);
    if let Some((_, rest)) = message.split_once("unable to find column \"") {
        let (name, valid) = rest.split_once("\"; valid columns: ")?;
        missing_column(name, valid, source)
    } else if says("(os error 2)")
        || says("(os error 3)")
        || says("expanded paths were empty")
    {
        Some(missing_file(data))
    } else if says("duplicate output name")
        || says("with_columns` is duplicate")
    {
        Some(
            "Two results have the same name, because Polars names each after \
             its leftmost column. Give them names with `.alias(\"name\")`."
                .to_owned(),
        )
    } else {
        None
    }
}

fn missing_column(name: &str, valid: &str, source: &str) -> Option<String> {
    if let Some((line, call)) = bare_text(source, name) {
        return Some(format!(
            "On line {line}, `{call}` takes the bare string {name:?} as the \
             name of a column. For the text itself, write `lit({name:?})`."
        ));
    }
    let mut quoted = valid.split('"').skip(1).step_by(2);
    let other = quoted.find(|other| other.eq_ignore_ascii_case(name))?;
    Some(format!(
        "Spark ignores the case of a column's name, and Polars does not. \
         Write {other:?}."
    ))
}

fn missing_file(data: Option<&DataSet>) -> String {
    match data.and_then(|data| data.files.keys().next()) {
        Some(file) => format!(
            "No file has that path. The task's files lie inside `folder`, so \
             start each path from there: `folder.join({file:?})` is one. \
             Create a folder with `std::fs::create_dir_all` before you write \
             into it."
        ),
        None => "No file has that path. A relative path starts from the \
                 folder that the program runs in. If the rows come as a \
                 parameter of your function, there is no file to read."
            .to_owned(),
    }
}
