//! `tieline plot`.

use super::Status;

#[derive(clap::Args)]
pub struct Arguments {}

pub fn plot(_arguments: &Arguments) -> Result<Status, String> {
    Err("not built yet".to_string())
}
