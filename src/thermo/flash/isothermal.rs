//! The flash at a given temperature and pressure.

use super::stability::{self, Trial};
use super::{Failure, Split, gibbs};
use crate::thermo::model::Mixture;

pub fn flash(mixture: &mut Mixture, t: f64, p: f64) -> Result<Split, Failure> {
    mixture.move_to(t, p);
    let split = Split::single(mixture, None);
    if mixture.size() == 1 {
        return Ok(split);
    }
    match stability::first(mixture, &split.phases) {
        Some(trial) => add_phases(mixture, split, trial),
        None => Ok(split),
    }
}

/// Adds the trial phase to a split in equilibrium, and so on until the split is stable.
/// Each round lowers the Gibbs energy, so no split comes up twice.
pub fn add_phases(mixture: &Mixture, mut split: Split, mut trial: Trial) -> Result<Split, Failure> {
    let start = (split.t, split.p);
    for _ in 0..20 + mixture.size() {
        trial.phase.fraction = 0.0;
        split.phases.push(trial.phase);
        gibbs::minimize(mixture, &mut split).map_err(|residual| Failure::stalled(start, mixture, residual))?;
        match stability::first(mixture, &split.phases) {
            Some(next) => trial = next,
            None => return Ok(split),
        }
    }
    Err(Failure::stalled(start, mixture, trial.distance))
}
