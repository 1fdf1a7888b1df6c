//! Finds the column that each name means, and puts its id there.

use sqlparser::ast::{
    Expr, Function, Ident, NamedWindowDefinition, NamedWindowExpr,
    WindowSpec, WindowType,
};

use super::{Planner, listed};
use crate::refusals::{Planned, Stop};
use crate::relation::{Column, Relation, same_name};
use crate::{guide, precedence, tree};

const NO_COLUMN: &str = "is no column";

#[derive(Clone, Copy, Default)]
pub struct Scope<'a> {
    /// The innermost first.
    pub relations: &'a [&'a Relation],
    pub windows: &'a [NamedWindowDefinition],
    /// The `SELECT`'s own names, for the clauses that may use them.
    pub aliases: &'a [(String, Expr)],
    /// If there, an alias hides a column of its name, unless that column is
    /// one of these or is inside an aggregate.
    pub aliases_hide_all_but: Option<&'a [Expr]>,
    /// In `QUALIFY`, no alias hides a column inside a window either.
    pub is_qualify: bool,
}

impl<'a> Scope<'a> {
    pub fn of(relations: &'a [&'a Relation]) -> Self {
        Self { relations, ..Self::default() }
    }

    /// The column at the start of `path`, and the struct fields after it.
    fn column(&self, path: &[Ident]) -> Planned<Option<Expr>> {
        for relation in self.relations {
            let in_table =
                path.get(1).map(|name| relation.find(path.first(), name));
            let (found, fields) = match in_table {
                Some(found) if !found.is_empty() => (found, &path[2..]),
                _ => (relation.find(None, &path[0]), &path[1..]),
            };
            match (&found[..], fields) {
                ([], _) => {}
                ([column], []) => return Ok(Some(column.expr())),
                ([column], fields) => {
                    let root = Ident::with_quote('"', &column.id);
                    let path = [&[root], fields].concat();
                    return Ok(Some(Expr::CompoundIdentifier(path)));
                }
                _ => {
                    let fault = "is in more than one table. Put its table's \
                                 name before it";
                    return Err(Stop::mistake(&path[0], fault));
                }
            }
        }
        Ok(None)
    }

    fn resolve(&self, expr: &Expr, path: &[Ident]) -> Planned<Expr> {
        let is_it = |name| path.len() == 1 && same_name(name, &path[0].value);
        let aliases = self.aliases.iter().filter(|(name, _)| is_it(name));
        let mut aliases = aliases.map(|(_, expr)| tree::bracketed(expr));
        let mut alias = aliases.next();
        // As in Spark, a name that two results share means neither.
        if aliases.any(|other| Some(other) != alias) {
            self.column(path)?.ok_or_else(|| {
                Stop::rejected(expr, "names two results. Rename one")
            })?;
            alias = None;
        }
        let column = match (self.column(path), &alias) {
            (Err(_), Some(_)) if self.aliases_hide_all_but.is_some() => None,
            (column, _) => column?,
        };
        let kept = self.aliases_hide_all_but;
        let is_hidden = |column: &Expr| {
            alias.is_some() && kept.is_some_and(|keys| !keys.contains(column))
        };
        let column = column.filter(|column| !is_hidden(column));
        column.or(alias).ok_or_else(|| self.unknown(expr))
    }

    /// A name that a subquery lacks may be one of this, the outer row's.
    pub fn explain(&self, stop: Stop) -> Stop {
        let Stop::Unplanned { words, message } = &stop else { return stop };
        let path = words.split('.').map(|n| Ident::new(n.trim_matches('`')));
        let found = self.column(&path.collect::<Vec<_>>());
        if !message.contains(NO_COLUMN) || matches!(found, Ok(None)) {
            return stop;
        }
        let message = format!(
            "Polars' SQL cannot use the outer row's `{words}` in this \
             subquery. A plain EXISTS or NOT EXISTS can, and the latter \
             equals NOT IN if neither side has a null. Otherwise: {}",
            guide::SCALAR_SUBQUERY
        );
        Stop::Unplanned { words: words.clone(), message }
    }

    fn unknown(&self, expr: &Expr) -> Stop {
        if let Expr::Identifier(Ident { quote_style: Some('"'), .. }) = expr {
            let cure = "is a name to Polars, which has no such column. Put text \
                        in single quotes";
            return Stop::mistake(expr, cure);
        }
        let columns = self.relations.iter().flat_map(|each| each.visible());
        let names = listed(columns.map(|column: &Column| &column.name));
        let names = tree::shortened(&names, 400);
        Stop::mistake(expr, &format!("{NO_COLUMN}. Use one of: {names}"))
    }

    /// Polars ignores a window's name in brackets, and a named window's order
    /// in some functions. So each is written out.
    fn window(&self, over: &WindowType, depth: usize) -> Planned<WindowSpec> {
        let (name, own) = match over {
            WindowType::NamedWindow(name) => (name, None),
            WindowType::WindowSpec(own) => match &own.window_name {
                Some(name) => (name, Some(own)),
                None => return Ok(own.clone()),
            },
        };
        let named =
            self.windows.iter().find(|w| same_name(&w.0.value, &name.value));
        let named = named.filter(|_| depth <= self.windows.len());
        let unknown = || Stop::mistake(name, "is not defined by WINDOW");
        let base = match named.ok_or_else(unknown)?.1.clone() {
            NamedWindowExpr::WindowSpec(spec) => WindowType::WindowSpec(spec),
            NamedWindowExpr::NamedWindow(name) => {
                WindowType::NamedWindow(name)
            }
        };
        let mut window = self.window(&base, depth + 1)?;
        if let Some(own) = own.cloned() {
            window.partition_by.extend(own.partition_by);
            window.order_by.extend(own.order_by);
            window.window_frame = own.window_frame.or(window.window_frame);
        }
        Ok(window)
    }
}

impl Planner {
    pub(super) fn bind(
        &mut self,
        expr: &Expr,
        scope: Scope,
    ) -> Planned<Expr> {
        let mut expr = expr.clone();
        let mut inner = scope;
        if tree::is_aggregate(&expr)
            || scope.is_qualify && tree::is_window(&expr)
        {
            inner.aliases_hide_all_but = None;
        }
        // Before its operands: `DAY` in `DATEDIFF(DAY, ..)` is no column.
        if let Some(stop) = self.missing_function(&expr) {
            return Err(stop);
        }
        if precedence::lacks_brackets(&expr) {
            self.note("a test inside another, without brackets", &expr);
        }
        if let Some(path) = tree::path_of(&expr) {
            let bound = scope.resolve(&expr, path)?;
            if let [Ident { quote_style: Some('"'), .. }] = path {
                self.findings.differs(guide::DOUBLE_QUOTES, expr.to_string());
            }
            return Ok(bound);
        }
        let name = tree::function_name(&expr).unwrap_or_default();
        match &mut expr {
            Expr::Subquery(_) | Expr::Exists { .. } => {
                return Err(Stop::lacks(&expr, Some(guide::SCALAR_SUBQUERY)));
            }
            Expr::InSubquery { subquery, .. } => {
                self.set_aside(subquery).map_err(|s| scope.explain(s))?;
            }
            // These change the number of rows or of columns.
            Expr::Function(_) if name == "unnest" || name == "columns" => {
                return Err(Stop::lacks(&expr, None));
            }
            Expr::Function(Function { over: Some(over), .. }) => {
                if let WindowType::WindowSpec(own) = over
                    && let Some(name) = &own.window_name
                    && own.to_string() != name.to_string()
                {
                    self.note("a named window with more added", own);
                }
                *over = WindowType::WindowSpec(scope.window(over, 0)?);
            }
            _ => {}
        }
        tree::map_operands(&expr, |operand| self.bind(operand, inner))
    }

    fn missing_function(&self, expr: &Expr) -> Option<Stop> {
        let name = tree::function_name(expr)?;
        let reason =
            self.engine.run(&format!("SELECT {name}(NULL)"), &[]).err()?;
        (reason.starts_with("unsupported function"))
            .then(|| Stop::refused(expr, &format!("{name}("), &reason))
    }
}
