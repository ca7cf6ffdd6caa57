//! Judges an outcome as a test.

mod markers;

pub use markers::{MarkerCheck, check_markers};
