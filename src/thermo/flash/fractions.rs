//! The amounts of the phases at fixed fugacity coefficients: Rachford and Rice's problem.
//!
//! With e[k][i] proportional to 1 / phi, the fractions maximize the concave function
//! sum z[i] ln(sum beta[k] e[k][i]) over the simplex (Michelsen, 1994). That has one answer for any
//! number of phases, and a phase that should not exist comes out at exactly zero.

use crate::numeric::{Matrix, Vector, dot, zeros};

/// The best blend of two positive vectors: the weights of `first` and `second`, which sum to 1.
/// The smaller weight is the one solved for, so it keeps its digits however small it is.
pub fn blend(z: &[f64], first: &[f64], second: &[f64], guess: f64) -> (f64, f64) {
    let (mut at_first, mut at_middle, mut at_second) = (0.0, 0.0, 0.0);
    for ((z, a), b) in z.iter().zip(first).zip(second) {
        let change = z * (b - a);
        at_first += change / a;
        at_middle += change / (a + b);
        at_second += change / b;
    }
    if at_first <= 0.0 {
        (1.0, 0.0)
    } else if at_second >= 0.0 {
        (0.0, 1.0)
    } else if at_middle < 0.0 {
        let share = lesser_share(z, first, second, guess);
        (1.0 - share, share)
    } else {
        let share = lesser_share(z, second, first, 1.0 - guess);
        (share, 1.0 - share)
    }
}

/// The root in (0, 1/2] of sum z d / (major + share d), where d = minor - major.
fn lesser_share(z: &[f64], major: &[f64], minor: &[f64], guess: f64) -> f64 {
    // Times the distance to its nearest pole the function is concave, and nearly straight.
    let steepest = major.iter().zip(minor).map(|(a, b)| b / a).fold(1.0, |top, k| if k > top { k } else { top });
    let pole = 1.0 / (steepest - 1.0);
    let (mut low, mut high) = (0.0, 0.5);
    let mut share = if guess > 0.0 && guess < 0.5 { guess } else { 0.5 };
    for _ in 0..200 {
        let (mut value, mut slope) = (0.0, 0.0);
        let distance = share + pole;
        for ((z, a), b) in z.iter().zip(major).zip(minor) {
            let term = distance * (b - a) / (a + share * (b - a));
            value += z * term;
            slope += z * term * (1.0 - term);
        }
        if value > 0.0 {
            low = share
        } else {
            high = share
        }
        let step = -value * distance / slope;
        if slope < 0.0 && step.abs() <= 1e-8 * share {
            return share + step;
        }
        share += step;
        if !(share > low && share < high) {
            share = if low > 0.0 { low.sqrt() * high.sqrt() } else { 1e-3 * high };
        }
        if high - low <= 1e-15 * high {
            break;
        }
    }
    share
}

/// Improves `fractions` for any number of phases, by Newton steps with an exact line search.
pub fn distribute(z: &[f64], weights: &[Vector], fractions: &mut [f64]) {
    let combine = |fractions: &[f64]| -> Vector {
        (0..z.len()).map(|i| weights.iter().zip(fractions).map(|(e, beta)| beta * e[i]).sum()).collect()
    };
    let mut hessian = Matrix::default();
    for _ in 0..60 {
        let totals = combine(fractions);
        // The sum of a phase's mole fractions, less 1: zero if it is present, negative if absent.
        let per_total: Vector = z.iter().zip(&totals).map(|(z, total)| z / total).collect();
        let excess: Vector = weights.iter().map(|e| dot(e, &per_total) - 1.0).collect();
        let miss = |k: usize| if fractions[k] > 0.0 { excess[k].abs() } else { excess[k] };
        let Some(worst) = (0..fractions.len()).max_by(|&a, &b| miss(a).total_cmp(&miss(b))) else { return };
        if miss(worst) < 1e-14 {
            return;
        }
        let mut direction = zeros(fractions.len());
        if fractions[worst] == 0.0 || excess[worst] > 1.0 {
            // Newton's method crawls away from a pole, so feed this phase from all the others.
            direction.iter_mut().zip(&*fractions).for_each(|(step, beta)| *step = -beta);
            direction[worst] += 1.0;
        } else {
            newton_direction(z, weights, fractions, &totals, &mut hessian, &mut direction);
        }
        let room = |k: usize| if direction[k] < 0.0 { -fractions[k] / direction[k] } else { f64::INFINITY };
        let Some(limiting) = (0..fractions.len()).min_by(|&a, &b| room(a).total_cmp(&room(b))) else { return };
        let reach = room(limiting);
        if !reach.is_finite() {
            return;
        }
        let mut edge: Vector =
            fractions.iter().zip(&direction).map(|(beta, step)| (beta + reach * step).max(0.0)).collect();
        edge[limiting] = 0.0;
        let (stay, go) = blend(z, &totals, &combine(&edge), 1.0 / reach);
        if go == 0.0 {
            return;
        }
        fractions.iter_mut().zip(&edge).for_each(|(beta, edge)| *beta = stay * *beta + go * edge);
    }
}

/// Newton's step for the phases that are present, with the largest making up the sum.
fn newton_direction(
    z: &[f64],
    weights: &[Vector],
    fractions: &[f64],
    totals: &[f64],
    hessian: &mut Matrix,
    direction: &mut [f64],
) {
    let largest = (0..fractions.len()).max_by(|&a, &b| fractions[a].total_cmp(&fractions[b])).unwrap_or(0);
    let free = || (0..fractions.len()).filter(|&k| k != largest && fractions[k] > 0.0);
    let term = |k: usize, i: usize| (weights[k][i] - weights[largest][i]) / totals[i];
    let product = |k: usize, m: usize| (0..z.len()).map(|i| z[i] * term(k, i) * term(m, i)).sum::<f64>();
    let scales: Vector = free().map(|k| 1.0 / product(k, k).sqrt().max(1e-100)).collect();
    let mut step = zeros(scales.len());
    hessian.reset(scales.len());
    for (row, k) in free().enumerate() {
        step[row] = scales[row] * (0..z.len()).map(|i| z[i] * term(k, i)).sum::<f64>();
        for (column, m) in free().enumerate().take(row) {
            hessian[row][column] = scales[row] * scales[column] * product(k, m);
        }
        hessian[row][row] = 1.0;
    }
    hessian.solve_downhill(&mut step);
    for (row, k) in free().enumerate() {
        direction[k] = scales[row] * step[row];
        direction[largest] -= direction[k];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_components_match_the_closed_form_for_any_k() {
        for (high, low) in [(2.0, 0.5), (1e30, 1e-30), (1e30, 0.999), (1.001, 1e-30), (1.0001, 0.9999)] {
            for light in [1e-25, 1e-9, 0.3, 0.5, 0.9995] {
                let z = [light, 1.0 - light];
                let exact: f64 = z[0] / (1.0 - low) - z[1] / (high - 1.0);
                let exact = exact.clamp(0.0, 1.0);
                let (_, found) = blend(&z, &[1.0, 1.0], &[high, low], 0.5);
                assert!((found - exact).abs() <= 1e-11 * exact, "{high} {low} {light}: {found} {exact}");
            }
        }
    }

    #[test]
    fn recovers_three_phases_and_drops_a_fourth() {
        let phases = [[0.9, 0.09, 0.01], [0.2, 0.799, 0.001], [1e-9, 1e-12, 1.0 - 1.001e-9], [0.3, 0.3, 0.3]];
        let exact = [0.6, 0.4 - 1e-5, 1e-5, 0.0];
        let z: Vec<f64> = (0..3).map(|i| phases.iter().zip(exact).map(|(x, beta)| beta * x[i]).sum()).collect();
        let mut fractions = [0.0, 0.0, 0.0, 1.0];
        distribute(&z, &phases.map(|x| Vector::from_slice(&x)), &mut fractions);
        for (found, exact) in fractions.iter().zip(exact) {
            assert!((found - exact).abs() < 1e-13, "{fractions:?}");
        }
    }
}
