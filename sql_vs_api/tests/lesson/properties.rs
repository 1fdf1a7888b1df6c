//! Both forms of `windows` against a plain loop, on random tables.

use testkit::Rows;
use testkit::random::{Integer, Text, check, date, key, one_of, table};

use crate::LESSON;

type Transaction = (Integer, Text, Option<f64>);

fn windows_by_loop(transactions: &[Transaction]) -> Rows {
    let mut rows = Vec::new();
    for (here, &(customer, date, amount)) in transactions.iter().enumerate() {
        let (mut total, mut rank) = (None, 1);
        for (there, other) in transactions.iter().enumerate() {
            let &(other_customer, other_date, other_amount) = other;
            if other_customer != customer {
                continue;
            }
            if let Some(value) = other_amount
                && (other_date, there) <= (date, here)
            {
                total = Some(total.unwrap_or(0.0) + value);
            }
            // `None` is less than any number, so nulls rank last.
            if other_amount > amount || other_amount == amount && there < here
            {
                rank += 1;
            }
        }
        rows.push((customer, date, amount, total, rank));
    }
    Rows::new("customer_id sale_date amount running_total amount_rank", rows)
}

#[test]
fn windows_in_both_forms() {
    // Quarters add up exactly, in any order.
    let amount = one_of(&[-2.5, 0.25, 2.5, 1000.75]);
    check(table((key(), date(), amount)), |transactions| {
        let rows = Rows::new(
            "customer_id region_id product_id sale_date amount status \
             loyalty_years",
            transactions.iter().map(|&(customer, date, amount)| {
                (customer, 1, 1, date, amount, "ACTIVE", 1)
            }),
        );
        let sandbox = LESSON.sandbox();
        let input = sandbox.input("transactions", &rows);
        let expected = windows_by_loop(&transactions);
        for form in ["sql", "api"] {
            let command = format!("windows --via {form} {input}");
            sandbox.assert_rows(&command, &expected);
        }
    });
}
