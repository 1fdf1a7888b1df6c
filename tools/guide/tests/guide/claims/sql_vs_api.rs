use polars::sql::FunctionRegistry;

use super::*;

#[test]
fn an_integer_sum_wraps_around() -> Result<()> {
    let mut session = SQLContext::new();
    session.register("t", df!("x" => [i64::MAX, 1])?.lazy());
    let sum = session.execute("SELECT SUM(x) FROM t")?;
    assert_eq!(cells(sum)?, i64::MIN.to_string());
    Ok(())
}

#[test]
fn a_filter_does_not_pass_a_function_of_your_own() -> Result<()> {
    let copy = identity().call(vec![col("x")]).alias("copy");
    let rows = table().with_column(copy).filter(col("k").eq(1));
    assert!(!filters_before("copy", rows)?);
    Ok(())
}

#[test]
fn the_default_registry_refuses_a_function() {
    let mut session = SQLContext::new();
    assert!(session.registry_mut().register("same", identity()).is_err());
}

#[test]
fn only_the_outer_query_sees_a_registry() -> Result<()> {
    struct Same;
    impl FunctionRegistry for Same {
        fn register(
            &mut self,
            _: &str,
            _: UserDefinedFunction,
        ) -> PolarsResult<()> {
            polars_bail!(ComputeError: "this registry is fixed")
        }
        fn get_udf(
            &self,
            _: &str,
        ) -> PolarsResult<Option<UserDefinedFunction>> {
            Ok(Some(identity()))
        }
        fn contains(&self, name: &str) -> bool {
            name == "same"
        }
    }
    let mut session =
        SQLContext::new().with_function_registry(Arc::new(Same));
    session.register("t", table());
    let call = "SELECT same(x) FROM t";
    assert_eq!(cells(session.execute(call)?)?, "1 null 3");
    for query in [
        format!("SELECT * FROM ({call}) AS u"),
        format!("WITH u AS ({call}) SELECT * FROM u"),
        format!("{call} UNION ALL SELECT x FROM t"),
    ] {
        let error = error(session.execute(&query));
        assert!(error.contains("unsupported function"), "{error}");
    }
    Ok(())
}

#[test]
fn a_query_takes_no_parameters() {
    for marker in [":search", "?", "$1"] {
        let query = format!("SELECT * FROM t WHERE x = {marker}");
        assert!(error(sql(&query)).contains("Placeholder"));
    }
}

#[test]
fn a_table_of_one_row_stands_in_for_a_parameter() -> Result<()> {
    let mut session = SQLContext::new();
    session.register("t", text(&["St John's", "Quay"]));
    session.register("search", text(&["St John's"]));
    let found = session.execute("SELECT x FROM t JOIN search USING (x)")?;
    assert_eq!(cells(found)?, r#""St John's""#);
    Ok(())
}
