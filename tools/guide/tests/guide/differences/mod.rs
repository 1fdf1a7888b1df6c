//! The Polars code of each difference. Each file has the ids of its namesake
//! in `spark/differences/`. Before each `=>` is the obvious code, and after it
//! the recipe.

#![allow(unused_variables, clippy::needless_question_mark)]

use crate::recorded::Code;

pub struct Pair {
    pub id: &'static str,
    pub obvious: Code,
    pub recipe: Code,
}

macro_rules! pairs {
    ($t:ident, $u:ident, $path:ident:
     $($id:ident: $obvious:expr => $recipe:expr;)*) => {
        &[$(Pair {
            id: stringify!($id),
            obvious: |$t, $u, $path| Ok($obvious),
            recipe: |$t, $u, $path| Ok($recipe),
        }),*]
    };
}

mod files;
mod frames;
mod numbers;
mod sql;
mod text_dates;

/// In the order of the page.
pub const SECTIONS: &[(&str, &[Pair])] = &[
    ("frames", frames::PAIRS),
    ("numbers", numbers::PAIRS),
    ("text_dates", text_dates::PAIRS),
    ("sql", sql::PAIRS),
    ("sql_clauses", &[]),
    ("sql_expressions", &[]),
    ("files", files::PAIRS),
];

/// The obvious code and the recipe of `id`, as they are written.
pub fn source_of(section: &str, id: &str) -> Option<[String; 2]> {
    let path = format!("tools/guide/tests/guide/differences/{section}.rs");
    let source = std::fs::read_to_string(crate::root().join(path)).ok()?;
    let entry = source.split_once(&format!("\n    {id}:\n"))?.1;
    let (obvious, rest) = entry.split_once("\n    =>\n")?;
    let recipe = rest.split_once("\n    ;\n")?.0;
    Some([obvious, recipe].map(|code| {
        let code = code.trim_end();
        let inner = code
            .strip_prefix("        {\n")
            .and_then(|c| c.strip_suffix('}'));
        textwrap::dedent(inner.unwrap_or(code)).trim_end().to_owned()
    }))
}
