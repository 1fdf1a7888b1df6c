//! Tells rust-analyzer which ports there are. `.rust-analyzer.rs`, at the top of
//! the course, declares the file that is written here.

use std::path::Path;

use catalog::text_file::{read, replace};

const FILE: &str = ".course/ports_for_editor.rs";

pub fn list_ports(root: &Path) {
    let (file, ports) = (root.join(FILE), catalog::every_port(root));
    if ports.is_empty() && !file.exists() {
        return;
    }
    let modules: String = (ports.iter())
        .map(|port| format!("    pub mod {};\n", port.name))
        .collect();
    let code = format!(
        "// `cargo course` writes this file for rust-analyzer.\n\
         #[path = \"../ports/exercises\"]\npub mod exercises {{\n{modules}}}\n"
    );
    if !read(&file).is_ok_and(|old| old == code) {
        // No command should fail only because an editor would lack completion.
        let _ = replace(&file, &code);
    }
}
