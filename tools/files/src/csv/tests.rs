use crate::testing::*;

fn pairs(text: &str) -> anyhow::Result<DataFrame> {
    load(&table(&[("a", Text), ("n", Number)]), "t.csv", text)
}

#[test]
fn text_stays_as_typed() {
    let text = "\u{feff}a,n\r\n,1\r\n\"\",2\r\nNULL,3\r\n\
                    \"x,\"\"\ny\",\"4\"\r\n NA,";
    let a = [None, Some(""), Some("NULL"), Some("x,\"\ny"), Some(" NA")];
    let n = [Some(1i64), Some(2), Some(3), Some(4), None];
    assert_same(pairs(text), df!("a" => a, "n" => n));
}

#[test]
fn blank_lines_are_rows_only_in_a_single_column() {
    for text in ["\na,n\n\nx,1\n\ny,2\n\n", "a,n\r\n\r\nx,1\r\ny,2\r\n\r\n"] {
        assert_same(pairs(text), df!("a" => ["x", "y"], "n" => [1i64, 2]));
    }
    let single = load(&table(&[("a", Text)]), "t.csv", "a\n\nx\n\n");
    assert_same(single, df!("a" => [None, Some("x"), None]));
}

#[test]
fn a_header_alone_is_an_empty_table() {
    for text in ["a,n", "a,n\n", "a,n\n\n"] {
        assert_same(pairs(text), df!("a" => [""; 0], "n" => [0i64; 0]));
    }
}

#[test]
fn errors_name_the_line() {
    for (rest, problem) in [
        ("x,1,2\n", "row has 3"),
        ("\"x,1\ny,2\n", "never closed"),
        ("\"x\"y,1\n", "double quote"),
        ("x,ten\n", "column \"n\": \"ten\""),
    ] {
        let frame = pairs(&format!("a,n\n\"two\nlines\",1\n\n{rest}"));
        assert_refused(frame, &["t.csv, line 5", problem]);
    }
}

#[test]
fn every_separator_and_line_end_gives_the_same_rows() {
    for separator in [",", ";", "\t", "|"] {
        for end in ["\n", "\r\n", "\r"] {
            let text =
                "Report\n\nN,other,A,,\n1,?,\"x\u{1}y\",,\n,,,,\n2,?,z\n";
            let text = text.replace(',', separator).replace('\n', end);
            let first = format!("x{separator}y");
            let expected = df!("a" => [&first, "z"], "n" => [1i64, 2]);
            assert_same(pairs(&text.replace('\u{1}', separator)), expected);
        }
    }
}

#[test]
fn excels_separator_line_is_obeyed_and_counted() {
    let frame = pairs("sep=:\r\na:n\r\nx,y:1\r\n");
    assert_same(frame, df!("a" => ["x,y"], "n" => [1i64]));
    assert_refused(pairs("sep=;\na;n\nx;ten\n"), &["line 3"]);
}

#[test]
fn a_value_beyond_the_header_is_not_cut_off() {
    assert_refused(pairs("a,n,\nx,80,5\n"), &["line 2", "\"5\" is under no"]);
}

#[test]
fn quotes_may_be_escaped_as_spark_does() {
    let table = table(&[("a", Text), ("n", Number)]);
    let text = "a,n\n\"say \\\"hi\\\"\",1.234\n\"c:\\\\, d\",\n,\n";
    let a = [Some("say \"hi\""), Some("c:\\, d"), None];
    let expected = df!("a" => a, "n" => [Some(1.234), None, None]);
    assert_same(load(&table, "part-00000.csv", text), expected);
    let renamed = pairs("a,n\n\"a \\\"b\\\", c\",1\n5\" nail,2\n");
    let a = ["a \"b\", c", "5\" nail"];
    assert_same(renamed, df!("a" => a, "n" => [1i64, 2]));
}

#[test]
fn with_every_field_quoted_an_empty_one_is_null() {
    let frame = pairs("\"a\",\"n\"\n\"\",\"1\"\n\"x\",\"\"\n");
    let n = [Some(1i64), None];
    assert_same(frame, df!("a" => [None, Some("x")], "n" => n));
}

#[test]
fn encodings_are_recognised() {
    let text = "a,n\nÍñigo €,1\n";
    let units = || "\u{feff}".encode_utf16().chain(text.encode_utf16());
    let little: Vec<_> = units().flat_map(u16::to_le_bytes).collect();
    let big: Vec<_> = units().flat_map(u16::to_be_bytes).collect();
    let ansi = encoding_rs::WINDOWS_1252.encode(text).0;
    let table = table(&[("a", Text)]);
    for bytes in [&little, &little[2..], &big, &big[2..], &ansi] {
        assert_same(load(&table, "t.txt", bytes), df!("a" => ["Íñigo €"]));
    }
    let mac = b"a\nPe\x96a\n";
    assert_refused(load(&table, "t.csv", mac), &["line 2", "--encoding"]);
    let encoding = Some(encoding_rs::MACINTOSH);
    let options = FileOptions { encoding, ..Default::default() };
    let told = load_with(&table, "t.csv", mac, options);
    assert_same(told, df!("a" => ["Peña"]));
    let damaged = load(&table, "t.csv", b"a\nPe\xC3\xB1a\nPe\xF1a\n");
    assert_refused(damaged, &["line 3", "not UTF-8"]);
}

#[test]
fn an_unknown_table_is_laid_out_by_its_shape() {
    let open = any_table();
    let frame = load(&open, "t.csv", "Sales, 2024\n\nx;y\n1,5;2,5\n");
    assert_same(frame, df!("x" => [1.5], "y" => [2.5]));
    for text in ["a;b,c\n1;2,3\n", "name\nRuiz, Ana\nSoto, Bo\n"] {
        assert_refused(load(&open, "t.csv", text), &["--separator"]);
    }
}

#[test]
fn a_clean_file_goes_to_polars_own_scan() -> anyhow::Result<()> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("t.csv");
    std::fs::write(&path, "n,d,a\n1.5,2024-01-31,\"x, y\"\n2,,NA\n")?;
    let expected = df!(
        "n" => [1.5, 2.0], "d" => [Some(day(2024, 1, 31)), None],
        "a" => ["x, y", "NA"],
    );
    let declared = table(&[("n", Number), ("d", Date), ("a", Text)]);
    for table in [declared, any_table()] {
        let frame = scan(&table, &path)?;
        assert!(frame.explain(true)?.contains("Csv SCAN"));
        assert_same(Ok(frame.collect()?), expected.clone());
    }
    Ok(())
}

#[test]
fn a_space_after_every_separator_is_not_text() {
    let frame = pairs("n, a\n1, x\n2, \"y\"\n");
    assert_same(frame, df!("a" => ["x", "y"], "n" => [1i64, 2]));
    assert_same(pairs("n,a\n1, x\n"), df!("a" => [" x"], "n" => [1i64]));
}
