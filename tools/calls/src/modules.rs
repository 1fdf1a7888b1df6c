//! Follows `use` from module to module, to find where rustdoc puts each item.

use std::collections::{HashMap, HashSet, VecDeque};

use crate::source::{Binding, Documented, Source, Target};

/// More than any chain of `use` in Polars. It ends a search that goes round.
const LONGEST_CHAIN: usize = 8;

pub(crate) struct Modules<'a> {
    source: &'a Source,
    named: HashMap<(&'a str, &'a str), Vec<&'a Target>>,
    /// For each module, those that it imports with `*`.
    globs: HashMap<&'a str, Vec<(&'a Binding, String)>>,
}

impl<'a> Modules<'a> {
    pub fn of(source: &'a Source) -> Self {
        let (named, globs) = (HashMap::new(), HashMap::new());
        let mut modules = Self { source, named, globs };
        let mut unresolved = Vec::new();
        for (module, bindings) in &source.modules {
            for binding in bindings {
                match &binding.target {
                    Target::Path(path) if binding.name == "*" => {
                        unresolved.push((module.as_str(), binding, path));
                    }
                    target => (modules.named)
                        .entry((module.as_str(), binding.name.as_str()))
                        .or_default()
                        .push(target),
                }
            }
        }
        // One `*` may bring in the module that another names.
        loop {
            let before = unresolved.len();
            unresolved.retain(|&(module, binding, path)| {
                let found = modules.module_at(module, path, 0);
                let is_lost = found.is_none();
                let globs = modules.globs.entry(module).or_default();
                globs.extend(found.map(|found| (binding, found)));
                is_lost
            });
            if unresolved.len() == before {
                return modules;
            }
        }
    }

    /// The folder of each item's page, such as `polars/prelude`, by the item's
    /// index. `has` says which items and re-exports that build of rustdoc sees.
    pub fn pages(
        &self,
        root: &str,
        has: impl Fn(Documented) -> bool,
    ) -> HashMap<usize, String> {
        let mut pages = HashMap::new();
        let mut seen = HashSet::from([root.to_owned()]);
        let mut queue = VecDeque::from([(root.to_owned(), root.to_owned())]);
        while let Some((module, folder)) = queue.pop_front() {
            let exports = self.exports(&module, &has, &mut HashSet::new());
            let is_at_home = folder == module.replace("::", "/");
            for (name, target) in &exports {
                let is_ambiguous = exports.iter().any(|(other, rival)| {
                    other == name
                        && rival != target
                        && self.is_same_kind(rival, target)
                });
                match target {
                    _ if is_ambiguous => {}
                    // rustdoc only links to a whole crate that is re-exported.
                    Target::Module(inner)
                        if inner.contains("::")
                            && seen.insert(inner.clone()) =>
                    {
                        queue.push_back((
                            inner.clone(),
                            format!("{folder}/{name}"),
                        ));
                    }
                    Target::Item(at)
                        if self.source.items[*at].name == *name =>
                    {
                        // An item whose own module is public has its page there.
                        let is_defined_here = self
                            .bindings(&module)
                            .any(|each| each.target == *target);
                        if !pages.contains_key(at)
                            || is_at_home && is_defined_here
                        {
                            pages.insert(*at, folder.clone());
                        }
                    }
                    _ => {}
                }
            }
        }
        pages.retain(|&at, _| has(self.source.items[at].documented));
        pages
    }

    /// Whether a private `*` of `module` brings in another module of this name.
    /// Then the name is ambiguous there, and neither is exported.
    fn clashes(&self, module: &str, name: &str, target: &Target) -> bool {
        let globs = self.globs.get(module).into_iter().flatten();
        let private = globs.filter(|(glob, _)| !glob.is_public);
        let mut rivals =
            private.flat_map(|(_, inner)| self.look_up(inner, name, 0));
        matches!(target, Target::Module(_))
            && rivals
                .any(|it| it != *target && self.is_same_kind(&it, target))
    }

    fn is_same_kind(&self, one: &Target, other: &Target) -> bool {
        match (one, other) {
            (Target::Item(one), Target::Item(other)) => {
                self.source.items[*one].kind == self.source.items[*other].kind
            }
            _ => {
                matches!((one, other), (Target::Module(_), Target::Module(_)))
            }
        }
    }

    /// What `use module::*` brings in from outside its crate.
    fn exports(
        &self,
        module: &str,
        has: &impl Fn(Documented) -> bool,
        seen: &mut HashSet<String>,
    ) -> Vec<(&'a str, Target)> {
        let is_shown =
            |each: &Binding| each.is_public && has(each.documented);
        let mut exports = Vec::new();
        if !seen.insert(module.to_owned()) {
            return exports;
        }
        for binding in self.bindings(module) {
            if binding.name != "*" && is_shown(binding) {
                let targets =
                    self.follow(module, &binding.target, 0).into_iter();
                exports.extend(targets.map(|to| (binding.name.as_str(), to)));
            }
        }
        let by_name = exports.len();
        for (glob, inner) in self.globs.get(module).into_iter().flatten() {
            if is_shown(glob) {
                let mut more = self.exports(inner, has, seen);
                more.retain(|(name, target)| {
                    let hides = |it: &(&str, Target)| {
                        it.0 == *name && self.is_same_kind(&it.1, target)
                    };
                    !exports[..by_name].iter().any(hides)
                        && !self.clashes(module, name, target)
                });
                exports.extend(more);
            }
        }
        exports
    }

    fn bindings(
        &self,
        module: &str,
    ) -> impl Iterator<Item = &'a Binding> + use<'a> {
        self.source.modules.get(module).into_iter().flatten()
    }

    fn follow(
        &self,
        module: &str,
        target: &Target,
        depth: usize,
    ) -> Vec<Target> {
        let Target::Path(path) = target else { return vec![target.clone()] };
        match &path[..] {
            _ if depth > LONGEST_CHAIN => Vec::new(),
            [] => Vec::new(),
            // Polars' manifests give that crate this name.
            [only] if only == "arrow" => {
                vec![Target::Module("polars_arrow".to_owned())]
            }
            [only] if self.source.modules.contains_key(only) => {
                vec![Target::Module(only.clone())]
            }
            [only]
                if only == "crate" || only == "self" || only == "super" =>
            {
                let found = match only.as_str() {
                    "crate" => module.split_once("::"),
                    "super" => module.rsplit_once("::"),
                    _ => None,
                };
                vec![Target::Module(
                    found.map_or(module, |parts| parts.0).to_owned(),
                )]
            }
            [only] => self.look_up(module, only, depth + 1),
            [start @ .., last] => {
                match self.module_at(module, start, depth) {
                    Some(inner) if last == "super" => self.follow(
                        &inner,
                        &Target::Path(vec![last.clone()]),
                        depth,
                    ),
                    Some(inner) => self.look_up(&inner, last, depth + 1),
                    None => Vec::new(),
                }
            }
        }
    }

    fn module_at(
        &self,
        from: &str,
        path: &[String],
        depth: usize,
    ) -> Option<String> {
        let found = self.follow(from, &Target::Path(path.to_vec()), depth);
        found.into_iter().find_map(|target| match target {
            Target::Module(module) => Some(module),
            _ => None,
        })
    }

    /// What `name` means in `module`, or else in the nearest that it imports.
    fn look_up(&self, module: &str, name: &str, depth: usize) -> Vec<Target> {
        let (mut queue, mut seen) =
            (VecDeque::from([module]), HashSet::new());
        while let Some(module) = queue.pop_front() {
            if let Some(targets) = self.named.get(&(module, name)) {
                let each = targets
                    .iter()
                    .flat_map(|to| self.follow(module, to, depth));
                return each.collect();
            }
            let globs = self.globs.get(module).into_iter().flatten();
            let inner = globs.map(|(_, inner)| inner.as_str());
            queue.extend(inner.filter(|inner| seen.insert(*inner)));
        }
        Vec::new()
    }
}
