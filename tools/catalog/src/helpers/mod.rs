//! The code outside its own file that an answer uses. A verdict holds only
//! while that code stays as it was.

mod items;
mod mentions;

use std::collections::{BTreeSet, HashMap};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock, Mutex, PoisonError};
use std::time::{Duration, SystemTime};

use walkdir::WalkDir;

use self::items::{Item, items_in};
use self::mentions::Mentions;
use crate::exercise::Exercise;
use crate::text_file::read;
use crate::{every_port, exercises_of};

const SHARED: &str = "shared";
/// An editor that saves by renaming does so sooner than this after it writes.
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
        let (package, siblings): (_, &dyn Fn() -> _) = match self.is_port() {
            true => {
                (self.root.join("tools/ports"), &|| every_port(&self.root))
            }
            false => (self.folder(), &|| {
                exercises_of(&self.root, &self.lesson).unwrap_or_default()
            }),
        };
        Helpers::find(&self.root, &package, &self.path(), source, siblings)
    }
}

impl Helpers {
    /// What the `source` of a file that is no exercise uses.
    pub fn of_file(root: &Path, file: &Path, source: &str) -> Self {
        Self::find(root, &root.join("tools/ports"), file, source, &Vec::new)
    }

    fn find(
        root: &Path,
        package: &Path,
        file: &Path,
        source: &str,
        siblings: &dyn Fn() -> Vec<Exercise>,
    ) -> Self {
        let mut helpers = Self::default();
        let (mut words, mut digests) = (BTreeSet::new(), Vec::new());
        let mut seen = BTreeSet::from_iter(file.canonicalize());
        let mut due = vec![(file.to_owned(), source.to_owned())];
        while let Some((user, source)) = due.pop() {
            let mentions = mentions_in(&source);
            words.extend(mentions.words.iter().cloned());
            let mut named = candidates(&mentions, &user, package);
            if ["super", "crate"].iter().any(|w| mentions.words.contains(*w))
            {
                for other in siblings() {
                    if mentions.words.contains(&other.name)
                        && other.path() != file
                        && !helpers.siblings.contains(&other.name)
                    {
                        named.push((other.path(), true));
                        helpers.siblings.push(other.name);
                    }
                }
            }
            for (path, is_code) in named {
                if !path.canonicalize().is_ok_and(|real| seen.insert(real)) {
                    continue;
                }
                let Ok(bytes) = fs::read(&path) else { continue };
                digests.push(digest(&bytes));
                if is_code {
                    let text = String::from_utf8_lossy(&bytes).into_owned();
                    helpers.sources.push(text.clone());
                    due.push((path.clone(), text));
                }
                helpers.own_files.push(path);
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
        let changed: Vec<_> = (self
            .own_files
            .iter()
            .chain(&self.shared_files))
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

/// Each place where a file that `user` names may be, and whether it is code.
fn candidates(
    mentions: &Mentions,
    user: &Path,
    package: &Path,
) -> Vec<(PathBuf, bool)> {
    // Rust looks beside a file or in the folder of its name, by how that file
    // was itself declared. To watch both costs at most a needless check.
    let near = [user.with_file_name(""), user.with_extension("")];
    let places = mentions.files.iter().flat_map(|file| {
        let folders = match file.is_from_package {
            true => vec![package.to_owned()],
            false => near.to_vec(),
        };
        folders
            .into_iter()
            .map(|folder| (folder.join(&file.path), file.is_code))
    });
    places.collect()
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

fn mentions_in(source: &str) -> Arc<Mentions> {
    static PARSED: Parsed<Mentions> = LazyLock::new(Mutex::default);
    once(&PARSED, source, |source| {
        Mentions::of(source.parse().unwrap_or_default())
    })
}

type Parsed<T> = LazyLock<Mutex<HashMap<String, Arc<T>>>>;

/// `watch` asks about the same files several times a second.
fn once<T>(known: &Parsed<T>, source: &str, parse: fn(&str) -> T) -> Arc<T> {
    let mut known = known.lock().unwrap_or_else(PoisonError::into_inner);
    let entry = known.entry(source.to_owned());
    entry.or_insert_with(|| Arc::new(parse(source))).clone()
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
    // A file that cannot be written has not been swapped either.
    let _ = (File::options().write(true).open(file))
        .and_then(|file| file.set_modified(SystemTime::now()));
}
