//! Says how a table differs from Spark's: schema first, then rows matched by
//! content, so that one missing row does not shift the rest.

use serde_json::Value;

use crate::table::{Table, grid, spelled};
use crate::types::Type;

type Row = Vec<Value>;

const MAX_ROWS_SHOWN: usize = 8;

pub fn describe(
    yours: &Table,
    spark: &Table,
    ordered: bool,
) -> Option<String> {
    names(yours, spark)
        .or_else(|| types(yours, spark))
        .or_else(|| rows(yours, spark))
        .or_else(|| order(yours, spark).filter(|_| ordered))
}

fn names(yours: &Table, spark: &Table) -> Option<String> {
    if yours.columns == spark.columns {
        return None;
    }
    let only_in = |one: &Table, other: &Table| -> Vec<String> {
        let own = one.columns.iter().filter(|c| !other.columns.contains(c));
        own.map(|name| format!("`{name}`")).collect()
    };
    let (missing, extra) = (only_in(spark, yours), only_in(yours, spark));
    let mut faults = Vec::new();
    if !missing.is_empty() {
        faults.push(format!("Missing: {}.", missing.join(", ")));
    }
    if !extra.is_empty() {
        faults.push(format!("Not asked for: {}.", extra.join(", ")));
    }
    if faults.is_empty() {
        faults.push("They are in another order.".to_owned());
    }
    Some(format!(
        "The columns differ. {}\n\n  yours    {}\n  Spark's  {}",
        faults.join(" "),
        yours.columns.join(", "),
        spark.columns.join(", ")
    ))
}

fn types(yours: &Table, spark: &Table) -> Option<String> {
    let pairs = yours.parsed_types().into_iter().zip(spark.parsed_types());
    let faults: Vec<_> = (yours.columns.iter().zip(pairs))
        .filter(|(_, (yours, spark))| !spark.accepts(yours))
        .map(|(name, (a, b))| (name, a.in_words(), b.in_words()))
        .map(|(name, a, b)| format!("  `{name}` holds {a}, Spark has {b}"))
        .collect();
    (!faults.is_empty())
        .then(|| format!("The types differ.\n\n{}", faults.join("\n")))
}

fn rows(yours: &Table, spark: &Table) -> Option<String> {
    let mut extra: Vec<_> = yours.rows.iter().collect();
    let mut missing: Vec<_> = spark.rows.iter().collect();
    let (width, types) = (spark.columns.len(), spark.parsed_types());
    let mut changed = Vec::new();
    // Equal rows pair off first, then those that differ in one cell, and so
    // on while at least half of a row agrees.
    for differences in 0..=width / 2 {
        missing.retain(|wanted| {
            // If only half the cells agree, the first must be one of them. It
            // is usually the key.
            let is_near = |got: &&Row| {
                distance(&types, got, wanted) == differences
                    && (differences * 2 < width.max(1)
                        || types[0].same(&got[0], &wanted[0]))
            };
            // A float that is merely close must not take an equal one's place.
            let equal = extra.iter().position(|got| got == wanted);
            let near = || extra.iter().position(is_near);
            let Some(position) = equal.or_else(near) else {
                return true;
            };
            let got = extra.remove(position);
            if differences > 0 {
                changed.push(marked(&types, got, wanted));
            }
            false
        });
    }
    let shown = |rows: Vec<&Row>| -> Vec<Vec<String>> {
        rows.iter().map(|row| spelled(&types, row)).collect()
    };
    let sections = [
        ("Cells that differ:", changed),
        ("Rows that Spark has and you lack:", shown(missing)),
        ("Rows that you have and Spark lacks:", shown(extra)),
    ];
    let sections: Vec<_> = (sections.into_iter())
        .filter(|(_, rows)| !rows.is_empty())
        .map(|(title, rows)| section(title, &spark.columns, rows))
        .collect();
    (!sections.is_empty()).then(|| sections.join("\n\n"))
}

fn order(yours: &Table, spark: &Table) -> Option<String> {
    let mut pairs = yours.rows.iter().zip(&spark.rows);
    let types = spark.parsed_types();
    let position = pairs.position(|(a, b)| distance(&types, a, b) > 0)?;
    let labelled = |label: &str, table: &Table| {
        let cells = spelled(&types, &table.rows[position]);
        [label.to_owned()].into_iter().chain(cells).collect()
    };
    let title = format!(
        "The rows are right, but not in the order asked for. Row {}:",
        position + 1
    );
    let header = [&[String::new()], spark.columns.as_slice()].concat();
    let rows = vec![labelled("yours", yours), labelled("Spark's", spark)];
    Some(section(&title, &header, rows))
}

fn section(title: &str, header: &[String], rows: Vec<Vec<String>>) -> String {
    let hidden = rows.len().saturating_sub(MAX_ROWS_SHOWN);
    let mut lines = vec![header.to_vec()];
    lines.extend(rows.into_iter().take(MAX_ROWS_SHOWN));
    let mut text = grid(&lines);
    if hidden > 0 {
        text += &format!("\nand {hidden} more");
    }
    format!("{title}\n\n{}", textwrap::indent(&text, "  "))
}

fn marked(types: &[Type], got: &Row, wanted: &Row) -> Vec<String> {
    let cell = |(kind, (got, wanted)): (&Type, _)| match kind
        .same(got, wanted)
    {
        true => kind.spell(got),
        false => {
            format!("{}, Spark has {}", kind.spell(got), kind.spell(wanted))
        }
    };
    types.iter().zip(got.iter().zip(wanted)).map(cell).collect()
}

/// The number of cells that differ.
fn distance(types: &[Type], got: &Row, wanted: &Row) -> usize {
    let cells = types.iter().zip(got.iter().zip(wanted));
    cells.filter(|(kind, (got, wanted))| !kind.same(got, wanted)).count()
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn table(types: [&str; 2], rows: Value) -> Table {
        let table =
            json!({"columns": ["k", "n"], "types": types, "rows": rows});
        serde_json::from_value(table).unwrap()
    }

    fn counts(rows: Value) -> Table {
        table(["string", "bigint"], rows)
    }

    #[test]
    fn a_missing_row_does_not_shift_the_rest() {
        let spark = counts(json!([["a", 1], ["b", 2], ["c", 3]]));
        let yours = counts(json!([["b", 2], ["c", 4]]));
        assert_eq!(
            describe(&yours, &spark, false).unwrap(),
            "Cells that differ:\n\n  k  n\n  c  4, Spark has 3\n\n\
             Rows that Spark has and you lack:\n\n  k  n\n  a  1"
        );
    }

    #[test]
    fn floats_that_are_close_pair_with_their_equals() {
        let of = |floats: [f64; 3]| {
            table(
                ["string", "double"],
                json!(floats.map(|x| json!(["a", x]))),
            )
        };
        let (low, middle, high) = (1e7, 1e7 + 0.01, 1e7 + 0.02);
        let (yours, spark) =
            (of([middle, high, low]), of([low, middle, high]));
        assert_eq!(describe(&yours, &spark, false), None);
    }

    #[test]
    fn rows_with_other_keys_are_not_paired() {
        let (yours, spark) = (json!([["a", 1]]), json!([["b", 1]]));
        let text = describe(&counts(yours), &counts(spark), false).unwrap();
        assert!(text.starts_with("Rows that Spark has"), "{text}");
    }

    #[test]
    fn a_repeated_row_is_an_extra_row() {
        let yours = counts(json!([["a", 1], ["a", 1]]));
        let text = describe(&yours, &counts(json!([["a", 1]])), false);
        assert!(text.unwrap().starts_with("Rows that you have"));
    }

    #[test]
    fn order_counts_only_when_asked_for() {
        let spark = counts(json!([["a", 1], ["b", 2]]));
        let yours = counts(json!([["b", 2], ["a", 1]]));
        assert_eq!(describe(&yours, &spark, false), None);
        assert!(describe(&yours, &spark, true).unwrap().contains("Row 1:"));
    }

    #[test]
    fn a_wrong_type_is_named() {
        let spark = table(["string", "int"], json!([["a", 1]]));
        let floats = table(["string", "double"], json!([["a", 1.0]]));
        let text = describe(&floats, &spark, false).unwrap();
        assert!(text.ends_with("`n` holds floats, Spark has integers"));
    }

    /// Whether your cell passes for Spark's. Each is a type, a space and JSON.
    fn passes(yours: &str, spark: &str) -> bool {
        let [yours, spark] = [yours, spark].map(|typed| {
            let (kind, cell) = typed.split_once(' ').unwrap();
            let cell: Value = cell.parse().unwrap();
            table(["string", kind], json!([["a", cell]]))
        });
        describe(&yours, &spark, false).is_none()
    }

    #[test]
    fn harmless_differences_in_a_cell_pass() {
        let a = r#"{"key": "a", "value": 0.5}"#;
        let b = r#"{"key": "b", "value": 0.5}"#;
        let entries =
            format!("array<struct<key:string,value:double>> [{b}, {a}]");
        for (yours, spark) in [
            ("bigint 1", "int 1"),
            (r#"decimal(38,2) "1.50""#, r#"decimal(10,2) "1.50""#),
            (r#"decimal(10,2) "1.50""#, "double 1.5"),
            (r#"double "NaN""#, r#"double "NaN""#),
            ("array<bigint> [2, 1, 1]", "bag<int> [1, 1, 2]"),
            (&entries, &format!("map<string,double> [{a}, {b}]")),
        ] {
            assert!(passes(yours, spark), "{yours} for {spark}");
        }
    }

    #[test]
    fn other_differences_in_a_cell_fail() {
        for (yours, spark) in [
            (r#"decimal(10,1) "1.5""#, r#"decimal(10,2) "1.50""#),
            (r#"decimal(10,2) "1.51""#, r#"decimal(10,2) "1.50""#),
            ("double 1.5", r#"decimal(10,2) "1.50""#),
            ("timestamp_ntz null", "timestamp null"),
            ("timestamp null", "timestamp_ntz null"),
            ("array<bigint> [2, 1, 1]", "array<int> [1, 1, 2]"),
            ("array<bigint> [2, 1, 1]", "bag<int> [1, 2, 2]"),
            ("struct<x:int> null", r#"struct<x:int> {"x": null}"#),
            ("struct<y:int> null", "struct<x:int> null"),
            ("bigint 9007199254740992", "bigint 9007199254740993"),
        ] {
            assert!(!passes(yours, spark), "{yours} for {spark}");
        }
        let nan = r#"double "NaN""#;
        for other in ["double null", "double 0.0", r#"double "Infinity""#] {
            assert!(!passes(other, nan) && !passes(nan, other), "{other}");
        }
    }
}
