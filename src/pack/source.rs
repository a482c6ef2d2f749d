//! Where packs are, and noticing when one has changed.

use super::{files::is_leftover, limits};
use std::{
    collections::VecDeque,
    ffi::OsStr,
    fmt, fs,
    hash::{DefaultHasher, Hash, Hasher},
    path::{Path, PathBuf},
};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum PackSource {
    #[default]
    BuiltIn,
    /// A folder or a zip file: native, classic or LGeneral, recognised by its content.
    Folder(PathBuf),
}

impl fmt::Display for PackSource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BuiltIn => f.write_str("the built-in pack"),
            Self::Folder(path) => path.display().fmt(f),
        }
    }
}

impl PackSource {
    /// The folder's name, or the zip file's without its extension.
    pub(super) fn stem(&self) -> String {
        let Self::Folder(path) = self else {
            return String::new();
        };
        // A path such as `.` has no name of its own.
        let path = match path.file_name() {
            Some(_) => path.clone(),
            None => path.canonicalize().unwrap_or_default(),
        };
        let is_zip = |ending: &OsStr| ending.eq_ignore_ascii_case("zip");
        let is_file = path.is_file() || !path.is_dir() && path.extension().is_some_and(is_zip);
        let name = match is_file {
            true => path.file_stem(),
            false => path.file_name(),
        };
        name.unwrap_or_default().to_string_lossy().into()
    }

    /// Changes when a file is saved, added, renamed or removed. No file is opened.
    pub fn fingerprint(&self) -> u64 {
        let Self::Folder(root) = self else { return 0 };
        let mut folders = VecDeque::from([root.clone()]);
        let mut files = Vec::new();
        if let Some(zip) = root.metadata().ok().filter(fs::Metadata::is_file) {
            files.push((root.clone(), zip.len(), zip.modified().ok()));
        }
        let mut budget = limits::FOLDER_ENTRIES;
        while let Some(folder) = folders.pop_front() {
            for entry in entries(&folder).take(budget) {
                budget -= 1;
                match entry.metadata() {
                    Ok(metadata) if metadata.is_dir() => folders.push_back(entry.path()),
                    Ok(metadata) => {
                        files.push((entry.path(), metadata.len(), metadata.modified().ok()))
                    }
                    Err(_) => {}
                }
            }
        }
        files.sort();
        let mut hasher = DefaultHasher::new();
        files.hash(&mut hasher);
        hasher.finish()
    }
}

/// What `dir` holds, without leftovers.
pub(super) fn entries(dir: &Path) -> impl Iterator<Item = fs::DirEntry> {
    let entries = fs::read_dir(dir)
        .into_iter()
        .flatten()
        .take(limits::FOLDER_ENTRIES)
        .flatten();
    entries.filter(|entry| !is_leftover(&entry.file_name().to_string_lossy()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pack::native::{starter, write_pack};

    #[test]
    fn the_fingerprint_follows_the_visible_files() {
        let dir = tempfile::tempdir().unwrap();
        write_pack(dir.path(), &starter()).unwrap();
        let source = PackSource::Folder(dir.path().into());
        let before = source.fingerprint();
        fs::write(dir.path().join("scenarios/.swap"), "x").unwrap();
        fs::write(dir.path().join("scenarios/bridge.json~"), "x").unwrap();
        assert_eq!(source.fingerprint(), before);
        fs::write(dir.path().join("scenarios/bridge.json"), "{}").unwrap();
        assert_ne!(source.fingerprint(), before);
    }
}
