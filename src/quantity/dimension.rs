//! Products of powers of the base quantities.

use std::fmt;
use std::ops::{Div, Mul};

/// Exponents count in these parts of 1, so that square roots, cube roots and orders such as 0.65 are exact.
const PARTS: i32 = 600;
const LARGEST_EXPONENT: i32 = 1000 * PARTS;
const BASE_UNITS: [&str; 5] = ["kg", "m", "mol", "s", "K"];

/// The exponents of mass, length, amount, time and temperature.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Dimension([i32; 5]);

impl Dimension {
    pub const NONE: Self = Self([0; 5]);
    pub const MASS: Self = Self([PARTS, 0, 0, 0, 0]);
    pub const LENGTH: Self = Self([0, PARTS, 0, 0, 0]);
    pub const AMOUNT: Self = Self([0, 0, PARTS, 0, 0]);
    pub const TIME: Self = Self([0, 0, 0, PARTS, 0]);
    pub const TEMPERATURE: Self = Self([0, 0, 0, 0, PARTS]);
    pub const AREA: Self = Self::LENGTH.times(Self::LENGTH);
    pub const VOLUME: Self = Self::AREA.times(Self::LENGTH);
    pub const ENERGY: Self = Self::MASS.times(Self::AREA).per(Self::TIME).per(Self::TIME);
    pub const FORCE: Self = Self::ENERGY.per(Self::LENGTH);
    pub const POWER: Self = Self::ENERGY.per(Self::TIME);
    pub const PRESSURE: Self = Self::ENERGY.per(Self::VOLUME);

    pub const fn times(self, other: Self) -> Self {
        self.combined(other, 1)
    }

    pub const fn per(self, other: Self) -> Self {
        self.combined(other, -1)
    }

    const fn combined(mut self, other: Self, sign: i32) -> Self {
        let mut base = 0;
        while base < self.0.len() {
            self.0[base] = self.0[base].saturating_add(other.0[base].saturating_mul(sign));
            base += 1;
        }
        self
    }

    /// `None` if an exponent would be no simple fraction.
    pub fn power(self, exponent: f64) -> Option<Self> {
        let mut result = self;
        for parts in result.0.iter_mut().filter(|parts| **parts != 0) {
            let exact = f64::from(*parts) * exponent;
            let is_simple = (exact - exact.round()).abs() < 1e-6 && exact.abs() <= f64::from(LARGEST_EXPONENT);
            *parts = is_simple.then(|| exact.round() as i32)?;
        }
        Some(result)
    }
}

impl Mul for Dimension {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.times(other)
    }
}

impl Div for Dimension {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        self.per(other)
    }
}

/// The coherent SI unit, such as `kg/(m*s^2)`.
impl fmt::Display for Dimension {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let side = |sign: i32| -> Vec<String> {
            let present = self.0.iter().zip(BASE_UNITS).filter(|(parts, _)| parts.signum() == sign);
            let factor = |(parts, unit): (&i32, &str)| match f64::from(*parts).abs() / f64::from(PARTS) {
                1.0 => unit.to_string(),
                exponent => format!("{unit}^{}", super::significant(exponent, 6)),
            };
            present.map(factor).collect()
        };
        let (above, below) = (side(1).join("*"), side(-1));
        let numerator = if above.is_empty() { "1" } else { &above };
        match below.as_slice() {
            [] => write!(out, "{above}"),
            [only] => write!(out, "{numerator}/{only}"),
            several => write!(out, "{numerator}/({})", several.join("*")),
        }
    }
}
