//! Choosing a form with `--via`.

use testkit::Rows;

use crate::LESSON;

#[test]
fn a_step_runs_without_a_choice() {
    let totals = [("region1", 100.0), ("region2", 200.0)];
    let expected = Rows::new("region sum(amount)", totals);
    LESSON.sandbox().assert_rows("by_region", &expected);
}

#[test]
fn an_unknown_form_is_refused_with_the_known_ones() {
    LESSON.run("filter --via scala").fails_with(&["scala", "sql", "api"]);
}

#[test]
fn each_form_explains_itself() {
    for form in ["sql", "api"] {
        let command = format!("by_region --via {form} --explain");
        let plan = LESSON.run(&command).output();
        assert!(plan.contains("AGGREGATE"), "{plan}");
    }
}
