//! The terms of the model at one temperature and pressure. Lists cover only the components that are present.

use crate::numeric::dot;
use crate::thermo::model::{Mixture, RootKind, SinglePhase};
use crate::thermo::{Fluid, Phase, R, REFERENCE_TEMPERATURE, State};

/// One component's share of the model.
#[derive(Clone, Debug)]
pub struct SpeciesTerms {
    /// Its place among the fluid's components.
    pub component: usize,
    /// Soave's m.
    pub alpha_slope: f64,
    pub alpha: f64,
    pub critical_attraction: f64,
    pub attraction: f64,
    /// da/dT.
    pub attraction_slope: f64,
    pub covolume: f64,
    pub shift: f64,
    /// Under Raoult's law: the vapor pressure, and the heat of vaporization.
    pub saturation: Option<(f64, f64)>,
}

/// One composition on one root.
#[derive(Clone, Debug)]
pub struct PhaseTerms {
    pub fraction: f64,
    pub x: Vec<f64>,
    pub is_liquid_like: bool,
    /// The mixed a, da/dT, b and shift.
    pub attraction: f64,
    pub attraction_slope: f64,
    pub covolume: f64,
    pub shift: f64,
    /// Each sum over j of x[j] a[i][j].
    pub attraction_sums: Vec<f64>,
    /// A and B.
    pub reduced: (f64, f64),
    /// The root of the cubic, which knows nothing of a shift.
    pub compressibility: f64,
    /// The integral of dZ / ((Z + d1 B)(Z + d2 B)) from the root to infinity.
    pub integral: f64,
    /// This and what follows include the shift.
    pub volume: f64,
    pub ln_phi: Vec<f64>,
    pub residual_enthalpy: f64,
    pub residual_entropy: f64,
    pub residual_gibbs_energy: f64,
}

/// Z^3 + c2 Z^2 + c1 Z + c0, and Cardano's form of it, t^3 + p t + q.
#[derive(Clone, Copy, Debug)]
pub struct Polynomial {
    /// From c0 up.
    pub coefficients: [f64; 3],
    pub p: f64,
    pub q: f64,
    /// (q / 2)^2 + (p / 3)^3, which is negative where there are three real roots.
    pub discriminant: f64,
}

/// One component as an ideal gas at the reference pressure: cp, h and s.
#[derive(Clone, Copy, Debug)]
pub struct IdealGasTerms {
    pub at_reference: [f64; 3],
    pub at_temperature: [f64; 3],
}

impl PhaseTerms {
    pub(in crate::thermo) fn of(mixture: &Mixture, phase: &SinglePhase) -> Self {
        let (t, p) = (mixture.temperature(), mixture.pressure());
        let (energy, shift) = (R * t, mixture.shift(&phase.x));
        let per_reduced = energy * energy / p;
        let shifts = mixture.species().iter().map(|species| species.shift * p / energy);
        let ln_phi: Vec<f64> = phase.ln_phi.iter().zip(shifts).map(|(ln_phi, shift)| ln_phi - shift).collect();
        let residual_enthalpy = mixture.residual_enthalpy(phase) * energy - shift * p;
        let residual_gibbs_energy = dot(&phase.x, &ln_phi) * energy;
        Self {
            fraction: phase.fraction,
            x: phase.x.to_vec(),
            is_liquid_like: mixture.is_liquid_like(phase),
            attraction: phase.a * per_reduced,
            attraction_slope: mixture.attraction_slope(phase) * per_reduced / t,
            covolume: phase.b * energy / p,
            shift,
            attraction_sums: phase.attraction.iter().map(|sum| sum * per_reduced).collect(),
            reduced: (phase.a, phase.b),
            compressibility: phase.compressibility(),
            integral: phase.integral,
            volume: mixture.volume(phase),
            ln_phi,
            residual_enthalpy,
            residual_entropy: (residual_enthalpy - residual_gibbs_energy) / t,
            residual_gibbs_energy,
        }
    }
}

/// The components of a state, at its temperature and pressure.
pub(super) fn mixture_at<'a>(fluid: &'a Fluid, state: &'a State) -> Mixture<'a> {
    let mut mixture = Mixture::new(fluid, state.composition());
    mixture.move_to(state.temperature(), state.pressure());
    mixture
}

/// A phase of a state, in the form that the flash works with.
pub(super) fn working_phase(mixture: &Mixture, phase: &Phase) -> SinglePhase {
    let mut working = SinglePhase::blank(mixture.size(), phase.side).with_fraction(phase.fraction());
    for (ln_x, species) in working.ln_x.iter_mut().zip(mixture.species()) {
        *ln_x = phase.composition()[species.index].ln();
    }
    working.normalize_logarithms();
    mixture.evaluate(&mut working);
    working
}

impl Fluid {
    /// Omega_a and Omega_b.
    pub fn omegas(&self) -> (f64, f64) {
        (self.parameters.cubic.omega_a, self.parameters.cubic.omega_b)
    }

    pub fn species_terms(&self, state: &State) -> Vec<SpeciesTerms> {
        let (mixture, t, p) = (mixture_at(self, state), state.temperature(), state.pressure());
        let per_reduced = (R * t).powi(2) / p;
        let terms = mixture.species().iter().enumerate().map(|(i, species)| {
            let (critical_attraction, attraction) =
                (species.root_attraction.powi(2), mixture.root_a[i].powi(2) * per_reduced);
            let saturation = self.parameters.liquids.get(species.index).map(|liquid| liquid.saturation(t));
            SpeciesTerms {
                component: species.index,
                alpha_slope: species.alpha_slope,
                alpha: attraction / critical_attraction,
                critical_attraction,
                attraction,
                attraction_slope: 2.0 * mixture.root_a[i] * mixture.root_a_slope[i] * per_reduced / t,
                covolume: species.covolume,
                shift: species.shift,
                saturation: saturation.map(|found| (found.ln_pressure.exp(), found.latent_heat * R * t)),
            }
        });
        terms.collect()
    }

    /// In step with the state's phases.
    pub fn phase_terms(&self, state: &State) -> Vec<PhaseTerms> {
        let mixture = mixture_at(self, state);
        state.phases().iter().map(|phase| PhaseTerms::of(&mixture, &working_phase(&mixture, phase))).collect()
    }

    /// The whole of a state as one phase on this side, or on its only root.
    pub fn root_terms(&self, state: &State, side: RootKind) -> PhaseTerms {
        let mixture = mixture_at(self, state);
        PhaseTerms::of(&mixture, &mixture.feed(Some(side)))
    }

    pub fn polynomial(&self, phase: &PhaseTerms) -> Polynomial {
        let (a, b) = phase.reduced;
        // The solver's cubic is in Z - B. Moving it changes neither p, q nor the discriminant.
        let [c0, c1, c2] = self.parameters.cubic.coefficients(a, b);
        let (p, q) = (c1 - c2 * c2 / 3.0, 2.0 * c2.powi(3) / 27.0 - c2 * c1 / 3.0 + c0);
        // Cardano's two terms all but cancel at low pressure, and the terms of the long form do near a critical point.
        let discriminant = if (q / 2.0).powi(2) + (p / 3.0).abs().powi(3) < (c1 * c2).powi(2) / 108.0 {
            (q / 2.0).powi(2) + (p / 3.0).powi(3)
        } else {
            (c1 * c1 * (4.0 * c1 - c2 * c2) + c0 * (4.0 * c2.powi(3) - 18.0 * c2 * c1 + 27.0 * c0)) / 108.0
        };
        let coefficients = [c0 - b * (c1 - b * (c2 - b)), c1 - b * (2.0 * c2 - 3.0 * b), c2 - 3.0 * b];
        Polynomial { coefficients, p, q, discriminant }
    }

    /// Under Raoult's law, Tr ln(vapor pressure / Pc) as coefficients and powers of 1 - Tr.
    pub fn vapor_pressure_terms(&self, component: usize, t: f64) -> Vec<(f64, f64)> {
        self.parameters.liquids.get(component).map_or_else(Vec::new, |liquid| liquid.terms(t))
    }

    /// `None` if the component has no heat capacity.
    pub fn ideal_gas_terms(&self, component: usize, t: f64) -> Option<IdealGasTerms> {
        let pure: Vec<f64> = (0..self.components().len()).map(|other| f64::from(other == component)).collect();
        let at = |t| {
            let gas = self.ideal_gas.at(t, &pure);
            [gas.heat_capacity, gas.enthalpy, gas.entropy].map(|reduced| R * reduced)
        };
        let terms = || IdealGasTerms { at_reference: at(REFERENCE_TEMPERATURE), at_temperature: at(t) };
        self.ideal_gas.missing(&pure).is_none().then(terms)
    }
}
