//! Properties and phase equilibrium of fluids, in SI units and per mole.

mod assumption;
pub mod cascade;
pub mod chemical;
mod component;
mod curves;
mod envelope;
mod error;
pub mod evidence;
mod flash;
mod fluid;
mod heat_capacity;
mod model;
mod properties;
mod spec;
mod state;

pub use assumption::Assumption;
pub use component::Component;
pub use curves::Isotherm;
pub use envelope::{Envelope, EnvelopePoint};
pub use error::{FlashError, Limit};
pub use fluid::Fluid;
pub use heat_capacity::HeatCapacity;
pub use model::{Equation, RootKind};
pub use properties::{PhaseProperties, Root, Verdict};
pub use spec::{Branch, Spec};
pub use state::{Phase, PhaseLabel, State};

/// The gas constant, J/(mol K).
pub const R: f64 = 8.314_462_618_153_24;
/// The temperature of the formation basis, K.
pub const REFERENCE_TEMPERATURE: f64 = 298.15;
/// The pressure of the formation basis, Pa.
pub const REFERENCE_PRESSURE: f64 = 1e5;

#[cfg(test)]
mod tests;
