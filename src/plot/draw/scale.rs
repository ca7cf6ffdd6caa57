//! The range of an axis, and its ticks.

use crate::plot::chart::{Axis, Spacing, extent};
use crate::quantity::{fixed, significant};

pub struct Tick {
    pub value: f64,
    /// Empty for a minor tick.
    pub label: String,
}

pub struct Scale {
    spacing: Spacing,
    /// Its ends; on a logarithmic axis, their logarithms.
    ends: (f64, f64),
}

/// Keeps every difference of two values finite.
const LARGEST: f64 = 1e300;

impl Scale {
    pub fn new(axis: &Axis, values: impl Iterator<Item = f64>) -> Self {
        let blank = Self { spacing: axis.spacing, ends: (0.0, 1.0) };
        let given = axis.range.map(|(low, high)| (blank.linear(low), blank.linear(high)));
        if let Some(ends) = given.filter(|(low, high)| high - low > 1e-9 * high.abs().max(1e-200)) {
            return Self { ends, ..blank };
        }
        let values = values.map(|value| blank.linear(value).clamp(-LARGEST, LARGEST));
        let (low, high) = extent(values).unwrap_or(blank.ends);
        let size = low.abs().max(high.abs());
        // What varies only by rounding is drawn as the constant that it is.
        let margin = match high - low {
            span if span > 1e-7 * size && span > 1e-200 => 0.04 * span,
            _ if size > 1e-200 => 0.05 * size,
            _ => 1.0,
        };
        let stops_at_zero = low >= 0.0 && high > 0.0 && axis.spacing != Spacing::Logarithmic;
        Self { ends: (if stops_at_zero { (low - margin).max(0.0) } else { low - margin }, high + margin), ..blank }
    }

    fn linear(&self, value: f64) -> f64 {
        match self.spacing {
            Spacing::Logarithmic => value.max(1.0 / LARGEST).log10(),
            _ => value,
        }
    }

    /// How far along the axis a value lies: 0 at its start and 1 at its end.
    pub fn share(&self, value: f64) -> f64 {
        ((self.linear(value) - self.ends.0) / (self.ends.1 - self.ends.0)).clamp(-1e6, 1e6)
    }

    /// With at most about `most` labels.
    pub fn ticks(&self, most: f64) -> Vec<Tick> {
        let (low, high) = self.ends;
        match self.spacing {
            Spacing::Logarithmic if high - low >= 1.0 => decade_ticks(low, high, most),
            Spacing::Logarithmic => even_ticks(10f64.powf(low), 10f64.powf(high), most / 2.0),
            Spacing::Counting => even_ticks(low, high, most.min(high - low)),
            Spacing::Linear => even_ticks(low, high, most),
        }
    }
}

/// 1, 2 or 5 times a power of ten: the least that makes no more than `most` steps of a span.
pub fn round_step(span: f64, most: f64) -> f64 {
    let least = span / most * (1.0 - 1e-9);
    let power = 10f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0].into_iter().map(|digit| digit * power).find(|step| *step >= least).unwrap_or(10.0 * power)
}

fn even_ticks(low: f64, high: f64, most: f64) -> Vec<Tick> {
    let step = round_step(high - low, most);
    let (first, size) = ((low / step - 1e-9).ceil(), low.abs().max(high.abs()));
    let tick = |value: f64| {
        let label = match (1e-4..1e7).contains(&size) {
            true => fixed(value, (-step.log10() - 1e-9).ceil().max(0.0) as usize),
            false => significant(value, 10),
        };
        Tick { value, label: label.replace('-', "−") }
    };
    (0..50)
        .map(|index| (first + f64::from(index)) * step)
        .take_while(|value| *value <= high + 1e-9 * step)
        .map(tick)
        .collect()
}

fn decade_ticks(low: f64, high: f64, most: f64) -> Vec<Tick> {
    let stride = round_step(high - low, most).max(1.0) as i32;
    let has_room_between = 3.0 * (high - low) <= most + 1.0;
    let is_plain = low >= -4.0 && high <= 6.0;
    let mut ticks = Vec::new();
    for exponent in low.floor() as i32..=high.ceil() as i32 {
        for digit in 1..if stride == 1 { 10 } else { 2 } {
            let value = f64::from(digit) * 10f64.powi(exponent);
            let label = match digit {
                1 if exponent % stride != 0 => String::new(),
                1 if !is_plain && !has_room_between => power_of_ten(exponent),
                1 => significant(value, 3),
                2 | 5 if has_room_between => significant(value, 3),
                _ => String::new(),
            };
            ticks.extend((low - 1e-9..=high + 1e-9).contains(&value.log10()).then_some(Tick { value, label }));
        }
    }
    ticks
}

fn power_of_ten(exponent: i32) -> String {
    let raised = |digit: char| digit.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize));
    "10".chars().chain(exponent.to_string().chars().map(|digit| raised(digit).unwrap_or('⁻'))).collect()
}
