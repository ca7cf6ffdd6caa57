//! Runs the steps of a plan.

use super::plan::Step;
use super::{Node, Options, Workspace, audit};
use crate::diagnostic::{Code, Diagnostic};
use crate::equipment::{Job, Solved};
use crate::flowsheet::{Flowsheet, TOP_SCOPE, UnitId};
use crate::source::Span;
use crate::spelling::listed;
use crate::stream::Stream;

#[derive(Clone)]
pub struct Solver<'a> {
    pub sheet: &'a Flowsheet,
    pub options: Options,
    pub work: Workspace,
}

/// Why something could not be worked out: its own error, or `None` if what it needs has failed.
pub type Failure = Option<Diagnostic>;

/// The value, or else `None` with any error added to `remarks`.
pub fn noted<T>(result: Result<T, Failure>, remarks: &mut Vec<Diagnostic>) -> Option<T> {
    result.map_err(|failure| remarks.extend(failure)).ok()
}

impl Solver<'_> {
    pub fn run(&mut self, steps: &[Step]) {
        for step in steps {
            match step {
                Step::Node(node) => self.run_node(*node),
                Step::Circle(nodes) => self.report_circle(nodes),
            }
        }
    }

    pub fn run_node(&mut self, node: Node) {
        let mut remarks = Vec::new();
        match node {
            Node::Value(value) => {
                let definition = self.sheet.values[value].definition.as_ref();
                self.work.values[value] = definition.and_then(|(expr, _)| noted(self.read(expr), &mut remarks));
            }
            Node::Fluid => {
                (self.work.fluid, self.work.kij) =
                    self.fluid(&mut remarks).map_or((None, Vec::new()), |(fluid, kij)| (Some(fluid.into()), kij))
            }
            Node::Unit(unit) => {
                let solved = self.solve_unit(unit, &mut remarks);
                self.store(unit, solved);
            }
        }
        self.set_remarks(node, remarks);
    }

    pub fn set_remarks(&mut self, node: Node, remarks: Vec<Diagnostic>) {
        if remarks.is_empty() {
            self.work.remarks.remove(&node);
            return;
        }
        let scope = match node {
            Node::Value(value) => self.sheet.values[value].scope,
            Node::Unit(unit) => self.sheet.units[unit].scope,
            Node::Fluid => TOP_SCOPE,
        };
        self.work.remarks.insert(node, remarks.into_iter().map(|remark| self.sheet.traced(remark, scope)).collect());
    }

    pub fn store(&mut self, unit: UnitId, solved: Option<Solved>) {
        for (index, port) in self.sheet.units[unit].outlets.iter().enumerate() {
            self.work.streams[port.stream] = solved.as_ref().map(|solved| solved.outlets[index].clone());
        }
        self.work.units[unit] = solved;
    }

    fn solve_unit(&self, unit: UnitId, remarks: &mut Vec<Diagnostic>) -> Option<Solved> {
        let node = &self.sheet.units[unit];
        // A mistake in the fields is worth reporting even if the unit cannot be solved.
        let arguments = self.arguments(node, remarks)?;
        let fluid = self.work.fluid.as_deref().filter(|_| !node.is_broken && !self.options.stops_before_solving)?;
        let inlets: Vec<Stream> =
            node.inlets.iter().map(|port| self.work.streams[port.stream].clone()).collect::<Option<_>>()?;
        let shows_bogus_roots = self.options.shows_bogus_roots;
        let mut job = Job {
            fluid,
            arguments: &arguments,
            inlets: &inlets,
            remarks,
            shows_bogus_roots,
            unit: node,
            flowsheet: self.sheet,
        };
        let solved = (node.kind.solve)(&mut job).and_then(|solved| audit::unit(&job, &solved).map(|()| solved));
        noted(solved.map_err(Some), remarks)
    }

    /// The name and place of a node, if it has them.
    pub fn name_of(&self, node: Node) -> Option<(&str, Span)> {
        match node {
            Node::Value(value) => Some((&self.sheet.values[value].name, self.sheet.values[value].span)),
            Node::Unit(unit) => Some((&self.sheet.units[unit].name, self.sheet.units[unit].span)),
            Node::Fluid => None,
        }
    }

    fn report_circle(&mut self, nodes: &[Node]) {
        const MOST_LABELS: usize = 6;
        let mut named: Vec<_> = nodes.iter().filter_map(|&node| Some((node, self.name_of(node)?))).collect();
        named.sort_by_key(|(_, (_, span))| std::cmp::Reverse(*span));
        let Some(&(last, (name, span))) = named.first() else { return };
        let error =
            Diagnostic::error(Code::Circular, format!("`{name}` needs its own result"), span, "this closes the circle");
        let error = named
            .iter()
            .take(MOST_LABELS)
            .fold(error, |error, (_, (_, span))| error.label(*span, "this is part of it"));
        let through = if nodes.contains(&Node::Fluid) { ", by way of the fluid's constants" } else { "" };
        let note = format!(
            "the circle goes through {}{through}",
            listed(named.iter().rev().map(|(_, (name, _))| name), "and")
        );
        self.set_remarks(last, vec![error.note(note)]);
    }
}
