//! A declarative flowsheet engine that proves each thermodynamic state stable.

mod diagnostic;
mod library;
mod limits;
mod numeric;
mod quantity;
mod source;
mod spelling;
mod thermo;
mod yaml;
