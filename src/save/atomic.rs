//! Reading and replacing whole files, so that a kill or a full disk leaves the old one or the new.

use super::{Cause, SaveError};
use std::{
    fs::{self, File},
    io::{self, Read, Write},
    path::{Path, PathBuf},
    time::{Duration, SystemTime},
};

const TEMPORARY_PREFIX: &str = ".hexfront-unfinished-";
/// A younger temporary file may belong to another running copy of the game.
const STALE_AFTER: Duration = Duration::from_secs(10 * 60);
/// Far more than the largest battle needs.
const LARGEST_FILE: u64 = 64 << 20;

pub fn read(path: &Path) -> Result<Vec<u8>, Cause> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(LARGEST_FILE + 1).read_to_end(&mut bytes))
        .and_then(|size| match size as u64 {
            ..=LARGEST_FILE => Ok(bytes),
            _ => Err(io::ErrorKind::FileTooLarge.into()),
        })
        .map_err(|error| Cause::Read(error.into()))
}

/// Makes the folder if need be.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), SaveError> {
    replace(path, bytes).map_err(|error| Cause::Write(error.into()).at(path))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A link is written through, and a device or a folder never swapped for a file.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().filter(|_| path.is_file() || !path.exists());
    let folder = folder.ok_or_else(|| io::Error::other("it is not an ordinary file"))?;
    fs::create_dir_all(folder)?;

    let mut temporary = tempfile::Builder::new()
        .prefix(TEMPORARY_PREFIX)
        .make_in(folder, |path| File::create_new(path))?;
    let file = temporary.as_file_mut();
    file.write_all(bytes)?;
    // The file system's own clock is too coarse to order two quick saves. Not all allow this.
    let _ = file.set_modified(SystemTime::now());
    file.sync_all()?;
    temporary.persist(&path)?;
    // Makes the rename itself durable, where a folder can be opened.
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

/// Makes a file the newest without changing it.
pub fn touch(path: &Path) -> io::Result<()> {
    let file = File::options().write(true).open(path)?;
    file.set_modified(SystemTime::now())
}

/// Waits for any other holder, and is held until it is dropped. `None` where files cannot be locked.
pub fn lock(path: &Path) -> Option<File> {
    fs::create_dir_all(path.parent()?).ok()?;
    let file = File::create(path).ok()?;
    file.lock().ok().map(|()| file)
}

/// Moves a file that could not be understood to the first free `NAME.kept-N`.
pub fn keep_aside(path: &Path) -> Result<(), SaveError> {
    let mut names = (1..).map(|number| path.with_added_extension(format!("kept-{number}")));
    match names.find(|name| !name.exists()) {
        Some(name) if path.is_file() => {
            fs::rename(path, name).map_err(|error| Cause::Write(error.into()).at(path))
        }
        _ => Ok(()),
    }
}

/// Removes what killed writes left behind.
pub fn sweep(folder: &Path) {
    let is_stale = |path: &PathBuf| {
        file_name(path).starts_with(TEMPORARY_PREFIX)
            && modified(path).elapsed().is_ok_and(|age| age > STALE_AFTER)
    };
    for path in files_in(folder).filter(is_stale) {
        // One that stays is tried again at the next save.
        let _ = fs::remove_file(path);
    }
}

/// None if the folder is not there yet.
pub fn files_in(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries
        .map(|entry| entry.path())
        .filter(|path| path.is_file())
}

/// Empty for a name that is not Unicode, which none of ours is.
pub fn file_name(path: &Path) -> &str {
    path.file_name()
        .and_then(|name| name.to_str())
        .unwrap_or_default()
}

pub fn modified(path: &Path) -> SystemTime {
    let time = fs::metadata(path).and_then(|file| file.modified());
    time.unwrap_or(SystemTime::UNIX_EPOCH)
}
