//! Looks at each construct of an expression, with its operands' types: notes
//! it, mends it if Polars has a bug there, and says on which rows it differs.

mod constructs;
mod differences;
mod numbers;
mod repairs;
mod spellings;

use polars::prelude::{DataFrame, DataType, IntoLazy, Schema};
use sqlparser::ast::Expr;

use crate::engine::{Engine, guarded};
use crate::findings::{Findings, Suspect, is_proven};
use crate::guide;
use crate::refusals::{Planned, Stop};
use crate::relation::{Kind, Relation, same_name};
use crate::tree;
pub use numbers::FLOAT_DIGITS;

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
            return Ok(Checked {
                expr: expr.clone(),
                kind,
                suspects: vec![],
            });
        }
        let (shape, operands) = tree::split(expr);
        let operands = operands.iter().map(|operand| self.check(operand));
        let mut operands = operands.collect::<Planned<Vec<_>>>()?;
        if let Expr::Nested(_) = expr {
            let inner = operands.remove(0);
            return Ok(Checked {
                expr: tree::bracketed(&inner.expr),
                ..inner
            });
        }
        let exprs: Vec<_> = operands.iter().map(|o| o.expr.clone()).collect();
        let kinds: Vec<_> = operands.iter().map(|o| o.kind.clone()).collect();
        let mut found = constructs::of(&shape, &exprs, &kinds);
        if let Expr::InSubquery { subquery, .. } = expr {
            let class = self.class_in(&subquery.to_string());
            found = vec![format!("{} of {class}", found[0])];
        }
        let construct = found.first().cloned().unwrap_or_default();
        let is_doubtful =
            |each: &String| !is_proven(each) || each.contains("yyyy");
        if found.iter().any(is_doubtful)
            || tree::fits(&construct, "… IN …|… '…'")
        {
            let as_typed = tree::split(expr).1;
            let others =
                spellings::others(&construct, &shape, &as_typed, &kinds);
            self.respell(expr, &others)?;
        }
        let refuse =
            |reason: String| Stop::refused(expr, &construct, &reason);
        let as_typed = self.dtype(&shape, &exprs, &kinds).map_err(refuse)?;
        repairs::refuse(&construct, expr)?;
        let mended =
            repairs::mend(&construct, &shape, &exprs, &kinds, &as_typed);
        let dtype = match &mended {
            Some(shape) => {
                self.dtype(shape, &exprs, &kinds).map_err(refuse)?
            }
            None => as_typed,
        };

        let words = tree::call_words(expr);
        let mut suspects = inherited(&shape, &exprs, operands);
        for (pointer, condition) in
            differences::of(&construct, &shape, &exprs, &kinds)
        {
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
                let exprs: Vec<_> =
                    exprs.iter().map(tree::bracketed).collect();
                tree::bracketed(&tree::fill(shape, &exprs))
            }
            None => tree::fill(shape, &exprs),
        };
        Ok(Checked {
            kind: numbers::kind_of(
                &construct,
                tree::bare(&expr),
                dtype,
                &kinds,
            ),
            expr,
            suspects,
        })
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
        let path = match expr {
            Expr::Identifier(id) => std::slice::from_ref(id),
            Expr::CompoundIdentifier(path) => path,
            _ => return Ok(None),
        };
        let column = self.relation.by_id(&path[0].value);
        let mut kind = column.map(|column| column.kind.clone());
        let mut fault = "is no field of a struct".to_owned();
        for name in &path[1..] {
            self.findings.construct("struct.field", tree::words(expr));
            kind = match kind.map(|kind| kind.dtype) {
                Some(DataType::Struct(fields)) => {
                    let mut fields = fields.into_iter();
                    let field =
                        fields.find(|f| same_name(&f.name, &name.value));
                    if let Some(field) =
                        field.as_ref().filter(|f| f.name != name.value)
                    {
                        fault = format!(
                            "needs the field's own case: `{}`",
                            field.name
                        );
                    }
                    field
                        .filter(|f| f.name == name.value)
                        .map(|f| f.dtype.into())
                }
                _ => None,
            };
        }
        kind.map(Some).ok_or_else(|| Stop::mistake(expr, &fault))
    }

    fn class_in(&self, subquery: &str) -> String {
        let frame = self.engine.run(subquery, &[]).ok();
        let schema = frame.and_then(|mut frame| frame.collect_schema().ok());
        let first = schema.and_then(|s| s.iter_values().next().cloned());
        Kind::from(first.unwrap_or(DataType::Null)).class
    }

    /// Asks Polars for the type of `shape`, on a table of its operands.
    fn dtype(
        &self,
        shape: &Expr,
        operands: &[Expr],
        kinds: &[Kind],
    ) -> Result<DataType, String> {
        if let Expr::InSubquery { .. } = shape {
            return Ok(DataType::Boolean);
        }
        let (mut schema, mut stand_ins) = (Schema::default(), Vec::new());
        schema.insert("row".into(), DataType::Boolean);
        for (at, (operand, kind)) in operands.iter().zip(kinds).enumerate() {
            schema.insert(format!("_{at}").into(), kind.dtype.clone());
            stand_ins.push(match tree::is_literal(tree::bare(operand)) {
                true => operand.clone(),
                false => tree::placeholder(at),
            });
        }
        let table = DataFrame::empty_with_schema(&schema).lazy();
        let expr = tree::fill(shape.clone(), &stand_ins);
        if let Expr::Interval(_) = expr {
            // It has no type by itself: the sum that it is part of has.
            return Ok(DataType::Null);
        }
        let query = format!("SELECT {expr} AS v FROM \"#\"");
        let mut result = self.engine.run(&query, &[("#", &table)])?;
        let schema = result.collect_schema().map_err(|e| e.to_string())?;
        let dtype = schema.get("v").cloned().unwrap_or(DataType::Null);
        Ok(dtype.clone().materialize_unknown(true).unwrap_or(dtype))
    }
}

/// The operands' suspects. Spark computes a branch only on the rows that take
/// it, so no other row counts.
fn inherited(
    shape: &Expr,
    exprs: &[Expr],
    operands: Vec<Checked>,
) -> Vec<(Suspect, Expr)> {
    let chooses = matches!(shape, Expr::Case { operand: None, .. })
        || tree::function_name(shape).is_some_and(|name| name == "if");
    let mut suspects = Vec::new();
    for (at, operand) in operands.into_iter().enumerate() {
        let is_branch = |at: usize| at % 2 == 1 || at + 1 == exprs.len();
        for (suspect, mut rows) in operand.suspects {
            if chooses && is_branch(at) {
                let mut choice = exprs.to_vec();
                for other in
                    (0..exprs.len()).filter(|other| is_branch(*other))
                {
                    choice[other] = tree::template("FALSE", &[]);
                }
                choice[at] = rows;
                rows = tree::fill(shape.clone(), &choice);
            }
            suspects.push((suspect, rows));
        }
    }
    suspects
}
