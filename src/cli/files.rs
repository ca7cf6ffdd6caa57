//! Reading .flow files from disk.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use crate::limits;
use crate::program::{Loaded, Loader, Program};
use crate::source::decode;

/// Finds the files that `use` names beside the file that names them.
pub struct Disk;

impl Loader for Disk {
    fn load(&self, user: &str, path: &str) -> Result<Loaded, String> {
        // Either slash separates folders, so that a file works on every system.
        let path = Path::new(user).with_file_name("").join(path.replace('\\', "/"));
        if !is_flow_file(&path) {
            return Err("only a file whose name ends in .flow can be used".to_string());
        }
        // Behind a link there may be another kind of file, or a pipe that never ends.
        let target = fs::canonicalize(&path).map_err(|error| format!("{}: {}", path.display(), reason(&error)))?;
        if !target.is_file() || !is_flow_file(&target) {
            return Err("this is not a regular .flow file".to_string());
        }
        let text = File::open(&target).and_then(read_text).map_err(|error| reason(&error))?;
        Ok(Loaded { name: path.display().to_string(), text })
    }

    fn identity(&self, name: &str) -> String {
        fs::canonicalize(name).map_or_else(|_| name.to_string(), |path| path.display().to_string())
    }
}

fn is_flow_file(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("flow"))
}

/// Reads just enough past the limit of size for the parser to see that it is passed.
fn read_text(reader: impl Read) -> io::Result<String> {
    let mut bytes = Vec::new();
    reader.take(2 * limits::FILE_SIZE as u64 + 16).read_to_end(&mut bytes)?;
    Ok(decode(&bytes))
}

pub fn reason(error: &io::Error) -> String {
    match error.kind() {
        ErrorKind::NotFound => "there is no such file".to_string(),
        ErrorKind::IsADirectory => "it is a folder".to_string(),
        ErrorKind::PermissionDenied => "permission is denied".to_string(),
        _ => error.to_string(),
    }
}

/// The text of a file named on the command line, where `-` is standard input.
pub fn read(path: &Path) -> Result<String, String> {
    let text = if path == Path::new("-") { read_text(io::stdin()) } else { File::open(path).and_then(read_text) };
    text.map_err(|error| format!("cannot read {}: {}", path.display(), reason(&error)))
}

/// Reads a file and those that it uses.
pub fn load(path: &Path) -> Result<Program, String> {
    Ok(Program::load(&path.display().to_string(), &read(path)?, &Disk))
}

/// The files that are named, and the .flow files under the folders that are, each once and in order.
pub fn flow_files(paths: &[PathBuf]) -> Result<Vec<PathBuf>, String> {
    let mut files: Vec<PathBuf> = Vec::new();
    for path in paths {
        let metadata =
            fs::metadata(path).map_err(|error| format!("cannot read {}: {}", path.display(), reason(&error)))?;
        if !metadata.is_dir() {
            files.push(path.clone());
            continue;
        }
        let is_visible =
            |entry: &walkdir::DirEntry| entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.');
        for entry in walkdir::WalkDir::new(path).sort_by_file_name().into_iter().filter_entry(is_visible) {
            let path = entry.map_err(|error| error.to_string())?.into_path();
            if is_flow_file(&path) && !path.is_dir() {
                files.push(path.strip_prefix(".").map_or_else(|_| path.clone(), Path::to_path_buf));
            }
        }
    }
    let mut seen = std::collections::HashSet::new();
    files.retain(|path| seen.insert(path.clone()));
    if files.is_empty() { Err("found no .flow files".to_string()) } else { Ok(files) }
}

/// Replaces a file in one step, so that a reader, or a crash, never sees half of it.
pub fn write(path: &Path, content: &str) -> Result<(), String> {
    let replace = || {
        if is_flow_file(path) || fs::canonicalize(path).is_ok_and(|target| is_flow_file(&target)) {
            return Err(io::Error::other("results never replace a .flow file"));
        }
        if fs::metadata(path).is_ok_and(|existing| !existing.is_file()) {
            return fs::write(path, content);
        }
        let draft = path.with_extension(format!("{}.tmp", std::process::id()));
        let mut file = File::create_new(&draft)?;
        let written = io::Write::write_all(&mut file, content.as_bytes());
        drop(file);
        written.and_then(|()| fs::rename(&draft, path)).inspect_err(|_| drop(fs::remove_file(&draft)))
    };
    replace().map_err(|error| format!("cannot write {}: {}", path.display(), reason(&error)))
}
