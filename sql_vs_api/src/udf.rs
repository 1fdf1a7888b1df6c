//! One Rust function, called from SQL and from the API.

use std::collections::HashMap;
use std::time::Instant;

use polars::prelude::udf::UserDefinedFunction;
use polars::prelude::*;
use polars::sql::{FunctionRegistry, SQLContext};

/// In Python and in Spark, 3 / 4 is 0.75, which `ceil` rounds up to 1. In the
/// Polars API, `/` between integers has already rounded down to 0.
pub fn rounded_down(takings: LazyFrame) -> PolarsResult<LazyFrame> {
    let boxes = (col("units") / lit(4)).ceil();
    Ok(takings.with_column(boxes.alias("boxes")))
}

/// Many Python UDFs are only arithmetic and `if`, and are best replaced by an
/// expression. This one counts the boxes that a shop needs, at four units to
/// a box.
///
/// `floor_div` divides and rounds down, like Python's `//`. To round up
/// instead, first add one less than the divisor: (5 + 3) // 4 is 2. You could
/// also write `true_div(lit(4)).ceil()`, which gives a float.
///
/// Arithmetic on null gives null, so Polars needs nothing like the Python
/// function's test for `None`.
pub fn no_udf(takings: LazyFrame) -> PolarsResult<LazyFrame> {
    let boxes = (col("units") + lit(3)).floor_div(lit(4));
    Ok(takings.with_column(boxes.alias("boxes")))
}

/// When no expression will do, write a Rust function and register it for SQL.
/// The code has three parts: the rule itself, a wrapper that applies it to a
/// column, and a registry.
///
/// `categorize_amount` is the rule, for one value. `match` takes the first
/// range that fits, and `..=100.0` means up to and including 100.
///
/// `categorize_udf` is the wrapper. Polars calls its closure `run` with a
/// whole column for each argument. `f64()` views the column as floats, and
/// `iter` gives each as an `Option`. `amount.map(..)` applies the rule to a
/// value and leaves a null as null. `collect` gathers the results in a
/// `StringChunked`, a column of text. The closure `result` tells Polars the
/// result's name and type before any row is read.
///
/// `Registry` is where the context looks functions up. Polars' default
/// registry refuses to hold any, so copy this one as it is. It needs
/// `use std::collections::HashMap;`. The context takes it in an `Arc`, which
/// is a pointer that threads can share.
pub fn udf_sql(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut registry = Registry::default();
    registry.register("categorize_amount", categorize_udf())?;
    let mut context =
        SQLContext::new().with_function_registry(Arc::new(registry));
    context.register("transactions", transactions);
    context.execute(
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

/// Wraps the rule, so that Polars can call it on a whole column.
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

/// The API can call the same function, and needs no registry.
///
/// `call` takes the function's arguments, and returns an expression.
pub fn udf_api(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let category = categorize_udf().call(vec![col("amount")]);
    Ok(transactions.select([col("customer_id"), category.alias("category")]))
}

/// Spark copies every row to another process for a Python UDF. A Rust
/// function has no such cost, and can even beat `when`, which computes every
/// branch. Its drawback is that the optimiser cannot see inside it, or move a
/// filter past it. Here are the times of the function and of the same rule as
/// an expression:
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

/// For a function of other types, only the wrapper's types change. This one
/// takes text and gives a boolean: does a region's name have an o in it?
///
/// `str()` views the column as text, where `f64()` viewed it as floats, and
/// `i64()` would view it as integers. The results go into a `BooleanChunked`,
/// and `result` promises `DataType::Boolean`.
///
/// In the rule, `chars()` goes through the text one character at a time, and
/// `any` is Python's `any`. A single character is written in single quotes.
pub fn text_udf(regions: LazyFrame) -> PolarsResult<LazyFrame> {
    let run = |columns: &mut [Column]| {
        let names = columns[0].str()?;
        let answers: BooleanChunked =
            names.iter().map(|name| name.map(has_an_o)).collect();
        Ok(answers.with_name(names.name().clone()).into_column())
    };
    let result = |_: &Schema, inputs: &[Field]| {
        polars_ensure!(inputs.len() == 1, SQLSyntax: "expected one text");
        Ok(Field::new(inputs[0].name().clone(), DataType::Boolean))
    };
    let function = BaseColumnUdf::new(run, result);
    let udf = UserDefinedFunction::new("has_an_o".into(), function);
    let has_o = udf.call(vec![col("region_name")]);
    Ok(regions.with_column(has_o.alias("has_o")))
}

fn has_an_o(text: &str) -> bool {
    text.chars().any(|letter| letter == 'o')
}
