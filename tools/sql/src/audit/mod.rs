//! Looks at each construct of an expression, with its operands' types: notes
//! it, mends it if Polars has a bug there, and says on which rows it differs.

mod constructs;
mod differences;
mod numbers;
mod repairs;
mod spellings;

use polars::prelude::{DataFrame, DataType, Field, IntoLazy, Schema};
use sqlparser::ast::Expr;

use crate::engine::{Engine, guarded};
use crate::findings::{Findings, Suspect, is_proven};
use crate::guide;
use crate::refusals::{Planned, Stop};
use crate::relation::{Kind, Relation, same_name};
use crate::tree;
use constructs::Node;
pub use numbers::{FLOAT_DIGITS, MOST_DIGITS, digits_for_both};

/// Each holds a copy of its operands, so a long chain would take the memory.
const MOST_SUSPECTS: usize = 24;

/// An expression that is ready for Polars.
pub struct Checked {
    pub expr: Expr,
    pub kind: Kind,
    /// Each with a condition that is true on a row where it differs.
    pub suspects: Vec<(Suspect, Expr)>,
}

pub struct Audit<'a> {
    pub engine: &'a Engine,
    pub relation: &'a Relation,
    pub findings: &'a mut Findings,
}

impl Audit<'_> {
    /// `expr` names its columns by their ids.
    pub fn check(&mut self, expr: &Expr) -> Planned<Checked> {
        if let Some(kind) = self.column_or_field(expr)? {
            let expr = expr.clone();
            return Ok(Checked { expr, kind, suspects: vec![] });
        }
        let (shape, as_typed) = tree::split(expr);
        let checked = as_typed.iter().map(|operand| self.check(operand));
        let mut checked = checked.collect::<Planned<Vec<_>>>()?;
        if let Expr::Nested(_) = expr {
            let inner = checked.remove(0);
            return Ok(Checked {
                expr: tree::bracketed(&inner.expr),
                ..inner
            });
        }
        let (operands, kinds) =
            checked.iter().map(|c| (c.expr.clone(), c.kind.clone())).unzip();
        let mut node =
            Node { construct: String::new(), shape, operands, kinds };
        let mut found = constructs::of(&node);
        if let Expr::InSubquery { subquery, .. } = expr {
            let class = self.class_in(&subquery.to_string());
            found = vec![format!("{} of {class}", found[0])];
        }
        node.construct = found.first().cloned().unwrap_or_default();
        let is_doubtful =
            |each: &String| !is_proven(each) || each.contains("yyyy");
        if found.iter().any(is_doubtful) || node.is("… IN …|… '…'") {
            self.respell(expr, &spellings::others(&node, &as_typed))?;
        }
        let construct = node.construct.clone();
        let refuse = |why: String| Stop::refused(expr, &construct, &why);
        let mut dtype = self.dtype(&node.shape, &node).map_err(refuse)?;
        repairs::refuse(&node, expr)?;
        repairs::widen_decimals(&mut node);
        let mended = repairs::mend(&node, &dtype);
        if let Some(shape) = &mended {
            dtype = self.dtype(shape, &node).map_err(refuse)?;
        }

        let words = tree::call_words(expr);
        let mut suspects = inherited(&node, checked);
        for (pointer, condition) in differences::of(&node) {
            match condition {
                Some(rows) => suspects.push(((pointer, words.clone()), rows)),
                None => self.findings.differs(pointer, words.clone()),
            }
        }
        if tree::text_of(expr).is_some_and(|text| text.contains('\\')) {
            self.findings.differs(guide::BACKSLASH, words.clone());
        }
        if suspects.len() > MOST_SUSPECTS {
            suspects.clear();
            found.push("an expression of this length".to_owned());
        }
        // The caller's own function is not Spark's to differ from.
        let name = tree::function_name(expr).unwrap_or_default();
        if self.engine.functions.contains(&name) {
            found.clear();
        }
        for construct in found {
            self.findings.construct(construct, words.clone());
        }
        let expr = match mended {
            Some(shape) => {
                let operands: Vec<_> =
                    node.operands.iter().map(tree::bracketed).collect();
                tree::bracketed(&tree::fill(shape, &operands))
            }
            None => tree::fill(node.shape.clone(), &node.operands),
        };
        let kind = numbers::kind_of(&node, tree::bare(&expr), dtype);
        Ok(Checked { expr, kind, suspects })
    }

    /// Refuses `expr` if it fails even on no rows, and one of `others` runs.
    fn respell(&self, expr: &Expr, others: &[Expr]) -> Planned<()> {
        let columns = self.relation.columns.iter();
        let schema =
            columns.map(|c| (c.id.as_str().into(), c.kind.dtype.clone()));
        let table =
            DataFrame::empty_with_schema(&Schema::from_iter(schema)).lazy();
        let runs = |expr: &Expr| {
            let query = format!("SELECT {expr} FROM \"#\"");
            let frame = self.engine.run(&query, &[("#", &table)]);
            frame.and_then(|frame| guarded(|| frame.collect())).is_ok()
        };
        let mut others = others.iter().filter(|other| *other != expr);
        match others.find(|other| !runs(expr) && runs(other)) {
            Some(other) => Err(Stop::Bug(format!(
                "Polars' SQL cannot run `{}`. Write `{}`",
                tree::words(expr),
                tree::all_words(other)
            ))),
            None => Ok(()),
        }
    }

    fn column_or_field(&mut self, expr: &Expr) -> Planned<Option<Kind>> {
        let Some(path) = tree::path_of(expr) else { return Ok(None) };
        let missing = || Stop::mistake(expr, "is no field of a struct");
        let column =
            self.relation.by_id(&path[0].value).ok_or_else(missing)?;
        let mut kind = column.kind.clone();
        for name in &path[1..] {
            self.findings.construct("struct.field", tree::words(expr));
            let DataType::Struct(fields) = &kind.dtype else {
                return Err(missing());
            };
            let field =
                fields.iter().find(|f| same_name(&f.name, &name.value));
            let Field { name: own, dtype } = field.ok_or_else(missing)?;
            if *own != name.value {
                let fault = format!("needs the field's own case: `{own}`");
                return Err(Stop::mistake(expr, &fault));
            }
            kind = dtype.clone().into();
        }
        Ok(Some(kind))
    }

    fn class_in(&self, subquery: &str) -> String {
        let frame = self.engine.run(subquery, &[]).ok();
        let schema = frame.and_then(|mut frame| frame.collect_schema().ok());
        let first = schema.and_then(|s| s.iter_values().next().cloned());
        Kind::from(first.unwrap_or(DataType::Null)).class
    }

    /// Asks Polars for the type of `shape`, on a table of the node's operands.
    fn dtype(&self, shape: &Expr, node: &Node) -> Result<DataType, String> {
        match shape {
            Expr::InSubquery { .. } => return Ok(DataType::Boolean),
            // It has no type by itself: the sum that it is part of has.
            Expr::Interval(_) => return Ok(DataType::Null),
            _ => {}
        }
        let (mut schema, mut stand_ins) = (Schema::default(), Vec::new());
        schema.insert("row".into(), DataType::Boolean);
        for (at, operand) in node.operands.iter().enumerate() {
            schema.insert(
                format!("_{at}").into(),
                node.kinds[at].dtype.clone(),
            );
            stand_ins.push(match tree::is_literal(tree::bare(operand)) {
                true => operand.clone(),
                false => tree::placeholder(at),
            });
        }
        let table = DataFrame::empty_with_schema(&schema).lazy();
        let expr = tree::fill(shape.clone(), &stand_ins);
        let query = format!("SELECT {expr} AS v FROM \"#\"");
        let mut result = self.engine.run(&query, &[("#", &table)])?;
        let schema = result.collect_schema().map_err(|e| e.to_string())?;
        let dtype = schema.get("v").cloned().unwrap_or(DataType::Null);
        Ok(dtype.clone().materialize_unknown(true).unwrap_or(dtype))
    }
}

/// The operands' suspects. Spark computes a branch only on the rows that take
/// it, so no other row counts.
fn inherited(node: &Node, operands: Vec<Checked>) -> Vec<(Suspect, Expr)> {
    let chooses = matches!(node.shape, Expr::Case { operand: None, .. })
        || tree::function_name(&node.shape).is_some_and(|name| name == "if");
    let count = operands.len();
    let is_branch = |at: &usize| at % 2 == 1 || at + 1 == count;
    let mut suspects = Vec::new();
    for (at, operand) in operands.into_iter().enumerate() {
        for (suspect, mut rows) in operand.suspects {
            if chooses && is_branch(&at) {
                let mut choice = node.operands.clone();
                for other in (0..count).filter(is_branch) {
                    choice[other] = tree::template("FALSE", &[]);
                }
                choice[at] = rows;
                rows = tree::fill(node.shape.clone(), &choice);
            }
            suspects.push((suspect, rows));
        }
    }
    suspects
}
