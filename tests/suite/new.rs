//! `tieline new`.

use std::fs;

use crate::support::{Folder, examples};

#[test]
fn a_new_file_passes_its_test_and_draws_its_plot() {
    let folder = Folder::with(&[]);
    for (name, file) in [("plant", "plant.flow"), ("other.flow", "other.flow"), ("v1.2", "v1.2.flow")] {
        assert!(folder.run(&["new", name]).out.starts_with(&format!("wrote {file};")));
        assert_eq!(folder.run(&["test", file]).status, 0);
    }
    let ran = folder.run(&["plot", "plant.flow"]);
    assert!(ran.out.contains("envelope-feed.svg") && ran.err.is_empty(), "{}", ran.err);
}

#[test]
fn every_example_is_built_in_described_and_needs_no_other_file() {
    let folder = Folder::with(&[]);
    let help = folder.run(&["help", "new"]).out;
    for (name, text) in examples() {
        assert!(help.contains(&format!("- {name}: ")), "{name} needs an opening comment");
        folder.run(&["new", &name, "--from", &name.to_uppercase()]);
        let file = format!("{name}.flow");
        assert_eq!(fs::read_to_string(folder.path().join(&file)).unwrap(), text);
        assert!(!folder.run(&["check", &file]).err.contains("missing-file"), "{name}");
    }
}

#[test]
fn nothing_is_overwritten_and_a_mistake_makes_no_file() {
    let folder = Folder::with(&[("plant.flow", "# mine\n")]);
    for (arguments, wanted) in [
        (&["plant"][..], "it exists already"),
        (&["plant.flow", "--from", "linde"], "it exists already"),
        (&["absent/plant"], "no such folder"),
        (&["./"], "the name of a file"),
        (&["-"], "the name of a file"),
        (&["other", "--from", "lind"], "a similar value exists: 'linde'"),
    ] {
        let ran = folder.run(&[&["new"], arguments].concat());
        assert!(ran.status == 2 && ran.err.contains(wanted), "{arguments:?}: {}", ran.err);
    }
    assert_eq!(fs::read_to_string(folder.path().join("plant.flow")).unwrap(), "# mine\n");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}
