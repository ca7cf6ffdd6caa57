//! The docs say what the program does.

use std::fs;

use crate::support::{Folder, project_path, tieline};

#[test]
fn the_reference_page_is_current() {
    let stored = fs::read_to_string(project_path("docs/reference.md")).unwrap().replace("\r\n", "\n");
    let current = tieline(&project_path(""), &["reference"]).out;
    assert!(stored == current, "run `cargo run -- reference > docs/reference.md`");
}

/// Each fenced block of the README and the docs, as its page, the text after its fence, and its content.
fn blocks() -> Vec<(String, String, String)> {
    let pages = walkdir::WalkDir::new(project_path("docs")).into_iter().map(|entry| entry.unwrap().into_path());
    let pages = pages.chain([project_path("README.md")]).filter(|path| path.extension().is_some_and(|it| it == "md"));
    let blocks_of = |path: std::path::PathBuf| {
        let text = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
        let fenced = text.split("\n```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'));
        fenced
            .map(|(info, content)| (path.display().to_string(), info.to_string(), format!("{content}\n")))
            .collect::<Vec<_>>()
    };
    pages.flat_map(blocks_of).collect()
}

#[test]
fn every_flow_block_passes_as_a_test() {
    let flow_blocks: Vec<_> = blocks().into_iter().filter(|(_, info, _)| info == "flow").collect();
    assert!(!flow_blocks.is_empty());
    for (page, _, text) in flow_blocks {
        let ran = Folder::with(&[("block.flow", &text)]).run(&["test", "block.flow"]);
        assert_eq!(ran.status, 0, "{page}\n{}{}", ran.out, ran.err);
    }
}

/// A block that is marked `output-of="tieline …"` must be part of what that command prints; a line `…` skips some.
#[test]
fn every_output_that_is_shown_is_real() {
    let mut checked = 0;
    for (page, info, shown) in blocks() {
        let Some(line) = info.split("output-of=\"tieline ").nth(1) else { continue };
        let ran = tieline(&project_path(""), &line.trim_end_matches('"').split(' ').collect::<Vec<_>>());
        let printed = (ran.out + &ran.err).replace('\\', "/");
        for part in shown.split("…\n") {
            assert!(
                printed.contains(&part.replace('\\', "/")),
                "{page} shows\n{part}\nbut `tieline {line}` prints\n{printed}"
            );
        }
        checked += 1;
    }
    assert!(checked > 0);
}
