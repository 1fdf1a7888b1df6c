//! The Rust of every `quiz.toml`. A test of `tools/quiz` writes this.

use std::fs::File;

use polars::prelude::*;

use crate::recorded::Code;

pub const COMPILED: &[(&str, Code)] = compiled! { t, u, path:
    // day01_basics/quiz.toml, division
    {
        t.select([(col("km") / col("hours")).alias("speed")])
    }
    {
        t.select([col("km").true_div(col("hours")).alias("speed")])
    }
    // day01_basics/quiz.toml, null_in_filter
    {
        t.filter(col("city").neq(lit("Madrid")))
    }
    // day01_basics/quiz.toml, no_alias
    {
        t.with_column(col("age") + lit(1))
    }
    {
        t.with_column((col("age") + lit(1)).alias("(age + 1)"))
    }
    // day01_basics/quiz.toml, bare_text
    {
        let label = when(col("age").gt(17)).then("adult").otherwise("child");
        t.select([label.alias("label")])
    }
    {
        let label = when(col("age").gt(17))
            .then(lit("adult"))
            .otherwise(lit("child"));
        t.select([label.alias("label")])
    }
    // day01_basics/quiz.toml, null_in_when
    {
        t.select([when(col("km").lt(5)).then(2).otherwise(9).alias("fare")])
    }
    // day01_basics/quiz.toml, descending
    {
        let options = SortMultipleOptions::default().with_order_descending(true);
        t.sort(["age"], options)
    }
    {
        let options = SortMultipleOptions::default().with_order_descending(true);
        t.sort(["age"], options.with_nulls_last(true))
    }
    // day01_basics/quiz.toml, distinct_count
    {
        t.select([col("rider").n_unique().alias("riders")])
    }
    {
        t.select([col("rider").drop_nulls().n_unique().alias("riders")])
    }
    // day01_basics/quiz.toml, null_group
    {
        t.group_by(["age"]).agg([len().alias("count")])
    }
    // day01_basics/quiz.toml, cast_spaces
    {
        t.select([col("km").cast(DataType::Int64)])
    }
    {
        let trimmed = col("km").str().strip_chars(lit(" \t\r\n"));
        t.select([trimmed.strict_cast(DataType::Int64)])
    }
    // joins_unions/quiz.toml, null_keys
    {
        t.inner_join(u, "id", "id")
    }
    // joins_unions/quiz.toml, full_key
    {
        t.full_join(u, "id", "id")
    }
    {
        let args = JoinArgs::new(JoinType::Full)
            .with_coalesce(JoinCoalesce::CoalesceColumns);
        t.join(u, [col("id")], [col("id")], args)
    }
    // joins_unions/quiz.toml, right_key
    {
        t.join(u, [col("id")], [col("id")], JoinType::Right.into())
    }
    {
        t.join(u, [col("id")], [col("id")], JoinType::Right.into())
            .select([col("id"), col("name"), col("city")])
    }
    // joins_unions/quiz.toml, semi_repeats
    {
        t.semi_join(u, "book", "book").select([len().alias("count")])
    }
    // joins_unions/quiz.toml, name_clash
    {
        t.inner_join(u, "book", "book").select([col("book"), col("price")])
    }
    {
        t.inner_join(u, "book", "book")
            .select([col("book"), col("price_right").alias("price")])
    }
    // joins_unions/quiz.toml, anti_null
    {
        t.anti_join(u, "id", "id")
    }
    // joins_unions/quiz.toml, union_by_position
    {
        concat([t, u], UnionArgs::default())?
    }
    {
        let renamed = u.select([col("hire").alias("name")]);
        concat([t, renamed], UnionArgs::default())?
    }
    // joins_unions/quiz.toml, union_repeats
    {
        concat([t, u], UnionArgs::default())?
    }
    // joins_unions/quiz.toml, union_types
    {
        concat([t, u], UnionArgs::default())?
    }
    {
        let args = UnionArgs { to_supertypes: true, ..Default::default() };
        concat([t, u], args)?
    }
    // day05_windows/quiz.toml, null_sum
    {
        t.group_by(["shop"]).agg([col("fee").sum()])
    }
    {
        let fee = when(col("fee").count().gt(0))
            .then(col("fee").sum())
            .otherwise(lit(NULL));
        t.group_by(["shop"]).agg([fee.alias("fee")])
    }
    // day05_windows/quiz.toml, null_mean
    {
        t.select([col("fee").mean()])
    }
    // day05_windows/quiz.toml, window_total
    {
        t.with_column(col("x").sum().over(["shop"])?)
    }
    // day05_windows/quiz.toml, tied_days
    {
        t.sort(["day"], Default::default()).select([col("x").cum_sum(false)])
    }
    {
        t.sort(["day"], Default::default())
            .with_column(col("x").cum_sum(false))
            .select([col("x").last().over(["day"])?])
    }
    // day05_windows/quiz.toml, null_row
    {
        t.sort(["day"], Default::default()).select([col("x").cum_sum(false)])
    }
    {
        let forward = FillNullStrategy::Forward(None);
        t.sort(["day"], Default::default())
            .select([col("x").cum_sum(false).fill_null_with_strategy(forward)])
    }
    // day05_windows/quiz.toml, rank_gap
    {
        t.with_column(col("x").rank(Default::default(), None).alias("rank"))
    }
    {
        let options = RankOptions { method: RankMethod::Min, descending: false };
        t.with_column(col("x").rank(options, None).alias("rank"))
    }
    // day05_windows/quiz.toml, lag_order
    {
        t.select([col("day"), col("x").shift(lit(1)).over(["shop"])?])
    }
    {
        t.sort(["day"], Default::default())
            .select([col("day"), col("x").shift(lit(1)).over(["shop"])?])
    }
    // day05_windows/quiz.toml, moving_mean
    {
        let last_two = RollingOptionsFixedWindow {
            window_size: 2, min_periods: 1, ..Default::default()
        };
        t.sort(["day"], Default::default())
            .select([col("x").rolling_mean(last_two)])
    }
    // day05_windows/quiz.toml, round_half
    {
        t.select([col("x").round(0, RoundMode::default())])
    }
    {
        t.select([col("x").round(0, RoundMode::HalfAwayFromZero)])
    }
    // df5_pipeline/quiz.toml, narrow_sum
    {
        t.select([col("watts").sum()])
    }
    {
        t.select([col("watts").cast(DataType::Int64).sum()])
    }
    // df5_pipeline/quiz.toml, unused_join
    {
        t.left_join(u, "id", "id").select([col("id")])
    }
    // df5_pipeline/quiz.toml, filter_after_window
    {
        t.with_column(col("km").sum().over(["rider"])?.alias("total"))
            .filter(col("km").gt(5))
            .select([col("total")])
    }
    // df5_pipeline/quiz.toml, filter_through_map
    {
        let double = |rows: DataFrame| {
            rows.lazy().with_column(col("km") * lit(2)).collect()
        };
        t.map(double, OptFlags::default(), None, None).filter(col("km").gt(5))
    }
    {
        t.with_column(col("km") * lit(2)).filter(col("km").gt(5))
    }
    // df5_pipeline/quiz.toml, pruned_too_early
    {
        t.select([col("km")])
            .unique(None, UniqueKeepStrategy::Any)
            .select([col("km").sum()])
    }
    {
        t.unique(None, UniqueKeepStrategy::Any).select([col("km").sum()])
    }
    // df5_pipeline/quiz.toml, cached_branches
    {
        let rides = t.cache();
        let short = rides.clone().filter(col("km").lt(6));
        concat([short, rides.filter(col("km").gt(4))], UnionArgs::default())?
    }
    // df5_pipeline/quiz.toml, build_side
    {
        let build_side = Some(JoinBuildSide::ForceRight);
        let args = JoinArgs { build_side, ..JoinArgs::new(JoinType::Left) };
        t.join(u, [col("id")], [col("id")], args)
    }
    // df5_pipeline/quiz.toml, spill_to_csv
    {
        CsvWriter::new(File::create(path)?).finish(&mut t.collect()?)?;
        LazyCsvReader::new(path.into()).finish()?
    }
    {
        ParquetWriter::new(File::create(path)?)
            .with_statistics(StatisticsOptions::empty())
            .finish(&mut t.collect()?)?;
        LazyFrame::scan_parquet(path.into(), Default::default())?
    }
    // files_jobs/quiz.toml, header
    {
        LazyCsvReader::new(path.into()).finish()?.select([len().alias("count")])
    }
    {
        let reader = LazyCsvReader::new(path.into()).with_has_header(false);
        reader.finish()?.select([len().alias("count")])
    }
    // files_jobs/quiz.toml, guessed_types
    {
        LazyCsvReader::new(path.into()).finish()?
    }
    {
        LazyCsvReader::new(path.into())
            .with_infer_schema_length(Some(0))
            .finish()?
    }
    // files_jobs/quiz.toml, empty_field
    {
        LazyCsvReader::new(path.into()).finish()?
    }
    // files_jobs/quiz.toml, bad_record
    {
        let units = Field::new("units".into(), DataType::Int64);
        let schema = Arc::new(Schema::from_iter([units]));
        LazyCsvReader::new(path.into()).with_schema(Some(schema)).finish()?
    }
    {
        LazyCsvReader::new(path.into())
            .with_infer_schema_length(Some(0))
            .finish()?
            .with_column(col("units").cast(DataType::Int64))
    }
    // files_jobs/quiz.toml, missing_key
    {
        LazyJsonLineReader::new(path.into()).finish()?
    }
    // files_jobs/quiz.toml, late_key
    {
        LazyJsonLineReader::new(path.into()).finish()?.filter(col("id").eq(2))
    }
    {
        LazyJsonLineReader::new(path.into())
            .with_infer_schema_length(None)
            .finish()?
            .filter(col("id").eq(2))
    }
    // files_jobs/quiz.toml, partition_column
    {
        let parts = PlRefPath::new(format!("{path}/month=*/*.parquet"));
        LazyFrame::scan_parquet(parts, Default::default())?
    }
    // files_jobs/quiz.toml, backup_folder
    {
        let parts = PlRefPath::new(format!("{path}/**/*.parquet"));
        LazyFrame::scan_parquet(parts, Default::default())?
    }
    {
        let parts = PlRefPath::new(format!("{path}/*.parquet"));
        LazyFrame::scan_parquet(parts, Default::default())?
    }
    // files_jobs/quiz.toml, upsert_null_key
    {
        concat([t, u], UnionArgs::default())?
            .unique_stable(Some(cols(["id"])), UniqueKeepStrategy::Last)
    }
    {
        let unchanged = t.anti_join(u.clone(), "id", "id");
        concat([unchanged, u], UnionArgs::default())?
    }
    // text_dates/quiz.toml, no_match
    {
        t.select([col("note").str().extract(lit("([0-9]+)"), 1)])
    }
    {
        let digits = col("note").str().extract(lit("([0-9]+)"), 1);
        t.select([when(col("note").is_not_null())
            .then(digits.fill_null(lit("")))
            .otherwise(lit(NULL))])
    }
    // text_dates/quiz.toml, replace_once
    {
        t.select([col("code").str().replace(lit("-"), lit("/"), false)])
    }
    {
        t.select([col("code").str().replace_all(lit("-"), lit("/"), false)])
    }
    // text_dates/quiz.toml, concat_null
    {
        t.select([concat_str([col("street"), col("flat")], "/", true)])
    }
    // text_dates/quiz.toml, split_pattern
    {
        t.select([col("stops").str().split(lit("[;,]"))])
    }
    {
        t.select([col("stops").str().split_regex(lit("[;,]"), true)])
    }
    // text_dates/quiz.toml, substring
    {
        t.select([col("code").str().slice(lit(1), lit(2))])
    }
    {
        t.select([col("code").str().slice(lit(0), lit(2))])
    }
    // text_dates/quiz.toml, java_pattern
    {
        let format = Some("dd/MM/yyyy".into());
        let options = StrptimeOptions { format, ..Default::default() };
        t.select([col("day").str().to_date(options)])
    }
    {
        let format = Some("%d/%m/%Y".into());
        let options = StrptimeOptions { format, ..Default::default() };
        t.select([col("day").str().to_date(options)])
    }
    // text_dates/quiz.toml, month_end
    {
        t.select([col("day").dt().offset_by(lit("1mo"))])
    }
    // text_dates/quiz.toml, weekday
    {
        t.with_column(col("day").dt().weekday())
    }
    {
        t.with_column(col("day").dt().weekday() % lit(7) + lit(1))
    }
    // text_dates/quiz.toml, week_start
    {
        t.select([col("day").dt().truncate(lit("1w"))])
    }
    // text_dates/quiz.toml, repeated_hour
    {
        let madrid = TimeZone::opt_try_new(Some("Europe/Madrid"))?;
        let local = col("at").dt()
            .replace_time_zone(madrid, lit("raise"), NonExistent::Raise);
        t.select([local.dt().convert_time_zone(TimeZone::UTC).dt().hour()])
    }
    {
        let madrid = TimeZone::opt_try_new(Some("Europe/Madrid"))?;
        let local = col("at").dt()
            .replace_time_zone(madrid, lit("earliest"), NonExistent::Raise);
        t.select([local.dt().convert_time_zone(TimeZone::UTC).dt().hour()])
    }
    // nested_data/quiz.toml, gather_nulls
    {
        t.group_by(["fan"]).agg([col("track")])
    }
    {
        t.group_by(["fan"]).agg([col("track").drop_nulls()])
    }
    // nested_data/quiz.toml, size
    {
        t.select([col("plays").list().len()])
    }
    // nested_data/quiz.toml, element_at
    {
        t.select([col("tags").list().get(lit(1), false)])
    }
    {
        t.select([col("tags").list().get(lit(0), false)])
    }
    // nested_data/quiz.toml, contains_null
    {
        t.select([col("tags").list().contains(lit("live"), false)])
    }
    {
        let is_live = element().eq(lit("live"));
        t.select([col("tags").list().agg(is_live.any(false))])
    }
    // nested_data/quiz.toml, explode_empty
    {
        let options = ExplodeOptions { empty_as_null: false, keep_nulls: true };
        t.explode(cols(["tags"]), options)
    }
    {
        let options = ExplodeOptions { empty_as_null: false, keep_nulls: false };
        t.explode(cols(["tags"]), options)
    }
    // nested_data/quiz.toml, filter_items
    {
        let long = element().filter(element().gt(5));
        t.select([col("plays").list().eval(long)])
    }
    // nested_data/quiz.toml, struct_of_nulls
    {
        let place = as_struct(vec![col("city"), col("year")]);
        t.select([place.is_null().alias("missing")])
    }
    // nested_data/quiz.toml, broken_json
    {
        let fields = vec![Field::new("ms".into(), DataType::Int64)];
        let event = col("event").str().json_decode(DataType::Struct(fields));
        t.select([event.struct_().field_by_name("ms")])
    }
    {
        let ms = col("event").str().json_path_match(lit("$.ms"));
        t.select([ms.cast(DataType::Int64).alias("ms")])
    }
    // nested_data/quiz.toml, empty_pivot_cell
    {
        use polars::frame::PivotColumnNaming;
        let devices = Arc::new(df!("device" => ["car", "tv"])?);
        t.pivot(cols(["device"]), devices, cols(["fan"]), cols(["plays"]),
            element().sum(), false, "_".into(), PivotColumnNaming::Auto)
    }
    {
        use polars::frame::PivotColumnNaming;
        let devices = Arc::new(df!("device" => ["car", "tv"])?);
        let total = when(element().count().gt(0))
            .then(element().sum())
            .otherwise(lit(NULL));
        t.pivot(cols(["device"]), devices, cols(["fan"]), cols(["plays"]),
            total, false, "_".into(), PivotColumnNaming::Auto)
    }
    // types_schemas/quiz.toml, one_with_columns
    {
        t.with_columns([col("net") * lit(2), (col("net") + lit(1)).alias("gross")])
    }
    {
        t.with_column(col("net") * lit(2))
            .with_column((col("net") + lit(1)).alias("gross"))
    }
    // types_schemas/quiz.toml, cast_word
    {
        t.select([col("units").cast(DataType::Int64)])
    }
    {
        t.select([col("units").strict_cast(DataType::Int64)])
    }
    // types_schemas/quiz.toml, float_to_integer
    {
        t.select([col("x").strict_cast(DataType::Int64)])
    }
    // types_schemas/quiz.toml, overflow
    {
        t.select([col("cents") * lit(2)])
    }
    {
        let wide = col("cents").cast(DataType::Int64) * lit(2);
        t.select([wide.strict_cast(DataType::Int32)])
    }
    // types_schemas/quiz.toml, unsigned_count
    {
        t.select([col("x").count() - len()])
    }
    {
        t.select([col("x").count().cast(DataType::Int64) - len()])
    }
    // types_schemas/quiz.toml, decimal_product
    {
        t.select([(col("price") * col("rate")).alias("tax")])
    }
    {
        let price = col("price").cast(DataType::Decimal(38, 4));
        t.select([(price * col("rate")).alias("tax")])
    }
    // types_schemas/quiz.toml, nan_in_filter
    {
        t.filter(col("x").gt(100))
    }
    // types_schemas/quiz.toml, nan_max
    {
        t.select([col("x").max()])
    }
    {
        t.select([col("x").nan_max()])
    }
    // types_schemas/quiz.toml, nan_fill
    {
        t.with_column(col("x").fill_null(0))
    }
    {
        t.with_column(col("x").fill_nan(0).fill_null(0))
    }
    // types_schemas/quiz.toml, greatest
    {
        use polars::lazy::dsl::max_horizontal;
        let price = max_horizontal([col("bid"), col("reserve")])?;
        t.select([price.alias("price")])
    }
};
