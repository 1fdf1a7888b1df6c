//! The partitioned challenge: the plain form's rows, and no file left behind.

use std::fmt::Write;
use std::fs;

use testkit::Sandbox;

use crate::LESSON;

const INPUT: &str = "challenge --input sales=s.csv";

/// One salesperson has half of the rows. There are ties and nulls throughout.
fn with_sales(rows: u64, amount: fn(u64) -> String) -> Sandbox {
    let mut text = "region,salesperson,date,amount\n".to_owned();
    for row in 1..=rows {
        let mixed = row.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 24;
        let or_null = |every, cell| {
            if mixed % 101 == every { String::new() } else { cell }
        };
        let seller = if row % 2 == 0 { 150 } else { mixed % 300 };
        // Some names differ only after a long start, cut inside a letter.
        let start = ["s", "sééééééééé", "t"][seller as usize % 3];
        let (seller, day) = (format!("{start}{seller}"), 10 + mixed % 19);
        let cells = [
            or_null(23, format!("r{}", mixed % 5)),
            or_null(29, seller),
            or_null(31, format!("2024-02-{day}")),
            or_null(mixed % 9, amount(mixed)),
        ];
        writeln!(text, "{}", cells.join(",")).unwrap();
    }
    let mut sandbox = LESSON.sandbox();
    sandbox.write("s.csv", &text);
    let spill = sandbox.path().join("spill");
    fs::create_dir(&spill).unwrap();
    // Windows reads the second.
    for variable in ["TMPDIR", "TMP"] {
        sandbox.set(variable, &spill.to_string_lossy());
    }
    sandbox
}

fn spilled(sandbox: &Sandbox) -> usize {
    sandbox.path().join("spill").read_dir().unwrap().count()
}

#[test]
fn it_gives_the_plain_forms_rows_in_order_despite_skew() {
    let whole = |n: u64| (n as i64 % 1000 - 200).to_string();
    // Quarters add up exactly, in whichever order a region's total is taken.
    let quarters = |n: u64| format!("{}.25", n % 1000);
    for amount in [whole as fn(u64) -> String, quarters] {
        let sandbox = with_sales(40_000, amount);
        for format in ["jsonl", "json", "table"] {
            let run = |form| {
                sandbox
                    .run(&format!("{INPUT} --via {form} --format {format}"))
                    .output()
            };
            let plain = run("plain");
            assert!(run("partitioned") == plain, "{format}");
            assert!(run("tuned") == plain, "{format}");
        }
        assert_eq!(spilled(&sandbox), 0);
    }
}

#[test]
fn its_files_hold_every_piece() {
    let sandbox = with_sales(2000, |n| (n % 1000).to_string());
    let plain = sandbox.run(&format!("{INPUT} --format csv")).output();
    for file in ["out.csv", "out.parquet"] {
        let write = format!("{INPUT} --via partitioned --output {file}");
        let run = sandbox.run(&write).succeeds();
        assert!(run.stderr.contains("2,000 rows"), "{}", run.stderr);
        let again = format!("challenge --input sales={file} --format csv");
        assert!(sandbox.run(&again).output() == plain, "{file}");
    }
}

#[test]
fn an_error_in_a_later_piece_leaves_everything_as_it_was() {
    let sandbox = with_sales(2000, |n| (n % 1000).to_string());
    let large = format!(",z,2024-02-10,{}\n", i64::MAX).repeat(2);
    sandbox.write("s.csv", &(sandbox.read("s.csv") + &large));
    sandbox.write("out.csv", "earlier");
    let run =
        sandbox.run(&format!("{INPUT} --via partitioned --output out.csv"));
    run.fails_with(&["overflows 64 bits"]);
    assert_eq!(sandbox.read("out.csv"), "earlier");
    assert_eq!(spilled(&sandbox), 0);
}

#[test]
fn explain_prints_the_plan_of_one_piece() {
    let sandbox = with_sales(2000, |n| (n % 1000).to_string());
    let plan =
        sandbox.run(&format!("{INPUT} --via partitioned --explain")).output();
    assert!(plan.starts_with("-- each piece\n"), "{plan}");
    assert_eq!(plan.matches("region_total\"]; PROJECT").count(), 1, "{plan}");
    assert_eq!(spilled(&sandbox), 0);
}

#[cfg(unix)]
#[test]
fn ctrl_c_removes_the_spill() {
    use std::io::Read;
    use std::os::unix::process::ExitStatusExt;
    use std::process::{Command, Stdio};

    let sandbox = with_sales(40_000, |n| (n % 1000).to_string());
    let arguments = format!("{INPUT} --via partitioned --format csv");
    let mut command = sandbox.command();
    command.args(arguments.split(' ')).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // Nobody reads on, so it waits with its spill on disk.
    child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    assert_eq!(spilled(&sandbox), 1);
    let kill = ["-c", "kill -INT $0", &child.id().to_string()];
    assert!(Command::new("sh").args(kill).status().unwrap().success());
    assert_eq!(child.wait().unwrap().signal(), Some(2));
    assert_eq!(spilled(&sandbox), 0);
}
