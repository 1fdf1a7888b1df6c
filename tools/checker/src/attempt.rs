//! Runs one function on one data set, and catches its errors and panics.

use std::panic::{self, AssertUnwindSafe};

use compare::{Answer, DataSet, Table, describe};
use polars::prelude::*;

use crate::check::Check;
use crate::inputs::Inputs;
use frames::left_in;

/// The reason that `todo!()` panics with.
pub(crate) const TODO: &str = "not yet implemented";
pub(crate) const REACHED_TODO: &str = "Your code reached a `todo!()`.";

pub(crate) type Attempted<'a> =
    &'a (dyn Fn(&Inputs) -> PolarsResult<LazyFrame> + Sync);

pub(crate) enum Outcome {
    Rows {
        table: Table,
        /// What is wrong with how the rows were made, even if they are right.
        plan_fault: Option<String>,
    },
    Error(String),
    Panic(String),
    /// It failed as Spark does, but not before it had changed `out/`.
    Damage,
}

pub(crate) fn attempt(
    function: Attempted,
    data: &DataSet,
    check: &Check,
) -> Outcome {
    let run = || -> PolarsResult<Outcome> {
        let mut inputs = Inputs::new(data, check.source)?;
        // The folder's name is random, and attempts are compared by their text.
        let masked = |error: PolarsError| {
            error.wrap_msg(|text| inputs.without_folder(text))
        };
        let query = match function(&inputs) {
            Err(_) if is_damaged(&inputs, data)? => {
                return Ok(Outcome::Damage);
            }
            query => query.map_err(masked)?,
        };
        let rows = query.clone().collect().map_err(masked)?;
        let rows = rows.drop_many(check.ignored.iter().map(String::as_str));
        let mut table = frames::to_table(&rows)?;
        for cell in table.rows.iter_mut().flatten() {
            if let serde_json::Value::String(text) = cell {
                *text = inputs.without_folder(text);
            }
        }
        let mut plan_fault =
            (check.inspect)(&query, &inputs).err().map(|fault| {
                let fault = textwrap::fill(&fault, 78);
                format!("The rows are right, the plan is not.\n{fault}")
            });
        if let (None, Some(append)) = (&plan_fault, check.append) {
            plan_fault =
                append.fault(function, &mut inputs, rows.height())?;
        }
        Ok(Outcome::Rows { table, plan_fault })
    };
    match panic::catch_unwind(AssertUnwindSafe(run)) {
        Ok(Ok(outcome)) => outcome,
        Ok(Err(error)) => {
            Outcome::Error(errors::reason(&error.to_string()).into())
        }
        Err(payload) => {
            Outcome::Panic(errors::panic_reason(&*payload).into())
        }
    }
}

fn is_damaged(inputs: &Inputs, data: &DataSet) -> PolarsResult<bool> {
    if data.files.is_empty() || matches!(data.answer, Answer::Table(_)) {
        return Ok(false);
    }
    let untouched = Inputs::new(data, Check::default().source)?;
    let before = left_in(untouched.get("folder")?)?;
    let after = left_in(inputs.get("folder")?);
    Ok(!after.is_ok_and(|after| after.equals_missing(&before)))
}

/// With no rows in `out/`, only the column `folder` is known. Such a table
/// takes the columns of the `other`, so that the rows are what differs.
fn with_columns_of(table: &Table, other: &Table) -> Table {
    let is_empty_output = table.rows.is_empty()
        && table.columns == ["folder"]
        && other.columns.starts_with(&table.columns);
    match is_empty_output && !other.rows.is_empty() {
        true => Table { rows: Vec::new(), ..other.clone() },
        false => table.clone(),
    }
}

impl Outcome {
    pub fn table(&self) -> Option<&Table> {
        match self {
            Self::Rows { table, .. } => Some(table),
            _ => None,
        }
    }

    /// How this differs from Spark's answer, in words, if it does.
    pub fn fault(&self, spark: &Answer, ordered: bool) -> Option<String> {
        let quoted = |text| textwrap::indent(&textwrap::fill(text, 76), "  ");
        match (self, spark) {
            (Self::Panic(text), _) if text == TODO => {
                Some(REACHED_TODO.to_owned())
            }
            (Self::Panic(text), _) => {
                Some(format!("Your code panicked:\n\n{}", quoted(text)))
            }
            (Self::Damage, _) => Some(
                "Your code fails here, as Spark's does. But Spark leaves out/ \
                 as it was, and\nyours does not."
                    .to_owned(),
            ),
            (Self::Error(_), Answer::Error { .. }) => None,
            (Self::Error(text), _) => {
                Some(format!("Polars refused the query:\n\n{}", quoted(text)))
            }
            (Self::Rows { table, .. }, Answer::Error { error }) => {
                Some(format!(
                    "Spark stops with an error here ({error}). Yours gives:\n\n{}",
                    textwrap::indent(&table.to_string(), "  ")
                ))
            }
            (Self::Rows { table, plan_fault }, Answer::Table(spark)) => {
                let yours = with_columns_of(table, spark);
                let spark = with_columns_of(spark, table);
                describe(&yours, &spark, ordered).or_else(|| plan_fault.clone())
            }
        }
    }

    /// Whether both gave the same rows or the same error, right or wrong.
    pub fn is_like(
        &self,
        other: &Self,
        spark: &Answer,
        ordered: bool,
    ) -> bool {
        match (self, other) {
            (Self::Error(a), Self::Error(b))
            | (Self::Panic(a), Self::Panic(b)) => {
                a.lines().next() == b.lines().next()
            }
            (
                Self::Rows { table: a, plan_fault: fault_a },
                Self::Rows { table: b, plan_fault: fault_b },
            ) => {
                let mut b = b.clone();
                if let Answer::Table(spark) = spark {
                    // Only Spark's types say which lists are in an open order.
                    let types = b.types.iter_mut().zip(&spark.types);
                    for (kind, _) in
                        types.filter(|(_, t)| t.starts_with("bag<"))
                    {
                        *kind = kind.replacen("array<", "bag<", 1);
                    }
                }
                fault_a == fault_b && describe(a, &b, ordered).is_none()
            }
            (Self::Damage, Self::Damage) => true,
            _ => false,
        }
    }
}
