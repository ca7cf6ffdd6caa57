//! Results as people and programs read them.

mod components;
mod diagram;
mod document;
pub mod explain;
pub mod html;
mod reference;
mod results;
mod sheets;
mod stages;
mod stream_table;
mod summary;
mod table;

pub use components::{component_details, component_document, component_list};
pub use document::{diagnostic_document, document, unreadable_document};
pub use reference::{kind_reference, reference, takes};
pub use results::{Tree, results, sweep_row};
pub use sheets::csv_table;
pub use summary::{markdown, terminal};
pub use table::{Cell, Table, escape_markdown};

use crate::flowsheet::Type;
use crate::outcome::Outcome;
use crate::quantity::{DisplayUnits, Unit, UnitSystem};

/// An outcome, and the units to show it in.
pub struct Report<'a> {
    pub outcome: &'a Outcome,
    pub display: DisplayUnits,
    /// No system was asked for, so values keep the units that they are written in.
    keeps_written_units: bool,
}

impl<'a> Report<'a> {
    pub fn new(outcome: &'a Outcome, system: Option<UnitSystem>) -> Self {
        let display = if system.is_some() { DisplayUnits::of(system) } else { outcome.sheet.display.clone() };
        Self { outcome, display, keeps_written_units: system.is_none() }
    }

    /// The unit for a value that the file has written in `written`.
    fn unit_for(&self, ty: Type, written: Option<&Unit>) -> Unit {
        written.filter(|_| self.keeps_written_units).cloned().unwrap_or_else(|| ty.unit(&self.display))
    }
}
