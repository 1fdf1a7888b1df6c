//! The code outside its own file that an answer uses. A verdict holds only
//! while that code stays as it was.

mod items;
mod mentions;
mod walk;

use std::collections::BTreeSet;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Mutex};
use std::time::{Duration, SystemTime};

use walkdir::WalkDir;

use self::items::{Item, SHARED, items_in};
pub use self::mentions::Mentions;
pub use self::walk::{UsedFile, files_used};
use crate::cache::{Parsed, once};
use crate::exercise::Exercise;
use crate::list::{every_port, exercises_of};
use crate::text_file::read;

const PORTS_PACKAGE: &str = "tools/ports";
/// Many editors save by writing a new file and renaming it. A rename that comes
/// later than this means that someone has moved an older file into place.
const ONE_SAVE: Duration = Duration::from_millis(100);

#[derive(Default)]
pub struct Helpers {
    /// The other exercises of its lesson that the answer calls.
    pub siblings: Vec<String>,
    /// The Rust in those, and in the files that it declares or includes.
    pub sources: Vec<String>,
    /// It changes when any helper does, and is empty if there is none.
    pub digest: String,
    own_files: Vec<PathBuf>,
    shared_files: Vec<PathBuf>,
}

impl Exercise {
    /// What `source` uses, as this exercise's file.
    pub fn helpers(&self, source: &str) -> Helpers {
        let (file, package) = (self.path(), self.package_folder());
        let files = files_used(&file, source.as_bytes(), &package, |code| {
            self.siblings_among(&code.words)
        });
        Helpers::of_files(&self.root, files)
    }

    /// The folder of the `Cargo.toml` that the answer is compiled with.
    pub fn package_folder(&self) -> PathBuf {
        match self.is_port() {
            true => self.root.join(PORTS_PACKAGE),
            false => self.folder(),
        }
    }

    /// The other exercises of its lesson that code with these `names` calls.
    pub fn siblings_among(&self, names: &BTreeSet<String>) -> Vec<Self> {
        if !names.contains("super") && !names.contains("crate") {
            return Vec::new();
        }
        let mut all = match self.is_port() {
            true => every_port(&self.root),
            false => {
                exercises_of(&self.root, &self.lesson).unwrap_or_default()
            }
        };
        all.retain(|other| {
            other.name != self.name && names.contains(&other.name)
        });
        all
    }
}

impl Helpers {
    /// What the `source` of a file that is no exercise uses.
    pub fn of_file(root: &Path, file: &Path, source: &str) -> Self {
        let package = root.join(PORTS_PACKAGE);
        let files =
            files_used(file, source.as_bytes(), &package, |_| Vec::new());
        Self::of_files(root, files)
    }

    /// The first of the `files` is the answer itself.
    fn of_files(root: &Path, files: Vec<UsedFile>) -> Self {
        let mut helpers = Self::default();
        let code = files.iter().flat_map(|file| &file.mentions);
        let words: BTreeSet<_> =
            code.flat_map(|code| code.words.clone()).collect();
        let mut seen = BTreeSet::from([files[0].real()]);
        let mut digests = Vec::new();
        for file in &files[1..] {
            helpers.siblings.extend(file.sibling.clone());
            if seen.insert(file.real()) {
                digests.push(digest(&file.bytes));
                helpers.own_files.push(file.path.clone());
                if file.mentions.is_some() {
                    let text = String::from_utf8_lossy(&file.bytes);
                    helpers.sources.push(text.into_owned());
                }
            }
        }
        if words.contains(SHARED) {
            helpers.shared_files = rust_files(&root.join(SHARED).join("src"));
            digests.extend(reached(&helpers.shared_files, words));
        }
        if !digests.is_empty() {
            helpers.digest = digest(digests.concat().as_bytes());
        }
        helpers
    }

    /// Whether a helper that the learner wrote was saved after `time`.
    pub fn were_saved_after(&self, time: SystemTime) -> bool {
        let mut times = self.own_files.iter().filter_map(|file| times(file));
        times.any(|(saved, _)| saved > time)
    }

    /// Every file that may hold a helper.
    pub fn files(&self) -> impl Iterator<Item = &PathBuf> {
        self.own_files.iter().chain(&self.shared_files)
    }

    /// Cargo goes by the time of a save, so it would not compile `shared`
    /// again for an older file moved into place, such as a backup.
    pub fn show_moved_files_to_cargo(&self) {
        for file in &self.shared_files {
            if times(file).is_some_and(|(saved, put)| put > saved + ONE_SAVE)
            {
                touch(file);
            }
        }
    }

    /// A helper that has changed since `program` was built. Cargo's next
    /// build will take all such files in.
    pub fn changed_since(&self, program: &Path) -> Option<&Path> {
        let (_, built) = times(program)?;
        let changed: Vec<_> = (self.files())
            .filter(|file| times(file).is_some_and(|(_, put)| put > built))
            .collect();
        changed.iter().for_each(|file| touch(file));
        changed.first().map(|file| file.as_path())
    }
}

/// 64-bit FNV-1a. It is stored, and the standard hasher may change with Rust.
pub fn digest(bytes: &[u8]) -> String {
    let hash = bytes.iter().fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| {
        (hash ^ u64::from(*byte)).wrapping_mul(0x0100_0000_01b3)
    });
    format!("{hash:016x}")
}

/// A digest of each item in `files` that `words` lead to.
fn reached(
    files: &[PathBuf],
    mut words: BTreeSet<String>,
) -> BTreeSet<String> {
    static PARSED: Parsed<Vec<Item>> = LazyLock::new(Mutex::default);
    let sources = files.iter().filter_map(|file| read(file).ok());
    let parsed: Vec<_> =
        sources.map(|source| once(&PARSED, &source, items_in)).collect();
    let mut left: Vec<_> = parsed.iter().flat_map(|all| all.iter()).collect();
    let mut digests = BTreeSet::new();
    while let Some(at) = left
        .iter()
        .position(|item| item.names.iter().any(|name| words.contains(name)))
    {
        let item = left.swap_remove(at);
        words.extend(item.words.iter().cloned());
        digests.insert(digest(item.code.as_bytes()));
    }
    digests
}

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let all = WalkDir::new(folder).into_iter().flatten();
    all.map(|file| file.into_path())
        .filter(|path| path.extension().is_some_and(|end| end == "rs"))
        .collect()
}

/// When the file was saved, and when it was put where it is, if that is later.
fn times(file: &Path) -> Option<(SystemTime, SystemTime)> {
    let about = file.metadata().ok()?;
    let saved = about.modified().ok()?;
    #[cfg(unix)]
    let put = {
        use std::os::unix::fs::MetadataExt;
        let seconds = about.ctime().try_into().ok()?;
        let nanoseconds = about.ctime_nsec().try_into().ok()?;
        SystemTime::UNIX_EPOCH + Duration::new(seconds, nanoseconds)
    };
    #[cfg(not(unix))]
    let put = about.created().unwrap_or(saved);
    Some((saved, saved.max(put)))
}

fn touch(file: &Path) {
    // A failure is harmless: a read-only file is not one that was replaced.
    let _ = (File::options().write(true).open(file))
        .and_then(|file| file.set_modified(SystemTime::now()));
}
