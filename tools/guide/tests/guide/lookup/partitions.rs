use polars::prelude::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = frames! { t, u, path:
    repartition "" t;
    repartition_by_range "" t;
    frame_coalesce "" t;
    sort_within "" t.select([col("n")]).sort(["n"], Default::default());
    broadcast "" t.inner_join(u, "team", "team");
    hint "" t.inner_join(u, "team", "team");
    checkpoint "" t.collect()?.lazy();
    unpersist "" t;
};
