use polars::prelude::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = expressions! {
    make_struct "dtype-struct" as_struct(vec![col("name"), col("n")]);
    get_field "dtype-struct" col("s").struct_().field_by_name("a");
    with_field "dtype-struct"
        col("s").struct_().with_fields(vec![col("n").alias("b")]);
    map_lookup "replace"
        col("name").replace_strict(lit(Series::new("".into(), ["a", "b"])).implode(true), lit(Series::new("".into(), [1, 2])).implode(true), Some(lit(NULL)), Some(DataType::Int32));
    map_get "list_eval dtype-struct"
        col("m").list().agg(element().struct_().field_by_name("value").filter(element().struct_().field_by_name("key").eq(lit("a"))).first());
    map_from_entries "dtype-struct"
        concat_list([as_struct(vec![col("name").alias("key"), col("n").alias("value")])])?;
    map_concat "" concat_list([col("m"), col("other")])?;
    from_json "extract_jsonpath dtype-struct"
        col("json").str().json_decode(DataType::Struct(vec![Field::new("a".into(), DataType::String), Field::new("b".into(), DataType::Int64)]));
    get_json_object "extract_jsonpath"
        col("json").str().json_path_match(lit("$.a"));
    to_json "json dtype-struct"
        when(col("s").is_not_null()).then(col("s").struct_().json_encode()).otherwise(lit(NULL));
};
