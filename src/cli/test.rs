//! `tieline test`.

use std::io;

use super::arguments::Test;
use super::{Status, files, terminal};
use crate::diagnostic::render_all;
use crate::outcome::Outcome;
use crate::solve::Options;
use crate::source::printable;
use crate::testing::check_markers;

pub fn test(arguments: &Test) -> Result<Status, String> {
    let paths = files::flow_files(&arguments.paths)?;
    let mut failed = 0;
    for path in &paths {
        let outcome = Outcome::of(files::load(path)?, Options::default());
        let failures = check_markers(&outcome).failures;
        terminal::print(&format!(
            "{}  {}\n",
            if failures.is_empty() { "ok  " } else { "FAIL" },
            printable(&path.display().to_string())
        ))?;
        terminal::print_aside(&render_all(&failures, &outcome.program.sources, terminal::style(&io::stderr())));
        failed += usize::from(!failures.is_empty());
    }
    terminal::print(&format!("\n{} passed, {failed} failed\n", paths.len() - failed))?;
    Ok(Status::of(failed == 0))
}
