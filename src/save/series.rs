//! Numbered files of which only the newest are kept. Each is written before an old one goes.

use super::{SaveError, Summary, atomic};
use crate::disk;
use std::path::{Path, PathBuf};

pub struct Series {
    pub folder: PathBuf,
    pub prefix: &'static str,
    pub kept: usize,
}

impl Series {
    /// Has `write` make `PREFIX-NUMBER-LABEL.json`.
    pub fn add(
        &self,
        label: &str,
        write: impl FnOnce(&Path) -> Result<(), SaveError>,
    ) -> Result<PathBuf, SaveError> {
        let mut earlier: Vec<_> = atomic::files_in(&self.folder)
            .filter_map(|path| Some((self.number_of(&path)?, path)))
            .collect();
        earlier.sort();
        let number = earlier.last().map_or(0, |(last, _)| u64::from(*last)) + 1;
        let name = format!("{}-{number:06}-{}.json", self.prefix, slug(label));
        let path = self.folder.join(name);
        disk::sweep(&self.folder);
        write(&path)?;

        // A damaged file, or one from a newer version, is the player's to delete.
        let surplus = earlier.iter().rev().skip(self.kept - 1);
        for (_, old) in surplus.filter(|(_, old)| Summary::read(old).is_ok()) {
            // The new file is safe, and one that stays is tried again next time.
            let _ = disk::remove(old);
        }
        Ok(path)
    }

    fn number_of(&self, path: &Path) -> Option<u32> {
        let name = atomic::file_name(path).strip_suffix(".json")?;
        let rest = name.strip_prefix(self.prefix)?.strip_prefix('-')?;
        rest.split_once('-')?.0.parse().ok()
    }
}

/// As much of `text` as is safe in a file name on every system.
pub fn slug(text: &str) -> String {
    let words = text.split(|letter: char| !letter.is_ascii_alphanumeric());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    let mut slug = words.join("-").to_ascii_lowercase();
    slug.truncate(32);
    slug
}
