use checker::Check;
use polars::prelude::*;
use sha2::Digest;
use shared::recipes::map_text;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "null for a missing part",
            "Keys and hashes",
            "concat_ws leaves a null part out. Pass true to concat_str, for \
             its argument ignore_nulls.",
            |inputs| null_for_a_missing_part(inputs.table("lots")?),
        )
        .mistake(
            "only A to Z lowered",
            "Keys and hashes",
            "to_ascii_lowercase changes only A to Z, and leaves Ñ as it is. \
             Use to_lowercase, which is Spark's lower.",
            |inputs| only_a_to_z_lowered(inputs.table("lots")?),
        )
}

fn null_for_a_missing_part(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let parts = [col("farm").str().to_lowercase(), col("harvest")];
    let key = map_text(concat_str(parts, ":", false), |text| {
        hex::encode(md5::Md5::digest(text))
    });
    let audit = col("key").str().contains(lit("^[0-3]"), true);
    Ok(lots.with_column(key.alias("key")).with_column(audit.alias("audit")))
}

fn only_a_to_z_lowered(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let text = concat_str([col("farm"), col("harvest")], ":", true);
    let key = map_text(text, |text| {
        hex::encode(md5::Md5::digest(text.to_ascii_lowercase()))
    });
    let audit = col("key").str().contains(lit("^[0-3]"), true);
    Ok(lots.with_column(key.alias("key")).with_column(audit.alias("audit")))
}
