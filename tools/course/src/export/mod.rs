//! `cargo course export`: a passing exercise becomes a project of its own.

mod manifest;
mod program;
mod recipes;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use catalog::Exercise;

/// The course's own comparison, so that the project's test is the same check.
const COMPARISON: [(&str, &str); 6] = [
    ("cells", include_str!("../../../catalog/src/cells.rs")),
    ("convert", include_str!("../../../checker/src/convert.rs")),
    ("difference", include_str!("../../../catalog/src/difference.rs")),
    ("folder", include_str!("../../../checker/src/folder.rs")),
    ("table", include_str!("../../../catalog/src/table.rs")),
    ("types", include_str!("../../../catalog/src/types.rs")),
];

pub fn export(
    exercise: &Exercise,
    folder: &Path,
    with_sample: bool,
) -> Result<String> {
    let shown = folder.display();
    let is_empty =
        folder.read_dir().is_ok_and(|mut all| all.next().is_none());
    ensure!(
        is_empty || folder.symlink_metadata().is_err(),
        "{shown} is not an empty folder. Choose a new one"
    );
    let mut data = exercise.data_sets()?;
    data.extend(exercise.generated_data_sets()?);
    let main = program::main(exercise, &data[0])?;
    let all = data.len();
    data.retain(|data| with_sample || !data.is_private);
    ensure!(
        !data.is_empty(),
        "every table that Spark could answer holds values from your sample, \
         so the project would have no test. Add --with-sample to take them"
    );
    let ordered = exercise.task()?.ordered;
    let mut lines = Vec::new();
    for data in &mut data {
        data.ordered.get_or_insert(ordered);
        lines.push(serde_json::to_string(data)? + "\n");
    }

    let mut code =
        exercise.code()?.replace("shared::recipes", "crate::recipes");
    let mut recipes = recipes::used_by(&code, &exercise.root)?;
    // A starter imports them all, and the answer may use none.
    if recipes.take_if(|module| !module.contains("pub fn ")).is_some() {
        code = code.replace("use crate::recipes::*;\n", "");
    }
    let name = &exercise.name;
    let recipes_module =
        if recipes.is_some() { "mod recipes;\n" } else { "" };
    let lib = format!("mod job;\n{recipes_module}\npub use job::{name};\n");
    let fill = |template: &str| -> Result<String> {
        let filled = template.replace("USAGE", &program::usage(exercise)?);
        Ok(filled
            .replace("ARGUMENTS", &program::test_arguments(exercise)?)
            .replace("NAME", name))
    };
    let mut files = vec![
        ("Cargo.toml".to_owned(), manifest::of(exercise, &code)?),
        (
            "Cargo.lock".into(),
            fs::read_to_string(exercise.root.join("Cargo.lock"))?,
        ),
        (".gitignore".into(), "/target/\n".into()),
        ("README.md".into(), fill(include_str!("templates/README.md.in"))?),
        ("src/lib.rs".into(), lib),
        ("src/main.rs".into(), main),
        ("src/files.rs".into(), include_str!("templates/files.rs.in").into()),
        ("src/job.rs".into(), code),
        (
            "tests/spark/main.rs".into(),
            fill(include_str!("templates/test.rs.in"))?,
        ),
        ("tests/spark/answers.jsonl".into(), lines.concat()),
    ];
    files.extend(recipes.map(|text| ("src/recipes.rs".to_owned(), text)));
    for (module, source) in COMPARISON {
        let source = source.split("\n#[cfg(test)]").next().unwrap_or(source);
        let source = source.replace("use catalog::", "use crate::");
        let source = source.replace(
            " `docs/maintaining.md`\n//! has the JSON that holds each type.",
            "",
        );
        files.push((format!("tests/spark/{module}.rs"), source));
    }
    for (path, text) in files {
        let path = folder.join(path);
        (fs::create_dir_all(path.parent().unwrap_or(folder)))
            .and_then(|()| fs::write(&path, text))
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    let left_out = match all - data.len() {
        0 => String::new(),
        count => format!(
            "\n{count} more hold values from your sample: --with-sample takes them too."
        ),
    };
    Ok(format!(
        "Wrote {shown}, with Spark's answers on {} tables.{left_out}\n\
         Next: cargo test, in that folder. Its README.md says how to run it.",
        data.len()
    ))
}
