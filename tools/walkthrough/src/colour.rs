//! Colours code and prose. `console` leaves the text plain in a pipe, and
//! where `NO_COLOR` is set.

use console::Style;

use crate::content::Language;

const RUST_KEYWORDS: &str = "as const else enum false fn for if impl in let \
    loop match move mut pub return struct true use while";
const PYTHON_KEYWORDS: &str = "False None True and as class def elif else for \
    from if import in is lambda not or return with";

#[derive(Clone, Copy, Debug, PartialEq)]
enum Token {
    Comment,
    Quoted,
    Keyword,
    Call,
    Other,
}

/// Each line is styled on its own, because a screen may start at any of them.
pub(crate) fn painted(text: &str, style: &Style) -> String {
    let paint = |line: &str| match line {
        "" => String::new(),
        _ => style.apply_to(line).to_string(),
    };
    text.split('\n').map(paint).collect::<Vec<_>>().join("\n")
}

/// Colours what stands between backticks.
pub(crate) fn prose(text: &str) -> String {
    let parts = text.split('`').enumerate().map(|(at, part)| match at % 2 {
        0 => part.to_owned(),
        _ => painted(part, &Style::new().cyan()),
    });
    parts.collect::<Vec<_>>().join("`")
}

pub(crate) fn code(text: &str, language: Language) -> String {
    if language == Language::Text {
        return text.to_owned();
    }
    let paint = |(token, text)| match token {
        Token::Comment => painted(text, &Style::new().dim()),
        Token::Quoted => painted(text, &Style::new().green()),
        Token::Keyword => painted(text, &Style::new().magenta()),
        Token::Call => painted(text, &Style::new().cyan()),
        Token::Other => painted(text, &Style::new()),
    };
    tokens(text, language).map(paint).collect()
}

fn tokens(
    mut rest: &str,
    language: Language,
) -> impl Iterator<Item = (Token, &str)> {
    std::iter::from_fn(move || {
        let (token, length) = first_token(rest, language)?;
        let (text, after) = rest.split_at(length);
        rest = after;
        Some((token, text))
    })
}

/// The kind of the token that `text` starts with, and its length in bytes.
fn first_token(text: &str, language: Language) -> Option<(Token, usize)> {
    let first = text.chars().next()?;
    let (comment, quotes): (&str, &[(&str, &str)]) = match language {
        Language::Rust => {
            ("//", &[("r#\"", "\"#"), ("'\"", "'"), ("\"", "\"")])
        }
        Language::Python => {
            ("#", &[("\"\"\"", "\"\"\""), ("\"", "\""), ("'", "'")])
        }
        Language::Sql | Language::Text => ("--", &[("'", "'")]),
    };
    if text.starts_with(comment) {
        return Some((Token::Comment, text.find('\n').unwrap_or(text.len())));
    }
    for (open, close) in quotes {
        if let Some(inside) = text.strip_prefix(open) {
            return Some((
                Token::Quoted,
                open.len() + through(close, inside),
            ));
        }
    }
    let ends_word = |c: char| !c.is_alphanumeric() && c != '_';
    let (word, after) =
        text.split_at(text.find(ends_word).unwrap_or(text.len()));
    Some(match word {
        "" => (Token::Other, first.len_utf8()),
        _ if is_keyword(word, language) => (Token::Keyword, word.len()),
        _ if after.starts_with('(') => (Token::Call, word.len()),
        _ => (Token::Other, word.len()),
    })
}

/// The length of `text` up to the end of the first `close` that is not escaped.
fn through(close: &str, text: &str) -> usize {
    let mut is_escaped = false;
    for (at, character) in text.char_indices() {
        if !is_escaped && text[at..].starts_with(close) {
            return at + close.len();
        }
        is_escaped = !is_escaped && character == '\\';
    }
    text.len()
}

fn is_keyword(word: &str, language: Language) -> bool {
    let among = |keywords: &str| keywords.split(' ').any(|each| each == word);
    match language {
        Language::Rust => among(RUST_KEYWORDS),
        Language::Python => among(PYTHON_KEYWORDS),
        Language::Sql | Language::Text => {
            word.chars().all(|c| c.is_ascii_uppercase())
        }
    }
}

#[test]
fn quotes_and_comments_hide_what_is_in_them() {
    use Token::*;
    let code = "let é = lit(\"a \\\" // fn\nb\"); // \"if\nf(x)";
    let all: Vec<_> = tokens(code, Language::Rust).collect();
    assert_eq!(all.iter().map(|each| each.1).collect::<String>(), code);
    let coloured: Vec<_> = all.into_iter().filter(|t| t.0 != Other).collect();
    let expected = [
        (Keyword, "let"),
        (Call, "lit"),
        (Quoted, "\"a \\\" // fn\nb\""),
        (Comment, "// \"if"),
        (Call, "f"),
    ];
    assert_eq!(coloured, expected);
}
