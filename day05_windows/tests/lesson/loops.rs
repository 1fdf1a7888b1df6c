//! Spark's windows, said one row at a time in plain Rust.

use std::collections::BTreeSet;

use testkit::random::{Integer, Text};

/// A row of any of the lesson's tables.
#[derive(Clone, Copy, Debug)]
pub struct Sale {
    pub position: usize,
    pub place: Text,
    pub person: Text,
    pub date: Text,
    pub amount: Integer,
}

/// One row, and the rows of the same person by date and then position.
pub struct History {
    pub sale: Sale,
    partition: Vec<Sale>,
    index: usize,
}

impl History {
    pub fn of_each(sales: &[Sale]) -> impl Iterator<Item = Self> {
        sales.iter().map(|&sale| {
            let mut partition = sales.to_vec();
            partition.retain(|other| other.person == sale.person);
            partition.sort_by_key(|other| (other.date, other.position));
            let index = (partition.iter())
                .position(|other| other.position == sale.position)
                .unwrap();
            Self { sale, partition, index }
        })
    }

    pub fn number(&self) -> usize {
        self.index + 1
    }

    pub fn is_last(&self) -> bool {
        self.number() == self.partition.len()
    }

    pub fn change(&self) -> Integer {
        let previous = self.partition[self.index.checked_sub(1)?];
        Some(self.sale.amount? - previous.amount?)
    }

    pub fn next_amount(&self) -> Integer {
        self.partition.get(self.index + 1)?.amount
    }

    pub fn amounts(&self, keep: impl Fn(&Sale) -> bool) -> Vec<Integer> {
        let kept = self.partition.iter().filter(|other| keep(other));
        kept.map(|other| other.amount).collect()
    }

    pub fn running_total(&self) -> Integer {
        total(&self.partition, |other| self.in_frame(other))
    }

    pub fn running_average(&self) -> Option<f64> {
        Some(self.running_total()? as f64 / self.running_count() as f64)
    }

    /// To two places, halves away from zero, in exact integer arithmetic.
    pub fn rounded_average(&self) -> Option<f64> {
        let (sum, count) = (self.running_total()?, self.running_count());
        let hundredths = (200 * sum.abs() + count) / (2 * count);
        Some((sum.signum() * hundredths) as f64 / 100.0)
    }

    fn running_count(&self) -> i64 {
        let amounts = self.amounts(|other| self.in_frame(other));
        amounts.iter().flatten().count() as i64
    }

    /// The default frame ends with the last row that ties on the date.
    fn in_frame(&self, other: &Sale) -> bool {
        other.date <= self.sale.date
    }
}

/// The sum of the chosen rows: null when none has an amount.
pub fn total(sales: &[Sale], keep: impl Fn(&Sale) -> bool) -> Integer {
    let kept = sales.iter().filter(|sale| keep(sale));
    kept.filter_map(|sale| sale.amount).reduce(|a, b| a + b)
}

pub fn distinct<K: Ord>(
    sales: &[Sale],
    key: impl Fn(&Sale) -> K,
) -> BTreeSet<K> {
    sales.iter().map(key).collect()
}

/// Largest first. `None` is less than any number, so nulls come last.
pub fn rank(value: Integer, all: impl IntoIterator<Item = Integer>) -> usize {
    1 + all.into_iter().filter(|other| *other > value).count()
}
