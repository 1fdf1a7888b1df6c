//! A type from one of the lesson's other crates, used without its `use`.

use std::path::Path;

use catalog::LESSONS;

use super::fault::{Fault, is_not_word};

/// The line that imports the type `name`.
pub fn import(fault: &Fault, name: &str) -> Option<String> {
    let file = Path::new(&fault.error.spans.first()?.file_name);
    let lesson =
        LESSONS.iter().find(|own| file.iter().any(|part| part == **own))?;
    import_in(&fault.root.join(lesson), name, fault.suggestions())
}

/// The compiler offers nothing from a crate that the file has not yet named,
/// so the lesson's own code is searched too.
fn import_in<'a>(
    lesson: &Path,
    name: &str,
    offers: impl Iterator<Item = &'a str>,
) -> Option<String> {
    let manifest = std::fs::read_to_string(lesson.join("Cargo.toml")).ok()?;
    // The package `md-5` is the crate `md5`.
    let bare = |name: &str| name.replace(['-', '_'], "");
    let crates =
        manifest.lines().filter_map(|line| line.split_once(".workspace"));
    let crates = Vec::from_iter(crates.map(|(package, _)| bare(package)));
    let mut texts = Vec::from_iter(offers.map(str::to_owned));
    for folder in ["src", "solutions"] {
        let files = std::fs::read_dir(lesson.join(folder)).ok()?.flatten();
        texts
            .extend(files.filter_map(|file| {
                std::fs::read_to_string(file.path()).ok()
            }));
    }
    let paths = texts
        .iter()
        .flat_map(|text| text.split(|c| is_not_word(c) && c != ':'));
    let paths = paths.filter_map(|path| {
        let parts = Vec::from_iter(path.split("::"));
        let end = parts
            .iter()
            .position(|part| part.starts_with(char::is_uppercase))?;
        (parts[end] == name && crates.contains(&bare(parts[0])))
            .then(|| parts[..=end].join("::"))
    });
    Some(format!("use {};", paths.min_by_key(String::len)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_type_is_found_only_in_a_crate_that_the_lesson_has() {
        let line = |lesson: &str, name| {
            let offers = ["use sha2::Sha512;", "use other::Thing;"];
            import_in(
                &protocol::cargo::workspace().join(lesson),
                name,
                offers.into_iter(),
            )
        };
        assert_eq!(line("types_schemas", "Md5").unwrap(), "use md5::Md5;");
        assert_eq!(
            line("types_schemas", "Sha512").unwrap(),
            "use sha2::Sha512;"
        );
        assert_eq!(line("types_schemas", "Thing"), None);
        assert_eq!(line("day01_basics", "Md5"), None);
    }
}
