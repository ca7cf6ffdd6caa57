//! The acceptance cases, whose answers come from the literature and from other programs.

use crate::support::{project_path, tieline};

#[test]
fn every_acceptance_case_passes() {
    let ran = tieline(&project_path("tests"), &["test", "cases"]);
    assert_eq!(ran.status, 0, "{}{}", ran.out, ran.err);
}
