//! Follows an answer's `mod` items, its includes and its calls of other
//! exercises, to every file that it is made of.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::mentions::{Mentions, NamedFile, Role, Start};
use crate::exercise::Exercise;

pub struct UsedFile {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
    /// `None` for a file that is included as text.
    pub mentions: Option<Arc<Mentions>>,
    /// Where it would be with no `#[path]`, and with each included file beside
    /// the one that includes it: `job/rules.rs` for the answer's `mod rules;`.
    pub place: PathBuf,
    /// The name of the other exercise whose file this is, if it is used as one.
    pub sibling: Option<String>,
    /// The folder in which its `mod NAME;` looks, and that folder's place.
    submodules: (PathBuf, PathBuf),
    /// Its own real path, after those of the files that led to it.
    trail: Vec<PathBuf>,
}

/// The answer's own `file` first, with the place `job.rs`, then all that it
/// uses. A file that cannot be read is left out.
pub fn files_used(
    file: &Path,
    source: &[u8],
    package: &Path,
    siblings: impl Fn(&Mentions) -> Vec<Exercise>,
) -> Vec<UsedFile> {
    let mut files = vec![UsedFile::top_level(file, source.to_vec(), "job")];
    let mut due = vec![0];
    while let Some(user) = due.pop().map(|at| &files[at]) {
        let Some(mentions) = &user.mentions else { continue };
        let named = mentions.files.iter();
        let mut found: Vec<_> =
            named.filter_map(|named| user.follow(named, package)).collect();
        for other in siblings(mentions) {
            let path = other.path();
            if let Ok(bytes) = fs::read(&path) {
                let file = UsedFile::top_level(&path, bytes, &other.name);
                found.push(UsedFile { sibling: Some(other.name), ..file });
            }
        }
        for file in found {
            let is_same = |known: &UsedFile| {
                known.place == file.place && known.real() == file.real()
            };
            if !files.iter().any(is_same) {
                due.push(files.len());
                files.push(file);
            }
        }
    }
    files
}

impl UsedFile {
    /// Its path without links or `..`.
    pub fn real(&self) -> &Path {
        self.trail.last().unwrap_or(&self.path)
    }

    fn top_level(path: &Path, bytes: Vec<u8>, module: &str) -> Self {
        Self {
            path: path.to_owned(),
            mentions: Some(Mentions::in_source(&bytes)),
            bytes,
            place: format!("{module}.rs").into(),
            sibling: None,
            submodules: (path.with_extension(""), module.into()),
            trail: Vec::from_iter(path.canonicalize()),
        }
    }

    fn follow(&self, named: &NamedFile, package: &Path) -> Option<Self> {
        let path = match named.start {
            Start::Beside => self.path.parent()?.join(&named.path),
            Start::Submodules => self.submodules.0.join(&named.path),
            Start::Package => package.join(&named.path),
        };
        let (real, bytes) =
            (path.canonicalize().ok()?, fs::read(&path).ok()?);
        let is_code = !matches!(named.role, Role::IncludedText);
        // A module that declares itself would never end.
        if is_code && self.trail.contains(&real) {
            return None;
        }
        let beside = path.parent()?.to_owned();
        let (place, submodules) = match &named.role {
            Role::Module { place, has_folder } => {
                let place = self.submodules.1.join(place);
                let own = has_folder.then(|| path.with_extension(""));
                (place.with_extension("rs"), (own.unwrap_or(beside), place))
            }
            Role::IncludedCode | Role::IncludedText => {
                let folder = self.place.parent()?;
                (folder.join(path.file_name()?), (beside, folder.to_owned()))
            }
        };
        let mentions = is_code.then(|| Mentions::in_source(&bytes));
        let trail = [self.trail.clone(), vec![real]].concat();
        Some(Self {
            path,
            bytes,
            mentions,
            place,
            sibling: None,
            submodules,
            trail,
        })
    }
}
