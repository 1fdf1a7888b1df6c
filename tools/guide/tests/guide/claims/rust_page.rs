//! The code of `docs/rust.md`, compiled and run.

use super::*;

fn orders() -> LazyFrame {
    let orders = df!("country" => ["ES", "ES"], "amount" => [40_i64, 120]);
    orders.unwrap().lazy()
}

fn amounts(orders: LazyFrame) -> Result<String> {
    cells(orders.select([col("amount").alias("x")]))
}

#[test]
fn every_block_of_the_page_is_in_this_file() -> Result<()> {
    let squeezed = |code: &str| code.split_whitespace().collect::<String>();
    let here = squeezed(include_str!("rust_page.rs"));
    let page =
        std::fs::read_to_string(crate::workspace().join("docs/rust.md"))?;
    let blocks: Vec<_> = page.split("```rust").skip(1).collect();
    assert!(!blocks.is_empty());
    for block in blocks {
        let (code, _) = block.split_once("```").expect("a closing fence");
        assert!(here.contains(&squeezed(code)), "not compiled:{code}");
    }
    Ok(())
}

fn with_total(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = col("amount").sum().over([col("country")])?;
    Ok(orders.with_column(total.alias("total")))
}

#[test]
fn a_question_mark_takes_the_value_out() -> Result<()> {
    assert_eq!(names(with_total(orders())?)?, "country amount total");
    Ok(())
}

#[test]
fn a_clone_can_be_used_apart() -> Result<()> {
    let orders = orders();
    let large = orders.clone().filter(col("amount").gt(100));
    let small = orders.filter(col("amount").lt_eq(100));
    assert_eq!([amounts(large)?, amounts(small)?], ["120", "40"]);
    Ok(())
}

#[test]
fn methods_compare_rows_and_operators_compare_expressions() -> Result<()> {
    let doubled = col("amount") * lit(2);
    let wanted = doubled.gt(100).and(col("country").eq(lit("ES")));
    assert_eq!(amounts(orders().filter(wanted))?, "120");
    let always = col("amount") != lit(40);
    assert_eq!(amounts(orders().filter(lit(always)))?, "40 120");
    Ok(())
}

#[test]
fn select_takes_an_array_or_a_vec() -> Result<()> {
    let names = ["amount"];
    let fixed = [col("country"), col("amount")];
    let mut growing = vec![col("country")];
    growing.push(col("amount"));
    let sums: Vec<Expr> = names.into_iter().map(|n| col(n).sum()).collect();
    let from_array = orders().select(fixed).collect()?;
    assert_eq!(from_array, orders().select(growing).collect()?);
    assert_eq!(amounts(orders().select(sums))?, "160");
    Ok(())
}

#[test]
fn options_come_in_a_struct_and_none_is_null() -> Result<()> {
    let descending =
        SortMultipleOptions::default().with_order_descending(true);
    let args =
        JoinArgs { nulls_equal: true, ..JoinArgs::new(JoinType::Left) };
    assert_eq!(amounts(orders().sort(["amount"], descending))?, "120 40");
    assert_eq!(args.how, JoinType::Left);

    let ages = [Some(29), None];
    let people = df!("age" => &ages)?;
    assert_eq!(people["age"].null_count(), 1);
    Ok(())
}
