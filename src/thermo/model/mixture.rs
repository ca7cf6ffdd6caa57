//! The components that are present, at one temperature and pressure.

use std::borrow::Cow;

use super::cubic::{Cubic, Equation};
use super::parameters::{Parameters, Species};
use crate::numeric::{Vector, dot, zeros};
use crate::thermo::evidence::Iterate;
use crate::thermo::{Fluid, R};

/// A mole fraction below this takes no part in an equilibrium.
const ABSENT: f64 = 1e-200;

/// A model whose terms in temperature and pressure are worked out, ready for any composition.
///
/// Its vectors, and those of the phases that it evaluates, cover only its own species.
#[derive(Clone, Debug)]
pub struct Mixture<'a> {
    pub fluid: &'a Fluid,
    /// The overall composition, over all of the fluid's components.
    pub overall: &'a [f64],
    /// The overall composition, over the species of this mixture.
    pub z: Vector,
    pub ln_z: Vector,
    pub(super) parameters: Cow<'a, Parameters>,
    t: f64,
    p: f64,
    ln_p: f64,
    /// The square root of each A = a P / (R T)^2.
    pub root_a: Vector,
    /// T d/dT and T^2 d2/dT2 of the square root of a, scaled like `root_a`.
    pub root_a_slope: Vector,
    pub(super) root_a_bend: Vector,
    /// Each B = b P / (R T).
    pub(super) b: Vector,
    /// Under Raoult's law, ln(vapor pressure / P).
    pub(super) liquid_ln_phi: Vector,
    /// The iterates of its searches, if they are wanted.
    pub journal: Option<Vec<Iterate>>,
}

impl<'a> Mixture<'a> {
    /// The components present in `z`. Call `move_to` before anything is evaluated.
    pub fn new(fluid: &'a Fluid, z: &'a [f64]) -> Self {
        if z.iter().all(|&z| z > ABSENT) {
            Self::with(fluid, z, Cow::Borrowed(&fluid.parameters))
        } else {
            Self::with(fluid, z, Cow::Owned(fluid.parameters.subset(|i| z[i] > ABSENT)))
        }
    }

    /// Every component, so that absent ones have properties at infinite dilution.
    pub fn complete(fluid: &'a Fluid, z: &'a [f64]) -> Self {
        Self::with(fluid, z, Cow::Borrowed(&fluid.parameters))
    }

    /// The same species in other amounts.
    pub fn for_composition<'b>(&'b self, z: &'b [f64]) -> Mixture<'b> {
        Mixture::with(self.fluid, z, Cow::Borrowed(&self.parameters))
    }

    fn with(fluid: &'a Fluid, overall: &'a [f64], parameters: Cow<'a, Parameters>) -> Self {
        let size = parameters.species.len();
        let mut z: Vector = parameters.species.iter().map(|s| overall[s.index]).collect();
        let total: f64 = z.iter().sum();
        z.iter_mut().for_each(|z| *z /= total);
        Self {
            fluid,
            overall,
            ln_z: z.iter().map(|z| z.max(ABSENT).ln()).collect(),
            z,
            t: f64::NAN,
            p: f64::NAN,
            ln_p: f64::NAN,
            root_a: zeros(size),
            root_a_slope: zeros(size),
            root_a_bend: zeros(size),
            b: zeros(size),
            liquid_ln_phi: zeros(parameters.liquids.len()),
            journal: None,
            parameters,
        }
    }

    pub fn move_to(&mut self, t: f64, p: f64) {
        if (t, p) == (self.t, self.p) {
            return;
        }
        (self.t, self.p, self.ln_p) = (t, p, p.ln());
        let parameters = &*self.parameters;
        for (ln_phi, liquid) in self.liquid_ln_phi.iter_mut().zip(&parameters.liquids) {
            *ln_phi = liquid.saturation(t).ln_pressure - self.ln_p;
        }
        let (root_t, per_energy) = (t.sqrt(), 1.0 / (R * t));
        let scale = p.sqrt() * per_energy;
        let terms = self.root_a.iter_mut().zip(&mut self.root_a_slope).zip(&mut self.root_a_bend);
        for ((((root, slope), bend), b), species) in terms.zip(&mut self.b).zip(&parameters.species) {
            let root_reduced = root_t * species.inverse_root_temperature;
            let alpha = root_alpha(parameters.equation, species.alpha_slope, root_reduced);
            [*root, *slope, *bend] = alpha.map(|term| term * scale * species.root_attraction);
            *b = species.covolume * p * per_energy;
        }
    }

    pub fn temperature(&self) -> f64 {
        self.t
    }

    pub fn pressure(&self) -> f64 {
        self.p
    }

    pub fn size(&self) -> usize {
        self.z.len()
    }

    pub fn species(&self) -> &[Species] {
        &self.parameters.species
    }

    pub fn cubic(&self) -> &Cubic {
        &self.parameters.cubic
    }

    pub fn is_ideal(&self) -> bool {
        self.parameters.equation == Equation::Ideal
    }

    /// One species for each kind of liquid, from the least volatile. Two with no kij are of a kind
    /// if their sqrt(a) / b, a solubility parameter, are so alike that they mix almost ideally.
    pub fn distinct_liquids(&self) -> impl Iterator<Item = usize> {
        /// B (sqrt(A) / B - sqrt(A') / B')^2 is about twice Flory's chi, and liquids part at chi = 2.
        const ALIKE: f64 = 0.5;
        let mut kinds = smallvec::SmallVec::<[(f64, f64); 8]>::new();
        self.parameters.by_volatility.iter().copied().filter(move |&i| {
            if self.species()[i].interacts {
                return true;
            }
            let (cohesion, b) = (self.root_a[i] / self.b[i], self.b[i]);
            let is_new = kinds.iter().all(|kind| b.max(kind.1) * (cohesion - kind.0).powi(2) > ALIKE);
            if is_new {
                kinds.push((cohesion, b));
            }
            is_new
        })
    }

    /// Wilson's estimate of a species' ln K.
    pub fn wilson(&self, species: usize) -> f64 {
        self.liquid_ln_phi.get(species).copied().unwrap_or_else(|| self.species()[species].wilson(self.t) - self.ln_p)
    }

    /// Peneloux's c for a composition. It moves v, h and ln phi, and never an equilibrium.
    pub fn shift(&self, x: &[f64]) -> f64 {
        self.species().iter().zip(x).map(|(species, x)| species.shift * x).sum()
    }

    /// A composition over all of the fluid's components.
    pub fn expand(&self, x: &[f64]) -> Vec<f64> {
        let mut all = vec![0.0; self.overall.len()];
        for (species, x) in self.species().iter().zip(x) {
            all[species.index] = *x;
        }
        all
    }

    /// Sets each `sums[i]` to the sum of (1 - kij) weights[j] x[j], in O(n) plus one step a pair unless most pairs have one.
    #[inline]
    pub(super) fn mix(&self, weights: &[f64], x: &[f64], sums: &mut [f64]) {
        sums.fill(dot(weights, x));
        if !self.parameters.kij_rows.is_empty() {
            for ((row, weight), x) in self.parameters.kij_rows.chunks_exact(sums.len()).zip(weights).zip(x) {
                sums.iter_mut().zip(row).for_each(|(sum, k)| *sum -= k * (weight * x));
            }
            return;
        }
        for &(i, j, k) in &self.parameters.pairs {
            sums[i] -= k * weights[j] * x[j];
            sums[j] -= k * weights[i] * x[i];
        }
    }
}

/// The square root of alpha, with T d/dT and T^2 d2/dT2 of it.
fn root_alpha(equation: Equation, slope: f64, root_reduced: f64) -> [f64; 3] {
    /// Soave's form passes through zero far above Tc, where sqrt(ai aj) has a corner and a
    /// mixture's enthalpy would jump. The corner is rounded off within this distance.
    const CORNER: f64 = 1e-5;
    if equation == Equation::RedlichKwong {
        let root = 1.0 / root_reduced.sqrt();
        return [root, -0.25 * root, 0.3125 * root];
    }
    let (root, rate) = (1.0 + slope * (1.0 - root_reduced), -0.5 * slope * root_reduced);
    if root.abs() < CORNER {
        let sign = root / CORNER;
        return [0.5 * (root * sign + CORNER), sign * rate, rate * (rate / CORNER - 0.5 * sign)];
    }
    let rate = if root < 0.0 { -rate } else { rate };
    [root.abs(), rate, -0.5 * rate]
}
