//! Which code each value in a file comes from.
//!
//! A node is a function, a variable or a part of an expression. It holds the
//! names and texts written in it, and points to the nodes that it is made of.
//! Code that is only printed, or whose value is dropped, leads to no result.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{TokenStream, TokenTree};
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Expr, Item, Stmt, Token};

use super::call::Call;

pub(super) type Nodes = BTreeSet<usize>;

const PRINTING: &str = "assert assert_eq assert_ne debug debug_assert \
    eprint eprintln error info print println trace warn";

#[derive(Default)]
struct Node {
    names: BTreeSet<String>,
    texts: Vec<String>,
    parts: Nodes,
}

#[derive(Default)]
pub(super) struct Flow {
    nodes: Vec<Node>,
    /// Functions, constants and types, by name.
    items: BTreeMap<String, usize>,
    /// Each function's parameters, by its name and their position.
    parameters: BTreeMap<(String, usize), usize>,
    named_parameters: BTreeMap<(String, String), usize>,
    /// What `use a as b` calls `b`.
    renamed: BTreeMap<String, String>,
    /// The text given to `execute` or `sql_expr`.
    queries: Nodes,
    /// The expressions that `alias` gives each name to.
    columns: BTreeMap<String, Nodes>,
    /// Each call with its node, in the order in which they are made.
    calls: Vec<(usize, Call)>,
    /// The variables in scope, innermost last.
    variables: Vec<(String, usize)>,
    current: usize,
    function: usize,
    /// In `rows.map(|row| ..)`, the node of `rows`, which `row` is made of.
    receiver: usize,
}

impl Flow {
    pub fn of(file: &syn::File) -> Self {
        let mut flow = Self::default();
        flow.node();
        Declarations(&mut flow).visit_file(file);
        flow.visit_file(file);
        flow
    }

    pub fn all(&self) -> Nodes {
        (0..self.nodes.len()).collect()
    }

    pub fn result_of(&self, function: &str) -> Nodes {
        self.with_parts(self.items.get(function).copied())
    }

    pub fn column(&self, name: &str) -> Option<Nodes> {
        Some(self.with_parts(self.columns.get(name)?.iter().copied()))
    }

    pub fn sql_text(&self) -> Nodes {
        self.with_parts(self.queries.iter().copied())
    }

    pub fn parameter(&self, function: &str, name: &str) -> Nodes {
        let key = (function.to_owned(), name.to_owned());
        self.named_parameters.get(&key).copied().into_iter().collect()
    }

    pub fn names(&self, nodes: &Nodes, name: &str) -> bool {
        nodes.iter().any(|node| self.nodes[*node].names.contains(name))
    }

    pub fn texts(&self, nodes: &Nodes) -> Vec<&str> {
        let texts = nodes.iter().flat_map(|node| &self.nodes[*node].texts);
        texts.map(String::as_str).collect()
    }

    pub fn calls(&self, nodes: &Nodes) -> Vec<&Call> {
        let calls = self.calls.iter().filter(|(at, _)| nodes.contains(at));
        calls.map(|(_, call)| call).collect()
    }

    fn with_parts(&self, roots: impl IntoIterator<Item = usize>) -> Nodes {
        let (mut found, mut due) = (Nodes::new(), Vec::from_iter(roots));
        while let Some(node) = due.pop() {
            if found.insert(node) {
                due.extend(&self.nodes[node].parts);
            }
        }
        found
    }

    fn node(&mut self) -> usize {
        self.nodes.push(Node::default());
        self.nodes.len() - 1
    }

    fn link(&mut self, whole: usize, part: usize) {
        self.nodes[whole].parts.insert(part);
    }

    fn within(&mut self, node: usize, work: impl FnOnce(&mut Self)) -> usize {
        let outer = std::mem::replace(&mut self.current, node);
        work(self);
        self.current = outer;
        node
    }

    /// Does `work` in a new node, which is not yet a part of any other.
    fn apart(&mut self, work: impl FnOnce(&mut Self)) -> usize {
        let node = self.node();
        self.within(node, work)
    }

    fn part(&mut self, expression: &Expr) -> usize {
        let node = self.apart(|flow| flow.visit_expr(expression));
        self.link(self.current, node);
        node
    }

    fn scoped(&mut self, work: impl FnOnce(&mut Self)) {
        let known = self.variables.len();
        work(self);
        self.variables.truncate(known);
    }

    fn bind(&mut self, pattern: &syn::Pat, value: usize) {
        let mut names = BoundNames::default();
        names.visit_pat(pattern);
        for name in names.0 {
            let variable = self.node();
            self.link(variable, value);
            self.variables.push((name, variable));
        }
    }

    fn variable(&self, name: &str) -> Option<usize> {
        let found = self.variables.iter().rfind(|(known, _)| known == name);
        found.map(|(_, node)| *node)
    }

    fn mention(&mut self, name: &str) {
        match self.variable(name) {
            Some(variable) => self.link(self.current, variable),
            None => self.name(name),
        }
    }

    fn name(&mut self, name: &str) {
        if let Some(item) = self.items.get(name) {
            self.link(self.current, *item);
        }
        let name = self.renamed.get(name).map_or(name, String::as_str);
        self.nodes[self.current].names.insert(name.to_owned());
    }

    /// Notes that `value` goes into the variable that `place` is in.
    fn store(&mut self, place: &Expr, value: usize) {
        match place {
            Expr::Field(field) => self.store(&field.base, value),
            Expr::Index(index) => self.store(&index.expr, value),
            Expr::Unary(unary) => self.store(&unary.expr, value),
            Expr::Reference(borrow) => self.store(&borrow.expr, value),
            Expr::Path(path) => {
                let name = path.path.get_ident().map(ToString::to_string);
                if let Some(variable) = name.and_then(|n| self.variable(&n)) {
                    self.link(variable, value);
                }
            }
            _ => {}
        }
    }

    /// Makes each argument a part of the parameter of `callee` that takes it.
    fn pass(&mut self, callee: &str, arguments: &[usize]) {
        for (position, argument) in arguments.iter().enumerate() {
            let key = (callee.to_owned(), position);
            if let Some(parameter) = self.parameters.get(&key) {
                self.link(*parameter, *argument);
            }
        }
        let callee = self.renamed.get(callee).map_or(callee, String::as_str);
        if matches!(callee, "execute" | "sql_expr") {
            self.queries.extend(arguments.last());
        }
    }

    fn body(&mut self, signature: &syn::Signature, block: &syn::Block) {
        let name = signature.ident.to_string();
        let outer = std::mem::replace(&mut self.function, self.items[&name]);
        self.scoped(|flow| {
            for (position, input) in signature.inputs.iter().enumerate() {
                let value = flow.parameters[&(name.clone(), position)];
                if let syn::FnArg::Typed(typed) = input {
                    let known = flow.variables.len();
                    flow.bind(&typed.pat, value);
                    for (called, _) in &flow.variables[known..] {
                        let key = (name.clone(), called.clone());
                        flow.named_parameters.insert(key, value);
                    }
                }
            }
            flow.within(flow.function, |flow| flow.visit_block(block));
        });
        self.function = outer;
    }

    /// For a macro whose arguments are not expressions, such as `df!`.
    fn tokens(&mut self, tokens: TokenStream) {
        for token in tokens {
            match token {
                TokenTree::Group(group) => self.tokens(group.stream()),
                TokenTree::Ident(name) => self.mention(&name.to_string()),
                TokenTree::Literal(text) => {
                    self.visit_lit(&syn::Lit::new(text));
                }
                TokenTree::Punct(_) => {}
            }
        }
    }
}

impl Visit<'_> for Flow {
    fn visit_item(&mut self, item: &Item) {
        let own = match item {
            Item::Use(_) => return,
            Item::Impl(block) => type_name(&block.self_ty),
            _ => item_name(item),
        };
        let node = own.and_then(|name| self.items.get(&name).copied());
        self.within(node.unwrap_or(0), |flow| visit::visit_item(flow, item));
    }

    fn visit_item_fn(&mut self, function: &syn::ItemFn) {
        self.body(&function.sig, &function.block);
    }

    fn visit_impl_item_fn(&mut self, function: &syn::ImplItemFn) {
        self.link(self.current, self.items[&function.sig.ident.to_string()]);
        self.body(&function.sig, &function.block);
    }

    fn visit_attribute(&mut self, attribute: &syn::Attribute) {
        if let syn::Meta::List(list) = &attribute.meta {
            self.tokens(list.tokens.clone());
        }
    }

    fn visit_block(&mut self, block: &syn::Block) {
        self.scoped(|flow| {
            for (number, statement) in (1..).zip(&block.stmts) {
                let is_value = match statement {
                    Stmt::Expr(_, semicolon) => semicolon.is_none(),
                    Stmt::Macro(call) => call.semi_token.is_none(),
                    _ => false,
                };
                if is_value && number == block.stmts.len() {
                    flow.visit_stmt(statement);
                } else {
                    flow.apart(|flow| flow.visit_stmt(statement));
                }
            }
        });
    }

    fn visit_local(&mut self, local: &syn::Local) {
        if let syn::Pat::Type(typed) = &local.pat {
            self.visit_type(&typed.ty);
        }
        if let Some(value) = &local.init {
            self.visit_local_init(value);
        }
        self.bind(&local.pat, self.current);
    }

    fn visit_expr(&mut self, expression: &Expr) {
        match expression {
            Expr::MethodCall(call) => {
                let (method, receiver) =
                    (call.method.to_string(), self.part(&call.receiver));
                let outer = std::mem::replace(&mut self.receiver, receiver);
                let mut arguments = vec![receiver];
                arguments.extend(call.args.iter().map(|a| self.part(a)));
                self.receiver = outer;
                // The call may put its arguments into its receiver, as
                // `query.push_str(text)` and `sql.register(..)` do.
                if !matches!(method.as_str(), "execute" | "clone") {
                    for argument in &arguments[1..] {
                        self.store(&call.receiver, *argument);
                    }
                }
                if method == "alias"
                    && let Some(&name) = arguments.get(1)
                    && let Some(name) = self.nodes[name].texts.first()
                {
                    self.columns
                        .entry(name.clone())
                        .or_default()
                        .insert(receiver);
                }
                self.name(&method);
                self.name(&format!(".{method}"));
                self.pass(&method, &arguments);
                if let Some(types) = &call.turbofish {
                    self.visit_angle_bracketed_generic_arguments(types);
                }
            }
            Expr::Call(call) => {
                self.visit_expr(&call.func);
                let arguments: Vec<_> =
                    call.args.iter().map(|a| self.part(a)).collect();
                if let Expr::Path(path) = &*call.func
                    && let Some(last) = path.path.segments.last()
                {
                    self.pass(&last.ident.to_string(), &arguments);
                    for argument in &arguments {
                        // A closure's variable stands for its parameters too.
                        self.store(&call.func, *argument);
                    }
                }
            }
            Expr::Assign(assignment) => {
                let value = self.part(&assignment.right);
                self.store(&assignment.left, value);
            }
            Expr::Binary(sum)
                if matches!(sum.op, syn::BinOp::AddAssign(_)) =>
            {
                let value = self.part(&sum.right);
                self.store(&sum.left, value);
            }
            Expr::Return(_) => {
                let function = self.function;
                self.within(function, |f| visit::visit_expr(f, expression));
            }
            Expr::Let(test) => {
                let value = self.part(&test.expr);
                self.bind(&test.pat, value);
            }
            Expr::If(_) | Expr::While(_) => {
                self.scoped(|flow| visit::visit_expr(flow, expression));
            }
            Expr::ForLoop(each) => self.scoped(|flow| {
                let values = flow.part(&each.expr);
                flow.bind(&each.pat, values);
                flow.visit_block(&each.body);
            }),
            Expr::Match(choice) => {
                let value = self.part(&choice.expr);
                for arm in &choice.arms {
                    self.scoped(|flow| {
                        flow.bind(&arm.pat, value);
                        flow.visit_expr(&arm.body);
                    });
                }
            }
            Expr::Closure(closure) => self.scoped(|flow| {
                for input in &closure.inputs {
                    flow.bind(input, flow.receiver);
                }
                flow.visit_expr(&closure.body);
            }),
            _ => visit::visit_expr(self, expression),
        }
        self.calls.extend(Call::of(expression).map(|c| (self.current, c)));
    }

    fn visit_path(&mut self, path: &syn::Path) {
        match path.get_ident() {
            Some(name) => self.mention(&name.to_string()),
            None => {
                for segment in &path.segments {
                    self.name(&segment.ident.to_string());
                    self.visit_path_arguments(&segment.arguments);
                }
            }
        }
    }

    fn visit_field_value(&mut self, field: &syn::FieldValue) {
        if let syn::Member::Named(name) = &field.member {
            self.name(&format!("{name}:"));
            let call = Call::of_field(&name.to_string(), &field.expr);
            self.calls.push((self.current, call));
        }
        visit::visit_field_value(self, field);
    }

    fn visit_lit_str(&mut self, text: &syn::LitStr) {
        self.nodes[self.current].texts.push(text.value());
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let name = call.path.segments.last().map(|s| s.ident.to_string());
        let name = name.unwrap_or_default();
        if PRINTING.split_whitespace().any(|known| known == name) {
            return;
        }
        let list = Punctuated::<Expr, Token![,]>::parse_terminated;
        let arguments = call.parse_body_with(list);
        let node = self.apart(|flow| match &arguments {
            Ok(each) => each.iter().for_each(|a| flow.visit_expr(a)),
            Err(_) => flow.tokens(call.tokens.clone()),
        });
        // `format!("{search}")` names a variable inside its text.
        let texts = self.nodes[node].texts.join(" ");
        self.within(node, |flow| {
            for after in texts.split('{').skip(1) {
                flow.mention(after.split(['}', ':']).next().unwrap_or(""));
            }
        });
        self.link(self.current, node);
        if let (Ok(arguments), true) = (arguments, name.starts_with("write"))
            && let Some(place) = arguments.first()
        {
            self.store(place, node);
        }
    }
}

/// Gives every item its node first, as one may be used before it is declared.
struct Declarations<'a>(&'a mut Flow);

impl Visit<'_> for Declarations<'_> {
    fn visit_item(&mut self, item: &Item) {
        if let Some(name) = item_name(item) {
            let node = self.0.node();
            self.0.items.insert(name, node);
        }
        visit::visit_item(self, item);
    }

    fn visit_signature(&mut self, signature: &syn::Signature) {
        let (name, node) = (signature.ident.to_string(), self.0.node());
        self.0.items.insert(name.clone(), node);
        for position in 0..signature.inputs.len() {
            let node = self.0.node();
            self.0.parameters.insert((name.clone(), position), node);
        }
    }

    fn visit_use_rename(&mut self, import: &syn::UseRename) {
        let (new, old) =
            (import.rename.to_string(), import.ident.to_string());
        self.0.renamed.insert(new, old);
    }
}

#[derive(Default)]
struct BoundNames(Vec<String>);

impl Visit<'_> for BoundNames {
    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        self.0.push(pattern.ident.to_string());
    }
}

fn item_name(item: &Item) -> Option<String> {
    let name = match item {
        Item::Const(item) => &item.ident,
        Item::Enum(item) => &item.ident,
        Item::Static(item) => &item.ident,
        Item::Struct(item) => &item.ident,
        Item::Type(item) => &item.ident,
        _ => return None,
    };
    Some(name.to_string())
}

fn type_name(kind: &syn::Type) -> Option<String> {
    let syn::Type::Path(path) = kind else { return None };
    Some(path.path.segments.last()?.ident.to_string())
}
