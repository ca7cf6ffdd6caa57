//! Declares every name before any is used, so that the order of statements does not matter.

use super::Checker;
use super::scope::{Lookup, Symbol};
use crate::diagnostic::{Code, Diagnostic};
use crate::equipment::{self, Kind, STREAM};
use crate::flowsheet::{Port, ScopeId, StreamId, StreamNode, UnitNode, ValueNode};
use crate::syntax::{self, Block, Name, Statement, StatementKind};

/// A value whose name is declared and whose expression is yet to be checked.
pub struct PendingValue<'a> {
    pub expr: &'a syntax::Expr,
    /// Where its expression is written.
    pub scope: ScopeId,
    pub is_used: bool,
    /// It depends on a stream or a unit.
    pub reads_results: bool,
}

/// A unit whose name and outlets are declared.
pub struct PendingUnit<'a> {
    pub ports: Option<&'a syntax::Ports>,
    pub block: &'a Block,
}

impl<'a> Checker<'a> {
    pub fn declare_names(&mut self) {
        // A file is declared before those that it uses, since its own names win.
        let mut statements: Vec<&Statement> = self.program.statements().collect();
        let rank = |statement: &Statement| {
            self.program.modules.iter().rev().position(|module| module.file == statement.span.file)
        };
        statements.sort_by_cached_key(|statement| rank(statement));
        self.declare_all(&statements);
    }

    fn declare_all(&mut self, statements: &[&'a Statement]) {
        let mut broken: Vec<&Name> = Vec::new();
        for statement in statements {
            match &statement.kind {
                StatementKind::Let { name, value } => self.declare_value(name, value, self.scope),
                StatementKind::Stream { name, block } => self.declare_stream(name, block),
                StatementKind::Unit(unit) => match self.find_kind(&unit.kind) {
                    Some(kind) => self.declare_unit(kind, unit),
                    None => broken.extend(unit.ports.outlets.iter().chain([&unit.name])),
                },
                StatementKind::Broken(statement) => broken.extend(&statement.declares),
                _ => {}
            }
        }
        for name in broken {
            if self.scopes[self.scope].find(&name.text) == crate::spelling::Match::None {
                self.scopes[self.scope].insert(name, Symbol::Broken);
            }
        }
    }

    fn find_kind(&mut self, name: &Name) -> Option<&'static Kind> {
        if self.program.is_incomplete {
            return equipment::find(&name.text);
        }
        let kinds = equipment::KINDS.iter();
        let other_words: Vec<_> =
            kinds.clone().flat_map(|kind| kind.also_called.iter().map(|word| (*word, kind.name))).collect();
        let lookup =
            Lookup { other_words: &other_words, ..Lookup::new("there is no kind of unit called", "the kinds are") };
        self.pick(name, kinds.map(|kind| (kind.name, *kind)), &lookup)
    }

    /// Gives a name its meaning, unless it has one.
    fn declare(&mut self, name: &Name, symbol: Symbol) -> bool {
        let Some((earlier, span)) = self.scopes[self.scope].get(&name.text) else {
            self.scopes[self.scope].insert(name, symbol);
            return true;
        };
        if !self.program.outranks(span.file, name.span.file) {
            let error = Diagnostic::duplicate(format!("`{}` is declared twice", name.text), span, name.span);
            let is_same_sort = earlier.noun() == symbol.noun();
            self.report(error.help(if is_same_sort {
                "rename one of them"
            } else {
                "streams, units and values share their names, so rename one"
            }));
            // Which of the two a later line means is unknown.
            self.scopes[self.scope].insert(&Name { span, ..name.clone() }, Symbol::Broken);
        }
        false
    }

    fn full_name(&self, name: &Name) -> String {
        format!("{}{}", self.scopes[self.scope].prefix, name.text)
    }

    fn declare_value(&mut self, name: &Name, expr: &'a syntax::Expr, written_in: ScopeId) {
        if self.declare(name, Symbol::Value(self.values.len())) {
            let node = ValueNode {
                name: self.full_name(name),
                span: name.span,
                scope: self.scope,
                definition: None,
                unit: None,
            };
            self.sheet.values.push(node);
            self.values.push(PendingValue { expr, scope: written_in, is_used: false, reads_results: false });
        }
    }

    /// The stream that the next unit is to make under this name.
    fn declare_outlet(&mut self, name: &Name) -> Option<StreamId> {
        let maker = Some(self.units.len());
        let stream = self.sheet.streams.len();
        self.declare(name, Symbol::Stream(stream)).then(|| {
            self.sheet.streams.push(StreamNode {
                name: self.full_name(name),
                span: name.span,
                made_by: maker,
                used_by: None,
            });
            stream
        })
    }

    fn declare_stream(&mut self, name: &Name, block: &'a Block) {
        if let Some(stream) = self.declare_outlet(name) {
            let outlets = vec![Port { stream, span: name.span }];
            self.add_unit(&STREAM, name, outlets, PendingUnit { ports: None, block }, false);
        }
    }

    fn declare_unit(&mut self, kind: &'static Kind, unit: &'a syntax::Unit) {
        let is_named = self.declare(&unit.name, Symbol::Unit(self.units.len()));
        let mut outlets = Vec::new();
        for name in &unit.ports.outlets {
            if let Some((Symbol::Stream(_), span)) = self.scopes[self.scope].get(&name.text) {
                let error = Diagnostic::error(
                    Code::Connection,
                    format!("stream `{}` is made twice", name.text),
                    name.span,
                    "made again here",
                );
                self.report(
                    error
                        .label(span, "first made here")
                        .help("give each outlet its own name, and join them in a `mixer`"),
                );
            } else {
                outlets.extend(self.declare_outlet(name).map(|stream| Port { stream, span: name.span }));
            }
        }
        let is_broken = !is_named || outlets.len() < unit.ports.outlets.len();
        self.add_unit(
            kind,
            &unit.name,
            outlets,
            PendingUnit { ports: Some(&unit.ports), block: &unit.block },
            is_broken,
        );
    }

    fn add_unit(
        &mut self,
        kind: &'static Kind,
        name: &Name,
        outlets: Vec<Port>,
        pending: PendingUnit<'a>,
        is_broken: bool,
    ) {
        let (span, scope) = (name.span, self.scope);
        let name = self.full_name(name);
        self.sheet.units.push(UnitNode {
            name,
            kind,
            span,
            scope,
            inlets: Vec::new(),
            outlets,
            settings: Vec::new(),
            is_broken,
        });
        self.units.push(pending);
    }
}
