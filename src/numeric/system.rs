//! A root of several equations in the unit cube, without derivatives.

use nalgebra::{DMatrix, DVector};

use super::minimum::{distance, spread_points};

const DIFFERENCE_STEP: f64 = 1e-6;
const MOST_STEPS: usize = 40;

type Function<'a> = dyn FnMut(&[f64]) -> Option<Vec<f64>> + 'a;

/// A point at which every value of `f` is zero. If Newton's method finds none from `start`, as where `f` is flat,
/// it starts again from points all over the cube, the nearest first. The error is the closest point that was seen.
pub fn root_in_cube(f: &mut Function<'_>, start: &[f64]) -> Result<Vec<f64>, Option<Vec<f64>>> {
    let mut others: Vec<Vec<f64>> = spread_points(start.len()).take(40 * start.len()).collect();
    others.sort_by(|a, b| distance(a, start).total_cmp(&distance(b, start)));
    let mut ends = Vec::new();
    for from in [start.to_vec()].into_iter().chain(others) {
        match newton(f, DVector::from_vec(from)) {
            Ok(root) => return Ok(root.data.into()),
            Err(end) => ends.extend(end),
        }
    }
    // The equations have units of their own, so each is weighed by the most that it missed by.
    let sizes: Vec<f64> = (0..start.len())
        .map(|row| ends.iter().map(|(_, misses)| misses[row].abs()).fold(f64::MIN_POSITIVE, f64::max))
        .collect();
    let badness =
        |misses: &DVector<f64>| misses.iter().zip(&sizes).map(|(miss, size)| (miss / size).powi(2)).sum::<f64>();
    Err(ends.into_iter().min_by(|a, b| badness(&a.1).total_cmp(&badness(&b.1))).map(|(x, _)| x.data.into()))
}

type Point = (DVector<f64>, DVector<f64>);

fn newton(f: &mut Function<'_>, mut x: DVector<f64>) -> Result<DVector<f64>, Option<Point>> {
    let mut at = |x: &DVector<f64>| {
        f(x.as_slice()).filter(|values| values.iter().all(|value| value.is_finite())).map(DVector::from_vec)
    };
    let mut misses = at(&x).ok_or(None)?;
    for _ in 0..MOST_STEPS {
        if misses.iter().all(|miss| *miss == 0.0) {
            return Ok(x);
        }
        let Some(mut slopes) = jacobian(&mut at, &x, &misses) else { break };
        // With each row scaled to length 1, a miss is about the distance to where that equation holds.
        let scales = DVector::from_iterator(x.len(), slopes.row_iter().map(|row| row.norm().max(f64::MIN_POSITIVE)));
        slopes.row_iter_mut().zip(&scales).for_each(|(mut row, scale)| row /= *scale);
        let size = |misses: &DVector<f64>| misses.component_div(&scales).norm();
        if size(&misses) < 1e-11 {
            return Ok(x);
        }
        let Some(Ok(step)) = slopes
            .try_svd(true, true, f64::EPSILON, 200)
            .map(|parts| parts.solve(&-misses.component_div(&scales), 1e-7))
        else {
            break;
        };
        let first = (0.5 / step.amax()).min(1.0);
        let better = (0..8).map(|halvings| first / f64::from(1 << halvings)).find_map(|share| {
            let next = (&x + share * &step).map(|value| value.clamp(0.0, 1.0));
            at(&next).filter(|values| size(values) < (1.0 - 0.01 * share) * size(&misses)).map(|values| (next, values))
        });
        match better {
            Some(better) => (x, misses) = better,
            // What is left is the noise of a function that is itself solved by iteration.
            None if size(&misses) < 1e-8 => return Ok(x),
            None => break,
        }
    }
    Err(Some((x, misses)))
}

fn jacobian(
    at: &mut impl FnMut(&DVector<f64>) -> Option<DVector<f64>>,
    x: &DVector<f64>,
    misses: &DVector<f64>,
) -> Option<DMatrix<f64>> {
    let column = |axis: usize| {
        let mut steps =
            [DIFFERENCE_STEP, -DIFFERENCE_STEP].into_iter().filter(|step| (0.0..=1.0).contains(&(x[axis] + step)));
        steps.find_map(|step| {
            let mut moved = x.clone();
            moved[axis] += step;
            Some((at(&moved)? - misses) / step)
        })
    };
    Some(DMatrix::from_columns(&(0..x.len()).map(column).collect::<Option<Vec<_>>>()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_root_is_found_from_a_flat_start() {
        let mut f = |x: &[f64]| Some(vec![1e6 * ((x[0] - 0.6).max(0.0) - 0.2), x[0] * x[1] - 0.4]);
        assert!(distance(&root_in_cube(&mut f, &[0.1, 0.1]).unwrap(), &[0.8, 0.5]) < 1e-9);
    }

    #[test]
    fn a_root_outside_the_cube_is_none() {
        let mut f = |x: &[f64]| Some(vec![x[0] - 1.5, x[1] - 0.5]);
        assert!(distance(&root_in_cube(&mut f, &[0.1, 0.1]).unwrap_err().unwrap(), &[1.0, 0.5]) < 1e-2);
    }
}
