//! The pairs of values that fix a state.

use super::Limit;

/// The temperatures and pressures within which the models' arithmetic stays finite.
pub(super) const TEMPERATURES: (f64, f64) = (1e-3, 1e6);
pub(super) const PRESSURES: (f64, f64) = (1e-50, 1e12);

/// Which of two states that have the same vapor fraction is meant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Branch {
    /// The first that is met from the vapor side: the lowest pressure, or the highest temperature.
    #[default]
    Lower,
    /// The next one.
    Upper,
}

/// Two values that fix the state of a given composition.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spec {
    /// Temperature and pressure.
    TP { t: f64, p: f64 },
    /// Pressure and molar enthalpy.
    PH { p: f64, h: f64 },
    /// Pressure and molar entropy.
    PS { p: f64, s: f64 },
    /// Temperature and molar vapor fraction.
    TVf { t: f64, vf: f64, branch: Branch },
    /// Pressure and molar vapor fraction.
    PVf { p: f64, vf: f64, branch: Branch },
}

impl Spec {
    /// The limit that the given values pass, whatever the fluid.
    pub(super) fn passed_limit(self) -> Option<Limit> {
        let temperature = |t: f64| match t {
            t if t > TEMPERATURES.1 => Some(Limit::HighestTemperature(TEMPERATURES.1)),
            t if t >= TEMPERATURES.0 => None,
            _ => Some(Limit::LowestTemperature(TEMPERATURES.0)),
        };
        let pressure = |p: f64| match p {
            p if p > PRESSURES.1 => Some(Limit::HighestPressure(PRESSURES.1)),
            p if p >= PRESSURES.0 => None,
            _ => Some(Limit::LowestPressure(PRESSURES.0)),
        };
        let fraction = |vf: f64| {
            let limit = Limit::VaporFraction { reached: Some((0.0, 1.0)), critical: None };
            (!(0.0..=1.0).contains(&vf)).then_some(limit)
        };
        match self {
            Self::TP { t, p } => temperature(t).or(pressure(p)),
            Self::PH { p, .. } | Self::PS { p, .. } => pressure(p),
            Self::TVf { t, vf, .. } => temperature(t).or(fraction(vf)),
            Self::PVf { p, vf, .. } => pressure(p).or(fraction(vf)),
        }
    }
}
