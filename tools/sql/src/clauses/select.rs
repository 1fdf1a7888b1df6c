//! One `SELECT`, up to its `ORDER BY`.

use sqlparser::ast::{
    Distinct, Expr, GroupByExpr, Ident, OrderByExpr, Select, SelectItem,
    SelectItemQualifiedWildcardKind,
};

use super::Planner;
use super::names::Scope;
use crate::guide;
use crate::refusals::{Planned, Stop};
use crate::relation::{Column, Relation, same_name};
use crate::tree::{self, has_aggregate, has_window};

/// A relation, with the columns to show and those to sort by.
pub struct Unsorted {
    pub relation: Relation,
    pub shown: Vec<Column>,
    pub keys: Vec<Column>,
}

struct Item {
    expr: Expr,
    /// None for an expression without `AS`.
    name: Option<String>,
    table: Option<String>,
    has_alias: bool,
}

impl Planner {
    pub(super) fn select(
        &mut self,
        select: &Select,
        order: &[OrderByExpr],
    ) -> Planned<Unsorted> {
        refuse_other_clauses(select)?;
        let rows = self.from(&select.from)?;
        let rows = self.keep_where(rows, select.selection.as_ref())?;
        let relations = [&rows];
        let scope =
            Scope { windows: &select.named_window, ..Scope::of(&relations) };
        let items = self.items(&select.projection, scope)?;
        let names: Vec<_> =
            items.iter().map(|i| self.name_of(i, &rows)).collect();
        let aliases: Vec<_> = (items.iter())
            .filter_map(|item| Some((item.name.clone()?, item.expr.clone())))
            .collect();
        let scope = Scope { aliases: &aliases, ..scope };
        let mut exprs: Vec<_> =
            items.iter().map(|item| item.expr.clone()).collect();
        let groups = self.group_keys(&select.group_by, &exprs, scope)?;
        let is_distinct = select.distinct == Some(Distinct::Distinct);
        for key in order {
            let scope = Scope { aliases_hide_all_but: Some(&[]), ..scope };
            exprs.push(self.key(&key.expr, &exprs[..items.len()], scope)?);
            if is_distinct && tree::any(&key.expr, |p| is_dropped(p, &items))
            {
                let fault = "is not among the results of DISTINCT. Select it \
                             with AS, and order by that name";
                return Err(Stop::rejected(&key.expr, fault));
            }
        }
        if let Some(condition) = &select.qualify {
            let results = &exprs[..items.len()];
            exprs.push(self.qualify(condition, results, scope)?);
        }
        let computed = exprs.len();
        for condition in select.having.iter().flat_map(tree::conjuncts) {
            self.note("HAVING", &condition);
            let scope =
                Scope { aliases_hide_all_but: Some(&groups), ..scope };
            exprs.push(self.bind(&condition, scope)?);
        }

        let is_grouped = !groups.is_empty()
            || select.having.is_some()
            || exprs.iter().any(has_aggregate);
        // Then Spark's ORDER BY no longer sees the groups.
        let hides_groups = is_grouped && exprs.iter().any(has_window)
            || exprs[computed..].iter().any(|test| needs_more(test, &items));
        let is_own = |(name, expr): &&(String, Expr)| {
            let mut columns = rows.columns.iter();
            columns.any(|c| c.expr() == *expr && same_name(&c.name, name))
        };
        let is_alias = |part: &Expr| {
            let Expr::Identifier(name) = part else { return false };
            let mut new = aliases.iter().filter(|alias| !is_own(alias));
            new.any(|(alias, _)| same_name(alias, &name.value))
        };
        for (key, bound) in order.iter().zip(&exprs[items.len()..]) {
            // Spark rejects many of these.
            let is_doubtful = |part: &Expr| {
                (hides_groups || has_window(bound))
                    && is_dropped(part, &items)
                    || tree::is_aggregate(part) && tree::any(part, is_alias)
            };
            if tree::any(&key.expr, is_doubtful) {
                self.note("this kind of key in ORDER BY", key);
            }
        }
        if let Some(condition) = &select.qualify {
            let after = if is_grouped { " after GROUP BY" } else { "" };
            self.note(format!("QUALIFY{after}"), condition);
        }
        let mut relation = match is_grouped {
            true => self.group(rows, &groups, &mut exprs)?,
            false => rows,
        };
        self.filter(&mut relation, &exprs[computed..])?;
        let mut shown = self.compute(&mut relation, &exprs[..computed])?;
        let mut keys = shown.split_off(items.len());
        let qualify: Vec<_> =
            keys.split_off(order.len()).iter().map(Column::expr).collect();
        self.filter(&mut relation, &qualify)?;
        if is_distinct {
            self.distinct(&mut relation, &shown);
        }
        for ((column, item), name) in shown.iter_mut().zip(items).zip(&names)
        {
            let is_repeated = names.iter().filter(|n| *n == name).count() > 1;
            column.name = match item.name.is_none() && is_repeated {
                true => tree::words(&item.expr),
                false => name.clone(),
            };
            column.table = item.table;
        }
        Ok(Unsorted { relation, shown, keys })
    }

    /// Outside a window, a name in `QUALIFY` means a result before a column.
    fn qualify(
        &mut self,
        test: &Expr,
        items: &[Expr],
        scope: Scope,
    ) -> Planned<Expr> {
        let mut hiding = Scope { is_qualify: true, ..scope };
        hiding.aliases_hide_all_but = Some(&[]);
        let bound = self.bind(test, hiding)?;
        if !has_window(&bound) && !items.iter().any(has_window) {
            return Err(Stop::rejected(test, "has no window. Use WHERE"));
        }
        // Spark sees the columns that the results' windows read, too.
        let is_read = |column: &Column| {
            let reads = |item| tree::any(item, |part| *part == column.expr());
            items.iter().any(|item| has_window(item) && reads(item))
        };
        let mut marked = scope.aliases.to_vec();
        for (name, expr) in &mut marked {
            let mut read =
                scope.relations[0].columns.iter().filter(|c| is_read(c));
            if read.any(|c| same_name(&c.name, name) && c.expr() != *expr) {
                *expr = tree::column("");
            }
        }
        if self.bind(test, Scope { aliases: &marked, ..hiding })? != bound {
            let fault = "names both a column and a result. Rename the result";
            return Err(Stop::rejected(test, fault));
        }
        Ok(bound)
    }

    /// A key of `GROUP BY` or `ORDER BY`, where a number picks one of `items`.
    pub(super) fn key(
        &mut self,
        key: &Expr,
        items: &[Expr],
        scope: Scope,
    ) -> Planned<Expr> {
        let bare = tree::bare(key);
        let position = bare.to_string().parse::<i64>().ok();
        let Some(position) = position.filter(|_| tree::is_literal(bare))
        else {
            return self.bind(key, scope);
        };
        let at = usize::try_from(position.saturating_sub(1)).ok();
        let fault = format!("is no position from 1 to {}", items.len());
        let item = at.and_then(|at| items.get(at)).cloned();
        item.ok_or_else(|| Stop::mistake(key, &fault))
    }

    fn group_keys(
        &mut self,
        clause: &GroupByExpr,
        items: &[Expr],
        scope: Scope,
    ) -> Planned<Vec<Expr>> {
        use Expr::{Cube, GroupingSets, Rollup};
        let is_level =
            |key: &Expr| matches!(key, Rollup(_) | Cube(_) | GroupingSets(_));
        match clause {
            GroupByExpr::Expressions(keys, levels)
                if levels.is_empty() && !keys.iter().any(is_level) =>
            {
                keys.iter().map(|key| self.key(key, items, scope)).collect()
            }
            GroupByExpr::All(levels) if levels.is_empty() => {
                self.note("GROUP BY ALL", clause);
                let all = Expr::Identifier(Ident::new("all"));
                if let Ok(column) = self.bind(&all, scope) {
                    return Ok(vec![column]);
                }
                Ok(items
                    .iter()
                    .filter(|i| !has_aggregate(i))
                    .cloned()
                    .collect())
            }
            _ => Err(Stop::lacks(clause, Some(guide::ROLLUP))),
        }
    }

    fn items(
        &mut self,
        projection: &[SelectItem],
        scope: Scope,
    ) -> Planned<Vec<Item>> {
        let mut items: Vec<Item> = Vec::new();
        for item in projection {
            let (expr, alias) = match item {
                SelectItem::UnnamedExpr(expr) => (expr, None),
                SelectItem::ExprWithAlias { expr, alias } => {
                    (expr, Some(alias))
                }
                _ => {
                    items.extend(expand(item, scope.relations[0])?);
                    continue;
                }
            };
            let is_alias = |words: &str| {
                let mut names = items.iter().flat_map(|item| &item.name);
                names.any(|name| same_name(name, words.trim_matches('`')))
            };
            let bound = match self.bind(expr, scope) {
                Err(Stop::Unplanned { words, .. }) if is_alias(&words) => {
                    return Err(Stop::lacks(expr, Some(guide::REUSED_ALIAS)));
                }
                bound => bound?,
            };
            let path = tree::path_of(tree::bare(expr)).unwrap_or_default();
            let name = alias.or(path.last()).map(|name| name.value.clone());
            let has_alias = alias.is_some();
            let table =
                (path.len() > 1 && !has_alias).then(|| path[0].value.clone());
            items.push(Item { expr: bound, name, table, has_alias });
        }
        Ok(items)
    }

    /// Without `AS`, the name that Polars gives: that of the leftmost part.
    fn name_of(&self, item: &Item, rows: &Relation) -> String {
        let by_polars = || {
            let query = format!("SELECT {} FROM \"#0\"", item.expr);
            let schema =
                self.run(&query, &[rows], &"").ok()?.collect_schema().ok()?;
            let id = schema.iter_names().next()?;
            Some(rows.by_id(id).map_or(id.to_string(), |c| c.name.clone()))
        };
        (item.name.clone().or_else(by_polars))
            .unwrap_or_else(|| tree::words(&item.expr))
    }
}

/// Whether `expr`, which is bound, cannot be computed from `items` alone.
fn needs_more(expr: &Expr, items: &[Item]) -> bool {
    let key = tree::canonical(expr);
    items.iter().all(|item| tree::canonical(&item.expr) != key)
        && (tree::path_of(expr).is_some()
            || tree::is_aggregate(expr)
            || tree::split(expr).1.iter().any(|each| needs_more(each, items)))
}

/// Whether `part` needs more than the names of `items`.
fn is_dropped(part: &Expr, items: &[Item]) -> bool {
    let is = |own: &Option<String>, name: &Ident| {
        own.as_ref().is_some_and(|own| same_name(own, &name.value))
    };
    let is_named = |item: &Item| match part {
        Expr::Identifier(name) => is(&item.name, name),
        Expr::CompoundIdentifier(path) => {
            let is_its = !item.has_alias
                && (item.table.is_none() || is(&item.table, &path[0]));
            is(&item.name, &path[0]) || is_its && is(&item.name, &path[1])
        }
        _ => !tree::is_aggregate(part) && !tree::is_window(part),
    };
    !items.iter().any(is_named)
}

/// The columns that `*` or `t.*` stands for.
fn expand(item: &SelectItem, rows: &Relation) -> Planned<Vec<Item>> {
    use SelectItemQualifiedWildcardKind::ObjectName;
    let (mut columns, options): (Vec<_>, _) = match item {
        SelectItem::Wildcard(options) => (rows.visible().collect(), options),
        SelectItem::QualifiedWildcard(ObjectName(name), options)
            if name.0.len() == 1 =>
        {
            let table = name.0[0].as_ident().map_or("", |ident| &ident.value);
            let own = rows.columns.iter().filter(|c| c.is_in(table));
            (own.collect(), options)
        }
        _ => return Err(Stop::lacks(item, None)),
    };
    let mut others = options.clone();
    if let Some(except) = others.opt_except.take() {
        for name in
            [except.first_element].iter().chain(&except.additional_elements)
        {
            let is_it = |c: &mut &Column| same_name(&name.value, &c.name);
            if columns.extract_if(.., is_it).count() == 0 {
                let fault =
                    "is not among the columns that are left for EXCEPT";
                return Err(Stop::rejected(name, fault));
            }
        }
    }
    // As in Spark, a table's keys of USING come first.
    columns.sort_by_key(|column| !column.needs_table);
    if columns.is_empty() || !others.to_string().is_empty() {
        return Err(Stop::lacks(item, None));
    }
    let item = |column: &Column| Item {
        expr: column.expr(),
        name: Some(column.name.clone()),
        table: column.table.clone(),
        has_alias: false,
    };
    Ok(columns.into_iter().map(item).collect())
}

/// Whatever is left without the clauses that are planned here.
fn refuse_other_clauses(select: &Select) -> Planned<()> {
    let is_on = |distinct: &Distinct| matches!(distinct, Distinct::On(_));
    let rest = Select {
        distinct: select.distinct.clone().filter(is_on),
        projection: Vec::new(),
        from: Vec::new(),
        selection: None,
        group_by: GroupByExpr::Expressions(Vec::new(), Vec::new()),
        having: None,
        named_window: Vec::new(),
        qualify: None,
        // They change no answer.
        optimizer_hints: Vec::new(),
        ..select.clone()
    };
    match rest.to_string().trim_start_matches("SELECT").trim() {
        "" if !select.projection.is_empty() => Ok(()),
        "" => Err(Stop::lacks(select, None)),
        rest => Err(Stop::lacks(&rest, None)),
    }
}
