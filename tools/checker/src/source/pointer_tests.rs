//! The notes and pointers that are read from the code alone.

use super::*;

fn file(body: &str) -> String {
    format!("fn f() {{ {body} }}")
}

fn pointer(model: &str, learner: &str) -> String {
    let code = Comparison::of(&file(model), &[], &file(learner), &[]);
    code.unwrap().other_argument(&["day", "id"]).unwrap_or_default()
}

#[test]
fn the_argument_that_differs_is_shown() {
    for (model, learner) in [
        (r#"sort(["day", "id"], ..)"#, r#"sort(["day"], ..)"#),
        (r#"left_join(.., "day", "id")"#, r#"left_join(.., "id", "id")"#),
        (r#"Duration::parse("7d")"#, r#"Duration::parse("6d")"#),
        ("cast(DataType::Decimal(38, 5))", "cast(DataType::Decimal(38, 3))"),
        (r#"col("id").count()"#, r#"col("day").count()"#),
    ] {
        assert_eq!(
            pointer(model, learner),
            format!(
                "Compare your `{learner}` with the model solution's `{model}`."
            )
        );
    }
    let field = pointer("O { side: W::Right }", "O { side: W::Both }");
    assert!(field.contains("`side: W::Right`"), "{field}");
    let unread = pointer(r#"a.b("day", "id")"#, r#"a.c("day")"#);
    assert!(unread.contains("the column `id`"), "{unread}");
}

#[test]
fn another_spelling_is_no_difference() {
    for (model, learner) in [
        (
            r#"t.group_by(["day", "id"])"#,
            r#"t.group_by([col("id"), col("day")])"#,
        ),
        ("a.gt(5)", "a.gt(lit(5.0))"),
        ("a.gt(5)", "a.gt(most)"),
        (
            r#"a.alias("n"); col("n").max()"#,
            r#"a.alias("m"); col("m").max()"#,
        ),
        (
            r#"c.execute("x ORDER BY t.a")"#,
            r#"c.execute("x order by a asc")"#,
        ),
    ] {
        assert_eq!(pointer(model, learner), "", "{learner}");
    }
}

#[test]
fn the_clause_that_differs_is_shown() {
    let sql = |window| format!("c.execute(\"SUM(a) OVER ({window})\")");
    let model = sql("PARTITION BY id ORDER BY day, n");
    assert!(
        pointer(&model, &sql("ORDER BY day"))
            .contains("has `PARTITION BY id`")
    );
    let keys = pointer(&model, &sql("PARTITION BY id ORDER BY day"));
    assert!(keys.contains("solution's `ORDER BY day, n`"), "{keys}");
}

#[test]
fn only_a_wrong_date_format_is_noted() {
    let note = |text: &str| {
        wrong_date_format(&file(&format!("a.dt().to_string({text:?})")))
    };
    for (given, right) in [
        ("dd/MM/yyyy", "%d/%m/%Y"),
        ("yyyy-MM-dd'T'HH:mm", "%Y-%m-%dT%H:%M"),
        ("%d.%M.%Y", "%d.%m.%Y"),
        ("%H:%M %d/%M", "%H:%M %d/%m"),
    ] {
        assert!(
            note(given).unwrap().contains(&format!("{right:?}")),
            "{given}"
        );
    }
    for right in ["%Y-%m-%d %H:%M", "%M:%S", "%d %H%M", "add", "mm", "a", "-"]
    {
        assert_eq!(note(right), None, "{right}");
    }
    assert_eq!(wrong_date_format(&file(r#"a.dt().b().alias("yyyy")"#)), None);
}

#[test]
fn no_model_solution_has_a_wrong_date_format() {
    let root = protocol::cargo::workspace();
    for lesson in catalog::LESSONS {
        for exercise in catalog::exercises_of(root.as_ref(), lesson).unwrap()
        {
            assert_eq!(
                wrong_date_format(&exercise.solution().unwrap()),
                None
            );
        }
    }
}

#[test]
fn an_alias_on_one_side_is_told_from_one_on_the_whole() {
    assert!(aliases_one_side(&file(r#"a - b.alias("x")"#), "x"));
    assert!(!aliases_one_side(&file(r#"(a - b).alias("x")"#), "x"));
    assert!(!aliases_one_side(&file(r#"a - b.alias("y")"#), "x"));
}

#[test]
fn a_hint_is_new_only_if_the_learner_lacks_its_code() {
    let code = Comparison::of(
        &file(r#"a.sum_by("7d")"#),
        &[],
        &file(r#"a.sum_by("6d")"#),
        &[],
    )
    .unwrap();
    assert!(!code.is_news("`sum` will not do, so use `sum_by`."));
    assert!(code.is_news("Write `sum_by(\"7d\")`."));
}
