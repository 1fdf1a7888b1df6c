use polars::prelude::udf::UserDefinedFunction;
use polars::prelude::*;
use polars::sql::{FunctionRegistry, SQLContext};

use super::pair::Pair;

pub const PAIRS: &[Pair] = pairs! { t, u, path:
    function:
        {
            let mut sql = SQLContext::new();
            sql.register("t", t);
            sql.execute("SELECT twice(x) AS x FROM t")?
        }
    =>
        {
            struct Twice;
            impl FunctionRegistry for Twice {
                fn register(&mut self, _: &str, _: UserDefinedFunction) -> PolarsResult<()> {
                    polars_bail!(ComputeError: "this registry is fixed")
                }
                fn contains(&self, name: &str) -> bool {
                    name == "twice"
                }
                fn get_udf(&self, name: &str) -> PolarsResult<Option<UserDefinedFunction>> {
                    let run = |columns: &mut [Column]| Ok(&columns[0] * 2);
                    let field = |_: &Schema, inputs: &[Field]| Ok(inputs[0].clone());
                    let function = BaseColumnUdf::new(run, field);
                    Ok(Some(UserDefinedFunction::new(name.into(), function)))
                }
            }
            let mut sql = SQLContext::new().with_function_registry(Arc::new(Twice));
            sql.register("t", t);
            sql.execute("SELECT twice(x) AS x FROM t")?
        }
    ;
};
