//! Finds each label a place that is clear of other labels and of symbols, and as clear of lines as can be.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::geometry::{Rectangle, along, between, distance, do_cross, length};
use crate::plot::chart::{Point, evenly};

/// The side of a cell of the map of ink, in pixels.
const CELL: f64 = 3.0;
/// The gaps that are tried between a symbol and its label. All but the first two need a leader line.
const GAPS: [f64; 8] = [7.0, 10.0, 20.0, 30.0, 44.0, 62.0, 85.0, 115.0];
const DIRECTIONS: u32 = 24;
/// What it costs to cover a cell of a guide line, and of any other.
pub const FAINT: f64 = 0.7;
pub const STRONG: f64 = 4.0;

pub struct Placement {
    pub area: Rectangle,
    pub leader: Option<(Point, Point)>,
}

pub struct Board {
    frame: Rectangle,
    columns: usize,
    /// For each cell, what it costs to cover the line that runs through it.
    ink: Vec<f64>,
    symbols: Vec<Rectangle>,
    labels: Vec<Placement>,
}

impl Board {
    pub fn new(frame: Rectangle) -> Self {
        let cells = |span: f64| (span / CELL) as usize + 1;
        let (columns, rows) = (cells(frame.right - frame.left), cells(frame.bottom - frame.top));
        Self { frame, columns, ink: vec![0.0; columns * rows], symbols: Vec::new(), labels: Vec::new() }
    }

    fn cell(&self, point: Point) -> (usize, usize) {
        let (x, y) = self.frame.nearest_to(point);
        (((x - self.frame.left) / CELL) as usize, ((y - self.frame.top) / CELL) as usize)
    }

    pub fn add_line(&mut self, line: &[Point], weight: f64) {
        for pair in line.windows(2) {
            for share in evenly(0.0, 1.0, distance(pair[0], pair[1]) as u32 + 1) {
                let (column, row) = self.cell(between(pair[0], pair[1], share));
                let ink = &mut self.ink[row * self.columns + column];
                *ink = ink.max(weight);
            }
        }
    }

    pub fn add_symbol(&mut self, at: Point, size: f64) {
        self.symbols.push(Rectangle::around(at, size, size));
    }

    /// What it costs to put a label here, if it may go here at all.
    fn cost(&self, area: Rectangle) -> Option<f64> {
        let spaced = area.grown(2.0);
        let is_hit = |label: &Placement| {
            label.area.overlaps(spaced) || label.leader.is_some_and(|(from, to)| spaced.cut_segment(from, to).is_some())
        };
        let is_free = self.frame.encloses(spaced)
            && !self.labels.iter().any(is_hit)
            && !self.symbols.iter().any(|symbol| symbol.overlaps(area));
        let ((left, top), (right, bottom)) = (self.cell((area.left, area.top)), self.cell((area.right, area.bottom)));
        let row_ink = |row: usize| self.ink[row * self.columns..][left..=right].iter().sum::<f64>();
        is_free.then(|| (top..=bottom).map(row_ink).sum())
    }

    fn take_best(&mut self, choices: Vec<(f64, Placement)>) -> Option<&Placement> {
        let (_, best) = choices.into_iter().min_by(|a, b| a.0.total_cmp(&b.0))?;
        self.labels.push(best);
        self.labels.last()
    }

    pub fn place_by_point(&mut self, at: Point, size: (f64, f64)) -> Option<&Placement> {
        let mut choices = Vec::new();
        for (gap, turn) in GAPS.into_iter().flat_map(|gap| (0..DIRECTIONS).map(move |turn| (gap, turn))) {
            let area = beside(at, -TAU * f64::from(turn) / f64::from(DIRECTIONS), gap, size);
            let Some(ink) = self.cost(area) else { continue };
            let end = area.nearest_to(at);
            let leader = (gap > GAPS[1]).then(|| (between(at, end, 6.0 / distance(at, end)), end));
            let crosses = |line: (Point, Point)| {
                let others = self.symbols.iter().filter(|symbol| distance(symbol.center(), at) > 6.0);
                let mut areas = self.labels.iter().map(|label| &label.area).chain(others);
                areas.any(|area| area.cut_segment(line.0, line.1).is_some())
                    || self.labels.iter().filter_map(|label| label.leader).any(|other| do_cross(line, other))
            };
            // With no leader, a label belongs to the symbol that is nearest to it.
            let is_rival = |symbol: &&Rectangle| {
                let other = symbol.center();
                distance(other, at) > 1.0 && distance(other, area.nearest_to(other)) < distance(at, end) + 4.0
            };
            let doubt = if leader.is_none() && self.symbols.iter().find(is_rival).is_some() { 30.0 } else { 0.0 };
            if !leader.is_some_and(crosses) {
                choices.push((ink + doubt + 0.5 * gap + 0.02 * f64::from(turn), Placement { area, leader }));
            }
        }
        self.take_best(choices)
    }

    /// By the longest of the runs, and by choice near its end. Among many like lines, only a label that `interrupts`
    /// its own leaves no doubt about which is meant.
    pub fn place_by_line(&mut self, runs: &[Vec<Point>], size: (f64, f64), interrupts: bool) -> Option<&Placement> {
        let line = runs.iter().max_by(|a, b| length(a).total_cmp(&length(b)))?;
        let mut choices = Vec::new();
        for share in evenly(0.02, 0.98, 48) {
            let (at, direction) = along(line, share)?;
            for side in [-FRAC_PI_2, FRAC_PI_2] {
                let area = if interrupts {
                    Rectangle::around(at, size.0, size.1)
                } else {
                    beside(at, direction + side, 3.0, size)
                };
                // Other lines that pass close by would leave a doubt about which is meant.
                let crowding = self.cost(area.grown(5.0)).map_or(30.0, |ink| 0.1 * ink);
                // The ink of its own line is no cost.
                let (across, up) = (size.0 / direction.cos().abs(), size.1 / direction.sin().abs());
                let own = if interrupts { FAINT * across.min(up) / CELL } else { 0.0 };
                let cost = self.cost(area).map(|ink| 3.0 * (ink - own).max(0.0) + crowding + 4.0 * (1.0 - share));
                choices.extend(cost.map(|cost| (cost, Placement { area, leader: None })));
            }
        }
        self.take_best(choices)
    }
}

/// A rectangle that lies `gap` away from a point, in the given direction.
fn beside(at: Point, direction: f64, gap: f64, (width, height): (f64, f64)) -> Rectangle {
    let (sine, cosine) = direction.sin_cos();
    let reach = |part: f64, size: f64| gap * part + size / 2.0 * (3.0 * part).clamp(-1.0, 1.0);
    Rectangle::around((at.0 + reach(cosine, width), at.1 + reach(sine, height)), width, height)
}
