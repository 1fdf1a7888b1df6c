//! `cargo course update`: brings the new course, and keeps the learner's work.
//!
//! It goes by what git holds, and not by the course's own formats. So it can
//! update an older checkout that lacks the command, and update to a newer one.

mod git;
mod merge;
mod plan;
mod remote;
mod swap;
mod verdicts;

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Error, Result, anyhow, bail, ensure};
use signal_hook::consts::TERM_SIGNALS;

use self::git::Git;
use self::merge::News;
use self::plan::Plan;
use self::swap::Swap;
use self::verdicts::Verdicts;
use crate::editor;
use crate::screen::fill;

pub fn update(root: &Path, remote: Option<&str>) -> Result<String> {
    let git = Git { root };
    git.require_checkout().map_err(unchanged)?;
    let fetched = remote::fetch(&git, remote).map_err(unchanged)?;
    let remote = &fetched.remote;
    let Some(plan) = plan::plan(&git, &fetched.commit).map_err(unchanged)?
    else {
        return Ok(format!("You have the newest course that {remote} has."));
    };
    let verdicts = Verdicts::that_hold(root);
    apply(&git, &plan)?;
    verdicts.carry_over();
    editor::list_ports(root);
    Ok(report(&plan, remote))
}

/// Changes the files, the index and the branch, or else none of them. The
/// branch moves last, so that a second update finishes one that was killed.
fn apply(git: &Git, plan: &Plan) -> Result<()> {
    let go_on = defer_signals().map_err(unchanged)?;
    let mut swap =
        Swap::prepare(git.root, &plan.file_edits).map_err(unchanged)?;
    let Plan { head, new_head, .. } = plan;
    let index_before = git.index().map_err(unchanged)?;
    let applied = swap.apply(&go_on).and_then(|()| {
        git.edit_index(&plan.index_edits)?;
        go_on()?;
        let why = "cargo course update";
        git.ask(&["update-ref", "-m", why, "HEAD", new_head, head])
    });
    let Err(error) = applied else { return Ok(()) };
    // Ctrl-C reaches git too, and may end it just after its work is done.
    if git.ask(&["rev-parse", "HEAD"]).is_ok_and(|now| now == *new_head) {
        return Ok(());
    }
    let error = go_on().err().unwrap_or(error);
    let undone =
        swap.undo().and_then(|()| match git.index()? == index_before {
            true => Ok(()),
            false => git.edit_index(&plan.index_undo),
        });
    if let Err(second) = undone {
        bail!(
            "{error:#}\nUndoing the update failed too: {second:#}\nYour \
             answers are kept. Run `cargo course update` again to finish it."
        );
    }
    Err(unchanged(error))
}

/// From now on, Ctrl-C only makes the returned function fail.
fn defer_signals() -> Result<impl Fn() -> Result<()>> {
    let is_interrupted = Arc::new(AtomicBool::new(false));
    for signal in TERM_SIGNALS {
        signal_hook::flag::register(*signal, is_interrupted.clone())?;
    }
    #[cfg(unix)]
    signal_hook::flag::register(
        signal_hook::consts::SIGHUP,
        is_interrupted.clone(),
    )?;
    Ok(move || {
        ensure!(
            !is_interrupted.load(Ordering::Relaxed),
            "the update was interrupted. Run `cargo course update` again"
        );
        Ok(())
    })
}

fn unchanged(error: Error) -> Error {
    anyhow!("{error:#}\n\nNothing has changed.")
}

fn report(plan: &Plan, remote: &str) -> String {
    let mut parts = Vec::new();
    for (news, names) in &plan.news {
        let heading = fill(&format!("{} ({}):", heading(*news), names.len()));
        let options = textwrap::Options::new(76).break_words(false);
        let names = textwrap::fill(&names.join(", "), options);
        parts.push(format!("{heading}\n{}", textwrap::indent(&names, "  ")));
    }
    let mut last = format!(
        "Updated the course from {remote}. Your answers and your progress are \
         kept."
    );
    if plan.file_edits.iter().any(|edit| edit.path == "Cargo.lock") {
        last +=
            " The next check may compile Polars again, which takes minutes.";
    }
    parts.push(fill(&last));
    parts.join("\n\n")
}

fn heading(news: News) -> &'static str {
    match news {
        News::Added => "New exercises",
        News::Refreshed => "New starters with the same tasks",
        News::RefreshedWithNewTask => {
            "Changed tasks that you have not started"
        }
        News::AnswerUnderNewTask => {
            "Changed tasks that you have worked on. The new task is now above \
             your code. `cargo course check NAME` checks your answer again"
        }
        News::AnswerUnderOldTask => {
            "Changed tasks whose text you had edited. Your files are as they \
             were, and the new task is in LESSON/checks/NAME.toml"
        }
        News::FileWasThere => {
            "New exercises whose files you already had. Yours are kept. \
             `cargo course reset NAME` backs one up, and writes the starter"
        }
        News::Dropped => "Exercises that have left the course",
        News::AnswerToDropped => {
            "Exercises that have left the course. Your answers stay where \
             they were"
        }
    }
}
