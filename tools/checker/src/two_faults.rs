//! Finds a known mistake in an answer that has another fault as well.

use std::collections::BTreeSet;

use compare::{Answer, DataSet, Table, describe};

use crate::attempt::{Attempted, Outcome, attempt};
use crate::check::Mistake;
use crate::judge::Judge;

/// One way in which a result parts from Spark's.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Symptom {
    Column(String),
    TooFewRows,
    TooManyRows,
    Stops,
    DoesNotStop,
}

/// What the learner's code and a known mistake give on one data set.
struct Pair<'a> {
    spark: &'a Answer,
    ordered: bool,
    yours: &'a Outcome,
    known: Outcome,
}

impl Judge {
    /// A known mistake that shows on the `failing` data set, and accounts for
    /// a part of what `function` gets wrong.
    pub fn one_of_its_mistakes(
        &self,
        function: Attempted,
        failing: &DataSet,
    ) -> Option<&Mistake> {
        let run = |data: &DataSet| attempt(function, data, &self.check);
        let here = run(failing);
        let mut everywhere: Option<Vec<Outcome>> = None;
        self.check.mistakes.iter().find(|mistake| {
            // One table rules out most mistakes, and saves running the rest.
            let first = [self.pair(failing, &here, mistake)];
            let agrees = first[0].agrees()
                || first[0].agrees_without(&other_symptoms(&first));
            if !first[0].shows_mistake() || !agrees {
                return false;
            }
            let yours = everywhere
                .get_or_insert_with(|| self.data.iter().map(run).collect());
            let pairs = self.data.iter().zip(&*yours);
            let pairs =
                pairs.map(|(data, yours)| self.pair(data, yours, mistake));
            is_one_of_two(&Vec::from_iter(pairs))
        })
    }

    fn pair<'a>(
        &self,
        data: &'a DataSet,
        yours: &'a Outcome,
        mistake: &Mistake,
    ) -> Pair<'a> {
        let known = attempt(&mistake.make, data, &self.check);
        let ordered = self.is_ordered(data);
        Pair { spark: &data.answer, ordered, yours, known }
    }
}

fn is_one_of_two(pairs: &[Pair]) -> bool {
    let others = other_symptoms(pairs);
    // With no symptom of its own, the second fault may be the only one: code
    // that trims nothing fails wherever code that trims too little does.
    if others.is_empty() {
        return false;
    }
    let shown = Vec::from_iter(pairs.iter().filter(|p| p.shows_mistake()));
    // Any two wrong answers can agree by giving no rows.
    let is_telling = |pair: &&Pair| match &pair.known {
        Outcome::Rows { table, .. } => !table.rows.is_empty(),
        _ => false,
    };
    let by_columns = pairs.iter().all(|pair| pair.agrees_without(&others));
    let by_tables = shown.len() > 1 && shown.iter().all(|pair| pair.agrees());
    shown.iter().any(is_telling) && (by_columns || by_tables)
}

/// What is wrong with the learner's results, and never with the mistake's.
fn other_symptoms(pairs: &[Pair]) -> BTreeSet<Symptom> {
    let known = pairs.iter().flat_map(|p| symptoms(&p.known, p.spark));
    let known = BTreeSet::from_iter(known);
    let yours = pairs.iter().flat_map(|p| symptoms(p.yours, p.spark));
    yours.filter(|symptom| !known.contains(symptom)).collect()
}

impl Pair<'_> {
    fn shows_mistake(&self) -> bool {
        self.known.fault(self.spark, self.ordered).is_some()
    }

    fn agrees(&self) -> bool {
        let is_right = self.yours.fault(self.spark, self.ordered).is_none();
        (is_right && !self.shows_mistake())
            || self.yours.is_like(&self.known, self.spark, self.ordered)
    }

    /// Whether both agree once the columns among `others` are left out, and
    /// the mistake can still be seen in the rest.
    fn agrees_without(&self, others: &BTreeSet<Symptom>) -> bool {
        let (Some(yours), Some(known)) =
            (self.yours.table(), self.known.table())
        else {
            return self.agrees();
        };
        let stays =
            |name: &str| !others.contains(&Symptom::Column(name.into()));
        let (yours, known) = (only(yours, stays), only(known, stays));
        let is_hidden = match self.spark {
            Answer::Table(spark) => {
                describe(&known, &only(spark, stays), self.ordered).is_none()
            }
            Answer::Error { .. } => false,
        };
        !(is_hidden && self.shows_mistake())
            && describe(&yours, &known, self.ordered).is_none()
    }
}

fn symptoms(outcome: &Outcome, spark: &Answer) -> Vec<Symptom> {
    match (outcome.table(), spark) {
        (None, Answer::Error { .. }) => Vec::new(),
        (None, Answer::Table(_)) => vec![Symptom::Stops],
        (Some(_), Answer::Error { .. }) => vec![Symptom::DoesNotStop],
        (Some(yours), Answer::Table(spark)) => {
            match yours.rows.len().cmp(&spark.rows.len()) {
                std::cmp::Ordering::Less => vec![Symptom::TooFewRows],
                std::cmp::Ordering::Greater => vec![Symptom::TooManyRows],
                std::cmp::Ordering::Equal => (wrong_columns(yours, spark))
                    .into_iter()
                    .map(Symptom::Column)
                    .collect(),
            }
        }
    }
}

/// Spark's columns whose values are not yours, in any order. A missing or an
/// extra row is no one column's fault.
pub(crate) fn wrong_columns(yours: &Table, spark: &Table) -> Vec<String> {
    let is_wrong = |name: &&String| {
        let column = |table| only(table, |each| each == *name);
        yours.rows.len() == spark.rows.len()
            && describe(&column(yours), &column(spark), false).is_some()
    };
    spark.columns.iter().filter(is_wrong).cloned().collect()
}

fn only(table: &Table, stays: impl Fn(&str) -> bool) -> Table {
    fn picked<T: Clone>(all: &[T], places: &[usize]) -> Vec<T> {
        places.iter().map(|&at| all[at].clone()).collect()
    }
    let places = 0..table.columns.len();
    let places =
        Vec::from_iter(places.filter(|&at| stays(&table.columns[at])));
    Table {
        columns: picked(&table.columns, &places),
        types: picked(&table.types, &places),
        rows: table.rows.iter().map(|row| picked(row, &places)).collect(),
    }
}
