//! Installing a pack from a zip file, and removing it again.

use super::{Cause, SaveError, Store, atomic};
use crate::{
    disk,
    pack::{self, Pack, PackError, PackSource, text::fold},
};
use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

/// In characters, which may take four bytes each of the 255 that a file system allows.
const LONGEST_STEM: usize = 50;

/// A zip file whose pack has loaded, and the place for it.
#[derive(Clone, Debug)]
pub struct ZippedPack {
    /// The pack's own.
    pub name: String,
    /// It would take the place of an installed zip file with the same pack id.
    pub is_replacement: bool,
    path: PathBuf,
    bytes: Arc<[u8]>,
}

impl ZippedPack {
    pub fn source(&self) -> PackSource {
        PackSource::Folder(self.path.clone())
    }
}

impl Store {
    /// Loads the whole pack, and writes nothing.
    pub fn check_zip(&self, file_name: &str, bytes: Arc<[u8]>) -> Result<ZippedPack, PackError> {
        let stem = safe_stem(file_name);
        let pack = Pack::from_zip(Path::new(&format!("{stem}.zip")), bytes.clone())?;
        let installed = pack::installed(&self.packs_folder());
        let mut same_pack = installed
            .iter()
            .filter(|source| source.id().as_ref() == Some(&pack.id));
        let replaced = same_pack.find_map(|source| self.installed_zip(source));
        Ok(ZippedPack {
            name: pack.name,
            is_replacement: replaced.is_some(),
            path: replaced.map_or_else(|| self.free_pack_path(&stem), Into::into),
            bytes,
        })
    }

    pub fn install(&self, zip: &ZippedPack) -> Result<(), SaveError> {
        disk::sweep(&self.packs_folder());
        atomic::write(&zip.path, &zip.bytes)
    }

    /// Its file, if it is a zip file among the player's own packs. Only those can be removed.
    pub fn installed_zip<'a>(&self, source: &'a PackSource) -> Option<&'a Path> {
        let PackSource::Folder(path) = source else {
            return None;
        };
        (path.parent() == Some(&self.packs_folder()) && disk::is_file(path))
            .then_some(path.as_path())
    }

    pub fn remove_pack(&self, source: &PackSource) -> Result<(), SaveError> {
        let refusal = || Cause::NotInstalledZip.at(Path::new(&source.to_string()));
        let path = self.installed_zip(source).ok_or_else(refusal)?;
        disk::remove(path).map_err(|error| Cause::Delete(error.into()).at(path))
    }

    fn free_pack_path(&self, stem: &str) -> PathBuf {
        let folder = self.packs_folder();
        // Some file systems ignore letter case.
        let taken: Vec<_> = atomic::files_in(&folder)
            .map(|path| fold(atomic::file_name(&path)))
            .collect();
        let mut name = format!("{stem}.zip");
        for number in 2.. {
            if !taken.contains(&fold(&name)) && !disk::exists(&folder.join(&name)) {
                break;
            }
            name = format!("{stem} ({number}).zip");
        }
        folder.join(name)
    }
}

/// As close to the name as is safe, because a classic or LGeneral pack's id is its file's name.
fn safe_stem(file_name: &str) -> String {
    let stem = file_name
        .rsplit_once('.')
        .map_or(file_name, |(stem, _)| stem);
    let is_safe = |letter: &char| letter.is_alphanumeric() || " -_.()".contains(*letter);
    let safe: String = stem.chars().filter(is_safe).take(LONGEST_STEM).collect();
    match safe.trim_matches([' ', '.', '_']) {
        "" => "pack".into(),
        trimmed => trimmed.into(),
    }
}
