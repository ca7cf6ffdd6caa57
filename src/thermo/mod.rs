//! Properties and phase equilibrium of fluids, in SI units and per mole.

mod component;
mod heat_capacity;

pub use component::Component;
pub use heat_capacity::HeatCapacity;

/// The gas constant, J/(mol K).
pub const R: f64 = 8.314_462_618_153_24;
/// The temperature of the formation basis, K.
pub const REFERENCE_TEMPERATURE: f64 = 298.15;
/// The pressure of the formation basis, Pa.
pub const REFERENCE_PRESSURE: f64 = 1e5;
