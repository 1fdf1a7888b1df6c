//! Reads a lesson's questions, and joins each to Spark's recorded answer.

use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use catalog::{digest, text_file};
use compare::{DataSet, grid, in_polars};
use serde::Deserialize;

use crate::outcome::{Outcome, side_by_side};

/// What the choices are called.
pub const LETTERS: [&str; 3] = ["a", "b", "c"];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct QuizFile {
    questions: Vec<Written>,
}

/// One entry of `quiz.toml`. docs/maintaining.md explains each key.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    id: String,
    // Only the oracle reads the tables. We show those that it recorded.
    #[serde(default, rename = "t")]
    _t: Vec<String>,
    #[serde(default, rename = "u")]
    _u: Vec<String>,
    #[serde(default)]
    file: Vec<(usize, String)>,
    spark_writes: Option<String>,
    spark: Option<String>,
    polars: Option<String>,
    sql: Option<String>,
    #[serde(default)]
    ordered: bool,
    gives: Outcome,
    wrong: [Outcome; LETTERS.len() - 1],
    reason: String,
    instead: Option<String>,
}

pub enum Code {
    Pair {
        spark: String,
        polars: String,
    },
    /// One query, which both engines run.
    Sql(String),
}

pub struct Question {
    pub lesson: String,
    pub id: String,
    /// The input tables, and Spark's answer.
    pub data: DataSet,
    /// The file at `path`, as pairs of a count and a line to repeat that often.
    pub file: Vec<(usize, String)>,
    /// Python that leaves a folder at `path`, for both engines to read.
    pub spark_writes: Option<String>,
    pub code: Code,
    /// Whether the order of the rows counts.
    pub ordered: bool,
    /// What Polars gives.
    pub gives: Outcome,
    wrong: [Outcome; LETTERS.len() - 1],
    pub reason: String,
    /// Rust or SQL that gives Spark's answer, if `code` does not.
    pub instead: Option<String>,
}

/// The lesson's questions, in order. `root` is the course's folder.
pub fn questions(root: &Path, lesson: &str) -> Result<Vec<Question>> {
    let folder = root.join(lesson);
    let path = folder.join("quiz.toml");
    let damaged = || {
        let path = path.display();
        format!("{path} is damaged. Mend it, or restore it with git")
    };
    let file: QuizFile =
        toml::from_str(&text_file::read(&path)?).with_context(damaged)?;
    let mut recorded =
        catalog::recorded(&folder.join("spark/answers/quiz.json"))?;
    let join = |written: Written| {
        let id = written.id.clone();
        Question::new(lesson, written, &mut recorded)
            .with_context(|| format!("{}, question {id}", path.display()))
    };
    file.questions.into_iter().map(join).collect()
}

impl Question {
    fn new(
        lesson: &str,
        written: Written,
        recorded: &mut Vec<DataSet>,
    ) -> Result<Self> {
        let code = match (written.spark, written.polars, written.sql) {
            (Some(spark), Some(polars), None) => Code::Pair { spark, polars },
            (None, None, Some(query)) => Code::Sql(query),
            _ => bail!("give it both `spark` and `polars`, or only `sql`"),
        };
        let (Code::Pair { spark, .. } | Code::Sql(spark)) = &code;
        let cure = format!("Run `python3 -m oracle {lesson} --only quiz`");
        let Some(at) = recorded.iter().position(|d| d.name == written.id)
        else {
            bail!("Spark's answer is not recorded. {cure}");
        };
        let data = recorded.remove(at);
        ensure!(
            data.texts.get("code") == Some(spark),
            "Spark's answer was recorded for other code. {cure}"
        );
        Ok(Self {
            lesson: lesson.to_owned(),
            id: written.id,
            data,
            file: written.file,
            spark_writes: written.spark_writes,
            code,
            ordered: written.ordered,
            gives: written.gives,
            wrong: written.wrong,
            reason: written.reason,
            instead: written.instead,
        })
    }

    /// The tables with their types, or the file, as text.
    pub fn given(&self) -> String {
        let mut blocks = Vec::new();
        for (name, table) in &self.data.tables {
            let mut lines = table.lines();
            lines.insert(
                1,
                table.types.iter().map(|t| in_polars(t)).collect(),
            );
            blocks.push((format!("{name}:"), grid(&lines)));
        }
        if !self.file.is_empty() {
            let lines = self.file.iter().map(|(times, line)| match times {
                1 => line.clone(),
                _ => format!("{line}    (this line {times} times)"),
            });
            let text = lines.collect::<Vec<_>>().join("\n");
            blocks.push(("The file at path:".to_owned(), text));
        }
        side_by_side(&blocks)
    }

    /// The choices, and the position of the right one. Each `attempt` has an
    /// order of its own, so that remembering a letter does not help.
    pub fn choices(&self, attempt: u32) -> (Vec<&Outcome>, usize) {
        let mut all: Vec<_> =
            self.wrong.iter().chain([&self.gives]).collect();
        let lot = |choice: &Outcome| {
            let Self { lesson, id, .. } = self;
            digest(format!("{choice} {attempt} {lesson} {id}").as_bytes())
        };
        all.sort_by_key(|choice| lot(choice));
        let right = all.partition_point(|each| lot(each) < lot(&self.gives));
        (all, right)
    }

    /// Whether Polars gives Spark's answer.
    pub fn agrees(&self) -> bool {
        self.gives.reads_as(&(&self.data.answer).into(), self.ordered)
    }

    /// What Polars gives, beside what Spark gives.
    pub fn results(&self) -> String {
        if self.agrees() {
            return side_by_side(&[("Both:".into(), self.gives.to_string())]);
        }
        // Spark's rows are recorded sorted. A choice with the same rows has
        // them in the order of the input, which is easier to follow.
        let spark = Outcome::from(&self.data.answer);
        let mut wrong = self.wrong.iter();
        let choice = wrong.find(|each| each.reads_as(&spark, self.ordered));
        side_by_side(&[
            ("Polars:".into(), self.gives.to_string()),
            ("Spark:".into(), choice.unwrap_or(&spark).to_string()),
        ])
    }

    /// One sentence with both answers, if `right` is the right choice.
    pub fn solution(&self, right: usize) -> String {
        let verdict = if self.agrees() { "is" } else { "is not" };
        let letter = LETTERS[right];
        format!("Polars gives ({letter}), which {verdict} Spark's answer.")
    }

    /// Changes when what is asked changes, but not with the reason's wording.
    pub(crate) fn digest(&self) -> String {
        let (Code::Pair { polars, .. } | Code::Sql(polars)) = &self.code;
        let asked = [self.given(), polars.clone(), self.results()];
        digest(asked.join("\n").as_bytes())
    }
}
