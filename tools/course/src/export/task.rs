//! Takes the task out of a learner's file. It shows rows of the sample, and
//! may have been moved, reworded or turned into another kind of comment.

use std::collections::HashSet;

use anyhow::Result;
use catalog::Exercise;
use proc_macro2::TokenStream;

/// `code`, without the comments that hold the task of any of `exercises`.
pub fn remove(
    code: &str,
    tokens: TokenStream,
    exercises: &[Exercise],
) -> Result<String> {
    let tasks = exercises.iter().map(Exercise::task_comment);
    let tasks = tasks.collect::<Result<String>>()?;
    // The task's indented lines are Spark code. A learner may quote that above
    // a helper, so only the task's prose marks a comment as the task.
    let prose = tasks.lines().filter(|line| !line.starts_with("//  "));
    let prose: HashSet<_> =
        prose.map(bare).filter(|l| !l.is_empty()).collect();
    let is_task = |comments: &str| {
        comments.lines().filter(|l| prose.contains(bare(l))).count() >= 2
    };

    let (mut kept, mut done) = (String::new(), 0);
    let ranges = tokens.into_iter().map(|token| token.span().byte_range());
    let ranges = ranges.filter(|range| !is_comment(&code[range.clone()]));
    for range in ranges.chain(std::iter::once(code.len()..code.len())) {
        let comments = &code[done..range.start];
        if is_task(comments) {
            kept += if done == 0 { "" } else { "\n\n" };
            kept += notes(comments).filter(|n| !is_task(n)).unwrap_or("");
        } else {
            kept += comments;
        }
        kept += &code[range.clone()];
        done = range.end;
    }
    Ok(kept)
}

/// The lexer turns a doc comment into the tokens of `#[doc = ".."]`. The text
/// at the place of each of them is the whole comment.
fn is_comment(token: &str) -> bool {
    token.starts_with("//") || token.starts_with("/*")
}

/// What the learner wrote below the task's last line.
fn notes(comments: &str) -> Option<&str> {
    let is_last = |line: &&str| line.starts_with("// Hint:  cargo course");
    let last = comments.split_inclusive('\n').rfind(is_last)?;
    let (_, notes) = comments.rsplit_once(last)?;
    // If that line is inside a block comment, what follows it does not lex.
    let tokens: TokenStream = notes.parse().ok()?;
    let mut ranges = tokens.into_iter().map(|t| t.span().byte_range());
    (ranges.all(|range| is_comment(&notes[range])))
        .then_some(notes.trim_start_matches('\n'))
}

/// A line of a comment, without the marks that make it one.
fn bare(line: &str) -> &str {
    line.trim_matches(['/', '*', '!', ' ', '\t'])
}
