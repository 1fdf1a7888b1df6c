use polars::prelude::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = expressions! {
    collect_list "" col("name").drop_nulls();
    collect_set "" col("name").drop_nulls().unique();
    array "" concat_list([col("name"), col("team")])?;
    size "" col("tags").list().len();
    get_item "" col("tags").list().get(lit(0), false);
    element_at "" col("tags").list().get(lit(0), false);
    array_contains "list_eval"
        col("tags").list().agg(element().eq(lit("a")).any(false));
    sort_array "" col("tags").list().sort(Default::default());
    array_sort ""
        col("tags").list().sort(SortOptions::default().with_nulls_last(true));
    array_distinct "list_eval"
        col("tags").list().eval(element().unique_stable());
    array_join "strings" col("tags").list().join(lit(","), true);
    array_remove "list_eval"
        col("tags").list().eval(element().filter(element().neq_missing(lit("a"))));
    array_union "list_eval"
        concat_list([col("tags"), col("more")])?.list().eval(element().unique_stable());
    array_intersect "list_sets"
        col("tags").list().set_intersection(col("more"));
    flatten "list_eval"
        col("deep").list().eval(element().explode(ExplodeOptions { empty_as_null: false, keep_nulls: false }));
    sequence "range"
        int_ranges(lit(1), col("n") + lit(1), lit(1), DataType::Int64);
    list_transform "list_eval" col("ns").list().eval(element() * lit(2));
    list_filter "list_eval"
        col("ns").list().eval(element().filter(element().gt(0)));
    exists "list_eval" col("ns").list().agg(element().gt(0).any(false));
    list_aggregate "" col("ns").list().sum();
};
