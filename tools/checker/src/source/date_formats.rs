//! Finds a date format that is written with Spark's letters.

use syn::visit::{self, Visit};

use super::without_comments;

/// Each run of letters in a Spark pattern, and Polars' code for it.
const CODES: [(&str, &str); 19] = [
    ("yyyy", "%Y"),
    ("YYYY", "%Y"),
    ("yy", "%y"),
    ("MMMM", "%B"),
    ("MMM", "%b"),
    ("MM", "%m"),
    ("M", "%-m"),
    ("dd", "%d"),
    ("DD", "%d"),
    ("d", "%-d"),
    ("EEEE", "%A"),
    ("EEE", "%a"),
    ("HH", "%H"),
    ("H", "%-H"),
    ("hh", "%I"),
    ("mm", "%M"),
    ("ss", "%S"),
    ("SSS", "%3f"),
    ("a", "%p"),
];

/// Code without any of these gives Polars no format.
const FORMAT_TAKERS: [&str; 4] =
    ["_format(", "StrptimeOptions", ".strftime(", ".dt()"];

/// Calls whose text is a name, a value or a message, and never a format.
const OTHER_TEXT: [&str; 6] =
    ["alias", "col", "contains", "expect", "lit", "replace"];

/// A note on the first such format in `source`.
pub(crate) fn wrong_date_format(source: &str) -> Option<String> {
    let code = without_comments(source);
    FORMAT_TAKERS.iter().find(|taker| code.contains(*taker))?;
    let mut search = Search(None);
    search.visit_file(&syn::parse_file(source).ok()?);
    search.0
}

/// `None` unless every letter in `pattern` is one of Spark's.
fn with_codes(pattern: &str) -> Option<String> {
    let letters = Vec::from_iter(pattern.chars());
    let (mut format, mut long_runs) = (String::new(), 0);
    for run in letters.chunk_by(char::eq).map(String::from_iter) {
        match CODES.iter().find(|(spark, _)| *spark == run) {
            Some((_, code)) => {
                format += code;
                long_runs += usize::from(run.len() > 1);
            }
            None if run == "'" => {}
            None if run.chars().all(|c| " -/.:,T".contains(c)) => {
                format += &run
            }
            None => return None,
        }
    }
    // A word such as "add" is made of these letters too.
    let is_clear = long_runs > 1
        || ["yyyy", "MMM", "EEE"].iter().any(|run| pattern.contains(run));
    is_clear.then_some(format)
}

/// `None` unless `format` is a date with no month and a spare `%M`.
fn with_month(format: &str) -> Option<String> {
    let has = |codes: &[&str]| codes.iter().any(|code| format.contains(code));
    let minutes = usize::from(has(&["%H", "%I", "%k", "%l", "%-H", "%-I"]));
    let is_meant = has(&["%Y", "%y", "%d", "%e"])
        && !has(&["%m", "%-m", "%b", "%B", "%h"])
        && format.matches("%M").count() > minutes;
    let is_minute = |at: usize| minutes > 0 && format[..at].ends_with(':');
    let (at, _) =
        format.match_indices("%M").find(|(at, _)| !is_minute(*at))?;
    is_meant.then(|| format!("{}%m{}", &format[..at], &format[at + 2..]))
}

struct Search(Option<String>);

impl Visit<'_> for Search {
    fn visit_expr(&mut self, code: &syn::Expr) {
        match code {
            syn::Expr::MethodCall(call)
                if OTHER_TEXT.iter().any(|name| call.method == name) =>
            {
                self.visit_expr(&call.receiver);
            }
            syn::Expr::Call(call)
                if matches!(&*call.func, syn::Expr::Path(callee)
                    if OTHER_TEXT.iter().any(|n| callee.path.is_ident(n))) => {
            }
            _ => visit::visit_expr(self, code),
        }
    }

    fn visit_pat(&mut self, _: &syn::Pat) {}

    fn visit_attribute(&mut self, _: &syn::Attribute) {}

    fn visit_lit_str(&mut self, text: &syn::LitStr) {
        let (given, line) = (text.value(), text.span().start().line);
        if let Some(format) = with_codes(&given) {
            self.0.get_or_insert(format!(
                "On line {line}, `{given:?}` has Spark's date letters, and \
                 Polars reads only % codes. Write `{format:?}`."
            ));
        } else if let Some(format) = with_month(&given) {
            self.0.get_or_insert(format!(
                "On line {line}, `%M` is the minute. The month is `%m`, so \
                 write `{format:?}`."
            ));
        }
    }
}
