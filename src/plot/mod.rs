//! Plots as SVG. `kinds` turns a solution into a `Chart`, and `draw` turns that into a picture.

mod chart;
mod draw;
mod kinds;
mod request;
mod suitable;

pub use draw::text_width;
pub use request::{Kind, Request};

use crate::diagnostic::{Code, Diagnostic};
use crate::report::Report;
use kinds::Refusal;

/// `plot` statements in one file.
pub const MOST_REQUESTS: usize = 100;
/// Plots that are drawn with none asked for.
const MOST_UNASKED: usize = 8;

pub struct Figure {
    /// The stem of its file's name.
    pub name: String,
    pub title: String,
    /// One `<svg>` element, fit to stand in a file or inside a page.
    pub svg: String,
}

/// The plots that the file asks for, and those of other kinds that suit it. In the place of one that is asked for and
/// cannot be drawn, there is a figure that says why.
pub fn figures(report: &Report<'_>) -> Vec<Figure> {
    let mut album = Album::default();
    for request in &report.outcome.sheet.plots {
        if let (Err(refusal), Some(span)) = (album.add(report, request), request.span) {
            let (line, _) = report.outcome.program.sources.file(span.file).position(span.start);
            let title = format!("The {} plot on line {line} cannot be drawn", request.kind.name());
            let svg = draw::apology(&title, &refusal.reason);
            album.keep(&stem(report, request), title, svg);
        }
    }
    album.add_suitable(report);
    album.0
}

/// The plots that the file asks for, or if it asks for none, those that suit it; and why any could not be drawn.
pub fn files(report: &Report<'_>) -> (Vec<Figure>, Vec<Diagnostic>) {
    let (mut album, requests) = (Album::default(), &report.outcome.sheet.plots);
    let refused = |request: &Request| {
        let Refusal { code, severity, reason } = album.add(report, request).err()?;
        let message = format!("the `{}` plot cannot be drawn", request.kind.name());
        Some(Diagnostic::error(code, message, request.span?, reason).with_severity(severity))
    };
    let refusals = requests.iter().filter_map(refused).collect();
    // A mistake in the text may be in the very statement that asks for a plot.
    let is_misread = |found: &Diagnostic| found.is_error() && matches!(found.code, Code::Syntax | Code::UnknownName);
    if requests.is_empty() && !report.outcome.diagnostics.iter().any(is_misread) {
        album.add_suitable(report);
    }
    (album.0, refusals)
}

#[derive(Default)]
struct Album(Vec<Figure>);

impl Album {
    fn add(&mut self, report: &Report<'_>, request: &Request) -> Result<(), Refusal> {
        for chart in kinds::charts(report, request)? {
            let svg = draw::svg(&chart);
            self.keep(&stem(report, request), chart.title, svg);
        }
        Ok(())
    }

    fn add_suitable(&mut self, report: &Report<'_>) {
        let most = self.0.len() + MOST_UNASKED;
        for request in suitable::requests(report) {
            if self.0.len() < most {
                // One that cannot be drawn does not suit after all.
                self.add(report, &request).ok();
            }
        }
        self.0.truncate(most);
    }

    fn keep(&mut self, stem: &str, title: String, svg: String) {
        let mut names = [stem.to_string()].into_iter().chain((2..).map(|count| format!("{stem}-{count}")));
        let name = names.find(|name| self.0.iter().all(|figure| figure.name != *name)).unwrap_or_default();
        self.0.push(Figure { name, title, svg });
    }
}

/// The kind and the first subject, in characters that every file system takes and tells apart.
fn stem(report: &Report<'_>, request: &Request) -> String {
    let (sheet, first) = (&report.outcome.sheet, request.subjects[0]);
    let subject = match request.kind {
        Kind::Tq => &sheet.units[first].name,
        Kind::Sweep => &sheet.sweeps[first].name,
        _ => &sheet.streams[first].name,
    };
    let plain = |character: char| if character.is_alphanumeric() || character == '_' { character } else { '-' };
    let subject: String = subject.to_lowercase().chars().take(40).map(plain).collect();
    format!("{}-{subject}", request.kind.name())
}
