//! Starts the programs that read the samples and run the user's job in Spark.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail, ensure};
use protocol::cargo::cargo;
use serde::Deserialize;
use serde_json::{Map, Value};

use super::flags::Request;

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

/// What `oracle/port` writes for a fault that the user can cure.
#[derive(Deserialize)]
struct Fault {
    error: String,
}

/// Runs the job in Spark. Returns the JSON that `oracle/port` wrote.
pub fn record(root: &Path, request: &Request) -> Result<Value> {
    let mut samples = Map::new();
    for (table, file) in &request.inputs {
        samples.insert(table.clone(), sample(root, file, &request.read)?);
    }
    let mut asked = serde_json::to_value(request)?;
    asked["samples"] = samples.into();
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
    let mut child = command.stdin(Stdio::null()).stderr(Stdio::piped()).spawn().with_context(|| {
        format!(
            "cannot run {}. Porting needs Python 3.11 or later and Java 17 or \
             later: install them, or name a Python with --python",
            python.display()
        )
    })?;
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

fn sample(root: &Path, file: &Path, flags: &[String]) -> Result<Value> {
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
    ensure!(
        read.status.success(),
        "{}\nA flag for reading goes after --read=, as in --read=--header=no",
        said.trim().trim_start_matches("error: ")
    );
    eprint!("{said}");
    Ok(serde_json::from_slice(&read.stdout)?)
}
