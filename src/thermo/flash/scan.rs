//! The search of a whole isotherm or isobar for a vapor fraction, by isothermal flashes.
//!
//! It is slow and assumes nothing about the phase diagram. It serves near critical points, with
//! two liquids, for the upper branch, and to show that there is no solution.

use super::saturation::{self, Line};
use super::{Failure, Split, isothermal, stability};
use crate::thermo::model::Mixture;
use crate::thermo::{Branch, Limit};

/// The scan of an isotherm ends at this pressure, Pa.
const HIGHEST_PRESSURE: f64 = 1e9;

/// The stable state at one position.
#[derive(Clone)]
struct Sample {
    position: f64,
    /// With its vapor named.
    split: Split,
}

impl Sample {
    fn vapor_fraction(&self) -> f64 {
        self.split.named_vapor.map_or(0.0, |k| self.split.phases[k].fraction)
    }

    fn is_boiling(&self) -> bool {
        self.split.named_vapor.is_some() && self.split.phases.len() > 1
    }

    /// The vapor fraction is smooth between samples that are alike in this.
    fn pattern(&self) -> (usize, bool) {
        (self.split.phases.len(), self.split.named_vapor.is_some())
    }
}

struct Scan<'a, 'b> {
    mixture: &'a mut Mixture<'b>,
    line: Line,
    vf: f64,
    wanted: usize,
    found: Vec<Sample>,
    /// Bubble points whose incipient phase is the lighter, but dense enough to count as a liquid.
    dense: Vec<Sample>,
    reached: Option<(f64, f64)>,
    /// A crossing that was seen and could not be solved.
    failure: Option<Failure>,
}

pub fn find(mixture: &mut Mixture, line: Line, vf: f64, branch: Branch) -> Result<Split, Failure> {
    let wanted = if branch == Branch::Lower { 1 } else { 2 };
    let mut scan =
        Scan { mixture, line, vf, wanted, found: Vec::new(), dense: Vec::new(), reached: None, failure: None };
    let positions = scan.positions()?;
    let mut previous = scan.sample(positions[0])?;
    for &position in &positions[1..] {
        let next = scan.sample(position)?;
        scan.examine(&previous, &next)?;
        if scan.found.len() >= wanted {
            break;
        }
        previous = next;
    }
    if scan.found.is_empty() {
        scan.found = scan.dense;
    }
    match (scan.found.len(), scan.failure) {
        (_, Some(failure)) => Err(failure),
        (count, _) if count >= wanted => Ok(scan.found.swap_remove(wanted - 1).split),
        (0, _) => Err(Limit::VaporFraction { reached: scan.reached, critical: None }.into()),
        _ => Err(Limit::NoUpperBranch.into()),
    }
}

impl Scan<'_, '_> {
    fn sample(&mut self, position: f64) -> Result<Sample, Failure> {
        let (t, p) = self.line.conditions(position);
        let mut split = isothermal::flash(self.mixture, t, p)?;
        split.named_vapor = split.vapor(self.mixture);
        let sample = Sample { position, split };
        if sample.is_boiling() {
            let vf = sample.vapor_fraction();
            self.reached = Some(self.reached.map_or((vf, vf), |(least, most)| (least.min(vf), most.max(vf))));
        }
        Ok(sample)
    }

    /// A grid from where the mixture is all vapor to where nothing more will condense.
    fn positions(&mut self) -> Result<Vec<f64>, Failure> {
        let (line, ends) = (self.line, self.line.ends());
        let temperatures = self.mixture.species().iter().map(|species| species.critical_temperature);
        let (coldest, hottest) = temperatures.fold((f64::MAX, 0.0_f64), |(low, high), t| (low.min(t), high.max(t)));
        let dew = line.wilson_position(self.mixture, 1.0);
        let (mut first, last, stride) = match line {
            Line::Isotherm(_) => (dew.min(14.0) - 1.0, HIGHEST_PRESSURE.ln(), 0.2),
            Line::Isobar(_) => {
                let bubble = line.wilson_position(self.mixture, 0.0);
                (dew.max(-hottest.ln()) - 0.1, (bubble + 0.3).max(-(0.4 * coldest).ln()).min(0.0), 0.03)
            }
        };
        first = first.max(ends.0);
        let mut retreat = stride;
        while self.sample(first)?.pattern() != (1, true) && first > ends.0 {
            first = (first - retreat).max(ends.0);
            retreat *= 2.0;
        }
        if matches!(line, Line::Isotherm(_))
            && self.sample(first)?.pattern() != (1, true)
            && self.sample(first)?.vapor_fraction() <= self.vf
        {
            return Err(Limit::LowestPressure(first.exp()).into());
        }
        let mut positions = vec![first];
        while first < last {
            // Nothing turns back at low pressure, so long strides are safe there.
            first += if matches!(line, Line::Isotherm(_)) && first < 11.0 { 2.0 } else { stride };
            positions.push(first);
        }
        Ok(positions)
    }

    /// Looks for the vapor fraction between two samples, from the vapor side.
    fn examine(&mut self, first: &Sample, second: &Sample) -> Result<(), Failure> {
        let changes = first.pattern() != second.pattern();
        let straddles = (first.vapor_fraction() > self.vf) != (second.vapor_fraction() > self.vf);
        if self.found.len() >= self.wanted || !(changes || straddles) {
            return Ok(());
        }
        let width = second.position - first.position;
        let narrow = width < 1e-9;
        if (!changes || width < 1e-4) && self.land(first, second) {
            return Ok(());
        }
        if !narrow {
            let middle = self.sample(first.position + 0.5 * width)?;
            self.examine(first, &middle)?;
            return self.examine(&middle, second);
        }
        if !changes && (first.vapor_fraction() - second.vapor_fraction()).abs() < 1e-3 {
            let start = (first.split.t, first.split.p);
            self.failure.get_or_insert(Failure::stalled(start, self.mixture, first.vapor_fraction() - self.vf));
        }
        Ok(())
    }

    /// Tries Newton's method from each sample and from a blend of both. Says if it landed between.
    fn land(&mut self, first: &Sample, second: &Sample) -> bool {
        let (near, far) = (first.vapor_fraction(), second.vapor_fraction());
        let share = ((self.vf - near) / (far - near)).clamp(0.0, 1.0);
        let mut starts = vec![first.split.clone(), second.split.clone()];
        if first.pattern() != second.pattern() && share.is_finite() {
            starts.extend(Split::blend(self.mixture, &first.split, &second.split, share));
        }
        for mut split in starts {
            if split.phases.len() == 1 || self.vf == 1.0 && split.phases.len() > 2 {
                continue;
            }
            split.move_to(self.mixture, split.t, split.p);
            split.named_vapor = split.vapor(self.mixture).or_else(|| split.lightest(self.mixture, |_| self.vf == 0.0));
            if saturation::converge(self.mixture, &mut split, self.line, self.vf).is_none() {
                continue;
            }
            let position = self.line.position(split.t, split.p);
            // The flash sees a new phase only once it is past the threshold of the stability test.
            let inside = position > first.position - 1e-4 && position < second.position + 1e-4;
            if !inside || stability::first(self.mixture, &split.phases).is_some() {
                continue;
            }
            let list = match split.vapor(self.mixture) {
                vapor if vapor == split.named_vapor => &mut self.found,
                None if self.vf == 0.0 && split.lightest(self.mixture, |_| true) == split.named_vapor => {
                    &mut self.dense
                }
                _ => continue,
            };
            if list.iter().all(|known| (known.position - position).abs() > 1e-8) {
                list.push(Sample { position, split });
                return true;
            }
        }
        false
    }
}
