use std::path::{Path, PathBuf};
use std::process::Command;

use tieline::{Flowsheet, Outcome};

pub fn project_path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

/// The name and the text of each file in `flowsheets/`.
pub fn examples() -> Vec<(String, String)> {
    let paths = std::fs::read_dir(project_path("flowsheets")).unwrap().map(|entry| entry.unwrap().path());
    let named = paths.filter_map(|path| Some((path.file_name()?.to_str()?.strip_suffix(".flow")?.to_string(), path)));
    named.map(|(name, path)| (name, std::fs::read_to_string(path).unwrap())).collect()
}

/// Solves text that must have no error, so its `expect` lines are the test.
#[track_caller]
pub fn solved(text: &str) -> Outcome {
    let outcome = Flowsheet::new(text).solve();
    assert!(outcome.is_ok(), "{outcome}");
    outcome
}

/// The codes of all the diagnostics of a text.
pub fn codes(text: &str) -> Vec<String> {
    Flowsheet::new(text).solve().diagnostics().iter().map(|found| found.code().to_string()).collect()
}

#[track_caller]
pub fn assert_close(found: Option<f64>, wanted: f64, relative: f64) {
    assert!(found.is_some_and(|found| (found - wanted).abs() <= relative * wanted.abs()), "{found:?} is not {wanted}");
}

/// What one run of the binary gave.
pub struct Ran {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Ran {
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error}: {}{}", self.out, self.err))
    }
}

pub fn command(folder: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tieline"));
    command.current_dir(folder).args(arguments).env_remove("COLUMNS");
    command
}

pub fn finish(command: &mut Command) -> Ran {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Ran {
        status: output.status.code().expect("no signal ended it"),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

pub fn tieline(folder: &Path, arguments: &[&str]) -> Ran {
    finish(&mut command(folder, arguments))
}

/// A folder of files that is removed afterwards.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
    }

    pub fn run(&self, arguments: &[&str]) -> Ran {
        tieline(self.path(), arguments)
    }
}
