//! How the Polars code of a difference is written, and read back for the page.

use anyhow::{Context, Result};
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::{Expr, Ident, Token};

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

/// The obvious code and the recipe of `id`, with their author's line breaks.
pub fn source_of(section: &str, id: &str) -> Result<[String; 2]> {
    let path = format!("tools/guide/tests/guide/differences/{section}.rs");
    let source = std::fs::read_to_string(crate::workspace().join(&path))?;
    let mut pairs = Vec::new();
    for item in syn::parse_file(&source)?.items {
        if let syn::Item::Const(list) = item
            && let Expr::Macro(call) = *list.expr
        {
            pairs.extend(call.mac.parse_body_with(parse_pairs)?);
        }
    }
    let found = pairs.into_iter().find(|(name, _)| name == id);
    let (_, pair) = found.with_context(|| format!("{path} has no {id}"))?;
    Ok(pair.map(|code| {
        // A block is shown without the lines that hold its braces.
        let braces = usize::from(matches!(code, Expr::Block(_)));
        let (first, last) =
            (code.span().start().line, code.span().end().line);
        let lines =
            source.lines().take(last - braces).skip(first - 1 + braces);
        textwrap::dedent(&lines.collect::<Vec<_>>().join("\n"))
    }))
}

fn parse_pairs(input: ParseStream) -> syn::Result<Vec<(Ident, [Expr; 2])>> {
    while input.parse::<Option<Token![:]>>()?.is_none() {
        input.parse::<proc_macro2::TokenTree>()?;
    }
    let pair = |input: ParseStream| {
        let (id, _, obvious): (_, Token![:], _) =
            (input.parse()?, input.parse()?, input.parse()?);
        input.parse::<Token![=>]>()?;
        Ok((id, [obvious, input.parse()?]))
    };
    Ok(input.parse_terminated(pair, Token![;])?.into_iter().collect())
}
