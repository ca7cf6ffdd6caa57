//! Reading .flow files from disk.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use crate::limits;
use crate::program::{Loaded, Loader, Program};
use crate::source::decode;

/// Finds the files that `use` names beside the file that names them.
pub struct Disk;

impl Disk {
    /// Either slash separates folders, so that a file works on every system.
    pub fn path_from(user: &str, path: &str) -> PathBuf {
        Path::new(user).with_file_name("").join(path.replace('\\', "/"))
    }
}

impl Loader for Disk {
    fn load(&self, user: &str, path: &str) -> Result<Loaded, String> {
        let path = Self::path_from(user, path);
        if !is_flow_file(&path) {
            return Err("only a file whose name ends in .flow can be used".to_string());
        }
        // Behind a link there may be another kind of file, or a pipe that never ends.
        let target = fs::canonicalize(&path).map_err(|error| format!("{}: {}", path.display(), reason(&error)))?;
        if !target.is_file() || !is_flow_file(&target) {
            return Err("this is not a regular .flow file".to_string());
        }
        let text = decode(&File::open(&target).and_then(read_bytes).map_err(|error| reason(&error))?);
        Ok(Loaded { name: path.display().to_string(), text })
    }

    fn identity(&self, name: &str) -> String {
        fs::canonicalize(name).map_or_else(|_| name.to_string(), |path| path.display().to_string())
    }
}

pub fn is_flow_file(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("flow"))
}

/// Just enough past the limit of size, in any encoding, for the parser to see that it is passed.
const MOST_BYTES: usize = 2 * limits::FILE_SIZE + 16;

fn read_bytes(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(MOST_BYTES as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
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
    read_start(path).map(|bytes| decode(&bytes))
}

fn read_start(path: &Path) -> Result<Vec<u8>, String> {
    let bytes = if path == Path::new("-") { read_bytes(io::stdin()) } else { File::open(path).and_then(read_bytes) };
    bytes.map_err(|error| format!("cannot read {}: {}", path.display(), reason(&error)))
}

/// Every byte of a file that is to be written back.
pub fn read_whole(path: &Path) -> Result<Vec<u8>, String> {
    let too_large = || format!("cannot read {}: it is larger than {} MB", path.display(), limits::FILE_SIZE >> 20);
    Some(read_start(path)?).filter(|bytes| bytes.len() < MOST_BYTES).ok_or_else(too_large)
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

/// Writes results.
pub fn write(path: &Path, content: &str) -> Result<(), String> {
    let written = if is_flow_file(path) || fs::canonicalize(path).is_ok_and(|target| is_flow_file(&target)) {
        Err(io::Error::other("results never replace a .flow file"))
    } else if fs::metadata(path).is_ok_and(|existing| !existing.is_file()) {
        fs::write(path, content)
    } else {
        replace(path, content.as_bytes(), None)
    };
    written.map_err(|error| cannot_write(path, &error))
}

/// Gives a user's own file new content. It keeps its permissions, and a link to it stays a link.
pub fn rewrite(path: &Path, content: &[u8]) -> Result<(), String> {
    let written = fs::canonicalize(path).and_then(|target| match fs::metadata(&target)?.permissions() {
        permissions if permissions.readonly() => Err(io::Error::other("it is read-only")),
        permissions => replace(&target, content, Some(permissions)),
    });
    written.map_err(|error| cannot_write(path, &error))
}

fn cannot_write(path: &Path, error: &io::Error) -> String {
    format!("cannot write {}: {}", path.display(), reason(error))
}

/// Replaces a file in one step, so that a reader, or a crash, never sees half of it.
fn replace(path: &Path, content: &[u8], permissions: Option<fs::Permissions>) -> io::Result<()> {
    let draft = path.with_extension(format!("{}.tmp", std::process::id()));
    let mut file = File::create_new(&draft)?;
    let written = match permissions {
        // Results can be made again, but a user's text must be on the disk before the old copy goes.
        Some(kept) => file.set_permissions(kept).and_then(|()| file.write_all(content)).and_then(|()| file.sync_all()),
        None => file.write_all(content),
    };
    drop(file);
    written.and_then(|()| fs::rename(&draft, path)).inspect_err(|_| drop(fs::remove_file(&draft)))
}
