//! The steps between the constants and a state, for a worked solution. They come from the code that the flash runs.

mod searches;
mod terms;

pub use searches::{Iterate, StabilityTest, Stage, TrialEnd, TrialPhase, TrialStart};
pub use terms::{IdealGasTerms, PhaseTerms, SpeciesTerms};
