use polars::prelude::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = frames! { t, u, path:
    pivot "pivot"
        t.pivot(cols(["name"]), Arc::new(df!("name" => ["a", "b"])?), cols(["team"]), cols(["n"]), element().max(), false, "_".into(), polars::frame::PivotColumnNaming::Auto);
    unpivot "pivot"
        t.unpivot(UnpivotArgsDSL { on: Some(cols(["n", "m"])), index: cols(["team"]), variable_name: Some("what".into()), value_name: Some("value".into()) });
    rollup "diagonal_concat"
        concat_lf_diagonal([t.clone().group_by(["team"]).agg([len().alias("count")]), t.select([len().alias("count")]).filter(col("count").gt(0))], Default::default())?;
    explode_list ""
        t.explode(cols(["tags"]), ExplodeOptions { empty_as_null: false, keep_nulls: false });
    explode_outer ""
        t.explode(cols(["tags"]), ExplodeOptions { empty_as_null: true, keep_nulls: true });
    posexplode "range"
        t.drop_nulls(Some(cols(["tags"]))).select([int_ranges(lit(0), col("tags").list().len(), lit(1), DataType::Int32).alias("pos"), col("tags").alias("col")]).explode(all(), ExplodeOptions { empty_as_null: false, keep_nulls: false });
    arrays_zip "range list_gather"
        t.drop_nulls(Some(cols(["a", "b"]))).select([all().as_expr().list().gather(int_ranges(lit(0), polars::lazy::dsl::max_horizontal([col("a").list().len(), col("b").list().len()])?, lit(1), DataType::Int64), true)]).explode(all(), ExplodeOptions { empty_as_null: false, keep_nulls: false });
    unnest "dtype-struct" t.unnest(cols(["s"]), None);
};
