//! A random table, saved in a random dialect, reads back equal or is refused
//! as ambiguous, and then reads back equal with the flag.

use chrono::{Datelike, NaiveDate};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::Decimal::{Comma, Point};
use crate::testing::{
    Date, FileOptions, Number, Text, assert_refused, assert_same, day, df,
    load_with, table,
};

/// A text, a number in thousandths, and a date.
type Row = (String, Option<i64>, Option<NaiveDate>);

#[derive(Clone, Debug)]
struct Dialect {
    separator: u8,
    line_end: &'static str,
    encoding: &'static str,
    above: &'static str,
    decimal_comma: bool,
    grouped: bool,
    date_pattern: &'static str,
    null: &'static str,
    quote_all: bool,
    padding: usize,
    order: Vec<usize>,
}

fn rows() -> impl Strategy<Value = Vec<Row>> {
    let text = prop_oneof!["[a-cñÍ][a-cñ ,;|\t\"\n]{0,6}", "NA|007|NULL|1,5"];
    let number =
        prop_oneof![-9_999_999_999..9_999_999_999_i64, 1001..99_999_i64];
    let date = (1..=12_u32, 1..=15_u32).prop_map(|(m, d)| day(2024, m, d));
    let row = (text, prop::option::of(number), prop::option::of(date));
    prop::collection::vec(row, 0..6)
}

prop_compose! {
    fn dialects()(
        separator in select(b",;\t|".to_vec()),
        line_end in select(vec!["\n", "\r\n", "\r"]),
        encoding in select(vec!["utf-8", "bom", "utf-16", "windows-1252"]),
        above in select(vec!["", "\n", "Sales\n", "Sales, by day; 2024\n\n"]),
        (decimal_comma, grouped, quote_all) in any::<(bool, bool, bool)>(),
        date_pattern in select(vec![
            "%Y-%m-%d", "%d/%m/%Y", "%-m/%-d/%y", "%d.%m.%Y 10:30", "%b %-d, %Y",
        ]),
        null in select(vec!["", "NULL", "N/A"]),
        padding in 0..3_usize,
        order in Just(vec![0, 1, 2, 3]).prop_shuffle(),
    ) -> Dialect {
        Dialect {
            separator, line_end, encoding, above, decimal_comma, grouped,
            date_pattern, null, quote_all, padding, order,
        }
    }
}

impl Dialect {
    fn number(&self, thousandths: i64) -> String {
        let (point, spacer) =
            if self.decimal_comma { (',', '.') } else { ('.', ',') };
        let mut whole = (thousandths.abs() / 1000).to_string();
        if self.grouped {
            for at in (1..whole.len()).rev().skip(2).step_by(3) {
                whole.insert(at, spacer);
            }
        }
        let sign = if thousandths < 0 { "-" } else { "" };
        format!("{sign}{whole}{point}{:03}", thousandths.abs() % 1000)
    }

    fn line(&self, cells: [String; 4]) -> String {
        let style = match self.quote_all {
            true => csv::QuoteStyle::Always,
            false => csv::QuoteStyle::Necessary,
        };
        let mut writer = csv::WriterBuilder::new()
            .delimiter(self.separator)
            .quote_style(style)
            .from_writer(Vec::new());
        let cells = self.order.iter().map(|at| cells[*at].as_str());
        writer.write_record(cells.chain(vec![""; self.padding])).unwrap();
        let mut line =
            String::from_utf8(writer.into_inner().unwrap()).unwrap();
        line.pop();
        line + self.line_end
    }

    fn save(&self, rows: &[Row]) -> Vec<u8> {
        let mut text = self.above.replace('\n', self.line_end);
        text += &self.line([" T", "N ", "d", "other"].map(str::to_owned));
        for (words, number, date) in rows {
            let number = number.map(|n| self.number(n));
            let date = date.map(|d| d.format(self.date_pattern).to_string());
            let [number, date] =
                [number, date].map(|c| c.unwrap_or(self.null.to_owned()));
            text += &self.line([words.clone(), number, date, "x".to_owned()]);
        }
        let marked = format!("\u{feff}{text}");
        match self.encoding {
            "utf-8" => text.into_bytes(),
            "bom" => marked.into_bytes(),
            "utf-16" => {
                marked.encode_utf16().flat_map(u16::to_le_bytes).collect()
            }
            _ => encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
        }
    }

    /// The flags without which no reader could know what `rows` say.
    fn needed_flags(&self, rows: &[Row]) -> FileOptions {
        let numbers: Vec<_> = rows.iter().filter_map(|row| row.1).collect();
        let dates: Vec<_> = rows.iter().filter_map(|row| row.2).collect();
        let mut flags = FileOptions::default();
        if !numbers.is_empty()
            && numbers.iter().all(|n| (1000..1_000_000).contains(&n.abs()))
        {
            flags.decimal =
                Some(if self.decimal_comma { Comma } else { Point });
        }
        if dates.iter().all(|d| d.day() <= 12)
            && dates.iter().any(|d| d.day() != d.month())
        {
            flags.date_format = match &self.date_pattern[..3] {
                "%d/" | "%d." => "day-first".parse().ok(),
                "%-m" => "month-first".parse().ok(),
                _ => None,
            };
        }
        flags
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(2024),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_dialect_reads_back_equal(rows in rows(), dialect in dialects()) {
        let table = table(&[("t", Text), ("n", Number), ("d", Date)]);
        let (bytes, needed) = (dialect.save(&rows), dialect.needed_flags(&rows));
        let read = |options| load_with(&table, "t.csv", &bytes, options);
        if needed.decimal.is_some() {
            assert_refused(read(FileOptions::default()), &["--decimal"]);
        }
        if needed.date_format.is_some() {
            let others = FileOptions { date_format: None, ..needed.clone() };
            assert_refused(read(others), &["--date-format"]);
        }
        let frame = read(needed).map(|mut frame| {
            let floats = frame["n"].cast(&polars::prelude::DataType::Float64);
            frame.with_column(floats.unwrap()).unwrap().clone()
        });
        let texts: Vec<_> = rows.iter().map(|r| r.0.as_str()).collect();
        let number = |row: &Row| Some(row.1? as f64 / 1000.0);
        let numbers: Vec<_> = rows.iter().map(number).collect();
        let dates: Vec<_> = rows.iter().map(|r| r.2).collect();
        assert_same(frame, df!("t" => texts, "n" => numbers, "d" => dates));
    }
}
