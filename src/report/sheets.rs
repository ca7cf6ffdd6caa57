//! Tables with a row for each stream, unit or value, as a spreadsheet wants them.

use super::Report;
use super::stream_table::measure_of;
use super::table::{Cell, Table};
use crate::equipment::UnitResult;
use crate::flowsheet::Port;
use crate::quantity::Unit;
use crate::results::{Reading, Shape, phase_word, stream_result};
use crate::spelling::{self, listed};

const STREAM_COLUMNS: [&str; 14] =
    ["T", "P", "vf", "flow", "mass_flow", "volume_flow", "h", "s", "density", "M", "Z", "z", "y", "x"];

/// `T (K)`.
pub fn heading(name: &str, unit: &Unit) -> String {
    if unit.name.is_empty() { name.to_string() } else { format!("{name} ({})", unit.name) }
}

pub fn reading_cell(reading: Option<Reading>, unit: &Unit) -> Cell {
    match reading {
        Some(Reading::Word(word)) => Cell::text(word),
        number => Cell::number(number.and_then(Reading::number).map(|value| unit.number_for(value))),
    }
}

/// The table that `--format csv` writes: the one of this name, or else the sweeps, or else the streams.
pub fn csv_table(report: &Report<'_>, name: Option<&str>) -> Result<Table, String> {
    let mut sweeps = report.sweep_tables();
    let Some(name) = name else {
        return Ok(if sweeps.len() > 1 {
            stacked(&sweeps)
        } else {
            sweeps.pop().unwrap_or_else(|| report.stream_rows())
        });
    };
    let mut tables: Vec<(String, Table)> = sweeps.into_iter().map(|table| (table.title.clone(), table)).collect();
    let fixed = [("streams", report.stream_rows()), ("units", report.unit_table()), ("values", report.value_table())];
    tables.extend(fixed.map(|(name, table)| (name.to_string(), table)));
    let found = spelling::find(name, tables.iter().map(|(name, _)| name.as_str()).zip(0..)).one();
    let unknown =
        format!("there is no table `{name}`; there are {}", listed(tables.iter().map(|(name, _)| name), "and"));
    Ok(tables.swap_remove(found.ok_or(unknown)?).1)
}

/// Several tables as one, with a first column that says which each row is from.
fn stacked(tables: &[Table]) -> Table {
    let mut all = Table::new("", ["sweep"], 1);
    for heading in tables.iter().flat_map(|table| &table.header) {
        all.header.extend((!all.header[1..].contains(heading)).then(|| heading.clone()));
    }
    for table in tables {
        let columns: Vec<Option<usize>> =
            all.header[1..].iter().map(|heading| table.header.iter().position(|own| own == heading)).collect();
        for row in &table.rows {
            let cells = columns.iter().map(|column| column.map_or(Cell::Empty, |column| row[column].clone()));
            all.rows.push([Cell::text(&table.title)].into_iter().chain(cells).collect());
        }
    }
    all
}

impl Report<'_> {
    fn stream_rows(&self) -> Table {
        let (sheet, solution) = (&self.outcome.sheet, &self.outcome.solution);
        let components = solution.work.fluid.as_deref().map_or(&[][..], |fluid| fluid.components());
        let mut columns = Vec::new();
        for result in STREAM_COLUMNS.map(stream_result) {
            match result.shape {
                Shape::PerComponent(_) => columns.extend(
                    components.iter().zip(0..).map(|(of, at)| (format!("{}[{}]", result.name, of.name), result, at)),
                ),
                _ => columns.push((heading(result.name, &self.display.unit(measure_of(result))), result, 0)),
            }
        }
        let mut table = Table::new(
            "Streams",
            ["stream", "phase"].into_iter().chain(columns.iter().map(|column| column.0.as_str())),
            2,
        );
        for (id, view) in solution.streams(sheet) {
            let numbers =
                columns.iter().map(|&(_, result, component)| Cell::number(self.shown_number(result, view, component)));
            table.rows.push(
                [Cell::text(&sheet.streams[id].name), Cell::text(phase_word(view.stream.state()))]
                    .into_iter()
                    .chain(numbers)
                    .collect(),
            );
        }
        table
    }

    pub fn unit_table(&self) -> Table {
        let (sheet, solution) = (&self.outcome.sheet, &self.outcome.solution);
        let mut columns: Vec<&UnitResult> = Vec::new();
        for (result, _) in solution.units(sheet).flat_map(|(_, solved)| &solved.results) {
            if columns.iter().all(|known| known.name != result.name) {
                columns.push(result);
            }
        }
        let headings = columns.iter().map(|result| heading(result.name, &self.display.unit(result.measure)));
        let mut table =
            Table::new("Units", ["unit", "kind", "streams"].map(String::from).into_iter().chain(headings), 3);
        let names = |ports: &[Port]| {
            ports.iter().map(|port| sheet.streams[port.stream].name.as_str()).collect::<Vec<_>>().join(", ")
        };
        for (id, _) in solution.units(sheet) {
            let node = &sheet.units[id];
            table.rows.push(vec![
                Cell::text(&node.name),
                Cell::text(node.kind.name),
                Cell::text(format!("{} → {}", names(&node.inlets), names(&node.outlets))),
            ]);
        }
        for column in columns {
            let unit = self.display.unit(column.measure);
            let value = |solved: &crate::equipment::Solved| {
                solved
                    .results
                    .iter()
                    .find(|(result, _)| result.name == column.name)
                    .map(|(_, value)| unit.number_for(*value))
            };
            let values: Vec<_> = solution.units(sheet).map(|(_, solved)| value(solved)).collect();
            table.rows.iter_mut().zip(Cell::numbers(&values)).for_each(|(row, cell)| row.push(cell));
        }
        table
    }

    /// The unit of a sweep's column. That of a variable gives way to `--units`, but one after `in` does not.
    pub fn column_unit(&self, grid: &crate::flowsheet::Grid, column: usize) -> Unit {
        let shown = &grid.columns[column];
        shown
            .unit
            .clone()
            .filter(|_| column >= grid.variables.len())
            .unwrap_or_else(|| self.unit_for(shown.ty, shown.unit.as_ref()))
    }

    pub fn sweep_tables(&self) -> Vec<Table> {
        let table = |(sweep, rows): (&crate::flowsheet::Sweep, &Option<std::sync::Arc<[crate::solve::Row]>>)| {
            let (grid, rows) = (sweep.grid.as_ref()?, rows.as_ref()?);
            let mut table = Table { rows: vec![Vec::new(); rows.len()], ..Table::new(&sweep.name, [""; 0], 0) };
            for (column, shown) in grid.columns.iter().enumerate() {
                let unit = self.column_unit(grid, column);
                table.header.push(heading(&shown.label, &unit));
                let numbers: Vec<_> =
                    rows.iter().map(|row| Some(unit.number_for(row.cells[column]?.number()?))).collect();
                for ((cells, row), number) in table.rows.iter_mut().zip(rows.iter()).zip(Cell::numbers(&numbers)) {
                    cells.push(if number == Cell::Empty { reading_cell(row.cells[column], &unit) } else { number });
                }
            }
            if rows.iter().any(|row| row.failure.is_some()) {
                table.header.push("failed".to_string());
                table.rows.iter_mut().zip(rows.iter()).for_each(|(cells, row)| {
                    cells.push(row.failure.map_or(Cell::Empty, |code| Cell::text(code.name())))
                });
            }
            Some(Table { key_columns: grid.variables.len(), shows_title: true, ..table })
        };
        self.outcome.sheet.sweeps.iter().zip(&self.outcome.solution.work.sweeps).filter_map(table).collect()
    }

    /// The `let` values of the main file, and of the definitions that it uses.
    pub fn value_table(&self) -> Table {
        let mut table = Table::new("Values", ["name", "value", "unit"], 1);
        for (node, value) in self.outcome.sheet.values.iter().zip(&self.outcome.solution.work.values) {
            let is_listed = value.is_some()
                && !node.is_parameter
                && (node.span.file == crate::source::MAIN_FILE || node.scope != crate::flowsheet::TOP_SCOPE);
            if let Some((_, ty)) = node.definition.as_ref().filter(|_| is_listed) {
                let unit = self.unit_for(*ty, node.unit.as_ref());
                table.rows.push(vec![Cell::text(&node.name), reading_cell(*value, &unit), Cell::text(unit.name)]);
            }
        }
        table
    }
}
