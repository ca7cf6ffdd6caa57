//! A set of components with a model.

use super::model::{IdealGas, Parameters};
use super::{Component, Equation};

/// Components, an equation of state and its interaction parameters. It never changes.
#[derive(Clone, Debug)]
pub struct Fluid {
    components: Vec<Component>,
    pub(super) parameters: Parameters,
    pub(super) ideal_gas: IdealGas,
}

impl Fluid {
    /// `kij` lists pairs by index, in either order; of two entries for a pair the later counts.
    pub fn new(
        components: Vec<Component>,
        equation: Equation,
        volume_shift: bool,
        kij: &[(usize, usize, f64)],
    ) -> Self {
        let parameters = Parameters::new(&components, equation, volume_shift, kij);
        let ideal_gas = IdealGas::new(&components);
        Self { components, parameters, ideal_gas }
    }

    pub fn components(&self) -> &[Component] {
        &self.components
    }

    pub fn equation(&self) -> Equation {
        self.parameters.equation
    }

    /// None if a component that is present has no molar mass.
    pub fn molar_mass(&self, z: &[f64]) -> Option<f64> {
        let present = z.iter().zip(&self.components).filter(|(z, _)| **z > 0.0);
        present.map(|(z, component)| Some(z * component.molar_mass?)).sum()
    }
}
