//! The user's own query.

mod checked_sums;
mod fixed_order;
mod guide;
mod limits;
mod refusals;
mod warnings;

use anyhow::{Result, anyhow};
use polars::prelude::*;
use polars::sql::{FunctionRegistry, SQLContext};
use shared::Views;
use sqlparser::ast::Statement;
use sqlparser::dialect::GenericDialect;
use sqlparser::parser::{Parser, ParserError, ParserOptions};
use sqlparser::tokenizer::Tokenizer;

use crate::udf::{Registry, categorize_udf};

pub const SAMPLE: &str =
    "SELECT region, SUM(amount) AS total FROM sales GROUP BY region";

/// Any query, over every table of the course and any that you add with
/// `--input NAME=FILE`. It is Polars' own SQL, with two safeguards: a sum
/// that overflows is an error, and rows come in one order on every run.
/// Where the answer may not be Spark's, it warns and names the recipe.
pub fn any_query(query: &str, views: Views) -> Result<LazyFrame> {
    let mut statement = parse(query)?;
    refusals::check_order(&statement)?;
    // Planned as typed first, so that an error speaks of the user's text.
    let mut as_typed = plan(query, &statement, &views)?;
    for difference in warnings::find(&statement) {
        shared::warn(&difference.to_string());
    }
    if shared::is_explaining() {
        return Ok(as_typed);
    }
    checked_sums::rewrite(&mut statement);
    fixed_order::rewrite(&mut statement, &mut as_typed)?;
    plan(&statement.to_string(), &statement, &views)
}

fn parse(query: &str) -> Result<Statement> {
    let options = ParserOptions::new().with_trailing_commas(true);
    let parser = Parser::new(&GenericDialect).with_options(options);
    let tokens =
        Tokenizer::new(&GenericDialect, query).tokenize_with_location();
    let tokens = tokens.map_err(|error| syntax_error(error.into()))?;
    limits::check_length(&tokens)?;
    let mut parser = parser.with_tokens_with_locations(tokens);
    let statements = parser.parse_statements().map_err(syntax_error)?;
    let [statement] = statements.try_into().map_err(|_| {
        anyhow!("give exactly one SQL statement, such as \"{SAMPLE}\"")
    })?;
    limits::check_shape(&statement)?;
    Ok(statement)
}

fn syntax_error(error: ParserError) -> anyhow::Error {
    match error {
        ParserError::RecursionLimitExceeded => anyhow!(
            "the query is nested too deeply: the limit is about 45 brackets \
             or 20 queries. Name the inner parts with WITH"
        ),
        _ => anyhow!("{error}. Mend the query there"),
    }
}

fn plan(
    query: &str,
    statement: &Statement,
    views: &Views,
) -> Result<LazyFrame> {
    let mut registry = Registry::default();
    registry.register("categorize_amount", categorize_udf())?;
    let mut session =
        SQLContext::new().with_function_registry(Arc::new(registry));
    for (name, frame) in views {
        session.register(name, frame.clone());
    }
    (session.execute(query))
        .and_then(|mut frame| frame.collect_schema().map(|_| frame))
        .map_err(|error| {
            refusals::with_cure(&error, statement, &session.get_tables())
        })
}
