//! The recipes that some code uses, to copy beside it.

use std::path::Path;

use anyhow::Result;

/// A module of them and of those that they use, unless there are none.
pub fn used_by(code: &str, root: &Path) -> Result<Option<String>> {
    let lines =
        code.lines().filter(|line| !line.trim_start().starts_with("//"));
    let mut using = lines.collect::<Vec<_>>().join("\n");
    if !using.contains("crate::recipes") {
        return Ok(None);
    }
    let source = std::fs::read_to_string(root.join("shared/src/recipes.rs"))?;
    let source = source.replace("\r\n", "\n");
    let recipes: Vec<_> = (source.split("\n\n"))
        .filter_map(|item| {
            Some((item.split_once("pub fn ")?.1.split_once('(')?, item))
        })
        .collect();
    let mut is_used = vec![false; recipes.len()];
    let is_named = |code: &str, name: &str| {
        code.split(|c: char| !c.is_alphanumeric() && c != '_')
            .any(|word| word == name)
    };
    while let Some(at) = (0..recipes.len())
        .find(|at| !is_used[*at] && is_named(&using, recipes[*at].0.0))
    {
        is_used[at] = true;
        using += recipes[at].0.1;
    }
    let mut module = "//! Expressions that give Spark's answer where the obvious Polars does not.\n\n\
                      use polars::prelude::*;\n"
        .to_owned();
    for ((_, recipe), _) in
        recipes.iter().zip(is_used).filter(|(_, is_used)| *is_used)
    {
        module += &format!("\n{}\n", recipe.trim_end());
    }
    Ok(Some(module))
}
