//! The plans that the lesson prints, and the picture drawn from its counts.

use crate::LESSON;
use crate::tuning::FORMS;

#[test]
fn explain_names_every_stage_and_does_not_run_the_result() {
    let expected: [&[&str]; 7] = [
        &["df4", "result"],
        &["df1", "df2", "df4", "df5", "result"],
        &["both", "result"],
        &[],
        &["df5", "df5", "df5", "df5", "result"],
        &["df4, to disk", "df5, streaming", "result"],
        &[],
    ];
    for (form, stages) in FORMS.into_iter().zip(expected) {
        let command = format!("df5 --via {form} --explain");
        let run = LESSON.run(&format!("{command} --log info")).succeeds();
        let titles = run.stdout.lines().filter_map(|l| l.strip_prefix("-- "));
        assert_eq!(Vec::from_iter(titles), stages);
        assert!(run.stdout.contains("INNER JOIN"), "{}", run.stdout);
        assert!(!run.stdout.contains("COUNT ROWS"), "{}", run.stdout);
        assert!(!run.stderr.contains("result"), "{}", run.stderr);
        assert!(LESSON.run(&command).output().contains("LEFT JOIN"));
    }
}

#[test]
fn every_plan_has_a_marked_line() {
    let walkthrough = LESSON.run("").output();
    for caption in ["Spark's plan:\n\n", "Polars' plan:\n\n"] {
        let after: Vec<_> = walkthrough.split(caption).skip(1).collect();
        assert_eq!(after.len(), FORMS.len());
        for text in after {
            let (plan, _) = text.split_once("\n\n").unwrap();
            assert!(plan.lines().any(|l| l.starts_with("  > ")), "{plan}");
        }
    }
}

#[test]
fn the_picture_has_the_values_that_compare_counts() {
    let picture = LESSON.read("../docs/images/join-inputs.svg");
    let report = LESSON.run("compare").output();
    for form in FORMS {
        let below = report.lines().skip_while(|line| !line.starts_with(form));
        let joins = below.skip(1).take_while(|line| line.starts_with(' '));
        // A side of a join reads `4000 rows (id, value)`.
        let values = |side: &str| {
            let mut words = side.split(' ');
            let rows = words.find_map(|word| word.parse::<usize>().ok());
            rows.unwrap() * side.split(", ").count()
        };
        let sides = joins.flat_map(|join| join.split(" with "));
        let total: usize = sides.map(values).sum();
        let title = format!("<title>{form}: {total} values</title>");
        assert!(picture.contains(&title), "redraw it with {title}");
    }
}
