//! Works out a whole update before any of it is made. The learner has three
//! versions of each file: committed, staged and on disk. Each is merged alone,
//! so that what was staged stays staged, and what was not stays unstaged.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, anyhow, ensure};

use super::git::{Contents, Git, Tracked, Tree, TreeEdits};
use super::merge::{Change, Merged, News};
use super::swap::{FileEdit, read_if_there};

pub struct Plan {
    /// The commit that the checkout is at, and the one that it moves to.
    pub head: String,
    pub new_head: String,
    pub index_edits: TreeEdits,
    pub index_undo: TreeEdits,
    pub file_edits: Vec<FileEdit>,
    /// The names of the exercises, under what becomes of them.
    pub news: BTreeMap<News, Vec<String>>,
}

struct Planner<'a> {
    git: &'a Git<'a>,
    old: &'a Tree,
    new: &'a Tree,
    changes: Vec<Change<'a>>,
    contents: &'a Contents,
    conflicts: BTreeSet<&'a str>,
}

/// Nothing, if the checkout already has the commit `newest`.
pub fn plan(git: &Git, newest: &str) -> Result<Option<Plan>> {
    let head = git.ask(&["rev-parse", "--verify", "HEAD"])?;
    let base = git.ask(&["merge-base", &head, newest]).ok().context(
        "the remote has no commit in common with this checkout. See whether \
         `git remote -v` shows the course's address",
    )?;
    if base == newest {
        return Ok(None);
    }
    let (old, new) = (&git.tree(&base)?, &git.tree(newest)?);
    let (committed, staged) = (&git.tree(&head)?, &git.index()?);
    let paths: BTreeSet<_> = (old.keys().chain(new.keys()))
        .filter(|path| old.get(*path) != new.get(*path))
        .collect();
    let mut ids = BTreeSet::new();
    for path in &paths {
        ensure!(
            new.get(*path).is_none_or(Tracked::is_plain_file),
            "{path} is a link in the new course. Update with `git pull`"
        );
        let versions =
            [old, new, committed, staged].map(|all| all.get(*path));
        ids.extend(versions.into_iter().flatten().map(|file| &*file.id));
    }
    let contents = &git.contents(ids)?;
    let changes = paths.into_iter().map(|path| Change {
        path,
        old: content(contents, old, path),
        new: content(contents, new, path),
    });
    let (changes, conflicts) = (changes.collect(), BTreeSet::new());
    let mut planner = Planner { git, old, new, changes, contents, conflicts };

    let commit_edits = planner.edit_tree(committed)?;
    let has_committed_conflict = !planner.conflicts.is_empty();
    let index_edits = planner.edit_tree(staged)?;
    let mut news = BTreeMap::new();
    let file_edits = planner.edit_files(&mut news)?;
    if !planner.conflicts.is_empty() {
        return Err(planner.explain_conflicts(&base, has_committed_conflict));
    }
    let new_head = match base == head {
        true => newest.to_owned(),
        false => (git.merge_commit(&head, newest, &commit_edits))
            .context("cannot merge the new course with your commits")?,
    };
    let index_undo = (index_edits.iter())
        .map(|(path, _)| (path.clone(), staged.get(path).cloned()))
        .collect();
    Ok(Some(Plan {
        head,
        new_head,
        index_edits,
        index_undo,
        file_edits,
        news,
    }))
}

impl Planner<'_> {
    fn edit_tree(&mut self, tree: &Tree) -> Result<TreeEdits> {
        let mut edits = TreeEdits::new();
        for change in &self.changes {
            let mine = content(self.contents, tree, change.path);
            let file = match change.merge(self.git, mine)? {
                Merged::Kept => continue,
                Merged::Conflict => {
                    self.conflicts.insert(change.path);
                    continue;
                }
                Merged::Removed => None,
                Merged::Written(bytes) => {
                    let mut file = self.new[change.path].clone();
                    if change.new != Some(&bytes[..]) {
                        file.id = self.git.store(&bytes)?;
                    }
                    Some(file)
                }
            };
            edits.push((change.path.to_owned(), file));
        }
        // A removed file may make room for a folder of its name.
        edits.sort_by_key(|(_, file)| file.is_some());
        Ok(edits)
    }

    fn edit_files(
        &mut self,
        news: &mut BTreeMap<News, Vec<String>>,
    ) -> Result<Vec<FileEdit>> {
        let mut edits = Vec::new();
        for change in &self.changes {
            let path = change.path;
            let before = read_if_there(self.git.root, path)?;
            let mine = before.as_deref();
            if let Some((kind, name)) =
                change.news(mine).zip(change.exercise())
            {
                news.entry(kind).or_default().push(name.to_owned());
            }
            let after = match change.merge(self.git, mine)? {
                Merged::Kept => continue,
                Merged::Conflict => {
                    self.conflicts.insert(path);
                    continue;
                }
                Merged::Removed if before.is_none() => continue,
                Merged::Removed => None,
                Merged::Written(bytes) => Some(bytes),
            };
            let [was, is] = [self.old, self.new].map(|tree| {
                tree.get(path).is_some_and(Tracked::is_executable)
            });
            let executable = (is || was).then_some(is);
            let path = path.to_owned();
            edits.push(FileEdit { path, before, after, executable });
        }
        edits.sort_by_key(|edit| edit.after.is_some());
        Ok(edits)
    }

    fn explain_conflicts(
        &self,
        base: &str,
        is_committed: bool,
    ) -> anyhow::Error {
        let (edited, added): (Vec<&str>, Vec<&str>) = (self.conflicts.iter())
            .partition(|path| self.old.contains_key(**path));
        let listed =
            |paths: &[&str]| textwrap::indent(&paths.join("\n"), "  ");
        let mut text = String::new();
        if !edited.is_empty() {
            text += &format!(
                "your edits to these files conflict with the new course:\n{}\n\
                 Copy what you want to keep to a file of your own. Then undo \
                 the edits to each file:\n  \
                 git restore --source={base:.12} --staged --worktree FILE\n",
                listed(&edited)
            );
        }
        if !added.is_empty() {
            text += &format!(
                "{} new course has files with the same names as these of \
                 yours:\n{}\nRename yours, with `git mv` if git tracks them.\n",
                if edited.is_empty() { "the" } else { "The" },
                listed(&added)
            );
        }
        if is_committed {
            text += "The conflict is in your commits, so commit that too.\n";
        }
        anyhow!("{text}Then run `cargo course update` again")
    }
}

fn content<'a>(
    all: &'a Contents,
    tree: &Tree,
    path: &str,
) -> Option<&'a [u8]> {
    tree.get(path).map(|file| &all[&file.id][..])
}
