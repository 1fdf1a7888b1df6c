use super::*;

/// Whether `fn job(rides, search)` with this body and these items obeys.
fn passes(rule: &str, body: &str, items: &str) -> bool {
    let rule: Rule = toml::from_str(&format!("says = ''\n{rule}")).unwrap();
    let source = format!(
        "{items} pub fn job(rides: LazyFrame, search: &str) -> R {{
             let mut sql = SQLContext::new(); {body} }}"
    );
    syn::parse_file(&source).unwrap();
    broken_rule(&[rule], &source, &[], "job").is_none()
}

#[track_caller]
fn sorts(rule: &str, right: &[(&str, &str)], wrong: &[(&str, &str)]) {
    for (body, items) in right {
        assert!(passes(rule, body, items), "right, and fails: {body}");
    }
    for (body, items) in wrong {
        assert!(!passes(rule, body, items), "wrong, and passes: {body}");
    }
}

#[test]
fn text_may_reach_the_rows_but_not_the_query() {
    let run = "fn run(sql: &mut S, q: &str) -> R { sql.execute(q) }";
    let right = [
        (
            r#"sql.register(VIEW, rides.filter(col("s").eq(lit(search))));
               sql.execute(&format!("SELECT * FROM {VIEW}"))"#,
            r#"const VIEW: &str = "v";"#,
        ),
        (r#"let name = format!("{search}"); sql.execute("SELECT 1")"#, ""),
        (r#"let search = "v"; sql.execute(&["FROM ", search].concat())"#, ""),
        (r#"sql.register("v", f(search)); run(&mut sql, "SELECT 1")"#, run),
    ];
    let wrong = [
        (r#"sql.execute(&["WHERE s = '", search, "'"].concat())"#, ""),
        (r#"let q = format!("'{search}'"); sql.execute(&q)"#, ""),
        (r#"let mut q = a(); q += search; sql.execute(&q)"#, ""),
        (r#"let mut q = a(); write!(q, "{}", search); sql.execute(&q)"#, ""),
        (
            "let mut q = a(); for c in search.chars() { q.push(c); }
             SQLContext::execute(&mut sql, &q)",
            "",
        ),
        ("run(&mut sql, &(a() + search))", run),
        ("let f = |s| a() + s; sql.execute(&f(search))", ""),
        (r#"sql.register("v", rides.filter(sql_expr(search)?)); a()"#, ""),
    ];
    sorts("query_avoids = ['search']", &right, &wrong);
}

#[test]
fn only_code_that_makes_the_result_counts() {
    let right = [
        (
            r#"println!("{}", rides.clone().select([col("zone")]).collect()?);
               sql.register("v", rides); sql.execute("SELECT 1")"#,
            "",
        ),
        (
            r#"let peek = rides.clone().filter(col("a")); dbg!(peek.collect());
               sql.register("v", rides); sql.execute("SELECT col(a)")"#,
            "",
        ),
        (
            r#"let protocol = ["SELECT", "1"].join(" "); sql.execute(&protocol)"#,
            "",
        ),
        (
            r#"return dbg!(sql.execute("SELECT 1"));"#,
            "fn unused() { col(); }",
        ),
    ];
    let wrong = [
        (r#"sql.execute("SELECT 1")?; Ok(rides)"#, ""),
        (r#"Ok(sql.execute("SELECT 1")?.sort(["a"], d()))"#, ""),
        (
            r#"sql.register("v", f(rides)); sql.execute("SELECT 1")"#,
            "fn f(t: T) -> T { t.limit(3) }",
        ),
        (
            r#"sql.register("v", f(c("a"))); sql.execute("SELECT 1")"#,
            "use polars::prelude::col as c;",
        ),
    ];
    sorts("only_sql = true", &right, &wrong);
}

#[test]
fn a_cte_is_a_clause_and_not_a_word() {
    let right = [
        (r#"sql.execute("wiTH a AS (SELECT 1) SELECT * FROM a")"#, ""),
        (
            "sql.execute(Q)",
            r#"const Q: &str = "WITH a AS (x) SELECT * FROM a";"#,
        ),
    ];
    let wrong = [
        (r#"sql.execute("SELECT * FROM with_charge")"#, ""),
        (r#"sql.execute("SELECT 'WITH a a' -- WITH b b")"#, ""),
        (r#"sql.execute("WITH spare AS (SELECT 1) SELECT * FROM v")"#, ""),
    ];
    sorts("cte = true", &right, &wrong);
}

#[test]
fn a_type_counts_if_the_result_is_made_with_it() {
    let report = "#[derive(serde::Deserialize)] struct Report;";
    let right = [
        ("let mut v = a(); let r: Report = b(); v.push(r); Ok(v)", report),
        ("Ok(parse::<Vec<Report>>(rides))", report),
    ];
    sorts("uses = ['Deserialize']", &right, &[("Ok(rides)", report)]);
}

#[test]
fn an_operator_between_expressions_is_noted() {
    let note = |test| trap_in(&format!("fn f() {{\n{test} }}"));
    let found = note(r#"when(col("a").abs() != lit(1))"#).unwrap();
    assert!(found.contains("line 2") && found.contains("a.neq(b)"));
    assert_eq!(note("names.len() == 1"), None);
}

#[test]
fn a_helper_in_another_file_counts() {
    let source = "mod help; pub fn job(t: T) -> R { help::sorted(t) }";
    let helper = ["pub fn sorted(t: T) -> R { t.sort() }".to_owned()];
    for (rule, is_broken) in [("uses", false), ("avoids", true)] {
        let rule = format!("{rule} = ['sort']\nsays = ''");
        let rules = [toml::from_str(&rule).unwrap()];
        let broken = broken_rule(&rules, source, &helper, "job");
        assert_eq!(broken.is_some(), is_broken, "{rule}");
    }
}

#[test]
fn a_path_from_the_root_is_noted_and_a_separator_is_not() {
    let note = |call| trap_in(&format!("fn f() {{ {call} }}"));
    let found = note(r#"folder.join("/sales/*.csv")"#).unwrap();
    assert!(found.contains(r#"`join("sales/*.csv")`"#), "{found}");
    assert_eq!(note(r#"parts.join("/")"#), None);
}

#[test]
fn only_an_outer_join_where_is_noted() {
    let left = "a.join_builder().how(JoinType::Left)";
    assert!(outer_join_where(&format!("{left}.join_where(b)")).is_some());
    let apart = format!("{left}.finish().join_builder().join_where(b)");
    assert_eq!(outer_join_where(&apart), None);
}
