//! The plans of a query that collects part-way, one for each stage.
//!
//! A stage logs its plan with `tracing::debug!(%stage, %plan)`. `--log debug`
//! prints that event, and `--explain` listens for it.

use std::fmt::Debug;
use std::sync::mpsc::{Sender, channel};

use polars::prelude::*;
use tracing::{Dispatch, Event, Metadata, Subscriber, dispatcher};
use tracing_subscriber::layer::{Context, Layer, SubscriberExt};

/// The name of the last stage, which the example leaves for us to collect.
pub(crate) const RESULT: &str = "result";

#[derive(Default)]
pub(crate) struct Stage {
    pub name: String,
    pub plan: String,
}

/// The stages that `build` logs, and then its result, which is not run.
pub(crate) fn explain(
    build: impl FnOnce() -> anyhow::Result<LazyFrame>,
) -> anyhow::Result<Vec<Stage>> {
    let (stages, heard) = channel();
    let log = dispatcher::get_default(Dispatch::clone);
    let listener =
        tracing_subscriber::registry().with(Listener { stages, log });
    let plan =
        tracing::subscriber::with_default(listener, build)?.explain(true)?;
    let result = Stage { name: RESULT.to_owned(), plan };
    Ok(heard.try_iter().chain([result]).collect())
}

/// Keeps the plans, and passes every other event on to the user's log.
struct Listener {
    stages: Sender<Stage>,
    log: Dispatch,
}

impl<S: Subscriber> Layer<S> for Listener {
    /// `tracing::enabled!` is not an event, so it gets `false`. A lesson then
    /// adds no row counter to its plans, whatever the log level.
    fn enabled(&self, metadata: &Metadata, _: Context<S>) -> bool {
        metadata.is_event()
    }

    fn on_event(&self, event: &Event, _: Context<S>) {
        let mut stage = Stage::default();
        event.record(&mut |field: &tracing::field::Field,
                           value: &dyn Debug| {
            match field.name() {
                "stage" => stage.name = format!("{value:?}"),
                "plan" => stage.plan = format!("{value:?}"),
                _ => {}
            }
        });
        if !stage.plan.is_empty() {
            self.stages.send(stage).ok();
        } else if self.log.enabled(event.metadata()) {
            self.log.event(event);
        }
    }
}

/// Whether the step is being built for `--explain`, so its result will not run.
pub fn is_explaining() -> bool {
    dispatcher::get_default(Dispatch::is::<Listener>)
}

/// Logs the plan of a frame that is about to be collected. Under `--explain`
/// the frame comes back without rows, so that collecting it does no work.
pub fn stage(name: &str, frame: LazyFrame) -> PolarsResult<LazyFrame> {
    tracing::info!("stage: {name}");
    tracing::debug!(stage = %name, plan = %frame.explain(true)?);
    Ok(if is_explaining() { frame.clear() } else { frame })
}

/// [`stage`] for frames that are collected together.
pub fn stages(
    name: &str,
    frames: Vec<LazyFrame>,
) -> PolarsResult<Vec<DslPlan>> {
    let plans = || frames.iter().map(|f| f.logical_plan.clone()).collect();
    let emptied = frames.iter().map(|f| f.clone().clear().logical_plan);
    let explain = || LazyFrame::explain_all(plans(), OptFlags::default());
    tracing::info!("stage: {name}");
    tracing::debug!(stage = %name, plan = %explain()?);
    Ok(if is_explaining() { emptied.collect() } else { plans() })
}
