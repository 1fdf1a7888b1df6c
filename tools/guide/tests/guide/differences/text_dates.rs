use polars::prelude::*;

use super::pair::Pair;

pub const PAIRS: &[Pair] = pairs! { t, u, path:
    weekday:
        t.select([col("day").dt().weekday()])
    =>
        t.select([col("day").dt().weekday() % lit(7) + lit(1)])
    ;
    double_text:
        t.select([col("x").cast(DataType::String)])
    =>
        {
            let spell = |x: f64| match format!("{x:E}") {
                _ if x == 0.0 || (1e-3..1e7).contains(&x.abs()) => format!("{x:?}"),
                text if text.contains('.') => text,
                text => text.replace('E', ".0E").replace("inf", "Infinity"),
            };
            let spell_all = move |x: Column| {
                let texts: StringChunked = x.f64()?.iter().map(|x| x.map(spell)).collect();
                Ok(texts.with_name(x.name().clone()).into_column())
            };
            let text = |_: &Schema, x: &Field| Ok(Field::new(x.name.clone(), DataType::String));
            t.select([col("x").map(spell_all, text)])
        }
    ;
    split_pattern:
        t.select([col("x").str().split(lit(r"\s+"))])
    =>
        t.select([col("x").str().split_regex(lit(r"[[:space:]]+"), true)])
    ;
    regex_classes:
        t.select([col("x").str().replace_all(lit(r"\W"), lit("*"), false)])
    =>
        t.select([col("x").str().replace_all(lit("[^[:word:]]"), lit("*"), false)])
    ;
    replacement_groups:
        t.select([col("x").str().replace_all(lit("([a-z]+) ([a-z]+)"), lit("$2_$1"), false)])
    =>
        t.select([col("x").str().replace_all(lit("([a-z]+) ([a-z]+)"), lit("${2}_${1}"), false)])
    ;
    replacement_escapes:
        t.select([col("x").str().replace_all(lit("([0-9]+)"), lit(r"\\\$$1"), false)])
    =>
        t.select([col("x").str().replace_all(lit("([0-9]+)"), lit(r"\$$${1}"), false)])
    ;
    replacement_plain:
        t.select([col("x").str().replace_all(lit("ab"), lit("<${0}>"), false)])
    =>
        t.select([col("x").str().replace_all(lit("(ab)"), lit("<${0}>"), false)])
    ;
    empty_match:
        t.select([col("x").str().replace_all(lit("[0-9]*$"), lit("#"), false)])
    =>
        t.select([col("x").str().replace_all(lit("[0-9]+$"), lit("#"), false) + lit("#")])
    ;
    timestamp_to_date:
        t.select([col("day").dt().offset_by(lit("7d"))])
    =>
        t.select([col("day").dt().date().dt().offset_by(lit("7d"))])
    ;
    short_year:
        {
            let format = Some("%d/%m/%Y".into());
            t.select([col("x").str().to_date(StrptimeOptions { format, ..Default::default() })])
        }
    =>
        {
            let format = Some("%d/%m/%Y".into());
            let fits = col("x").str().contains(lit("^[0-9]{2}/[0-9]{2}/[0-9]{4}$"), true);
            let text = when(fits).then(col("x")).otherwise(col("x") + lit("?"));
            t.select([text.str().to_date(StrptimeOptions { format, ..Default::default() })])
        }
    ;
    leap_second:
        {
            let format = Some("%T %d/%m/%Y".into());
            let options = StrptimeOptions { format, strict: false, ..Default::default() };
            t.select([col("x").str().to_datetime(None, Some(TimeZone::UTC), options, lit("raise"))])
        }
    =>
        {
            let format = Some("%T %d/%m/%Y".into());
            let options = StrptimeOptions { format, strict: false, ..Default::default() };
            let text = col("x").str().extract(lit(r"^\d\d:\d\d:[0-5]\d \d\d/\d\d/\d{4}$"), 0);
            t.select([text.str().to_datetime(None, Some(TimeZone::UTC), options, lit("raise"))])
        }
    ;
    substr_position:
        t.with_column(col("x").str().slice(col("n") - lit(1), lit(2)))
    =>
        {
            let offset = col("n") - col("n").gt(0).cast(DataType::Int32);
            t.with_column(col("x").str().slice(offset, lit(2)))
        }
    ;
};
