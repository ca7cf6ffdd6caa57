//! Orders a checked flowsheet by its dependencies, and solves it. A failure stops only what depends on it.

mod arguments;
mod audit;
mod cautions;
mod evaluate;
mod fluid;
mod plan;
mod questions;
mod solver;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use audit::Closure;
pub use plan::{Node, Plan};

use crate::diagnostic::Diagnostic;
use crate::equipment::Solved;
use crate::flowsheet::{Flowsheet, StreamId, UnitId};
use crate::results::{Reading, StreamView};
use crate::stream::Stream;
use crate::thermo::Fluid;
use solver::Solver;

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Work out only what needs no flash, to find the mistakes in it.
    pub stops_before_solving: bool,
    pub shows_bogus_roots: bool,
}

/// Everything that has been worked out so far, by its position in the flowsheet.
#[derive(Clone, Debug, Default)]
pub struct Workspace {
    pub fluid: Option<Arc<Fluid>>,
    /// In step with the fluid's plan.
    pub kij: Vec<f64>,
    pub values: Vec<Option<Reading>>,
    pub streams: Vec<Option<Stream>>,
    pub units: Vec<Option<Solved>>,
    /// What the latest calculation of each node had to say.
    remarks: BTreeMap<Node, Vec<Diagnostic>>,
}

impl Workspace {
    fn new(sheet: &Flowsheet) -> Self {
        Self {
            values: vec![None; sheet.values.len()],
            streams: vec![None; sheet.streams.len()],
            units: vec![None; sheet.units.len()],
            ..Self::default()
        }
    }

    pub fn view(&self, stream: StreamId) -> Option<StreamView<'_>> {
        Some(StreamView { fluid: self.fluid.as_deref()?, stream: self.streams[stream].as_ref()? })
    }
}

#[derive(Debug)]
pub struct Solution {
    pub work: Workspace,
    /// The units in the order of the flow.
    pub order: Vec<UnitId>,
    /// In step with the flowsheet's `print` items.
    pub prints: Vec<Option<Reading>>,
    pub expectations_met: usize,
    /// How well the whole flowsheet's balances close, if it has any unit that was solved.
    pub closure: Option<Closure>,
}

impl Solution {
    /// The streams that were solved, in the order of the flow.
    pub fn streams<'a>(&'a self, sheet: &'a Flowsheet) -> impl Iterator<Item = (StreamId, StreamView<'a>)> {
        let outlets = self.order.iter().flat_map(|&unit| &sheet.units[unit].outlets);
        outlets.filter_map(|port| Some((port.stream, self.work.view(port.stream)?)))
    }

    /// The units that were solved, in the order of the flow.
    pub fn units<'a>(&'a self, sheet: &'a Flowsheet) -> impl Iterator<Item = (UnitId, &'a Solved)> {
        let equipment = self.order.iter().filter(|&&unit| !sheet.units[unit].is_source());
        equipment.filter_map(|&unit| Some((unit, self.work.units[unit].as_ref()?)))
    }
}

pub fn solve(sheet: &Flowsheet, options: Options, diagnostics: &mut Vec<Diagnostic>) -> Solution {
    let plan = Plan::of(sheet);
    let mut solver = Solver { sheet, options, work: Workspace::new(sheet) };
    solver.run(&plan.steps);
    diagnostics.extend(std::mem::take(&mut solver.work.remarks).into_values().flatten());
    let prints = solver.prints(diagnostics);
    let expectations_met = solver.expectations(diagnostics);
    let mut solution = Solution { work: solver.work, order: plan.units(), prints, expectations_met, closure: None };
    solution.closure = audit::overall(sheet, &solution);
    diagnostics.extend(cautions::all(sheet, &solution));
    solution
}
