//! A folder on the disk. `root` is always a canonical path.

use super::{Entry, NOT_A_FILE, too_large, too_many_files};
use crate::pack::limits;
use std::{
    collections::BTreeSet,
    fs::{self, File},
    io::Read,
    path::{Path, PathBuf},
};

pub fn unreadable(error: std::io::Error) -> String {
    format!("cannot be read: {error}")
}

/// Follows symbolic links, as long as they end within `root`.
fn resolve(root: &Path, path: &str) -> Result<PathBuf, String> {
    let target = root.join(path).canonicalize().map_err(unreadable)?;
    match target.starts_with(root) {
        true => Ok(target),
        false => Err("a symbolic link leads outside the pack".into()),
    }
}

pub fn read_folder(root: &Path, folder: &str) -> Result<BTreeSet<Entry>, String> {
    let target = resolve(root, folder)?;
    let mut entries = BTreeSet::new();
    if !target.is_dir() {
        return Ok(entries);
    }
    for (count, entry) in fs::read_dir(target).map_err(unreadable)?.enumerate() {
        if count >= limits::FOLDER_ENTRIES {
            return Err(too_many_files());
        }
        let entry = entry.map_err(unreadable)?;
        let kind = entry.file_type().map_err(unreadable)?;
        entries.insert(Entry {
            name: entry.file_name().to_string_lossy().into(),
            is_folder: kind.is_dir() || kind.is_symlink() && entry.path().is_dir(),
        });
    }
    Ok(entries)
}

pub fn read_file(root: &Path, path: &str, limit: u64) -> Result<Vec<u8>, String> {
    let target = resolve(root, path)?;
    // Asked before opening, which on a pipe would wait for ever.
    let metadata = target.metadata().map_err(unreadable)?;
    if !metadata.is_file() {
        return Err(NOT_A_FILE.into());
    }
    if metadata.len() > limit {
        return Err(too_large(limit));
    }
    let mut bytes = Vec::new();
    let file = File::open(target).map_err(unreadable)?;
    file.take(limit)
        .read_to_end(&mut bytes)
        .map_err(unreadable)?;
    Ok(bytes)
}
