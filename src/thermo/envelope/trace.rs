//! The edge of the one-phase region, by Michelsen's (1980) continuation.
//!
//! It starts at a low-pressure dew point and steps over the critical point. Every point is tested
//! for stability; where another phase would form first, the trace turns the corner and follows it.

use super::node::{Curve, Node, interpolate};
use super::{Envelope, EnvelopePoint, critical};
use crate::numeric::{dot, find_root, largest_magnitude};
use crate::thermo::flash::newton::Unknown;
use crate::thermo::flash::saturation;
use crate::thermo::flash::{Failure, Split, stability};
use crate::thermo::model::Mixture;

/// A curve that climbs past this pressure, Pa, is taken to be open.
const OPEN_ABOVE: f64 = 1e9;

/// How a trace came to an end.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum End {
    /// Back at low pressure, or so cold that the liquid splits or would be solid.
    Closed,
    Open,
    Stalled,
}

struct Trace<'a, 'b> {
    curve: Curve<'a, 'b>,
    envelope: Envelope,
}

/// The envelope from the dew point at `lowest` pressure.
pub fn trace(mixture: &mut Mixture, lowest: f64) -> Result<(Envelope, End), Failure> {
    let split = saturation::low_pressure_dew_point(mixture, lowest)?;
    let start = (split.t, split.p);
    let mut curve = Curve::new(mixture, &split);
    let Some(node) = curve.begin(split, Unknown::LnP) else {
        return Err(Failure::stalled(start, mixture, f64::MAX));
    };
    let mut trace = Trace { curve, envelope: Envelope::default() };
    let end = trace.follow(node, lowest);
    let mut envelope = trace.envelope;
    // A peak is no limit if the curve goes on to pass it, or if it was not followed far enough.
    let points = &envelope.points;
    envelope
        .cricondenbar
        .take_if(|peak| end == End::Stalled || points.iter().any(|point| point.p > peak.1 * (1.0 + 1e-9)));
    envelope.cricondentherm.take_if(|peak| points.iter().any(|point| point.t > peak.0 * (1.0 + 1e-9)));
    Ok((envelope, end))
}

impl Trace<'_, '_> {
    fn follow(&mut self, mut node: Node, lowest: f64) -> End {
        let mixture = &self.curve.mixture;
        let mean: f64 =
            mixture.species().iter().zip(&mixture.z).map(|(species, z)| z * species.critical_temperature).sum();
        let coldest = (0.25 * mean).min(0.9 * node.split.t);
        let (mut previous, mut length) = (None, 0.1_f64);
        self.record(&node);
        for _ in 0..3000 {
            length = length.min(self.longest_step(&node));
            let (held, change) = self.plan(&node, length);
            let Some(next) = self.curve.advance(&node, previous.as_ref(), held, change) else {
                (previous, length) = (None, 0.4 * length);
                if length < 1e-7 {
                    break;
                }
                continue;
            };
            if let Some(trial) = stability::first(self.curve.mixture, &next.split.phases) {
                // Close in on the corner before turning it.
                if length > 1e-4 {
                    length *= 0.3;
                    continue;
                }
                let liquids =
                    [&next.split.phases[0], &trial.phase].iter().all(|phase| self.curve.mixture.is_liquid_like(phase));
                if liquids && self.envelope.cricondenbar.is_some() {
                    return End::Closed;
                }
                let Some(turned) =
                    self.turn(&node, Split { phases: vec![next.split.phases[0].clone(), trial.phase], ..next.split })
                else {
                    break;
                };
                (previous, node, length) = (None, turned, 1e-2);
                self.record(&node);
                continue;
            }
            self.landmarks(&node, &next, held);
            self.record(&next);
            length *= if next.effort <= 3 {
                1.6
            } else if next.effort > 4 {
                0.7
            } else {
                1.0
            };
            previous = Some(std::mem::replace(&mut node, next));
            if node.split.p > OPEN_ABOVE {
                return End::Open;
            } else if node.split.p < lowest || node.split.t < coldest {
                return End::Closed;
            }
        }
        End::Stalled
    }

    /// Keeps steps short enough to draw, and to predict each phase's root.
    fn longest_step(&self, node: &Node) -> f64 {
        let rate = |unknown| node.tangent[self.curve.index(unknown)].abs();
        let packing_rate = largest_magnitude(node.packing_rates);
        let ln_k = largest_magnitude(node.values[..self.curve.mixture.size()].iter().copied());
        let pressure_step = if node.split.p < 2e6 { 0.25 } else { 0.1 };
        (0.02 / rate(Unknown::LnT))
            .min(pressure_step / rate(Unknown::LnP))
            .min(0.015 / packing_rate)
            .min(0.08 + 0.2 * ln_k)
    }

    /// What to hold next, and how far to move it. The equations are singular where every ln K is
    /// zero, so that place is approached by halves and then passed in one even stride.
    fn plan(&self, node: &Node, length: f64) -> (Unknown, f64) {
        let held = self.curve.leading(node);
        let index = self.curve.index(held);
        let (value, change) = (node.values[index], length * node.tangent[index]);
        let nears_zero = matches!(held, Unknown::LnK(..)) && change / value < -0.5;
        match change.abs() / value.abs() {
            _ if !nears_zero => (held, change),
            2.0.. => (held, -2.0 * value),
            _ => (held, -0.5 * value),
        }
    }

    /// The first node of the branch on which the second phase of `split` is incipient.
    fn turn(&mut self, corner: &Node, mut split: Split) -> Option<Node> {
        split.phases[1].fraction = 0.0;
        let mut node =
            [Unknown::LnP, Unknown::LnT].into_iter().find_map(|held| self.curve.begin(split.clone(), held))?;
        // Go the way that lifts the old incipient phase off the tangent plane.
        let mixture = &mut *self.curve.mixture;
        mixture.move_to(corner.split.t, corner.split.p);
        let (whole, old) = (&corner.split.phases[0], &corner.split.phases[1]);
        let (on_whole, on_old) = (mixture.slopes(whole), mixture.slopes(old));
        let by_t = dot(&old.x, &on_old.by_temperature) - dot(&old.x, &on_whole.by_temperature);
        let by_p = dot(&old.x, &on_old.by_pressure) - dot(&old.x, &on_whole.by_pressure);
        let rate = |unknown| node.tangent[self.curve.index(unknown)];
        if by_t * rate(Unknown::LnT) + by_p * rate(Unknown::LnP) < 0.0 {
            node.tangent.iter_mut().for_each(|rate| *rate = -*rate);
        }
        for unknown in [Unknown::LnT, Unknown::LnP] {
            let index = self.curve.index(unknown);
            if corner.tangent[index] > 0.0 && node.tangent[index] <= 0.0 {
                self.note_peak(unknown, (node.split.t, node.split.p));
            }
        }
        Some(node)
    }

    fn is_dew(&self, node: &Node) -> bool {
        node.split.lightest(self.curve.mixture, |_| true) == Some(0)
    }

    fn record(&mut self, node: &Node) {
        let point = EnvelopePoint { t: node.split.t, p: node.split.p, is_dew: self.is_dew(node) };
        self.envelope.points.push(point);
    }

    fn note_peak(&mut self, of: Unknown, (t, p): (f64, f64)) {
        let Envelope { cricondenbar, cricondentherm, .. } = &mut self.envelope;
        if of == Unknown::LnP && cricondenbar.is_none_or(|peak| p > peak.1) {
            *cricondenbar = Some((t, p));
        } else if of == Unknown::LnT && cricondentherm.is_none_or(|peak| t > peak.0) {
            *cricondentherm = Some((t, p));
        }
    }

    /// Records, in order, the critical point and the peaks that lie between two nodes.
    fn landmarks(&mut self, from: &Node, to: &Node, held: Unknown) {
        let (index, size) = (self.curve.index(held), self.curve.mixture.size());
        let width = to.values[index] - from.values[index];
        let gap = |node: &Node| node.split.phases[0].packing() - node.split.phases[1].packing();
        // At an azeotrope the ln K change sign too, but the densities stay apart.
        let crosses = dot(&from.values[..size], &to.values[..size]) < 0.0 && gap(from) * gap(to) < 0.0;
        let mut found = Vec::new();
        let mut critical_share = f64::INFINITY;
        if crosses {
            critical_share = gap(from) / (gap(from) - gap(to));
            let t = interpolate(from, to, index, critical_share * width).0[size + 1].exp();
            let packings = [from, to].map(|node| node.split.phases[0].packing());
            let point =
                critical::refine(self.curve.mixture, t, packings[0] + critical_share * (packings[1] - packings[0]));
            self.envelope.critical = self.envelope.critical.or(point);
            found.extend(point.map(|point| (critical_share, point)));
        }
        for unknown in [Unknown::LnT, Unknown::LnP] {
            let peak = self.curve.index(unknown);
            if !(from.tangent[peak] > 0.0 && to.tangent[peak] <= 0.0) {
                continue;
            }
            let slope =
                |share: f64| Ok::<_, std::convert::Infallible>(interpolate(from, to, index, share * width).1[peak]);
            let (Ok(first), Ok(last)) = (slope(0.0), slope(1.0));
            let Ok(share) = find_root(slope, (0.0, first), (1.0, last), 1e-9);
            // The peak is flat, so the cubic's error in its place hardly shows in its height.
            let solved = if crosses { None } else { self.curve.advance(from, Some(to), held, share * width) };
            let values = solved.map_or_else(|| interpolate(from, to, index, share * width).0, |node| node.values);
            let mut point = (values[size + 1].exp(), values[size + 2].exp());
            let height = |point: (f64, f64)| if unknown == Unknown::LnT { point.0 } else { point.1 };
            if let Some(&(_, critical)) =
                found.first().filter(|(_, critical)| crosses && height(*critical) > height(point))
            {
                point = critical;
            }
            self.note_peak(unknown, point);
            found.push((share, point));
        }
        found.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (share, (t, p)) in found {
            let is_dew = self.is_dew(if share <= critical_share { from } else { to });
            self.envelope.points.push(EnvelopePoint { t, p, is_dew });
        }
    }
}
