//! Code that assumes what a folder's files are called, or how many it has.

use syn::Expr;

use crate::mutant::Change;
use crate::solution::{Solution, range};

/// What a job may call the file that it adds, in place of its run's name.
const NEW_NAMES: [(&str, &str); 2] = [
    ("a fixed file name", r#""new.parquet""#),
    (
        "a file name from the count",
        r#"format!("part-{}.parquet", fs::read_dir(folder.join("out"))?.count())"#,
    ),
];

/// The solution as it is, but with some of the files out of its sight.
pub fn overlooked_files(solution: &Solution) -> Vec<Change> {
    let names = &solution.file_names;
    // It is no assumption to open the files that the task names.
    if names.iter().all(|name| solution.source.contains(&format!("{name:?}")))
    {
        return Vec::new();
    }
    let body = &solution.function.block;
    let seeing = |says: &str, seen: String| {
        let new = format!(
            "{{ crate::overlook::seeing(folder, crate::overlook::Seen::{seen}, || {}) }}",
            solution.text(body)
        );
        Change::new(says, range(body), new)
    };
    vec![
        seeing("only the task's file names", format!("Named(&{names:?})")),
        seeing("only one file in a folder", "First".into()),
    ]
}

pub fn new_file_names(solution: &Solution) -> Vec<Change> {
    let is_name = |node: &&Expr| {
        matches!(node, Expr::Macro(_))
            && solution.text(node).ends_with(r#".parquet")"#)
    };
    (solution.nodes.expressions.iter().filter(is_name))
        .flat_map(|name| {
            NEW_NAMES.map(|(says, new)| Change::new(says, range(name), new))
        })
        .collect()
}
