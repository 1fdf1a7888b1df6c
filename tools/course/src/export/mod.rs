//! `cargo course export`: a passing exercise becomes a project of its own.

mod answers;
mod manifest;
mod program;
mod recipes;
mod sample;
mod sources;
mod task;
mod template;
#[cfg(test)]
mod tests;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use catalog::Exercise;

use self::answers::Answers;
use self::sample::Sample;
use self::sources::Sources;
use crate::screen::fill;

pub fn export(
    exercise: &Exercise,
    folder: &Path,
    with_sample: bool,
) -> Result<String> {
    let shown = folder.display();
    let is_empty =
        folder.read_dir().is_ok_and(|mut all| all.next().is_none());
    ensure!(
        is_empty || folder.symlink_metadata().is_err(),
        "{shown} is not an empty folder. Choose a new one"
    );
    let mut sources = Sources::of(exercise)?;
    let sample =
        if with_sample { Sample::default() } else { Sample::of(&sources)? };
    let data = exercise.data_sets()?;
    let recipes = recipes::module(&mut sources, &exercise.root)?;
    let mut files =
        program::files(exercise, &data[0], &sources, recipes.is_some())?;
    files.extend(recipes.map(|text| ("src/recipes.rs".to_owned(), text)));
    files.extend(manifest::files(exercise, &sources)?);

    let answers = Answers::of(exercise, |data| {
        with_sample || !(data.is_private || sample.is_in(data))
    })?;
    files.extend(answers.files);
    add_sources(&mut files, &sources, &sample)?;
    for (path, text) in files {
        let path = folder.join(path);
        (fs::create_dir_all(path.parent().unwrap_or(folder)))
            .and_then(|()| fs::write(&path, text))
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    let left_out = match answers.left_out {
        0 => String::new(),
        count => format!(
            "\n{count} more hold values from your sample: --with-sample takes them too."
        ),
    };
    let helpers =
        (sources.files.iter()).filter(|file| file.to != "src/job.rs").map(
            |file| fill(&format!("{} is there as {}.", file.shown, file.to)),
        );
    let helpers: String = helpers.map(|line| format!("\n{line}")).collect();
    Ok(format!(
        "Wrote {shown}, with Spark's answers on {} tables.{left_out}{helpers}\n\
         Next: cargo test, in that folder. Its README.md says how to run it.",
        answers.kept
    ))
}

/// Adds the learner's files, in their final form, unless they show the sample.
fn add_sources(
    files: &mut Vec<(String, String)>,
    sources: &Sources,
    sample: &Sample,
) -> Result<()> {
    let places = sources.files.iter().flat_map(|file| sample.places_in(file));
    let places: Vec<_> = places.collect();
    ensure!(
        places.is_empty(),
        "values from the rows of your sample are in {}, so nothing was \
         written. Take them out, or add --with-sample to export the sample too",
        places.join(", ")
    );
    for file in &sources.files {
        let (shown, to) = (&file.shown, &file.to);
        ensure!(
            files.iter().all(|(path, text)| path != to || *text == file.text),
            "{shown} would become {to}, and so would another file of the \
             project. Rename it, or move its code into your answer"
        );
        files.push((to.clone(), file.text.clone()));
    }
    Ok(())
}
