//! A progress bar for sweeps that take long. It is drawn only on a terminal.

use std::sync::OnceLock;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::solve::Monitor;

/// A run that is over sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(300);

pub struct Progress {
    start: Instant,
    bar: OnceLock<ProgressBar>,
}

impl Progress {
    pub fn new() -> Self {
        Self { start: Instant::now(), bar: OnceLock::new() }
    }
}

impl Monitor for Progress {
    fn progress(&self, sweep: &str, rows_done: usize, rows: usize) {
        if self.start.elapsed() > PATIENCE {
            let bar = self.bar.get_or_init(|| {
                let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len} rows, {eta} left")
                    .expect("the template is sound");
                ProgressBar::new(0).with_style(style).with_finish(ProgressFinish::AndClear)
            });
            bar.set_message(sweep.to_string());
            bar.set_length(rows as u64);
            bar.set_position(rows_done as u64);
        }
    }
}
