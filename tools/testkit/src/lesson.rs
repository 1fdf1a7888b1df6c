//! Where a lesson's binary and files are.

use std::path::{Path, PathBuf};

use crate::{Run, Sandbox};

/// The lesson whose tests are being compiled.
#[macro_export]
macro_rules! this_lesson {
    () => {
        $crate::Lesson::new(
            env!(concat!("CARGO_BIN_EXE_", env!("CARGO_PKG_NAME"))),
            env!("CARGO_MANIFEST_DIR"),
        )
    };
}

/// A built lesson. [`this_lesson!`] makes one.
#[derive(Clone, Copy)]
pub struct Lesson {
    binary: &'static str,
    folder: &'static str,
}

impl Lesson {
    pub const fn new(binary: &'static str, folder: &'static str) -> Self {
        Self { binary, folder }
    }

    /// An empty folder to run the lesson in.
    pub fn sandbox(self) -> Sandbox {
        Sandbox::new(self.binary)
    }

    /// Runs a command that needs no files. Spaces separate the arguments.
    pub fn run(self, arguments: &str) -> Run {
        self.sandbox().run(arguments)
    }

    /// The text of a file below the lesson's folder.
    pub fn read(self, path: &str) -> String {
        let text = catalog::text_file::read(&self.path(path));
        text.unwrap_or_else(|error| panic!("{error:#}"))
    }

    pub(crate) fn binary(self) -> &'static Path {
        Path::new(self.binary)
    }

    pub(crate) fn name(self) -> &'static str {
        self.folder.rsplit(['/', '\\']).next().unwrap_or(self.folder)
    }

    pub(crate) fn path(self, path: &str) -> PathBuf {
        Path::new(self.folder).join(path)
    }

    pub(crate) fn workspace(self) -> &'static Path {
        Path::new(self.folder).parent().expect("a lesson is in a workspace")
    }
}
