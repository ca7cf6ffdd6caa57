//! Some of a state's phases, drawn off as a state of their own.

use super::{Phase, State};
use crate::thermo::Fluid;

impl State {
    /// Whether `other` is this very state, or a `part` of it.
    pub fn holds(&self, other: &State) -> bool {
        let is_own = |phase: &Phase| {
            self.phases.iter().any(|own| own.volume == phase.volume && own.composition == phase.composition)
        };
        (self.t, self.p) == (other.t, other.p) && other.phases.iter().all(is_own)
    }

    /// The phases that `keeps` picks, with their share of the moles; `None` if none of them is present.
    ///
    /// They lie on the tangent plane that the flash has tested, so they are stable without another test.
    pub fn part(&self, fluid: &Fluid, keeps: impl Fn(&Phase) -> bool) -> Option<(f64, State)> {
        let kept: Vec<&Phase> = self.phases.iter().filter(|phase| phase.fraction > 0.0 && keeps(phase)).collect();
        if kept.len() == self.phase_count() {
            return Some((1.0, self.clone()));
        }
        let has_vapor = self.vapor().is_some_and(|vapor| kept.first().is_some_and(|first| std::ptr::eq(*first, vapor)));
        let share = kept.iter().map(|phase| phase.fraction).reduce(|sum, fraction| sum + fraction)?;
        let mut composition = vec![0.0; self.composition.len()];
        let mut caloric = Some((0.0, 0.0));
        for phase in &kept {
            let weight = phase.fraction / share;
            composition.iter_mut().zip(&phase.composition).for_each(|(total, own)| *total += weight * own);
            let properties = fluid.phase_properties(self, phase);
            let own = properties.enthalpy.zip(properties.entropy);
            caloric = caloric.zip(own).map(|(total, own)| (total.0 + weight * own.0, total.1 + weight * own.1));
        }
        let phases = kept.iter().map(|&phase| Phase { fraction: phase.fraction / share, ..phase.clone() }).collect();
        Some((share, State { composition, phases, has_vapor, caloric, ..*self }))
    }
}
