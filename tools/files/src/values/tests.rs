use anyhow::Result;

use crate::table::Kind;
use crate::testing::*;

fn csv(kind: Kind, cells: &[&str]) -> Result<DataFrame> {
    csv_with(kind, cells, FileOptions::default())
}

fn csv_with(
    kind: Kind,
    cells: &[&str],
    flags: FileOptions,
) -> Result<DataFrame> {
    let text = format!("a\n{}\n", cells.join("\n"));
    load_with(&table(&[("a", kind)]), "t.csv", &text, flags)
}

#[test]
fn numbers_are_typed_from_the_whole_column() {
    let big = csv(Number, &["9007199254740993", " -2"]);
    assert_same(big, df!("a" => [9007199254740993i64, -2]));
    let (mut cells, mut values) = (vec!["1"; 5000], vec![1.0; 5000]);
    cells.push("0.30000000000000004");
    values.push(0.1 + 0.2);
    assert_same(csv(Number, &cells), df!("a" => values));
}

#[test]
fn numbers_are_never_bent_to_fit() {
    for (cells, problem) in [
        (["1", "9223372036854775808"], "64 bits"),
        (["1", "1e999"], "64 bits"),
        (["1.5", "9007199254740993"], "rounded"),
        (["1", "12%"], "not a number"),
        (["1", "1.23.4"], "not a number"),
        (["1.5", "\"2,5\""], "another decimal mark"),
        (["$1", "2 €"], "another currency"),
    ] {
        let parts = ["line 3", cells[1].trim_matches('"'), problem];
        assert_refused(csv(Number, &cells), &parts);
    }
}

#[test]
fn keys_are_integers_only_when_nothing_is_lost() {
    assert_same(csv(Key, &["1.0", "-2"]), df!("a" => [1i64, -2]));
    for odd in
        ["007", "+34", "A1", "1e3", "1.5", "1.000", "9223372036854775808"]
    {
        assert_same(csv(Key, &["1", odd]), df!("a" => ["1", odd]));
    }
    let table = table(&[("a", Key), ("b", Key)]);
    let json = load(&table, "t.json", r#"{"a": "7", "b": 1e3}"#);
    assert_same(json, df!("a" => ["7"], "b" => [1000i64]));
}

#[test]
fn numbers_are_read_as_people_write_them() {
    for cells in [
        ["1.234,50", "-20,25"],
        ["1,234.50", "(20.25)"],
        ["1 234,5 €", "−20,25 €"],
        ["$1,234.5", "-$20.25"],
        ["1'234.50", "20.25-"],
        ["1,2345E+03", "-20,25"],
    ] {
        let quoted = cells.map(|cell| format!("\"{cell}\""));
        let frame = csv(Number, &[&quoted[0], &quoted[1], "N/A", "-"]);
        let numbers = [Some(1234.5), Some(-20.25), None, None];
        assert_same(frame, df!("a" => numbers));
    }
}

#[test]
fn the_whole_column_settles_the_decimal_mark() {
    assert_same(csv(Number, &["1.234", "0.125"]), df!("a" => [1.234, 0.125]));
    let millions = csv(Number, &["1.234", "1.000.000"]);
    assert_same(millions, df!("a" => [1234i64, 1_000_000]));
    let unsettled = csv(Number, &["80", "1.234"]);
    assert_refused(unsettled, &["line 3", "1.234 or 1234", "--decimal"]);
    let told = |mark| {
        let flags = FileOptions { decimal: Some(mark), ..Default::default() };
        csv_with(Number, &["1.234"], flags)
    };
    assert_same(told(crate::Decimal::Point), df!("a" => [1.234]));
    assert_same(told(crate::Decimal::Comma), df!("a" => [1234i64]));
}

#[test]
fn dates_are_read_as_people_write_them() {
    for cell in [
        "2024-03-25",
        "2024/3/25",
        "20240325",
        "2024-03-25T23:30:00.000+01:00",
        "25/03/2024 9:05",
        "25.03.24",
        "3/25/2024 11:59:59 PM",
        "25/3/2024 0:00:00 a. m.",
        "25-mar-24",
        "Mon, March 25th, 2024",
        "lunes, 25 de marzo de 2024",
    ] {
        let frame = csv(Date, &[&format!("\"{cell}\""), "NULL"]);
        assert_same(frame, df!("a" => [Some(day(2024, 3, 25)), None]));
    }
    for bad in ["2023-02-29", "45376", "mar-24", "2024-03-25 25:00", "soon"] {
        assert_refused(csv(Date, &[bad]), &["line 2", bad, "not a date"]);
    }
}

#[test]
fn the_whole_column_settles_day_or_month_first() {
    let frame = csv(Date, &["03/04/2024", "04/13/2024"]);
    assert_same(frame, df!("a" => [day(2024, 3, 4), day(2024, 4, 13)]));
    assert_same(csv(Date, &["01/01/2024"]), df!("a" => [day(2024, 1, 1)]));
    let parts = ["line 3", "2024-04-03", "2024-03-04", "--date-format"];
    assert_refused(csv(Date, &["01/01/2024", "03/04/2024"]), &parts);
    assert_refused(csv(Date, &["24-03-25"]), &["year-first"]);
    let mixed = csv(Date, &["13/04/2024", "04/13/2024"]);
    assert_refused(mixed, &["line 3", "another order"]);
    for format in ["day-first", "%d/%m/%Y", "dd/MM/yyyy"] {
        let date_format = format.parse().ok();
        let options = FileOptions { date_format, ..Default::default() };
        let frame = csv_with(Date, &["03/04/2024"], options);
        assert_same(frame, df!("a" => [day(2024, 4, 3)]));
    }
}

#[test]
fn an_undeclared_column_in_doubt_stays_text() {
    for cell in [
        "1.234",
        "03/04/2024",
        "10.200.100.150",
        "1.2.10",
        "NA",
        "600 123 456",
        "(212)",
        "12e3",
        "12E3",
        "40-",
    ] {
        let frame = load(&any_table(), "t.csv", format!("a,b\n{cell},x\n"));
        assert_same(frame, df!("a" => [cell], "b" => ["x"]));
    }
}

#[test]
fn a_column_of_nulls_has_its_kinds_type() {
    for (kind, dtype) in [
        (Text, DataType::String),
        (Number, DataType::Int64),
        (Key, DataType::Int64),
        (Date, DataType::Date),
    ] {
        let nulls = Series::full_null("a".into(), 2, &dtype);
        assert_same(csv(kind, &["", ""]), Ok(nulls.into_frame()));
    }
}

#[test]
fn undeclared_columns_are_inferred() {
    let text = "i,f,id,flag,d\n1,1,7,true,2023-01-05\n2,2.5,007,false,\n";
    let expected = df!(
        "i" => [1i64, 2], "f" => [1.0, 2.5], "id" => ["7", "007"],
        "flag" => [true, false], "d" => [Some(day(2023, 1, 5)), None],
    );
    assert_same(load(&any_table(), "t.csv", text), expected);
}
