//! The flow diagram. Units go in columns from left to right, and then each stream is routed round them.
//!
//! The layout is our own because the crates for layered graphs know nothing of ports, which give a drum its top and
//! bottom, or of lines at right angles.

mod block;
mod drawing;
mod geometry;
mod label;
mod network;
mod placement;
mod routing;
mod symbol;

use maud::Markup;

use super::Report;
use network::Network;
use placement::Placement;

/// Beyond these, nobody could read the diagram.
const MOST_UNITS: usize = 300;
const MOST_STREAMS: usize = 600;
/// Steps of the search for all the lines of one diagram, which bounds its time.
const ROUTING_STEPS: usize = 6_000_000;

/// An `<svg>` element, or why there is none. A flowsheet without units has neither.
pub fn diagram(report: &Report<'_>) -> Option<Result<Markup, String>> {
    let sheet = &report.outcome.sheet;
    let units = || sheet.units.iter().filter(|unit| !unit.is_source());
    units().next()?;
    let streams = sheet.streams.iter().filter(|stream| stream.used_by.is_some()).count()
        + units().flat_map(|unit| &unit.outlets).filter(|port| sheet.streams[port.stream].used_by.is_none()).count();
    if units().count() > MOST_UNITS || streams > MOST_STREAMS {
        return Some(Err(format!("it is drawn for up to {MOST_UNITS} units and {MOST_STREAMS} streams")));
    }
    Some(lay_out(Network::of(report)).ok_or_else(|| "its streams are too tangled to draw".to_string()))
}

fn lay_out(mut network: Network) -> Option<Markup> {
    network.rank();
    let mut steps_left = ROUTING_STEPS;
    // If lines shut each other in, more room between the blocks lets them out.
    [0, 20, 60, 150].into_iter().find_map(|slack| {
        let placement = Placement::new(&network, slack);
        Some(drawing::draw(&placement, &routing::route(&placement, &mut steps_left)?))
    })
}
