//! `cargo course update`, between two real git repositories. The tests are for
//! CI, so that `cargo test` also passes in a download that has no git.

use std::collections::BTreeMap;
use std::fs;

use walkdir::WalkDir;

use crate::sandbox::{Run, Sandbox, file_of};

const NOTES: &str = "one\ntwo\nthree\nfour\nfive\n";

/// The course as its authors have it, and a learner's clone of that.
fn published() -> (Sandbox, Sandbox) {
    let (course, clone) = (Sandbox::new(), Sandbox::empty());
    git(&course, "init --initial-branch=main");
    course.write(".gitignore", "/target\n/.course\n/ports\n/scratch.rs\n");
    course.write("docs/notes.md", NOTES);
    course.write("old/page.md", "It will go.\n");
    for name in ["first_sum", "late_orders"] {
        course.write(&file_of(name), &exercise(name, "Old task.", "todo!()"));
    }
    commit(&course);
    let mut cloning = course.command("git");
    cloning.arg("clone").arg(course.path("")).arg(clone.path(""));
    Run::of(&mut cloning).exits(0);
    (course, clone)
}

/// Rewords both tasks, and adds, changes and removes other files.
fn release(course: &Sandbox) {
    for name in ["first_sum", "late_orders"] {
        course.write(&file_of(name), &exercise(name, "New task.", "todo!()"));
    }
    let names = ["first_sum", "late_orders", "new_one"];
    course.set_exercises("day01_basics", &names);
    course.write("docs/notes.md", &NOTES.replace("five", "FIVE"));
    fs::remove_dir_all(course.path("old")).unwrap();
    course.write("old", "A file where a folder was.\n");
    course.write("zoo/page.md", "In a new folder.\n");
    commit(course);
}

/// A clone with one answer, which is one release behind.
fn behind() -> (Sandbox, Sandbox) {
    let (course, clone) = published();
    clone.write(&file_of("first_sum"), &answer("Old task."));
    release(&course);
    (course, clone)
}

fn exercise(name: &str, task: &str, body: &str) -> String {
    format!(
        "// {name}\n//\n// {task}\n\npub fn {name}() -> u32 {{\n{body}\n}}\n"
    )
}

fn answer(task: &str) -> String {
    exercise("first_sum", task, "42")
}

fn git(folder: &Sandbox, arguments: &str) -> String {
    let mut command = folder.command("git");
    command.current_dir(folder.path("")).args(arguments.split(' '));
    Run::of(&mut command).exits(0).text
}

fn commit(folder: &Sandbox) {
    git(folder, "config user.name Ada");
    git(folder, "config user.email ada@example.com");
    git(folder, "add --all");
    git(folder, "commit --message=Work");
}

/// Every file, the index and the current commit.
fn everything(clone: &Sandbox) -> BTreeMap<String, Vec<u8>> {
    let files = WalkDir::new(clone.path("")).into_iter();
    let files =
        files.filter_entry(|file| file.file_name() != ".git").flatten();
    let mut all: BTreeMap<_, _> = files
        .filter(|file| file.file_name() != ".course")
        .map(|file| {
            let bytes = fs::read(file.path()).unwrap_or_default();
            (file.path().display().to_string(), bytes)
        })
        .collect();
    if clone.path(".git").exists() {
        for question in ["ls-files --stage", "rev-parse HEAD"] {
            all.insert(question.into(), git(clone, question).into_bytes());
        }
    }
    all
}

#[track_caller]
fn refused(clone: &Sandbox, mut update: std::process::Command) -> Run {
    let before = everything(clone);
    let run = Run::of(&mut update).exits(1).says("Nothing has changed.");
    assert!(everything(clone) == before, "it changed files:\n{}", run.text);
    run
}

#[test]
#[ignore = "for CI: it needs git"]
fn it_keeps_the_work_and_brings_the_rest() {
    let (course, clone) = behind();
    let own =
        ["day01_basics/exercises/helper.rs", "scratch.rs", "ports/a.rs"];
    own.iter().for_each(|file| clone.write(file, "// Mine.\n"));
    clone.write("docs/notes.md", &NOTES.replace("one", "mine"));
    clone.run("hint first_sum").exits(0);
    clone.run("check first_sum").exits(0);

    (clone.run("update").exits(0))
        .says("New exercises (1): new_one")
        .says("have not started (1): late_orders")
        .says("your answer again (1): first_sum");
    assert_eq!(clone.read(&file_of("first_sum")), answer("New task."));
    assert_eq!(clone.read("docs/notes.md"), "mine\ntwo\nthree\nfour\nFIVE\n");
    own.iter().for_each(|file| assert_eq!(clone.read(file), "// Mine.\n"));
    assert_eq!(git(&clone, "rev-parse HEAD"), git(&course, "rev-parse HEAD"));
    assert_eq!(
        git(&clone, "status --short --untracked-files=no"),
        " M day01_basics/exercises/first_sum.rs\n M docs/notes.md\n"
    );
    (clone.run("list day01_basics").exits(0))
        .says("done first_sum > not started late_orders not started new_one");
    clone.run("hint first_sum").says("2 of 2");
    clone.run("update").exits(0).says("You have the newest course");
}

#[test]
#[ignore = "for CI: it needs git"]
fn a_pass_outlives_a_changed_helper_and_none_is_made_up() {
    let (_course, clone) = behind();
    let calls = "super::first_sum::first_sum()";
    let late = |body| exercise("late_orders", "Old task.", body);
    clone.write(&file_of("late_orders"), &late(calls));
    clone.run("check late_orders").exits(0);
    clone.run("update").exits(0);
    clone.run("list").says("unchecked first_sum done late_orders");
}

#[test]
#[ignore = "for CI: it needs git"]
fn committed_staged_and_saved_answers_each_stay_where_they_were() {
    let (course, clone) = behind();
    let file = file_of("first_sum");
    let version = |task, body| exercise("first_sum", task, body);
    git(&clone, "switch --create mine");
    commit(&clone);
    clone.write(&file, &version("Old task.", "43"));
    git(&clone, &format!("add {file}"));
    clone.write(&file, &version("Old task.", "44"));

    for task in ["New task.", "Third task."] {
        clone.run("update").exits(0);
        let shown = |place| git(&clone, &format!("show {place}:{file}"));
        assert_eq!(shown("HEAD"), version(task, "42"));
        assert_eq!(shown(""), version(task, "43"));
        assert_eq!(clone.read(&file), version(task, "44"));
        assert_eq!(git(&clone, "status --short"), format!("MM {file}\n"));
        let newest = git(&course, "rev-parse HEAD");
        assert_eq!(git(&clone, "rev-parse HEAD^2"), newest);
        course.write(&file, &version("Third task.", "todo!()"));
        course.append("docs/notes.md", task);
        commit(&course);
    }
}

#[test]
#[ignore = "for CI: it needs git"]
fn windows_line_endings_are_no_edit_and_are_kept() {
    let (course, clone) = behind();
    let crlf = |text: String| text.replace('\n', "\r\n");
    let files = [&file_of("late_orders"), "docs/notes.md", "old/page.md"];
    for file in files.into_iter().chain([&*file_of("first_sum")]) {
        clone.write(file, &crlf(clone.read(file)));
    }
    clone.run("update").exits(0).says("have not started (1): late_orders");
    assert_eq!(clone.read(&file_of("first_sum")), crlf(answer("New task.")));
    for file in &files[..2] {
        assert_eq!(clone.read(file), crlf(course.read(file)));
    }
}

#[test]
#[ignore = "for CI: it needs git"]
fn an_edited_task_a_file_in_the_way_and_a_dropped_answer_are_left_alone() {
    let (course, clone) = behind();
    let dropped = "joins_unions/exercises/pairs.rs";
    fs::remove_file(course.path(dropped)).unwrap();
    commit(&course);
    let mine = [
        (file_of("first_sum"), answer("Old task. My note.")),
        (file_of("new_one"), "// Mine.\n".to_owned()),
        (dropped.to_owned(), "// Mine.\n".to_owned()),
    ];
    mine.iter().for_each(|(file, text)| clone.write(file, text));
    (clone.run("update").exits(0))
        .says("checks/NAME.toml (1): first_sum")
        .says("writes the starter (1): new_one")
        .says("where they were (1): pairs");
    mine.iter().for_each(|(file, text)| assert_eq!(clone.read(file), *text));
}

#[test]
#[ignore = "for CI: it needs git"]
fn a_conflict_changes_nothing_and_its_cure_works() {
    for is_committed in [false, true] {
        let (_course, clone) = behind();
        clone.write("docs/notes.md", &NOTES.replace("five", "mine"));
        clone.write("zoo/page.md", "Mine.\n");
        if is_committed {
            commit(&clone);
        }
        let run = (refused(&clone, clone.runner("update")))
            .says("conflict with the new course: docs/notes.md")
            .says("these of yours: zoo/page.md");
        assert_eq!(run.text.contains("commit that too"), is_committed);
        let cure = run.text.split("  git ").nth(1).unwrap().lines().next();
        git(&clone, &cure.unwrap().replace("FILE", "docs/notes.md"));
        fs::rename(clone.path("zoo/page.md"), clone.path("mine.md")).unwrap();
        if is_committed {
            commit(&clone);
        }
        clone.run("update").exits(0);
        assert_eq!(clone.read(&file_of("first_sum")), answer("New task."));
    }
}

#[test]
#[ignore = "for CI: it needs git"]
fn neither_the_lock_file_nor_editor_settings_stop_it() {
    let (course, clone) = behind();
    for file in ["Cargo.lock", ".vscode/settings.json"] {
        course.write(file, "The course's.");
        clone.write(file, "Mine.");
    }
    commit(&course);
    clone.run("update").exits(0).says("may compile Polars again");
    assert_eq!(clone.read("Cargo.lock"), "The course's.");
    assert_eq!(clone.read(".vscode/settings.json"), "Mine.");
}

#[test]
#[ignore = "for CI: it needs git"]
fn with_nowhere_to_update_from_it_says_what_to_do() {
    let (_course, clone) = behind();
    let update = || refused(&clone, clone.runner("update"));
    refused(&clone, clone.runner("update fork")).says("one of: origin");
    git(&clone, "remote set-url origin no-such-folder");
    update().says("cannot fetch the course from origin");
    git(&clone, "remote remove origin");
    update().says("git remote add origin URL");
    fs::remove_dir_all(clone.path(".git")).unwrap();
    update().says("is not a git checkout");
}

#[test]
#[ignore = "for CI: it needs git"]
fn a_failure_part_way_is_undone() {
    let (_course, clone) = behind();
    for (obstacle, words) in [
        ("zoo", "cannot write zoo/page.md"),
        (".git/index.lock", "index.lock"),
        (".git/refs/heads/main.lock", "main.lock"),
        (".git/MERGE_HEAD", "in the middle of a merge"),
    ] {
        clone.write(obstacle, "");
        refused(&clone, clone.runner("update")).says(words);
        fs::remove_file(clone.path(obstacle)).unwrap();
    }
    clone.run("update").exits(0);
}

#[test]
#[cfg(unix)]
#[ignore = "for CI: it needs git"]
fn ctrl_c_undoes_it_and_a_second_update_finishes_a_killed_one() {
    let (course, clone) = behind();
    let tools = Sandbox::empty();
    let path = std::env::var("PATH").unwrap();
    // This git signals the runner once every file has been replaced.
    let signalled = |signal| {
        let script = format!(
            "[ $1 = update-index ] && kill -{signal} $PPID\n\
             PATH=$REAL_PATH exec git \"$@\""
        );
        tools.write_script("git", &script);
        let mut update = clone.runner("update");
        update.env("PATH", tools.path("")).env("REAL_PATH", &path);
        update
    };
    refused(&clone, signalled("INT")).says("was interrupted");

    assert_eq!(Run::of(&mut signalled("KILL")).code, None);
    let lock = clone.path(".git/index.lock");
    let is_staged = || git(&clone, "ls-files zoo").contains("page.md");
    assert!(crate::sandbox::soon(|| is_staged() && !lock.exists()));
    clone.run("update").exits(0);
    assert_eq!(git(&clone, "rev-parse HEAD"), git(&course, "rev-parse HEAD"));
    let file = file_of("first_sum");
    assert_eq!(git(&clone, "status --short"), format!(" M {file}\n"));
    assert_eq!(clone.read(&file), answer("New task."));
}
