//! One exercise: where its files are, and what they hold.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use excerpts::Parameter;

use crate::port::Port;
use crate::port_outline::PortOutline;
use crate::task::Task;
use crate::text_file::read;

/// The folder of the user's own jobs. It is also the `lesson` of each.
pub const PORTS: &str = "ports";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exercise {
    /// The workspace's folder.
    pub root: PathBuf,
    pub lesson: String,
    pub name: String,
    /// Empty for a port, whose parameters are in its recording.
    pub(crate) parameters: Vec<Parameter>,
}

impl Exercise {
    pub fn port_named(root: &Path, name: &str) -> Self {
        let (root, lesson) = (root.to_owned(), PORTS.to_owned());
        Self { root, lesson, name: name.to_owned(), parameters: Vec::new() }
    }

    pub fn is_port(&self) -> bool {
        self.lesson == PORTS
    }

    pub fn recording_path(&self) -> PathBuf {
        self.file("recorded", "json")
    }

    pub fn port(&self) -> Result<Port> {
        Port::read(&self.recording_path())
    }

    pub fn port_outline(&self) -> Result<PortOutline> {
        PortOutline::read(&self.recording_path())
    }

    /// The columns that a result may have or lack. Only a port has any.
    pub fn ignored_columns(&self) -> Result<Vec<String>> {
        Ok(if self.is_port() { self.port()?.ignored() } else { Vec::new() })
    }

    /// The file that the learner edits.
    pub fn path(&self) -> PathBuf {
        self.file("exercises", "rs")
    }

    /// [`Exercise::path`] from the workspace's folder, for messages.
    pub fn short_path(&self) -> String {
        format!("{}/exercises/{}.rs", self.lesson, self.name)
    }

    /// The learner's file as it is now.
    pub fn source(&self) -> Result<String> {
        let (name, path) = (&self.name, self.short_path());
        ensure!(
            self.path().exists(),
            "{path} is missing. `cargo course reset {name}` restores it"
        );
        read(&self.path())
    }

    pub fn solution(&self) -> Result<String> {
        ensure!(
            !self.is_port(),
            "{0} is your own job, so it has no model solution. Try `cargo course hint {0}`",
            self.name
        );
        read(&self.file("solutions", "rs"))
    }

    pub fn task(&self) -> Result<Task> {
        if self.is_port() {
            return Ok(self.port()?.task(&self.port_outline()?));
        }
        let path = self.file("checks", "toml");
        toml::from_str(&read(&path)?)
            .with_context(|| format!("cannot read {}", path.display()))
    }

    /// The name and type of each of [`Exercise::declared_parameters`].
    pub fn parameters(&self) -> Result<Vec<(String, String)>> {
        let all = self.declared_parameters()?.into_iter();
        Ok(all.map(|each| (each.name, each.rust_type)).collect())
    }

    /// The function's parameters, named as in the recorded data.
    pub fn declared_parameters(&self) -> Result<Vec<Parameter>> {
        if !self.is_port() {
            return Ok(self.parameters.clone());
        }
        Ok(self.port_outline()?.parameters())
    }

    pub(crate) fn folder(&self) -> PathBuf {
        self.root.join(&self.lesson)
    }

    pub(crate) fn file(&self, folder: &str, extension: &str) -> PathBuf {
        self.folder().join(folder).join(format!("{}.{extension}", self.name))
    }
}
