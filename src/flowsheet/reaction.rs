//! A checked `reaction`.

use crate::source::Span;

#[derive(Clone, Debug)]
pub struct Reaction {
    pub name: String,
    pub span: Span,
    /// The moles of each component that it makes; negative for a reactant.
    pub coefficients: Vec<f64>,
    /// The first reactant as it is written.
    pub key: usize,
}

impl Reaction {
    /// The components that it changes.
    pub fn participants(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.coefficients.len()).filter(|&component| self.coefficients[component] != 0.0)
    }
}
