//! Where the learner makes the model solution's calls with other arguments.

use super::call::Call;
use super::clauses::differing_clause;
use super::comparison::Comparison;

/// Calls whose arguments are the author's choice, or are checked as columns.
const FREE_CHOICE: &str = "alias clone drop execute expect into register \
    rename select to_owned with_column with_columns";

impl Comparison {
    /// A pointer to the first argument that differs. `inputs` are the names
    /// of the columns that the answer is given.
    pub fn other_argument(&self, inputs: &[&str]) -> Option<String> {
        let [model, learner] = [&self.model, &self.learner]
            .map(|flow| flow.texts(&flow.sql_text()).join(" "));
        differing_clause(&model, &learner)
            .or_else(|| self.differing_call(inputs))
            .or_else(|| {
                self.unread_column(inputs).filter(|_| learner.is_empty())
            })
    }

    fn differing_call(&self, inputs: &[&str]) -> Option<String> {
        let is_made = |name: &str| {
            !inputs.contains(&name)
                && (self
                    .model
                    .column(name)
                    .or_else(|| self.learner.column(name)))
                .is_some()
        };
        let has = |calls: &[&Call], call: &Call| {
            calls.iter().any(|own| own.agrees_with(call, is_made))
        };
        let theirs = self.model.calls(&self.model.all());
        let yours = self.learner.calls(&self.learner.all());
        let mut wanted = self.model.calls(&self.part);
        wanted.retain(|call| {
            !FREE_CHOICE.split_whitespace().any(|name| name == call.name)
                && !has(&yours, call)
        });
        wanted.iter().find_map(|call| {
            let given = (yours.iter())
                .find(|own| own.is_same_call(call) && !has(&theirs, own))?;
            Some(format!(
                "Compare your `{}` with the model solution's `{}`.",
                given.text, call.text
            ))
        })
    }

    fn unread_column(&self, inputs: &[&str]) -> Option<String> {
        let yours = self.learner.texts(&self.learner.all());
        let column = (self.model.texts(&self.part).into_iter())
            .find(|text| inputs.contains(text) && !yours.contains(text))?;
        Some(format!(
            "Look at how the task uses the column `{column}`: the model \
             solution names it{}, and your code does not.",
            self.purpose()
        ))
    }
}
