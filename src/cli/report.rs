//! `tieline report`.

use super::Status;

#[derive(clap::Args)]
pub struct Arguments {}

pub fn report(_arguments: &Arguments) -> Result<Status, String> {
    Err("not built yet".to_string())
}
