//! Checks names, dimensions and degrees of freedom, and turns the syntax tree into a [`Flowsheet`].
//!
//! A step that fails reports its mistake and gives `None`. Whatever needs its result then gives `None` too, with no
//! message, so one mistake makes one diagnostic.

mod component_data;
mod components;
mod connections;
mod declarations;
mod expression;
mod fields;
mod fluid;
mod freedom;
mod levels;
mod literal;
mod path;
mod questions;
mod scope;
mod units;
mod unused;
mod values;

use std::collections::HashSet;

use crate::diagnostic::{Code, Diagnostic};
use crate::flowsheet::{Flowsheet, ScopeId, TOP_SCOPE};
use crate::limits;
use crate::program::Program;
use crate::quantity::{DisplayUnits, Measure, Unit};
use crate::source::Span;
use crate::syntax::StatementKind;
use components::ComponentList;
use declarations::{PendingUnit, PendingValue};
use scope::Scope;

/// The edition of the language that this is.
const EDITION: f64 = 1.0;

struct Checker<'a> {
    program: &'a Program,
    sheet: Flowsheet,
    scopes: Vec<Scope>,
    /// The scope of what is being checked.
    scope: ScopeId,
    /// In step with the flowsheet's values and units.
    values: Vec<PendingValue<'a>>,
    units: Vec<PendingUnit<'a>>,
    components: ComponentList,
    /// The unit of each literal in the main file.
    written_units: Vec<(Measure, Unit)>,
    diagnostics: Vec<Diagnostic>,
    reported: HashSet<(Code, Span)>,
}

pub fn check(program: &Program) -> (Flowsheet, Vec<Diagnostic>) {
    let mut checker = Checker {
        program,
        sheet: Flowsheet {
            fluid: None,
            values: Vec::new(),
            streams: Vec::new(),
            units: Vec::new(),
            prints: Vec::new(),
            expectations: Vec::new(),
            uses: vec![None],
            display: DisplayUnits::default(),
        },
        scopes: vec![Scope::default()],
        scope: TOP_SCOPE,
        values: Vec::new(),
        units: Vec::new(),
        components: ComponentList::default(),
        written_units: Vec::new(),
        diagnostics: program.diagnostics.clone(),
        reported: HashSet::new(),
    };
    if !program.main().is_cut_short && checker.check_edition() {
        checker.list_components();
        checker.declare_names();
        checker.check_values();
        checker.check_fluid();
        checker.check_units();
        checker.check_questions();
        checker.warn_of_unused();
    }
    checker.sheet.display = DisplayUnits::like(&checker.written_units);
    (checker.sheet, checker.diagnostics)
}

impl Checker<'_> {
    /// Reports a mistake once, however many times its definition is used.
    fn report(&mut self, diagnostic: Diagnostic) {
        if !self.has_given_up() && self.reported.insert((diagnostic.code, diagnostic.span())) {
            self.diagnostics.push(self.sheet.traced(diagnostic, self.scope));
        }
    }

    fn fail<T>(&mut self, diagnostic: Diagnostic) -> Option<T> {
        self.report(diagnostic);
        None
    }

    fn has_given_up(&self) -> bool {
        self.diagnostics.len() >= limits::MISTAKES
    }

    fn quote(&self, span: Span) -> String {
        self.program.sources.quote(span)
    }

    fn check_edition(&mut self) -> bool {
        for statement in self.program.statements() {
            if let StatementKind::Edition(edition) = &statement.kind
                && edition.value != EDITION
            {
                let message = format!("this Tieline reads edition {EDITION} only");
                let error = Diagnostic::error(Code::OutOfRange, message, edition.span, "");
                self.report(error.help("a later edition needs a later Tieline"));
                return false;
            }
        }
        true
    }
}
