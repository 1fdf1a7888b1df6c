// Mistyped bike codes
//
// `is_valid` is an ordinary Rust function. `to_digit(10)` gives a digit's
// value, or `None` for any other character, and one `None` makes the whole
// sum `None`.
//
// Polars passes whole columns to a user-defined function, and must know the
// result's type first. `is_valid_udf` takes care of both.
// `code.map(is_valid)` leaves a null code as null. `NOT` of null is null, so
// `WHERE` drops that row, as in Spark.

use std::collections::HashMap;

use polars::prelude::udf::UserDefinedFunction;
use polars::prelude::*;
use polars::sql::FunctionRegistry;
use polars::sql::SQLContext;

/// The `ticket` and `fault` of each report whose code is mistyped.
pub fn mistyped_bike_codes(faults: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut functions = Functions::default();
    functions.register("is_valid", is_valid_udf())?;
    let mut context =
        SQLContext::new().with_function_registry(Arc::new(functions));
    context.register("faults", faults);
    context
        .execute("SELECT ticket, fault FROM faults WHERE NOT is_valid(code)")
}

fn is_valid(code: &str) -> bool {
    let sum: Option<u32> = code.chars().map(|c| c.to_digit(10)).sum();
    code.len() == 4 && matches!(sum, Some(0 | 10 | 20 | 30))
}

fn is_valid_udf() -> UserDefinedFunction {
    let test_each = |columns: &mut [Column]| {
        let codes = columns[0].str()?;
        let valid: BooleanChunked =
            codes.iter().map(|code| code.map(is_valid)).collect();
        Ok(valid.with_name(codes.name().clone()).into_column())
    };
    let boolean = |_: &Schema, arguments: &[Field]| {
        polars_ensure!(arguments.len() == 1, SQLSyntax: "expected one code");
        Ok(Field::new(arguments[0].name().clone(), DataType::Boolean))
    };
    UserDefinedFunction::new(
        "is_valid".into(),
        BaseColumnUdf::new(test_each, boolean),
    )
}

#[derive(Default)]
struct Functions(HashMap<String, UserDefinedFunction>);

impl FunctionRegistry for Functions {
    fn register(
        &mut self,
        name: &str,
        udf: UserDefinedFunction,
    ) -> PolarsResult<()> {
        self.0.insert(name.into(), udf);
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
