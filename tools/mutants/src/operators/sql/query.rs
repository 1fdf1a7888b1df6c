//! A query as a row of words, each with its place in the Rust source.

use std::ops::Range;

use crate::mutant::Change;

/// What ends a clause, besides a bracket.
const CLAUSES: &[&str] = &[
    "FROM",
    "WHERE",
    "GROUP",
    "HAVING",
    "QUALIFY",
    "ORDER",
    "LIMIT",
    "ROWS",
    "RANGE",
    "UNION",
    "EXCEPT",
    "INTERSECT",
];

pub struct Query<'a> {
    source: &'a str,
    words: Vec<Range<usize>>,
}

impl<'a> Query<'a> {
    /// The query in the string literal at `place`, if it holds one.
    pub fn at(source: &'a str, place: Range<usize>) -> Option<Self> {
        let literal = &source[place.clone()];
        let mut at = place.start + literal.find('"')? + 1;
        let end = place.start + literal.rfind('"')?;
        let mut words = Vec::new();
        while let Some(first) = source.get(at..end)?.chars().next() {
            let rest = &source[at..end];
            let run = |is_part: fn(char) -> bool| {
                rest.len() - rest.trim_start_matches(is_part).len()
            };
            let length = match first {
                '\'' => rest[1..].find('\'')? + 2,
                _ => run(|c| c.is_alphanumeric() || "_.".contains(c))
                    .max(run(|c| "<>=!".contains(c)))
                    .max(first.len_utf8()),
            };
            if !first.is_whitespace() && first != '\\' {
                words.push(at..at + length);
            }
            at += length;
        }
        let query = Self { source, words };
        ["SELECT", "WITH"].contains(&query.word(0)).then_some(query)
    }

    pub fn len(&self) -> usize {
        self.words.len()
    }

    /// Empty past the end.
    pub fn word(&self, at: usize) -> &'a str {
        self.words.get(at).map_or("", |word| &self.source[word.clone()])
    }

    /// The words of `phrase`, if they come next.
    pub fn phrase(&self, at: usize, phrase: &str) -> Option<Range<usize>> {
        let mut words = phrase.split(' ').enumerate();
        let is_next = words.all(|(n, word)| self.word(at + n) == word);
        is_next.then(|| at..at + phrase.split(' ').count())
    }

    pub fn text(&self, words: &Range<usize>) -> &'a str {
        &self.source[self.bytes(words)]
    }

    pub fn replace(&self, words: Range<usize>, new: &str) -> Change {
        Change::swap(self.source, self.bytes(&words), new)
    }

    pub fn remove(&self, words: Range<usize>) -> Change {
        let says = format!("drop {}", self.text(&words));
        Change::new(says, self.bytes(&words), "")
    }

    /// The items from `start` to the end of the clause, between `separator`s.
    pub fn items(&self, start: usize, separator: &str) -> Vec<Range<usize>> {
        let (mut items, mut from, mut depth) = (Vec::new(), start, 0);
        for at in start..=self.len() {
            let word = self.word(at);
            let closes = word == ")" || CLAUSES.contains(&word);
            if word.is_empty() || depth == 0 && (closes || word == separator)
            {
                items.extend((from < at).then_some(from..at));
                if word != separator {
                    break;
                }
                from = at + 1;
            }
            depth += i32::from(word == "(") - i32::from(word == ")");
        }
        items
    }

    fn bytes(&self, words: &Range<usize>) -> Range<usize> {
        self.words[words.start].start..self.words[words.end - 1].end
    }
}
