// Label printer
//
// Write one CSV file in `out` for the label printer: a header, then the
// plants in the order of their `sku`, which is never null and never repeats.
// It wants `;` between the fields, dates as `31/01/2024`, and `?` for a null.
// As Spark does, take the spaces off the ends of a `name`. No name is blank,
// or holds a quote, a tab or a line end.
//
// In Spark:
//
//     writer = plants.orderBy("sku").coalesce(1).write.format("csv")
//     writer.options(
//         header=True, sep=";", nullValue="?", dateFormat="dd/MM/yyyy"
//     ).save(f"{folder}/out")
//
// plants (Int64, String, Date):
//
//     sku  name       potted
//     12   Fern       2024-01-31
//     7    Rose; red  2024-03-04
//
// Expected in the files, in this order (String, String):
//
//     folder  line
//     out     sku;name;potted
//     out     7;"Rose; red";04/03/2024
//     out     12;Fern;31/01/2024
//
// Check: cargo course check label_printer
// Hint:  cargo course hint label_printer

use std::path::Path;

use polars::prelude::*;

/// Writes the file. `out` does not exist yet.
pub fn label_printer(plants: LazyFrame, folder: &Path) -> PolarsResult<()> {
    todo!()
}
