//! The course as it is shipped.

use std::collections::BTreeSet;

use catalog::LESSONS;

#[test]
#[ignore = "for CI: it fails once a learner starts an exercise"]
fn the_course_is_as_generated() {
    let root = &protocol::cargo::workspace();
    let exercises = catalog::every_exercise(root).unwrap();
    let (mut faults, mut names) = (Vec::new(), BTreeSet::from(LESSONS));
    for exercise in &exercises {
        let (name, file) = (&exercise.name, exercise.short_path());
        if !names.insert(name) {
            faults.push(format!("{file}: the name is already taken"));
        }
        if exercise.is_started().unwrap() {
            faults.push(format!("{file} is started"));
        }
        if exercise.source().unwrap() != exercise.starter().unwrap() {
            faults.push(format!("{file} needs `cargo course reset {name}`"));
        }
    }
    for lesson in LESSONS {
        for folder in ["exercises", "solutions", "checks"] {
            for entry in root.join(lesson).join(folder).read_dir().unwrap() {
                let path = entry.unwrap().path();
                let name = path.file_stem().unwrap();
                let listed = (exercises.iter())
                    .any(|e| e.lesson == lesson && *name == *e.name);
                if !listed {
                    faults.push(format!("{} is not listed", path.display()));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_lesson_s_page_has_its_title() {
    for lesson in catalog::Lesson::all() {
        let folder = protocol::cargo::workspace().join(lesson.name);
        let page =
            catalog::text_file::read(&folder.join("README.md")).unwrap();
        let heading = page.lines().next().unwrap();
        assert!(heading.ends_with(lesson.title), "{lesson}: {heading}");
    }
}

/// With musl, Rust builds no shared library, so a test that asks for one fails.
#[test]
#[ignore = "for CI: it needs a git checkout"]
fn only_glibc_gets_the_shared_library() {
    let mut grep = std::process::Command::new("git");
    grep.args(["grep", "-B1", "-E", r"^ *(use dylib as|dylib\.workspace)"]);
    let found =
        crate::sandbox::Run::of(grep.args(["--", ":/"])).exits(0).text;
    for place in found.split("\n--\n") {
        assert!(place.contains(r#"target_env = "gnu""#), "{place}");
    }
}
