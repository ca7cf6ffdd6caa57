//! `tieline fmt`. The style itself is tested beside the formatter.

use std::fs;

use crate::support::{Folder, command, finish, project_path, tieline};

const UNTIDY: &str = "# Détente\ncomponents n-butane\nstream feed{T=156 °C,P=60bar}\nprint feed.T*2\n";
const TIDY: &str = "# Détente\ncomponents n-butane\nstream feed { T = 156 °C, P = 60 bar }\nprint feed.T*2\n";

fn content(folder: &Folder, name: &str) -> Vec<u8> {
    fs::read(folder.path().join(name)).unwrap()
}

#[test]
fn the_examples_and_the_library_are_formatted() {
    let ran = tieline(&project_path(""), &["fmt", "--check", "flowsheets", "stdlib"]);
    assert_eq!(
        (ran.status, ran.out.as_str(), ran.err.as_str()),
        (0, "", ""),
        "run `cargo run -- fmt flowsheets stdlib`"
    );
}

#[test]
fn check_names_the_files_and_changes_none() {
    let folder = Folder::with(&[("a.flow", UNTIDY), ("b.flow", TIDY)]);
    let ran = folder.run(&["fmt", "--check", "."]);
    assert_eq!((ran.status, ran.out.as_str()), (1, "a.flow is not formatted\n"));
    assert_eq!(content(&folder, "a.flow"), UNTIDY.as_bytes());
}

#[test]
fn the_results_are_the_same_afterwards() {
    let folder = Folder::with(&[("a.flow", UNTIDY)]);
    let results = || folder.run(&["run", "a.flow", "--format", "json"]).json();
    let before = results();
    assert_eq!(folder.run(&["fmt", "a.flow"]).out, "formatted a.flow\n");
    assert_eq!(results(), before);
    assert!(before["prints"]["feed.T*2"].is_number(), "{before}");
}

#[test]
fn a_file_with_a_mistake_is_untouched_and_the_rest_are_formatted() {
    let broken = "let a=1\nstream feed { T = 300 K\n";
    let folder = Folder::with(&[("a.flow", broken), ("b.flow", UNTIDY)]);
    let ran = folder.run(&["fmt", "."]);
    assert!(ran.status == 1 && ran.err.contains("a.flow:2:13") && ran.err.contains("left as it is"), "{}", ran.err);
    assert_eq!((content(&folder, "a.flow"), content(&folder, "b.flow")), (broken.into(), TIDY.into()));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}

#[test]
fn standard_input_comes_back_formatted_or_else_unchanged() {
    for (given, status, wanted) in [(UNTIDY, 0, TIDY), ("let a=", 1, "let a=")] {
        let folder = Folder::with(&[("input", given)]);
        let input = fs::File::open(folder.path().join("input")).unwrap();
        let ran = finish(command(folder.path(), &["fmt", "-"]).stdin(input));
        assert_eq!((ran.status, ran.out.as_str()), (status, wanted));
    }
}

#[test]
fn the_encoding_and_the_line_ends_are_kept() {
    let encodings: [fn(&str) -> Vec<u8>; 5] = [
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
        |text| text.replace('\n', "\r").into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        // Windows-1252, with a comment in some other code page.
        |text| text.chars().map(|character| character as u8).chain(*b"# \x82\xa0\x81\x8d\xa0\n").collect(),
    ];
    for encode in encodings {
        let folder = Folder::with(&[]);
        folder.write("a.flow", encode(UNTIDY));
        assert_eq!(folder.run(&["fmt", "a.flow"]).status, 0);
        assert_eq!(content(&folder, "a.flow"), encode(TIDY));
    }
}

#[test]
fn a_file_that_cannot_be_written_back_exactly_is_untouched() {
    for damaged in [&b"\xef\xbb\xbflet a=1 # \xe9\n"[..], b"let voil\xc3\xa0=1 # \xe9\n"] {
        let folder = Folder::with(&[]);
        folder.write("a.flow", damaged);
        let ran = folder.run(&["fmt", "a.flow"]);
        assert!(ran.status == 1 && ran.err.contains("encoding"), "{}", ran.err);
        assert_eq!(content(&folder, "a.flow"), damaged);
    }
}

#[test]
fn a_read_only_file_is_untouched() {
    let folder = Folder::with(&[("a.flow", UNTIDY)]);
    let path = folder.path().join("a.flow");
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    assert_eq!(folder.run(&["fmt", "a.flow"]).status, 2);
    assert_eq!(content(&folder, "a.flow"), UNTIDY.as_bytes());
}

#[cfg(unix)]
#[test]
fn links_and_permissions_survive() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = Folder::with(&[("real.flow", UNTIDY)]);
    let (real, link) = (folder.path().join("real.flow"), folder.path().join("link.flow"));
    fs::set_permissions(&real, fs::Permissions::from_mode(0o600)).unwrap();
    symlink(&real, &link).unwrap();
    assert_eq!(folder.run(&["fmt", "link.flow"]).status, 0);
    assert!(link.is_symlink() && content(&folder, "real.flow") == TIDY.as_bytes());
    assert_eq!(fs::metadata(real).unwrap().permissions().mode() & 0o777, 0o600);
}
