//! Numerical methods that know nothing of thermodynamics.
