//! What users see: every example, and a faulty file for each diagnostic code.

use std::path::Path;

use crate::support::{Ran, project_path, tieline};

fn run(path: &Path) -> Ran {
    tieline(path.parent().unwrap(), &["run", path.file_name().unwrap().to_str().unwrap()])
}

#[test]
fn example() {
    insta::glob!("../../flowsheets", "*.flow", |path| {
        let ran = run(path);
        insta::assert_snapshot!(ran.out + &ran.err);
    });
}

#[test]
fn diagnostic() {
    insta::glob!("../diagnostics", "*.flow", |path| {
        let (ran, code) = (run(path), path.file_stem().unwrap().to_str().unwrap());
        assert!(ran.err.contains(&format!("[{code}]")), "{code}: {}", ran.err);
        insta::assert_snapshot!(ran.err.trim_start());
    });
}

#[test]
fn every_code_has_a_faulty_file() {
    let reference = tieline(&project_path(""), &["reference"]).out;
    let rows = reference.split("## Diagnostic codes").nth(1).unwrap().lines();
    let codes: Vec<&str> = rows.filter_map(|row| row.split('`').nth(1)).collect();
    assert!(codes.len() > 20);
    let lacking: Vec<_> =
        codes.iter().filter(|code| !project_path(&format!("tests/diagnostics/{code}.flow")).exists()).collect();
    assert!(lacking.is_empty(), "{lacking:?}");
}
