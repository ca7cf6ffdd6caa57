//! Analytic derivatives of a phase's fugacity coefficients, and its residual properties.
//!
//! They come from the reduced residual Helmholtz energy F = -n ln(1 - B / V) - A f(V, B), as in
//! Michelsen and Mollerup, "Thermodynamic Models" (2007), chapter 3. Volumes are in units of
//! R T / P, so that V is Z and the pressure is 1.

use super::{Mixture, RootKind, SinglePhase};
use crate::numeric::{Matrix, Vector, dot, zeros};

/// How a phase answers to temperature and pressure at fixed composition.
#[derive(Clone, Debug)]
pub struct Slopes {
    /// Each d ln phi / d ln T, which is minus the partial residual enthalpy over R T.
    pub by_temperature: Vector,
    /// Each d ln phi / d ln P, which is the partial compressibility less 1.
    pub by_pressure: Vector,
    /// The residual enthalpy over R T.
    pub enthalpy: f64,
    /// The residual heat capacity at constant pressure, over R.
    pub heat_capacity: f64,
}

/// The terms that all the derivatives share.
struct Shared {
    per_free_volume: f64,
    /// 1 / ((Z + d1 B)(Z + d2 B)), which is -df/dV.
    per_product: f64,
    f_b: f64,
    f_bv: f64,
    /// dP/dV and dP/dB.
    p_v: f64,
    p_b: f64,
}

impl Shared {
    /// dP/dn for a species with this B and this sum of x A.
    fn p_n(&self, b: f64, attraction: f64) -> f64 {
        self.per_free_volume + b * self.p_b - 2.0 * attraction * self.per_product
    }
}

impl Mixture<'_> {
    fn shared(&self, phase: &SinglePhase) -> Shared {
        let (d1, d2) = self.cubic().delta;
        let (a, b, z) = (phase.a, phase.b, phase.compressibility());
        let per_free_volume = 1.0 / phase.free_volume;
        let per_product = 1.0 / ((z + d1 * b) * (z + d2 * b));
        let f_bv = ((d1 + d2) * z + 2.0 * d1 * d2 * b) * per_product * per_product;
        let f_vv = (2.0 * z + (d1 + d2) * b) * per_product * per_product;
        let repulsion = per_free_volume * per_free_volume;
        Shared {
            per_free_volume,
            per_product,
            f_b: (z * per_product - phase.integral) / b,
            f_bv,
            p_v: a * f_vv - repulsion,
            p_b: a * f_bv + repulsion,
        }
    }

    /// Sets `matrix[i][j]` to n d ln phi[i] / d n[j] at constant T and P. It is symmetric.
    pub fn composition_slopes(&self, phase: &SinglePhase, matrix: &mut Matrix) {
        let size = self.size();
        matrix.reset(size);
        if self.is_ideal() {
            return;
        }
        let shared = self.shared(phase);
        let f_bb = -(2.0 * shared.f_b + phase.compressibility() * shared.f_bv) / phase.b;
        let by_b_twice = shared.per_free_volume.powi(2) - phase.a * f_bb;
        let (b, root_a, attraction) = (&self.b[..size], &self.root_a[..size], &phase.attraction[..size]);
        let per_p_v = 1.0 / shared.p_v;
        for i in 0..size {
            // Apart from kij, each row is a sum of four vectors: 1, B, the sums of x A, and sqrt(A).
            let volume = shared.p_n(b[i], attraction[i]) * per_p_v;
            let constant = 1.0 + (b[i] + volume) * shared.per_free_volume;
            let per_b =
                shared.per_free_volume - 2.0 * shared.f_b * attraction[i] + by_b_twice * b[i] + volume * shared.p_b;
            let per_attraction = -2.0 * (shared.f_b * b[i] + volume * shared.per_product);
            let per_root_a = -2.0 * phase.integral * root_a[i];
            for (j, value) in matrix[i][..size].iter_mut().enumerate() {
                *value = constant + per_b * b[j] + per_attraction * attraction[j] + per_root_a * root_a[j];
            }
        }
        for &(i, j, k) in &self.parameters.pairs {
            let term = 2.0 * phase.integral * k * root_a[i] * root_a[j];
            matrix[i][j] += term;
            matrix[j][i] += term;
        }
    }

    /// The residual enthalpy over R T.
    pub fn residual_enthalpy(&self, phase: &SinglePhase) -> f64 {
        if self.is_ideal() {
            return self.ideal_slopes(phase).enthalpy;
        }
        phase.compressibility() - 1.0 + (self.attraction_slope(phase) - phase.a) * phase.integral
    }

    /// T da/dT, scaled like A.
    #[inline]
    pub fn attraction_slope(&self, phase: &SinglePhase) -> f64 {
        let terms = phase.x.iter().zip(&phase.attraction).zip(&self.root_a).zip(&self.root_a_slope);
        terms.map(|(((x, sum), root), slope)| 2.0 * x * sum * slope / root).sum()
    }

    pub fn slopes(&self, phase: &SinglePhase) -> Slopes {
        if self.is_ideal() {
            return self.ideal_slopes(phase);
        }
        let size = self.size();
        let shared = self.shared(phase);
        let (x, attraction, b) = (&phase.x[..size], &phase.attraction[..size], &self.b[..size]);
        let (root, slope, bend) = (&self.root_a[..size], &self.root_a_slope[..size], &self.root_a_bend[..size]);
        let (mut by_temperature, mut by_pressure) = (zeros(size), zeros(size));
        // T d/dT of each sum of x a, then T da/dT and T^2 d2a/dT2, all scaled like A.
        let attraction_t = &mut by_temperature[..size];
        self.mix(slope, x, attraction_t);
        let mut a_tt = 0.0;
        for i in 0..size {
            let mixed = attraction[i] / root[i];
            a_tt += 2.0 * x[i] * (bend[i] * mixed + slope[i] * attraction_t[i]);
            attraction_t[i] = slope[i] * mixed + root[i] * attraction_t[i];
        }
        let a_t = dot(x, attraction_t);
        let p_t = shared.per_free_volume - a_t * shared.per_product;
        let per_p_v = 1.0 / shared.p_v;
        for (i, (by_t, by_p)) in attraction_t.iter_mut().zip(&mut by_pressure).enumerate() {
            let volume = -shared.p_n(b[i], attraction[i]) * per_p_v;
            let f_nt = -2.0 * (*by_t - attraction[i]) * phase.integral - (a_t - phase.a) * shared.f_b * b[i];
            *by_t = f_nt + 1.0 - volume * p_t;
            *by_p = volume - 1.0;
        }
        Slopes {
            by_temperature,
            by_pressure,
            enthalpy: phase.compressibility() - 1.0 + (a_t - phase.a) * phase.integral,
            heat_capacity: a_tt * phase.integral - p_t * p_t * per_p_v - 1.0,
        }
    }

    fn ideal_slopes(&self, phase: &SinglePhase) -> Slopes {
        let size = self.size();
        let mut slopes =
            Slopes { by_temperature: zeros(size), by_pressure: zeros(size), enthalpy: 0.0, heat_capacity: 0.0 };
        if phase.side == RootKind::Liquid {
            slopes.by_pressure.fill(-1.0);
            for (i, liquid) in self.parameters.liquids.iter().enumerate() {
                let saturation = liquid.saturation(self.temperature());
                slopes.by_temperature[i] = saturation.latent_heat;
                slopes.enthalpy -= phase.x[i] * saturation.latent_heat;
                slopes.heat_capacity += phase.x[i] * saturation.excess_heat_capacity;
            }
        }
        slopes
    }
}
