//! One phase on one root: all that the flashes ask of an equation of state.

mod cubic;
mod derivatives;
mod helmholtz;
mod ideal_gas;
mod mixture;
mod parameters;
mod raoult;
mod shift;
mod single_phase;

pub use cubic::Equation;
pub use derivatives::Slopes;
pub use helmholtz::Isochore;
pub use ideal_gas::IdealGas;
pub use mixture::Mixture;
pub use parameters::Parameters;
pub use single_phase::{RootKind, SinglePhase, TRACE};
