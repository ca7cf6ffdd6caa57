//! The equation of state as curves to draw: one phase of a fixed composition, stable or not.

use super::model::{Mixture, RootKind};
use super::spec::TEMPERATURES;
use super::{Fluid, R};

/// The cubic of one composition at one temperature. Its volumes include any shift, as those of a `Root` do.
#[derive(Clone, Copy, Debug)]
pub struct Isotherm {
    thermal_energy: f64,
    attraction: f64,
    covolume: f64,
    delta: (f64, f64),
    shift: f64,
}

impl Isotherm {
    /// The volume at which the pressure becomes infinite.
    pub fn least_volume(&self) -> f64 {
        self.covolume - self.shift
    }

    pub fn pressure_at(&self, volume: f64) -> f64 {
        let (v, b) = (volume + self.shift, self.covolume);
        self.thermal_energy / (v - b) - self.attraction / ((v + self.delta.0 * b) * (v + self.delta.1 * b))
    }

    /// f(Z) = Z^3 + ..., which is zero at each root for the pressure `p`.
    pub fn polynomial(&self, p: f64, compressibility: f64) -> f64 {
        let density = p / self.thermal_energy;
        let (a, b) = (self.attraction * density / self.thermal_energy, self.covolume * density);
        let z = compressibility + self.shift * density;
        (z - b - 1.0) * (z + self.delta.0 * b) * (z + self.delta.1 * b) + a * (z - b)
    }
}

impl Fluid {
    /// Raoult's law has none.
    pub fn isotherm(&self, t: f64, z: &[f64]) -> Option<Isotherm> {
        // Any pressure serves to turn A and B back into a and b.
        let (mut mixture, p) = (Mixture::new(self, z), 1e5);
        mixture.move_to(t, p);
        let phase = mixture.feed(Some(RootKind::Vapor));
        (!mixture.is_ideal()).then(|| Isotherm {
            thermal_energy: R * t,
            attraction: phase.a * (R * t).powi(2) / p,
            covolume: phase.b * R * t / p,
            delta: mixture.cubic().delta,
            shift: mixture.shift(&mixture.z),
        })
    }

    /// The temperatures between which the cubic has three roots at this pressure, so that one of them is bogus.
    pub fn three_root_band(&self, p: f64, z: &[f64]) -> Option<(f64, f64)> {
        let mut mixture = Mixture::new(self, z);
        // Warming, a vapor root appears, and later the liquid root goes.
        let mut edge = |kind: RootKind| {
            let (mut cold, mut hot) = TEMPERATURES;
            for _ in 0..60 {
                let t = (cold * hot).sqrt();
                mixture.move_to(t, p);
                let exists = mixture.feed(Some(kind)).side == kind;
                if exists == (kind == RootKind::Vapor) { hot = t } else { cold = t }
            }
            hot
        };
        let (low, high) = (edge(RootKind::Vapor), edge(RootKind::Liquid));
        (high > low * (1.0 + 1e-9) && high < TEMPERATURES.1).then_some((low, high))
    }

    /// g / (R T) of one phase less that of the pure ideal gases, if there is a root of this kind.
    pub fn gibbs_on_root(&self, t: f64, p: f64, z: &[f64], kind: RootKind) -> Option<f64> {
        let mut mixture = Mixture::new(self, z);
        mixture.move_to(t, p);
        let phase = mixture.feed(Some(kind));
        (phase.side == kind).then(|| phase.gibbs() - mixture.shift(&mixture.z) * p / (R * t))
    }
}
