//! Finds, in a parsed query, what Polars SQL answers differently from Spark.

use std::collections::{BTreeSet, HashMap};
use std::ops::ControlFlow;

use sqlparser::ast::{
    BinaryOperator, Expr, Function, JoinConstraint, JoinOperator,
    NamedWindowExpr, OrderByExpr, OrderByKind, Query, Select, SelectItem,
    SetExpr, Statement, Visit, Visitor, WindowSpec, WindowType,
};

use super::guide::{self, Entry};

/// The guide's entries that `statement` runs into.
pub fn find(statement: &Statement) -> BTreeSet<Entry> {
    let mut finder = Finder::default();
    let _ = statement.visit(&mut finder);
    if let Statement::Query(query) = statement
        && let SetExpr::Select(select) = &*query.body
        && select.projection.iter().any(is_unnamed_arithmetic)
    {
        finder.found.insert(guide::COMPUTED_NAME);
    }
    finder.found
}

#[derive(Default)]
struct Finder {
    found: BTreeSet<Entry>,
    /// The `WINDOW` clause of each enclosing `SELECT`.
    windows: Vec<HashMap<String, NamedWindowExpr>>,
}

impl Visitor for Finder {
    type Break = ();

    fn pre_visit_query(&mut self, query: &Query) -> ControlFlow<()> {
        if order_keys(query).iter().any(|k| k.options.nulls_first.is_none()) {
            self.found.insert(guide::ORDER_NULLS);
        }
        ControlFlow::Continue(())
    }

    fn pre_visit_select(&mut self, select: &Select) -> ControlFlow<()> {
        let named = select.named_window.iter();
        self.windows
            .push(named.map(|w| (w.0.value.clone(), w.1.clone())).collect());
        for join in select.from.iter().flat_map(|table| &table.joins) {
            if let JoinOperator::FullOuter(
                JoinConstraint::Using(_) | JoinConstraint::Natural,
            ) = join.join_operator
            {
                self.found.insert(guide::FULL_USING);
            }
        }
        ControlFlow::Continue(())
    }

    fn post_visit_select(&mut self, _: &Select) -> ControlFlow<()> {
        self.windows.pop();
        ControlFlow::Continue(())
    }

    fn pre_visit_expr(&mut self, expression: &Expr) -> ControlFlow<()> {
        match expression {
            Expr::Function(function) => self.function(function),
            Expr::BinaryOp { op: BinaryOperator::Modulo, .. } => {
                self.found.insert(guide::REMAINDER);
            }
            _ => {}
        }
        ControlFlow::Continue(())
    }
}

impl Finder {
    fn function(&mut self, function: &Function) {
        let name = function.name.to_string().to_lowercase();
        match name.as_str() {
            "mod" => self.found.extend([guide::REMAINDER]),
            "round" => self.found.extend([guide::ROUNDING]),
            _ => {}
        }
        let Some(over) = &function.over else { return };
        let Some(window) =
            self.resolve(over).filter(|w| !w.order_by.is_empty())
        else {
            return;
        };
        let is_named = matches!(over, WindowType::NamedWindow(_));
        let about_the_function = match name.as_str() {
            "row_number" | "lag" | "lead" | "first_value" => None,
            "rank" | "dense_rank" => Some(guide::NULL_RANK),
            "count" if is_named => Some(guide::NAMED_COUNT),
            "sum" | "count" | "min" | "max" | "last_value" => {
                window.window_frame.is_none().then_some(guide::DEFAULT_FRAME)
            }
            _ => Some(guide::RUNNING_AVG),
        };
        let about_nulls = null_order(&window.order_by);
        self.found.extend(about_the_function.into_iter().chain(about_nulls));
    }

    fn resolve<'a>(&'a self, over: &'a WindowType) -> Option<&'a WindowSpec> {
        let named = self.windows.last();
        let mut name = match over {
            WindowType::WindowSpec(window) => return Some(window),
            WindowType::NamedWindow(name) => name,
        };
        // One window may be another's name. The bound ends any cycle.
        for _ in 0..named?.len() {
            match named?.get(&name.value)? {
                NamedWindowExpr::WindowSpec(window) => return Some(window),
                NamedWindowExpr::NamedWindow(other) => name = other,
            }
        }
        None
    }
}

/// Inside `OVER`, Polars puts nulls first whatever the query says.
fn null_order(keys: &[OrderByExpr]) -> Option<Entry> {
    keys.iter().find_map(|key| {
        match (key.options.nulls_first, key.options.asc) {
            (Some(false), _) => Some(guide::WINDOW_NULLS_LAST),
            (None, Some(false)) => Some(guide::WINDOW_DESC),
            _ => None,
        }
    })
}

pub fn order_keys(query: &Query) -> &[OrderByExpr] {
    match query.order_by.as_ref().map(|order| &order.kind) {
        Some(OrderByKind::Expressions(keys)) => keys,
        _ => &[],
    }
}

fn is_unnamed_arithmetic(item: &SelectItem) -> bool {
    matches!(item, SelectItem::UnnamedExpr(Expr::BinaryOp { .. }))
}
