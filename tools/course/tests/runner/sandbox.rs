//! A temporary course whose exercises return a number.

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;
use std::time::{Duration, SystemTime};

use catalog::LESSONS;
use tempfile::TempDir;

const NAMES: [&[&str]; 9] = [
    &["first_sum", "late_orders"],
    &["pairs"],
    &["ranks"],
    &["plans"],
    &["views"],
    &["folders"],
    &["zones"],
    &["lists"],
    &["casts"],
];

const TASK: &str = r#"
title = "The title of NAME"
task = "Find the number."
returns = "The number."
hints = ["A nudge.", "The answer."]
"#;

const ANSWERS: &str = r#"{"data": [
    {"name": "none", "tables": {}, "texts": {}, "answer": {"error": "none"}}
]}"#;

pub struct Sandbox(TempDir);

/// What a command wrote to both streams, and its exit code.
pub struct Run {
    pub text: String,
    pub code: Option<i32>,
}

impl Sandbox {
    pub fn empty() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn new() -> Self {
        let sandbox = Self::empty();
        let members =
            format!("[workspace]\nresolver = '3'\nmembers = {LESSONS:?}");
        sandbox.write("Cargo.toml", &members);
        let lifeline = include_str!("../../../protocol/src/lifeline.rs");
        sandbox.write("lifeline.rs", lifeline);
        for (lesson, names) in LESSONS.iter().zip(NAMES) {
            let manifest = format!(
                "[package]\nname = '{lesson}'\nedition = '2024'\n\
                 [features]\nrunner = []\n\
                 [[example]]\nname = 'one_exercise'\nharness = false"
            );
            sandbox.write(&format!("{lesson}/Cargo.toml"), &manifest);
            sandbox.write(&format!("{lesson}/src/lib.rs"), "");
            let harness = include_str!("fixtures/harness.rs");
            sandbox.write(
                &format!("{lesson}/examples/one_exercise.rs"),
                harness,
            );
            sandbox.set_exercises(lesson, names);
        }
        sandbox
    }

    /// Lists `names` in this order, and adds the files of any that are new.
    pub fn set_exercises(&self, lesson: &str, names: &[&str]) {
        let (mut list, mut spark) = (String::new(), String::new());
        for name in names {
            list += &format!("{name}(),");
            spark += &format!("def {name}() -> DataFrame:\n    pass\n\n\n");
            let file =
                |folder, end| format!("{lesson}/{folder}/{name}.{end}");
            if self.path(&file("exercises", "rs")).exists() {
                continue;
            }
            self.write(&file("exercises", "rs"), &code(name, "todo!()"));
            self.write(&file("solutions", "rs"), &code(name, "6 * 7"));
            self.write(&file("checks", "rs"), "");
            self.write(&file("checks", "toml"), &TASK.replace("NAME", name));
            self.write(&file("spark/answers/exercises", "json"), ANSWERS);
        }
        let list = format!("exercises! {{ {list} }}");
        self.write(&format!("{lesson}/tests/exercises.rs"), &list);
        self.write(&format!("{lesson}/spark/exercises.py"), &spark);
    }

    pub fn path(&self, file: &str) -> PathBuf {
        self.0.path().join(file)
    }

    pub fn read(&self, file: &str) -> String {
        fs::read_to_string(self.path(file)).unwrap()
    }

    /// Saves by renaming, as many editors do.
    pub fn write(&self, file: &str, text: &str) {
        catalog::text_file::replace(&self.path(file), text).unwrap();
    }

    pub fn append(&self, file: &str, lines: &str) {
        self.write(file, &format!("{}\n{lines}", self.read(file)));
    }

    #[cfg(unix)]
    pub fn write_script(&self, file: &str, lines: &str) {
        use std::os::unix::fs::PermissionsExt;
        self.write(file, &format!("#!/bin/sh\n{lines}\n"));
        let runnable = fs::Permissions::from_mode(0o755);
        fs::set_permissions(self.path(file), runnable).unwrap();
    }

    pub fn make_older(&self, file: &str) {
        let file = File::options().write(true).open(self.path(file)).unwrap();
        let earlier = SystemTime::now() - Duration::from_secs(3600);
        file.set_modified(earlier).unwrap();
    }

    /// Saves an exercise of the first lesson.
    pub fn answer(&self, name: &str, body: &str) {
        self.write(&file_of(name), &code(name, body));
    }

    /// `program`, in a subfolder, building into the sandbox.
    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.path("joins_unions/src"));
        command.env("CARGO_TARGET_DIR", self.path("target"));
        command.env_remove("CLICOLOR_FORCE");
        command.env("GIT_CONFIG_GLOBAL", self.path("no-settings"));
        command
    }

    pub fn runner(&self, arguments: &str) -> Command {
        let mut command = self.command(env!("CARGO_BIN_EXE_course"));
        command.args(arguments.split_whitespace());
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        Run::of(&mut self.runner(arguments))
    }
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat());
        Self { text: text.unwrap(), code: output.status.code() }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}", self.text);
        self
    }

    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(self.holds(words), "no {words:?} in:\n{}", self.text);
        self
    }

    #[track_caller]
    pub fn omits(self, words: &str) -> Self {
        assert!(!self.holds(words), "{words:?} in:\n{}", self.text);
        self
    }

    /// However the text is wrapped.
    fn holds(&self, words: &str) -> bool {
        let text: Vec<_> = self.text.split_whitespace().collect();
        text.join(" ").contains(words)
    }
}

/// Whether it `holds` within two minutes.
pub fn soon(mut holds: impl FnMut() -> bool) -> bool {
    (0..2400).any(|_| {
        std::thread::sleep(Duration::from_millis(50));
        holds()
    })
}

pub fn file_of(name: &str) -> String {
    format!("day01_basics/exercises/{name}.rs")
}

pub fn code(name: &str, body: &str) -> String {
    format!("pub fn {name}() -> u32 {{ {body} }}\n")
}
