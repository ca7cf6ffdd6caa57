//! What the models derive once from the components' constants.

use std::collections::BTreeMap;

use super::cubic::{Cubic, Equation};
use super::raoult::IdealLiquid;
use super::shift;
use crate::thermo::{Component, R};

#[derive(Clone, Copy, Debug)]
pub struct Species {
    /// Its place among the fluid's components.
    pub index: usize,
    pub critical_temperature: f64,
    pub critical_pressure: f64,
    pub molar_mass: Option<f64>,
    /// b, m3/mol.
    pub covolume: f64,
    /// Peneloux's c, m3/mol, which is taken off the cubic's volume.
    pub shift: f64,
    /// Whether any of its kij is not zero.
    pub interacts: bool,
    /// The square root of a at the critical point.
    pub root_attraction: f64,
    pub(super) inverse_root_temperature: f64,
    /// Soave's m in sqrt(alpha) = 1 + m (1 - sqrt(Tr)).
    pub alpha_slope: f64,
    ln_critical_pressure: f64,
    wilson_slope: f64,
}

impl Species {
    /// Wilson's estimate of ln(vapor pressure / Pa).
    pub fn wilson(&self, t: f64) -> f64 {
        self.ln_critical_pressure + self.wilson_slope * (1.0 - self.critical_temperature / t)
    }

    /// The temperature at which `wilson` gives this value; not positive if it never does.
    pub fn wilson_temperature(&self, ln_p: f64) -> f64 {
        self.critical_temperature / (1.0 - (ln_p - self.ln_critical_pressure) / self.wilson_slope)
    }
}

#[derive(Clone, Debug)]
pub struct Parameters {
    pub equation: Equation,
    pub cubic: Cubic,
    pub species: Vec<Species>,
    /// The kij that are not zero, each once.
    pub pairs: Vec<(usize, usize, f64)>,
    /// The same as a full matrix, if they are so many that this is the faster to mix with. Otherwise it is empty.
    pub(super) kij_rows: Vec<f64>,
    /// The species' places, from the highest critical temperature down.
    pub(super) by_volatility: Vec<usize>,
    /// Empty unless the model is Raoult's law.
    pub liquids: Vec<IdealLiquid>,
}

impl Parameters {
    pub fn new(components: &[Component], equation: Equation, volume_shift: bool, kij: &[(usize, usize, f64)]) -> Self {
        let cubic = Cubic::of(equation);
        let ideal = equation == Equation::Ideal;
        let unique: BTreeMap<_, _> = kij.iter().map(|&(i, j, k)| ((i.max(j), i.min(j)), k)).collect();
        let pairs: Vec<_> = unique
            .into_iter()
            .map(|((i, j), k)| (i, j, k))
            .filter(|&(i, j, k)| !ideal && i != j && i < components.len() && k != 0.0)
            .collect();
        let species = components.iter().enumerate().map(|(index, component)| {
            let (tc, pc) = (component.critical_temperature, component.critical_pressure);
            let alpha_slope = alpha_slope(equation, component.acentric_factor);
            Species {
                index,
                critical_temperature: tc,
                critical_pressure: pc,
                molar_mass: component.molar_mass,
                covolume: cubic.omega_b * R * tc / pc,
                shift: if volume_shift { shift::volume_shift(equation, component) } else { 0.0 },
                interacts: pairs.iter().any(|&(i, j, _)| i == index || j == index),
                root_attraction: R * tc * (cubic.omega_a / pc).sqrt(),
                inverse_root_temperature: 1.0 / tc.sqrt(),
                alpha_slope,
                ln_critical_pressure: pc.ln(),
                wilson_slope: wilson_slope(equation, component.acentric_factor),
            }
        });
        let liquids = components.iter().filter(|_| ideal).map(IdealLiquid::new).collect();
        let species: Vec<_> = species.collect();
        Self {
            equation,
            cubic,
            kij_rows: kij_rows(species.len(), &pairs),
            by_volatility: by_volatility(&species),
            species,
            pairs,
            liquids,
        }
    }

    /// The same model for the components that `keep` picks.
    pub fn subset(&self, keep: impl Fn(usize) -> bool) -> Self {
        let mut species: Vec<_> = self.species.iter().filter(|s| keep(s.index)).copied().collect();
        let place = |index| species.binary_search_by_key(&index, |s| s.index).ok();
        let pairs: Vec<_> = self.pairs.iter().filter_map(|&(i, j, k)| Some((place(i)?, place(j)?, k))).collect();
        species.iter_mut().for_each(|s| s.interacts = false);
        for &(i, j, _) in &pairs {
            species[i].interacts = true;
            species[j].interacts = true;
        }
        let liquids = species.iter().filter_map(|s| self.liquids.get(s.index).copied()).collect();
        Self {
            kij_rows: kij_rows(species.len(), &pairs),
            by_volatility: by_volatility(&species),
            species,
            pairs,
            liquids,
            ..*self
        }
    }
}

fn kij_rows(count: usize, pairs: &[(usize, usize, f64)]) -> Vec<f64> {
    if pairs.len() < count + count * count / 8 {
        return Vec::new();
    }
    let mut rows = vec![0.0; count * count];
    for &(i, j, k) in pairs {
        (rows[i * count + j], rows[j * count + i]) = (k, k);
    }
    rows
}

fn by_volatility(species: &[Species]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..species.len()).collect();
    order.sort_by(|&i, &j| species[j].critical_temperature.total_cmp(&species[i].critical_temperature));
    order
}

pub(super) fn alpha_slope(equation: Equation, omega: f64) -> f64 {
    match equation {
        Equation::PengRobinson78 if omega > 0.491 => {
            0.379642 + omega * (1.48503 + omega * (-0.164423 + omega * 0.016666))
        }
        Equation::PengRobinson | Equation::PengRobinson78 => 0.37464 + omega * (1.54226 - 0.26992 * omega),
        Equation::SoaveRedlichKwong => 0.480 + omega * (1.574 - 0.176 * omega),
        Equation::RedlichKwong | Equation::VanDerWaals | Equation::Ideal => 0.0,
    }
}

/// The two equations that ignore omega have an acentric factor of their own.
fn wilson_slope(equation: Equation, omega: f64) -> f64 {
    let omega = match equation {
        Equation::RedlichKwong => 0.058,
        Equation::VanDerWaals => -0.302,
        _ => omega.max(-0.8),
    };
    5.373 * (1.0 + omega)
}

/// Rackett's Z_RA, or Yamada and Gunn's estimate of it.
pub(super) fn rackett_compressibility(component: &Component) -> f64 {
    let estimate = (0.29056 - 0.08775 * component.acentric_factor).max(0.1);
    component.rackett_compressibility.unwrap_or(estimate)
}
