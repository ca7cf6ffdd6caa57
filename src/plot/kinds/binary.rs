//! The T-x-y, P-x-y and x-y diagrams of two components.

use super::Refusal;
use super::scene::{Held, Scene, Subject};
use super::tie_lines::{self, Tie, TieLines};
use crate::plot::chart::{Axis, Chart, Mark, Point, Series, Stroke, Symbol, extent};
use crate::quantity::significant;

struct Binary {
    first: usize,
    ties: TieLines,
    /// "propane and n-pentane at 6 bar".
    subject: String,
}

impl Binary {
    fn of(scene: &Scene<'_>, held: Held) -> Result<Self, Refusal> {
        let (pair, value) = (scene.pair()?, scene.shared(held)?);
        let [first, second] = pair.map(|component| scene.component_name(component));
        let subject = format!("{first} and {second} at {}", scene.show(value, held.measure()));
        let ties = tie_lines::trace(scene, pair, (held, value));
        if ties.curve.iter().flatten().count() < 3 {
            return Err(Refusal::new(format!("no vapor and liquid were found to coexist for {subject}")));
        }
        Ok(Self { first: pair[0], ties, subject })
    }

    fn series(&self, name: &str, stroke: Stroke, point: impl Fn(&Tie) -> Point) -> Series {
        Series::with_gaps(name, stroke, self.ties.curve.iter().map(|tie| tie.as_ref().map(&point)))
    }
}

/// The T-x-y diagram if the pressure is held, and else the P-x-y.
pub fn level_chart(scene: &Scene<'_>, held: Held) -> Result<Chart, Refusal> {
    let (binary, varied) = (Binary::of(scene, held)?, held.other());
    let kind = if held == Held::Pressure { "T-x-y" } else { "P-x-y" };
    let x = Axis::plain(format!("Mole fraction of {}, x and y", scene.component_name(binary.first))).between(0.0, 1.0);
    let title = scene.title(&format!("{kind} diagram of {}", binary.subject));
    let mut chart = Chart::new(title, x, scene.axis(varied.axis_name(), varied.measure()));
    let unit = scene.unit(varied.measure());
    chart.series.push(binary.series("bubble points, x", Stroke::Data(0), |tie| (tie.x, unit.number_for(tie.level))));
    chart.series.push(binary.series("dew points, y", Stroke::Data(1), |tie| (tie.y, unit.number_for(tie.level))));
    let across = |name: &str, stroke, shares: &[f64], level: f64| {
        let ends = extent(shares.iter().copied()).into_iter().flat_map(|(left, right)| [left, right]);
        Series::new(name, stroke, ends.map(|share| (share, unit.number_for(level))))
    };
    if let Some([one, other]) = binary.ties.three_phases {
        let line = across("vapor and two liquids", Stroke::Boundary, &[one.x, other.x, one.y], one.level);
        chart.series.push(line.labelled(scene.show(one.level, varied.measure())));
        chart.notes.push("The liquids do not mix fully. The edges of the two-liquid region are not drawn.".to_string());
    }
    for Subject { name, state, .. } in &scene.streams {
        let level = unit.number_for(varied.of(state));
        chart.marks.push(Mark::new("stream", Symbol::Dot, (state.composition()[binary.first], level), *name));
        let shares: Vec<f64> = state.phases().iter().map(|phase| phase.composition()[binary.first]).collect();
        if shares.len() > 1 {
            chart.series.push(across("tie line", Stroke::Construction, &shares, varied.of(state)));
            let label = |share: f64| if scene.streams.len() == 1 { significant(share, 4) } else { String::new() };
            chart.marks.extend(shares.iter().map(|&at| Mark::new("phase", Symbol::OpenDot, (at, level), label(at))));
        }
    }
    Ok(chart)
}

pub fn xy_chart(scene: &Scene<'_>) -> Result<Chart, Refusal> {
    let binary = Binary::of(scene, Held::Pressure)?;
    let name = scene.component_name(binary.first);
    let axis = |phase: &str| Axis::plain(format!("Mole fraction of {name} in the {phase}")).between(0.0, 1.0);
    let title = scene.title(&format!("x-y diagram of {}", binary.subject));
    let mut chart = Chart::new(title, axis("liquid, x"), axis("vapor, y"));
    chart.series.push(binary.series("equilibrium", Stroke::Data(0), |tie| (tie.x, tie.y)));
    chart.series.push(Series::new("y = x", Stroke::Boundary, [(0.0, 0.0), (1.0, 1.0)]));
    if let Some(both) = binary.ties.three_phases {
        chart.series.push(Series::new("two liquids", Stroke::Construction, both.map(|tie| (tie.x, tie.y))));
    }
    for Subject { name, state, .. } in &scene.streams {
        chart.marks.push(match state.liquid().zip(state.vapor()) {
            Some((liquid, vapor)) => {
                let at = (liquid.composition()[binary.first], vapor.composition()[binary.first]);
                Mark::new("phases of a stream", Symbol::Dot, at, *name)
            }
            None => {
                let z = state.composition()[binary.first];
                Mark::new("composition of a stream", Symbol::Square, (z, z), *name)
            }
        });
    }
    Ok(chart)
}
