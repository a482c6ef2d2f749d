//! A browser's database, through `disk.js`. It holds whole files by path, and has no folders.

use std::{
    io,
    path::{Path, PathBuf},
    time::{Duration, SystemTime},
};

mod page {
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen(raw_module = "./disk.js")]
    extern "C" {
        pub fn read(path: &str) -> Option<Vec<u8>>;
        /// Gives the reason if it is refused.
        pub fn write(path: &str, bytes: &[u8]) -> Option<String>;
        pub fn remove(path: &str) -> bool;
        pub fn paths() -> Vec<String>;
        /// In milliseconds since 1970.
        pub fn modified(path: &str) -> Option<f64>;
    }

    #[wasm_bindgen(js_namespace = Date)]
    extern "C" {
        pub fn now() -> f64;
    }
}

pub fn read(path: &Path, limit: u64) -> io::Result<Vec<u8>> {
    let bytes = page::read(&path.to_string_lossy()).ok_or(io::ErrorKind::NotFound)?;
    match bytes.len() as u64 <= limit {
        true => Ok(bytes),
        false => Err(io::ErrorKind::FileTooLarge.into()),
    }
}

/// What is written and removed together is kept together or not at all.
pub fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let refusal = page::write(&path.to_string_lossy(), bytes);
    refusal.map_or(Ok(()), |reason| Err(io::Error::other(reason)))
}

pub fn rename(from: &Path, to: &Path) -> io::Result<()> {
    write(to, &read(from, u64::MAX)?)?;
    remove(from)
}

pub fn remove(path: &Path) -> io::Result<()> {
    let was_there = page::remove(&path.to_string_lossy());
    was_there
        .then_some(())
        .ok_or(io::ErrorKind::NotFound.into())
}

/// Makes a file the newest without changing it.
pub fn touch(path: &Path) -> io::Result<()> {
    write(path, &read(path, u64::MAX)?)
}

/// A killed write leaves nothing behind.
pub fn sweep(_folder: &Path) {}

pub fn files_in(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let folder = folder.to_owned();
    let paths = page::paths().into_iter().map(PathBuf::from);
    paths.filter(move |path| path.parent() == Some(&folder))
}

pub fn exists(path: &Path) -> bool {
    is_file(path)
}

pub fn is_file(path: &Path) -> bool {
    page::modified(&path.to_string_lossy()).is_some()
}

pub fn absolute(path: &Path) -> io::Result<PathBuf> {
    Ok(path.into())
}

pub fn modified(path: &Path) -> SystemTime {
    time(page::modified(&path.to_string_lossy()).unwrap_or_default())
}

pub fn now() -> SystemTime {
    time(page::now())
}

fn time(milliseconds: f64) -> SystemTime {
    SystemTime::UNIX_EPOCH + Duration::from_millis(milliseconds as u64)
}

/// A page cannot wait for another tab, so this keeps none out. A tab whose autosave has gone
/// writes it again.
#[derive(Debug)]
pub struct Lock;

impl Lock {
    pub fn exclusive(_path: &Path) -> Option<Self> {
        None
    }

    /// `None` if there is no such file.
    pub fn shared(path: &Path) -> Option<Self> {
        is_file(path).then_some(Self)
    }

    pub fn try_exclusive(&self) -> bool {
        true
    }
}
