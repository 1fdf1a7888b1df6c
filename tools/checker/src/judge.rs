//! Runs one function on an exercise's data sets.

use std::thread::available_parallelism;

use anyhow::Result;
use catalog::{Exercise, Task};
use compare::DataSet;
use protocol::stack;
use rayon::ThreadPoolBuilder;
use rayon::iter::{ParallelBridge, ParallelIterator};

use crate::attempt::{Attempted, attempt};
use crate::check::Check;

/// One small query keeps only one core busy, so several tables run at a time.
const MOST_THREADS: usize = 4;

/// Everything that an exercise is checked against.
pub(crate) struct Judge {
    pub exercise: Exercise,
    /// What a failure calls the function.
    pub name: String,
    pub task: Task,
    /// The written data sets, then the generated ones.
    pub data: Vec<DataSet>,
    pub written: usize,
    pub check: Check,
}

impl Judge {
    pub fn new(exercise: &Exercise, check: Check) -> Result<Self> {
        let (task, mut data) = (exercise.task()?, exercise.data_sets()?);
        let written = data.len();
        data.extend(exercise.generated_data_sets()?);
        let (exercise, name) = (exercise.clone(), exercise.name.clone());
        Ok(Self { exercise, name, task, data, written, check })
    }

    /// The first data set on which `function` parts from Spark, and how.
    pub fn first_fault(
        &self,
        function: Attempted,
    ) -> Option<(usize, String)> {
        let fault_at = |at| Some((at, self.fault(function, &self.data[at])?));
        (0..self.written).find_map(fault_at).or_else(|| {
            let passes =
                |data: &DataSet| self.fault(function, data).is_none();
            if on_all(&self.data[self.written..], passes) {
                return None;
            }
            // Again in order, so that the table shown is always the smallest.
            (self.written..self.data.len()).find_map(fault_at)
        })
    }

    pub fn fault(
        &self,
        function: Attempted,
        data: &DataSet,
    ) -> Option<String> {
        let outcome = attempt(function, data, &self.check);
        outcome.fault(&data.answer, self.is_ordered(data))
    }

    pub fn is_ordered(&self, data: &DataSet) -> bool {
        data.ordered.unwrap_or(self.task.ordered)
    }
}

/// Whether `holds` for all of `data`, several at a time.
pub(crate) fn on_all(
    data: &[DataSet],
    holds: impl Fn(&DataSet) -> bool + Send + Sync,
) -> bool {
    let cores = available_parallelism().map_or(1, usize::from);
    let pool = ThreadPoolBuilder::new()
        .num_threads(cores.min(MOST_THREADS))
        .stack_size(stack::BYTES);
    match pool.build() {
        // While a thread waits for Polars, `par_iter` would start another
        // table on it, inside the first one's query. `par_bridge` does not.
        Ok(pool) => pool.install(|| data.iter().par_bridge().all(holds)),
        Err(_) => data.iter().all(holds),
    }
}
