//! Follows types through expressions, statements and patterns.

use syn::visit::{self, Visit};
use syn::{BinOp, Expr, Pat, Stmt};

use super::Reading;
use crate::types::Type;

impl Reading<'_> {
    /// Notes the calls in an expression, and returns its type.
    pub fn value(&mut self, value: &Expr) -> Type {
        match value {
            Expr::Call(call) => self.call(call),
            Expr::MethodCall(call) => self.method_call(call),
            Expr::Macro(call) => self.macro_call(&call.mac),
            Expr::Path(named) => self.path(&named.path).unwrap_or_default(),
            Expr::Struct(literal) => self.struct_literal(literal),
            Expr::Field(access) => {
                let owner = self.value(&access.base);
                self.field(&owner, &access.member)
            }
            Expr::Closure(closure) => self.closure(closure, &[]),
            Expr::Paren(inner) => self.value(&inner.expr),
            Expr::Reference(inner) => self.value(&inner.expr),
            Expr::Unary(inner) => self.value(&inner.expr),
            Expr::Binary(both) => self.binary(both),
            Expr::Try(inner) => {
                let outcome = self.value(&inner.expr);
                self.element(&outcome)
            }
            Expr::Index(access) => {
                let whole = self.value(&access.expr);
                self.value(&access.index);
                match self.reader.api.owner(&whole).as_deref() {
                    Some("DataFrame") => Type::named("Column"),
                    _ if matches!(*access.index, Expr::Range(_)) => whole,
                    _ => self.element(&whole),
                }
            }
            Expr::Array(array) => {
                let each = array.elems.iter().map(|each| self.value(each));
                Type::holding(each.fold(Type::Unknown, Type::or))
            }
            Expr::Tuple(tuple) => Type::Tuple(
                tuple.elems.iter().map(|each| self.value(each)).collect(),
            ),
            Expr::Block(inner) => self.block(&inner.block),
            Expr::Let(test) => {
                let tested = self.value(&test.expr);
                self.bind(&test.pat, tested);
                Type::plain()
            }
            Expr::If(choice) => {
                let then = self.scoped(|reading| {
                    reading.value(&choice.cond);
                    reading.block(&choice.then_branch)
                });
                let otherwise = choice.else_branch.as_ref();
                then.or(otherwise
                    .map(|it| self.value(&it.1))
                    .unwrap_or_default())
            }
            Expr::Match(choice) => {
                let tested = self.value(&choice.expr);
                let arms = choice.arms.iter().map(|arm| {
                    self.scoped(|reading| {
                        reading.bind(&arm.pat, tested.clone());
                        if let Some((_, guard)) = &arm.guard {
                            reading.value(guard);
                        }
                        reading.value(&arm.body)
                    })
                });
                arms.fold(Type::Unknown, Type::or)
            }
            Expr::ForLoop(each) => self.scoped(|reading| {
                let all = reading.value(&each.expr);
                reading.bind(&each.pat, reading.element(&all));
                reading.block(&each.body)
            }),
            Expr::Lit(_) | Expr::Cast(_) | Expr::Range(_) => {
                visit::visit_expr(self, value);
                Type::plain()
            }
            _ => self.scoped(|reading| {
                visit::visit_expr(reading, value);
                Type::Unknown
            }),
        }
    }

    /// What `?`, an index or a loop takes out of `whole`.
    pub fn element(&self, whole: &Type) -> Type {
        match whole {
            _ if self.reader.api.owner(whole).is_some() => Type::Unknown,
            Type::Named(name, inside) => match &inside[..] {
                [only] => only.clone(),
                [value, _] if name == "Result" => value.clone(),
                [] if is_plain(name) => Type::plain(),
                _ => Type::Unknown,
            },
            _ => Type::Unknown,
        }
    }

    /// `given` holds the types that its caller passes, as far as they are known.
    pub fn closure(
        &mut self,
        closure: &syn::ExprClosure,
        given: &[Type],
    ) -> Type {
        self.scoped(|reading| {
            for (at, parameter) in closure.inputs.iter().enumerate() {
                reading.bind(
                    parameter,
                    given.get(at).cloned().unwrap_or_default(),
                );
            }
            let result = reading.value(&closure.body);
            let declared = match &closure.output {
                syn::ReturnType::Type(_, written) => {
                    reading.scope.read(written)
                }
                syn::ReturnType::Default => Type::Unknown,
            };
            Type::function(Vec::new(), declared.or(result))
        })
    }

    pub fn block(&mut self, block: &syn::Block) -> Type {
        self.scoped(|reading| {
            let each = block.stmts.iter().map(|each| reading.statement(each));
            each.fold(Type::Unknown, |_, last| last)
        })
    }

    fn statement(&mut self, statement: &Stmt) -> Type {
        match statement {
            Stmt::Expr(value, None) => return self.value(value),
            Stmt::Expr(value, Some(_)) => self.visit_expr(value),
            Stmt::Macro(call) => {
                self.macro_call(&call.mac);
            }
            Stmt::Item(item) => self.visit_item(item),
            Stmt::Local(local) => {
                let init = local.init.as_ref();
                let value = init.map(|init| self.value(&init.expr));
                if let Some((_, otherwise)) =
                    init.and_then(|it| it.diverge.as_ref())
                {
                    self.value(otherwise);
                }
                self.bind(&local.pat, value.unwrap_or_default());
            }
        }
        Type::Unknown
    }

    fn binary(&mut self, both: &syn::ExprBinary) -> Type {
        let sides = [self.value(&both.left), self.value(&both.right)];
        let compares = matches!(
            both.op,
            BinOp::Eq(_)
                | BinOp::Ne(_)
                | BinOp::Lt(_)
                | BinOp::Le(_)
                | BinOp::Gt(_)
                | BinOp::Ge(_)
                | BinOp::And(_)
                | BinOp::Or(_)
        );
        match sides.iter().find(|side| self.reader.api.owner(side).is_some())
        {
            _ if compares => Type::plain(),
            Some(polars) => polars.clone(),
            None if sides.contains(&Type::Unknown) => Type::Unknown,
            None => Type::plain(),
        }
    }

    /// Gives the variables of `pattern` their types, and notes its variants.
    pub fn bind(&mut self, pattern: &Pat, value: Type) {
        match pattern {
            Pat::Ident(name) => {
                self.variables.push((name.ident.to_string(), value))
            }
            Pat::Type(typed) => {
                self.bind(&typed.pat, self.scope.read(&typed.ty).or(value));
            }
            Pat::Reference(inner) => self.bind(&inner.pat, value),
            Pat::Paren(inner) => self.bind(&inner.pat, value),
            Pat::Or(cases) => {
                cases
                    .cases
                    .iter()
                    .for_each(|case| self.bind(case, value.clone()));
            }
            Pat::Slice(slice) => {
                let element = self.element(&value);
                slice
                    .elems
                    .iter()
                    .for_each(|each| self.bind(each, element.clone()));
            }
            Pat::Tuple(tuple) => match value {
                Type::Tuple(parts) => {
                    self.bind_each(tuple.elems.iter(), &parts)
                }
                _ => {
                    let parts = vec![self.element(&value); tuple.elems.len()];
                    self.bind_each(tuple.elems.iter(), &parts);
                }
            },
            Pat::TupleStruct(variant) => {
                let parts = match self.path(&variant.path) {
                    Some(maker) => maker.parameters().to_vec(),
                    None => vec![self.element(&value)],
                };
                self.bind_each(variant.elems.iter(), &parts);
            }
            Pat::Struct(fields) => {
                let owner = self.constructed(&fields.path);
                for field in &fields.fields {
                    let value = self.field(&owner, &field.member);
                    self.bind(&field.pat, value);
                }
            }
            Pat::Path(named) => {
                self.path(&named.path);
            }
            _ => {}
        }
    }

    fn bind_each<'p>(
        &mut self,
        patterns: impl Iterator<Item = &'p Pat>,
        values: &[Type],
    ) {
        for (at, pattern) in patterns.enumerate() {
            self.bind(pattern, values.get(at).cloned().unwrap_or_default());
        }
    }

    fn scoped(&mut self, read: impl FnOnce(&mut Self) -> Type) -> Type {
        let outer = self.variables.len();
        let value = read(self);
        self.variables.truncate(outer);
        value
    }
}

/// Whether a type of this name can hold nothing of Polars.
fn is_plain(name: &str) -> bool {
    name.starts_with(char::is_lowercase) || crate::rusts_own::is_type(name)
}
