//! One Rust function, called from SQL and from the API.

use std::collections::HashMap;
use std::time::Instant;

use polars::prelude::udf::UserDefinedFunction;
use polars::prelude::*;
use polars::sql::{FunctionRegistry, SQLContext};

/// A `SQLContext` looks functions up in a `FunctionRegistry`. The default one
/// refuses to hold any, so bring your own: a map is enough.
pub fn udf_sql(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut registry = Registry::default();
    registry.register("categorize_amount", categorize_udf())?;
    let mut session =
        SQLContext::new().with_function_registry(Arc::new(registry));
    session.register("transactions", transactions);
    session.execute(
        "SELECT customer_id, categorize_amount(amount) AS category
         FROM transactions",
    )
}

fn categorize_amount(amount: f64) -> &'static str {
    match amount {
        ..=100.0 => "LOW",
        ..=1000.0 => "MEDIUM",
        _ => "HIGH",
    }
}

/// Polars hands over a whole column, and needs the result's type up front.
/// A null stays null without reaching the function.
pub fn categorize_udf() -> UserDefinedFunction {
    let run = |columns: &mut [Column]| {
        let amounts = columns[0].cast(&DataType::Float64)?;
        let amounts = amounts.f64()?.iter();
        let labels: StringChunked =
            amounts.map(|amount| amount.map(categorize_amount)).collect();
        Ok(labels.with_name(columns[0].name().clone()).into_column())
    };
    let result = |_: &Schema, inputs: &[Field]| {
        let one_number = matches!(inputs, [f] if f.dtype.is_numeric());
        polars_ensure!(one_number, SQLSyntax: "expected one number");
        Ok(Field::new(inputs[0].name.clone(), DataType::String))
    };
    let function = BaseColumnUdf::new(run, result);
    UserDefinedFunction::new("categorize_amount".into(), function)
}

#[derive(Default)]
pub struct Registry(HashMap<String, UserDefinedFunction>);

impl FunctionRegistry for Registry {
    fn register(
        &mut self,
        name: &str,
        function: UserDefinedFunction,
    ) -> PolarsResult<()> {
        self.0.insert(name.to_owned(), function);
        Ok(())
    }

    fn get_udf(
        &self,
        name: &str,
    ) -> PolarsResult<Option<UserDefinedFunction>> {
        Ok(self.0.get(name).cloned())
    }

    fn contains(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }
}

/// The API needs no registry: `call` makes the same function an expression.
pub fn udf_api(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let category = categorize_udf().call(vec![col("amount")]);
    Ok(transactions.select([col("customer_id"), category.alias("category")]))
}

/// Unlike a Python UDF in Spark, a Rust one copies nothing between processes,
/// so it can even beat `when`/`then`, which computes every branch. Its cost
/// is that the optimiser cannot see inside it, or move a filter past it. The
/// two, timed in this build:
pub fn cost() -> PolarsResult<String> {
    const ROWS: i32 = 50_000;
    let amounts: Vec<_> = (0..ROWS).map(|n| f64::from(n % 2000)).collect();
    let frame = df!("amount" => amounts)?.lazy();
    let native = when(col("amount").gt(1000))
        .then(lit("HIGH"))
        .when(col("amount").gt(100))
        .then(lit("MEDIUM"))
        .when(col("amount").is_not_null())
        .then(lit("LOW"))
        .otherwise(lit(NULL));
    let function = categorize_udf().call(vec![col("amount")]);
    let mut report = String::new();
    for (name, category) in [("function", function), ("expression", native)] {
        let query = frame.clone().select([category.alias("category")]);
        let query = query.filter(col("category").eq(lit("HIGH")));
        let start = Instant::now();
        let high = query.collect()?.height();
        let elapsed = start.elapsed().as_secs_f64() * 1000.0;
        report += &format!(
            "{name:<12}{high} of {ROWS} are HIGH{elapsed:>9.1} ms\n"
        );
    }
    Ok(report)
}
