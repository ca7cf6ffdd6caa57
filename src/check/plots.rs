//! Checks `plot`.

use super::Checker;
use crate::syntax::{Block, Name};

impl Checker<'_> {
    pub fn check_plot(&mut self, _kind: &Name, _subjects: &[Name], _block: &Block) {}
}
