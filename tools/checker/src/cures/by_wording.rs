//! The errors whose wording alone says what the cure is.

/// The words that an error must have, and its cure. `&` joins words that must
/// all be there, and `|` separates the choices. The first match answers.
const CURES: &[(&str, &str)] = &[
    (
        "the files in out/ differ",
        "Your query ran, but out/ now holds files with different columns. A \
         sink leaves old files in place. Remove those that the new ones \
         replace, with `std::fs::remove_dir_all`, or sink to a new folder \
         and rename it to `out`.",
    ),
    (
        "column references are not allowed&pivot",
        "In a pivot's aggregate, `element()` stands for the values of one \
         cell. Write it in place of each `col(..)`, as in `element().sum()`.",
    ),
    (
        "_right&already exists",
        "An earlier join has already made that name. Drop or rename the \
         column before this join, or set another `suffix` in `JoinArgs`.",
    ),
    (
        "duplicate output name|is duplicate|more than one occurrence|duplicate column name",
        "Two results have the same name, because Polars names each after its \
         leftmost column. Give them names with `.alias(\"name\")`. The keys \
         of a `group_by` are in its result already, so leave them out of `agg`.",
    ),
    (
        "datatypes of join keys",
        "Spark casts the keys of a join, and Polars does not. Cast one key \
         to the other's type, as in `col(\"id\").cast(DataType::Int64)`.",
    ),
    (
        "should all have the same schema|unable to vstack|unable to append|is incompatible with expected type",
        "`concat` needs the same names, order and types in each frame. \
         `select` the same columns from each, or use `concat_lf_diagonal` to \
         match them by name. If types differ, set `to_supertypes: true` in \
         `UnionArgs`.",
    ),
    (
        "to a string value",
        "Polars does not read text as a date. Parse it first, as in \
         `lit(\"2024-01-01\").str().to_date(Default::default())`.",
    ),
    (
        "cannot compare string with numeric|cannot compare str value",
        "Polars does not compare text with a number. Write a number without \
         quotes, as in `lit(5)`, or cast the text with \
         `.cast(DataType::Int64)`.",
    ),
    (
        "not allowed on date|not allowed on& and date",
        "A date takes no arithmetic with a number. To move it by `n` days, \
         write `day + duration(DurationArgs::new().with_days(n))`, or use \
         `-`. For a fixed step, write `.dt().offset_by(lit(\"-3d\"))`. For \
         its number of days since 1970, write `.cast(DataType::Int32)`.",
    ),
    (
        "not allowed on&duration|cannot compare&duration",
        "Subtracting two dates or times gives a duration, not a number. Make \
         it one with `.dt().total_days(false)` or `.dt().total_seconds(false)`.",
    ),
    (
        "arithmetic on string and numeric|arithmetic on dtypes&str",
        "Spark casts text in arithmetic, and Polars does not. To compute, \
         write `.cast(DataType::Float64)` after the text. To join texts, \
         write `.cast(DataType::String)` after the number.",
    ),
    (
        "truncation&only be used on numeric|round&only be used on numeric",
        "This `truncate` or `round` is for numbers. For a date or a time, \
         write `.dt().truncate(lit(\"8h\"))`, with a `.dt()` before each such \
         call. For text, first write `.cast(DataType::Float64)`.",
    ),
    (
        "only be used on numeric",
        "This needs a number: first write `.cast(DataType::Float64)`.",
    ),
    (
        "matching element counts",
        "Lists that are exploded together must be equally long in each row. \
         `int_ranges` leaves out its end, so to number a list from 1, end at \
         `list().len() + lit(1)`. To pair every item with every other, call \
         `explode` once for each column.",
    ),
    (
        "filter predicate&type",
        "`filter` needs a test that is true or false. Write a comparison, \
         such as `col(\"n\").neq(0)` or `col(\"n\").is_not_null()`.",
    ),
    (
        "conversion from `str` to `date|appropriate format",
        "The text is not in the format that Polars expects. Give \
         `str().to_date` or `str().to_datetime` a format in `StrptimeOptions`, \
         such as `format: Some(\"%d/%m/%Y\".into())`. With `strict: false`, \
         text that does not fit becomes null.",
    ),
    (
        "conversion from `str`",
        "Spark's cast ignores white space around a number, and Polars' does \
         not: first write `.str().strip_chars(lit(\" \\t\\r\\n\"))`. If a bad \
         value should become null, write `cast` in place of `strict_cast`.",
    ),
    (
        "conversion from&failed",
        "A value does not fit the new type. Cast to a wider one, such as \
         `DataType::Int64`. If such a value should become null, write `cast` \
         in place of `strict_cast`.",
    ),
    (
        "expected string&list[|expected `string`&list[",
        "This column holds lists. To run a method of text on each item, \
         write `.list().eval(element().str()...)`.",
    ),
    (
        "expected string|expected `string`",
        "The methods after `.str()` need text, and Polars does not cast for \
         you. First write `.cast(DataType::String)`.",
    ),
    (
        "expected list|expected `list`",
        "The methods after `.list()` need a column of lists. To make one from \
         text, write `.str().split(lit(\",\"))`. Inside `agg`, a column is not \
         a list yet, so leave out `.list()` there.",
    ),
    (
        "expected struct|expected `struct`",
        "The methods after `.struct_()` need a struct. For a list of structs, \
         write `.list().eval(element().struct_()...)`. For JSON text, first \
         call `.str().json_decode(..)`.",
    ),
    (
        "field not found",
        "The column has no field of that name, or is not a struct. Write the \
         name as the task spells it, case included. For a list of structs, \
         write `.list().eval(element().struct_()...)`.",
    ),
    (
        "`explode` operation not supported",
        "`explode` needs a column of lists. To make one from text, write \
         `.str().split(lit(\",\"))`. To open a struct, write `unnest`.",
    ),
    (
        "not supported for dtype `list",
        "This column holds lists. To work inside each, write `.list()` before \
         the call, as in `.list().sum()`. If it came from `agg` and should \
         hold one value, end it there with an aggregate, such as `.first()`.",
    ),
    (
        "not supported for dtype `str",
        "This column holds text, and Polars does not cast for you. First \
         write `.cast(DataType::Float64)` for a number, or \
         `.str().to_date(Default::default())` for a date.",
    ),
    (
        "not supported for dtype `duration",
        "This column holds durations. For a number, write \
         `.dt().total_days(false)` or `.dt().total_seconds(false)`.",
    ),
    (
        "not supported for dtype",
        "Polars does not cast for you. Write `.cast(..)` before this call, \
         with the type that it needs. `cargo course show` prints the types \
         of a query's columns.",
    ),
    (
        "supertype&datetime|comparing datetimes with different",
        "Both sides need the same type, unit and time zone. Cast one to the \
         other's type, or write `.dt().date()` after a timestamp to get a date.",
    ),
    (
        "supertype",
        "These values share one column, so they need one type. Write \
         `.cast(..)` after one of them.",
    ),
    (
        "is non-existent in time zone|is ambiguous in time zone",
        "When the clocks change, a local time may happen twice or never. Give \
         `replace_time_zone` the arguments `lit(\"earliest\")` and \
         `NonExistent::Null`, and fill the nulls as the task says.",
    ),
    (
        "leading integer in the|valid unit to follow|available units",
        "Write a length of time as a number and a short unit, with no space: \
         \"15m\", \"8h\", \"3d\", \"1w\" or \"1mo\".",
    ),
    (
        "index is out of bounds|indices are out of bounds",
        "Positions count from 0, and this one is past the end. To get null \
         there, pass `true` for `null_on_oob`: `get(lit(0), true)`.",
    ),
    (
        "is not sorted|not explicitly sorted",
        "First sort the frame by that column: \
         `.sort([\"at\"], Default::default())`.",
    ),
    (
        "regex error",
        "Polars' patterns have no look-ahead, look-behind or back-reference. \
         Capture the part that you need with `(..)` instead. To match a mark \
         such as `(` itself, write `r\"\\(\"`.",
    ),
    (
        "could not parse&as dtype",
        "Read that column as `DataType::String` in the reader's schema, and \
         then `cast` it. A bad value then becomes null.",
    ),
    (
        "doesn't match the dataframe height&.list.",
        "On a column of lists, `unique`, `filter` and `drop_nulls` remove \
         whole rows, so the column gets too short. To remove items from each \
         list, write the call inside `eval`: \
         `.list().eval(element().unique())`.",
    ),
    (
        "lengths don't match|different lengths|doesn't match the dataframe height|same length as",
        "The columns of a frame must be equally long, but `filter`, `unique`, \
         `drop_nulls` and `explode` on an expression change its length. Call \
         them on the frame instead, or end the expression with an aggregate, \
         such as `.first()`. To remove items inside each list, write \
         `.list().eval(element().unique())`.",
    ),
];

pub(super) fn cure(message: &str) -> Option<&'static str> {
    let message = message.to_lowercase();
    let has_all = |words: &str| words.split('&').all(|w| message.contains(w));
    let found = CURES.iter().find(|(words, _)| words.split('|').any(has_all));
    found.map(|(_, cure)| *cure)
}
