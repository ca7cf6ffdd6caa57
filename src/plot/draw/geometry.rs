//! Rectangles and lines in pixels. Lines are cut here, since a `clipPath` needs an id that could clash in a page.

use crate::plot::chart::Point;

#[derive(Clone, Copy, Debug)]
pub struct Rectangle {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

pub fn distance(from: Point, to: Point) -> f64 {
    (to.0 - from.0).hypot(to.1 - from.1)
}

pub fn between(from: Point, to: Point, share: f64) -> Point {
    (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1))
}

/// Whether each of two segments has its ends on either side of the other.
pub fn do_cross(one: (Point, Point), other: (Point, Point)) -> bool {
    let side =
        |(from, to): (Point, Point), at: Point| (to.0 - from.0) * (at.1 - from.1) - (to.1 - from.1) * (at.0 - from.0);
    side(one, other.0) * side(one, other.1) < 0.0 && side(other, one.0) * side(other, one.1) < 0.0
}

pub fn length(line: &[Point]) -> f64 {
    line.windows(2).map(|pair| distance(pair[0], pair[1])).sum()
}

/// The point at a share of a line's length, and the line's direction there in radians.
pub fn along(line: &[Point], share: f64) -> Option<(Point, f64)> {
    let mut left = share * length(line);
    line.windows(2).find_map(|pair| {
        let (from, to, step) = (pair[0], pair[1], distance(pair[0], pair[1]));
        left -= step;
        (left < 0.0).then(|| (between(from, to, 1.0 + left / step), (to.1 - from.1).atan2(to.0 - from.0)))
    })
}

impl Rectangle {
    pub fn around((x, y): Point, width: f64, height: f64) -> Self {
        Self { left: x - width / 2.0, top: y - height / 2.0, right: x + width / 2.0, bottom: y + height / 2.0 }
    }

    pub fn grown(self, by: f64) -> Self {
        Self { left: self.left - by, top: self.top - by, right: self.right + by, bottom: self.bottom + by }
    }

    pub fn center(self) -> Point {
        ((self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0)
    }

    pub fn contains(self, (x, y): Point) -> bool {
        (self.left..=self.right).contains(&x) && (self.top..=self.bottom).contains(&y)
    }

    pub fn encloses(self, other: Self) -> bool {
        self.contains((other.left, other.top)) && self.contains((other.right, other.bottom))
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }

    pub fn nearest_to(self, (x, y): Point) -> Point {
        (x.max(self.left).min(self.right), y.max(self.top).min(self.bottom))
    }

    /// How far inside each of the four sides a point is.
    fn depths(self, (x, y): Point) -> [f64; 4] {
        [x - self.left, self.right - x, y - self.top, self.bottom - y]
    }

    /// The part of a segment that is inside.
    pub fn cut_segment(self, from: Point, to: Point) -> Option<(Point, Point)> {
        let (mut enters, mut leaves) = (0.0f64, 1.0f64);
        for (start, end) in self.depths(from).into_iter().zip(self.depths(to)) {
            match (start < 0.0, end < 0.0) {
                (true, true) => return None,
                (true, false) => enters = enters.max(start / (start - end)),
                (false, true) => leaves = leaves.min(start / (start - end)),
                (false, false) => {}
            }
        }
        (enters <= leaves).then(|| (between(from, to, enters), between(from, to, leaves)))
    }

    /// The stretches of a line that are inside, less the points that are too close together to show.
    pub fn cut_line(self, line: &[Point]) -> Vec<Vec<Point>> {
        let mut runs: Vec<Vec<Point>> = Vec::new();
        let mut is_inside = false;
        for pair in line.windows(2) {
            let cut = self.cut_segment(pair[0], pair[1]);
            match (cut, runs.last_mut().filter(|_| is_inside)) {
                (Some((_, to)), Some(run)) => match &mut run[..] {
                    [.., before, last] if distance(*before, *last) < 0.3 => *last = to,
                    _ => run.push(to),
                },
                (Some((from, to)), None) => runs.push(vec![from, to]),
                (None, _) => {}
            }
            is_inside = cut.is_some() && self.contains(pair[1]);
        }
        runs
    }

    /// The part of a polygon that is inside, cut by one side after another.
    pub fn cut_polygon(self, mut polygon: Vec<Point>) -> Vec<Point> {
        for side in 0..4 {
            let mut kept = Vec::new();
            for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
                let (start, end) = (self.depths(from)[side], self.depths(to)[side]);
                kept.extend((start >= 0.0).then_some(from));
                kept.extend(((start < 0.0) != (end < 0.0)).then(|| between(from, to, start / (start - end))));
            }
            polygon = kept;
        }
        polygon
    }
}
