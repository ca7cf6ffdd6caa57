//! One composition on one root, with its fugacity coefficients.

use super::Mixture;
use crate::numeric::{Vector, dot, largest_magnitude, zeros};
use crate::thermo::R;

/// Mole fractions are held at or above this, while their logarithms keep the true value.
pub const TRACE: f64 = 1e-280;

/// Which of the outer roots is meant where the cubic has three.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RootKind {
    Vapor,
    Liquid,
}

impl RootKind {
    pub fn other(self) -> Self {
        match self {
            Self::Vapor => Self::Liquid,
            Self::Liquid => Self::Vapor,
        }
    }
}

/// A homogeneous phase, which need not be stable. `Mixture::evaluate` brings the rest into line
/// with `x`. The volume shift is left out of everything here.
#[derive(Debug)]
pub struct SinglePhase {
    /// Its share of the mixture's moles.
    pub fraction: f64,
    pub x: Vector,
    pub ln_x: Vector,
    pub ln_phi: Vector,
    /// The side of the critical packing that it lies on. A phase that is evaluated again keeps to
    /// this side while it can, so an iteration follows one root.
    pub side: RootKind,
    /// The cubic's A and B.
    pub a: f64,
    pub b: f64,
    /// Z - B.
    pub free_volume: f64,
    /// Z - B of the other outer root, if there is one.
    pub other_root: Option<f64>,
    /// The sum over j of x[j] A[i][j].
    pub attraction: Vector,
    /// See `Cubic::attraction_integral`.
    pub integral: f64,
}

// Written out because Newton's method saves its phases at every step, and the derived copy is slow.
impl Clone for SinglePhase {
    fn clone(&self) -> Self {
        let [x, ln_x, ln_phi, attraction] = [&self.x, &self.ln_x, &self.ln_phi, &self.attraction];
        let copy = |vector: &Vector| Vector::from_slice(vector);
        Self { x: copy(x), ln_x: copy(ln_x), ln_phi: copy(ln_phi), attraction: copy(attraction), ..*self }
    }

    /// The source must be a phase of the same mixture.
    fn clone_from(&mut self, source: &Self) {
        self.x.copy_from_slice(&source.x);
        self.ln_x.copy_from_slice(&source.ln_x);
        self.ln_phi.copy_from_slice(&source.ln_phi);
        self.attraction.copy_from_slice(&source.attraction);
        Self {
            fraction: self.fraction,
            side: self.side,
            a: self.a,
            b: self.b,
            free_volume: self.free_volume,
            other_root: self.other_root,
            integral: self.integral,
            ..
        } = *source;
    }
}

impl SinglePhase {
    /// A phase whose composition is yet to be set.
    pub fn blank(size: usize, side: RootKind) -> Self {
        Self {
            fraction: 0.0,
            x: zeros(size),
            ln_x: zeros(size),
            ln_phi: zeros(size),
            side,
            a: 0.0,
            b: 0.0,
            free_volume: 1.0,
            other_root: None,
            attraction: zeros(size),
            integral: 0.0,
        }
    }

    pub fn with_fraction(self, fraction: f64) -> Self {
        Self { fraction, ..self }
    }

    pub fn set_composition(&mut self, amounts: &[f64]) {
        let total: f64 = amounts.iter().sum();
        for ((x, ln_x), amount) in self.x.iter_mut().zip(&mut self.ln_x).zip(amounts) {
            *x = (amount / total).max(TRACE);
            *ln_x = x.ln();
        }
    }

    /// Takes `ln_x` as the logarithms of amounts, and turns them into a composition.
    pub fn normalize_logarithms(&mut self) {
        let (x, ln_x) = (&mut self.x[..], &mut self.ln_x[..]);
        let top = ln_x.iter().fold(f64::MIN, |top, &value| if value > top { value } else { top });
        let mut total = 0.0;
        for (x, ln_x) in x.iter_mut().zip(&*ln_x) {
            *x = if ln_x - top > -644.0 { (ln_x - top).exp() } else { TRACE };
            total += *x;
        }
        let (scale, ln_total) = (1.0 / total, top + total.ln());
        for (x, ln_x) in x.iter_mut().zip(ln_x) {
            *x *= scale;
            *ln_x -= ln_total;
        }
    }

    /// Takes `x` as amounts whose logarithms are `ln_x`, and scales both. Returns their total.
    pub fn normalize(&mut self) -> f64 {
        let total: f64 = self.x.iter().sum();
        let (scale, ln_total) = (1.0 / total, total.ln());
        for (x, ln_x) in self.x.iter_mut().zip(&mut self.ln_x) {
            *x = if *x * scale < TRACE { TRACE } else { *x * scale };
            *ln_x -= ln_total;
        }
        total
    }

    pub fn compressibility(&self) -> f64 {
        self.free_volume + self.b
    }

    /// b / v: how closely the molecules are packed.
    pub fn packing(&self) -> f64 {
        self.b / self.compressibility()
    }

    /// Each ln(f / P).
    pub fn ln_fugacities(&self) -> impl Iterator<Item = f64> {
        self.ln_x.iter().zip(&self.ln_phi).map(|(ln_x, ln_phi)| ln_x + ln_phi)
    }

    /// g / (R T), less that of the pure ideal gases.
    pub fn gibbs(&self) -> f64 {
        self.x.iter().zip(self.ln_fugacities()).map(|(x, ln_f)| x * ln_f).sum()
    }

    /// How unlike another phase it is, in composition or density. Zero is the trivial solution.
    pub fn separation(&self, other: &Self) -> f64 {
        let composition = largest_magnitude(self.ln_x.iter().zip(&other.ln_x).map(|(a, b)| a - b));
        let (own, others) = (self.compressibility(), other.compressibility());
        composition.max((own - others).abs() / own.max(others))
    }
}

impl Mixture<'_> {
    /// The whole mixture as one phase: on the given side if it has a root there, and with no side
    /// on its root of least Gibbs energy.
    pub fn feed(&self, side: Option<RootKind>) -> SinglePhase {
        let mut phase = SinglePhase::blank(self.size(), side.unwrap_or(RootKind::Vapor));
        phase.fraction = 1.0;
        phase.x.copy_from_slice(&self.z);
        phase.ln_x.copy_from_slice(&self.ln_z);
        self.evaluate(&mut phase);
        if side.is_none() {
            self.take_lower_root(&mut phase, 0.0);
        }
        phase
    }

    /// A phase of the given amounts, on the given side if it has a root there.
    pub fn phase(&self, amounts: &[f64], side: RootKind) -> SinglePhase {
        let mut phase = SinglePhase::blank(self.size(), side);
        phase.set_composition(amounts);
        self.evaluate(&mut phase);
        phase
    }

    /// Solves for the phase's volume and fugacity coefficients at this temperature and pressure.
    pub fn evaluate(&self, phase: &mut SinglePhase) {
        if self.is_ideal() {
            return self.evaluate_ideal(phase);
        }
        // A liquid keeps its packing as it changes, and a gas its compressibility.
        let (before, ratio) = (phase.free_volume, phase.free_volume / phase.b);
        self.mix_parameters(phase);
        let guess = if phase.side == RootKind::Liquid { ratio * phase.b } else { before };
        let (least, greatest) = self.cubic().outer_roots(phase.a, phase.b, guess);
        let (y, other) = match phase.side {
            RootKind::Liquid => (least, greatest),
            RootKind::Vapor => (greatest, least),
        };
        self.set_free_volume(phase, y);
        phase.other_root = (least < greatest).then_some(other);
        if least == greatest {
            phase.side = self.side_of(phase);
        }
    }

    /// Like `evaluate`, but with the phase held at a packing b / v that need not be a root. Its
    /// `gibbs` is then a + P v there, which is no less than on the lower root. Returns whether the
    /// phase would expand if let go.
    pub fn evaluate_packed(&self, phase: &mut SinglePhase, packing: f64) -> bool {
        self.mix_parameters(phase);
        let (a, b, z) = (phase.a, phase.b, phase.b / packing);
        self.set_free_volume(phase, z - b);
        (phase.side, phase.other_root) = (self.side_of(phase), None);
        let (d1, d2) = self.cubic().delta;
        (1.0 - (z - b)) * (z + d1 * b) * (z + d2 * b) > a * (z - b)
    }

    fn side_of(&self, phase: &SinglePhase) -> RootKind {
        let dense = phase.b > self.cubic().critical_packing * phase.compressibility();
        if dense { RootKind::Liquid } else { RootKind::Vapor }
    }

    /// The van der Waals one-fluid mixing rules.
    #[inline]
    fn mix_parameters(&self, phase: &mut SinglePhase) {
        let (x, attraction, root_a) = (&phase.x[..], &mut phase.attraction[..], &self.root_a[..]);
        let (mut mean, mut b) = (0.0, 0.0);
        for ((x, root_a), own_b) in x.iter().zip(root_a).zip(&self.b) {
            mean += x * root_a;
            b += x * own_b;
        }
        if self.parameters.pairs.is_empty() {
            attraction.iter_mut().zip(root_a).for_each(|(sum, root_a)| *sum = mean * root_a);
            (phase.a, phase.b) = (mean * mean, b);
            return;
        }
        self.mix(root_a, x, attraction);
        attraction.iter_mut().zip(root_a).for_each(|(sum, root_a)| *sum *= root_a);
        (phase.a, phase.b) = (dot(x, attraction), b);
    }

    #[inline]
    fn set_free_volume(&self, phase: &mut SinglePhase, y: f64) {
        let integral = self.cubic().attraction_integral(phase.b, y);
        let (constant, per_b) = (-y.ln(), (y + phase.b - 1.0 + phase.a * integral) / phase.b);
        for ((ln_phi, own_b), sum) in phase.ln_phi.iter_mut().zip(&self.b).zip(&phase.attraction) {
            *ln_phi = constant + per_b * own_b - 2.0 * integral * sum;
        }
        (phase.free_volume, phase.integral) = (y, integral);
    }

    /// Raoult's liquid takes up no room and its gas has no covolume, so their packings are 1 and 0.
    fn evaluate_ideal(&self, phase: &mut SinglePhase) {
        match phase.side {
            RootKind::Liquid => {
                phase.ln_phi.copy_from_slice(&self.liquid_ln_phi);
                (phase.free_volume, phase.b, phase.other_root) = (0.0, TRACE, Some(1.0));
            }
            RootKind::Vapor => {
                phase.ln_phi.fill(0.0);
                (phase.free_volume, phase.b, phase.other_root) = (1.0, 0.0, Some(0.0));
            }
        }
    }

    /// g / (R T) on the other outer root, less that on the phase's own.
    pub fn other_root_excess(&self, phase: &SinglePhase) -> Option<f64> {
        let y = phase.other_root?;
        let other = match phase.side {
            _ if !self.is_ideal() => self.cubic().residual_gibbs(phase.a, phase.b, y),
            RootKind::Vapor => dot(&phase.x, &self.liquid_ln_phi),
            RootKind::Liquid => 0.0,
        };
        Some(other - dot(&phase.x, &phase.ln_phi))
    }

    /// Moves the phase to its other root if that is lower by more than `margin`, and says so.
    pub fn take_lower_root(&self, phase: &mut SinglePhase, margin: f64) -> bool {
        let lower = self.other_root_excess(phase).is_some_and(|excess| excess < -margin);
        if lower {
            phase.side = phase.side.other();
            self.evaluate(phase);
        }
        lower
    }

    /// Whether it is below both the critical temperature and the critical volume of a pure fluid
    /// with its a and b.
    pub fn is_liquid_like(&self, phase: &SinglePhase) -> bool {
        let cubic = self.cubic();
        let cold = self.is_ideal() || phase.a * cubic.omega_b > phase.b * cubic.omega_a;
        cold && phase.side == RootKind::Liquid
    }

    /// The molar volume to report: shifted, or Rackett's for Raoult's liquid.
    pub fn volume(&self, phase: &SinglePhase) -> f64 {
        let t = self.temperature();
        if self.is_ideal() && phase.side == RootKind::Liquid {
            let liquids = self.parameters.liquids.iter();
            return liquids.zip(&phase.x).map(|(liquid, x)| x * liquid.volume(t)).sum();
        }
        phase.compressibility() * R * t / self.pressure() - self.shift(&phase.x)
    }

    pub fn molar_mass(&self, phase: &SinglePhase) -> Option<f64> {
        self.species().iter().zip(&phase.x).map(|(species, x)| Some(x * species.molar_mass?)).sum()
    }
}
