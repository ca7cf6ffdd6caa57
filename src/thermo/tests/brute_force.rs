//! A tangent-plane scan that shares nothing with the flash's search but the equation of state.

use fastrand::Rng;

use crate::numeric::dot;
use crate::thermo::model::Mixture;
use crate::thermo::{Fluid, RootKind, State};

/// The least distance from the state's tangent plane that many random descents come across,
/// and the composition there.
pub fn least_distance(fluid: &Fluid, state: &State, rng: &mut Rng) -> (f64, Vec<f64>) {
    let mut mixture = Mixture::new(fluid, state.composition());
    mixture.move_to(state.temperature(), state.pressure());
    let size = mixture.size();
    let present = |all: &[f64]| mixture.species().iter().map(|species| all[species.index]).collect::<Vec<_>>();
    let phases = state.phases().iter().map(|phase| mixture.phase(&present(phase.composition()), phase.side));
    let phases: Vec<_> = phases.collect();
    // Each ln f comes from the phase that is richest in that species, where it cannot underflow.
    let richest = |i: usize| phases.iter().max_by(|a, b| a.x[i].total_cmp(&b.x[i])).unwrap();
    let plane: Vec<f64> = (0..size).map(|i| richest(i).ln_x[i] + richest(i).ln_phi[i]).collect();

    let mut least = (0.0, Vec::new());
    for start in 0..12 + 6 * size.min(6) {
        let near = &phases[rng.usize(..phases.len())];
        let spread = 0.5 + 6.0 * rng.f64();
        let mut amounts: Vec<f64> = (0..size)
            .map(|i| match start % 4 {
                _ if start < size => f64::from(i == start) + 1e-9,
                0 => -(1.0 - rng.f64()).ln(),
                1 => (-12.0 * rng.f64()).exp(),
                _ => near.x[i] * (spread * rng.f64()).exp(),
            })
            .collect();
        let side = if start >= size && rng.u8(..4) == 0 { RootKind::Vapor } else { RootKind::Liquid };
        let mut trial = mixture.phase(&amounts, side);
        let mut last = f64::MAX;
        for _ in 0..40 {
            let distance = trial.gibbs() - dot(&trial.x, &plane);
            let lower = distance + mixture.other_root_excess(&trial).unwrap_or(0.0).min(0.0);
            if lower < least.0 {
                least = (lower, mixture.expand(&trial.x));
            }
            if (last - distance).abs() < 1e-4 * distance.abs() + 1e-11 {
                break;
            }
            last = distance;
            amounts
                .iter_mut()
                .enumerate()
                .for_each(|(i, w)| *w = (plane[i] - trial.ln_phi[i]).clamp(-600.0, 600.0).exp());
            trial.set_composition(&amounts);
            mixture.evaluate(&mut trial);
        }
    }
    least
}
