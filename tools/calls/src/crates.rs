//! Polars' crates: where their source is, and with which features we and
//! docs.rs build them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use cargo_metadata::{DependencyKind, Metadata, MetadataCommand, Package};

/// Those whose items a job names. If two have one name, the first counts.
const CRATES: [&str; 17] = [
    "polars",
    "polars-lazy",
    "polars-plan",
    "polars-schema",
    "polars-core",
    "polars-sql",
    "polars-io",
    "polars-ops",
    "polars-time",
    "polars-error",
    "polars-config",
    "polars-utils",
    "polars-compute",
    "polars-parquet",
    "polars-dtype",
    "polars-row",
    "polars-arrow",
];

pub(crate) type Features = BTreeSet<String>;

#[derive(Hash)]
pub(crate) struct Crate {
    pub name: String,
    pub version: String,
    pub folder: PathBuf,
    pub ours: Features,
    /// Its features in the pages of `polars`, if it is a part of them.
    pub in_facade: Option<Features>,
    /// Its features in its own pages, if docs.rs can build them.
    pub alone: Option<Features>,
}

impl Crate {
    pub fn module(&self) -> String {
        self.name.replace('-', "_")
    }
}

pub(crate) fn find(workspace: &Path) -> Result<Vec<Crate>> {
    let version = cargo(workspace, &["--version", "--verbose"])?;
    let host = version.lines().find_map(|line| line.strip_prefix("host: "));
    // Without a platform, cargo downloads the crates of all of them.
    let platform =
        format!("--filter-platform={}", host.context("cargo names no host")?);
    let json =
        cargo(workspace, &["metadata", "--format-version=1", &platform])?;
    let metadata = MetadataCommand::parse(json)?;
    let facade = on_docs_rs(&metadata, "polars").unwrap_or_default();
    let describe = |name: &str| {
        let package = package(&metadata, name)?;
        let mut nodes = metadata.resolve.as_ref()?.nodes.iter();
        let node = nodes.find(|node| node.id == package.id)?;
        Some(Crate {
            name: name.to_owned(),
            version: package.version.to_string(),
            folder: package.manifest_path.parent()?.into(),
            ours: node.features.iter().map(ToString::to_string).collect(),
            in_facade: facade.get(name).cloned(),
            alone: on_docs_rs(&metadata, name)
                .and_then(|mut all| all.remove(name)),
        })
    };
    let found = CRATES.iter().map(|name| {
        describe(name).with_context(|| format!("Polars no longer has {name}"))
    });
    found.collect()
}

fn cargo(workspace: &Path, arguments: &[&str]) -> Result<String> {
    let output = protocol::cargo::cargo(workspace).args(arguments).output();
    let output = output.context("cannot run cargo")?;
    let errors = String::from_utf8_lossy(&output.stderr);
    ensure!(
        output.status.success(),
        "cargo {} failed: {errors}",
        arguments[0]
    );
    Ok(String::from_utf8(output.stdout)?)
}

fn package<'a>(metadata: &'a Metadata, name: &str) -> Option<&'a Package> {
    metadata.packages.iter().find(|each| each.name.as_str() == name)
}

/// The features of each crate when docs.rs builds `root`. `None` if that build
/// cannot be counted on: it asks for every feature, or for one that is gone.
fn on_docs_rs(
    metadata: &Metadata,
    root: &str,
) -> Option<BTreeMap<String, Features>> {
    let manifest = package(metadata, root)?;
    let settings = &manifest.metadata["docs"]["rs"];
    let asked = settings["features"].as_array().into_iter().flatten();
    let mut features: Features =
        asked.filter_map(|name| Some(name.as_str()?.to_owned())).collect();
    let exist =
        features.iter().all(|name| manifest.features.contains_key(name));
    if !exist || settings["all-features"] == true {
        return None;
    }
    features.insert("default".to_owned());
    let mut enabled = BTreeMap::from([(root.to_owned(), features)]);
    loop {
        let before = enabled.clone();
        for (name, features) in &before {
            if let Some(package) = package(metadata, name) {
                enable(package, features, &mut enabled);
            }
        }
        if enabled == before {
            return Some(enabled);
        }
    }
}

/// Adds what `features` turn on, in `package` and in the Polars crates it uses.
fn enable(
    package: &Package,
    features: &Features,
    enabled: &mut BTreeMap<String, Features>,
) {
    let implied =
        features.iter().filter_map(|name| package.features.get(name));
    let implied: Vec<_> = implied.flatten().collect();
    // `polars-ops/abs` turns on the feature `polars-ops` too.
    let own = implied.iter().filter_map(|name| name.split('/').next());
    let own = own.filter(|name| package.features.contains_key(*name));
    let own = own.map(str::to_owned);
    enabled.entry(package.name.to_string()).or_default().extend(own);
    for used in &package.dependencies {
        let called = used.rename.as_ref().unwrap_or(&used.name);
        let after = |mark: &str| {
            let start = format!("{called}{mark}");
            let found =
                implied.iter().filter_map(|name| name.strip_prefix(&start));
            found.map(str::to_owned).collect::<Vec<_>>()
        };
        let is_on = !used.optional
            || implied.contains(&&format!("dep:{called}"))
            || !after("/").is_empty();
        if is_on
            && used.kind == DependencyKind::Normal
            && used.name.starts_with("polars")
        {
            let theirs = enabled.entry(used.name.clone()).or_default();
            theirs.extend(
                [used.features.clone(), after("/"), after("?/")].concat(),
            );
            theirs.extend(
                used.uses_default_features.then(|| "default".to_owned()),
            );
        }
    }
}
