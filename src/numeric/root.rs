//! A bracketed root of a function of one variable.

/// Finds where `f` changes sign between `low` and `high`, each given as `(x, f(x))`.
///
/// This is Chandrupatla's method (1997): inverse quadratic interpolation where the last three
/// points allow it, and bisection elsewhere. At a jump it returns the place of the jump, and with
/// no change of sign the end nearer to zero, so a caller that may meet either checks `f` there.
pub fn find_root<E>(
    mut f: impl FnMut(f64) -> Result<f64, E>,
    low: (f64, f64),
    high: (f64, f64),
    x_tolerance: f64,
) -> Result<f64, E> {
    let nearer = |a: (f64, f64), b: (f64, f64)| if a.1.abs() <= b.1.abs() { a } else { b };
    let (mut newest, mut opposite) = (low, high);
    if low.1 == 0.0 || high.1 == 0.0 || (low.1 < 0.0) == (high.1 < 0.0) {
        return Ok(nearer(low, high).0);
    }
    let mut share = 0.5;
    for _ in 0..300 {
        let x = newest.0 + share * (opposite.0 - newest.0);
        let point = (x, f(x)?);
        let dropped =
            if (point.1 < 0.0) == (newest.1 < 0.0) { newest } else { std::mem::replace(&mut opposite, newest) };
        newest = point;

        let best = nearer(newest, opposite);
        let tolerance = f64::EPSILON * best.0.abs() + 0.5 * x_tolerance;
        let least_share = tolerance / (opposite.0 - newest.0).abs();
        if best.1 == 0.0 || least_share >= 0.5 || least_share.is_nan() {
            break;
        }
        share = interpolate(newest, opposite, dropped).clamp(least_share, 1.0 - least_share);
    }
    Ok(nearer(newest, opposite).0)
}

/// How far from `a` toward `b` to look next.
fn interpolate(a: (f64, f64), b: (f64, f64), c: (f64, f64)) -> f64 {
    let place = (a.0 - b.0) / (c.0 - b.0);
    let height = (a.1 - b.1) / (c.1 - b.1);
    if height * height < place && (1.0 - height).powi(2) < 1.0 - place {
        a.1 / (b.1 - a.1) * c.1 / (b.1 - c.1) + (c.0 - a.0) / (b.0 - a.0) * a.1 / (c.1 - a.1) * b.1 / (c.1 - b.1)
    } else {
        0.5
    }
}

#[cfg(test)]
mod tests {
    use super::find_root;

    fn solve(f: impl Fn(f64) -> f64, low: f64, high: f64) -> (f64, usize) {
        let mut calls = 0;
        let counted = |x| {
            calls += 1;
            Ok::<_, ()>(f(x))
        };
        let root = find_root(counted, (low, f(low)), (high, f(high)), 1e-14);
        (root.unwrap(), calls)
    }

    #[test]
    fn converges_faster_than_bisection_on_a_smooth_function() {
        let (root, calls) = solve(|x| x.exp() - 2.0, -4.0, 4.0);
        assert!((root - std::f64::consts::LN_2).abs() < 1e-14);
        assert!(calls < 15, "{calls} calls");
    }

    #[test]
    fn closes_in_on_a_jump() {
        let (root, _) = solve(|x| if x < 0.3 { 1.0 } else { -2.0 }, 0.0, 1.0);
        assert!((root - 0.3).abs() < 1e-13);
    }

    #[test]
    fn passes_on_an_error() {
        assert_eq!(find_root(|_| Err(7), (0.0, -1.0), (1.0, 1.0), 0.0), Err(7));
    }
}
