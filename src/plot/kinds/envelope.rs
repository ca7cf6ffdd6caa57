//! The P-T envelope of each composition, with its landmarks and its streams.

use super::Refusal;
use super::boundary::{self, open_note};
use super::scene::{Scene, Subject, is_alike, present};
use crate::plot::chart::{Chart, Mark, Series, Stroke, Symbol, extent};
use crate::plot::draw::DATA_STROKES;
use crate::quantity::Measure;
use crate::thermo::{Envelope, EnvelopePoint};

pub fn chart(scene: &Scene<'_>) -> Result<Chart, Refusal> {
    let mut distinct: Vec<Subject<'_>> = Vec::new();
    for stream in &scene.streams {
        distinct.extend(distinct.iter().all(|known| !is_alike(known.state, stream.state)).then_some(*stream));
    }
    if distinct.len() > DATA_STROKES {
        let count = distinct.len();
        return Err(Refusal::new(format!("these streams have {count} compositions, and it can show {DATA_STROKES}")));
    }
    let is_alone = distinct.len() == 1;
    let title = if is_alone { format!("Phase envelope of {}", scene.substance()) } else { "Phase envelopes".into() };
    let (x, y) = (scene.axis("Temperature T", Measure::TEMPERATURE), scene.axis("Pressure P", Measure::PRESSURE));
    let mut chart = Chart::new(scene.title(&title), x, y);
    let point = |(t, p): (f64, f64)| (scene.number(t, Measure::TEMPERATURE), scene.number(p, Measure::PRESSURE));
    for Subject { name, state, .. } in &scene.streams {
        chart.marks.push(Mark::new("stream", Symbol::Dot, point((state.temperature(), state.pressure())), *name));
    }
    let pressures = extent(scene.streams.iter().map(|stream| stream.state.pressure())).unwrap_or((1e5, 1e5));
    let (mut highest, mut tallest) = (pressures.1, pressures.1);
    for (index, stream) in distinct.iter().enumerate() {
        let envelope = boundary::envelope(scene, *stream, (0.5 * pressures.0).min(1e5))?;
        let side = |is_dew: bool| side(&envelope, is_dew).map(|at| at.map(point));
        if present(stream.state).len() == 1 {
            let name = if is_alone { "vapor pressure" } else { stream.name };
            chart.series.push(Series::with_gaps(name, Stroke::Data(index), side(true)));
        } else if is_alone {
            chart.series.push(Series::with_gaps("bubble points", Stroke::Data(0), side(false)));
            chart.series.push(Series::with_gaps("dew points", Stroke::Data(1), side(true)));
        } else {
            let both = side(true).chain([None]).chain(side(false));
            chart.series.push(Series::with_gaps(stream.name, Stroke::Data(index), both));
        }
        let landmarks = [
            ("critical point", Symbol::Diamond, envelope.critical),
            ("cricondenbar", Symbol::Triangle, envelope.cricondenbar.filter(|_| is_alone)),
            ("cricondentherm", Symbol::Square, envelope.cricondentherm.filter(|_| is_alone)),
        ];
        for (name, symbol, (t, p)) in landmarks.into_iter().filter_map(|(name, symbol, at)| Some((name, symbol, at?))) {
            let (temperature, pressure) = (scene.show(t, Measure::TEMPERATURE), scene.show(p, Measure::PRESSURE));
            let label = match symbol {
                _ if !is_alone => String::new(),
                Symbol::Triangle => pressure,
                Symbol::Square => temperature,
                _ => format!("{temperature}, {pressure}"),
            };
            chart.marks.push(Mark::new(name, symbol, point((t, p)), label));
            highest = highest.max(p);
        }
        highest = highest.max(boundary::least_critical_pressure(scene.fluid, stream.state));
        highest = envelope.cricondenbar.map_or(highest, |(_, p)| highest.max(p));
        if let Some(end) = envelope.points.last().filter(|end| is_alone && end.p > 1.5e5 && end.p < highest) {
            let end = scene.show(end.t, Measure::TEMPERATURE);
            chart.notes.push(format!("The line ends at {end}: beyond that the liquid splits, or would be solid."));
        }
        tallest = envelope.points.iter().map(|at| at.p).fold(tallest, f64::max);
    }
    // An open envelope climbs to thousands of bar, which would flatten the rest.
    let top = 1.12 * tallest.min(3.0 * highest);
    chart.y.range = Some((point((0.0, 0.0)).1, point((0.0, top)).1));
    chart.notes.extend((tallest > top).then(|| "The envelope runs on to higher pressures.".to_string()));
    chart.notes.extend(open_note(scene.fluid));
    Ok(chart)
}

/// The dew or the bubble points, with gaps for the others. A critical point belongs to both.
fn side(envelope: &Envelope, is_dew: bool) -> impl Iterator<Item = Option<(f64, f64)>> {
    let is_own = move |at: &&EnvelopePoint| at.is_dew == is_dew || envelope.critical == Some((at.t, at.p));
    envelope.points.iter().map(move |at| Some(at).filter(is_own).map(|at| (at.t, at.p)))
}
