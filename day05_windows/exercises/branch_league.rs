// Branch league
//
// Head office ranks its branches by loans sold, most first. Add `line` (1, 2,
// 3, with ties in order of branch name), `place` (1, 1, 3) and `band` (1, 1,
// 2). Names are unique. Branches that sent no figure tie with each other,
// below all the rest. The port below worked until a branch was late with its
// figure.
//
// In Spark:
//
//     best_first = Window.orderBy(F.desc("loans"))
//     no_ties = Window.orderBy(F.desc("loans"), "branch")
//     return branches.withColumns(
//         {
//             "line": F.row_number().over(no_ties),
//             "place": F.rank().over(best_first),
//             "band": F.dense_rank().over(best_first),
//         }
//     )
//
// The port that looks right, and is not:
//
//     let rank = |method| {
//         let options = RankOptions { method, descending: true };
//         col("loans").rank(options, None)
//     };
//     Ok(branches.sort(["branch"], Default::default()).with_columns([
//         rank(RankMethod::Ordinal).alias("line"),
//         rank(RankMethod::Min).alias("place"),
//         rank(RankMethod::Dense).alias("band"),
//     ]))
//
// branches (String, Int64):
//
//     branch   loans
//     Harbour  12
//     Market   30
//     Park     7
//
// Expected, in any order (String, Int64, Int32, Int32, Int32):
//
//     branch   loans  line  place  band
//     Harbour  12     2     2      2
//     Market   30     1     1      1
//     Park     7      3     3      3
//
// `use shared::recipes::*` below brings in the recipes, which are in
// shared/src/recipes.rs. One of them may help here.
//
// Check: cargo course check branch_league
// Hint:  cargo course hint branch_league

use polars::prelude::*;
use shared::recipes::*;

/// Each branch, with its `line`, `place` and `band`.
pub fn branch_league(branches: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
