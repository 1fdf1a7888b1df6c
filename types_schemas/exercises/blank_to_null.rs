// Blank to null
//
// Clean every text column, whatever it is called. Take the spaces off both
// ends of each value. If the value is then empty or is `n/a`, make it null.
// Leave the other columns as they are.
//
// In Spark:
//
//     def cleaned(name: str) -> Column:
//         return F.when(~F.trim(name).isin("", "n/a"), F.trim(name))
//
//     texts = [f.name for f in manifest.schema if f.dataType == T.StringType()]
//     return manifest.withColumns({name: cleaned(name) for name in texts})
//
// manifest (String, Int64, String):
//
//     farm        bags  port
//     " La Cima"  40    n/a
//     ""          25    Vigo
//
// Expected, in any order (String, Int64, String):
//
//     farm     bags  port
//     null     25    Vigo
//     La Cima  40    null
//
// Check: cargo course check blank_to_null
// Hint:  cargo course hint blank_to_null

use polars::prelude::*;

/// The same table, with its text cleaned.
pub fn blank_to_null(manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
