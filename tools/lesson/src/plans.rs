//! Plans as text. `--explain` prints them whole. The walkthrough's are short,
//! the same on every run, and have the lines that matter marked.

use crate::stage::{RESULT, Stage};

/// Lines that only frame a join's inputs, or guess at a size.
const FRAMING: [&str; 5] =
    ["LEFT PLAN ON", "RIGHT PLAN ON", "END ", "FROM", "ESTIMATED ROWS"];

/// The plan of `form`, from a file that `oracle/record/plans.py` wrote.
pub(crate) fn recorded(plans: &str, form: &str) -> Option<String> {
    let title = format!("== {form}");
    let mut lines = plans.lines().skip_while(|line| *line != title);
    lines.next()?;
    let plan: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
    Some(plan.join("\n"))
}

/// Each plan under its stage's name. An only plan needs no name.
pub(crate) fn whole(stages: &[Stage]) -> String {
    let named = |Stage { name, plan }: &Stage| format!("-- {name}\n{plan}");
    match stages {
        [only] => only.plan.clone(),
        _ => stages.iter().map(named).collect::<Vec<_>>().join("\n\n"),
    }
}

/// The plans without their framing, and with the stages of a loop shown once.
pub(crate) fn trimmed(mut stages: Vec<Stage>) -> String {
    stages.retain(|stage| !only_hands_over(stage));
    let mut lines = Vec::new();
    for alike in stages.chunk_by(|a, b| a.name == b.name) {
        let Stage { name, plan } = &alike[0];
        lines.push(match alike.len() {
            1 => format!("-- {name}"),
            count => format!("-- {name}, the first of {count}"),
        });
        let frames = |line: &&str| {
            FRAMING.iter().any(|start| line.trim_start().starts_with(start))
        };
        lines.extend(plan.lines().filter(|line| !frames(line)).map(steady));
    }
    lines.join("\n").replace('"', "")
}

/// Whether this is the last stage, and returns rows that are already there.
fn only_hands_over(Stage { name, plan }: &Stage) -> bool {
    name == RESULT && plan.starts_with("DF ") && !plan.contains('\n')
}

/// The line without a cache's id or a file's folder.
fn steady(line: &str) -> String {
    if let Some((start, _)) = line.split_once("[id: ") {
        start.to_owned()
    } else if let Some((start, path)) = line.split_once(" SCAN [") {
        let file = path.rsplit(['/', '\\']).next().unwrap_or(path);
        format!("{start} SCAN [{file}")
    } else {
        line.to_owned()
    }
}

/// Puts `>` before each line that holds one of `marks`.
pub(crate) fn marked(plan: &str, marks: &[&str]) -> String {
    let mark = |line: &str| {
        let matters = marks.iter().any(|mark| line.contains(mark));
        format!("{} {line}\n", if matters { '>' } else { ' ' })
    };
    plan.lines().map(mark).collect()
}
