//! The worked examples as `build.rs` copies them, and the calls through which
//! the copies report to `--explain`, the log and `compare`.

use polars::prelude::*;
use shared::{stage, stages};

use crate::probe::probe;

pub mod forms {
    use super::{Observed, stream_stage};
    include!(concat!(env!("OUT_DIR"), "/forms.rs"));
}

#[allow(dead_code, reason = "`unmatched` runs as it is written")]
pub mod joins {
    use super::Observed;
    include!(concat!(env!("OUT_DIR"), "/joins.rs"));
}

trait Observed: Sized {
    fn stage(self, name: &str) -> PolarsResult<Self>;

    fn collect_stages(
        name: &str,
        plans: Vec<DslPlan>,
        engine: Engine,
        flags: OptFlags,
    ) -> PolarsResult<Vec<DataFrame>>;

    fn counted_join(
        self,
        right: Self,
        left_on: [Expr; 1],
        right_on: [Expr; 1],
        args: JoinArgs,
    ) -> Self;
}

impl Observed for LazyFrame {
    fn stage(self, name: &str) -> PolarsResult<Self> {
        stage(name, self)
    }

    fn collect_stages(
        name: &str,
        plans: Vec<DslPlan>,
        engine: Engine,
        flags: OptFlags,
    ) -> PolarsResult<Vec<DataFrame>> {
        let frames = plans.into_iter().map(Self::from).collect();
        Self::collect_all_with_engine(stages(name, frames)?, engine, flags)
    }

    fn counted_join(
        self,
        right: Self,
        left_on: [Expr; 1],
        right_on: [Expr; 1],
        args: JoinArgs,
    ) -> Self {
        // No plan shows this.
        if args.how == JoinType::Inner
            && args.build_side == Some(JoinBuildSide::ForceRight)
        {
            tracing::info!("broadcast: the right side is the hash table");
        }
        let (left, right) = probe(&args.how, self, right);
        left.join(right, left_on, right_on, args)
    }
}

fn stream_stage(name: &str, frame: LazyFrame) -> PolarsResult<DataFrame> {
    joins::stream(stage(name, frame)?)
}
