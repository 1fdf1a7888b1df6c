//! Small random tables. Each column draws from a handful of values, so
//! nulls, ties and repeats are common.

use std::fmt::Debug;

use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestRunner};
use proptest::{collection, option, sample};

pub use proptest::strategy::Strategy;

/// The first integer whose successor a float cannot hold.
const FLOAT_LIMIT: i64 = 1 << 53;

pub type Text = Option<&'static str>;
pub type Integer = Option<i64>;

/// Runs `test` on the same few values of `inputs` every time. A failure
/// shows a small input that causes it.
#[track_caller]
pub fn check<S: Strategy>(inputs: S, test: impl Fn(S::Value)) {
    let mut runner = TestRunner::new(ProptestConfig {
        cases: 12,
        max_shrink_iters: 64,
        rng_seed: RngSeed::Fixed(2025),
        failure_persistence: None,
        ..ProptestConfig::default()
    });
    let outcome = runner.run(&inputs, |input| {
        test(input);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}

pub fn table<S: Strategy>(row: S) -> impl Strategy<Value = Vec<S::Value>> {
    collection::vec(row, 0..24)
}

/// One of `values`, or now and then a null.
pub fn one_of<T: Clone + Debug>(
    values: &'static [T],
) -> impl Strategy<Value = Option<T>> {
    option::weighted(0.75, sample::select(values))
}

/// Includes the two texts that are easily mistaken for a null.
pub fn text() -> impl Strategy<Value = Text> {
    one_of(&["Ana", "Íñigo", "", "NULL"])
}

/// Includes two integers that are the same float.
pub fn key() -> impl Strategy<Value = Integer> {
    one_of(&[1, 2, 3, FLOAT_LIMIT, FLOAT_LIMIT + 1])
}

/// These sort the same as text and as dates, and a null comes first.
pub fn date() -> impl Strategy<Value = Text> {
    one_of(&["2023-12-31", "2024-01-02", "2024-02-29"])
}
