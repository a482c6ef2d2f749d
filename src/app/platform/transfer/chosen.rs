//! Reading a file that a player has chosen, and saying why one could not be read or written.

use super::{NamedFile, TransferNews};
use std::{
    fmt::Display,
    fs::{self, File},
    io::{self, Read},
    path::Path,
};

/// Why a file was not taken in. Each follows the file's name.
#[derive(Debug, thiserror::Error)]
enum Refusal {
    #[error("is a folder. To install a pack, make a .zip of it first")]
    Folder,
    #[error("is not an ordinary file")]
    Special,
    #[error("is larger than {} MB, which no save or pack is", NamedFile::LARGEST >> 20)]
    TooLarge,
    #[error("cannot be read: {0}")]
    Unreadable(#[from] io::Error),
}

pub(super) fn receive(path: &Path) -> TransferNews {
    let bytes = open(path).and_then(read);
    received(name_of(path), bytes)
}

/// Android gives no path, only a file that is open already.
#[cfg(target_os = "android")]
pub(super) fn receive_open(name: String, file: io::Result<File>) -> TransferNews {
    let file = file.map_err(Refusal::from);
    received(name, file.and_then(read))
}

fn received(name: String, bytes: Result<Vec<u8>, Refusal>) -> TransferNews {
    match bytes {
        Ok(bytes) => TransferNews::Received(NamedFile {
            name,
            bytes: bytes.into(),
        }),
        Err(refusal) => TransferNews::Failed(format!("{name} {refusal}.")),
    }
}

fn open(path: &Path) -> Result<File, Refusal> {
    // Asked first, because opening a pipe would wait for ever.
    let kind = fs::metadata(path)?.file_type();
    if kind.is_dir() {
        Err(Refusal::Folder)
    } else if kind.is_file() {
        Ok(File::open(path)?)
    } else {
        Err(Refusal::Special)
    }
}

fn read(file: File) -> Result<Vec<u8>, Refusal> {
    if file.metadata()?.len() > NamedFile::LARGEST {
        return Err(Refusal::TooLarge);
    }
    // A file that is still arriving may be longer than it said.
    let mut bytes = Vec::new();
    if file.take(NamedFile::LARGEST + 1).read_to_end(&mut bytes)? as u64 > NamedFile::LARGEST {
        return Err(Refusal::TooLarge);
    }
    Ok(bytes)
}

pub(super) fn not_written(name: &str, cause: impl Display) -> TransferNews {
    TransferNews::Failed(format!("{name} could not be written: {cause}."))
}

pub(super) fn name_of(path: &Path) -> String {
    let name = path.file_name().unwrap_or(path.as_os_str());
    name.to_string_lossy().into_owned()
}
