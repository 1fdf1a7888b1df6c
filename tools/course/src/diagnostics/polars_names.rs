//! What Polars has, beyond the guide's rows. The tests compile each of these.

/// Each feature of Polars that the course leaves off, with its methods.
pub const FEATURES_OFF: [(&str, &str); 16] = [
    ("asof_join", "AsOf AsOfOptions join_asof"),
    ("bitwise", "bitwise_and bitwise_or bitwise_xor"),
    ("business", "add_business_days is_business_day"),
    ("ewma", "ewm_mean ewm_std ewm_sum ewm_var"),
    ("ewma_by", "ewm_mean_by ewm_sum_by"),
    ("hist", "hist"),
    ("index_of", "index_of"),
    ("interpolate", "interpolate"),
    ("interpolate_by", "interpolate_by"),
    ("is_close", "is_close"),
    ("list_sample", "sample_fraction"),
    ("merge_sorted", "merge_sorted"),
    ("moment", "kurtosis rolling_kurtosis rolling_skew skew"),
    ("pct_change", "pct_change"),
    ("reinterpret", "reinterpret"),
    ("search_sorted", "search_sorted"),
];

/// The methods that an expression has only after `str()`, `dt()` and so on.
pub const NAMESPACES: [(&str, &str); 4] = [
    (
        "str",
        "base64_decode base64_encode contains contains_any contains_literal \
         count_matches ends_with escape_regex extract extract_all \
         extract_groups extract_many find find_literal find_many hex_decode \
         hex_encode join json_decode json_path_match len_bytes len_chars \
         normalize pad_end pad_start replace_all replace_many replace_n split \
         split_exact split_inclusive split_regex splitn starts_with \
         strip_chars strip_chars_end strip_chars_start strip_prefix \
         strip_suffix strptime to_date to_datetime to_decimal to_integer \
         to_lowercase to_time to_uppercase zfill",
    ),
    (
        "dt",
        "cast_time_unit century combine convert_time_zone date datetime day \
         days_in_month hour is_leap_year iso_year microsecond millisecond \
         minute month month_end month_start nanosecond offset_by ordinal_day \
         quarter replace_time_zone second strftime time timestamp total_days \
         total_hours total_microseconds total_milliseconds total_minutes \
         total_seconds week weekday year",
    ),
    (
        "list",
        "contains count_matches eval join set_difference set_intersection \
         set_symmetric_difference to_struct",
    ),
    (
        "struct_",
        "field_by_index field_by_name field_by_names json_encode \
         rename_fields with_fields",
    ),
];

/// The options for which `..Default::default()` fills in the other fields.
pub const WITH_DEFAULTS: &str = "DatetimeArgs DurationArgs DynamicGroupOptions \
    JoinArgs ParquetWriteOptions RankOptions RollingGroupOptions \
    RollingOptionsFixedWindow ScanArgsParquet SortMultipleOptions SortOptions \
    StrptimeOptions UnifiedSinkArgs UnionArgs";

/// Spark's names for each type, and Polars'.
pub const TYPES: [(&str, &str); 11] = [
    ("string str utf8", "DataType::String"),
    ("boolean bool", "DataType::Boolean"),
    ("byte tinyint", "DataType::Int8"),
    ("short smallint", "DataType::Int16"),
    ("int integer", "DataType::Int32"),
    ("long bigint", "DataType::Int64"),
    ("float", "DataType::Float32"),
    ("double", "DataType::Float64"),
    ("decimal", "DataType::Decimal(10, 2)"),
    ("date", "DataType::Date"),
    (
        "timestamp",
        "DataType::Datetime(TimeUnit::Microseconds, Some(TimeZone::UTC))",
    ),
];

pub fn has(names: &str, name: &str) -> bool {
    names.split(' ').any(|each| each == name)
}

/// Polars' type for Spark's `"double"`, `Double` or `DoubleType`.
pub fn data_type(sparks: &str) -> Option<&'static str> {
    let name = sparks.trim_matches('"').to_lowercase();
    let name = name.split('(').next()?.trim_end_matches("type");
    TYPES
        .iter()
        .find(|(names, _)| has(names, name))
        .map(|(_, polars)| *polars)
}
