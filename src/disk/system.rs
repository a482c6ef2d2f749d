//! The file system. A kill or a full disk leaves a file as it was, or as it was meant to become.

use super::file_name;
use std::{
    fs::{self, File, TryLockError},
    io::{self, Read, Write},
    path::{Path, PathBuf},
    time::{Duration, SystemTime},
};

const TEMPORARY_PREFIX: &str = ".hexfront-unfinished-";
/// A younger temporary file may belong to another running copy of the game.
const STALE_AFTER: Duration = Duration::from_secs(10 * 60);

pub fn read(path: &Path, limit: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let size = File::open(path)?.take(limit + 1).read_to_end(&mut bytes)?;
    match size as u64 <= limit {
        true => Ok(bytes),
        false => Err(io::ErrorKind::FileTooLarge.into()),
    }
}

/// Makes the folder if need be.
pub fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A link is written through, and a device or a folder never swapped for a file.
    let path = absolute(path)?;
    let folder = path.parent().filter(|_| path.is_file() || !path.exists());
    let folder = folder.ok_or_else(|| io::Error::other("it is not an ordinary file"))?;
    fs::create_dir_all(folder)?;

    let mut temporary = tempfile::Builder::new()
        .prefix(TEMPORARY_PREFIX)
        .make_in(folder, |path| File::create_new(path))?;
    let file = temporary.as_file_mut();
    file.write_all(bytes)?;
    // The file system's own clock is too coarse to order two quick saves. Not all allow this.
    let _ = file.set_modified(now());
    file.sync_all()?;
    temporary.persist(&path)?;
    // Makes the rename itself durable, where a folder can be opened.
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

pub fn rename(from: &Path, to: &Path) -> io::Result<()> {
    fs::rename(from, to)
}

pub fn remove(path: &Path) -> io::Result<()> {
    fs::remove_file(path)
}

/// Makes a file the newest without changing it.
pub fn touch(path: &Path) -> io::Result<()> {
    File::options().write(true).open(path)?.set_modified(now())
}

/// Removes what killed writes left behind.
pub fn sweep(folder: &Path) {
    let is_stale = |path: &PathBuf| {
        file_name(path).starts_with(TEMPORARY_PREFIX)
            && modified(path).elapsed().is_ok_and(|age| age > STALE_AFTER)
    };
    for path in files_in(folder).filter(is_stale) {
        // One that stays is tried again at the next save.
        let _ = remove(&path);
    }
}

/// None if the folder is not there yet.
pub fn files_in(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries
        .map(|entry| entry.path())
        .filter(|path| path.is_file())
}

pub fn exists(path: &Path) -> bool {
    path.exists()
}

pub fn is_file(path: &Path) -> bool {
    path.is_file()
}

pub fn absolute(path: &Path) -> io::Result<PathBuf> {
    fs::canonicalize(path).or_else(|_| std::path::absolute(path))
}

pub fn modified(path: &Path) -> SystemTime {
    let time = fs::metadata(path).and_then(|file| file.modified());
    time.unwrap_or(SystemTime::UNIX_EPOCH)
}

pub fn now() -> SystemTime {
    SystemTime::now()
}

/// Keeps other copies of the game out, where files can be locked, until it is dropped.
#[derive(Debug)]
pub struct Lock(File);

impl Lock {
    /// Makes the file, and waits for any other holder.
    pub fn exclusive(path: &Path) -> Option<Self> {
        fs::create_dir_all(path.parent()?).ok()?;
        let file = File::create(path).ok()?;
        file.lock().ok().map(|()| Self(file))
    }

    /// `None` if there is no such file.
    pub fn shared(path: &Path) -> Option<Self> {
        let file = File::open(path).ok()?;
        let _ = file.try_lock_shared();
        Some(Self(file))
    }

    /// False while another copy of the game shares it.
    pub fn try_exclusive(&self) -> bool {
        let _ = self.0.unlock();
        !matches!(self.0.try_lock(), Err(TryLockError::WouldBlock))
    }
}

impl Drop for Lock {
    /// Closing the file would not do while a process that is being started shares it.
    fn drop(&mut self) {
        let _ = self.0.unlock();
    }
}
