//! The code of `docs/rust.md`, compiled and run.

use polars::error::to_compute_err;
use serde::Deserialize;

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
    let fixed = [col("country"), col("amount")];
    let mut growing = vec![col("country")];
    growing.push(col("amount"));
    let from_array = orders().select(fixed).collect()?;
    assert_eq!(from_array, orders().select(growing).collect()?);
    Ok(())
}

#[test]
fn options_come_in_a_struct_and_none_is_null() -> Result<()> {
    let descending =
        SortMultipleOptions::default().with_order_descending(true);
    let args =
        JoinArgs { nulls_equal: true, ..JoinArgs::new(JoinType::Left) };
    let wide = UnionArgs { to_supertypes: true, ..Default::default() };
    assert_eq!(amounts(orders().sort(["amount"], descending))?, "120 40");
    assert_eq!(args.how, JoinType::Left);
    assert_eq!(
        amounts(concat([orders(), orders()], wide)?)?,
        "40 120 40 120"
    );

    let ages = [Some(29), None];
    let people = df!("age" => ages)?;
    let second = ages[1].unwrap_or(0);
    assert_eq!((people["age"].null_count(), second), (1, 0));
    Ok(())
}

#[test]
fn a_reference_or_a_closure_can_be_used_twice() -> Result<()> {
    let keys = [col("country")];
    let total = col("amount").sum().over(&keys)?;
    let most = col("amount").max().over(&keys)?;
    assert_eq!(amounts(orders().select([total - most]))?, "40 40");

    let amount = || col("amount");
    let above = |limit: i64| amount().gt(limit);
    let between = above(50).and(above(200).not());
    assert_eq!(amounts(orders().filter(between))?, "120");
    Ok(())
}

#[test]
fn text_and_numbers_convert_on_request() {
    let country: &str = "ES";
    let label: String = format!("total_{country}");
    let field = Field::new(label.into(), DataType::Int64);
    let pattern = r"\d+";
    let query = r#"SELECT "amount" FROM orders"#;
    assert_eq!(field.name, "total_ES");
    assert_eq!([pattern, query], ["\\d+", "SELECT \"amount\" FROM orders"]);

    const LIMIT: i64 = 1_000;
    let rows: usize = 3;
    let room = LIMIT - rows as i64;
    assert_eq!(room, 997);
}

#[test]
fn a_loop_or_an_iterator_builds_expressions() -> Result<()> {
    let names = ["amount"];
    let mut maxima = Vec::new();
    for name in names {
        maxima.push(col(name).max());
    }
    let sums: Vec<Expr> = names.into_iter().map(|n| col(n).sum()).collect();
    let means = names.iter().map(|n| col(*n).mean()).collect::<Vec<_>>();
    assert_eq!(amounts(orders().select(maxima))?, "120");
    assert_eq!(amounts(orders().select(sums))?, "160");
    assert_eq!(amounts(orders().select(means))?, "80.0");
    Ok(())
}

fn describe(rows: usize, age: Option<i64>) -> PolarsResult<String> {
    let mut known = Vec::new();
    let unit = if rows == 1 { "row" } else { "rows" };
    let group = match age {
        None => "unknown",
        Some(0..=17) => "child",
        Some(_) => "adult",
    };
    if let Some(years) = age {
        known.push(years);
    }
    let Some(years) = age else { polars_bail!(ComputeError: "no age") };
    Ok(format!("{unit} {group} {known:?} {years}"))
}

#[test]
fn the_first_pattern_that_fits_wins() -> Result<()> {
    assert_eq!(describe(1, Some(17))?, "row child [17] 17");
    assert_eq!(describe(2, Some(18))?, "rows adult [18] 18");
    assert!(describe(1, None).is_err());
    Ok(())
}

#[derive(Debug, Default, Deserialize)]
struct Person {
    name: String,
    age: Option<i64>,
}

impl Person {
    fn is_adult(&self) -> bool {
        self.age >= Some(18)
    }
}

fn adult(json: &str) -> PolarsResult<Person> {
    let person: Person =
        serde_json::from_str(json).map_err(to_compute_err)?;
    polars_ensure!(person.is_adult(), ComputeError: "{} is a child", person.name);
    Ok(person)
}

#[test]
fn another_librarys_error_becomes_a_polars_one() -> Result<()> {
    assert_eq!(adult(r#"{"name": "Ana", "age": 18}"#)?.name, "Ana");
    let child = adult(r#"{"name": "Bo", "age": 9}"#).unwrap_err();
    assert_eq!(child.to_string(), "Bo is a child");
    assert!(adult("{").is_err());
    Ok(())
}

#[test]
fn a_list_type_boxes_its_items_type() {
    let tags = DataType::List(Box::new(DataType::String));
    let schema =
        Arc::new(Schema::from_iter([Field::new("tags".into(), tags)]));
    assert!(schema.get("tags").is_some_and(DataType::is_list));
}
