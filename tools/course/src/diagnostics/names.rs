//! Answers a name that Rust does not know: a recipe, a method whose feature is
//! off, or Spark's or Python's word for something in the guide.

use std::fs::read_to_string;
use std::path::Path;

use super::advice::quoted;

const GUIDE: &str = "docs/spark-to-polars.md";

/// Each feature of Polars that the course leaves off, with its methods.
pub(super) const FEATURES_OFF: [(&str, &str); 15] = [
    ("asof_join", "AsOf AsOfOptions join_asof"),
    ("business", "add_business_days is_business_day"),
    ("ewma", "ewm_mean ewm_std ewm_sum ewm_var"),
    ("ewma_by", "ewm_mean_by ewm_sum_by"),
    ("hist", "hist"),
    ("index_of", "index_of"),
    ("interpolate", "interpolate"),
    ("interpolate_by", "interpolate_by"),
    ("is_close", "is_close"),
    ("merge_sorted", "merge_sorted"),
    ("moment", "kurtosis skew"),
    ("pct_change", "pct_change"),
    ("reinterpret", "reinterpret"),
    ("search_sorted", "search_sorted"),
    ("bitwise", "bitwise_and bitwise_or bitwise_xor"),
];

/// Python Polars' names and Spark's synonyms, with the guide's for the same.
const SYNONYMS: [(&str, &str); 13] = [
    ("cumsum", "sum"),
    ("head", "limit"),
    ("isbetween", "between"),
    ("mapelements", "udf"),
    ("melt", "unpivot"),
    ("pipe", "transform"),
    ("sortby", "orderby"),
    ("sortvalues", "orderby"),
    ("totitlecase", "initcap"),
    ("unionall", "union"),
    ("vstack", "union"),
    ("where", "filter"),
    ("withrowcount", "monotonicallyincreasingid"),
];

pub fn unknown(says: &str, code: &str, root: &Path) -> Option<String> {
    let name = quoted(says).next()?;
    if says.contains("take value of method") || name == "struct" {
        return Some(
            "In Rust a namespace is a call: write `.str()`, `.dt()`, \
             `.list()` or `.struct_()`, and `()` after any other method."
                .to_owned(),
        );
    }
    let signs = ["cannot find", "no method", "no field", "no variant"];
    let is_keyword = says.contains("keyword `where`") || name == "where";
    if !is_keyword && !signs.iter().any(|sign| says.contains(sign)) {
        return None;
    }
    if matches!(name, "F" | "pl") {
        let call = code.split_once(&format!("{name}.")).map(|(_, call)| call);
        let called = call.and_then(|call| call.split('(').next());
        let row = called.filter(|called| !matches!(*called, "col" | "lit"));
        return Some(format!(
            "There is no `{name}.` in Rust: write `col(..)` or `lit(..)` alone.\n{}",
            row.and_then(|called| from_guide(called, root))
                .unwrap_or_default()
        ));
    }
    let name = if is_keyword { "where" } else { name };
    (recipe(name, says, root).or_else(|| feature(name))).or_else(|| {
        (!says.contains("find value")).then(|| from_guide(name, root))?
    })
}

fn recipe(name: &str, says: &str, root: &Path) -> Option<String> {
    let recipes = read_to_string(root.join("shared/src/recipes.rs")).ok()?;
    let usage = match says.contains("no method") {
        true => format!("call it as `{name}(col(..))`, with"),
        false => "write".to_owned(),
    };
    recipes.contains(&format!("pub fn {name}(")).then(|| {
        format!("`{name}` is a recipe: {usage} `use shared::recipes::*;` at the top.")
    })
}

fn feature(name: &str) -> Option<String> {
    let has_it = |methods: &str| methods.split(' ').any(|m| m == name);
    let (feature, _) =
        FEATURES_OFF.iter().find(|(_, methods)| has_it(methods))?;
    Some(format!(
        "`{name}` needs Polars' feature \"{feature}\", which is off. No \
         exercise needs it. To have it, add that to the list in the top \
         Cargo.toml, and Polars compiles again."
    ))
}

/// The look-up row that uses `name` with the least else.
fn from_guide(name: &str, root: &Path) -> Option<String> {
    let plain = |name: &str| name.to_lowercase().replace('_', "");
    let asked = plain(name);
    let synonym = SYNONYMS.iter().find(|(other, _)| *other == asked);
    let wanted = synonym.map_or(&*asked, |(_, known)| known);
    let guide = read_to_string(root.join(GUIDE)).ok()?;
    let (lookup, _) =
        guide.split_once("<!-- lookup -->")?.1.split_once("<!-- end")?;
    let rows = lookup.lines().filter_map(|line| {
        let (spark, rest) = line.strip_prefix("| `")?.split_once("` | `")?;
        let calls: Vec<_> = (spark.split('.').skip(1))
            .filter_map(|call| {
                call.split(|c: char| !c.is_alphanumeric() && c != '_').next()
            })
            .map(plain)
            .filter(|call| call != "col" && call != "lit")
            .collect();
        let polars = rest.split('`').next()?;
        let cost = (calls.len(), spark.contains("()."), polars.len());
        calls
            .iter()
            .any(|call| call == wanted)
            .then_some((cost, spark, polars))
    });
    let (_, spark, polars) = rows.min_by_key(|(cost, ..)| *cost)?;
    let text =
        format!("Spark's `{spark}`\nis written `{polars}`\nMore in {GUIDE}");
    Some(text.replace("\\|", "|"))
}
