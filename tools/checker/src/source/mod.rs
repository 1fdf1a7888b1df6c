//! Judges the learner's code itself, where a task says how to get the rows.

mod arguments;
mod bare_text;
mod call;
mod clauses;
mod comparison;
mod date_formats;
mod flow;
mod frame_fill;
mod names;
mod traps;

use catalog::Rule;
use sqlparser::dialect::GenericDialect;
use sqlparser::keywords::Keyword;
use sqlparser::tokenizer::{Token, Tokenizer};

pub(crate) use self::bare_text::{bare_text, bare_variable};
pub(crate) use self::comparison::Comparison;
pub(crate) use self::date_formats::wrong_date_format;
use self::flow::{Flow, Nodes};
pub(crate) use self::frame_fill::frame_filled_with_text;
pub(crate) use self::names::{
    aliases_one_side, is_made_with, names_a_selection,
};
pub(crate) use self::traps::{outer_join_where, trap_in};

/// What does a query's work in the DataFrame API.
const FRAME_WORK: &str = "anti_join col cols concat cross_join drop_nulls \
    fill_null filter full_join group_by group_by_stable inner_join join \
    join_builder left_join limit rename reverse select semi_join slice sort \
    sort_by_exprs sql_expr tail top_k unique unique_stable with_column \
    with_columns";

/// The code without its lines of comment, which hold the task and its Spark.
pub(crate) fn without_comments(source: &str) -> String {
    let is_code = |line: &&str| !line.trim_start().starts_with("//");
    Vec::from_iter(source.lines().filter(is_code)).join("\n")
}

/// The first of `rules` that the `function` in `source` breaks, there or in
/// the files of its `helpers`.
pub(crate) fn broken_rule<'a>(
    rules: &'a [Rule],
    source: &str,
    helpers: &[String],
    function: &str,
) -> Option<&'a Rule> {
    let flow = Flow::of(&with_helpers(source, helpers)?);
    rules.iter().find(|rule| !obeys(rule, &flow, function))
}

fn with_helpers(source: &str, helpers: &[String]) -> Option<syn::File> {
    // It has compiled, so only syntax newer than the parser's gets by here.
    let mut file = syn::parse_file(source).ok()?;
    let helpers = helpers.iter().filter_map(|h| syn::parse_file(h).ok());
    file.items.extend(helpers.flat_map(|helper| helper.items));
    Some(file)
}

fn obeys(rule: &Rule, flow: &Flow, function: &str) -> bool {
    let (result, query) = (flow.result_of(function), flow.sql_text());
    let any_in = |nodes: &Nodes, names: &[String]| {
        names.iter().any(|name| flow.names(nodes, name))
    };
    let beside_query = &result - &query;
    let is_only_sql = flow.names(&result, "execute")
        && (FRAME_WORK.split_whitespace())
            .all(|name| !flow.names(&beside_query, name));
    (rule.uses.is_empty() || any_in(&result, &rule.uses))
        && (rule.runs.is_empty() || any_in(&flow.all(), &rule.runs))
        && !any_in(&result, &rule.avoids)
        && (!rule.only_sql || is_only_sql)
        && (!rule.cte || reads_a_cte(&flow.texts(&query)))
        && (rule.query_avoids.iter())
            .all(|name| query.is_disjoint(&flow.parameter(function, name)))
}

/// Whether the SQL in `pieces` has `WITH name AS (`, and reads that name.
fn reads_a_cte(pieces: &[&str]) -> bool {
    let tokens: Vec<_> = (pieces.iter())
        .filter_map(|sql| {
            Tokenizer::new(&GenericDialect, sql).tokenize().ok()
        })
        .flatten()
        .filter(|token| !matches!(token, Token::Whitespace(_)))
        .collect();
    let uses_of = |name: &str| {
        let is_it = |token: &&Token| matches!(token, Token::Word(word) if word.value.eq_ignore_ascii_case(name));
        tokens.iter().filter(is_it).count()
    };
    tokens.windows(2).any(|pair| match pair {
        [Token::Word(with), _] if with.keyword != Keyword::WITH => false,
        [Token::Word(_), Token::Word(name)] => uses_of(&name.value) > 1,
        // The name is put in by `format!`.
        [Token::Word(_), Token::LBrace] => true,
        _ => false,
    })
}

#[cfg(test)]
mod pointer_tests;
#[cfg(test)]
mod tests;
