//! Finds out why an answer fails, and names no cause that is in doubt.

use compare::DataSet;

use crate::attempt::{Attempted, attempt};
use crate::check::Mistake;
use crate::habits::{HABITS, Habit};
use crate::inputs::Inputs;
use crate::judge::{Judge, on_all};

impl Judge {
    /// The known mistake that behaves as `function` does on every data set.
    /// Two different mistakes often agree on the `failing` one alone.
    pub fn known_mistake(
        &self,
        function: Attempted,
        failing: &DataSet,
    ) -> Option<&Mistake> {
        self.check.mistakes.iter().find(|mistake| {
            self.are_alike(function, &mistake.make, failing)
                && on_all(&self.data, |data| {
                    self.are_alike(function, &mistake.make, data)
                })
        })
    }

    /// The habit whose cure makes `function` pass the `failing` data set, and
    /// still pass all that it passed before.
    pub fn habit(
        &self,
        function: Attempted,
        failing: &DataSet,
    ) -> Option<&'static Habit> {
        HABITS.iter().find(|habit| {
            let mended = |inputs: &Inputs| {
                Ok(habit.mend.applied_to(function(inputs)?))
            };
            self.fault(&mended, failing).is_none()
                && on_all(&self.data, |data| {
                    self.fault(&mended, data).is_none()
                        || self.fault(function, data).is_some()
                })
        })
    }

    /// Whether both are right on `data`, or wrong in the same way.
    pub fn are_alike(
        &self,
        one: Attempted,
        other: Attempted,
        data: &DataSet,
    ) -> bool {
        let ordered = self.is_ordered(data);
        let [a, b] = [one, other].map(|f| attempt(f, data, &self.check));
        [&a, &b]
            .iter()
            .all(|each| each.fault(&data.answer, ordered).is_none())
            || a.is_like(&b, &data.answer, ordered)
    }
}

#[cfg(test)]
mod general_tests;
#[cfg(test)]
mod shape_tests;
#[cfg(test)]
mod tests;
