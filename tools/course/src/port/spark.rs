//! Starts the programs that read the samples and run the user's job in Spark.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail, ensure};
use protocol::cargo::cargo;
use serde::Deserialize;
use serde_json::{Map, Value};

use super::request::Request;

/// What Java says whenever Spark starts. A job's own warnings must get through.
const NOISE: &[&str] = &[
    "WARNING: Using incubator",
    "WARNING: package sun.security.action",
    "WARNING: A restricted method",
    "WARNING: java.lang.System::",
    "WARNING: Use --enable-native-access",
    "WARNING: Restricted methods",
    "WARNING: A terminally deprecated method",
    "WARNING: sun.misc.Unsafe::",
    "WARNING: Please consider reporting this to the maintainers",
    "Using Spark's default log4j",
    "Setting default log level",
    "To adjust logging level",
    " WARN ",
    "Picked up ",
];

/// Cargo's exit code when a build fails. The reader refuses a file with 1.
const CARGO_FAILED: i32 = 101;

/// What `oracle/port` writes for a fault that the user can cure.
#[derive(Deserialize)]
struct Fault {
    error: String,
}

/// Runs the job in Spark. Returns the JSON that `oracle/port` wrote.
pub fn record(root: &Path, request: &Request) -> Result<Value> {
    let (mut samples, mut faults) = (Map::new(), Map::new());
    for (table, file) in &request.inputs {
        let is_pattern = file.to_string_lossy().contains(['*', '?', '[']);
        ensure!(
            file == Path::new("-") || is_pattern || file.exists(),
            "--input {table}: {}: no such file. Check the name and the folder",
            file.display()
        );
    }
    for (table, file) in &request.inputs {
        // Spark may still read a file that the course's reader refuses.
        match sample(root, file, &request.read)? {
            Ok(rows) => samples.insert(table.clone(), rows),
            Err(fault) => faults.insert(table.clone(), fault.into()),
        };
    }
    let mut asked = serde_json::to_value(request)?;
    asked["samples"] = samples.into();
    asked["sample_faults"] = faults.into();
    asked["lifeline"] = true.into();
    let scratch = tempfile::tempdir()?;
    let [question, answer] =
        ["request", "result"].map(|f| scratch.path().join(f));
    std::fs::write(&question, asked.to_string())?;

    let own = if cfg!(windows) { "python" } else { "python3" };
    let python = request.python.as_deref().unwrap_or(Path::new(own));
    let mut command = Command::new(python);
    command.args(["-m", "oracle.port"]).args([&question, &answer]);
    // Python would leave __pycache__ in the user's project.
    command.current_dir(root).env("PYTHONDONTWRITEBYTECODE", "1");
    // What Python prints must show at once, even through a pipe.
    command.env("PYTHONUNBUFFERED", "1");
    let mut child = command.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().with_context(|| {
        format!(
            "cannot run {}. Porting needs Python 3.11 or later and Java 17 or \
             later: install them, or name a Python with --python",
            python.display()
        )
    })?;
    // Python ends Spark and itself when this pipe closes, as it does if we are
    // killed. It is taken out of `child`, because `wait` would close it.
    let _lifeline = child.stdin.take();
    let said = BufReader::new(child.stderr.take().context("no pipe")?);
    for line in said.split(b'\n').map_while(Result::ok) {
        let line = String::from_utf8_lossy(&line);
        if !NOISE.iter().any(|noise| line.contains(noise)) {
            eprintln!("{line}");
        }
    }
    let succeeded = child.wait()?.success();
    let written = std::fs::read(answer);
    if let Ok(Fault { error }) =
        serde_json::from_slice(written.as_deref().unwrap_or_default())
    {
        bail!(error);
    }
    ensure!(succeeded, "Python stopped, as shown above. Nothing was written");
    Ok(serde_json::from_slice(&written?)?)
}

/// Some rows of `file`, or why the course's reader refuses it.
fn sample(
    root: &Path,
    file: &Path,
    flags: &[String],
) -> Result<Result<Value, String>> {
    eprintln!("Reading {} (a first build takes minutes)", file.display());
    let mut command = cargo(root);
    command
        .args(["run", "--quiet", "--package", "ports", "--"])
        .args(flags)
        .arg("--")
        .arg(file);
    let read = command
        .stdin(Stdio::inherit())
        .output()
        .context("cannot run cargo")?;
    let said = String::from_utf8_lossy(&read.stderr);
    if !read.status.success() {
        let reason = said.trim().trim_start_matches("error: ");
        ensure!(
            read.status.code() != Some(CARGO_FAILED),
            "cannot run the reader of samples: {reason}"
        );
        return Ok(Err(format!(
            "{reason}\nA flag for reading goes after --read=, as in \
             --read=--header=no"
        )));
    }
    eprint!("{said}");
    Ok(Ok(serde_json::from_slice(&read.stdout)?))
}
