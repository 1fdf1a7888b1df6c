//! Chooses the row of the guide that answers a call.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use guide::{Kind, Row};

use super::advice::Advice;
use super::chains::{self, Place, places};
use super::fault::Fault;
pub use super::row_advice::show;

const FORMATS: [&str; 3] = ["csv", "json", "parquet"];
/// Names that say nothing about which row is meant.
const SCENERY: &str = "f t u w col lit alias agg select withcolumn spark path team rows true false";

/// What a name is called on. One name can mean several things: `coalesce` of
/// a frame and of two columns, or `count` of a frame, of groups and of a column.
#[derive(Clone, Copy, PartialEq)]
pub enum Role<'a> {
    Function,
    Frame,
    /// A `DataFrame` of Polars, where `Frame` is a `LazyFrame`.
    Eager,
    Groups,
    Column,
    /// After `str()`, `dt()`, `list()` or `struct_()`.
    Namespace(&'a str),
    /// After `spark.`.
    Session,
    /// After `.write`.
    Writer,
    /// Another type of Polars, such as `LazyCsvReader`.
    Other(&'a str),
}

impl<'a> Role<'a> {
    pub fn of_type(name: &str) -> Option<Self> {
        Some(match name {
            "LazyFrame" => Self::Frame,
            "DataFrame" => Self::Eager,
            "LazyGroupBy" => Self::Groups,
            "Expr" | "When" | "Then" | "ChainedWhen" | "ChainedThen" => {
                Self::Column
            }
            "StringNameSpace" => Self::Namespace("str"),
            "DateLikeNameSpace" => Self::Namespace("dt"),
            "ListNameSpace" => Self::Namespace("list"),
            "StructNameSpace" => Self::Namespace("struct_"),
            _ => return None,
        })
    }

    /// Judges by the code alone, in either language, where no type is known.
    pub fn as_written(place: Place<'a>) -> Self {
        let Some(previous) = place.previous() else { return Self::Function };
        let (first, before) =
            (&place.chain[0], &place.chain[..place.position]);
        let is_path = before.iter().all(|link| link.arguments.is_none());
        match (&*first.name, previous.name()) {
            ("F" | "polars", _) if is_path => Self::Function,
            ("spark", _) => Self::Session,
            _ if before.iter().any(|link| link.name == "write") => {
                Self::Writer
            }
            (_, home @ ("str" | "dt" | "list" | "struct_")) => {
                Self::Namespace(home)
            }
            (_, "groupBy" | "groupby" | "group_by" | "pivot") => Self::Groups,
            ("F" | "", _) => Self::Column,
            _ if first.arguments.is_some() => Self::Column,
            _ => Self::Frame,
        }
    }
}

/// `withColumn` and `with_column` are the same name.
pub fn plain(name: &str) -> String {
    name.to_lowercase().replace('_', "")
}

fn all() -> impl Iterator<Item = &'static Row> {
    guide::rows().iter().filter(|row| row.kind != Kind::Sql && row.ansi)
}

fn with_id(id: &str) -> Option<&'static Row> {
    all().find(|row| row.id == id)
}

pub fn by_id(fault: &Fault, id: &str) -> Option<Advice> {
    with_id(id).map(|row| show(fault, row))
}

/// The row for a call that Polars does not have under this name.
pub fn for_call(fault: &Fault, call: Place, role: Role) -> Option<Advice> {
    let row = for_spark(fault, call, role).or_else(|| match role {
        // As in `n_unique(col("x"))`.
        Role::Function => that_calls(fault, call, Role::Column),
        _ => None,
    })?;
    let is_grouped = role == Role::Groups || plain(call.name()) == "groupby";
    let place = (is_grouped && row.kind == Kind::Aggregate).then(|| {
        Advice::say("It goes inside `t.group_by([\"team\"]).agg([..])`.")
    });
    Some(show(fault, row).and(place))
}

/// The row for a call that Polars has, but with other arguments.
pub fn for_wrong_call(
    fault: &Fault,
    call: Place,
    role: Role,
) -> Option<&'static Row> {
    let first = call.arguments().first().map_or("", |at| fault.text(at));
    if role == Role::Function && call.name() == "concat" {
        let is_text =
            ["col(", "lit(", "\""].iter().any(|c| first.contains(c))
                && !first.contains(".select(");
        return with_id(if is_text { "concat" } else { "union" });
    }
    let last = call.arguments().last().map_or("", |at| fault.text(at));
    match (role, call.name(), last) {
        (Role::Frame, "sort", "true" | "false") => {
            return with_id("order_by_desc");
        }
        (Role::Namespace("list"), "get", _) => return with_id("get_item"),
        (Role::Function, "lit", _) if last.ends_with(']') => {
            return with_id("isin");
        }
        _ => {}
    }
    // Spark's `F.filter` and `F.get` are for lists, and those of `Expr` are not.
    let is_namesake = |row: &&Row| match role {
        Role::Column => !row.polars[0].contains(".list()"),
        _ => row.kind != Kind::Aggregate || role != Role::Groups,
    };
    let is_groups = role == Role::Frame && call.name() == "group_by";
    (with_id("group_agg").filter(|_| is_groups))
        .or_else(|| for_spark(fault, call, role).filter(is_namesake))
        .or_else(|| that_calls(fault, call, role))
}

/// Whether the row's Polars calls `name`, or a variant such as `left_join`.
pub fn shows(row: &Row, name: &str) -> bool {
    row.polars[0].contains(&format!("{name}("))
}

/// Whether Spark has a call of this name, and the row is about that call.
pub fn is_named(row: &Row, name: &str) -> bool {
    let mut names = row.names.iter().chain(&row.python_names);
    names.any(|known| plain(known) == plain(name))
}

/// Whether the row calls `name` only as one part of another operation.
pub fn only_uses(row: &Row, name: &str) -> bool {
    let chains = chains::read(&row.polars[0]);
    let neutral = [name, "", "col", "alias", "dt", "str", "list", "struct_"];
    let has_other_calls = |place: Place| {
        place.name() == name
            && matches!(
                Role::as_written(place),
                Role::Column | Role::Namespace(_)
            )
            && place.chain.iter().any(|link| !neutral.contains(&&*link.name))
    };
    !is_named(row, name) && places(&chains).any(has_other_calls)
}

fn for_spark(fault: &Fault, call: Place, role: Role) -> Option<&'static Row> {
    let name = match (role, call.name()) {
        (Role::Frame, "sort") => "orderby".to_owned(),
        (_, name) => plain(name),
    };
    match (role, &*name, call.next()) {
        (Role::Session | Role::Writer, ..) => {
            return for_files_and_session(fault, call, role);
        }
        (Role::Frame, "write", _) => {
            return for_files_and_session(fault, call, Role::Writer);
        }
        (Role::Function, ..)
            if name.starts_with("read") || name.starts_with("scan") =>
        {
            return for_files_and_session(fault, call, Role::Session);
        }
        (Role::Frame, "na", Some(next)) => {
            let id = if next.name() == "drop" { "dropna" } else { "fillna" };
            return with_id(id).filter(|_| next.name() != "replace");
        }
        (Role::Frame, "join", _) => {
            let mut later = call.arguments().iter().skip(2).rev();
            let how = later.find_map(|at| join(last_word(fault.text(at))));
            return how.or(with_id("inner"));
        }
        (Role::Frame, "groupby", Some(next)) => {
            return for_spark(fault, next, Role::Groups)
                .or(with_id("group_agg"));
        }
        (Role::Frame, "dropduplicates", _) if call.arguments().is_empty() => {
            return with_id("distinct");
        }
        _ => {}
    }
    let start = call.previous().unwrap_or(call).range().start;
    let end = call.next().unwrap_or(call).range().end;
    let mut written = cues(fault.text(&(start..end)));
    written.insert(name.clone());
    let names_columns = fault.text(&call.range()).contains('"');
    let rank = |row: &'static Row| {
        let mut names = row.names.iter().chain(&row.python_names);
        let is_named = names.any(|known| plain(known) == name);
        if !is_named && !plain(&row.spark).contains(&format!(".{name}(")) {
            return None;
        }
        let (chains, cues) = (chains::read(&row.spark), cues(&row.spark));
        // `orderBy` finds the row of `F.desc`, but only beside a `desc`.
        if !is_named && (cues.len() < 2 || !cues.is_subset(&written)) {
            return None;
        }
        let find = |name: &str| {
            places(&chains).find(|place| plain(place.name()) == plain(name))
        };
        let own =
            find(&name).or_else(|| row.names.iter().find_map(|n| find(n)))?;
        let distance = distance(role, Role::as_written(own), row)?;
        let shared =
            cues.intersection(&written).filter(|cue| **cue != name).count();
        let is_alike = row.spark[own.range()].contains('"') == names_columns;
        let is_ungrouped = row.spark.contains("groupBy()");
        let rank =
            (distance, Reverse(shared), is_ungrouped, !is_alike, cues.len());
        Some((rank, row))
    };
    let best = all().filter_map(rank).min_by_key(|(rank, _)| *rank);
    best.map(|(_, row)| row).or_else(|| {
        let may_be_join =
            role == Role::Frame && !matches!(&*name, "left" | "right");
        join(&name).filter(|_| may_be_join)
    })
}

/// How far a row's use of a name is from the learner's, if it is the same thing.
fn distance(written: Role, in_row: Role, row: &Row) -> Option<u8> {
    match (written, in_row) {
        _ if written == in_row => Some(0),
        (Role::Column, Role::Function) | (Role::Function, Role::Column) => {
            Some(1)
        }
        (Role::Namespace(home), Role::Column | Role::Function) => {
            row.polars[0].contains(&format!(".{home}()")).then_some(1)
        }
        (Role::Groups, Role::Function) => {
            (row.kind == Kind::Aggregate).then_some(1)
        }
        (Role::Function, Role::Frame) => Some(2),
        _ => None,
    }
}

/// The words of some Spark code that tell one row from another.
fn cues(code: &str) -> BTreeSet<String> {
    let chains = chains::read(code);
    let names = places(&chains).map(|place| plain(place.name()));
    let is_cue = |name: &String| {
        !name.is_empty() && !SCENERY.split(' ').any(|word| word == name)
    };
    let mut cues: BTreeSet<_> = names.filter(is_cue).collect();
    let squeezed = code.to_lowercase().replace(' ', "");
    for (text, cue) in [
        ("\"*\"", "*"),
        ("\"decimal", "decimal"),
        ("ascending=false", "desc"),
    ] {
        cues.extend(squeezed.contains(text).then(|| cue.to_owned()));
    }
    cues
}

/// A read or a write is named by its whole chain: `write.mode(..).csv(..)`.
fn for_files_and_session(
    fault: &Fault,
    call: Place,
    role: Role,
) -> Option<&'static Row> {
    let links = call.chain;
    let has = |name: &str| links.iter().any(|link| plain(&link.name) == name);
    let text =
        fault.text(&(call.chain[0].name_at.start..call.chain.last()?.end));
    let is_format = |format: &&str| {
        text.contains(&format!("\"{format}\""))
            || call.chain.iter().any(|link| link.name.ends_with(*format))
    };
    let format = FORMATS.into_iter().find(is_format);
    with_id(match (role, format) {
        (Role::Writer, _) if has("saveastable") => "save_as_table",
        (Role::Writer, _) if has("insertinto") => "insert_into",
        (Role::Writer, _) if has("partitionby") => "partition_by",
        (Role::Writer, Some("csv")) => "write_csv",
        (Role::Writer, Some("json")) => "write_json",
        (Role::Writer, _) if has("save") => "write_save",
        (Role::Writer, _) => "write_parquet",
        _ if has("sql") => "temp_view",
        _ if has("createdataframe") => "create",
        _ if has("table") => "table",
        (_, Some("csv")) if has("schema") => "read_schema",
        (_, Some("csv")) => "read_csv",
        (_, Some("json")) if has("schema") => "read_json_schema",
        (_, Some("json")) => "read_json",
        _ if has("load") => "read_load",
        (_, Some(_)) => "read_parquet",
        _ => return None,
    })
}

/// `window` is the word `Window`, at the start of its chain.
pub fn for_window(fault: &Fault, window: Place) -> Option<Advice> {
    let has =
        |name| window.chain.iter().any(|link| plain(&link.name) == name);
    let text = fault.text(&(window.range().start..window.chain.last()?.end));
    let id = match () {
        _ if has("rangebetween") => "range_between",
        _ if has("rowsbetween") && plain(text).contains("unbounded") => {
            "running_sum"
        }
        _ if has("rowsbetween") => "moving_avg",
        _ if has("orderby") => "ordered_window",
        _ if has("partitionby") => "sum_over",
        _ => return None,
    };
    let rule =
        "Polars has no `Window` to build. Each expression is given its own.";
    Some(Advice::say(rule).and(by_id(fault, id)))
}

pub fn for_join_type(fault: &Fault, how: &str) -> Option<Advice> {
    join(how).map(|row| show(fault, row))
}

fn join(how: &str) -> Option<&'static Row> {
    all().find(|row| {
        row.join_types.iter().any(|each| plain(each) == plain(how))
    })
}

/// `left` in `how="left"`, and `Left` in `JoinArgs::new(JoinType::Left)`.
fn last_word(argument: &str) -> &str {
    let after = argument.split_once("JoinType::").map(|(_, after)| after);
    let text = after.or(argument.split('"').nth(1)).unwrap_or_default();
    text.split([')', '.']).next().unwrap_or_default()
}

/// The simplest row whose Polars makes this call.
pub fn that_calls(
    fault: &Fault,
    call: Place,
    role: Role,
) -> Option<&'static Row> {
    let name = call.name();
    // Nearly every row calls these, and none is about them.
    if matches!(name, "col" | "lit" | "alias") {
        return None;
    }
    let names_columns = fault.text(&call.range()).contains('"');
    let rank = |row: &'static Row| {
        let (code, chains) = (&row.polars[0], chains::read(&row.polars[0]));
        let is_it = |own: &Place| {
            own.name() == name
                && own.is_call()
                && match role {
                    Role::Other(owner) => own.chain[0].name == owner,
                    _ => Role::as_written(*own) == role,
                }
        };
        let own = places(&chains).find(is_it)?;
        let is_named = row.names.iter().any(|known| known == name);
        let is_alike = code[own.range()].contains('"') == names_columns;
        Some(((!is_named, !is_alike, code.len()), row))
    };
    let rows = all().filter(|row| shows(row, name)).filter_map(rank);
    rows.min_by_key(|(rank, _)| *rank).map(|(_, row)| row)
}

/// Such as `polars::sql::SQLContext`, for a name that is not in the prelude.
pub fn path_of(name: &str) -> Option<String> {
    let mut rows = all().filter(|row| row.polars[0].contains(name));
    rows.find_map(|row| {
        let chains = chains::read(&row.polars[0]);
        let end = places(&chains)
            .find(|at| at.name() == name && at.chain[0].name == "polars")?;
        let start = end.chain[0].name_at.start;
        Some(row.polars[0][start..end.link().name_at.end].to_owned())
    })
}

/// The simplest row that makes this struct.
pub fn that_builds(options: &str) -> Option<&'static Row> {
    let options = options.trim_end_matches(": Default");
    let forms = [format!("{options} {{"), format!("{options}::new(")];
    let builds =
        |row: &&Row| forms.iter().any(|form| row.polars[0].contains(form));
    all()
        .filter(builds)
        .min_by_key(|row| row.spark.len() + row.polars[0].len())
}
