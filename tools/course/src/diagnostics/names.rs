//! Answers a name that Rust does not know: a recipe, a method whose feature is
//! off, or Spark's or Python's word for something in the guide.

use std::fs::read_to_string;
use std::path::Path;

use guide::{Kind, Row};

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

/// `name` is the first that the compiler's message quotes.
pub fn unknown(
    name: &str,
    says: &str,
    code: &str,
    root: &Path,
) -> Option<String> {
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
        return Some(format!(
            "There is no `{name}.` in Rust: write `col(..)` or `lit(..)` alone.\n{}",
            called.and_then(from_guide).unwrap_or_default()
        ));
    }
    let name = if is_keyword { "where" } else { name };
    (recipe(name, says, root).or_else(|| feature(name))).or_else(|| {
        (!says.contains("find value")).then(|| from_guide(name))?
    })
}

fn recipe(name: &str, says: &str, root: &Path) -> Option<String> {
    let recipes = read_to_string(root.join("shared/src/recipes.rs")).ok()?;
    let usage = match says.contains("no method") {
        true => format!("call it as `{name}(col(..))`, with"),
        false => "write".to_owned(),
    };
    let is_it = |item: &syn::Item| {
        matches!(item, syn::Item::Fn(function) if function.sig.ident == name
            && matches!(function.vis, syn::Visibility::Public(_)))
    };
    syn::parse_file(&recipes).ok()?.items.iter().any(is_it).then(|| {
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

/// The shortest row for `name`, in any case and with or without underscores.
fn from_guide(name: &str) -> Option<String> {
    let plain = |name: &str| name.to_lowercase().replace('_', "");
    // On their own, these two are Spark's functions on text.
    let may_be_join = !matches!(name, "left" | "right");
    let answers = |row: &&Row| {
        let join_types = row.join_types.iter().filter(|_| may_be_join);
        let mut names =
            row.names.iter().chain(&row.python_names).chain(join_types);
        row.kind != Kind::Sql
            && names.any(|known| plain(known) == plain(name))
    };
    let length = |row: &&Row| {
        let calls = row.spark.replace("F.col", "").matches('.').count();
        // `groupBy("team")` is a better example than an empty `groupBy()`.
        (calls, row.spark.contains("()."), row.polars[0].len())
    };
    guide::rows().iter().filter(answers).min_by_key(length).map(show)
}

/// Answers a join whose last argument is Spark's, such as `"left_anti"`.
pub fn join_type(says: &str, code: &str) -> Option<String> {
    let is_join = code.contains(".join(") || says.contains("`JoinArgs`");
    let is_given = |how: &String| code.contains(&format!(", \"{how}\")"));
    let mut rows = guide::rows().iter().filter(|_| is_join);
    rows.find(|row| row.join_types.iter().any(is_given)).map(show)
}

fn show(row: &Row) -> String {
    let (spark, polars) = (&row.spark, &row.polars[0]);
    format!(
        "Spark's `{spark}`\nis written `{polars}`\nMore in {}",
        guide::PAGE
    )
}
