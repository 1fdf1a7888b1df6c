//! Reads Python, with tree-sitter.

use anyhow::{Context, Result, bail};
use tree_sitter::{Node, Parser};

use crate::item::{Function, Item, Kind, Names, unindented};

/// The functions, classes and constants.
pub fn items(source: &str) -> Result<Vec<Item>> {
    let source = source.replace("\r\n", "\n");
    let mut parser = Parser::new();
    parser
        .set_language(&tree_sitter_python::LANGUAGE.into())
        .map_err(anyhow::Error::msg)?;
    let tree = parser.parse(&source, None).context("cannot parse Python")?;
    let statements = children(tree.root_node());
    if let Some(broken) = statements.iter().find(|node| node.has_error()) {
        let line = broken.start_position().row + 1;
        bail!("line {line}: this statement is not valid Python");
    }
    Ok(statements.into_iter().filter_map(|s| item(s, &source)).collect())
}

fn item(statement: Node, source: &str) -> Option<Item> {
    let definition = match statement.kind() {
        "decorated_definition" => {
            statement.child_by_field_name("definition")?
        }
        "expression_statement" => statement.child(0)?,
        _ => statement,
    };
    let part = |field| definition.child_by_field_name(field);
    let (name, kind) = match definition.kind() {
        "function_definition" => {
            // A comment on the body's first line is not part of its node.
            let parts = children(definition);
            let colon = parts.iter().find(|part| part.kind() == ":")?;
            let body =
                unindented(&source[colon.end_byte()..definition.end_byte()]);
            let parameters = Vec::new();
            (part("name")?, Kind::Function(Function { body, parameters }))
        }
        "class_definition" => (part("name")?, Kind::Other),
        "assignment" => (part("left")?, Kind::Other),
        _ => return None,
    };
    let mut names = Names::default();
    note_names(statement, source, &mut names);
    Some(Item {
        name: source[name.byte_range()].to_owned(),
        kind,
        doc: String::new(),
        code: source[statement.byte_range()].to_owned(),
        uses: names.used(),
    })
}

fn note_names(parent: Node, source: &str, names: &mut Names) {
    for (at, node) in (0..).zip(children(parent)) {
        if node.kind() != "identifier" {
            note_names(node, source, names);
            continue;
        }
        let role = match (parent.kind(), parent.field_name_for_child(at)) {
            ("call", Some("function")) => &mut names.called,
            (
                "assignment" | "for_statement" | "for_in_clause",
                Some("left"),
            )
            | (
                "default_parameter" | "typed_default_parameter",
                Some("name"),
            )
            | ("parameters" | "lambda_parameters", _)
            | ("typed_parameter" | "pattern_list", _) => &mut names.variables,
            // The `b` of `a.b` or of `f(b=1)`, or the name of a definition.
            (_, Some("attribute" | "name")) => continue,
            _ => &mut names.mentioned,
        };
        role.insert(source[node.byte_range()].to_owned());
    }
}

fn children(node: Node) -> Vec<Node> {
    node.children(&mut node.walk()).collect()
}
