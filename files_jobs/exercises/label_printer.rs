// Label printer
//
// Write one CSV file for the label printer, in the folder `out` inside
// `folder`. It has a header, and then the plants in the order of their `sku`.
// A `sku` is never null, and never repeats.
//
// The printer wants `;` between the fields, dates such as `31/01/2024`, and
// `?` for a null. Take the spaces off both ends of each `name`, as Spark's
// writer does. No name is blank, or holds a quote, a tab or a line break.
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

/// Creates the folder `out`, and writes the file in it.
pub fn label_printer(plants: LazyFrame, folder: &Path) -> PolarsResult<()> {
    todo!()
}
