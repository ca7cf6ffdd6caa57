//! The kinds of unit. Each file declares one kind's ports, fields and results beside its calculation.

mod arguments;
mod assumption;
mod common;
mod declaration;
mod failure;
mod flash;
mod heater;
mod job;
mod source;
mod valve;

pub use arguments::{Amount, Argument, Arguments};
pub use common::{DUTY_RESULT, PRESSURE};
pub use declaration::{Choice, Energy, Field, Form, Key, Kind, Ports, Range, UnitResult};
pub use failure::{Wording, describe_state, missing_constant};
pub use job::{Job, Solved};
pub use source::{COMPOSITION_FIELDS, FLOW_FIELDS, STREAM};

/// Every built-in kind.
pub static KINDS: &[&Kind] = &[&valve::VALVE, &heater::HEATER, &heater::COOLER, &flash::FLASH];

pub fn find(name: &str) -> Option<&'static Kind> {
    KINDS.iter().copied().find(|kind| kind.name.eq_ignore_ascii_case(name))
}
