//! What crosses the boundary round the solved units, so that a reader can add it up.

use crate::equipment::Energy;
use crate::flowsheet::UnitId;
use crate::quantity::Measure;
use crate::report::Report;
use crate::report::sheets::heading;
use crate::report::table::{Cell, Table};
use crate::stream::Stream;
use crate::thermo::Component;

/// A row: its name, and a value for each column. `None` where it has none, and NaN where that is not known.
type Entry = (String, [Option<f64>; 3]);

/// The overall balance, and that of each component if there are several.
pub fn tables(report: &Report<'_>) -> Vec<Table> {
    let (sheet, solution) = (&report.outcome.sheet, &report.outcome.solution);
    let Some(fluid) = solution.work.fluid.as_deref().filter(|_| solution.closure.is_some()) else { return Vec::new() };
    let is_inside = |unit: Option<UnitId>| {
        unit.is_some_and(|unit| !sheet.units[unit].is_source() && solution.work.units[unit].is_some())
    };
    let crossing = |enters: bool| -> Vec<(&str, &Stream)> {
        let all = sheet.streams.iter().zip(&solution.work.streams);
        all.filter(|(node, _)| is_inside(node.used_by) == enters && is_inside(node.made_by) != enters)
            .filter_map(|(node, stream)| Some((node.name.as_str(), stream.as_ref()?)))
            .collect()
    };
    let sides = [crossing(true), crossing(false)];
    let mut tables = vec![overall(report, fluid.components(), &sides)];
    tables.extend((fluid.components().len() > 1).then(|| by_component(report, fluid.components(), &sides)));
    tables
}

fn overall(report: &Report<'_>, components: &[Component], sides: &[Vec<(&str, &Stream)>; 2]) -> Table {
    let (sheet, solution) = (&report.outcome.sheet, &report.outcome.solution);
    let entry = |&(name, stream): &(&str, &Stream)| -> Entry {
        let masses = components.iter().enumerate().map(|(at, of)| Some(of.molar_mass? * stream.component_flow(at)));
        let values = [Some(stream.flow()), masses.sum(), stream.enthalpy_flow()];
        (format!("  {name}"), values.map(|value| value.or(Some(f64::NAN))))
    };
    let mut entries: [Vec<Entry>; 2] = sides.each_ref().map(|side| side.iter().map(entry).collect());
    for (unit, solved) in solution.units(sheet) {
        for &(result, power) in solved.results.iter().filter(|(_, power)| power.abs() > 1e-6) {
            let Some(energy) = result.energy else { continue };
            let (form, way) =
                (if energy == Energy::Heat { "heat" } else { "work" }, if power > 0.0 { "to" } else { "from" });
            let name = format!("  {form} {way} {}", sheet.units[unit].name);
            entries[usize::from(power < 0.0)].push((name, [None, None, Some(power.abs())]));
        }
    }
    let mut rows: Vec<Entry> = Vec::new();
    for (side, entries) in ["in", "out"].into_iter().zip(entries) {
        let total = [0, 1, 2].map(|column| Some(entries.iter().filter_map(|(_, values)| values[column]).sum()));
        rows.push((side.to_string(), [None; 3]));
        rows.extend(entries);
        rows.push((format!("total {side}"), total));
    }
    let mut table = Table::new("", ["overall"], 1);
    table.rows = rows.iter().map(|(name, _)| vec![Cell::text(name)]).collect();
    let columns = [("flow", Measure::MOLAR_FLOW), ("mass", Measure::MASS_FLOW), ("energy", Measure::POWER)];
    for (column, (name, measure)) in columns.into_iter().enumerate() {
        let unit = report.display.unit(measure);
        let values: Vec<_> = rows.iter().map(|(_, values)| Some(unit.number_for(values[column]?))).collect();
        if values.iter().flatten().all(|value| value.is_finite()) {
            table.header.push(heading(name, &unit));
            let cells = table.rows.iter_mut().zip(Cell::numbers(&values)).zip(&rows);
            cells.filter(|(_, (_, values))| *values != [None; 3]).for_each(|((row, cell), _)| row.push(cell));
        }
    }
    table
}

fn by_component(report: &Report<'_>, components: &[Component], sides: &[Vec<(&str, &Stream)>; 2]) -> Table {
    let unit = report.display.unit(Measure::MOLAR_FLOW);
    let mut table = Table::new("", ["component".to_string(), heading("in", &unit), heading("out", &unit)], 1);
    let total = |side: &[(&str, &Stream)], component| -> f64 {
        side.iter().map(|(_, stream)| stream.component_flow(component)).sum()
    };
    let flows =
        (0..components.len()).flat_map(|at| sides.each_ref().map(|side| Some(unit.number_for(total(side, at)))));
    for (component, cells) in components.iter().zip(Cell::numbers(&flows.collect::<Vec<_>>()).chunks(2)) {
        table.rows.push([&[Cell::text(&component.name)], cells].concat());
    }
    table
}
