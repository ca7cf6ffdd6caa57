//! The types of expressions.

use crate::quantity::{Dimension, DisplayUnits, Measure, Unit};
use crate::results::Shape;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Type {
    Number(Dimension, Level),
    /// One of these words.
    Word(&'static [&'static str]),
}

/// Whether a temperature or a pressure is a point on its scale or a difference of two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// It could be either, as `300 K` could. Every other dimension has this level.
    Either,
    /// A few kelvin: taken for a difference beside a temperature, and for a temperature when alone.
    Small,
    Absolute,
    /// Written in degC, degF or a gauge unit, here or in the `let` that it names.
    Offset,
    /// What is left when something that could be either takes part in a subtraction.
    LikelyDifference,
    Difference,
}

impl Level {
    pub fn is_difference(self) -> bool {
        matches!(self, Level::Difference | Level::LikelyDifference)
    }
}

impl Type {
    pub fn of(measure: Measure) -> Self {
        let level = match (measure.has_offset_units(), measure.is_difference) {
            (false, _) => Level::Either,
            (true, false) => Level::Absolute,
            (true, true) => Level::Difference,
        };
        Type::Number(measure.dimension, level)
    }

    pub fn of_shape(shape: Shape) -> Self {
        match shape {
            Shape::Number(measure) | Shape::PerComponent(measure) => Type::of(measure),
            Shape::Count => Type::of(Measure::NUMBER),
            Shape::Word(words) => Type::Word(words),
        }
    }

    /// What it measures; a word counts as a plain number.
    pub fn measure(self) -> Measure {
        match self {
            Type::Number(dimension, level) => Measure { dimension, is_difference: level.is_difference() },
            Type::Word(_) => Measure::NUMBER,
        }
    }

    pub fn noun(self) -> String {
        match self {
            Type::Number(..) => self.measure().noun(),
            Type::Word(_) => "a word".to_string(),
        }
    }

    /// The unit to show it in. What could be a difference is never shown with an offset.
    pub fn unit(self, display: &DisplayUnits) -> Unit {
        let unit = display.unit(self.measure());
        match self {
            Type::Number(dimension, Level::Either | Level::Small) if unit.has_offset() => match dimension {
                Dimension::PRESSURE => unit.for_differences(),
                _ => Unit::base(Measure::TEMPERATURE),
            },
            _ => unit,
        }
    }
}
