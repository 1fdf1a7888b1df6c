//! Plans of the pipelines that collect part-way, for `--explain` and the log.

use std::cell::RefCell;

use polars::prelude::*;

thread_local! {
    /// The plans met so far, while [`explain`] runs.
    static EXPLAINED: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// Marks a frame that is about to be collected, and logs its plan.
///
/// Under `--explain` the plan is printed and the frame comes back without
/// rows, so that collecting it does no work. Otherwise the frame comes back
/// as it was.
pub fn stage(name: &str, frame: LazyFrame) -> PolarsResult<LazyFrame> {
    let explaining = report(name, || frame.explain(true))?;
    Ok(if explaining { frame.clear() } else { frame })
}

/// [`stage`] for frames that are collected together.
pub fn stages(
    name: &str,
    frames: Vec<LazyFrame>,
) -> PolarsResult<Vec<DslPlan>> {
    let plans: Vec<_> =
        frames.iter().map(|frame| frame.logical_plan.clone()).collect();
    let plan = || LazyFrame::explain_all(plans.clone(), OptFlags::default());
    if report(name, plan)? {
        let emptied = frames.into_iter().map(LazyFrame::clear);
        return Ok(emptied.map(|frame| frame.logical_plan).collect());
    }
    Ok(plans)
}

/// Whether the step is being built for `--explain`, and will not run.
pub fn is_explaining() -> bool {
    EXPLAINED.with_borrow(Option::is_some)
}

/// Returns whether the plan went to [`explain`].
fn report(
    name: &str,
    plan: impl Fn() -> PolarsResult<String>,
) -> PolarsResult<bool> {
    EXPLAINED.with_borrow_mut(|explained| {
        if let Some(text) = explained {
            text.push_str(&format!("-- {name}\n{}\n\n", plan()?));
            return Ok(true);
        }
        tracing::info!("stage: {name}");
        if tracing::enabled!(tracing::Level::DEBUG) {
            tracing::debug!("plan of {name}:\n{}", plan()?);
        }
        Ok(false)
    })
}

/// The optimised plan of each stage of `build`, then that of its result.
pub(crate) fn explain(
    build: impl FnOnce() -> anyhow::Result<LazyFrame>,
) -> anyhow::Result<String> {
    EXPLAINED.set(Some(String::new()));
    let result = build();
    let mut text = EXPLAINED.take().unwrap_or_default();
    if !text.is_empty() {
        text.push_str("-- result\n");
    }
    Ok(text + &result?.explain(true)?)
}
