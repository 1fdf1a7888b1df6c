//! From the user's text to a statement that prints back with its meaning.

use anyhow::{Error, Result, anyhow, ensure};
use sqlparser::ast::{DollarQuotedString, Statement};
use sqlparser::dialect::GenericDialect;
use sqlparser::keywords::Keyword;
use sqlparser::parser::{Parser, ParserError, ParserOptions};
use sqlparser::tokenizer::{Token, TokenWithSpan, Tokenizer};

use crate::audit::FLOAT_DIGITS;
use crate::findings::Findings;
use crate::{guide, limits, precedence, refusals, tree};

pub fn statement(query: &str, findings: &mut Findings) -> Result<Statement> {
    let refuse = |error| syntax_error(query, error);
    let mut tokens = Tokenizer::new(&GenericDialect, query)
        .tokenize_with_location()
        .map_err(|error| refuse(error.into()))?;
    tokens.retain(|token| !matches!(token.token, Token::Whitespace(_)));
    limits::check_length(&tokens)?;
    check_literals(&tokens, findings)?;
    precedence::mark_distinct_from(&mut tokens);
    tokens.iter_mut().for_each(|token| make_printable(&mut token.token));
    let mut statements = Parser::new(&GenericDialect)
        .with_options(ParserOptions::new().with_trailing_commas(true))
        .with_tokens_with_locations(tokens)
        .parse_statements()
        .map_err(refuse)?;
    ensure!(
        statements.len() == 1,
        "give exactly one SQL statement, such as \"SELECT * FROM sales\""
    );
    let mut statement = statements.remove(0);
    limits::check_shape(&statement)?;
    tree::rewrite(&mut statement, |expr| {
        if let Some(grouped) = precedence::regrouped(expr) {
            *expr = grouped;
        }
    });
    Ok(statement)
}

/// What the parser would take for a literal and its alias, and Spark for one
/// literal: `1D`, `'a' 'b'`.
fn check_literals(
    tokens: &[TokenWithSpan],
    findings: &mut Findings,
) -> Result<()> {
    for token in tokens {
        let Token::Number(number, _) = &token.token else { continue };
        let digits = number.replace('.', "");
        let has_point = number.contains('.');
        if let Some(at) = number.find(['e', 'E']) {
            let (size, power) = number.split_at(at);
            ensure!(
                has_point,
                "Polars' SQL cannot read `{number}`. Write `{size}.0{power}`"
            );
        } else if has_point
            && digits.trim_start_matches('0').len() > FLOAT_DIGITS
        {
            findings.construct("a number this long", number.clone());
        }
    }
    for pair in tokens.windows(2) {
        let is_joined = pair[0].span.end == pair[1].span.start;
        let text = || format!("{}{}", pair[0], pair[1]);
        match (&pair[0].token, &pair[1].token) {
            (Token::Number(number, _), Token::Word(suffix)) if is_joined => {
                let places = number.split('.').nth(1).map_or(0, str::len);
                let decimal = format!("DECIMAL({}, {places})", number.len());
                let name = match suffix.value.to_lowercase().as_str() {
                    "y" => "TINYINT",
                    "s" => "SMALLINT",
                    "d" => "DOUBLE",
                    "f" => "REAL",
                    "bd" => &decimal,
                    _ => "",
                };
                ensure!(
                    name.is_empty(),
                    "Polars' SQL would misread `{}` as a number and its name. \
                     Write `CAST({number} AS {name})`",
                    text()
                );
                findings.construct("a number joined to a word", text());
            }
            (Token::SingleQuotedString(_), Token::SingleQuotedString(_)) => {
                findings.differs(guide::TWO_LITERALS, text());
            }
            (Token::Comma, Token::Word(w)) if w.keyword == Keyword::FROM => {
                findings.construct("a comma before FROM", ", FROM".into());
            }
            _ => {}
        }
    }
    Ok(())
}

/// The parser's printer loses one of two quotes that follow each other.
fn make_printable(token: &mut Token) {
    if let Token::SingleQuotedString(text) = token
        && (text.contains("''") || text.contains("\\'"))
    {
        let tag = (0..).map(|n| format!("q{n}q")).find(|t| !text.contains(t));
        let value = std::mem::take(text);
        *token = Token::DollarQuotedString(DollarQuotedString { value, tag });
    }
}

fn syntax_error(query: &str, error: ParserError) -> Error {
    let (ParserError::ParserError(reason)
    | ParserError::TokenizerError(reason)) = error
    else {
        return anyhow!(
            "the query is nested too deeply: the limit is about 45 brackets \
             or 20 queries. Name the inner parts with WITH"
        );
    };
    let place = match around(query, &reason) {
        Some(words) => format!("`{words}`"),
        None => "the end of the query".to_owned(),
    };
    let cure = refusals::cure_for_syntax(&place, None);
    let reason = refusals::because(&reason);
    anyhow!("Polars' SQL cannot read {place}{reason}. {cure}")
}

/// From the word before the place that `reason` ends with.
fn around(query: &str, reason: &str) -> Option<String> {
    let place = reason.rsplit_once("Line: ")?.1;
    let (line, column) = place.split_once(", Column: ")?;
    let line =
        query.lines().nth(line.parse::<usize>().ok()?.checked_sub(1)?)?;
    let column = column.parse::<usize>().ok()?.checked_sub(1)?;
    let before = line[..line.char_indices().nth(column)?.0].trim_end();
    let start = before.rfind(' ').map_or(0, |space| space + 1);
    Some(tree::shortened(&line[start..], 40))
}
