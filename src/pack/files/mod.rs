//! A pack's folder: names match in any letter case, and no path leads out of it.

use super::{Problem, json, limits, text};
use crate::sheet::{RgbaImage, Sheet};
use include_dir::{Dir, DirEntry};
use serde_json::Value;
use std::{
    borrow::Cow,
    collections::{BTreeMap, BTreeSet},
    fs::{self, File},
    io::Read,
    path::{Path, PathBuf},
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
};

type Files = BTreeMap<String, Cow<'static, [u8]>>;

/// Paths are relative to the folder, with `/` or `\` between their parts.
#[derive(Clone, Debug)]
pub struct Folder {
    store: Arc<Store>,
    text_read: Arc<AtomicU64>,
}

#[derive(Debug)]
enum Store {
    /// A canonical path.
    Disk(PathBuf),
    Memory(Files),
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Entry {
    pub name: String,
    pub is_folder: bool,
}

impl Folder {
    pub fn open(path: &Path) -> Result<Self, Problem> {
        let problem = |cause| Problem::new(path.display(), cause);
        let root = path.canonicalize();
        let root = root.map_err(|error| problem(format!("cannot open the folder: {error}")))?;
        if !root.is_dir() {
            return Err(problem("a pack is a folder, and this is a file".into()));
        }
        Ok(Self::new(Store::Disk(root)))
    }

    pub fn embedded(root: &'static Dir) -> Self {
        let mut files = Files::new();
        let mut waiting: Vec<_> = root.entries().iter().collect();
        while let Some(entry) = waiting.pop() {
            waiting.extend(entry.children());
            if let DirEntry::File(file) = entry {
                let path = file.path().to_string_lossy().replace('\\', "/");
                files.insert(path, file.contents().into());
            }
        }
        Self::new(Store::Memory(files))
    }

    pub fn in_memory(
        files: impl IntoIterator<Item = (impl Into<String>, impl Into<Vec<u8>>)>,
    ) -> Self {
        let files = files
            .into_iter()
            .map(|(path, bytes)| (path.into(), Cow::Owned(bytes.into())));
        Self::new(Store::Memory(files.collect()))
    }

    fn new(store: Store) -> Self {
        Self {
            store: Arc::new(store),
            text_read: Arc::default(),
        }
    }

    /// Also true for a name that is there but cannot be read, so that reading it tells why.
    pub fn has(&self, path: &str) -> bool {
        self.find(path) != Ok(None)
    }

    /// The path as the folder spells it, if there is such a file or folder.
    pub fn find(&self, path: &str) -> Result<Option<String>, Problem> {
        let problem = |cause| Problem::new(path, cause);
        let relative = path.trim();
        let parts = relative
            .split(['/', '\\'])
            .filter(|part| !matches!(*part, "" | "."));
        let is_absolute = relative.starts_with(['/', '\\']) || relative.contains(':');
        if is_absolute || parts.clone().any(|part| part == "..") {
            return Err(problem("this path leads outside the pack".into()));
        }
        let mut found = String::new();
        for part in parts {
            let wanted = part.to_lowercase();
            let mut entries = self.entries(&found).map_err(problem)?;
            entries.retain(|entry| entry.name.to_lowercase() == wanted);
            match &entries[..] {
                [] => return Ok(None),
                [only] => found = join(&found, &only.name),
                [first, second, ..] => {
                    let [first, second] = [first, second].map(|it| text::quote(&it.name));
                    let cause =
                        format!("{first} and {second} differ only in letter case; remove one");
                    return Err(problem(cause));
                }
            }
        }
        Ok(Some(found))
    }

    /// What `folder` holds, by name and without hidden files; nothing if it is not there.
    pub fn list(&self, folder: &str) -> Result<Vec<Entry>, Problem> {
        let Some(found) = self.find(folder)? else {
            return Ok(Vec::new());
        };
        let mut entries = self
            .entries(&found)
            .map_err(|cause| Problem::new(folder, cause))?;
        entries.retain(|entry| !entry.name.starts_with('.'));
        Ok(entries)
    }

    /// A picture's or a sound's file.
    pub fn bytes(&self, path: &str) -> Result<Cow<'static, [u8]>, Problem> {
        self.read(path, limits::MEDIA_FILE_BYTES)
    }

    pub fn text(&self, path: &str) -> Result<String, Problem> {
        if self.text_read.load(Ordering::Relaxed) > limits::PACK_TEXT_BYTES {
            let limit = limits::PACK_TEXT_BYTES >> 20;
            return Err(Problem::new(
                path,
                format!("the pack holds more text than the limit of {limit} MiB"),
            ));
        }
        let bytes = self.read(path, limits::TEXT_FILE_BYTES)?;
        self.text_read
            .fetch_add(bytes.len() as u64, Ordering::Relaxed);
        text::decode(&bytes).map_err(|error| Problem::new(path, error))
    }

    pub fn json(&self, path: &str) -> Result<Value, Problem> {
        json::parse(&self.text(path)?).map_err(|cause| Problem::new(path, cause))
    }

    /// A PNG or BMP, whose size is checked before it is decoded.
    pub fn image(&self, path: &str) -> Result<RgbaImage, Problem> {
        self.image_within(path, Sheet::MAX_SIDE)
    }

    pub fn image_within(&self, path: &str, side: u32) -> Result<RgbaImage, Problem> {
        let sheet = Sheet::decode_within(&self.bytes(path)?, side);
        Ok(sheet.map_err(|error| Problem::new(path, error))?.into())
    }

    fn read(&self, path: &str, limit: u64) -> Result<Cow<'static, [u8]>, Problem> {
        let found = self
            .find(path)?
            .ok_or_else(|| Problem::new(path, "the file is missing"))?;
        let bytes = match &*self.store {
            Store::Disk(root) => read_file(root, &found, limit).map(Cow::Owned),
            Store::Memory(files) => files.get(&found).cloned().ok_or(NOT_A_FILE.into()),
        };
        bytes.map_err(|cause| Problem::new(path, cause))
    }

    /// `folder` is spelt exactly.
    fn entries(&self, folder: &str) -> Result<Vec<Entry>, String> {
        let entries = match &*self.store {
            Store::Disk(root) => read_folder(root, folder)?,
            Store::Memory(files) => {
                let prefix = join(folder, "");
                let below = files.keys().filter_map(|path| path.strip_prefix(&prefix));
                below
                    .map(|rest| Entry {
                        name: rest.split_once('/').map_or(rest, |(name, _)| name).into(),
                        is_folder: rest.contains('/'),
                    })
                    .collect()
            }
        };
        Ok(entries.into_iter().collect())
    }
}

const NOT_A_FILE: &str = "it is not an ordinary file";

fn join(folder: &str, name: &str) -> String {
    match folder {
        "" => name.into(),
        _ => format!("{folder}/{name}"),
    }
}

fn unreadable(error: std::io::Error) -> String {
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

fn read_folder(root: &Path, folder: &str) -> Result<BTreeSet<Entry>, String> {
    let target = resolve(root, folder)?;
    let mut entries = BTreeSet::new();
    if !target.is_dir() {
        return Ok(entries);
    }
    for (count, entry) in fs::read_dir(target).map_err(unreadable)?.enumerate() {
        let limit = limits::FOLDER_ENTRIES;
        if count >= limit {
            return Err(format!(
                "its folder holds more files than the limit of {limit}"
            ));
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

fn read_file(root: &Path, path: &str, limit: u64) -> Result<Vec<u8>, String> {
    let target = resolve(root, path)?;
    // Asked before opening, which on a pipe would wait for ever.
    let metadata = target.metadata().map_err(unreadable)?;
    if !metadata.is_file() {
        return Err(NOT_A_FILE.into());
    }
    if metadata.len() > limit {
        return Err(format!(
            "it is larger than the limit of {} MiB",
            limit >> 20
        ));
    }
    let mut bytes = Vec::new();
    let file = File::open(target).map_err(unreadable)?;
    file.take(limit)
        .read_to_end(&mut bytes)
        .map_err(unreadable)?;
    Ok(bytes)
}

#[cfg(test)]
mod tests;
