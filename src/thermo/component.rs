//! The constants of one pure substance.

use super::HeatCapacity;

/// What the models need to know of a substance, in SI units.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Component {
    pub name: String,
    pub critical_temperature: f64,
    pub critical_pressure: f64,
    pub acentric_factor: f64,
    pub molar_mass: Option<f64>,
    pub heat_capacity: Option<HeatCapacity>,
    pub formation_enthalpy: Option<f64>,
    pub formation_gibbs_energy: Option<f64>,
    pub triple_temperature: Option<f64>,
    /// Rackett's Z_RA, fitted to liquid densities; estimated from omega where unknown.
    pub rackett_compressibility: Option<f64>,
}
