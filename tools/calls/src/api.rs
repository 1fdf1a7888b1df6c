//! Every public name in Polars, with its type and its address on docs.rs.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Write;
use std::path::Path;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use crate::crates::{self, Crate};
use crate::declarations::member_name;
use crate::modules::Modules;
use crate::rusts_own;
use crate::source::{Definition, Source};
use crate::types::Type;

/// A stored index is stale once the code that made it has changed.
const INDEXER: [&str; 7] = [
    include_str!("api.rs"),
    include_str!("crates.rs"),
    include_str!("declarations.rs"),
    include_str!("modules.rs"),
    include_str!("rusts_own.rs"),
    include_str!("source.rs"),
    include_str!("types.rs"),
];

#[derive(Default, Serialize, Deserialize)]
pub struct Api {
    /// The type of each call, and its address.
    calls: BTreeMap<String, (Type, String)>,
    types: BTreeSet<String>,
    aliases: BTreeMap<String, Type>,
}

/// The pages that docs.rs has.
struct Site<'a> {
    crates: &'a [Crate],
    source: &'a Source,
    in_facade: HashMap<usize, String>,
    alone: HashMap<usize, String>,
}

impl Api {
    /// Reads the Polars of `workspace`. That takes seconds, so the result is
    /// kept in the folder `cache`.
    pub fn of(workspace: &Path, cache: &Path) -> Result<Self> {
        let crates = crates::find(workspace)?;
        let mut hasher = DefaultHasher::new();
        (&crates, INDEXER).hash(&mut hasher);
        let path =
            cache.join(format!("polars-api-{:x}.json", hasher.finish()));
        let stored = std::fs::read(&path).unwrap_or_default();
        if let Ok(api) = serde_json::from_slice(&stored) {
            return Ok(api);
        }
        let api = Self::index(&crates, &Source::read(&crates)?);
        let mut file = tempfile::NamedTempFile::new_in(cache)?;
        file.write_all(&serde_json::to_vec(&api)?)?;
        file.persist(path)?;
        Ok(api)
    }

    /// The page that documents `call`, or its source where no page does.
    pub fn address(&self, call: &str) -> Option<&str> {
        // What a macro or a blanket `impl` adds is on its type's page.
        let owner = || self.calls.get(call.split_once("::")?.0);
        let (_, address) = self.calls.get(call).or_else(owner)?;
        Some(address)
    }

    pub(crate) fn type_of(&self, call: &str) -> Option<&Type> {
        self.calls.get(call).map(|(value, _)| value)
    }

    pub(crate) fn has_method(&self, name: &str) -> bool {
        let end = format!("::{name}");
        self.calls.keys().any(|call| call.ends_with(&end))
    }

    /// The name of `value`'s type, if that is Polars'.
    pub(crate) fn owner(&self, value: &Type) -> Option<String> {
        let Type::Named(name, _) = value else { return None };
        match self.aliases.get(name) {
            Some(meant) => self.owner(meant),
            None => self.types.get(name).cloned(),
        }
    }

    fn index(crates: &[Crate], source: &Source) -> Self {
        let modules = Modules::of(source);
        let mut site = Site {
            crates,
            source,
            in_facade: modules.pages("polars", |each| each.in_facade),
            alone: HashMap::new(),
        };
        // The functions of Polars' inner crates are no names in a job.
        let mut nameable = HashMap::new();
        for root in ["polars", "polars_lazy", "polars_io", "polars_time"] {
            nameable.extend(modules.pages(root, |_| true));
        }
        for (home, krate) in crates.iter().enumerate() {
            if krate.alone.is_some() {
                let pages = modules.pages(&krate.module(), |each| each.alone);
                let is_own = |(at, _): &(usize, String)| {
                    source.items[*at].home == home
                };
                site.alone.extend(pages.into_iter().filter(is_own));
            }
        }

        let mut api = Self::default();
        let mut owners = HashMap::new();
        let mut order: Vec<_> = (0..source.items.len()).collect();
        order.sort_by_key(|at| !nameable.contains_key(at));
        for at in order {
            let item = &source.items[at];
            let name = match item.kind {
                _ if rusts_own::is_type(&item.name) => continue,
                "fn" | "constant" | "macro"
                    if !nameable.contains_key(&at) =>
                {
                    continue;
                }
                "macro" => format!("{}!", item.name),
                _ => item.name.clone(),
            };
            match (item.kind, &item.value) {
                _ if api.calls.contains_key(&name) => continue,
                // `Schema` is an alias of another crate's `Schema`.
                ("type", Type::Named(meant, _)) if *meant == name => continue,
                ("type", meant) => {
                    api.aliases.insert(name.clone(), meant.clone());
                }
                ("struct" | "enum" | "trait", _) => {
                    api.types.insert(name.clone());
                    owners.insert(name.clone(), at);
                }
                _ => {}
            }
            api.calls
                .insert(name, (item.value.clone(), site.address(at, None)));
        }
        for (written, member) in &source.members {
            if let Some(owner) = api.owner(&Type::named(written))
                && source.items[owners[&owner]].home == member.home
            {
                let address = site.address(owners[&owner], Some(member));
                (api.calls.entry(member_name(
                    &owner,
                    member.kind,
                    &member.name,
                )))
                .or_insert((member.value.clone(), address));
            }
        }
        // Where two traits have a method, a job means the one it can import.
        let mut inherits: Vec<_> = source.inherits.iter().collect();
        inherits.sort_by_key(|(_, from)| {
            !owners.get(from).is_some_and(|at| nameable.contains_key(at))
        });
        for (heir, from) in inherits {
            api.inherit(heir, from);
        }
        api
    }

    /// Gives `heir` the methods of `from` that it does not have itself.
    fn inherit(&mut self, heir: &str, from: &str) {
        let Some(heir) = self.owner(&Type::named(heir)) else { return };
        let start = format!("{from}::");
        let methods =
            self.calls.range(start.clone()..).map_while(|(call, it)| {
                Some((
                    format!("{heir}::{}", call.strip_prefix(&start)?),
                    it.clone(),
                ))
            });
        for (call, method) in methods.collect::<Vec<_>>() {
            self.calls.entry(call).or_insert(method);
        }
    }
}

impl Site<'_> {
    /// Of the item at this index, or of a member of it.
    fn address(&self, at: usize, member: Option<&Definition>) -> String {
        let item = &self.source.items[at];
        let Definition { documented, home, file, line, .. } =
            member.unwrap_or(item);
        let (krate, folder) = match (
            self.in_facade.get(&at),
            self.alone.get(&at),
        ) {
            (Some(folder), _) if documented.in_facade => {
                (&self.crates[0], folder)
            }
            (_, Some(folder)) if documented.alone => {
                (&self.crates[*home], folder)
            }
            _ => {
                let Crate { name, version, .. } = &self.crates[*home];
                return format!(
                    "https://docs.rs/crate/{name}/{version}/source/{file}#{line}"
                );
            }
        };
        let anchor = member.map(|it| format!("#{}.{}", it.kind, it.name));
        format!(
            "https://docs.rs/{}/{}/{folder}/{}.{}.html{}",
            krate.name,
            krate.version,
            item.kind,
            item.name,
            anchor.unwrap_or_default()
        )
    }
}
