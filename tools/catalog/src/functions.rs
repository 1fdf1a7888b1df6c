//! The functions that the learner writes. An exercise has one, and so has a
//! port with one output. A port with several has a function for each.

use anyhow::Result;
use compare::DataSet;
use excerpts::Parameter;

use crate::exercise::Exercise;
use crate::port::is_rust_name;
use crate::starter::WIDTH;

/// A parameter of one of these names would be a pattern, and not a variable.
const PATTERNS: [&str; 5] = ["Err", "None", "NULL", "Ok", "Some"];

#[derive(Debug)]
pub struct Function {
    /// Its name in Rust.
    pub name: String,
    /// What the job calls its output, if the job has several.
    pub output: Option<String>,
    /// Its share of [`Exercise::data_sets`]. The task shows the first.
    pub data: Vec<DataSet>,
}

impl Exercise {
    pub fn functions(&self) -> Result<Vec<Function>> {
        let (names, data) = (self.function_names()?, self.data_sets()?);
        if names.len() == 1 {
            let name = self.name.clone();
            return Ok(vec![Function { name, output: None, data }]);
        }
        let outline = self.port_outline()?;
        let mut functions = Vec::new();
        for (name, output) in names.into_iter().zip(outline.outputs) {
            let output = Some(output.name);
            functions.push(Function { name, output, data: Vec::new() });
        }
        for (data, label) in data.into_iter().zip(outline.data) {
            let output = Some(label.output);
            if let Some(own) =
                functions.iter_mut().find(|f| f.output == output)
            {
                own.data.push(data);
            }
        }
        Ok(functions)
    }

    /// The name of each of [`Exercise::functions`].
    pub fn function_names(&self) -> Result<Vec<String>> {
        let outputs = match self.is_port() {
            true => self.port_outline()?.outputs,
            false => Vec::new(),
        };
        if outputs.len() < 2 {
            return Ok(vec![self.name.clone()]);
        }
        let wanted = outputs.iter().map(|o| (o.name.as_str(), "_output"));
        Ok(rust_names(&Vec::from_iter(wanted)))
    }

    /// Laid out as rustfmt would. Several are one below the other.
    pub fn signature(&self) -> Result<String> {
        Ok(self.signatures()?.join("\n"))
    }

    pub(crate) fn signatures(&self) -> Result<Vec<String>> {
        let declared = self.declared_parameters()?;
        let wanted = declared.iter().map(|Parameter { name, rust_type }| {
            let is_table = rust_type == "LazyFrame";
            (name.as_str(), if is_table { "_table" } else { "_value" })
        });
        let names = rust_names(&Vec::from_iter(wanted));
        let parameters: Vec<_> = (names.iter().zip(&declared))
            .map(|(name, each)| format!("{name}: {}", each.rust_type))
            .collect();
        let made = if self.task()?.writes { "()" } else { "LazyFrame" };
        let signature = |name: String| {
            let with = |parameters: String| {
                format!("pub fn {name}({parameters}) -> PolarsResult<{made}>")
            };
            let one_line = with(parameters.join(", "));
            if one_line.len() + " {".len() <= WIDTH {
                return one_line;
            }
            let lines = parameters.iter().map(|p| format!("    {p},\n"));
            with("\n".to_owned() + &lines.collect::<String>())
        };
        Ok(self.function_names()?.into_iter().map(signature).collect())
    }

    /// An argument that is not a table, after its name. Only text is quoted.
    pub fn shown_value(&self, name: &str, text: &str) -> String {
        let declared = self.declared_parameters().unwrap_or_default();
        let is_bare = declared.iter().any(|each| {
            each.name == name
                && !matches!(each.rust_type.as_str(), "&str" | "LazyFrame")
        });
        match is_bare {
            true => format!("{name}: {text}"),
            false => format!("{name}: {text:?}"),
        }
    }
}

/// Each name as it is, if Rust takes it and no earlier one is the same.
/// Otherwise it gets its suffix, as often as it takes to make a new name.
fn rust_names(wanted: &[(&str, &str)]) -> Vec<String> {
    let mut given: Vec<String> = Vec::new();
    for &(name, suffix) in wanted {
        let is_reserved = (name.is_ascii() && !is_rust_name(name))
            || PATTERNS.contains(&name);
        let mut free = name.to_owned();
        if is_reserved || given.contains(&free) {
            while given.contains(&free)
                || wanted.iter().any(|(other, _)| *other == free)
            {
                free += suffix;
            }
        }
        given.push(free);
    }
    given
}
