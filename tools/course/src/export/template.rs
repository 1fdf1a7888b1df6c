//! Fills in the files under `templates/`.

use anyhow::Result;
use minijinja::syntax::SyntaxConfig;
use minijinja::{Environment, UndefinedBehavior, Value};

/// In a template, `text | quoted` is that text as a Rust string.
pub fn render(template: &str, values: &Value) -> Result<String> {
    let mut syntax = SyntaxConfig::builder();
    syntax.trim_blocks(true).lstrip_blocks(true).keep_trailing_newline(true);
    let mut templates = Environment::empty();
    templates.set_syntax(syntax.build()?);
    templates.set_undefined_behavior(UndefinedBehavior::Strict);
    templates.add_filter("quoted", |text: &str| format!("{text:?}"));
    Ok(templates.render_str(template, values)?)
}
