//! Holds each step of a lesson's README to what the walkthrough prints.

use crate::Lesson;

impl Lesson {
    pub(crate) fn assert_readme_shows(self, walkthrough: &str) {
        let (steps, _) =
            walkthrough.rsplit_once("\n\n====").expect("a closing rule");
        let paragraphs: Vec<_> =
            steps.split("\n\n").map(|p| p.trim_matches('\n')).collect();
        let mut regions = Vec::new();
        for step in
            paragraphs.chunk_by(|_, next| title(next).is_none()).skip(1)
        {
            let name = title(step[0]).expect("a step's title");
            regions.push((format!("step: {name}"), markdown(&step[1..])));
        }
        let held = regions::keep_current(&self.path("README.md"), &regions);
        held.unwrap_or_else(|fault| panic!("{fault:#}"));
    }
}

/// The name in `3. ranking` over a rule.
fn title(paragraph: &str) -> Option<&str> {
    let (line, rule) = paragraph.split_once('\n')?;
    rule.starts_with("----").then_some(line.split_once(". ")?.1)
}

/// Prose stays as it is, and indented paragraphs become fenced blocks.
fn markdown(paragraphs: &[&str]) -> String {
    let is_block = |paragraph: &str| paragraph.starts_with("  ");
    let (mut parts, mut caption) = (Vec::new(), "");
    for run in paragraphs.chunk_by(|a, b| is_block(a) && is_block(b)) {
        if is_block(run[0]) {
            let language = match caption {
                "Spark:" => "python",
                "Polars:" | "A first try in Polars:" => "rust",
                "Query:" => "sql",
                _ => "text",
            };
            let text = run.join("\n\n");
            let lines: Vec<_> =
                text.lines().map(|l| l.get(2..).unwrap_or("")).collect();
            parts.push(format!(
                "```{language}\n{}\n```",
                without_times(&lines)
            ));
        } else if let Some(form) = run[0].strip_prefix("[--via ") {
            parts
                .push(format!("#### `--via {}`", form.trim_end_matches(']')));
        } else {
            caption = run[0];
            parts.push(caption.to_owned());
        }
    }
    parts.join("\n\n")
}

fn without_times(lines: &[&str]) -> String {
    let is_time = |c: char| c.is_ascii_digit() || c == '.';
    let redacted = lines.iter().map(|line| match line.strip_suffix(" ms") {
        Some(timed) if timed.ends_with(is_time) => {
            format!("{} [time]", timed.trim_end_matches(is_time).trim_end())
        }
        _ => (*line).to_owned(),
    });
    redacted.collect::<Vec<_>>().join("\n")
}
