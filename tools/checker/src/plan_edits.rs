//! Makes one kind of change everywhere in a learner's query.

use polars::prelude::*;

/// A change to any expression, and to the options of any `sort`.
#[derive(Clone, Copy)]
pub(crate) struct Edit {
    pub expression: fn(Expr) -> Expr,
    pub sort: fn(&mut SortMultipleOptions),
    /// A change that needs the types of the columns. It is not made in `agg`.
    pub typed: Option<fn(Expr, &Schema) -> Expr>,
}

impl Edit {
    pub const fn of(expression: fn(Expr) -> Expr) -> Self {
        Self { expression, sort: |_| (), typed: None }
    }

    pub fn applied_to(self, mut query: LazyFrame) -> LazyFrame {
        self.apply(&mut query.logical_plan);
        query
    }

    /// Rarer kinds of step are left as they are, with all that leads to them.
    #[recursive::recursive]
    fn apply(self, plan: &mut DslPlan) {
        let is_grouped = matches!(plan, DslPlan::GroupBy { .. });
        let (input, expressions) = match plan {
            // A plan whose schema has been asked for keeps its first form.
            DslPlan::IR { dsl, .. } => {
                *plan = DslPlan::clone(dsl);
                return self.apply(plan);
            }
            DslPlan::Union { inputs, .. } => {
                return inputs.iter_mut().for_each(|one| self.apply(one));
            }
            DslPlan::Join { input_left, input_right, .. } => {
                self.apply(Arc::make_mut(input_right));
                (input_left, &mut [][..])
            }
            DslPlan::Filter { input, predicate } => {
                (input, std::slice::from_mut(predicate))
            }
            DslPlan::Select { input, expr: list, .. }
            | DslPlan::HStack { input, exprs: list, .. }
            | DslPlan::GroupBy { input, aggs: list, .. } => {
                (input, &mut list[..])
            }
            DslPlan::Sort { input, sort_options, .. } => {
                (self.sort)(sort_options);
                (input, &mut [][..])
            }
            DslPlan::Cache { input, .. }
            | DslPlan::Distinct { input, .. }
            | DslPlan::MapFunction { input, .. }
            | DslPlan::Slice { input, .. } => (input, &mut [][..]),
            _ => return,
        };
        self.apply(Arc::make_mut(input));
        let typed =
            self.typed.filter(|_| !is_grouped && !expressions.is_empty());
        let typed = typed.and_then(|change| {
            let mut rows = LazyFrame::from(DslPlan::clone(input));
            Some((change, rows.collect_schema().ok()?))
        });
        for expression in expressions {
            *expression = expression.clone().map_expr(|found| match &typed {
                Some((change, schema)) => change(found, schema),
                None => (self.expression)(found),
            });
        }
    }
}
