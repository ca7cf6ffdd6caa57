//! The pure liquids of Raoult's law, from critical constants alone.

use super::parameters::rackett_compressibility;
use crate::thermo::{Component, R};

/// The powers of tau = 1 - Tr in Ambrose and Walton's (1989) vapor pressure, and their
/// coefficients for 1, omega and omega^2.
const POWERS: [f64; 4] = [1.0, 1.5, 2.5, 5.0];
const COEFFICIENTS: [[f64; 3]; 4] = [
    [-5.97616, -5.03365, -0.64771],
    [1.29874, 1.11505, 2.41539],
    [-0.60394, -5.41217, -4.26979],
    [-1.06841, -7.46628, 3.25259],
];

#[derive(Clone, Copy, Debug)]
pub struct IdealLiquid {
    critical_temperature: f64,
    critical_pressure: f64,
    rackett: f64,
    coefficients: [f64; 4],
    /// Nearer the critical point than this tau, and beyond it, ln P is straight in 1 / T. The line
    /// touches the curve here and passes through the critical point, so the heat of vaporization
    /// never rises with T and the liquid's cp stays positive.
    straight_within: f64,
}

/// A pure liquid's vapor pressure and what follows from it.
pub struct Saturation {
    pub ln_pressure: f64,
    /// The heat of vaporization over R T, which is d ln P / d ln T.
    pub latent_heat: f64,
    /// The liquid's cp less the gas's, over R.
    pub excess_heat_capacity: f64,
}

impl IdealLiquid {
    pub fn new(component: &Component) -> Self {
        let omega = component.acentric_factor;
        let mut liquid = Self {
            critical_temperature: component.critical_temperature,
            critical_pressure: component.critical_pressure,
            rackett: rackett_compressibility(component),
            coefficients: COEFFICIENTS.map(|[a, b, c]| a + omega * (b + omega * c)),
            straight_within: 1.0,
        };
        let tangency = |tau: f64| {
            let [value, slope, _] = liquid.curve(tau);
            Ok::<_, std::convert::Infallible>(slope - value / tau)
        };
        let (Ok(near), Ok(far)) = (tangency(0.01), tangency(0.6));
        if near > 0.0 && far < 0.0 {
            let Ok(tau) = crate::numeric::find_root(tangency, (0.01, near), (0.6, far), 0.0);
            liquid.straight_within = tau;
        } else {
            // Quantum fluids lie outside the correlation: one line, through the point that defines omega.
            let slope = -7.0 / 3.0 * std::f64::consts::LN_10 * (1.0 + omega.max(-0.8));
            liquid.coefficients = [slope, 0.0, 0.0, 0.0];
        }
        liquid
    }

    /// Tr ln Pr, and its first two derivatives by tau.
    fn curve(&self, tau: f64) -> [f64; 3] {
        let root = tau.sqrt();
        let terms = [tau, tau * root, tau * tau * root, tau.powi(5)];
        let mut sum = [0.0; 3];
        for ((term, coefficient), power) in terms.iter().zip(self.coefficients).zip(POWERS) {
            sum[0] += coefficient * term;
            sum[1] += coefficient * term * power / tau;
            sum[2] += coefficient * term * power * (power - 1.0) / (tau * tau);
        }
        sum
    }

    fn straight_slope(&self) -> f64 {
        self.curve(self.straight_within)[0] / self.straight_within
    }

    /// The coefficients and powers of tau that make up Tr ln Pr at this temperature.
    pub fn terms(&self, t: f64) -> Vec<(f64, f64)> {
        let is_curved = 1.0 - t / self.critical_temperature > self.straight_within;
        if is_curved { self.coefficients.into_iter().zip(POWERS).collect() } else { vec![(self.straight_slope(), 1.0)] }
    }

    pub fn saturation(&self, t: f64) -> Saturation {
        let reduced = t / self.critical_temperature;
        let tau = 1.0 - reduced;
        let [value, slope, bend] = if tau > self.straight_within {
            self.curve(tau)
        } else {
            let slope = self.straight_slope();
            [slope * tau, slope, 0.0]
        };
        Saturation {
            ln_pressure: self.critical_pressure.ln() + value / reduced,
            latent_heat: -slope - value / reduced,
            excess_heat_capacity: -bend * reduced,
        }
    }

    /// Rackett's saturated volume; a dissolved gas keeps its critical volume.
    pub fn volume(&self, t: f64) -> f64 {
        let tau = (1.0 - t / self.critical_temperature).max(0.0);
        R * self.critical_temperature / self.critical_pressure * self.rackett.powf(1.0 + tau.powf(2.0 / 7.0))
    }
}
