//! Reading and replacing whole files, with errors that name them.

pub use crate::disk::{file_name, files_in, modified};

use super::{Cause, SaveError};
use crate::disk;
use std::path::Path;

/// Far more than the largest battle needs.
const LARGEST_FILE: u64 = 64 << 20;

pub fn read(path: &Path) -> Result<Vec<u8>, Cause> {
    disk::read(path, LARGEST_FILE).map_err(|error| Cause::Read(error.into()))
}

/// Makes the folder if need be.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), SaveError> {
    disk::write(path, bytes).map_err(|error| Cause::Write(error.into()).at(path))
}

/// Moves a file that could not be understood to the first free `NAME.kept-N`.
pub fn keep_aside(path: &Path) -> Result<(), SaveError> {
    let mut names = (1..).map(|number| path.with_added_extension(format!("kept-{number}")));
    match names.find(|name| !disk::exists(name)) {
        Some(name) if disk::is_file(path) => {
            disk::rename(path, &name).map_err(|error| Cause::Write(error.into()).at(path))
        }
        _ => Ok(()),
    }
}
