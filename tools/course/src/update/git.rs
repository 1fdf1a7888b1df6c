//! The calls of git that an update needs. None touches a file of the checkout.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::{BufRead, Read, Seek, Write};
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};

/// The files of a commit or of the index, by path.
pub type Tree = BTreeMap<String, Tracked>;
/// Paths, each with its new version, or with `None` to remove it.
pub type TreeEdits = Vec<(String, Option<Tracked>)>;
/// The contents of files, by [`Tracked::id`].
pub type Contents = BTreeMap<String, Vec<u8>>;

/// One version of a file.
#[derive(Clone, PartialEq, Eq)]
pub struct Tracked {
    pub mode: String,
    pub id: String,
}

impl Tracked {
    pub fn is_executable(&self) -> bool {
        self.mode == "100755"
    }

    /// It is neither a symbolic link nor a submodule.
    pub fn is_plain_file(&self) -> bool {
        self.mode.starts_with("100")
    }
}

pub struct Git<'a> {
    pub root: &'a Path,
}

impl Git<'_> {
    /// What git prints, without the last line's end.
    pub fn ask(&self, arguments: &[&str]) -> Result<String> {
        output(self.command(arguments), b"").map(text)
    }

    pub fn tree(&self, commit: &str) -> Result<Tree> {
        self.listed(&["ls-tree", "-r", "-z", commit], 2)
    }

    pub fn index(&self) -> Result<Tree> {
        self.listed(&["ls-files", "--stage", "-z"], 1)
    }

    /// Each record is a mode and further fields, then a tab and the path.
    fn listed(&self, arguments: &[&str], id_field: usize) -> Result<Tree> {
        let read = |record: &str| {
            let (fields, path) = record.split_once('\t')?;
            let field = |at| fields.split(' ').nth(at).map(str::to_owned);
            let file = Tracked { mode: field(0)?, id: field(id_field)? };
            Some((path.to_owned(), file))
        };
        let records = self.ask(arguments)?;
        let tree: Option<Tree> =
            records.split_terminator('\0').map(read).collect();
        tree.context("cannot read git's list of files")
    }

    pub fn contents(&self, ids: BTreeSet<&str>) -> Result<Contents> {
        let asked: String = ids.iter().flat_map(|id| [*id, "\n"]).collect();
        let batch = self.command(&["cat-file", "--batch=%(objectsize)"]);
        let answer = output(batch, asked.as_bytes())?;
        let (mut answer, mut contents) = (&answer[..], Contents::new());
        for id in ids {
            let mut size = String::new();
            answer.read_line(&mut size)?;
            let size: usize = size.trim().parse().with_context(|| {
                format!("git has lost the object {id}. Run `git fsck`")
            })?;
            let mut bytes = vec![0; size];
            answer.read_exact(&mut bytes)?;
            answer.skip_until(b'\n')?;
            contents.insert(id.to_owned(), bytes);
        }
        Ok(contents)
    }

    /// Adds `bytes` to git's objects, and returns their id.
    pub fn store(&self, bytes: &[u8]) -> Result<String> {
        let command = self.command(&["hash-object", "-w", "--stdin"]);
        output(command, bytes).map(text)
    }

    /// `mine` with the changes from `old` to `new`, unless they conflict.
    pub fn merge_text(
        &self,
        mine: &[u8],
        old: &[u8],
        new: &[u8],
    ) -> Result<Option<Vec<u8>>> {
        let folder = tempfile::tempdir()?;
        let mut command = self.command(&["merge-file", "--stdout"]);
        for (name, bytes) in [("mine", mine), ("old", old), ("new", new)] {
            fs::write(folder.path().join(name), bytes)?;
            command.arg(folder.path().join(name));
        }
        let merged = command.output()?;
        Ok(merged.status.success().then_some(merged.stdout))
    }

    /// Makes a commit that is on no branch yet: `head` with the `edits`.
    pub fn merge_commit(
        &self,
        head: &str,
        other: &str,
        edits: &TreeEdits,
    ) -> Result<String> {
        let folder = tempfile::tempdir()?;
        let aside = |arguments: &[&str], input: &[u8]| {
            let mut command = self.command(arguments);
            command.env("GIT_INDEX_FILE", folder.path().join("index"));
            output(command, input).map(text)
        };
        aside(&["read-tree", head], b"")?;
        aside(EDIT_INDEX, &index_info(edits, head.len()))?;
        let tree = aside(&["write-tree"], b"")?;
        let message = "Update the course";
        self.ask(&[
            "commit-tree",
            &tree,
            "-p",
            head,
            "-p",
            other,
            "-m",
            message,
        ])
    }

    /// Makes all of the `edits`, or none.
    pub fn edit_index(&self, edits: &TreeEdits) -> Result<()> {
        let id_length = self.ask(&["rev-parse", "HEAD"])?.len();
        let input = index_info(edits, id_length);
        output(self.command(EDIT_INDEX), &input).map(drop)
    }

    /// Fails unless the course is a whole checkout with nothing under way.
    pub fn require_checkout(&self) -> Result<()> {
        self.ask(&["--version"])
            .context("an update needs git. Install it from git-scm.com")?;
        ensure!(
            self.root.join(".git").exists(),
            "{} is not a git checkout, so it has no remote to update from. \
             Clone the course with `git clone`. Then copy into the clone the \
             files that you wrote in each exercises/ folder, and .course/, \
             ports/ and scratch.rs",
            self.root.display()
        );
        let has_conflicts =
            !self.ask(&["ls-files", "--unmerged"])?.is_empty();
        let own = self.root.join(self.ask(&["rev-parse", "--git-dir"])?);
        if has_conflicts || UNDER_WAY.iter().any(|at| own.join(at).exists()) {
            bail!(
                "git is in the middle of a merge, a rebase or a `stash pop`. \
                 `git status` says how to finish it"
            );
        }
        Ok(())
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new("git");
        command.args(arguments).current_dir(self.root);
        command
    }
}

const EDIT_INDEX: &[&str] = &["update-index", "-z", "--index-info"];
const UNDER_WAY: [&str; 5] = [
    "MERGE_HEAD",
    "CHERRY_PICK_HEAD",
    "REVERT_HEAD",
    "rebase-merge",
    "rebase-apply",
];

fn index_info(edits: &TreeEdits, id_length: usize) -> Vec<u8> {
    let removed = Tracked { mode: "0".into(), id: "0".repeat(id_length) };
    let records = edits.iter().flat_map(|(path, file)| {
        let Tracked { mode, id } = file.as_ref().unwrap_or(&removed);
        format!("{mode} {id}\t{path}\0").into_bytes()
    });
    records.collect()
}

fn output(mut command: Command, input: &[u8]) -> Result<Vec<u8>> {
    // Unlike a pipe, a file cannot fill up while git waits for us to read.
    let mut file = tempfile::tempfile()?;
    file.write_all(input)?;
    file.rewind()?;
    let ended = command.stdin(file).output()?;
    if !ended.status.success() {
        let said = text(ended.stderr);
        let said =
            if said.is_empty() { ended.status.to_string() } else { said };
        bail!("git says:\n{}", textwrap::indent(&said, "  "));
    }
    Ok(ended.stdout)
}

fn text(bytes: Vec<u8>) -> String {
    String::from_utf8_lossy(&bytes).trim_end().to_owned()
}
