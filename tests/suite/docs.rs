//! The docs say what the program does.

use std::fs;

use crate::support::{Folder, Ran, project_path, tieline};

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

/// The value of `key="…"` after a fence.
fn attribute<'a>(info: &'a str, key: &str) -> Option<&'a str> {
    info.split(&format!(" {key}=\"")).nth(1)?.split('"').next()
}

fn is_flowsheet(info: &str) -> bool {
    info == "flow" || info.starts_with("flow file=")
}

fn tested(text: &str) -> Ran {
    Folder::with(&[("block.flow", text)]).run(&["test", "block.flow"])
}

#[test]
fn every_flow_block_passes_as_a_test() {
    let is_lesson = |info: &str| ["flow exercise", "flow answer"].contains(&info);
    let flow_blocks: Vec<_> =
        blocks().into_iter().filter(|(_, info, _)| info.starts_with("flow") && !is_lesson(info)).collect();
    assert!(!flow_blocks.is_empty());
    for (page, info, text) in flow_blocks {
        assert!(is_flowsheet(&info), "{page} has a block marked `{info}`");
        let ran = tested(&text);
        assert_eq!(ran.status, 0, "{page}\n{}{}", ran.out, ran.err);
        if text.contains("\nplot ") {
            let ran = Folder::with(&[("block.flow", &text)]).run(&["plot", "block.flow"]);
            assert!(ran.out.contains(".svg") && !ran.err.contains("cannot be drawn"), "{page}\n{}", ran.err);
        }
    }
}

/// A `flow exercise` block adds to the flowsheet before it. The `flow answer` after it replaces its marked line.
#[test]
fn every_exercise_fails_until_it_is_answered() {
    let (mut flowsheet, mut checked) = (String::new(), 0);
    let mut blocks = blocks().into_iter();
    while let Some((page, info, text)) = blocks.next() {
        if is_flowsheet(&info) {
            flowsheet = text;
        } else if info == "flow exercise" {
            let (_, info, answer) = blocks.next().unwrap();
            assert_eq!(info, "flow answer", "{page}\n{text}");
            let ran = tested(&format!("{flowsheet}{text}"));
            assert!(ran.status == 1 && !(ran.out + &ran.err).contains("[syntax]"), "{page}\n{text}");
            let marked = text.lines().find(|line| line.ends_with("# your turn")).unwrap();
            let ran = tested(&format!("{flowsheet}{}", text.replace(marked, &answer)));
            assert_eq!(ran.status, 0, "{page}\n{}{}", ran.out, ran.err);
            checked += 1;
        }
    }
    assert!(checked >= 8);
}

/// A block that is marked `output-of="tieline …"` must be part of what that command prints; a line `…` skips some.
/// The command may name a file of the project, or an earlier block that is marked `file="…"`.
#[test]
fn every_output_that_is_shown_is_real() {
    let (saved, mut checked) = (Folder::with(&[]), 0);
    for (page, info, shown) in blocks() {
        if let Some(name) = attribute(&info, "file") {
            saved.write(name, &shown);
        }
        let Some(line) = attribute(&info, "output-of") else { continue };
        let arguments: Vec<_> = line.split(' ').skip(1).collect();
        let is_saved = arguments.iter().any(|argument| saved.path().join(argument).is_file());
        let ran = if is_saved { saved.run(&arguments) } else { tieline(&project_path(""), &arguments) };
        let printed = (ran.out + &ran.err).replace('\\', "/");
        for part in shown.split("…\n") {
            assert!(printed.contains(&part.replace('\\', "/")), "{page} shows\n{part}\nbut `{line}` prints\n{printed}");
        }
        checked += 1;
    }
    assert!(checked > 0);
}

#[test]
fn the_picture_in_the_readme_is_current() {
    let folder = Folder::with(&[]);
    folder.run(&["plot", project_path("flowsheets/butane.flow").to_str().unwrap()]);
    let [stored, current] =
        [project_path("docs/butane.svg"), folder.path().join("ts-feed.svg")].map(|it| fs::read_to_string(it).unwrap());
    let [stored, current] = [&stored, &current]
        .map(|svg| svg.split(['"', ' ', ',', '\r', '\n']).filter(|it| !it.is_empty()).collect::<Vec<_>>());
    // Another CPU may round the last digit of a coordinate the other way.
    let is_same = |(old, new): (&&str, &&str)| {
        old == new
            || matches!((old.parse::<f64>(), new.parse::<f64>()), (Ok(old), Ok(new)) if (old - new).abs() < 0.015)
    };
    assert!(
        stored.len() == current.len() && stored.iter().zip(&current).all(is_same),
        "run `cargo run -- plot flowsheets/butane.flow -o target && cp target/ts-feed.svg docs/butane.svg`"
    );
}
