//! A declarative flowsheet engine that proves each thermodynamic state stable.

mod numeric;
mod thermo;
