//! Cuts functions out of a lesson's own source for the walkthrough.
//!
//! The sources are formatted by rustfmt and ruff, so a top-level item is a
//! run of lines that starts in the first column after a blank line.

use std::collections::HashSet;

pub(crate) struct Item {
    name: String,
    /// The doc comment, without its markers.
    pub doc: String,
    pub code: String,
}

/// The items of one language, and which of them the reader has seen.
pub(crate) struct Excerpts {
    items: Vec<Item>,
    seen: HashSet<usize>,
}

impl Excerpts {
    pub fn new<'a>(sources: impl IntoIterator<Item = &'a str>) -> Self {
        let blocks = sources.into_iter().flat_map(top_level_blocks);
        let items = blocks.filter_map(|lines| item(&lines)).collect();
        Self { items, seen: HashSet::new() }
    }

    pub fn find(&self, name: &str) -> Option<&Item> {
        self.items.iter().find(|item| item.name == name)
    }

    /// Takes `name` as shown already. `None` if there is no such item.
    pub fn leave_out(&mut self, name: &str) -> Option<()> {
        let index = self.items.iter().position(|item| item.name == name)?;
        self.seen.insert(index);
        Some(())
    }

    /// The code of `name`, then that of the items it uses which have not
    /// been shown yet, each under its doc comment.
    pub fn with_helpers(&mut self, name: &str) -> Option<String> {
        let root = self.items.iter().position(|item| item.name == name)?;
        self.seen.insert(root);
        let mut shown = vec![root];
        let mut next = 0;
        while let Some(&user) = shown.get(next) {
            for (index, item) in self.items.iter().enumerate() {
                if uses(&self.items[user].code, &item.name)
                    && self.seen.insert(index)
                {
                    shown.push(index);
                }
            }
            next += 1;
        }
        let mut text = self.items[root].code.clone();
        for helper in shown[1..].iter().map(|&index| &self.items[index]) {
            text += "\n\n";
            text.extend(helper.doc.lines().map(|l| format!("/// {l}\n")));
            text += &helper.code;
        }
        Some(text)
    }
}

fn top_level_blocks(source: &str) -> Vec<Vec<&str>> {
    let mut blocks: Vec<Vec<&str>> = Vec::new();
    let mut after_blank = true;
    for line in source.lines() {
        let starts_item = after_blank && line.starts_with(|c| c != ' ');
        match blocks.last_mut() {
            Some(block) if !starts_item => block.push(line),
            _ => blocks.push(vec![line]),
        }
        after_blank = line.is_empty();
    }
    blocks
}

fn item(lines: &[&str]) -> Option<Item> {
    const KEYWORDS: [&str; 6] =
        ["pub", "fn", "const", "struct", "def", "impl"];
    let documented =
        lines.iter().take_while(|l| l.starts_with("///")).count();
    let (doc, code) = lines.split_at(documented);
    let head = code.iter().find(|line| !line.starts_with(['#', '@']))?;
    let mut words = head.split(|c| !is_word(c));
    let name = words.find(|word| !KEYWORDS.contains(word))?;
    // A trait's methods belong with the type that has them.
    let name = head.split_once(" for ").map_or(name, |(_, implementer)| {
        implementer.trim_end_matches(|c| !is_word(c))
    });
    let is_constant = name.chars().all(|c| !c.is_lowercase());
    let is_item = KEYWORDS.iter().any(|keyword| head.starts_with(keyword));
    let doc: Vec<_> = doc.iter().map(|line| line[3..].trim()).collect();
    (!name.is_empty() && (is_item || is_constant)).then(|| Item {
        name: name.to_owned(),
        doc: doc.join("\n"),
        code: code.join("\n").trim_end().to_owned(),
    })
}

/// Whether `code` calls or passes the function, or names the type or
/// constant, `name`.
fn uses(code: &str, name: &str) -> bool {
    code.match_indices(name).any(|(start, _)| {
        let (before, after) = (&code[..start], &code[start + name.len()..]);
        let stands_alone = !before
            .ends_with(|c| is_word(c) || ".:\"".contains(c))
            && !after.starts_with(is_word);
        let is_passed = name.contains('_') && after.starts_with([')', ',']);
        let is_function = !name.starts_with(char::is_uppercase);
        stands_alone && (!is_function || after.starts_with('(') || is_passed)
    })
}

fn is_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}
