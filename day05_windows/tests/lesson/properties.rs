//! Every window step against plain loops, on random tables.

use std::collections::BTreeSet;

use testkit::random::{check, date, one_of, table, text};
use testkit::{Rows, Value, json};

use crate::LESSON;
use crate::loops::{History, Sale, distinct, rank, total};

/// Checks `step` on the table `name` against the rows from `expected`.
fn check_step(
    step: &str,
    name: &str,
    columns: &str,
    expected: impl Fn(&[Sale]) -> Vec<Value>,
) {
    let amount = one_of(&[-7, 0, 1, 7, 100]);
    check(table((text(), text(), date(), amount)), |rows| {
        let sales: Vec<_> = (rows.into_iter().enumerate())
            .map(|(position, (place, person, date, amount))| Sale {
                position,
                place,
                person,
                date,
                amount,
            })
            .collect();
        let sandbox = LESSON.sandbox();
        let input = sandbox.input(name, &as_table(name, &sales));
        let expected = Rows::new(columns, expected(&sales));
        sandbox.assert_rows(&format!("{step} {input}"), &expected);
    });
}

fn as_table(name: &str, sales: &[Sale]) -> Rows {
    let rows = sales.iter();
    match name {
        "orders" => Rows::new(
            "name country amount",
            rows.map(|s| (s.person, s.place, s.amount)),
        ),
        "purchases" => Rows::new(
            "customer date amount",
            rows.map(|s| (s.person, s.date, s.amount)),
        ),
        _ => Rows::new(
            "region salesperson date amount",
            rows.map(|s| (s.place, s.person, s.date, s.amount)),
        ),
    }
}

/// Checks a step that adds columns to each row of `purchases`.
fn check_added(step: &str, added: &str, cells: fn(&History) -> Vec<Value>) {
    let columns = format!("customer date amount {added}");
    check_step(step, "purchases", &columns, |sales| {
        let row = |history: History| {
            let Sale { person, date, amount, .. } = history.sale;
            let kept = vec![json!(person), json!(date), json!(amount)];
            json!([kept, cells(&history)].concat())
        };
        History::of_each(sales).map(row).collect()
    });
}

#[test]
fn group_vs_window() {
    let columns = "name country amount country_total";
    check_step("group_vs_window", "orders", columns, |sales| {
        let row = |sale: &Sale| {
            let sum = total(sales, |other| other.place == sale.place);
            json!([sale.person, sale.place, sale.amount, sum])
        };
        sales.iter().map(row).collect()
    });
}

#[test]
fn running_total() {
    check_added("running_total", "running_total", |history| {
        vec![json!(history.running_total())]
    });
}

#[test]
fn ranking() {
    check_added("ranking", "row_number rank dense_rank", |history| {
        let Sale { amount, position, .. } = history.sale;
        let all = history.amounts(|_| true);
        let earlier_ties = history.amounts(|other| {
            other.amount == amount && other.position < position
        });
        let dense = rank(amount, BTreeSet::from_iter(all.clone()));
        let rank = rank(amount, all);
        vec![json!(rank + earlier_ties.len()), json!(rank), json!(dense)]
    });
}

#[test]
fn lag_lead() {
    let added = "purchase_num diff_vs_prev next_amount avg_until_now";
    check_added("lag_lead", added, |history| {
        vec![
            json!(history.number()),
            json!(history.change()),
            json!(history.next_amount()),
            json!(history.rounded_average()),
        ]
    });
}

#[test]
fn last_purchase() {
    let columns = "customer date amount";
    check_step("last_purchase", "purchases", columns, |sales| {
        History::of_each(sales)
            .filter(History::is_last)
            .map(|last| last.sale)
            .map(|sale| json!([sale.person, sale.date, sale.amount]))
            .collect()
    });
}

#[test]
fn challenge() {
    let columns = "region salesperson date amount sale_num running_total \
                   running_avg diff_vs_prev region_total";
    let expected = |sales: &[Sale]| {
        let row = |history: History| {
            let Sale { place, person, date, amount, .. } = history.sale;
            // The total comes from a join, where a null matches nothing.
            let region_total =
                total(sales, |other| place.is_some() && other.place == place);
            json!([
                place,
                person,
                date,
                amount,
                history.number(),
                history.running_total(),
                history.running_average(),
                history.change(),
                region_total,
            ])
        };
        History::of_each(sales).map(row).collect()
    };
    check_step("challenge", "sales", columns, expected);
    check_step("challenge --via tuned", "sales", columns, expected);
}

#[test]
fn seller_ranking() {
    let columns = "salesperson total_sales rank";
    check_step("seller_ranking", "sales", columns, |sales| {
        let people = distinct(sales, |sale| sale.person);
        let sold = |person: &_| total(sales, |sale| sale.person == *person);
        let row = |person| {
            let rank = rank(sold(person), people.iter().map(sold));
            json!([person, sold(person), rank])
        };
        people.iter().map(row).collect()
    });
}

#[test]
fn top_two_per_region() {
    let columns = "region salesperson total_sales rank";
    check_step("top_two_per_region", "sales", columns, |sales| {
        let key = |sale: &Sale| (sale.place, sale.person);
        let sold = |seller: &_| total(sales, |sale| key(sale) == *seller);
        let sellers = distinct(sales, key);
        let mut rows = Vec::new();
        for seller @ (region, person) in &sellers {
            let rivals = sellers.iter().filter(|rival| rival.0 == *region);
            let rank = rank(sold(seller), rivals.map(sold));
            if rank <= 2 {
                rows.push(json!([region, person, sold(seller), rank]));
            }
        }
        rows
    });
}
