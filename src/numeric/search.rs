//! Finds a root anywhere in a range, of a function that may be flat, jump, or not exist in places.

use super::find_root;
use super::minimum::GOLDEN;

/// Halvings that find the edge of the part where a function exists, to about 1e-9 of a cell.
const EDGE_STEPS: usize = 30;
const DIP_STEPS: usize = 40;

type Point = (f64, f64);

/// What a search that found no root has seen.
#[derive(Clone, Debug, Default)]
pub struct Search {
    /// Every point at which the function exists, ascending.
    pub points: Vec<Point>,
    /// Where it changes sign without passing through zero.
    pub jumps: Vec<f64>,
}

impl Search {
    /// The points with the least and the greatest value.
    pub fn extremes(&self) -> Option<(Point, Point)> {
        let by_value = |a: &Point, b: &Point| a.1.total_cmp(&b.1);
        Some((self.points.iter().copied().min_by(by_value)?, self.points.iter().copied().max_by(by_value)?))
    }
}

/// The root of `f` in `range` that is nearest `start`.
///
/// The range is cut into `cells`, which are looked at from `start` outwards. A change of sign counts as a root if `f`
/// comes within `closeness` of zero, relative to its size at the ends of the cell.
pub fn nearest_root(
    f: &mut dyn FnMut(f64) -> Option<f64>,
    range: (f64, f64),
    start: f64,
    cells: usize,
    closeness: f64,
) -> Result<f64, Search> {
    let (low, high) = range;
    let start = start.clamp(low, high);
    let mut searcher = Searcher { f, start, closeness, seen: Search::default(), best: None };
    let at_start = searcher.value(start);
    if at_start == Some(0.0) {
        return Ok(start);
    }
    let width = (high - low) / cells as f64;
    let mut fronts = [(start, at_start); 2];
    let mut grid = vec![(start, at_start)];
    for count in 1..=cells + 1 {
        for (front, target) in
            fronts.iter_mut().zip([(start + width * count as f64).min(high), (start - width * count as f64).max(low)])
        {
            let could_be_nearer = searcher.best.is_none_or(|best| (best - start).abs() > (front.0 - start).abs());
            if target != front.0 && could_be_nearer {
                let next = (target, searcher.value(target));
                searcher.look_in_cell(*front, next);
                *front = next;
                grid.push(next);
            }
        }
    }
    grid.sort_by(|a, b| a.0.total_cmp(&b.0));
    searcher.look_in_dips(&grid);
    searcher.seen.points.sort_by(|a, b| a.0.total_cmp(&b.0));
    searcher.best.ok_or(searcher.seen)
}

struct Searcher<'a> {
    f: &'a mut dyn FnMut(f64) -> Option<f64>,
    start: f64,
    closeness: f64,
    seen: Search,
    best: Option<f64>,
}

impl Searcher<'_> {
    fn value(&mut self, x: f64) -> Option<f64> {
        let value = (self.f)(x).filter(|value| value.is_finite())?;
        self.seen.points.push((x, value));
        Some(value)
    }

    fn found(&mut self, root: f64) {
        if self.best.is_none_or(|best| (root - self.start).abs() < (best - self.start).abs()) {
            self.best = Some(root);
        }
    }

    fn look_in_cell(&mut self, near: (f64, Option<f64>), far: (f64, Option<f64>)) {
        match (near.1, far.1) {
            (Some(a), Some(b)) => self.look_between((near.0, a), (far.0, b), true),
            (Some(value), None) => self.look_up_to_edge((near.0, value), far.0),
            (None, Some(value)) => self.look_up_to_edge((far.0, value), near.0),
            (None, None) => {}
        }
    }

    /// Walks from where the function exists toward where it does not.
    fn look_up_to_edge(&mut self, mut inside: Point, mut outside: f64) {
        if inside.1 == 0.0 {
            return self.found(inside.0);
        }
        for _ in 0..EDGE_STEPS {
            let middle = (inside.0 + outside) / 2.0;
            match self.value(middle) {
                Some(value) if value * inside.1.signum() <= 0.0 => {
                    return self.look_between(inside, (middle, value), false);
                }
                Some(value) => inside = (middle, value),
                None => outside = middle,
            }
        }
    }

    fn look_between(&mut self, a: Point, b: Point, may_have_hole: bool) {
        if a.1 == 0.0 || a.1.signum() * b.1 > 0.0 {
            return;
        }
        let tolerance = 1e-13 * a.0.abs().max(b.0.abs());
        if b.1 == 0.0 {
            return self.find_edge_of_zero(a.0, b.0, tolerance);
        }
        let (low, high) = if a.0 < b.0 { (a, b) } else { (b, a) };
        match find_root(|x| self.value(x).ok_or(x), low, high, tolerance) {
            Ok(root)
                if self.value(root).is_some_and(|value| value.abs() <= self.closeness * a.1.abs().max(b.1.abs())) =>
            {
                self.found(root)
            }
            Ok(jump) => self.seen.jumps.push(jump),
            Err(hole) if may_have_hole => [a, b].into_iter().for_each(|end| self.look_up_to_edge(end, hole)),
            Err(_) => {}
        }
    }

    /// A function that is zero over a stretch, as a vapor fraction is, has its nearest root where that begins.
    fn find_edge_of_zero(&mut self, mut outside: f64, mut inside: f64, tolerance: f64) {
        while (outside - inside).abs() > tolerance.max(f64::MIN_POSITIVE) {
            let middle = (outside + inside) / 2.0;
            if self.value(middle) == Some(0.0) { inside = middle } else { outside = middle }
        }
        self.found(inside);
    }

    /// Two roots in one cell show no change of sign, but the function dips toward zero there.
    fn look_in_dips(&mut self, grid: &[(f64, Option<f64>)]) {
        for index in 0..grid.len() {
            let around = [grid[index.saturating_sub(1)], grid[index], grid[(index + 1).min(grid.len() - 1)]];
            let [(left, Some(a)), (middle, Some(b)), (right, Some(c))] = around else { continue };
            let is_dip = a * b > 0.0 && b * c > 0.0 && b.abs() <= a.abs().min(c.abs()) && a != c;
            let distance = (left - self.start).abs().min((right - self.start).abs()).min((middle - self.start).abs());
            if is_dip && self.best.is_none_or(|best| (best - self.start).abs() > distance) {
                self.descend((left, a), (middle, b), (right, c));
            }
        }
    }

    /// Golden-section search for the bottom of a dip, which stops as soon as the sign changes.
    fn descend(&mut self, mut left: Point, mut lowest: Point, mut right: Point) {
        let scale = left.1.abs().max(right.1.abs());
        for _ in 0..DIP_STEPS {
            let end = if right.0 - lowest.0 > lowest.0 - left.0 { right.0 } else { left.0 };
            let x = lowest.0 + GOLDEN * (end - lowest.0);
            let Some(value) = self.value(x) else { return };
            if value * lowest.1.signum() <= 0.0 {
                return [left, right].into_iter().for_each(|end| self.look_between(end, (x, value), false));
            }
            let (better, worse) =
                if value.abs() < lowest.1.abs() { ((x, value), lowest) } else { (lowest, (x, value)) };
            *(if worse.0 < better.0 { &mut left } else { &mut right }) = worse;
            lowest = better;
        }
        if lowest.1.abs() <= 1e-3 * self.closeness * scale {
            self.found(lowest.0);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn root(mut f: impl FnMut(f64) -> Option<f64>, start: f64) -> Result<f64, Search> {
        nearest_root(&mut f, (0.0, 10.0), start, 10, 1e-6)
    }

    fn assert_near(found: Result<f64, Search>, wanted: f64) {
        assert!(found.as_ref().is_ok_and(|found| (found - wanted).abs() < 1e-9), "{found:?}");
    }

    #[test]
    fn of_several_roots_the_nearest_is_taken() {
        assert_near(root(|x| Some(x.sin()), 4.6), std::f64::consts::PI);
        assert_near(root(|x| Some(x.sin()), 4.8), std::f64::consts::TAU);
        assert_near(root(|x| Some((x - 7.2) * (x - 7.3)), 1.0), 7.2);
    }

    #[test]
    fn flat_stretches_and_holes_are_passed_over() {
        assert_near(root(|x| Some((x - 8.0).max(0.0) - 0.5), 1.0), 8.5);
        assert_near(root(|x| Some((6.25 - x).max(0.0)), 1.0), 6.25);
        assert_near(root(|x| (x > 5.5).then_some(x - 5.501), 1.0), 5.501);
    }

    #[test]
    fn a_jump_is_no_root() {
        let search = root(|x| Some(if x < 3.5 { -1.0 } else { 1.0 }), 1.0).unwrap_err();
        assert!((search.jumps[0] - 3.5).abs() < 1e-9);
        assert_near(root(|x| Some(if x < 3.5 { -1.0 } else { 9.0 - x }), 1.0), 9.0);
    }
}
