//! Which calls of the model solution the learner's code lacks.

use std::collections::BTreeSet;

use super::flow::{Flow, Nodes};
use super::{with_helpers, without_comments};

/// Calls that any answer may make in another way, or that Rust has too.
const PLUMBING: &str = "agg alias col collect cols finish get iter lazy lit \
    map name new NULL otherwise select then with with_column with_columns";

/// The method that leads to each group of methods, as in `str().head`.
const NAMESPACES: [(&str, &str); 4] = [
    ("StringNameSpace", "str"),
    ("ListNameSpace", "list"),
    ("DateLikeNameSpace", "dt"),
    ("StructNameSpace", "struct_"),
];

pub(crate) struct Comparison {
    /// The column whose code is compared, if not the whole solution's.
    column: Option<String>,
    pub(super) model: Flow,
    pub(super) part: Nodes,
    pub(super) learner: Flow,
    /// The words of the model's code that are nowhere in the learner's.
    unwritten: BTreeSet<String>,
}

impl Comparison {
    /// Compares the learner's `source` and `helpers` with the `model`. If that
    /// makes the one wrong column with `alias`, only that code counts.
    pub fn of(
        model: &str,
        wrong_columns: &[String],
        source: &str,
        helpers: &[String],
    ) -> Option<Self> {
        let written =
            words(&without_comments(&(helpers.join("\n") + "\n" + source)));
        let unwritten = &words(&without_comments(model)) - &written;
        let model = Flow::of(&syn::parse_file(model).ok()?);
        let learner = Flow::of(&with_helpers(source, helpers)?);
        let made = match wrong_columns {
            [name] => {
                model.column(name).map(|part| (Some(name.clone()), part))
            }
            _ => None,
        };
        let (column, part) = made.unwrap_or_else(|| (None, model.all()));
        Some(Self { column, model, part, learner, unwritten })
    }

    /// Words that say which column is compared, to follow a verb.
    pub fn purpose(&self) -> String {
        self.column
            .as_ref()
            .map_or(String::new(), |name| format!(" for `{name}`"))
    }

    /// False if `hint` quotes code, and the learner has all of it that the
    /// model has. A hint may also quote code that it warns against.
    pub fn is_news(&self, hint: &str) -> bool {
        let code = Vec::from_iter(hint.split('`').skip(1).step_by(2));
        code.is_empty()
            || !words(&code.join(" ")).is_disjoint(&self.unwritten)
    }

    /// How to write `call`, if the model has it and the learner does not. It
    /// is spelled as a lesson records it: `Expr::sum` or `JoinArgs.suffix`.
    pub fn lacking(&self, call: &str) -> Option<String> {
        let (owner, name) = (call.rsplit_once("::"))
            .or_else(|| call.split_once('.'))
            .unwrap_or(("", call));
        if PLUMBING.split_whitespace().any(|known| known == name) {
            return None;
        }
        let namespace = NAMESPACES.iter().find(|(kind, _)| *kind == owner);
        let (marks, written) = match (owner, namespace) {
            (_, Some((_, way))) => (
                vec![format!(".{name}"), format!(".{way}")],
                format!("{way}().{name}"),
            ),
            _ if call.contains('.') => (
                vec![format!("{name}:"), owner.to_owned()],
                format!("{owner} {{ {name}: .. }}"),
            ),
            ("" | "recipes", _) => (vec![name.to_owned()], name.to_owned()),
            _ if self.model.names(&self.part, &format!(".{name}")) => {
                (vec![format!(".{name}")], name.to_owned())
            }
            _ => (vec![name.to_owned(), owner.to_owned()], call.to_owned()),
        };
        let is_used = marks.iter().all(|m| self.model.names(&self.part, m));
        (is_used && !self.learner_has(name)).then_some(written)
    }

    /// `left_join` is as good as `JoinType::Left`, and `group_by_stable` as
    /// `group_by`.
    fn learner_has(&self, name: &str) -> bool {
        let mut spellings = vec![
            name.to_owned(),
            format!("{name}:"),
            format!("{name}_stable"),
            format!("{}_join", name.to_lowercase()),
        ];
        if let Some(kind) = name.strip_suffix("_join") {
            spellings.push(kind[..1].to_uppercase() + &kind[1..]);
        }
        let all = self.learner.all();
        spellings.iter().any(|each| self.learner.names(&all, each))
    }
}

fn words(code: &str) -> BTreeSet<String> {
    let words = code.split(|c: char| !c.is_alphanumeric() && c != '_');
    words.filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}
