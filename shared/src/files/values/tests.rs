use anyhow::Result;

use crate::files::testing::*;
use crate::table::Kind;

fn csv(kind: Kind, cells: &[&str]) -> Result<DataFrame> {
    let text = format!("a\n{}\n", cells.join("\n"));
    load(&table(&[("a", kind)]), "t.csv", &text)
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
        (["1", "Nan"], "not a number"),
    ] {
        assert_refused(csv(Number, &cells), &["line 3", cells[1], problem]);
    }
}

#[test]
fn keys_are_integers_only_when_nothing_is_lost() {
    assert_same(csv(Key, &["1.0", "-2"]), df!("a" => [1i64, -2]));
    for odd in ["007", "+34", "A1", "1e3", "1.5", "9223372036854775808"] {
        assert_same(csv(Key, &["1", odd]), df!("a" => ["1", odd]));
    }
    let table = table(&[("a", Key), ("b", Key)]);
    let json = load(&table, "t.json", r#"{"a": "7", "b": 1e3}"#);
    assert_same(json, df!("a" => ["7"], "b" => [1000i64]));
}

#[test]
fn dates_are_iso() {
    assert_same(csv(Date, &["2024-02-29"]), df!("a" => [day(2024, 2, 29)]));
    for bad in ["2023-02-29", "05-01-23", "03/04/2024", "20230105"] {
        assert_refused(csv(Date, &[bad]), &["line 2", bad, "not a date"]);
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
    assert_same(load(&table(&[]).open(), "t.csv", text), expected);
}
