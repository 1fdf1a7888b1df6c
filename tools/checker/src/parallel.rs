//! Tries several tables at a time. One small query keeps only one core busy.

use std::ops::Range;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::thread::{Builder, available_parallelism, scope};

const MOST_THREADS: usize = 4;

/// Whether every position `passes`. It stops soon after one that does not.
pub(crate) fn all_at_once(
    positions: Range<usize>,
    passes: &(dyn Fn(usize) -> bool + Sync),
) -> bool {
    let next = AtomicUsize::new(positions.start);
    let failed = AtomicBool::new(false);
    let work = || {
        while !failed.load(Relaxed)
            && let position = next.fetch_add(1, Relaxed)
            && position < positions.end
        {
            failed.fetch_or(!passes(position), Relaxed);
        }
    };
    let cores = available_parallelism().map_or(1, usize::from);
    scope(|scope| {
        for _ in 1..cores.min(MOST_THREADS) {
            // If no thread starts, this one does all the work.
            let _ = Builder::new()
                .stack_size(protocol::stack::BYTES)
                .spawn_scoped(scope, work);
        }
        work();
    });
    !failed.into_inner()
}

#[cfg(test)]
mod tests {
    use super::all_at_once;

    #[test]
    fn one_failure_anywhere_in_the_range_is_found() {
        for bad in 0..12 {
            let passed = all_at_once(2..10, &|position| position != bad);
            assert_eq!(passed, !(2..10).contains(&bad), "{bad}");
        }
    }
}
