//! Spark's answers, as the files that an exported project's tests read.

use anyhow::{Result, ensure};
use catalog::Exercise;
use compare::{DataSet, is_direction_mark};

#[derive(Default)]
pub struct Answers {
    /// One for each function, with its path.
    pub files: Vec<(String, String)>,
    /// Each count of tables is that of the function with the most.
    pub kept: usize,
    pub left_out: usize,
}

/// What tells the files of the function `at` from those of the others. It is a
/// number, because two names may differ only in case.
pub fn suffix(at: usize, functions: usize) -> String {
    if functions == 1 { String::new() } else { format!("_{}", at + 1) }
}

impl Answers {
    pub fn of(
        exercise: &Exercise,
        may_leave: impl Fn(&DataSet) -> bool,
    ) -> Result<Self> {
        let (functions, ordered) =
            (exercise.functions()?, exercise.task()?.ordered);
        let (mut answers, count) = (Self::default(), functions.len());
        for (at, function) in functions.into_iter().enumerate() {
            let mut data = function.data;
            data.extend(exercise.generated_data_sets()?);
            let all = data.len();
            data.retain(&may_leave);
            ensure!(
                !data.is_empty(),
                "every table that Spark could answer holds values from your \
                 sample, so `{}` would have no test. Add --with-sample to \
                 take them",
                function.name
            );
            answers.kept = answers.kept.max(data.len());
            answers.left_out = answers.left_out.max(all - data.len());
            let mut lines = String::new();
            for data in &mut data {
                data.ordered.get_or_insert(ordered);
                lines += &line(data)?;
            }
            let path =
                format!("tests/spark/answers{}.jsonl", suffix(at, count));
            answers.files.push((path, lines));
        }
        Ok(answers)
    }
}

/// The test includes the file as a Rust string, so it holds no direction mark.
fn line(data: &DataSet) -> Result<String> {
    let mut line = String::new();
    for character in serde_json::to_string(data)?.chars() {
        if is_direction_mark(character) {
            line += &format!("\\u{:04x}", u32::from(character));
        } else {
            line.push(character);
        }
    }
    Ok(line + "\n")
}
