//! A column or a file that is not there.

use compare::DataSet;

use crate::source::{bare_text, bare_variable, without_comments};

pub(super) fn column(
    name: &str,
    valid: &str,
    source: &str,
    data: Option<&DataSet>,
) -> String {
    if let Some((line, call)) = bare_text(source, name) {
        return format!(
            "On line {line}, `{call}` takes the bare string {name:?} as the \
             name of a column. For the text itself, write `lit({name:?})`."
        );
    }
    let code = without_comments(source);
    if !code.contains(&format!("{name:?}"))
        && data.is_none_or(|data| has_value(data, name))
        && let Some((line, call, variable)) = bare_variable(source)
    {
        return format!(
            "`{call}` takes bare text, such as {name:?}, as the name of a \
             column. For the text itself, write `lit({variable})` on line \
             {line}."
        );
    }
    let mut quoted = valid.split('"').skip(1).step_by(2);
    if let Some(other) = quoted.find(|each| each.eq_ignore_ascii_case(name)) {
        return format!(
            "Spark ignores the case of a column's name, and Polars does not. \
             Write {other:?}."
        );
    }
    let mut tables = data.into_iter().flat_map(|data| data.tables.values());
    if tables.any(|table| table.columns.iter().any(|each| each == name)) {
        format!(
            "The input has `{name}`, but this step's frame does not. `agg` \
             and `select` keep only the columns that they list, and a join \
             keeps only the left name of a key. Use `{name}` before it is \
             dropped, or compute what you need from it inside that `agg` or \
             `select`, with an `alias`."
        )
    } else if code.contains(&format!("alias({name:?})")) {
        format!(
            "`{name}` exists only after the call that makes it, and only \
             until a `select` or `agg` leaves it out. To use it in another \
             expression, write a second `with_column` after that call."
        )
    } else if let Some((outer, inner)) = name.split_once('.') {
        format!(
            "Polars reads no dot in a name. For a table's column, write \
             `col({inner:?})`. For a struct's field, write \
             `col({outer:?}).struct_().field_by_name({inner:?})`."
        )
    } else {
        format!(
            "Write one of the valid names, or first make the column with \
             `.alias({name:?})`. Polars names a result after its leftmost \
             column, and adds `_right` to a name that a join would repeat."
        )
    }
}

fn has_value(data: &DataSet, text: &str) -> bool {
    let rows = data.tables.values().flat_map(|table| &table.rows);
    rows.flatten().any(|cell| cell.as_str() == Some(text))
        || data.texts.values().any(|given| given == text)
}

pub(super) fn file(
    message: &str,
    code: &str,
    data: Option<&DataSet>,
) -> String {
    let given = data.and_then(|data| data.files.keys().next());
    let writes = [".sink(", "File::create("].iter().any(|c| code.contains(c));
    // Polars adds the path to its errors, and `std::fs` does not.
    if message.ends_with(')')
        && message.contains("(os error")
        && code.contains("fs::")
    {
        return "A folder or file is not there. Write \
                `std::fs::create_dir_all(&path)?` before you list a folder, \
                or write or rename into it. A sink with no rows creates no \
                folder. Before you remove or move something, test \
                `path.exists()`."
            .to_owned();
    }
    let create = "A folder must exist before you write into it: call \
                  `std::fs::create_dir_all(&path)?` first, or set \
                  `mkdir: true` in the sink's `UnifiedSinkArgs`.";
    let is_read = message.contains("expanded paths") || !writes;
    match given {
        None if !is_read => create.to_owned(),
        None => "No file has that path. A relative path starts from the \
                 folder that the program runs in. If the rows come as a \
                 parameter of your function, there is no file to read."
            .to_owned(),
        Some(_) if !is_read && message.contains("/scratch/out") => {
            create.to_owned()
        }
        Some(file) => format!(
            "No file has that path. The task's files lie inside `folder`, so \
             start each path from there: `folder.join({file:?})` is one. {}",
            if is_read { "" } else { create }
        ),
    }
}
