//! Gathers the chapters, and all that they link to, as mdBook wants them.

use std::collections::{HashSet, VecDeque};
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use catalog::Lesson;

use crate::contents::{self, Page};
use crate::files::{copy, names_in, read, write};
use crate::places::{Kind, Place, exercise_at};
use crate::{
    exercises, guide_rows, links, pairs, search, sources, wrong_code,
};

/// Writes mdBook's input to `folder`, and returns a warning for each bad link.
pub fn stage(root: &Path, folder: &Path) -> Result<Vec<String>> {
    let settings = root.join("docs").join("book");
    for name in names_in(&settings)? {
        copy(&settings.join(&name), &folder.join(&name))?;
    }
    write(&folder.join(guide_rows::SCRIPT), guide_rows::script())?;

    let mut waiting = VecDeque::new();
    for path in contents::first_pages(root)? {
        waiting.push_back(Place::find(root, &path).map_err(|reason| {
            anyhow!("the book needs {path}, which {reason}. Restore it")
        })?);
    }
    let staged = |path: &str| folder.join("src").join(path);
    let (mut pages, mut warnings) = (Vec::new(), Vec::new());
    let mut seen = HashSet::new();
    while let Some(place) = waiting.pop_front() {
        if !seen.insert(place.path.clone()) {
            continue;
        }
        let file = root.join(&place.path);
        let markdown = match place.kind {
            Kind::Chapter => {
                let relinked = links::relink(root, &place, &read(&file)?);
                waiting.extend(relinked.targets);
                warnings.extend(relinked.warnings);
                lay_out(&place, &relinked.markdown)
            }
            Kind::Source => sources::file_page(&place, &read(&file)?),
            Kind::Exercise => {
                let exercise = exercise_at(root, &place.path)
                    .with_context(|| format!("{} is gone", place.path))?;
                lay_out(&place, &exercises::page(&exercise)?)
            }
            Kind::Folder => {
                let (page, entries) = sources::folder_page(root, &place)?;
                waiting.extend(entries);
                page
            }
            Kind::Verbatim => {
                copy(&file, &staged(&place.staged()))?;
                continue;
            }
        };
        write(&staged(&place.staged()), &markdown)?;
        let title = contents::title(&markdown).unwrap_or(place.path.clone());
        pages.push(Page { place, title });
    }
    for Lesson { name, title, .. } in Lesson::all() {
        if root.join(name).join("quiz.toml").exists() {
            let path = format!("{name}/quiz.md");
            let place = Place { path, kind: Kind::Chapter };
            let markdown = lay_out(&place, &quiz::page(root, name, title)?);
            write(&staged(&place.staged()), markdown)?;
            pages.push(Page { place, title: "Quiz".to_owned() });
        }
    }
    write(&staged(contents::SOURCES), contents::sources_page(&pages))?;
    write(&staged("SUMMARY.md"), contents::summary(&pages))?;
    Ok(warnings)
}

/// Adds the markup that the theme and the search need.
fn lay_out(place: &Place, markdown: &str) -> String {
    let paired = pairs::pair(markdown);
    let marked = match place.path == guide::PAGE {
        true => guide_rows::anchor(&wrong_code::mark_differences(&paired)),
        false => wrong_code::mark_captioned(&paired),
    };
    search::separate_names(&marked)
}
