//! Judges what a query does, from its plan once Polars has optimised it, so
//! that any spelling which does the same work gets the same verdict.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use polars::prelude::*;
use polars_plan::prelude::{ArenaLpIter, IR, IRPlan, Node};
use polars_plan::utils::expr_to_leaf_column_names;

/// Nothing, or what was seen and what to change.
type Finding = Result<(), String>;

/// For [`crate::Check::source`]: the table as a scan of `NAME.parquet`,
/// which is how a [`Plan`] knows it by name.
pub fn parquet(
    name: &str,
    mut table: DataFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    let path = folder.join(format!("{name}.parquet"));
    ParquetWriter::new(std::fs::File::create(&path)?).finish(&mut table)?;
    scan_parquet(&path)
}

/// An optimised plan, for [`crate::Check::inspect`].
pub struct Plan(IRPlan);

struct Scan {
    table: String,
    path: PathBuf,
    columns: BTreeSet<PlSmallStr>,
    filter: Option<Expr>,
}

impl Plan {
    pub fn of(query: &LazyFrame) -> Result<Self, String> {
        query.clone().to_alp_optimized().map(Self).map_err(unreadable)
    }

    /// No scan of `table` reads a column outside `needed`.
    pub fn reads_only(&self, table: &str, needed: &[&str]) -> Finding {
        let scans = self.scans_of(table)?;
        let spare: BTreeSet<_> = (scans.iter())
            .flat_map(|scan| scan.columns.iter().map(PlSmallStr::as_str))
            .filter(|column| !needed.contains(column))
            .collect();
        require(
            spare.is_empty(),
            format!(
                "The scan of `{table}` also reads {}. It needs only {}. \
                 Remove the step that uses them, or select before it.",
                listed(spare.iter().copied()),
                listed(needed.iter().copied()),
            ),
        )
    }

    /// No scan of `table` hands on a row that is `unwanted`. Such rows are
    /// `described` in words that follow "rows".
    pub fn skips(
        &self,
        table: &str,
        unwanted: Expr,
        described: &str,
    ) -> Finding {
        for scan in self.scans_of(table)? {
            let seen = match scan.filter {
                Some(_) => "has a filter, but still",
                None => "has no filter, so it",
            };
            let passed = scan_parquet(&scan.path)
                .map(|rows| rows.filter(scan.filter.unwrap_or(lit(true))))
                .and_then(|rows| rows.filter(unwanted.clone()).collect())
                .map_err(unreadable)?;
            require(
                passed.height() == 0,
                format!(
                    "The scan of `{table}` {seen} hands on rows {described}. \
                     Filter them out before any step that a filter cannot \
                     pass, such as a window, a `map` or a `cache`."
                ),
            )?;
        }
        Ok(())
    }

    /// One run of the query scans `table` once.
    pub fn reads_once(&self, table: &str) -> Finding {
        let times = self.scans_of(table)?.len();
        require(
            times == 1,
            format!(
                "The plan scans `{table}` {times} times. Call `cache` once, \
                 on the frame that the branches share, and clone the result."
            ),
        )
    }

    /// Each join of `large` is told to build its hash table from the other
    /// side.
    pub fn streams_past(&self, large: &str, small: &str) -> Finding {
        self.scans_of(large)?;
        for ([left, right], args) in self.joins() {
            let built = hash_side(args).map(|side| [left, right][side]);
            let seen = match built {
                _ if self.reads(left, large) == self.reads(right, large) => {
                    continue;
                }
                Some(side) if !self.reads(side, large) => continue,
                Some(_) => format!("builds its hash table from `{large}`"),
                None => "leaves Polars to choose the hash table".to_owned(),
            };
            return Err(format!(
                "The join {seen}. Set `build_side` in its `JoinArgs` to the \
                 side that `{small}` is on, and do not ask for the order of \
                 `{small}` to be maintained."
            ));
        }
        Ok(())
    }

    /// The rows of `table` meet `selective` before any other table.
    pub fn joins_first(&self, table: &str, selective: &str) -> Finding {
        self.scans_of(table)?;
        self.scans_of(selective)?;
        let is_join = |(_, step): (_, &IR)| matches!(step, IR::Join { .. });
        let too_early = |[side, other]: [Node; 2]| {
            self.reads(side, table)
                && !self.0.lp_arena.iter(side).any(is_join)
                && !self.reads(other, selective)
        };
        require(
            !self.joins().any(|([left, right], _)| {
                too_early([left, right]) || too_early([right, left])
            }),
            format!(
                "All of `{table}` enters another join before `{selective}` \
                 has cut it down. Polars runs joins in the order written: \
                 join `{selective}` first."
            ),
        )
    }

    /// The query starts from a file in `folder`, which is already joined.
    pub fn resumes_from(&self, folder: &Path) -> Finding {
        let cure = "Sink the joined rows to a file in the folder, run the \
                    sink, and build the result on a scan of that file.";
        let folder = folder.canonicalize().map_err(unreadable)?;
        let scans = self.scans(self.0.lp_top);
        require(
            !scans.is_empty(),
            format!("The plan starts from rows held in memory. {cure}"),
        )?;
        for Scan { table, path, .. } in scans {
            require(
                path.canonicalize().is_ok_and(|p| p.starts_with(&folder)),
                format!(
                    "The plan reads `{table}`, outside the folder. {cure}"
                ),
            )?;
        }
        let files = |side| -> BTreeSet<_> {
            self.scans(side).into_iter().map(|scan| scan.path).collect()
        };
        require(
            self.joins()
                .all(|([left, right], _)| files(left) == files(right)),
            format!("The plan still has the join to do. {cure}"),
        )
    }

    fn scans_of(&self, table: &str) -> Result<Vec<Scan>, String> {
        let mut scans = self.scans(self.0.lp_top);
        scans.retain(|scan| scan.table == table);
        require(
            !scans.is_empty(),
            format!(
                "The plan has no scan of `{table}`: it starts from rows \
                 already in memory. The optimiser cannot see past a \
                 `collect`. Remove it, and return one lazy query."
            ),
        )?;
        Ok(scans)
    }

    fn reads(&self, top: Node, table: &str) -> bool {
        self.scans(top).iter().any(|scan| scan.table == table)
    }

    /// The scans that run for `top`. Those under a cache run only once.
    fn scans(&self, top: Node) -> Vec<Scan> {
        let (mut scans, mut caches) = (Vec::new(), Vec::new());
        let mut pending = vec![top];
        while let Some(node) = pending.pop() {
            let step = self.0.lp_arena.get(node);
            match step {
                IR::Cache { id, .. } if caches.contains(id) => continue,
                IR::Cache { id, .. } => caches.push(*id),
                _ => scans.extend(self.as_scan(step)),
            }
            pending.extend(step.inputs());
        }
        scans
    }

    fn as_scan(&self, step: &IR) -> Option<Scan> {
        let IR::Scan { sources, predicate, .. } = step else { return None };
        let path = PathBuf::from(sources.first_path()?.as_str());
        let table = path.file_stem()?.to_string_lossy().into_owned();
        let filter =
            predicate.as_ref().map(|p| p.to_expr(&self.0.expr_arena));
        let columns = (step.schema(&self.0.lp_arena).iter_names_cloned())
            .chain(filter.iter().flat_map(expr_to_leaf_column_names))
            .collect();
        Some(Scan { table, path, columns, filter })
    }

    fn joins(&self) -> impl Iterator<Item = ([Node; 2], &JoinArgs)> {
        let steps = self.0.lp_arena.iter(self.0.lp_top);
        steps.filter_map(|(_, step)| match step {
            IR::Join { input_left, input_right, options, .. } => {
                Some(([*input_left, *input_right], &options.args))
            }
            _ => None,
        })
    }
}

/// The side, 0 or 1, that the streaming engine is told to build from. An
/// order to maintain overrules `build_side`: that side has to be streamed.
fn hash_side(args: &JoinArgs) -> Option<usize> {
    use {JoinBuildSide::*, MaintainOrderJoin as Order};
    match (args.maintain_order, args.build_side.as_ref()) {
        (Order::Left | Order::LeftRight, _) => Some(1),
        (Order::Right | Order::RightLeft, _) => Some(0),
        (Order::None, Some(PreferLeft | ForceLeft)) => Some(0),
        (Order::None, Some(PreferRight | ForceRight)) => Some(1),
        (Order::None, None) => None,
    }
}

fn scan_parquet(path: &Path) -> PolarsResult<LazyFrame> {
    let literal_path = ScanArgsParquet { glob: false, ..Default::default() };
    LazyFrame::scan_parquet(PlRefPath::try_from_path(path)?, literal_path)
}

fn require(holds: bool, otherwise: String) -> Finding {
    if holds { Ok(()) } else { Err(otherwise) }
}

fn listed<'a>(names: impl Iterator<Item = &'a str>) -> String {
    names.map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")
}

fn unreadable(error: impl std::fmt::Display) -> String {
    format!("The plan could not be inspected: {error}")
}
