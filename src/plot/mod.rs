//! Plots as SVG.

use crate::report::Report;

/// A `plot` statement.
#[derive(Debug)]
pub struct Request;

pub struct Figure {
    /// The stem of its file's name.
    pub name: String,
    pub title: String,
    /// One `<svg>` element, fit to stand in a file or inside a page.
    pub svg: String,
}

/// The plots that the file asks for, and those that suit it.
pub fn figures(_report: &Report<'_>) -> Vec<Figure> {
    Vec::new()
}
