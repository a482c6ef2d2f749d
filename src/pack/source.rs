//! Where packs are, and noticing when one has changed.

use super::{Folder, limits, loader_for, native};
use std::{
    collections::VecDeque,
    fmt, fs,
    hash::{DefaultHasher, Hash, Hasher},
    path::{Path, PathBuf},
};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum PackSource {
    #[default]
    BuiltIn,
    /// Native, classic or LGeneral, recognised by its content.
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

/// The folders in `dir` that look like packs, by name. They are not loaded, and may be faulty.
pub fn installed(dir: &Path) -> Vec<PackSource> {
    let is_pack = |path: &PathBuf| Folder::open(path).is_ok_and(|it| loader_for(&it).is_some());
    let mut paths: Vec<_> = visible(dir)
        .map(|entry| entry.path())
        .filter(is_pack)
        .collect();
    paths.sort();
    paths.into_iter().map(PackSource::Folder).collect()
}

impl PackSource {
    /// What [`Pack::id`](super::Pack::id) would be, without loading the pack: the id in a native
    /// pack's `pack.json`, and else the name of the folder or zip file.
    pub fn id(&self) -> Option<String> {
        let Self::Folder(path) = self else {
            return native::built_in_id();
        };
        let folder = Folder::open(path).ok()?;
        match native::recognises(&folder) {
            true => native::id(&folder),
            false => loader_for(&folder).map(|_| self.stem()),
        }
    }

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
        let name = match path.is_file() {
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
        let mut budget = limits::FOLDER_ENTRIES;
        while let Some(folder) = folders.pop_front() {
            for entry in visible(&folder).take(budget) {
                budget -= 1;
                match entry.metadata() {
                    Ok(about) if about.is_dir() => folders.push_back(entry.path()),
                    Ok(about) => files.push((entry.path(), about.len(), about.modified().ok())),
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

/// Leaves out hidden files, such as an editor's and git's.
fn visible(dir: &Path) -> impl Iterator<Item = fs::DirEntry> {
    let entries = fs::read_dir(dir)
        .into_iter()
        .flatten()
        .take(limits::FOLDER_ENTRIES)
        .flatten();
    entries.filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pack::native::{starter, write_pack};

    #[test]
    fn only_packs_are_installed() {
        let dir = tempfile::tempdir().unwrap();
        write_pack(&dir.path().join("Mon été"), &starter()).unwrap();
        fs::create_dir(dir.path().join("empty")).unwrap();
        fs::write(dir.path().join("pack.zip"), "").unwrap();
        assert_eq!(
            installed(dir.path()),
            [PackSource::Folder(dir.path().join("Mon été"))]
        );
        assert_eq!(installed(&dir.path().join("missing")), []);
    }

    #[test]
    fn the_fingerprint_follows_the_visible_files() {
        let dir = tempfile::tempdir().unwrap();
        write_pack(dir.path(), &starter()).unwrap();
        let source = PackSource::Folder(dir.path().into());
        let before = source.fingerprint();
        fs::write(dir.path().join("scenarios/.swap"), "x").unwrap();
        assert_eq!(source.fingerprint(), before);
        fs::write(dir.path().join("scenarios/bridge.json"), "{}").unwrap();
        assert_ne!(source.fingerprint(), before);
    }
}
