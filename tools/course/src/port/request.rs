//! The flags of a port, as Python gets them and as they are stored.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};

/// What `oracle/port` reads. It is stored with the port.
#[derive(Default, Deserialize, Serialize)]
#[serde(default)]
pub struct Request {
    pub folder: PathBuf,
    pub file: PathBuf,
    /// Empty for a whole file.
    pub function: String,
    pub inputs: BTreeMap<String, PathBuf>,
    pub read: Vec<String>,
    pub python: Option<PathBuf>,
    pub schemas: BTreeMap<String, String>,
    pub args: BTreeMap<String, String>,
    pub params: Vec<(String, String)>,
    pub tables: Option<u32>,
    pub timeout: Option<u32>,
    pub unique: Vec<String>,
    pub not_null: Vec<String>,
    pub ignore: Vec<String>,
    pub now: Option<String>,
    pub ansi: bool,
}

impl Request {
    /// A name that is given again loses its earlier values, of either flag.
    pub fn set_values(
        &mut self,
        args: Vec<(String, String)>,
        params: Vec<(String, String)>,
    ) -> Result<()> {
        let earlier = self.params.clone();
        for (name, _) in &args {
            ensure!(
                params.iter().all(|(other, _)| other != name),
                "`{name}` is given by --arg and by --param. Keep one"
            );
        }
        for (name, _) in args.iter().chain(&params) {
            self.args.remove(name);
            self.params.retain(|(other, _)| other != name);
        }
        self.args.extend(args);
        self.params.extend(params);
        // New values must not move a parameter in the user's Rust function.
        self.params.sort_by_key(|(name, _)| {
            let place = earlier.iter().position(|(other, _)| other == name);
            place.unwrap_or(usize::MAX)
        });
        Ok(())
    }
}
