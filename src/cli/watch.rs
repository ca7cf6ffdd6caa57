//! `--watch`.

use std::path::Path;

use super::Status;

pub fn repeat(_file: &Path, _work: impl FnMut() -> Result<Status, String>) -> Result<Status, String> {
    Err("not built yet".to_string())
}
