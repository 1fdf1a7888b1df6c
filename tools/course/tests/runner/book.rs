//! What the book publishes. A script stands in for mdBook, and publishes the
//! pages as it is given them. `tools/book/tests` reads the real book.

#![cfg(unix)]

use std::fs;
use std::os::unix::fs::symlink;

use crate::sandbox::{Run, Sandbox, file_of};

const MDBOOK: &str = r#"[ "$1" != build ] || cp -R "$2/src" "$4""#;
const PRIVATE: &str = "my own work";

#[test]
fn the_book_shows_starters_and_none_of_the_learners_work() {
    let course = Sandbox::new();
    course.write_script("bin/mdbook", MDBOOK);
    course.write("docs/book/book.toml", "");
    for lesson in catalog::LESSONS {
        course.write(&format!("{lesson}/README.md"), "[All](exercises)");
    }
    let mut front_page = String::new();
    for file in [
        &file_of("first_sum"),
        "day01_basics/exercises/first_sum/helper.rs",
        "day01_basics/exercises/notes.md",
        "ports/exercises/mine.rs",
        "scratch.rs",
    ] {
        course.write(file, PRIVATE);
        front_page += &format!("[A file]({file})\n");
    }
    // A file that is not UTF-8 would otherwise be copied as it is.
    let latin_1 = [PRIVATE.as_bytes(), b"\xe9"].concat();
    fs::write(course.path(&file_of("late_orders")), latin_1).unwrap();
    symlink(course.path(&file_of("first_sum")), course.path("link.rs"))
        .unwrap();
    course.write("README.md", &(front_page + "[A link](link.rs)"));

    let inherited = std::env::var("PATH").unwrap();
    let path = format!("{}:{inherited}", course.path("bin").display());
    Run::of(course.runner("book --no-open").env("PATH", path)).exits(0);
    for file in walkdir::WalkDir::new(course.path("book")) {
        let path = file.unwrap().into_path();
        let bytes = fs::read(&path).unwrap_or_default();
        let text = String::from_utf8_lossy(&bytes);
        assert!(!text.contains(PRIVATE), "{}", path.display());
    }
    for name in ["first_sum", "late_orders"] {
        let page = format!("book/day01_basics/exercises/{name}.md");
        // The page spells its punctuation as HTML's numbered characters.
        let page = course.read(&page).replace("&#95;", "_");
        assert!(page.contains(&format!("The title of {name}")), "{page}");
        assert!(page.contains("todo&#33;"), "{page}");
    }
    assert_eq!(course.read(&file_of("first_sum")), PRIVATE);
}
