//! Ways to choose the next x in solving x = g(x).

use nalgebra::{DMatrix, DVector};

/// One evaluation: `g` is what came back for `x`.
#[derive(Clone, Debug)]
pub struct Iterate {
    pub x: DVector<f64>,
    pub g: DVector<f64>,
}

impl Iterate {
    pub fn residual(&self) -> DVector<f64> {
        &self.g - &self.x
    }
}

/// Wegstein (1958): a secant step for each variable by itself, with the weight q held between -5 and 0.
pub fn wegstein(before: &Iterate, latest: &Iterate) -> DVector<f64> {
    DVector::from_fn(latest.x.len(), |at, _| {
        let slope = (latest.g[at] - before.g[at]) / (latest.x[at] - before.x[at]);
        let weight = slope / (slope - 1.0);
        let weight = if weight.is_finite() { weight.clamp(-5.0, 0.0) } else { 0.0 };
        weight * latest.x[at] + (1.0 - weight) * latest.g[at]
    })
}

/// Broyden (1965): Newton's step with an inverse Jacobian that starts as -I and takes a rank-one update from each
/// iterate of `history`. The updates are kept as vectors, so no matrix is formed.
pub fn broyden(history: &[Iterate], scales: &DVector<f64>) -> Option<DVector<f64>> {
    let mut updates: Vec<(DVector<f64>, DVector<f64>)> = Vec::new();
    let inverse_times = |updates: &[(DVector<f64>, DVector<f64>)], vector: DVector<f64>| {
        updates.iter().fold(-vector, |product, (correction, step)| &product + correction * step.dot(&product))
    };
    for pair in history.windows(2) {
        let step = (&pair[1].x - &pair[0].x).component_div(scales);
        let predicted = inverse_times(&updates, (pair[1].residual() - pair[0].residual()).component_div(scales));
        let overlap = step.dot(&predicted);
        if overlap.abs() > 1e-9 * step.norm_squared() {
            updates.push(((&step - predicted) / overlap, step));
        }
    }
    let latest = history.last()?;
    Some(&latest.x - inverse_times(&updates, latest.residual().component_div(scales)).component_mul(scales))
}

/// Anderson (1965): the blend of the iterates whose residuals come nearest to cancelling.
pub fn anderson(history: &[Iterate], scales: &DVector<f64>) -> Option<DVector<f64>> {
    let latest = history.last()?;
    let mut changes = Vec::new();
    let mut moves = Vec::new();
    for pair in history.windows(2) {
        let change = (pair[1].residual() - pair[0].residual()).component_div(scales);
        let (size, step) = (change.norm(), &pair[1].g - &pair[0].g);
        if size > 1e-14 && size > 1e-10 * step.component_div(scales).norm() {
            changes.push(change / size);
            moves.push(step / size);
        }
    }
    if changes.is_empty() {
        return None;
    }
    let parts = DMatrix::from_columns(&changes).try_svd(true, true, f64::EPSILON, 500)?;
    let weights = parts.solve(&latest.residual().component_div(scales), 1e-7).ok()?;
    Some(&latest.g - DMatrix::from_columns(&moves) * weights)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The error after `steps` on a linear problem whose slow mode shrinks by only 0.1 % a step.
    fn error_after(steps: usize, next: impl Fn(&[Iterate], &DVector<f64>) -> Option<DVector<f64>>) -> f64 {
        let slopes = DMatrix::from_row_slice(2, 2, &[0.999, 0.0, 0.2, 0.5]);
        let (mut x, mut history) = (DVector::zeros(2), Vec::new());
        for _ in 0..steps {
            let g = &slopes * &x + DVector::from_element(2, 1.0);
            history.push(Iterate { x, g: g.clone() });
            x = next(&history, &DVector::from_element(2, 1.0)).unwrap_or(g);
        }
        (x - DVector::from_row_slice(&[1000.0, 402.0])).amax()
    }

    #[test]
    fn a_linear_problem_takes_a_few_steps() {
        assert!(error_after(4, anderson) < 1e-6);
        assert!(error_after(6, broyden) < 1e-6);
        assert!(error_after(6, |_, _| None) > 900.0);
    }
}
