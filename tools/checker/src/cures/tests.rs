//! The cures, on the errors that Polars really gives.

use polars::prelude::*;

use super::*;

fn table() -> LazyFrame {
    let rows = df!("n" => [1_i64, 1, 300], "text" => ["a,b", " 1", "c"]);
    rows.unwrap().lazy().with_columns([
        col("n").cast(DataType::Int32).cast(DataType::Date).alias("day"),
        col("text").str().split(lit(",")).alias("words"),
    ])
}

fn day_later() -> Expr {
    col("day") + duration(DurationArgs::new().with_days(col("n")))
}

#[test]
fn each_common_error_gets_its_cure() {
    let (n, text, day) = (|| col("n"), || col("text"), || col("day"));
    let of = |value: Expr| table().with_column(value);
    let union = |other| concat([table(), other], Default::default()).unwrap();
    let numbers = int_ranges(lit(0), n(), lit(1), DataType::Int64);
    let keep = ExplodeOptions { empty_as_null: true, keep_nulls: true };
    let cases = [
        (of(day() - n()), "with_days(n)"),
        (of(n() + day()), "with_days(n)"),
        (of((day() - day()) + n()), "total_days"),
        (of(day().gt(lit("2024-01-01"))), "to_date"),
        (of(text().gt(n())), "without quotes"),
        (of(text() * n()), "cast(DataType::Float64)"),
        (of(day().truncate(8)), "`.dt().truncate("),
        (of(n().unique()), "equally long"),
        (of(n().str().to_uppercase()), "cast(DataType::String)"),
        (of(col("words").str().to_uppercase()), "list().eval("),
        (of(n().list().len()), "column of lists"),
        (of(n().struct_().field_by_name("a")), "not a struct"),
        (table().explode(cols(["n"]), keep), "`explode` needs"),
        (of(text().dt().year()), "to_date"),
        (of(col("words").sum()), "`.list().sum()`"),
        (of(col("words").list().get(lit(5), false)), "null_on_oob"),
        (of(text().strict_cast(DataType::Int64)), "strip_chars"),
        (of(n().strict_cast(DataType::Int8)), "wider"),
        (of(text().str().to_date(Default::default())), "StrptimeOptions"),
        (of(text().str().contains(lit("(?=a)"), true)), "look-ahead"),
        (of(day().dt().offset_by(lit("day"))), "short unit"),
        (of(col("t.n")), "no dot"),
        (table().filter(n()), "true or false"),
        (table().select([n(), n()]), "alias"),
        (table().group_by([n()]).agg([n().sum()]), "alias"),
        (table().inner_join(table(), n(), text()), "Cast one key"),
        (union(table().select([n()])), "concat_lf_diagonal"),
        (union(of(n().cast(DataType::Float64))), "to_supertypes"),
        (
            of(numbers.alias("n")).explode(cols(["n", "words"]), keep),
            "leaves out its end",
        ),
    ];
    let mut faults = Vec::new();
    for (query, wanted) in cases {
        let error = query.collect().err().map(|error| error.to_string());
        let given = cure(error.as_deref().unwrap_or_default(), "", None);
        if !given.as_ref().is_some_and(|cure| cure.contains(wanted)) {
            faults.push(format!("no {wanted} for {error:?} in {given:?}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn the_cures_for_dates_run() {
    let parsed = lit("1970-01-03").str().to_date(Default::default());
    let rows = table().filter(day_later().eq(parsed)).collect().unwrap();
    assert_eq!(rows.height(), 2);
}

#[test]
fn text_in_a_variable_wants_lit_and_an_expression_does_not() {
    let error = r#"unable to find column "Kenya"; valid columns: ["lot"]"#;
    let given = |body| cure(error, &format!("fn f() {{ {body} }}"), None);
    let text = given("for name in names { a.eq_missing(name); }").unwrap();
    assert!(text.contains("`lit(name)`"), "{text}");
    let other = given("let name = col(x).max(); a.eq(name);").unwrap();
    assert!(!other.contains("lit("), "{other}");
}

#[test]
fn a_folder_that_is_not_there_is_not_called_a_file_to_read() {
    let error = "No such file or directory (os error 2)";
    for (error, source) in [
        (error.to_owned(), "fs::rename(a, b)"),
        (format!("{error}: FOLDER/scratch/out/a.csv"), "rows.sink(a, b, c)"),
    ] {
        let text = cure(&error, source, None).unwrap();
        assert!(text.contains("create_dir_all"), "{text}");
        assert!(!text.contains("to read"), "{text}");
    }
}

#[test]
fn a_wrong_type_gets_its_cast() {
    for (yours, sparks, wanted) in [
        ("timestamps with a zone", "dates", "`.dt().date()`"),
        ("text", "integers", "`.cast(DataType::Int64)`"),
        ("floats", "decimals of scale 2", "Decimal(38, 2)"),
        ("lists of integers", "integers", "no aggregate"),
    ] {
        let fault = format!(
            "The types differ.\n\n  `a` holds {yours}, Spark has {sparks}"
        );
        let text = cast_for(&fault).unwrap();
        assert!(text.contains(wanted), "{text}");
    }
}
