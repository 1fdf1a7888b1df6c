//! Reads code as chains of names and calls, such as `t.write.csv(path)`.
//!
//! It works on tokens, so it also reads what no Rust parser accepts: the
//! learner's `t.where(..)`, and the Python in the guide's rows.

use std::ops::Range;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

pub type Chain = Vec<Link>;

/// One name of a chain, with the brackets that follow it. The places are in
/// bytes. A chain that starts with a literal or a bracket has an empty name.
pub struct Link {
    pub name: String,
    pub name_at: Range<usize>,
    pub arguments: Option<Vec<Range<usize>>>,
    pub end: usize,
}

/// A link, among those before and after it.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub chain: &'a [Link],
    pub position: usize,
}

impl<'a> Place<'a> {
    pub fn link(self) -> &'a Link {
        &self.chain[self.position]
    }

    pub fn name(self) -> &'a str {
        &self.link().name
    }

    pub fn previous(self) -> Option<Self> {
        Some(Self { position: self.position.checked_sub(1)?, ..self })
    }

    pub fn next(self) -> Option<Self> {
        let position = self.position + 1;
        (position < self.chain.len()).then_some(Self { position, ..self })
    }

    pub fn is_call(self) -> bool {
        self.link().arguments.is_some()
    }

    pub fn arguments(self) -> &'a [Range<usize>] {
        self.link().arguments.as_deref().unwrap_or_default()
    }

    /// The name with its arguments.
    pub fn range(self) -> Range<usize> {
        self.link().name_at.start..self.link().end
    }
}

pub fn places(chains: &[Chain]) -> impl Iterator<Item = Place<'_>> {
    chains.iter().flat_map(|chain| {
        (0..chain.len()).map(move |position| Place { chain, position })
    })
}

/// None, if the brackets or quotes of `code` do not match.
pub fn read(code: &str) -> Vec<Chain> {
    let mut chains = Vec::new();
    if let Ok(tokens) = code.parse() {
        collect(tokens, &mut chains);
    }
    chains
}

fn collect(tokens: TokenStream, chains: &mut Vec<Chain>) {
    let (mut chain, mut marks) = (Chain::new(), String::new());
    for token in tokens {
        let at = token.span().byte_range();
        let (name, arguments) = match &token {
            TokenTree::Punct(mark) => {
                marks.push(mark.as_char());
                continue;
            }
            TokenTree::Ident(name) => (name.to_string(), None),
            TokenTree::Literal(_) => (String::new(), None),
            TokenTree::Group(group) => {
                collect(group.stream(), chains);
                let is_call = group.delimiter() == Delimiter::Parenthesis;
                (String::new(), is_call.then(|| arguments(group.stream())))
            }
        };
        let marks = std::mem::take(&mut marks);
        if let Some(last) = chain.last_mut()
            && marks.is_empty()
            && last.arguments.is_none()
            && arguments.is_some()
        {
            (last.arguments, last.end) = (arguments, at.end);
            continue;
        }
        if !matches!(&*marks, "." | "?." | "::") && !chain.is_empty() {
            chains.push(std::mem::take(&mut chain));
        }
        chain.push(Link { name, end: at.end, name_at: at, arguments: None });
    }
    chains.extend(Some(chain).filter(|chain| !chain.is_empty()));
}

fn arguments(tokens: TokenStream) -> Vec<Range<usize>> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let is_comma = |t: &TokenTree| matches!(t, TokenTree::Punct(p) if p.as_char() == ',');
    let range = |argument: &[TokenTree]| {
        let (first, last) = (argument.first()?, argument.last()?);
        Some(first.span().byte_range().start..last.span().byte_range().end)
    };
    tokens.split(is_comma).filter_map(range).collect()
}
