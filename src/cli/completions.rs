//! `tieline completions`.

use clap::CommandFactory;
use clap_complete::Shell;

use super::arguments::Arguments;
use super::{Status, terminal};

pub fn completions(shell: Shell) -> Result<Status, String> {
    // Written to memory first, because the generator panics if its reader has gone.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "tieline", &mut script);
    terminal::print_bytes(&script).map(|()| Status::Success)
}
