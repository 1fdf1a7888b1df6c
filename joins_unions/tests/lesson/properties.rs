//! Joins and unions against plain loops, on random tables.

use std::collections::BTreeSet;

use testkit::Rows;
use testkit::random::{Integer, Text, check, key, table, text};

use crate::LESSON;

type Row = (Integer, Text);

/// Checks a step that reads `employees` and one `other` table.
fn check_step(
    step: &str,
    (other, columns): (&str, &str),
    expected: impl Fn(&[Row], &[Row]) -> Rows,
) {
    check((table((key(), text())), table((key(), text()))), |(a, b)| {
        let sandbox = LESSON.sandbox();
        let left = sandbox.input("employees", &Rows::new("ID Nombre", &a));
        let right = sandbox.input(other, &Rows::new(columns, &b));
        let command = format!("{step} {left} {right}");
        sandbox.assert_rows(&command, &expected(&a, &b));
    });
}

fn matches(id: Integer, rows: &[Row]) -> Vec<Text> {
    let matching = rows.iter().filter(|row| id.is_some() && row.0 == id);
    matching.map(|row| row.1).collect()
}

fn check_join(step: &str) {
    let keeps_employees = matches!(step, "left" | "full");
    let keeps_departments = matches!(step, "right" | "full");
    let other = ("departments", "ID Departamento");
    check_step(step, other, |employees, departments| {
        let mut rows = Vec::new();
        for &(id, name) in employees {
            let found = matches(id, departments);
            if found.is_empty() && keeps_employees {
                rows.push((id, name, None));
            }
            for department in found {
                rows.push((id, name, department));
            }
        }
        for &(id, department) in departments {
            if matches(id, employees).is_empty() && keeps_departments {
                rows.push((id, None, department));
            }
        }
        Rows::new("ID Nombre Departamento", rows)
    });
}

#[test]
fn inner() {
    check_join("inner");
}

#[test]
fn left() {
    check_join("left");
}

#[test]
fn right() {
    check_join("right");
}

#[test]
fn full() {
    check_join("full");
}

#[test]
fn union() {
    check_step("union", ("new_hires", "ID Nombre"), |old, new| {
        Rows::new("ID Nombre", old.iter().chain(new))
    });
}

#[test]
fn union_distinct() {
    check_step("union_distinct", ("new_hires", "ID Nombre"), |old, new| {
        Rows::new("ID Nombre", BTreeSet::from_iter(old.iter().chain(new)))
    });
}
