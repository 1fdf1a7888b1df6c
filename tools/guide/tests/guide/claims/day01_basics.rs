use super::*;

#[test]
fn a_result_is_named_after_its_leftmost_input() -> Result<()> {
    let name = |value: Expr| names(table().select([value]));
    assert_eq!(name(col("x") + col("k"))?, "x");
    assert_eq!(name(lit(1) + col("x"))?, "literal");
    let branch = when(col("k").gt(1)).then(col("x")).otherwise(col("k"));
    assert_eq!(name(branch)?, "x");
    assert_eq!(names(sql("SELECT 1 + x FROM t")?)?, "literal");
    Ok(())
}

#[test]
fn with_column_replaces_the_column_of_that_name() -> Result<()> {
    assert_eq!(cells(table().with_column(col("x") + lit(1)))?, "2 null 4");
    Ok(())
}

#[test]
fn stripping_null_takes_a_no_break_space_too() -> Result<()> {
    let strip = |characters| {
        let trimmed = col("x").str().strip_chars(characters);
        let numbers = text(&[" 7\t", "7\u{a0}"]);
        cells(numbers.select([trimmed.cast(DataType::Int64)]))
    };
    assert_eq!(strip(lit(NULL))?, "7 7");
    assert_eq!(strip(lit(" \t\r\n"))?, "7 null");
    Ok(())
}

#[test]
fn a_bare_string_in_otherwise_is_a_column() -> Result<()> {
    let branch = when(col("k").gt(1)).then(lit(0)).otherwise("k");
    assert_eq!(cells(table().select([branch.alias("x")]))?, "1 1 0");
    Ok(())
}

#[test]
fn sql_puts_nulls_first_when_descending() -> Result<()> {
    let query = "SELECT x FROM t ORDER BY x DESC";
    assert_eq!(cells(sql(query)?)?, "null 3 1");
    Ok(())
}
