//! Ideal-gas heat capacities and their integrals.

/// An ideal-gas heat capacity, as cp / R.
#[derive(Clone, Debug, PartialEq)]
pub enum HeatCapacity {
    /// The sum of `coefficient * T^power`, as textbooks print it.
    Powers(Vec<(i32, f64)>),
    /// `constant` plus the sum of `weight * E(theta / T)`, with E(u) = u^2 e^u / (e^u - 1)^2.
    /// With positive weights this rises with T and levels off, so it is safe beyond `range`.
    Einstein {
        constant: f64,
        /// Pairs of weight and theta.
        modes: Vec<(f64, f64)>,
        /// The temperatures between which it was fitted.
        range: (f64, f64),
    },
}
