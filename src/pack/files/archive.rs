//! A zip file, read in place. Nothing is ever unpacked to the disk.

use super::{NOT_A_FILE, archive_names, is_leftover, too_large};
use crate::pack::{limits, text::quote};
use std::{
    collections::BTreeMap,
    fmt::Debug,
    io::{Read, Seek},
    sync::{Mutex, PoisonError},
};
use zip::{ZipArchive, read::Config, result::ZipError, unstable::read::ZipIterable};

/// A file on the disk, or one in memory.
pub trait ZipSource: Read + Seek + Send + Debug {}

impl<T: Read + Seek + Send + Debug> ZipSource for T {}

#[derive(Debug)]
pub struct Archive {
    zip: Mutex<ZipArchive<Box<dyn ZipSource>>>,
    /// Each entry's index by its path. A folder's path ends in `/`.
    pub paths: BTreeMap<String, usize>,
    /// Says which encoding was assumed for names that are not UTF-8.
    pub warning: Option<String>,
}

impl Archive {
    pub fn open(mut reader: Box<dyn ZipSource>) -> Result<Self, String> {
        let unopened = |error| format!("it is neither a folder nor a whole zip file ({error})");
        // Counted first, because opening the archive holds its whole directory in memory.
        let count = ZipIterable::try_new(&mut reader, Config::default())
            .map_err(unopened)?
            .len();
        if count > limits::ZIP_ENTRIES {
            let limit = limits::ZIP_ENTRIES;
            return Err(format!("it holds more files than the limit of {limit}"));
        }
        let zip = ZipArchive::new(reader).map_err(unopened)?;
        if zip.has_duplicate_names() {
            return Err("it holds two files with the same path; zip the pack afresh".into());
        }
        let entries = (0..zip.len()).flat_map(|index| zip.by_index_data(index));
        if entries
            .map(|entry| entry.size())
            .fold(0, u64::saturating_add)
            > limits::ZIP_BYTES
        {
            let limit = limits::ZIP_BYTES >> 20;
            return Err(format!("it unpacks to more than the limit of {limit} MiB"));
        }
        let (names, warning) = archive_names::decode(&Vec::from_iter(zip.file_names_raw()));
        Ok(Self {
            paths: index_by_path(&names)?,
            zip: Mutex::new(zip),
            warning,
        })
    }

    pub fn read(&self, path: &str, limit: u64) -> Result<Vec<u8>, String> {
        let index = *self.paths.get(path).ok_or(NOT_A_FILE)?;
        let mut zip = self.zip.lock().unwrap_or_else(PoisonError::into_inner);
        let file = zip.by_index(index).map_err(explain)?;
        let size = file.size();
        if file.is_symlink() {
            return Err("it is a symbolic link, which is not followed in a zip file".into());
        }
        if size > limit {
            return Err(too_large(limit));
        }
        let mut bytes = Vec::new();
        // Asking for a byte more reaches the end, where the checksum is tested.
        let read = file.take(size + 1).read_to_end(&mut bytes);
        match read.map_err(|error| explain(error.into()))? as u64 == size {
            true => Ok(bytes),
            false => Err("the zip file is damaged: it misstates this file's size".into()),
        }
    }
}

fn index_by_path(names: &[String]) -> Result<BTreeMap<String, usize>, String> {
    let mut paths = BTreeMap::new();
    for (index, name) in names.iter().enumerate() {
        // Some Windows programs write `\`, and some archivers a leading `/` or `./`.
        let parts = name.split(['/', '\\']);
        let parts: Vec<_> = parts.filter(|part| !matches!(*part, "" | ".")).collect();
        if parts.contains(&"..") {
            return Err(format!("the path {} leads outside the pack", quote(name)));
        }
        let path = parts.join("/");
        if name.ends_with(['/', '\\']) {
            paths.insert(path + "/", index);
        } else if paths.insert(path, index).is_some() && !parts.into_iter().any(is_leftover) {
            return Err(format!(
                "it holds {} twice; zip the pack afresh",
                quote(name)
            ));
        }
    }
    Ok(paths)
}

fn explain(error: ZipError) -> String {
    match error {
        ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => {
            "it needs a password; unzip the pack first".into()
        }
        ZipError::UnsupportedArchive(_) | ZipError::CompressionMethodNotSupported(_) => {
            format!("it is zipped in a way that is not read ({error}); unzip the pack first")
        }
        ZipError::Io(error) => format!("the zip file is damaged: {error}"),
        _ => format!("the zip file is damaged: {error}"),
    }
}
