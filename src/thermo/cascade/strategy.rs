//! The ways to a solved column, from the quickest to the surest, and what it means when they all end short.

use super::equations::Point;
use super::newton::{LEAST_SEPARATION, TOLERANCE};
use super::target::Ratio;
use super::{Column, Condenser, End, Goal, Model};

/// Newton's steps, and halvings of one, from an estimate.
const PATIENCE: (usize, i32) = (30, 6);
/// How many of the splits that could meet the specs are tried.
const OPENINGS: usize = 3;
/// Reflux or boilup ratios at which to meet the other spec first. The last is as good as infinite.
const GENEROUS: [f64; 2] = [20.0, 2000.0];

/// Why no column meets the targets.
#[derive(Clone, Debug)]
pub enum Shortfall {
    /// The material balance ties one to the other.
    Redundant,
    /// No split of the feed meets both.
    Imbalance,
    /// Columns were solved on the way to the targets, as far as they go.
    Reached {
        edge: Edge,
        /// In step with the targets: what the last of them gives.
        values: Vec<f64>,
    },
    /// Not even one with easier specs was.
    Unsolved { residual: f64 },
}

/// What ends the way to the targets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edge {
    /// Total reflux. By Fenske's equation it would take this many equilibrium stages; None if no number would do.
    Stages(Option<f64>),
    /// The other target is met only down to this reflux or boilup ratio.
    LeastReturn(End, f64),
    /// The reflux or the boilup falls to nothing.
    NoReturn(End),
    NoProduct(End),
    /// The liquid or the vapor of this stage falls to nothing.
    Dry(usize),
    /// The phases of this stage become one.
    Critical(usize),
    Unknown,
}

impl Model<'_> {
    pub(super) fn find(&self, near: Option<&Column>) -> Result<Point, Shortfall> {
        let ratios: Vec<Ratio> =
            self.cascade.targets.iter().map(|target| self.ratio(target.goal, target.value)).collect();
        self.check_balance(&ratios)?;
        let warm = near.and_then(|near| near.unknowns_for(self)).and_then(|unknowns| self.evaluate(unknowns, &ratios));
        if let Some(solved) = warm.and_then(|start| self.converge(start, (&ratios, &[]), (12, 3), TOLERANCE)) {
            return Ok(solved);
        }
        let volatility = self.volatility();
        let (mut shortfall, mut residual) = (None, f64::MAX);
        for opening in self.openings(&volatility, &ratios).into_iter().take(OPENINGS) {
            let Some(start) = self.evaluate(self.estimate(&volatility, opening), &ratios) else { continue };
            residual = residual.min(start.miss);
            if let Some(solved) = self.converge(start.clone(), (&ratios, &[]), PATIENCE, TOLERANCE) {
                return Ok(solved);
            }
            let found = match self
                .easy_column(start, &self.easy_ratios(opening), opening)
                .map(|base| self.approach(base, &ratios))
            {
                Ok(Ok(solved)) => return Ok(solved),
                Ok(Err(reached)) => Some(reached),
                Err(last) => last.map(|last| self.reached(Edge::Critical(last.least_separation().1), &last, &ratios)),
            };
            if matches!(shortfall, None | Some(Shortfall::Reached { edge: Edge::Unknown, .. })) {
                shortfall = found.or(shortfall);
            }
        }
        Err(shortfall.unwrap_or(Shortfall::Unsolved { residual }))
    }

    /// Reflux and boilup ratios, which any column can meet.
    fn easy_ratios(&self, (top, reflux): (f64, f64)) -> Vec<Ratio> {
        let reflux = if self.cascade.condenser == Condenser::None { 0.0 } else { reflux };
        let boilup = (((reflux + 1.0) * top - self.feed_vapors.iter().sum::<f64>()) / (1.0 - top)).max(0.02);
        let ratio = |(end, _)| self.ratio(Goal::Return(end), if end == End::Top { reflux } else { boilup });
        self.ends().into_iter().map(ratio).collect()
    }

    /// The error is the last column on the way up from a lower pressure, if that way ends near a critical point.
    fn easy_column(&self, start: Point, easy: &[Ratio], opening: (f64, f64)) -> Result<Point, Option<Box<Point>>> {
        let solve = |model: &Model<'_>, start: Point| {
            model.converge(start.clone(), (easy, &[]), PATIENCE, TOLERANCE).or_else(|| model.follow(start, easy).ok())
        };
        if let Some(solved) = solve(self, start) {
            return Ok(solved);
        }
        // Near a critical point the estimate may lie on the wrong roots. At a lower pressure it does not.
        let at = |share: f64| Model { pressures: self.pressures.iter().map(|p| p * share).collect(), ..self.clone() };
        let lowest_critical =
            self.mixture.species().iter().map(|species| species.critical_pressure).fold(f64::MAX, f64::min);
        let (mut share, mut stride) = ((0.3 * lowest_critical / self.pressures[0]).min(0.4), 0.2_f64);
        let low = at(share);
        let mut point = low
            .evaluate(low.estimate(&low.volatility(), opening), easy)
            .and_then(|start| solve(&low, start))
            .ok_or(None)?;
        while share < 1.0 && stride > 1e-4 {
            let next = (share * stride.exp()).min(1.0);
            let model = at(next);
            let solved = model
                .evaluate(point.unknowns.clone(), easy)
                .and_then(|start| model.converge(start, (easy, &[]), (10, 2), TOLERANCE));
            match solved {
                Some(solved) => (point, share, stride) = (solved, next, 1.3 * stride),
                None => stride *= 0.3,
            }
        }
        if share == 1.0 { Ok(point) } else { Err(is_near_critical(&point).then(|| Box::new(point))) }
    }

    /// From a solved column to the one that meets `ratios`.
    fn approach(&self, base: Point, ratios: &[Ratio]) -> Result<Point, Shortfall> {
        let last = match self.follow(base.clone(), ratios) {
            Ok(solved) => return Ok(solved),
            Err(last) => last,
        };
        let returns: Vec<usize> = (0..ratios.len()).filter(|&spec| ratios[spec].is_return()).collect();
        let (&[held], 2) = (returns.as_slice(), ratios.len()) else {
            return Err(self.reached(self.edge(&base, &last, ratios), &last, ratios));
        };
        let Goal::Return(end) = ratios[held].goal else { unreachable!("it was picked for that") };
        // The other spec is met with plenty of reflux, which is then taken away.
        let mut unmet = None;
        for generous in GENEROUS.into_iter().filter(|generous| generous.ln() > ratios[held].wanted) {
            let mut eased = ratios.to_vec();
            eased[held].wanted = generous.ln();
            let mut in_place = eased.clone();
            in_place[1 - held] = self.ratio(Goal::Moles(End::Top), base.trays[0].vapor.flow);
            match self
                .follow(base.clone(), &in_place)
                .and_then(|rich| self.follow(rich, &eased))
                .map(|met| self.follow(met, ratios))
            {
                Ok(Ok(solved)) => return Ok(solved),
                Ok(Err(least)) => {
                    return Err(self.reached(
                        Edge::LeastReturn(end, ratios[held].value(&least.end_flows)),
                        &last,
                        ratios,
                    ));
                }
                Err(nearest) => unmet = Some(nearest),
            }
        }
        let edge = match (self.edge(&base, &last, ratios), unmet, ratios[1 - held].goal) {
            (Edge::NoProduct(vanishing), Some(nearest), Goal::Purity(end, _)) if vanishing == end => {
                Edge::Stages(self.least_stages(&nearest, &[&ratios[1 - held], &self.ratio(Goal::Moles(end), 1e-6)]))
            }
            (edge, ..) => edge,
        };
        Err(self.reached(edge, &last, ratios))
    }

    fn reached(&self, edge: Edge, last: &Point, ratios: &[Ratio]) -> Shortfall {
        Shortfall::Reached { edge, values: ratios.iter().map(|ratio| ratio.value(&last.end_flows)).collect() }
    }

    /// What ran out between two columns.
    fn edge(&self, first: &Point, last: &Point, ratios: &[Ratio]) -> Edge {
        let has_vanished = |flow: &dyn Fn(&Point) -> f64| flow(last) < 1e-3 && flow(last) < 0.05 * flow(first);
        let product = |point: &Point, end| {
            if end == End::Top { point.trays[0].vapor.flow } else { point.trays[self.last()].liquid.flow }
        };
        let returned = |point: &Point, end: End| point.end_flows[2 * self.size() + end as usize];
        let thinner = |point: &Point, stage: usize| point.trays[stage].liquid.flow.min(point.trays[stage].vapor.flow);
        let specs: Vec<&Ratio> = ratios.iter().filter(|ratio| !ratio.is_return()).collect();
        if specs.len() == 2
            && returned(last, End::Top) > 300.0 * product(last, End::Top)
            && returned(last, End::Bottom) > 300.0 * product(last, End::Bottom)
        {
            return Edge::Stages(self.least_stages(last, &specs));
        }
        let no_product = [End::Top, End::Bottom].into_iter().find(|&end| has_vanished(&|point| product(point, end)));
        let no_return = self.ends().into_iter().find(|&(end, _)| has_vanished(&|point| returned(point, end)));
        let dry = (0..=self.last()).find(|&stage| has_vanished(&|point| thinner(point, stage)));
        (no_product.map(Edge::NoProduct))
            .or(no_return.map(|(end, _)| Edge::NoReturn(end)))
            .or(dry.map(Edge::Dry))
            .or(is_near_critical(last).then(|| Edge::Critical(last.least_separation().1)))
            .unwrap_or(Edge::Unknown)
    }

    /// Fenske's number of stages, on the mean K-values of a column.
    fn least_stages(&self, column: &Point, specs: &[&Ratio]) -> Option<f64> {
        let trays = &column.trays[usize::from(self.is_total_condenser(0))..];
        let mean = |i: usize| {
            trays.iter().map(|tray| tray.vapor.phase.ln_x[i] - tray.liquid.phase.ln_x[i]).sum::<f64>()
                / trays.len() as f64
        };
        let found = self.distributions(&(0..self.size()).map(mean).collect::<Vec<_>>(), specs);
        let enough = found.iter().filter(|split| split.meets_specs && split.stages > 0.98 * trays.len() as f64);
        enough.map(|split| split.stages).min_by(f64::total_cmp)
    }
}

fn is_near_critical(point: &Point) -> bool {
    point.least_separation().0 < 20.0 * LEAST_SEPARATION
}
