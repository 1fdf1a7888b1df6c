//! Writes a copy of the worked examples that reports its stages and joins,
//! so that the examples themselves stay plain Polars. See `src/observed.rs`.

use std::path::PathBuf;
use std::{env, fs, io};

/// Each call, and what stands for it. NAME is that of the last `let`.
const STAGES: [(&str, &str); 4] = [
    (".collect()?.lazy()", r#".stage("NAME")?.collect()?.lazy()"#),
    (".sink(", r#".stage("NAME, to disk")?.sink("#),
    ("= stream(", r#"= stream_stage("NAME, streaming", "#),
    ("::collect_all_with_engine(", r#"::collect_stages("NAME", "#),
];
const JOINS: [(&str, &str); 1] = [(".join(", ".counted_join(")];

fn main() -> io::Result<()> {
    copy("forms.rs", &STAGES)?;
    copy("joins.rs", &JOINS)
}

fn copy(file: &str, calls: &[(&str, &str)]) -> io::Result<()> {
    println!("cargo::rerun-if-changed=src/{file}");
    let source = fs::read_to_string(format!("src/{file}"))?;
    let (mut observed, mut name) = (String::new(), "");
    for line in source.lines().filter(|line| !line.starts_with("//!")) {
        if let Some(binding) = line.trim_start().strip_prefix("let ") {
            name = binding.split(' ').next().unwrap_or(binding);
        }
        let mut line = line.replace("use crate::", "use super::");
        for (plain, reporting) in calls {
            line = line.replace(plain, &reporting.replace("NAME", name));
        }
        observed += &(line + "\n");
    }
    let folder = env::var_os("OUT_DIR").expect("cargo runs this");
    fs::write(PathBuf::from(folder).join(file), observed)
}
